// The table of algorithms, from which the flags, the help and the tests all come.
#pragma once

#include <span>
#include <string_view>

#include "dispatch/isa.h"
#include "search/engine.h"

namespace mwclique {

struct Algorithm {
  std::string_view name;
  std::string_view summary;
  Search (*compiled_for)(Isa isa);
  EngineSet engines{EngineKind::kColoring};  // that one stands for any search on a bit matrix
  bool exact = true;                         // false: proves nothing
  bool divisible = false;  // exposes a Frontier, so threads, ranks and checkpoints work
  bool ordered = true;     // --order applies
  bool is_ours = false;    // takes its graph in any order, and --emphasis applies
  bool obstacles = false;  // --obstacle applies
  bool restarts = false;   // --restart applies
};

std::span<const Algorithm> algorithms();

Search coloring_for(Isa isa);
Eliminate eliminate_for(Isa isa);

}  // namespace mwclique
