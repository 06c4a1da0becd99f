#include "support/plain_colorings.h"

#include <algorithm>

namespace mwclique::testing {

std::vector<Colored> plain_coloring(const BitGraph& graph) {
  std::vector<Weight> residual = graph.weights();
  std::vector<bool> colored(graph.size());
  std::vector<Colored> sequence;
  for (Weight total = 0; sequence.size() < graph.size();) {
    std::vector<Vertex> members;
    Weight least = kMaxWeight;
    for (Vertex v = 0; v < graph.size(); ++v) {
      const auto is_neighbor = [&](Vertex u) { return graph.adjacent(u, v); };
      if (colored[v] || std::ranges::any_of(members, is_neighbor)) continue;
      members.push_back(v);
      least = std::min(least, residual[v]);
    }
    total += least;
    for (const Vertex v : members) {
      colored[v] = (residual[v] -= least) == 0;
      if (colored[v]) sequence.push_back({total, v});
    }
  }
  return sequence;
}

std::vector<Vertex> plain_branches(const BitGraph& graph, const std::vector<Vertex>& set,
                                   Weight budget) {
  std::vector<Weight> residual = graph.weights();
  std::vector<Vertex> branches;
  for (auto leader = set.begin(); leader != set.end(); ++leader) {
    const Weight width = residual[*leader];
    if (width > budget) {
      branches.push_back(*leader);
      continue;
    }
    budget -= width;
    std::vector<std::pair<Vertex, Weight>> ends;
    for (const Vertex v : std::span(leader + 1, set.end())) {
      if (graph.adjacent(*leader, v)) continue;
      Weight start = 0;
      for (const auto& [u, end] : ends) start = std::max(start, graph.adjacent(u, v) ? end : 0);
      const Weight taken = std::min(residual[v], width - start);
      residual[v] -= taken;
      if (taken > 0) ends.emplace_back(v, start + taken);
    }
  }
  return branches;
}

namespace {

// Visits the independent sets of `size` vertices that extend `begun` within `rest`, in their order.
template <class Visit>
void extend(const BitGraph& graph, std::vector<Vertex> begun, std::span<const Vertex> rest,
            std::size_t size, Visit& visit) {
  if (begun.size() == size) return visit(begun);
  for (std::size_t i = 0; i < rest.size(); ++i) {
    if (std::ranges::any_of(begun, [&](Vertex v) { return graph.adjacent(v, rest[i]); })) continue;
    begun.push_back(rest[i]);
    extend(graph, begun, rest.subspan(i + 1), size, visit);
    begun.pop_back();
  }
}

}  // namespace

std::vector<Vertex> plain_listed_branches(const BitGraph& graph, const std::vector<Vertex>& listed,
                                          std::size_t reach, Weight light,
                                          const std::vector<Vertex>& set, Weight budget) {
  constexpr std::size_t kMostPairs = 32;
  std::vector<Weight> residual(graph.size());
  for (const Vertex v : set) residual[v] = graph.weight(v);
  const auto members_of = [&](Vertex leader, std::size_t most) {
    std::vector<Vertex> members = listed;
    std::erase_if(members, [&](Vertex v) { return v <= leader || graph.adjacent(leader, v); });
    members.resize(std::min(members.size(), most));
    return members;
  };
  auto open = [&](const std::vector<Vertex>& vertices) {
    Weight width = budget;
    for (const Vertex v : vertices) width = std::min(width, residual[v]);
    for (const Vertex v : vertices) residual[v] -= width;
    budget -= width;
  };
  for (std::size_t size = 5; size > 2; --size) {
    for (const Vertex leader : set) extend(graph, {leader}, members_of(leader, reach), size, open);
  }
  for (const Vertex leader : set) {
    for (const Vertex member : members_of(leader, kMostPairs)) open({leader, member});
    if (residual[leader] <= std::min(light, budget)) open({leader});
  }
  std::vector<Vertex> branches;
  for (const Vertex v : set) {
    if (residual[v] > budget) branches.push_back(v);
    if (residual[v] <= budget) open({v});
  }
  return branches;
}

std::vector<Vertex> plain_first_fit(const BitGraph& graph, const std::vector<Vertex>& set,
                                    Weight budget, Weight unit) {
  std::vector<std::vector<Vertex>> classes(budget / unit);
  std::vector<Vertex> branches;
  for (const Vertex v : set) {
    std::vector<std::vector<Vertex>*> joined;
    Weight rest = graph.weight(v);
    for (std::vector<Vertex>& members : classes) {
      if (rest <= 0 || std::ranges::any_of(members, [&](Vertex u) { return graph.adjacent(u, v); }))
        continue;
      joined.push_back(&members);
      rest -= unit;
    }
    if (rest > 0) {
      branches.push_back(v);
      continue;
    }
    for (std::vector<Vertex>* members : joined) members->push_back(v);
  }
  return branches;
}

}  // namespace mwclique::testing
