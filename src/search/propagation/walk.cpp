#include "search/propagation/walk.h"

#include <algorithm>

namespace mwclique {

Walk::Walk(const ClassedGraph& graph, std::uint64_t seed)
    : classed_(graph),
      random_(seed),
      counts_(graph.graph.size()),
      held_(graph.classes(), kNoVertex),
      changed_at_(graph.classes()) {
  const std::size_t size = counts_.size();
  std::vector<Word> all(graph.graph.words());
  set_first_bits(all.data(), size);
  clashes_.resize(size * size);
  for (Vertex v = 0; v < size; ++v) {
    for (const Vertex u : bits_only_in_first(all.data(), graph.graph.row(v), all.size()))
      clashes_[v * size + u] = graph.class_of[u] != graph.class_of[v] ? 1 : 0;
  }
  for (Vertex own = 0; own < graph.classes(); ++own) {
    Change best;
    consider(own, best);
    choose(best.v);
  }
}

std::int64_t Walk::run(std::int64_t work, Context& context) {
  const auto step_work = static_cast<std::int64_t>(30 + counts_.size() / 40 + held_.size() / 3);
  std::int64_t done = 0;
  for (; done < work && !found_; done += step_work) {
    fewest_ = std::min(fewest_, conflicts_.size());
    if (conflicts_.size() == fewest_) report(context);
    found_ = conflicts_.empty();
    if (found_) break;
    auto [older, newer] = conflicts_[random_.below(conflicts_.size())];
    if (changed_at_[older] > changed_at_[newer]) std::swap(older, newer);
    Change best;
    consider(older, best);
    if (best.v == kNoVertex || (best.added > 0 && changed_at_[newer] != step_))
      consider(newer, best);
    if (best.v != kNoVertex) choose(best.v);
  }
  return done;
}

// A count that wraps around only misleads the choice.
void Walk::consider(Vertex of_class, Change& best) {
  const Vertex held = held_[of_class];
  const int now = held == kNoVertex ? 0 : counts_[held];
  for (Vertex v = classed_.starts[of_class]; v < classed_.starts[of_class + 1]; ++v) {
    const int added = counts_[v] - now;
    if (added > best.added || v == held) continue;
    best.ties = added < best.added ? 1 : best.ties + 1;
    best.added = added;
    if (random_.below(best.ties) == 0) best.v = v;
  }
}

void Walk::choose(Vertex v) {
  const std::size_t size = counts_.size();
  const Vertex own = classed_.class_of[v];
  const Vertex old = std::exchange(held_[own], v);
  changed_at_[own] = ++step_;
  std::uint8_t* const counts = counts_.data();
  const std::uint8_t* const added = &clashes_[v * size];
  if (old == kNoVertex) {
    for (std::size_t u = 0; u < size; ++u) counts[u] += added[u];
  } else {
    const std::uint8_t* const removed = &clashes_[old * size];
    for (std::size_t u = 0; u < size; ++u) counts[u] += added[u] - removed[u];
  }
  std::erase_if(conflicts_, [&](auto pair) { return pair.first == own || pair.second == own; });
  for (Vertex other = 0; other < held_.size(); ++other) {
    if (held_[other] != kNoVertex && added[held_[other]] != 0) conflicts_.emplace_back(own, other);
  }
}

// Leaves out one end of each conflict.
void Walk::report(Context& context) {
  std::vector<Vertex> clique = held_;
  for (const auto& [first, second] : conflicts_) {
    if (clique[second] != kNoVertex) clique[first] = kNoVertex;
  }
  std::erase(clique, kNoVertex);
  context.improve(clique, classed_.graph.weight_of(clique));
}

}  // namespace mwclique
