#include "graph/units.h"

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include "base/error.h"

namespace mwclique {
namespace {

std::optional<std::vector<Weight>> scale(std::span<const Decimal> weights, int places) {
  std::vector<Weight> scaled;
  scaled.reserve(weights.size());
  Wide total = 0;
  for (const Decimal& weight : weights) {
    const std::optional<Wide> value = weight.scaled_up(places);
    if (!value) return std::nullopt;
    total += *value < 0 ? -*value : *value;
    if (total > kMaxWeight) return std::nullopt;
    scaled.push_back(static_cast<Weight>(*value));
  }
  return scaled;
}

}  // namespace

std::vector<Weight> Units::adopt(std::span<const Decimal> weights) {
  constexpr int kWeightDigits = 19;
  int needed = 0;
  int possible = std::numeric_limits<int>::max();
  for (const Decimal& weight : weights) {
    if (weight.digits == 0) continue;
    needed = std::max(needed, -weight.exponent);
    possible = std::min(possible, kWeightDigits - weight.exponent);
  }
  for (int places = std::min(needed, possible); places >= 0; --places) {
    std::optional<std::vector<Weight>> scaled = scale(weights, places);
    if (!scaled) continue;
    places_ = places;
    excess_.assign(places < needed ? weights.size() : 0, 0);
    for (std::size_t v = 0; v < excess_.size(); ++v) {
      excess_[v] = static_cast<Weight>((*scaled)[v] * kFine - at_least(weights[v]));
    }
    return std::move(*scaled);
  }
  throw InputError(
      fmt::format("the weights would overflow: they add up to more than {}", kMaxWeight));
}

Units::Amount Units::excess(std::span<const Vertex> vertices) const {
  Amount sum = 0;
  if (rounded()) {
    for (const Vertex v : vertices) sum += excess_[v];
  }
  return sum;
}

Units::Amount Units::total_excess() const {
  return std::accumulate(excess_.begin(), excess_.end(), Amount{0});
}

Units::Amount Units::at_least(const Decimal& number) const {
  constexpr Amount kBeyond = (Amount{kMaxWeight} + 1) * kFine;
  const Amount extreme = number.digits < 0 ? -kBeyond : kBeyond;
  return std::clamp(number.scaled_up(places_ + kFinePlaces).value_or(extreme), -kBeyond, kBeyond);
}

Weight Units::floor(Amount amount) {
  const Amount quotient = amount / kFine - (amount % kFine < 0 ? 1 : 0);
  return static_cast<Weight>(std::clamp<Amount>(quotient, -kMaxWeight, kMaxWeight));
}

}  // namespace mwclique
