#include "search/portfolio/ladder.h"

#include <algorithm>
#include <cmath>

namespace mwclique {
namespace {

constexpr double kGrowth = 2.2;     // in nodes, from rung to rung
constexpr double kFirstStep = 0.1;  // in the logarithm of the floor
constexpr double kLeastStep = 0.01;
constexpr double kFewNodes = 1e4;  // tell nothing about the growth

}  // namespace

std::optional<Weight> Ladder::next_rung(Weight record, Weight bound) const {
  const double step = step_ > 0 ? step_ : kFirstStep;
  const double floor = static_cast<double>(bound) * std::exp(-step);
  if (floor <= static_cast<double>(record) * std::exp(step / 2) || floor < 1) return std::nullopt;
  const Weight rung = std::min(static_cast<Weight>(floor), bound - 1);
  return rung > record ? std::optional(rung) : std::nullopt;
}

void Ladder::climbed(Weight floor, double nodes) {
  const double height = std::log(static_cast<double>(floor));
  if (last_nodes_ > 0 && nodes > kFewNodes) {
    const double growth = std::max(nodes / last_nodes_, 1.1);
    step_ = std::clamp((last_height_ - height) * std::log(kGrowth) / std::log(growth), kLeastStep,
                       1.5 * kFirstStep);
  }
  last_height_ = height;
  last_nodes_ = nodes;
}

}  // namespace mwclique
