// Half the sum of some rows, rounded down (Caprara and Fischetti, 1996); the odd sets of a matching
// are of this kind. It is violated if the limits have an odd sum, and the rows' slacks and the
// values of the vertices with an odd sum are less than 1 together. Gaussian elimination modulo 2
// clears the largest values first (Koster, Zymolka and Kutschka, 2009).
#include <algorithm>

#include "search/relaxation/cuts.h"

namespace mwclique {
namespace {

// Both lists ascend.
struct Combination {
  std::vector<Vertex> odd;  // places among the fractional vertices
  std::vector<Vertex> rows;
  bool odd_limit = false;
  double slack = 0;
};

std::vector<Vertex> either_but_not_both(const std::vector<Vertex>& a,
                                        const std::vector<Vertex>& b) {
  std::vector<Vertex> result;
  result.reserve(a.size() + b.size());
  std::ranges::set_symmetric_difference(a, b, std::back_inserter(result));
  return result;
}

class HalfCuts {
 public:
  HalfCuts(Separation& separation, std::span<const Row> rows)
      : separation_(separation),
        rows_(rows),
        slack_(rows.size()),
        holders_(separation.fractional.size()) {
    std::vector<Vertex> place(separation.graph.size(), kNoVertex);
    for (Vertex i = 0; i < separation.fractional.size(); ++i) place[separation.fractional[i]] = i;
    for (Vertex i = 0; i < rows.size(); ++i) {
      separation.work += rows[i].vertices.size();
      slack_[i] = std::max(0.0, rows[i].limit - rows[i].activity(separation.values));
      if (slack_[i] > kMostSlack) continue;
      Combination own{{}, {}, rows[i].limit % 2 != 0, slack_[i]};
      for (std::size_t j = 0; j < rows[i].vertices.size(); ++j) {
        const Vertex v = rows[i].vertices[j];
        if (rows[i].coefficient(j) % 2 == 0) continue;
        if (place[v] != kNoVertex) own.odd.push_back(place[v]);
        own.odd_limit ^= separation.values[v] >= 1 - kIntegral;
      }
      if (own.odd.empty()) continue;
      own.rows = {i};
      std::ranges::sort(own.odd);
      for (const Vertex column : own.odd) holders_[column].push_back(all_.size());
      all_.push_back(std::move(own));
    }
  }

  void run() {
    const std::size_t limit = separation_.work + kWorkPerRow * all_.size();
    for (Vertex column = 0; column < holders_.size() && separation_.work < limit; ++column) {
      std::vector<Vertex> holders = std::move(holders_[column]);
      std::ranges::sort(holders);
      holders.erase(std::unique(holders.begin(), holders.end()), holders.end());
      std::erase_if(holders,
                    [&](Vertex i) { return !std::ranges::binary_search(all_[i].odd, column); });
      if (holders.empty()) continue;
      const Vertex pivot = std::ranges::min(holders, {}, [&](Vertex i) {
        return all_[i].slack + 1e-3 * static_cast<double>(all_[i].odd.size() + all_[i].rows.size());
      });
      const Combination used = std::exchange(all_[pivot], {});
      for (const Vertex i : holders) {
        if (i != pivot) add(i, used, column);
      }
    }
  }

 private:
  static constexpr double kMostSlack = 0.7;
  static constexpr std::size_t kMostRows = 200;
  static constexpr std::size_t kWorkPerRow = 5000;

  void add(Vertex index, const Combination& other, Vertex column) {
    Combination& sum = all_[index];
    sum.odd = either_but_not_both(sum.odd, other.odd);
    sum.rows = either_but_not_both(sum.rows, other.rows);
    sum.odd_limit ^= other.odd_limit;
    sum.slack = 0;
    for (const Vertex row : sum.rows) sum.slack += slack_[row];
    separation_.work += 40 + 3 * (sum.odd.size() + sum.rows.size());
    if (sum.slack > kMostSlack || sum.rows.size() > kMostRows) return void(sum = {});
    for (const Vertex later : other.odd) {
      if (later > column) holders_[later].push_back(index);
    }
    double loss = sum.slack;
    for (const Vertex place : sum.odd) loss += separation_.values[separation_.fractional[place]];
    if (!sum.odd_limit || loss >= 1 - 2 * kViolated) return;
    std::vector<std::pair<std::int64_t, const Row*>> terms;
    terms.reserve(sum.rows.size());
    for (const Vertex row : sum.rows) terms.emplace_back(1, &rows_[row]);
    separation_.offer_rounded(terms, 2);
  }

  Separation& separation_;
  std::span<const Row> rows_;
  std::vector<double> slack_;
  std::vector<Combination> all_;
  std::vector<std::vector<Vertex>> holders_;  // by column: the combinations that may have it
};

}  // namespace

void separate_halves(Separation& separation, std::span<const Row> rows) {
  HalfCuts(separation, rows).run();
}

}  // namespace mwclique
