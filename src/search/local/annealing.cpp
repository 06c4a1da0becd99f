#include "search/local/annealing.h"

#include <cmath>

namespace mwclique {
namespace {

constexpr double kHottest = 0.2;   // of the mean weight in the set: about where the set melts
constexpr double kHopeless = -12;  // a loss of this many temperatures is not even diced for
constexpr std::uint64_t kSlowing = 3;

}  // namespace

Annealing::Annealing(const Graph& graph, std::span<const Vertex> start, std::uint64_t seed)
    : graph_(graph), random_(seed), inside_(graph.size()), gain_(graph.weights()) {
  for (const Vertex v : start) insert(v);
  hottest_ = kHottest * static_cast<double>(weight_) / static_cast<double>(start.size() + 1);
}

bool Annealing::run(std::int64_t work, Context& context) {
  for (const std::int64_t end = context.work() + work; sweep_ < sweeps_; ++sweep_, next_ = 0) {
    const double temperature =
        hottest_ * static_cast<double>(sweeps_ - 1 - sweep_) / static_cast<double>(sweeps_);
    for (; next_ < graph_.size(); ++next_) {
      if (next_ % 256 == 0 &&
          (!context.proceed(std::exchange(work_, 0) + 1) || context.work() > end))
        return false;
      work_ += 1;
      const auto gain = static_cast<double>(gain_[next_]);
      if (inside_[next_] || gain < kHopeless * temperature || graph_.weight(next_) <= 0) continue;
      if (gain >= 0 || random_.chance(std::exp(gain / temperature))) insert(next_);
    }
  }
  sweep_ = 0;
  sweeps_ *= kSlowing;
  return true;
}

void Annealing::insert(Vertex v) {
  weight_ += gain_[v];
  inside_[v] = true;
  work_ += graph_.degree(v);
  for (const Vertex u : graph_.neighbors(v)) {
    gain_[u] -= graph_.weight(v);
    if (!inside_[u]) continue;
    inside_[u] = false;
    for (const Vertex x : graph_.neighbors(u)) gain_[x] += graph_.weight(u);
  }
}

std::vector<Vertex> Annealing::set() const {
  std::vector<Vertex> set;
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (inside_[v]) set.push_back(v);
  }
  return set;
}

}  // namespace mwclique
