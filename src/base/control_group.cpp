#include "base/control_group.h"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <vector>

namespace mwclique {
namespace {

struct GroupFolder {
  std::string path;
  int version;
};

// A container may be told its group's full name and yet have only the end of that path mounted.
std::string mounted_part(const std::string& mount, std::string group) {
  while (!group.empty() && access((mount + group).c_str(), F_OK) != 0)
    group.erase(0, group.find('/', 1));
  return group == "/" ? "" : group;
}

// Each line of the list is NUMBER:CONTROLLER,...:GROUP, with no controllers for version 2. The name
// of a group may have colons of its own.
std::vector<GroupFolder> group_folders(const std::string& root, const std::string& controller) {
  std::vector<GroupFolder> folders;
  std::ifstream list(root + "/proc/self/cgroup");
  for (std::string number, controllers, group; std::getline(list, number, ':') &&
                                               std::getline(list, controllers, ':') &&
                                               std::getline(list, group);) {
    const int version = controllers.empty() ? 2 : 1;
    if (version == 1 && (',' + controllers + ',').find(',' + controller + ',') == std::string::npos)
      continue;
    const std::string mount = root + "/sys/fs/cgroup" + (version == 1 ? '/' + controller : "");
    for (group = mounted_part(mount, group);; group.resize(group.rfind('/'))) {
      folders.push_back({mount + group, version});
      if (!group.starts_with('/')) break;
    }
  }
  return folders;
}

// No limit is written as "max" or as -1.
std::optional<std::uint64_t> next_limit(std::istream& file) {
  std::int64_t number = 0;
  return file >> number && number > 0 ? std::optional<std::uint64_t>(number) : std::nullopt;
}

void lower_to(std::optional<std::uint64_t>& least, std::uint64_t value) {
  least = std::min(least.value_or(value), value);
}

}  // namespace

std::optional<std::uint64_t> group_memory_bytes(const std::string& root) {
  std::optional<std::uint64_t> least;
  for (const auto& [path, version] : group_folders(root, "memory")) {
    std::ifstream file(path + (version == 1 ? "/memory.limit_in_bytes" : "/memory.max"));
    if (const auto bytes = next_limit(file)) lower_to(least, *bytes);
  }
  return least;
}

std::optional<std::uint64_t> group_cores(const std::string& root) {
  std::optional<std::uint64_t> least;
  for (const auto& [path, version] : group_folders(root, "cpu")) {
    std::ifstream file(path + (version == 1 ? "/cpu.cfs_quota_us" : "/cpu.max"));
    const auto quota = next_limit(file);
    if (!quota) continue;
    if (version == 1) file = std::ifstream(path + "/cpu.cfs_period_us");
    if (const auto period = next_limit(file)) lower_to(least, (*quota + *period - 1) / *period);
  }
  return least;
}

}  // namespace mwclique
