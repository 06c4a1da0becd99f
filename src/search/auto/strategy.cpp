#include "search/auto/strategy.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace mwclique {
namespace {

// Rounding may add this many mean vertex weights to a record-weight clique before 16 bits pay.
constexpr double kBearableRounding = 0.25;

// Weights count as near-tied if 16 bits merge one in this many of their distinct values.
constexpr std::size_t kMergedValues = 3;

constexpr double kFading = 0.6;  // of a rival's lead, at each trial
constexpr double kDecisiveLead = 0.3;
constexpr double kTrialsAtOnce = 4;  // a trial uses at least this part of what could be afforded

}  // namespace

Leaf suitable_leaf(const BitGraph& graph, Weight record) {
  std::vector<Weight> values = graph.weights();
  const Weight heaviest = std::ranges::max(values);
  if (heaviest <= UINT8_MAX) return Leaf::kLanes8;
  const Weight unit = (heaviest - 1) / UINT8_MAX + 1;
  double total = 0;
  double added = 0;
  for (const Weight weight : values) {
    total += static_cast<double>(weight);
    added += static_cast<double>((unit - weight % unit) % unit);
  }
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  std::size_t merged = 0;
  for (std::size_t i = 1; i < values.size(); ++i)
    merged += values[i] - values[i - 1] < heaviest >> 20 ? 1 : 0;
  if (merged * kMergedValues >= values.size()) return Leaf::kSerial;
  const double clique_size = static_cast<double>(record) * graph.size() / total;
  return added / total * clique_size > kBearableRounding ? Leaf::kLanes16 : Leaf::kLanes8;
}

Trials::Trials(const Settings& settings, Strategy first)
    : settings_(settings), current_(first), allowance_(settings.tuning.trial_share, 1) {
  list_rivals();
}

void Trials::list_rivals() {
  rivals_.clear();
  turn_ = 0;
  for (const auto& order : kOrders) {
    if (!settings_.order && order.value != current_.order)
      rivals_.push_back({{order.value, current_.leaf}});
  }
  if (!settings_.tuning.leaf && current_.leaf != Leaf::kSerial) {
    rivals_.push_back(
        {{current_.order, current_.leaf == Leaf::kLanes8 ? Leaf::kLanes16 : Leaf::kLanes8}});
  }
}

std::optional<Strategy> Trials::rival_for(std::int64_t work, std::int64_t total_work) {
  const double left = allowance_.left(total_work);
  const auto cost = static_cast<double>(work);
  if (rivals_.empty() || work < settings_.tuning.leaf_work / 4 || cost > left) return std::nullopt;
  // Most of the allowance is saved for large subtrees, which say more about the whole.
  if (cost * kTrialsAtOnce < left ||
      left * kTrialsAtOnce * kTrialsAtOnce <
          settings_.tuning.trial_share * static_cast<double>(total_work)) {
    if (left * 2 < settings_.tuning.trial_share * static_cast<double>(total_work))
      return std::nullopt;
  }
  return rivals_[turn_].strategy;
}

void Trials::judge(std::int64_t work, std::int64_t rival_work) {
  Rival& rival = rivals_[turn_];
  const double gain = std::log(static_cast<double>(work) /
                               static_cast<double>(std::max<std::int64_t>(rival_work, 1)));
  if (getenv("V"))
    fprintf(stderr, "trial %d/%d vs %d/%d work %ld gain %.2f\n", (int)rival.strategy.order,
            (int)rival.strategy.leaf, (int)current_.order, (int)current_.leaf, work, gain);
  const bool was_ahead = rival.lead > 0;
  rival.lead = kFading * rival.lead + gain;
  const bool promising = gain > kDecisiveLead / 3;
  allowance_.spend(rival_work, promising);
  if (was_ahead && promising && rival.lead > kDecisiveLead) {
    current_ = rival.strategy;
    list_rivals();
  } else if (!promising) {
    turn_ = (turn_ + 1) % rivals_.size();
  }
}

}  // namespace mwclique
