#include "search/local/swaps.h"

#include <algorithm>

namespace mwclique {

Swaps::Swaps(const Graph& graph, std::uint64_t seed)
    : graph_(graph), random_(seed), marks_(graph.size()) {
  state_.reserve(graph.size());
  for (const Weight weight : graph.weights()) state_.push_back({weight});
}

void Swaps::load(std::span<const Vertex> set, Context& context) {
  marks_.assign(set);
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (state_[v].inside != marks_.contains(v)) flip<false>(v);
  }
  for (Vertex v = graph_.size(); v-- > 0;) enqueue(v);
  descend(context);
  flips_.clear();
}

void Swaps::insert_all(std::span<const Vertex> set) {
  for (const Vertex v : set) {
    if (!contains(v)) insert(v);
  }
}

std::vector<Vertex> Swaps::set() const {
  std::vector<Vertex> set;
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (state_[v].inside) set.push_back(v);
  }
  return set;
}

void Swaps::run(std::int64_t work, Context& context, std::span<const Vertex> focus) {
  descend(context);
  for (const std::int64_t end = context.work() + work;
       context.work() < end && context.proceed(8);) {
    const Vertex v =
        focus.empty() ? random_.below(graph_.size()) : focus[random_.below(focus.size())];
    if (!state_[v].inside && state_[v].own > 0) step(v, context);
  }
}

void Swaps::step(Vertex v, Context& context) {
  constexpr double kOneMore = 0.6;  // the chance of another vertex near the change
  const Weight before = weight_;
  flips_.clear();
  insert(forced_ = v);
  while (random_.chance(kOneMore) && weight_ <= before) {
    const std::span<const Vertex> near = graph_.neighbors(flips_[random_.below(flips_.size())]);
    if (near.empty()) break;
    const Vertex u = near[random_.below(near.size())];
    if (!state_[u].inside && state_[u].own > 0 && !graph_.adjacent(u, v)) insert(u);
  }
  descend(context);
  forced_ = kNoVertex;
  if (weight_ >= before) {
    enqueue(v);
    for (const Vertex u : graph_.neighbors(v)) enqueue(u);
    return descend(context);
  }
  for (std::size_t i = flips_.size(); i-- > 0;) flip<false>(flips_[i]);
}

void Swaps::insert(Vertex v) {
  for (auto u = graph_.neighbors(v).begin(); state_[v].count > 1; ++u) {
    if (state_[*u].inside) flip<true>(*u);
  }
  if (state_[v].count == 1) flip<true>(state_[v].mates);
  flip<true>(v);
}

template <bool kQueues>
void Swaps::flip(Vertex v) {
  const bool enters = state_[v].inside = !state_[v].inside;
  const Weight change = enters ? state_[v].own : -state_[v].own;
  weight_ += change;
  for (const Vertex u : graph_.neighbors(v)) {
    State& other = state_[u];
    other.around += change;
    other.count += enters ? 1 : -1;
    other.mates ^= v;
    if (kQueues && !enters && (other.count <= 1 || other.own > other.around)) enqueue(u);
  }
  steps_ += graph_.degree(v) + 8;
  if (kQueues) flips_.push_back(v);
}

void Swaps::enqueue(Vertex v) {
  if (!std::exchange(state_[v].queued, true)) queue_.push_back(v);
}

// If stopped it only drops the queue, as the set is independent after every move.
void Swaps::descend(Context& context) {
  while (!queue_.empty()) {
    std::swap(queue_.back(),
              queue_[queue_.size() - 1 - random_.below(std::min<std::size_t>(queue_.size(), 16))]);
    const Vertex v = queue_.back();
    queue_.pop_back();
    State& state = state_[v];
    state.queued = false;
    if (!context.proceed(std::exchange(steps_, 0) * 3 / 4 + 4)) continue;
    if (state.inside) {
      if (v != forced_) swap_for_several(v);
    } else if (state.own > state.around) {
      if (forced_ == kNoVertex || state.count == 0 || !graph_.adjacent(v, forced_)) insert(v);
    } else if (state.count == 1) {
      enqueue(state.mates);
    }
  }
}

// Replaces v by neighbors that only v keeps out, if those weigh more.
void Swaps::swap_for_several(Vertex v) {
  constexpr std::size_t kTries = 3;
  scratch_.clear();
  Weight total = 0;
  for (const Vertex u : graph_.neighbors(v)) {
    if (state_[u].count != 1 || state_[u].own <= 0) continue;
    scratch_.push_back(u);
    total += state_[u].own;
  }
  steps_ += graph_.degree(v);
  for (std::size_t tries = 0; tries < kTries && total > state_[v].own && !scratch_.empty();
       ++tries) {
    std::swap(scratch_.back(), scratch_[random_.below(scratch_.size())]);
    marks_.clear();
    Weight weight = 0;
    for (std::size_t i = scratch_.size(); i-- > 0;) {
      if (marks_.contains(scratch_[i])) continue;
      weight += state_[scratch_[i]].own;
      for (const Vertex u : graph_.neighbors(scratch_[i])) marks_.insert(u);
      steps_ += graph_.degree(scratch_[i]) / 2 + 4;
    }
    if (weight > state_[v].own) {
      for (const Vertex u : scratch_) {
        if (!marks_.contains(u)) insert(u);
      }
      return;
    }
    total -= state_[scratch_.back()].own;
    scratch_.pop_back();
  }
}

}  // namespace mwclique
