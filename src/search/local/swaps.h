// Iterated local search for a heavy independent set (Nogueira, Pinheiro and Subramanian, 2018).
//
// A step forces a vertex or a few into the set, descends by swaps near the change, and is undone if
// the set got lighter. It costs time in the size of the change alone.
#pragma once

#include <span>
#include <vector>

#include "base/marks.h"
#include "base/random.h"
#include "graph/graph.h"
#include "search/context.h"

namespace mwclique {

class Swaps {
 public:
  Swaps(const Graph& graph, std::uint64_t seed);

  // Starts from this independent set, and descends.
  void load(std::span<const Vertex> set, Context& context);

  // Steps from the `focus` vertices, or from any, for about this much work.
  void run(std::int64_t work, Context& context, std::span<const Vertex> focus = {});

  // Puts an independent set in, pushing its neighbors out.
  void insert_all(std::span<const Vertex> set);

  bool contains(Vertex v) const { return state_[v].inside; }
  Vertex neighbors_inside(Vertex v) const { return state_[v].count; }
  Weight weight() const { return weight_; }
  std::vector<Vertex> set() const;

 private:
  struct State {
    Weight own;
    Weight around = 0;  // of the neighbors in the set,
    Vertex count = 0;   // their number,
    Vertex mates = 0;   // and the exclusive or of their numbers
    bool inside = false;
    bool queued = false;
  };

  void step(Vertex v, Context& context);
  void insert(Vertex v);
  template <bool kQueues>
  void flip(Vertex v);
  void enqueue(Vertex v);
  void descend(Context& context);
  void swap_for_several(Vertex v);

  const Graph& graph_;
  Random random_;
  std::vector<State> state_;
  std::vector<Vertex> queue_;
  std::vector<Vertex> flips_;  // of this step
  std::vector<Vertex> scratch_;
  Marks marks_;
  Vertex forced_ = kNoVertex;  // stays in the set
  Weight weight_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace mwclique
