#include "base/memory.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>

namespace mwclique {
namespace {

// Lowers `limit` to the number in `file` of the group and of each group around it.
void apply_group_limit(const std::string& root, std::string group, const char* file,
                       std::uint64_t& limit) {
  while (true) {
    std::uint64_t bytes = 0;
    if (std::ifstream(root + group + file) >> bytes) limit = std::min(limit, bytes);
    const std::size_t slash = group.rfind('/');
    if (slash == std::string::npos) return;
    group.resize(slash);
  }
}

}  // namespace

std::uint64_t memory_limit() {
  auto limit = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
  rlimit address_space{};
  if (getrlimit(RLIMIT_AS, &address_space) == 0) {
    limit = std::min<std::uint64_t>(limit, address_space.rlim_cur);
  }
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const std::string group = line.substr(line.rfind(':') + 1);
    if (line.starts_with("0::")) {
      apply_group_limit("/sys/fs/cgroup", group, "/memory.max", limit);
    } else if (line.find(":memory:") != std::string::npos) {
      apply_group_limit("/sys/fs/cgroup/memory", group, "/memory.limit_in_bytes", limit);
    }
  }
  return limit;
}

}  // namespace mwclique
