// Looks for a good elimination order of one graph, for as long as that is likely to pay.
#pragma once

#include "search/elimination/buckets.h"
#include "search/elimination/ordering.h"

namespace mwclique {

class Planner {
 public:
  // Orders that would leave out more than `most_cutset` vertices are given up.
  Planner(const Graph& graph, double memory, std::size_t most_cutset);

  // Tries orders until that has cost a fair share of the best one, or `limit` in this call. False
  // if stopped; a later call goes on.
  bool improve(std::int64_t limit, Context& context);
  bool is_ripe() const;

  const std::optional<Ordering>& best() const { return best_; }

  // Only if the best order has no cutset, and fits the memory.
  const std::optional<Schedule>& schedule() const { return schedule_; }

  std::int64_t spent() const { return spent_; }
  std::int64_t attempt_work() const { return attempts_ == 0 ? 0 : spent_ / attempts_; }

 private:
  const Graph& graph_;
  double memory_;
  OrderLimits limits_;
  std::optional<Ordering> best_;
  std::optional<Schedule> schedule_;
  std::int64_t attempts_ = 0;
  std::int64_t improved_at_ = 0;
  std::int64_t spent_ = 0;
};

}  // namespace mwclique
