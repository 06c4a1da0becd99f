#include "graph/tiers.h"

#include <algorithm>
#include <utility>

namespace mwclique {
namespace {

// Each tier at least doubles the total.
constexpr std::size_t kMostTiers = 63;

BigInteger nearest_multiple(const BigInteger& weight, const BigInteger& unit) {
  return floor_quotient(weight + unit / 2, unit);
}

template <class Integer>
bool exceeds_its_rests(const Integer& unit, const std::vector<Integer>& sizes) {
  Integer rests = 0;
  return std::ranges::all_of(sizes, [&](const Integer& size) {
    const Integer rest = size % unit;
    return (rests += std::min<Integer>(rest, unit - rest)) < unit;
  });
}

// The largest unit among the powers of two and of ten, and the common divisors of the heaviest
// weights. That of all weights leaves no rest, so there always is one. Zero if all weights are.
template <class Integer>
Integer largest_unit(const std::vector<Integer>& weights) {
  std::vector<Integer> sizes;
  for (const Integer& weight : weights) {
    if (weight != 0) sizes.push_back(weight < 0 ? -weight : weight);
  }
  std::ranges::sort(sizes, std::greater{});
  Integer best = 0;
  for (Integer size : sizes) {
    if (best != 0 && size % best == 0) continue;
    while (size != 0) best = std::exchange(size, best % size);  // Euclid
    if (exceeds_its_rests(best, sizes)) break;
  }
  for (const int base : {2, 10}) {
    if (sizes.empty()) break;
    Integer unit = 1;
    while (unit * base <= sizes[0]) unit *= base;
    while (unit > best && !exceeds_its_rests(unit, sizes)) unit /= base;
    best = std::max(best, unit);
  }
  return best;
}

}  // namespace

bool Tiers::may_compress(const std::vector<Wide>& weights) {
  const Wide unit = largest_unit(weights);
  Wide count = 0;
  return std::ranges::all_of(weights, [&](Wide weight) {
    return (count += (weight < 0 ? -weight : weight) / unit) <= kMaxWeight;
  });
}

std::optional<std::vector<Weight>> Tiers::compress(std::vector<BigInteger> weights) {
  std::vector<std::vector<Weight>> multiples;
  BigInteger least_total = 1;
  for (BigInteger unit; (unit = largest_unit(weights)) != 0;) {
    Tier& tier = tiers_.emplace_back(Tier{unit, 0, 0});
    multiples.emplace_back().reserve(weights.size());
    BigInteger count = 0;
    for (BigInteger& weight : weights) {
      const BigInteger multiple = nearest_multiple(weight, unit);
      weight -= multiple * unit;
      (weight < 0 ? tier.least_rest : tier.most_rest) += weight;
      count += abs(multiple);
      multiples.back().push_back(clamp_to_weight(multiple));
    }
    if ((least_total *= count) > kMaxWeight || tiers_.size() > kMostTiers) return std::nullopt;
  }
  std::vector<Weight> small(weights.size());
  Wide total = 0;
  Wide least = 0;
  for (std::size_t level = tiers_.size(); level-- > 0;) {
    const Wide unit = total + 1;
    tiers_[level].small_unit = unit;
    tiers_[level].least_small_rest = least;
    total = least = 0;
    for (std::size_t v = 0; v < small.size(); ++v) {
      const Wide weight = multiples[level][v] * unit + small[v];
      least += std::min<Wide>(weight, 0);
      if ((total += weight < 0 ? -weight : weight) > kMaxWeight) return std::nullopt;
      small[v] = static_cast<Weight>(weight);
    }
  }
  return small;
}

BigInteger Tiers::expand(const BigInteger& weight, std::size_t level) const {
  if (level == tiers_.size()) return 0;
  const Tier& tier = tiers_[level];
  const BigInteger multiple = floor_quotient(weight - tier.least_small_rest, tier.small_unit);
  const BigInteger rest = expand(weight - multiple * tier.small_unit, level + 1);
  return multiple * tier.unit + std::clamp(rest, tier.least_rest, tier.most_rest);
}

}  // namespace mwclique
