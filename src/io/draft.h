// A graph while it is being read. It enforces the limits, and grows only with what has been read.
#pragma once

#include <optional>
#include <vector>

#include "graph/graph.h"
#include "io/line_reader.h"
#include "io/vertex_names.h"
#include "io/weight_column.h"

namespace mwclique {

struct Draft {
  explicit Draft(LineReader& source) : reader(source), weights(source) {}

  // Fails on the current line unless a graph of this size is within the limits and fits in memory.
  void check_size(std::uint64_t vertex_count, std::uint64_t edge_count) const;

  // Reads a number of a header line; `what` names it in the message.
  std::uint64_t count(std::string_view word, std::string_view what) const;

  // Reads a vertex number from 1 to names.size().
  Vertex vertex(std::string_view word) const;

  // The vertex with this label, which is added if it is new.
  Vertex labeled_vertex(std::string_view label, LineReader& source);

  void add_edge(Vertex u, Vertex v) {
    if (u == v && reader.options().loops == Loops::kIgnore) reader.warn("loops are ignored");
    if (edges.size() == edges.capacity()) make_room_for_edges();
    edges.push_back({u, v});
  }

  // Fails, unless told to ignore it, if fewer were `found` than the header `stated`.
  void check_count(std::uint64_t found, std::uint64_t stated, std::string_view what) const;

  LineReader& reader;
  VertexNames names;
  std::vector<Edge> edges;
  WeightColumn weights;
  std::optional<Decimal> cutoff;

 private:
  void make_room_for_edges();
};

}  // namespace mwclique
