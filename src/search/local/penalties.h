// Local search with penalties on edges, after NuMVC (Cai, Su, Luo and Sattar, 2013).
//
// The set is kept heavier than the record, and may have edges. Each step drops an end of one and
// takes the vertex that costs least; edges that stay grow dearer. That crosses the plateaus of
// constraint problems, on which swaps find no slope.
#pragma once

#include <span>
#include <vector>

#include "base/random.h"
#include "graph/graph.h"
#include "search/context.h"

namespace mwclique {

class Penalties {
 public:
  Penalties(const Graph& graph, std::span<const Vertex> start, std::uint64_t seed);

  // Goes on for about this much work. Returns the heaviest independent set that it met above
  // `record`, or none.
  std::vector<Vertex> run(std::int64_t work, Weight record, Context& context);

 private:
  struct State {
    std::int64_t cost = 0;  // the penalties of its edges to the set
    std::uint64_t moved = 0;
    float lightness = 0;  // 1 over its weight
    bool inside = false;
    bool may_leave = true;  // a neighbor has moved since it entered
  };
  struct Link {
    Edge ends;
    std::int64_t penalty = 1;
    std::size_t place = 0;  // in violated_
  };
  struct Bid {
    float price;
    Vertex vertex;
  };

  void flip(Vertex v);
  void bid(Vertex v);
  Vertex choose_leaver();
  void raise_penalties();
  void recount();

  const Graph& graph_;
  Random random_;
  std::vector<State> state_;
  std::vector<Link> links_;
  std::vector<std::size_t> first_arc_;
  std::vector<std::uint32_t> link_of_;  // by arc
  std::vector<std::uint32_t> violated_;
  std::vector<Bid> tournament_;  // of the outsiders: the cheapest and oldest is at 1
  Weight weight_ = 0;
  std::uint64_t step_ = 0;
  std::size_t raised_ = 0;  // the sum of the penalties
  std::int64_t work_ = 0;
};

}  // namespace mwclique
