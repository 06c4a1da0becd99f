// The machine's cores, as hwloc, the process's affinity mask and its CPU quota show them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

struct hwloc_topology;
struct hwloc_bitmap_s;

namespace mwclique {

// Takes milliseconds to make. Counts only what this process may use, and no more cores than its
// quota of CPU time can keep busy.
class Machine {
 public:
  Machine();
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine();

  std::string cpu_model() const;
  unsigned packages() const;
  unsigned physical_cores() const;
  unsigned logical_cores() const;

 private:
  friend class CoreClaim;

  std::uint64_t quota_;
  hwloc_topology* topology_ = nullptr;  // stays null where hwloc cannot read the machine
};

// Pins the calling thread, for as long as it lives, to a core that no other claim on this machine
// holds, in this process or another. If all are taken the thread is left to the scheduler. So it is
// under a quota: other containers then share the cores, and their claims cannot be seen.
class CoreClaim {
 public:
  explicit CoreClaim(const Machine& machine);
  CoreClaim(const CoreClaim&) = delete;
  CoreClaim& operator=(const CoreClaim&) = delete;
  ~CoreClaim();

  // The operating system's number for the core's first hardware thread.
  std::optional<int> cpu() const { return cpu_; }

 private:
  hwloc_topology* topology_;
  hwloc_bitmap_s* binding_before_;
  std::optional<int> cpu_;
  int token_ = -1;
};

}  // namespace mwclique
