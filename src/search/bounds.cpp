#include "search/bounds.h"

#include <algorithm>
#include <functional>

namespace mwclique {
namespace {

// Each vertex with its own weight as `bound`.
template <class AnyGraph>
std::vector<Colored> with_weights(const AnyGraph& graph, std::span<const Vertex> vertices) {
  std::vector<Colored> entries;
  entries.reserve(vertices.size());
  for (const Vertex v : vertices) entries.push_back({graph.weight(v), v});
  return entries;
}

// An independent set that grows by first fit.
class ColorClass {
 public:
  explicit ColorClass(const BitGraph& graph) : graph_(graph), blocked_(graph.words()) {}

  bool try_add(Vertex v) {
    if (test_bit(blocked_.data(), v)) return false;
    for (std::size_t i = 0; i < blocked_.size(); ++i) blocked_[i] |= graph_.row(v)[i];
    return true;
  }

  void clear() { std::ranges::fill(blocked_, 0); }

 private:
  const BitGraph& graph_;
  std::vector<Word> blocked_;
};

}  // namespace

std::vector<Colored> sum_bound(const Graph& graph, std::span<const Vertex> vertices) {
  std::vector<Colored> sequence = with_weights(graph, vertices);
  for (std::size_t i = 1; i < sequence.size(); ++i) sequence[i].bound += sequence[i - 1].bound;
  return sequence;
}

std::vector<Colored> partition_bound(const BitGraph& graph, std::span<const Vertex> vertices) {
  std::vector<Colored> left = with_weights(graph, vertices);
  std::ranges::stable_sort(left, std::greater{}, &Colored::bound);
  std::vector<Colored> sequence;
  ColorClass members(graph);
  for (Weight total = 0; !left.empty(); members.clear()) {
    total += left.front().bound;
    std::erase_if(left, [&](const Colored& entry) {
      const bool joins = members.try_add(entry.vertex);
      if (joins) sequence.push_back({total, entry.vertex});
      return joins;
    });
  }
  return sequence;
}

std::vector<Colored> path_bound(const BitGraph& graph, std::span<const Vertex> vertices) {
  std::vector<Colored> sequence = with_weights(graph, vertices);
  for (auto next = sequence.begin(); next != sequence.end(); ++next) {
    const auto shortest = std::ranges::min_element(next, sequence.end(), {}, &Colored::bound);
    std::rotate(next, shortest, shortest + 1);
    for (auto later = next + 1; later != sequence.end(); ++later) {
      if (graph.adjacent(next->vertex, later->vertex)) {
        later->bound = std::max(later->bound, next->bound + graph.weight(later->vertex));
      }
    }
  }
  return sequence;
}

std::vector<Colored> cover_bound(const BitGraph& graph, std::span<const Vertex> vertices,
                                 Weight limit) {
  const auto by_residual = [](const Colored& a, const Colored& b) {
    return a.bound != b.bound ? a.bound < b.bound : a.vertex > b.vertex;
  };
  std::vector<Colored> left = with_weights(graph, vertices);  // `bound` holds the residual
  std::ranges::sort(left, by_residual);
  std::vector<Colored> sequence;
  std::vector<Colored> inside;
  std::vector<Colored> outside;
  ColorClass members(graph);
  for (Weight total = 0; !left.empty() && total + left.front().bound <= limit; members.clear()) {
    const Weight least = left.front().bound;
    total += least;
    inside.clear();
    outside.clear();
    for (const auto& [residual, v] : left) {
      if (!members.try_add(v)) {
        outside.push_back({residual, v});
      } else if (residual > least) {
        inside.push_back({residual - least, v});
      } else {
        sequence.push_back({total, v});
      }
    }
    left.resize(inside.size() + outside.size());
    std::ranges::merge(inside, outside, left.begin(), by_residual);
  }
  return sequence;
}

}  // namespace mwclique
