// A graph whose vertices are numbered class by class, and within a class from the heaviest on.
#pragma once

#include <vector>

#include "graph/bit_graph.h"

namespace mwclique {

struct ClassedGraph {
  BitGraph graph;
  std::vector<Vertex> starts;    // of the classes, and last the size
  std::vector<Vertex> class_of;  // by vertex

  std::size_t classes() const { return starts.size() - 1; }
};

}  // namespace mwclique
