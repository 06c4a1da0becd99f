#include "base/memory.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>

#include "base/control_group.h"

namespace mwclique {

std::uint64_t memory_limit() {
  auto limit = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
  rlimit address_space{};
  if (getrlimit(RLIMIT_AS, &address_space) == 0) {
    limit = std::min<std::uint64_t>(limit, address_space.rlim_cur);
  }
  return std::min(limit, group_memory_bytes().value_or(limit));
}

}  // namespace mwclique
