// What people get in place of a graph, and formats that are not read but would pass for a table.
#pragma once

#include "io/line_reader.h"

namespace mwclique {

// Both fail with the name of what the file is, and a way to convert it.
void refuse_foreign_marks(LineReader& reader);
void refuse_foreign_shapes(LineReader& reader);

}  // namespace mwclique
