// Multi-neighborhood tabu search (Wu, Hao and Glover, 2012; Algorithm 4.4 in W. A. Tavares, 2016).
//
// Each step makes the best allowed move of three kinds: add a vertex that is adjacent to the whole
// clique, swap in one that misses a single member, or drop a member. A vertex that has left may not
// return for a while. It only ever reports real cliques, so it cannot make a search wrong.
#pragma once

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "graph/bit_graph.h"
#include "search/settings.h"

namespace mwclique {

class TabuSearch {
 public:
  // Restarts from a random clique after `depth` steps without a gain.
  TabuSearch(const BitGraph& graph, std::uint64_t seed, std::uint64_t depth);

  // Goes on for this many steps, unless stopped. Returns the work that took.
  std::int64_t run(std::uint64_t steps, Context& context);

 private:
  struct Move {
    Weight gain = -kMaxWeight;
    Vertex in = kNoVertex;
    Vertex out = kNoVertex;
  };

  void restart();
  Move choose_move();
  void add(Vertex v);
  void remove(Vertex v);
  void count_misses(Vertex v, bool joins);

  const BitGraph& graph_;
  Random random_;
  std::uint64_t depth_;

  std::vector<Vertex> clique_;
  Weight weight_ = 0;
  std::vector<Word> members_;
  std::vector<Word> outsiders_;
  std::vector<Word> missing_none_;  // the outsiders that are adjacent to all members,
  std::vector<Word> missing_one_;   // and to all but one
  std::vector<Word> misses_;        // bit p of how many members each vertex misses, by plane p

  std::vector<std::uint64_t> barred_until_;
  std::uint64_t step_ = 0;
  std::uint64_t restart_at_ = 0;
  std::uint64_t swap_candidates_ = 0;
  Weight best_of_round_ = 0;
};

// The search with the published budget.
void tabu(const BitGraph& graph, const Settings& settings, Context& context);

}  // namespace mwclique
