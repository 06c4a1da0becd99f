#include "search/elimination/planner.h"

#include <algorithm>

namespace mwclique {
namespace {

constexpr double kPlanningShare = 0.2;  // of the work that the best order would take
constexpr double kBytesPerEntry = 24;   // of the largest table, with those that live beside it
constexpr double kLeastEntries = 2;
constexpr std::int64_t kMostAttempts = 2000;
constexpr std::int64_t kPatience = 100;     // attempts past three times those of the last real gain
constexpr std::int64_t kBlindAttempts = 2;  // without any order, or with a large cutset
constexpr std::size_t kLargeCutset = 24;

}  // namespace

Planner::Planner(const Graph& graph, double memory, std::size_t most_cutset)
    : graph_(graph),
      memory_(memory),
      limits_{std::max(kLeastEntries, memory / kBytesPerEntry), most_cutset} {}

bool Planner::is_ripe() const {
  if (!best_ || best_->cutset.size() > kLargeCutset) return attempts_ >= kBlindAttempts;
  const double work = schedule_ ? schedule_->work : best_->cost() / 2;
  const std::int64_t patience = schedule_ ? kPatience + 2 * improved_at_ : kMostAttempts;
  return attempts_ >= patience ||
         static_cast<double>(spent_ + attempt_work()) >= kPlanningShare * work;
}

bool Planner::improve(std::int64_t limit, Context& context) {
  for (const std::int64_t start = spent_; !is_ripe() && spent_ - start < limit;) {
    const std::int64_t before = context.work();
    std::optional<Ordering> found = find_ordering(graph_, attempts_, limits_, context);
    if (context.stopped()) return false;
    std::optional<Schedule> schedule;
    if (found && found->cutset.empty()) {
      schedule = schedule_buckets(graph_, found->order, memory_);
      context.charge(std::int64_t{200} * graph_.size());
      if (!schedule) {  // the estimate was too low, or the tables are too many
        limits_.table_entries = std::min(limits_.table_entries, found->entries) / 2;
        if (limits_.table_entries >= kLeastEntries) continue;
        limits_.table_entries = kLeastEntries;
        found.reset();
      }
    }
    ++attempts_;
    spent_ += context.work() - before;
    if (!found || (schedule_ && (!schedule || schedule->work >= schedule_->work))) continue;
    limits_.cost = found->cost();
    if (!best_ || found->cost() < 0.8 * best_->cost()) improved_at_ = attempts_;
    best_ = std::move(found);
    schedule_ = std::move(schedule);
  }
  return true;
}

}  // namespace mwclique
