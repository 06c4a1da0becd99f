// Every version of the bitmap primitives behind one signature, for the differential tests and the
// microbenchmarks. The solver inlines its own, and never calls through this table.
#pragma once

#include <cstddef>
#include <vector>

#include "base/types.h"
#include "dispatch/isa.h"

namespace mwclique {

struct Primitives {
  const char* library;
  Isa isa;
  void (*bit_and)(Word* result, const Word* a, const Word* b, std::size_t words);
  void (*bit_andnot)(Word* result, const Word* a, const Word* b, std::size_t words);
  std::size_t (*popcount)(const Word* set, std::size_t words);
  Vertex (*first_bit)(const Word* set, std::size_t words);
};

// Those that this CPU runs, the scalar reference last.
std::vector<Primitives> usable_primitives();

// Each is defined only where its instruction set can be compiled.
extern const Primitives kXsimdAvx512;
extern const Primitives kXsimdAvx2;
extern const Primitives kXsimdNeon;

}  // namespace mwclique
