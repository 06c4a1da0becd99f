// The extended weighted struction (Gellner, Lamm, Schulz, Strash and Zavalnij, 2021).
//
// Some heaviest set has v, or else an independent set of v's neighbors that outweighs v. So count v
// as taken, and replace it and its neighbors by a clique with one vertex for each such set: it
// weighs what the set gains over v, and has the set's outer neighbors. This is done where it leaves
// fewer vertices, and hardly more edges.
#include <algorithm>
#include <array>

#include "base/bits.h"
#include "presolve/rules.h"

namespace mwclique {
namespace {

class Struction {
 public:
  Struction(Workspace& graph, Vertex center) : graph_(graph), center_(center) {}

  bool is_worthwhile() {
    const std::span<const Vertex> around = graph_.neighbors(center_);
    size_ = around.size();
    std::ranges::copy(around, around_.begin());
    graph_.marks.assign(around);
    std::size_t arcs = 0;
    Weight total = 0;
    for (Vertex i = 0; i < size_; ++i) {
      graph_.place[around[i]] = i;
      arcs += graph_.degree(around[i]);
      total += graph_.weight(around[i]);
    }
    if (arcs > kMostArcs) return false;
    std::size_t inner_arcs = 0;
    for (Vertex i = 0; i < size_; ++i) {
      inner_[i] = 0;
      for (const Vertex u : graph_.neighbors(around[i]))
        inner_[i] |= graph_.marks.contains(u) ? bit_of(graph_.place[u]) : 0;
      inner_arcs += std::popcount(inner_[i]);
    }
    const bool few = list_sets(0, 0, bit_of(size_) - 1, total);
    graph_.charge(4 * steps_);
    if (!few) return false;
    Wide growth = -total;
    std::size_t edges = count_ * (count_ - 1) / 2;
    for (Vertex i = 0; i < count_; ++i) {
      growth += sets_[i].gain;
      edges += outer_neighbors(sets_[i].members).size();
    }
    return edges <= arcs - inner_arcs / 2 + kSpareEdges && graph_.has_room_for(growth);
  }

  void apply() {
    std::vector<std::vector<Vertex>> rows;
    rows.reserve(count_);
    for (Vertex i = 0; i < count_; ++i) rows.push_back(outer_neighbors(sets_[i].members));
    for (Vertex i = 0; i < size_; ++i) graph_.remove(around_[i]);
    std::vector<Vertex> added;
    for (Vertex i = 0; i < count_; ++i) {
      std::ranges::sort(rows[i]);
      rows[i].insert(rows[i].end(), added.begin(), added.end());
      added.push_back(graph_.add_vertex(sets_[i].gain, rows[i]));
    }
    graph_.settle(center_, added);
    for (Vertex i = 0; i < size_; ++i) {
      std::vector<Vertex> holders;
      for (Vertex set = 0; set < count_; ++set) {
        if ((sets_[set].members & bit_of(i)) != 0) holders.push_back(added[set]);
      }
      if (!holders.empty()) graph_.lifting().choose_with(around_[i], holders);
    }
  }

 private:
  static constexpr std::size_t kMostArcs = 1024;  // of the neighbors: keeps hubs out
  static constexpr std::size_t kMostSteps = 256;  // to list the sets
  static constexpr std::size_t kSpareEdges = 0;

  struct Set {
    Word members;
    Weight gain;
  };

  // The sets that extend `members` from `free`, which weighs `reach`. False if they are too many.
  bool list_sets(Word members, Weight weight, Word free, Weight reach) {
    const Weight center = graph_.weight(center_);
    if (weight > center) {
      if (count_ == size_) return false;
      sets_[count_++] = {members, weight - center};
    }
    while (free != 0 && weight + reach > center) {
      const int i = std::countr_zero(free);
      const Weight own = graph_.weight(around_[i]);
      free &= free - 1;
      reach -= own;
      Weight rest = reach;
      for (Word lost = free & inner_[i]; lost != 0; lost &= lost - 1)
        rest -= graph_.weight(around_[std::countr_zero(lost)]);
      if (++steps_ > kMostSteps ||
          !list_sets(members | bit_of(i), weight + own, free & ~inner_[i], rest))
        return false;
    }
    return true;
  }

  const std::vector<Vertex>& outer_neighbors(Word members) {
    outer_.clear();
    graph_.marks.assign({around_.data(), size_});
    graph_.marks.insert(center_);
    for (const Vertex i : bits(&members, 1)) {
      for (const Vertex u : graph_.neighbors(around_[i])) {
        if (graph_.marks.insert(u)) outer_.push_back(u);
      }
    }
    return outer_;
  }

  Workspace& graph_;
  Vertex center_;
  Vertex size_ = 0;
  Vertex count_ = 0;
  std::size_t steps_ = 0;
  std::array<Vertex, Workspace::kLowDegree> around_;
  std::array<Word, Workspace::kLowDegree> inner_;  // edges among them
  std::array<Set, Workspace::kLowDegree> sets_;
  std::vector<Vertex> outer_;
};

}  // namespace

bool apply_struction(Workspace& graph, Vertex v) {
  if (graph.degree(v) > Workspace::kLowDegree) return false;
  Struction struction(graph, v);
  if (!struction.is_worthwhile()) return false;
  struction.apply();
  return true;
}

}  // namespace mwclique
