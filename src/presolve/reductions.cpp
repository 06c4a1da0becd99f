#include "presolve/reductions.h"

#include <algorithm>
#include <array>
#include <deque>
#include <utility>

#include "presolve/critical_set.h"

namespace mwclique {
namespace {

// Only vertices of at most this degree are looked at after each change; the others once a pass.
// That keeps a hub from being scanned once for each of its neighbors.
constexpr Vertex kLowDegree = 16;
constexpr Vertex kMostNewEdges = 64;  // for one shift at degree two

// Another pass is made while the last removed at least one vertex in this many.
constexpr Vertex kWorthwhile = 1000;

class Reducer {
 public:
  Reducer(const Graph& graph, const Stop& stop)
      : stop_(stop),
        weight_(graph.weights()),
        neighbors_(graph.size()),
        degree_(graph.size()),
        alive_(graph.size(), true),
        queued_(graph.size()),
        mark_(graph.size(), kNoVertex),
        left_(graph.size()) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      neighbors_[v].assign(graph.neighbors(v).begin(), graph.neighbors(v).end());
      degree_[v] = graph.degree(v);
    }
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (weight_[v] <= 0) remove(v);
    }
  }

  Kernel run() {
    do {
      while (shrinks([this] { apply_local_rules(); })) {
      }
    } while (shrinks([this] { apply_relaxation(); }));
    if (auto all = stop_.requested() ? std::nullopt : components()) {
      kernel_.components = std::move(*all);
    } else {
      give_up();
    }
    return std::move(kernel_);
  }

 private:
  template <class Pass>
  bool shrinks(Pass pass) {
    const Vertex before = left_;
    if (!stop_.requested()) pass();
    return before - left_ > before / kWorthwhile;
  }

  void apply_local_rules() {
    for (Vertex v = 0; v < alive_.size() && !stop_.sampled(v); ++v) {
      enqueue(v);
      for (std::size_t step = 1; !queue_.empty() && !stop_.sampled(step); ++step) {
        const Vertex next = queue_.front();
        queue_.pop_front();
        queued_[next] = false;
        if (alive_[next]) reduce(next);
      }
      if (alive_[v] && is_dominated(v)) remove(v);
    }
  }

  void reduce(Vertex v) {
    const std::vector<Vertex> around = live_neighbors(v);
    Weight total = 0;
    for (const Vertex u : around) total += weight_[u];
    // Neighborhood removal: v can replace whatever a set has of its neighbors.
    if (weight_[v] >= total) return take(v);
    if (around.size() <= kLowDegree && is_clique(around)) return transfer(v, around);
    if (around.size() == 2) fold(v, around[0], around[1]);
  }

  // The neighbors are a clique, so a set has at most one of them, and otherwise may have v. Count v
  // as taken, and charge each neighbor for pushing it out.
  void transfer(Vertex v, std::span<const Vertex> around) {
    settle(v, around);
    for (const Vertex u : around) {
      if ((weight_[u] -= weight_[v]) <= 0) remove(u);
    }
  }

  // v lies between two non-adjacent vertices, and is lighter than both together. If it is as heavy
  // as the lighter, that one is only worth having with the heavier; and if it is as heavy as both,
  // they are only worth having together, and so become one vertex.
  void fold(Vertex v, Vertex light, Vertex heavy) {
    if (weight_[light] > weight_[heavy]) std::swap(light, heavy);
    if (weight_[v] < weight_[light]) return;
    const bool merge = weight_[v] >= weight_[heavy];
    if (!merge && degree_[heavy] > kMostNewEdges) return;
    const bool keep_heavy = merge && degree_[heavy] > degree_[light];
    const Vertex leader = keep_heavy ? heavy : light;
    const Vertex follower = keep_heavy ? light : heavy;

    kernel_.lifting.choose_unless(follower, std::array{v});
    settle(v, std::array{leader, follower});
    for (const Vertex u : live_neighbors(follower)) {
      if (!adjacent(u, leader)) link(u, leader);
    }
    weight_[follower] -= weight_[v];
    if (merge) {
      weight_[leader] += weight_[follower];
      remove(follower);
    }
  }

  // Domination: a set with u has none of u's neighbors. If a neighbor v outweighs all of its own
  // neighbors that such a set could have, u among them, v can replace those.
  bool is_dominated(Vertex u) {
    for (const Vertex v : live_neighbors(u)) mark_[v] = u;
    const bool dominated = std::ranges::any_of(neighbors_[u], [&](Vertex v) {
      Weight spare = weight_[v] - weight_[u];
      if (degree_[v] > kLowDegree * degree_[u]) return false;
      for (auto x = neighbors_[v].begin(); spare >= 0 && x != neighbors_[v].end(); ++x) {
        if (*x != u && mark_[*x] != u && alive_[*x]) spare -= weight_[*x];
      }
      return spare >= 0;
    });
    for (const Vertex v : neighbors_[u]) mark_[v] = kNoVertex;
    return dominated;
  }

  void apply_relaxation() {
    for (const Component& component : components().value_or(std::vector<Component>())) {
      if (stop_.requested()) return;
      for (const Vertex v : chosen_by_relaxation(component.graph, stop_)) take(component.ids[v]);
    }
  }

  void take(Vertex v) {
    const std::vector<Vertex> around = live_neighbors(v);
    settle(v, {});
    for (const Vertex u : around) remove(u);
  }

  void settle(Vertex v, std::span<const Vertex> blockers) {
    kernel_.lifting.choose_unless(v, blockers);
    kernel_.settled += weight_[v];
    remove(v);
  }

  void remove(Vertex v) {
    alive_[v] = false;
    --left_;
    for (const Vertex u : neighbors_[v]) {
      if (alive_[u] && --degree_[u] <= kLowDegree) enqueue(u);
    }
  }

  void link(Vertex u, Vertex v) {
    neighbors_[u].push_back(v);
    neighbors_[v].push_back(u);
    ++degree_[u];
    ++degree_[v];
  }

  void enqueue(Vertex v) {
    if (!queued_[v]) queue_.push_back(v);
    queued_[v] = true;
  }

  const std::vector<Vertex>& live_neighbors(Vertex v) {
    std::erase_if(neighbors_[v], [this](Vertex u) { return !alive_[u]; });
    return neighbors_[v];
  }

  bool adjacent(Vertex u, Vertex v) const {
    if (neighbors_[u].size() > neighbors_[v].size()) std::swap(u, v);
    return std::ranges::find(neighbors_[u], v) != neighbors_[u].end();
  }

  bool is_clique(std::span<const Vertex> vertices) const {
    for (std::size_t i = 1; i < vertices.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!adjacent(vertices[i], vertices[j])) return false;
      }
    }
    return true;
  }

  // Nothing if stopped.
  std::optional<std::vector<Component>> components() {
    std::vector<Vertex> owner(alive_.size(), kNoVertex);
    Vertex count = 0;
    for (Vertex start = 0; start < alive_.size(); ++start) {
      if (alive_[start] && owner[start] == kNoVertex && !flood(start, count++, owner))
        return std::nullopt;
    }
    std::vector<Component> all(count);
    std::vector<Vertex> place(alive_.size());
    for (Vertex v = 0; v < alive_.size(); ++v) {
      if (!alive_[v]) continue;
      place[v] = static_cast<Vertex>(all[owner[v]].ids.size());
      all[owner[v]].ids.push_back(v);
    }
    std::vector<Vertex> row;
    for (Vertex v = 0; v < alive_.size(); ++v) {
      if (stop_.sampled(v + 1)) return std::nullopt;
      if (!alive_[v]) continue;
      row.clear();
      for (const Vertex u : neighbors_[v]) row.push_back(place[u]);
      if (!std::ranges::is_sorted(row)) std::ranges::sort(row);
      all[owner[v]].graph.append(weight_[v], row);
    }
    return all;
  }

  bool flood(Vertex start, Vertex component, std::vector<Vertex>& owner) {
    std::vector<Vertex> reached{start};
    owner[start] = component;
    for (std::size_t i = 0; i < reached.size(); ++i) {
      if (stop_.sampled(reached[i] + 1)) return false;
      for (const Vertex u : live_neighbors(reached[i])) {
        if (std::exchange(owner[u], component) == kNoVertex) reached.push_back(u);
      }
    }
    return true;
  }

  // Takes the vertices that are left as they come. At best, those that they push out fit in too.
  void give_up() {
    kernel_.shortfall = 0;
    for (Vertex v = 0; v < alive_.size(); ++v) {
      if (!alive_[v]) continue;
      kernel_.lifting.choose_unless(v);
      kernel_.settled += weight_[v];
      alive_[v] = false;
      for (const Vertex u : neighbors_[v]) {
        *kernel_.shortfall += alive_[u] ? weight_[u] : 0;
        alive_[u] = false;
      }
    }
  }

  const Stop& stop_;
  Kernel kernel_;
  std::vector<Weight> weight_;
  std::vector<std::vector<Vertex>> neighbors_;  // unsorted, and may hold removed vertices
  std::vector<Vertex> degree_;
  std::vector<bool> alive_;
  std::vector<bool> queued_;
  std::vector<Vertex> mark_;
  std::deque<Vertex> queue_;
  Vertex left_;
};

}  // namespace

Kernel reduce_independent_set(const Graph& graph, const Stop& stop) {
  return Reducer(graph, stop).run();
}

}  // namespace mwclique
