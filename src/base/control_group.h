// The limits that a container, a batch scheduler or systemd puts on this process through control
// groups of version 1 or 2. Each is the least over the process's group and those around it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace mwclique {

// `root` is the folder that holds proc and sys.
std::optional<std::uint64_t> group_memory_bytes(const std::string& root = "");

// The quota of CPU time in cores, rounded up so that none of it goes unused.
std::optional<std::uint64_t> group_cores(const std::string& root = "");

}  // namespace mwclique
