#include "dispatch/cores.h"

#include <hwloc.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>

#include "base/control_group.h"

namespace mwclique {
namespace {

unsigned count(hwloc_topology_t topology, hwloc_obj_type_t type) {
  return topology == nullptr ? 1 : std::max(1, hwloc_get_nbobjs_by_type(topology, type));
}

// A name in Linux's abstract socket space has one holder at a time, needs no file or permission,
// and is freed even by SIGKILL. Nothing listens on it. Returns -1 if it is taken.
int take_token(int cpu) {
  sockaddr_un address{AF_UNIX, {}};
  ("mwclique-core-" + std::to_string(cpu)).copy(address.sun_path + 1, sizeof address.sun_path - 1);
  const int token = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (token < 0) return -1;
  if (bind(token, reinterpret_cast<sockaddr*>(&address), sizeof address) == 0) return token;
  close(token);
  return -1;
}

}  // namespace

Machine::Machine() : quota_(group_cores().value_or(UINT64_MAX)) {
  if (hwloc_topology_init(&topology_) != 0) return;
  hwloc_topology_set_all_types_filter(topology_, HWLOC_TYPE_FILTER_KEEP_NONE);
  hwloc_topology_set_type_filter(topology_, HWLOC_OBJ_PACKAGE, HWLOC_TYPE_FILTER_KEEP_ALL);
  hwloc_topology_set_type_filter(topology_, HWLOC_OBJ_CORE, HWLOC_TYPE_FILTER_KEEP_ALL);
  hwloc_topology_set_flags(topology_, HWLOC_TOPOLOGY_FLAG_DONT_CHANGE_BINDING);
  if (hwloc_topology_load(topology_) != 0) {
    hwloc_topology_destroy(topology_);
    topology_ = nullptr;
    return;
  }
  hwloc_bitmap_t allowed = hwloc_bitmap_alloc();
  if (hwloc_get_cpubind(topology_, allowed, HWLOC_CPUBIND_THREAD) == 0) {
    hwloc_topology_restrict(topology_, allowed, HWLOC_RESTRICT_FLAG_REMOVE_CPULESS);
  }
  hwloc_bitmap_free(allowed);
}

Machine::~Machine() {
  if (topology_ != nullptr) hwloc_topology_destroy(topology_);
}

std::string Machine::cpu_model() const {
  hwloc_obj_t package =
      topology_ == nullptr ? nullptr : hwloc_get_obj_by_type(topology_, HWLOC_OBJ_PACKAGE, 0);
  const char* model =
      package == nullptr ? nullptr : hwloc_obj_get_info_by_name(package, "CPUModel");
  return model == nullptr ? "unknown" : model;
}

unsigned Machine::packages() const {
  return count(topology_, HWLOC_OBJ_PACKAGE);
}
unsigned Machine::physical_cores() const {
  return std::min<std::uint64_t>(count(topology_, HWLOC_OBJ_CORE), quota_);
}
unsigned Machine::logical_cores() const {
  return std::min<std::uint64_t>(count(topology_, HWLOC_OBJ_PU), quota_);
}

CoreClaim::CoreClaim(const Machine& machine)
    : topology_(machine.topology_), binding_before_(hwloc_bitmap_alloc()) {
  if (topology_ == nullptr || machine.quota_ < count(topology_, HWLOC_OBJ_CORE) ||
      hwloc_get_cpubind(topology_, binding_before_, HWLOC_CPUBIND_THREAD) != 0)
    return;
  hwloc_obj_t core = nullptr;
  while ((core = hwloc_get_next_obj_by_type(topology_, HWLOC_OBJ_CORE, core)) != nullptr) {
    const int cpu = hwloc_bitmap_first(core->cpuset);
    if ((token_ = take_token(cpu)) < 0) continue;
    cpu_ = cpu;
    hwloc_set_cpubind(topology_, core->cpuset, HWLOC_CPUBIND_THREAD);
    return;
  }
}

CoreClaim::~CoreClaim() {
  if (cpu_) {
    hwloc_set_cpubind(topology_, binding_before_, HWLOC_CPUBIND_THREAD);
    close(token_);
  }
  hwloc_bitmap_free(binding_before_);
}

}  // namespace mwclique
