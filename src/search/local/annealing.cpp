#include "search/local/annealing.h"

#include <cmath>

namespace mwclique {
namespace {

constexpr double kHottest = 0.2;   // of the mean weight in the set: about where the set melts
constexpr double kHopeless = -12;  // a loss of this many temperatures is not even diced for

}  // namespace

Annealing::Annealing(const Graph& graph, std::uint64_t seed, const Stop& stop)
    : graph_(graph), random_(seed), inside_(graph.size()), gain_(graph.weights()) {
  bool hurried = false;  // then no vertex is pushed out again
  for (Vertex v = 0; v < graph.size(); ++v) {
    hurried = hurried || stop.sampled(v);
    if (hurried ? gain_[v] == graph.weight(v) : gain_[v] > 0) insert(v);
  }
  keep_if_best();
}

void Annealing::run(std::uint64_t sweeps, const Stop& stop) {
  const double hottest =
      kHottest * static_cast<double>(best_weight_) / static_cast<double>(best_.size());
  for (std::uint64_t left = sweeps; left-- > 0;) {
    const double temperature = hottest * static_cast<double>(left) / static_cast<double>(sweeps);
    for (Vertex v = 0; v < graph_.size(); ++v) {
      if (stop.sampled(v)) return keep_if_best();
      const auto gain = static_cast<double>(gain_[v]);
      if (inside_[v] || gain < kHopeless * temperature) continue;
      if (gain >= 0 || random_.chance(std::exp(gain / temperature))) insert(v);
    }
  }
  keep_if_best();
}

void Annealing::insert(Vertex v) {
  weight_ += gain_[v];
  inside_[v] = true;
  for (const Vertex u : graph_.neighbors(v)) {
    gain_[u] -= graph_.weight(v);
    if (!inside_[u]) continue;
    inside_[u] = false;
    for (const Vertex x : graph_.neighbors(u)) gain_[x] += graph_.weight(u);
  }
}

void Annealing::keep_if_best() {
  if (weight_ <= best_weight_) return;
  best_weight_ = weight_;
  best_.clear();
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (inside_[v]) best_.push_back(v);
  }
}

}  // namespace mwclique
