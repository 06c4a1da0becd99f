// The heuristics, which take turns by what each has gained of late. It proves nothing, and its
// piece stays open; it only ever reports real solutions, so it cannot make a search wrong.
#pragma once

#include "search/engine.h"

namespace mwclique {

std::unique_ptr<Engine> make_local_engine(const Job& job);

}  // namespace mwclique
