// The machine's cores, as hwloc and the process's affinity mask show them.
#pragma once

#include <memory>
#include <string>

namespace mwclique {

struct Machine {
  std::string cpu_model;
  unsigned packages = 1;
  unsigned physical_cores = 1;  // that this process may use
  unsigned logical_cores = 1;   // likewise
};

Machine describe_machine();

}  // namespace mwclique
