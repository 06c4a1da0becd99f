// A whole solve inside another: presolve, and a portfolio for each component, on one thread.
#pragma once

#include "search/engine.h"

namespace mwclique {

// A Job::Delegate.
Outcome run_errand(const Errand& errand, const Settings& settings, Context& context);

// Outside any search.
Outcome run_errand(const Errand& errand, const Settings& settings);

// Runs one engine's errands on each neighborhood of a graph that is too sparse to complement.
std::unique_ptr<Engine> make_neighborhood_engine(const Job& job, EngineKind kind);

}  // namespace mwclique
