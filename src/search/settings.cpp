#include "search/settings.h"

#include <thread>

#include "base/memory.h"

namespace mwclique {

std::uint64_t Settings::memory_limit(bool alone) const {
  // By default a third of what is allowed. Larger tables than this take longer than a branch.
  constexpr std::uint64_t kMostByDefault = std::uint64_t{3} << 29;
  static const std::uint64_t kAllowed = mwclique::memory_limit() / 3;
  static const unsigned kCores = std::max(1U, std::thread::hardware_concurrency());
  const std::uint64_t all = memory != 0 ? memory : kAllowed;
  const std::uint64_t own = alone && !nested ? all : all / (threads != 0 ? threads : kCores);
  return memory != 0 ? own : std::min(own, kMostByDefault);
}

}  // namespace mwclique
