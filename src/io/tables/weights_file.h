// Weights from a second file: one a line in vertex order, or rows of a name and a weight.
#pragma once

#include <vector>

#include "io/draft.h"

namespace mwclique {

// One weight for each vertex of the draft. Names that an edge list lacks become isolated vertices.
std::vector<Decimal> read_weights_file(LineReader& reader, Draft& draft);

}  // namespace mwclique
