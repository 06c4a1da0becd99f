// Orbital branching (Ostrowski, Linderoth, Rossi and Smriglio, 2011): once the cliques with a
// vertex are searched, its whole orbit is done. Graphs of codes and designs have large orbits.
//
// Why it is valid: an automorphism that keeps weights and takes u to v turns each clique with u
// into an equally heavy one with v. Automorphisms are guessed by color refinement on hashes, but
// each is checked edge by edge before it joins two orbits.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/bit_graph.h"

namespace mwclique {

struct Orbits {
  std::vector<Vertex> representative;  // by vertex: the lowest of its orbit; empty without symmetry
  std::int64_t work = 0;
};

// Ends early, with smaller orbits, after about `allowance` units of work, or several times that
// once it has found some.
Orbits find_orbits(const BitGraph& graph, std::int64_t allowance, const Stop& stop);

}  // namespace mwclique
