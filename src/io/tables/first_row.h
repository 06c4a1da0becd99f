// The first row of a table of edges can be an edge, a header or the graph's size. What tells them
// apart is whether its names come again, and how the other names look.
#pragma once

#include "io/draft.h"
#include "io/tables/edge_layout.h"

namespace mwclique {

// What is known of a table once all its other rows are in the draft.
struct TableBody {
  const TableReader& table;
  const EdgeLayout& layout;
  std::uint64_t rows;
  bool all_numbers;
};

// Fails if that cannot be told.
bool first_row_is_edge(const TableRow& first, const TableBody& body, Draft& draft);

// If the body is that many edges between numbers up to `vertices`, adds the isolated ones.
bool adopt_size(std::uint64_t vertices, std::uint64_t edges, const TableBody& body, Draft& draft);

}  // namespace mwclique
