// One libFuzzer target for each reader; scripts/fuzz builds and runs them.
#include <cstdint>

#include "fuzz/read_anything.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  mwclique::testing::read_anything(MWCLIQUE_READER, {reinterpret_cast<const char*>(data), size});
  return 0;
}
