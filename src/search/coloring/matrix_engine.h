// The coloring engine, or a published algorithm in its place: from a piece of the job's graph to a
// search on a bit matrix.
#pragma once

#include "search/engine.h"

namespace mwclique {

std::unique_ptr<Engine> make_matrix_engine(const Job& job);

}  // namespace mwclique
