#include "search/local/penalties.h"

#include <algorithm>
#include <cmath>

namespace mwclique {

Penalties::Penalties(const Graph& graph, std::span<const Vertex> start, std::uint64_t seed)
    : graph_(graph),
      random_(seed),
      state_(graph.size()),
      first_arc_(graph.size() + 1),
      link_of_(2 * graph.edge_count()),
      tournament_(2 * std::size_t{graph.size()}, {HUGE_VALF, 0}) {
  for (Vertex v = 0; v < graph.size(); ++v) first_arc_[v + 1] = first_arc_[v] + graph.degree(v);
  std::vector<std::size_t> next = first_arc_;
  for (Vertex v = 0; v < graph.size(); ++v) {
    state_[v].lightness = 1 / static_cast<float>(graph.weight(v));
    for (const Vertex u : graph.neighbors(v)) {
      if (u < v) continue;
      link_of_[next[v]++] = link_of_[next[u]++] = links_.size();
      links_.push_back({{v, u}});
    }
  }
  for (const Vertex v : start) state_[v].inside = true;
  weight_ = graph.weight_of(start);
  recount();
}

void Penalties::recount() {
  raised_ = 0;
  for (State& state : state_) state.cost = 0;
  for (const Link& link : links_) {
    raised_ += link.penalty;
    state_[link.ends.u].cost += state_[link.ends.v].inside ? link.penalty : 0;
    state_[link.ends.v].cost += state_[link.ends.u].inside ? link.penalty : 0;
  }
  for (Vertex v = 0; v < graph_.size(); ++v) bid(v);
  work_ += 4 * std::ssize(links_);
}

// The way up ends where neither the old bid nor the new one wins.
void Penalties::bid(Vertex v) {
  const State& state = state_[v];
  std::size_t at = graph_.size() + std::size_t{v};
  const bool is_out = state.inside || graph_.weight(v) <= 0;
  tournament_[at] = {is_out ? HUGE_VALF : static_cast<float>(state.cost) * state.lightness, v};
  for (; at > 1; at /= 2, work_ += 2) {
    const Bid own = tournament_[at];
    const Bid other = tournament_[at ^ 1];
    const bool wins = own.price != other.price
                          ? own.price < other.price
                          : state_[own.vertex].moved < state_[other.vertex].moved;
    const Bid winner = wins ? own : other;
    Bid& above = tournament_[at / 2];
    if (above.vertex == winner.vertex && above.price == winner.price && winner.vertex != v) return;
    above = winner;
  }
}

void Penalties::flip(Vertex v) {
  const bool enters = state_[v].inside = !state_[v].inside;
  weight_ += enters ? graph_.weight(v) : -graph_.weight(v);
  state_[v].moved = step_;
  state_[v].may_leave = false;
  const std::uint32_t* index = &link_of_[first_arc_[v]];
  for (const Vertex u : graph_.neighbors(v)) {
    Link& link = links_[*index++];
    state_[u].cost += enters ? link.penalty : -link.penalty;
    state_[u].may_leave = true;
    if (!state_[u].inside) {
      bid(u);
    } else if (enters) {
      link.place = violated_.size();
      violated_.push_back(index[-1]);
    } else {
      links_[violated_[link.place] = violated_.back()].place = link.place;
      violated_.pop_back();
    }
  }
  work_ += 3 * graph_.degree(v) + 10;
}

Vertex Penalties::choose_leaver() {
  const auto [u, v] = links_[violated_[random_.below(violated_.size())]].ends;
  const auto urge = [&](Vertex x) {
    const State& state = state_[x];
    return std::tuple(state.may_leave, static_cast<float>(state.cost) * state.lightness,
                      ~state.moved);
  };
  return urge(u) > urge(v) ? u : v;
}

// Old penalties fade once they are high on average.
void Penalties::raise_penalties() {
  for (const std::uint32_t index : violated_) {
    Link& link = links_[index];
    ++link.penalty;
    ++state_[link.ends.u].cost;
    ++state_[link.ends.v].cost;
  }
  work_ += 2 * std::ssize(violated_);
  if ((raised_ += violated_.size()) <= links_.size() * (graph_.size() / 2 + 2)) return;
  for (Link& link : links_) link.penalty = link.penalty * 3 / 10 + 1;
  recount();
}

// A vertex that has left only bids again after the next one has entered.
std::vector<Vertex> Penalties::run(std::int64_t work, Weight record, Context& context) {
  std::vector<Vertex> best;
  for (const std::int64_t end = context.work() + work;
       context.work() < end && context.proceed(std::exchange(work_, 0) + 10);) {
    ++step_;
    Vertex leaver = kNoVertex;
    if (!violated_.empty()) {
      leaver = choose_leaver();
      flip(leaver);
    }
    if (violated_.empty() && weight_ > record) {
      record = weight_;
      best.clear();
      for (Vertex v = 0; v < graph_.size(); ++v) {
        if (state_[v].inside) best.push_back(v);
      }
      work_ += graph_.size();
    }
    if (leaver != kNoVertex) raise_penalties();
    while (weight_ <= record && tournament_[1].price != HUGE_VALF) {
      const Vertex v = tournament_[1].vertex;
      flip(v);
      bid(v);
    }
    if (leaver != kNoVertex) bid(leaver);
  }
  return best;
}

}  // namespace mwclique
