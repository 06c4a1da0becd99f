#include "search/coloring/relaxation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/random.h"
#include "search/coloring/packing_program.h"

namespace mwclique {
namespace {

// Costs are raised at random by up to this, which breaks the ties that stall a simplex, and adds
// less than 1 to a clique of fifty.
constexpr double kNoise = 0.02;
// A program that has come within this factor of the record gets that many times its allowance.
constexpr double kPromising = 1.15;
constexpr std::int64_t kPatience = 8;

constexpr double kLeastViolation = 0.01;
constexpr int kFractionBits = 16;  // of the integer row weights

class Relaxer {
 public:
  explicit Relaxer(const BitGraph& graph) : graph_(graph), program_(noisy_weights(graph)) {}

  Relaxation run(Weight record, std::int64_t allowance, const Stop& stop) {
    partition();
    const auto goes_on = [&] {
      const auto target = static_cast<double>(record);
      const bool promising = program_.objective() < kPromising * target;
      return work() < (promising ? kPatience * allowance : allowance) && !stop.requested() &&
             program_.objective() >= target + 1;
    };
    do {
      while (goes_on() && program_.pivot()) {
      }
    } while (goes_on() && add_violated_rows());

    const std::vector<double> values = program_.values();
    Relaxation result;
    for (const Vertex v : by_value(values, all_vertices(graph_.size()))) {
      if (std::ranges::all_of(result.clique, [&](Vertex u) { return graph_.adjacent(u, v); }))
        result.clique.push_back(v);
    }
    certify(std::max(record, graph_.weight_of(result.clique)), result);
    const auto doubt = [&](Vertex v) { return values[v] > 1 - kLeastViolation ? 0 : values[v]; };
    if (!result.survivors.empty()) result.undecided = std::ranges::max(result.survivors, {}, doubt);
    result.work = work();
    return result;
  }

 private:
  static std::vector<double> noisy_weights(const BitGraph& graph) {
    Random random(graph.size());
    std::vector<double> costs;
    for (const Weight weight : graph.weights())
      costs.push_back(static_cast<double>(weight) + kNoise * (1 + random.fraction()) / 2);
    return costs;
  }

  std::int64_t work() const { return work_ + program_.work(); }

  std::vector<Vertex> by_value(const std::vector<double>& values,
                               std::vector<Vertex> vertices) const {
    std::ranges::stable_sort(vertices, std::greater{},
                             [&](Vertex v) { return std::pair(values[v], graph_.weight(v)); });
    return vertices;
  }

  std::vector<Word> everything() const {
    std::vector<Word> set(graph_.words());
    set_first_bits(set.data(), graph_.size());
    return set;
  }

  void join(Vertex v, std::vector<Vertex>& set, std::vector<Word>& free) const {
    set.push_back(v);
    clear_bit(free.data(), v);
    for (std::size_t i = 0; i < free.size(); ++i) free[i] &= ~graph_.row(v)[i];
  }

  // Larger sets make stronger rows, so the vertices that exclude the fewest others go first. Their
  // counts are renewed only when they have become stale by half.
  void extend(std::vector<Vertex>& set, std::vector<Word> free) {
    for (std::vector<std::pair<int, Vertex>> ranked;; ranked.clear()) {
      for (const Vertex v : bits(free.data(), free.size())) {
        int excluded = 0;
        for (std::size_t i = 0; i < free.size(); ++i)
          excluded += std::popcount(free[i] & graph_.row(v)[i]);
        ranked.emplace_back(excluded, v);
      }
      if (ranked.empty()) return;
      work_ += std::ssize(ranked) * std::ssize(free);
      std::ranges::sort(ranked);
      int lost = 0;
      for (const auto& [excluded, v] : ranked) {
        if (!test_bit(free.data(), v)) continue;
        join(v, set, free);
        if (2 * (lost += excluded) > std::ssize(ranked) / 2) break;
      }
    }
  }

  void partition() {
    std::vector<Word> left = everything();
    while (std::ranges::any_of(left, [](Word word) { return word != 0; })) {
      extend(sets_.emplace_back(), left);
      for (const Vertex v : sets_.back()) clear_bit(left.data(), v);
      program_.add_disjoint_row(sets_.back());
    }
  }

  // Grows an independent set greedily from each vertex in the solution.
  bool add_violated_rows() {
    const std::vector<double> values = program_.values();
    std::vector<Vertex> support = all_vertices(graph_.size());
    std::erase_if(support, [&](Vertex v) { return values[v] == 0; });
    support = by_value(values, std::move(support));
    std::vector<bool> covered(graph_.size());
    const std::size_t before = sets_.size();
    for (const Vertex start : support) {
      if (covered[start]) continue;
      std::vector<Vertex> set;
      std::vector<Word> free = everything();
      join(start, set, free);
      double load = values[start];
      for (const Vertex v : support) {
        if (!test_bit(free.data(), v)) continue;
        join(v, set, free);
        load += values[v];
      }
      work_ += std::ssize(support);
      if (load < 1 + kLeastViolation) continue;
      for (const Vertex v : set) covered[v] = true;
      extend(set, std::move(free));
      program_.add_row(set);
      sets_.push_back(std::move(set));
    }
    return sets_.size() > before;
  }

  void certify(Weight record, Relaxation& result) const {
    using Fixed = __int128_t;
    const std::vector<double> duals = program_.duals();
    std::vector<Fixed> surplus(graph_.size());
    Fixed total = 0;
    for (std::size_t row = 0; row < duals.size(); ++row) {
      if (!(duals[row] > 0 && duals[row] < 0x1p64)) continue;
      const auto weight = static_cast<Fixed>(std::ldexp(duals[row], kFractionBits));
      total += weight;
      for (const Vertex v : sets_[row]) surplus[v] += weight;
    }
    for (Vertex v = 0; v < graph_.size(); ++v) {
      surplus[v] -= Fixed{graph_.weight(v)} << kFractionBits;
      if (surplus[v] < 0) total -= std::exchange(surplus[v], 0);
    }
    result.bound = static_cast<Weight>(std::min<Fixed>(total >> kFractionBits, kMaxWeight));
    for (Vertex v = 0; v < graph_.size(); ++v) {
      if ((total - surplus[v]) >> kFractionBits > record) result.survivors.push_back(v);
    }
  }

  const BitGraph& graph_;
  PackingProgram program_;
  std::vector<std::vector<Vertex>> sets_;  // by row
  std::int64_t work_ = 0;
};

}  // namespace

Relaxation relax(const BitGraph& graph, Weight record, std::int64_t allowance, const Stop& stop) {
  return Relaxer(graph).run(record, allowance, stop);
}

}  // namespace mwclique
