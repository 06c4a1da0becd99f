#include "parallel/team.h"

#include <algorithm>
#include <system_error>

namespace mwclique {
namespace {

// Polls before helpers start: a thread costs about one, and reading the topology about a hundred.
constexpr std::int64_t kPollsBeforeThreads = 16;
constexpr std::int64_t kPollsBeforeTopology = 256;

// Only a search this long gains more from pinning than it loses by reading the topology.
constexpr std::int64_t kPollsBeforePinning = 4096;

// How long a leader without work sleeps between two ticks.
constexpr std::chrono::microseconds kIdleTick{200};
constexpr std::int64_t kIdleWork = 80'000;

}  // namespace

Team::Member::Member(Team& team)
    : team_(team),
      leads_(team.members_.empty()),
      thread_{team.incumbent_, *this, team.job_.settings.tuning.poll_work} {
  thread_.floor = team.options_.floor;
}

void Team::Member::work(std::unique_lock<std::mutex>& lock) {
  const Subproblem piece = std::move(team_.pool_.back());
  team_.pool_.pop_back();
  busy_ = true;
  bound_ = piece.bound;
  lock.unlock();
  if (!leads_ && engine_ == nullptr) engine_ = team_.make_engine_();
  (leads_ ? team_.engine_ : *engine_).run(piece, thread_);
  lock.lock();
  busy_ = survey_due_ = false;
  bound_ = 0;
  counters_ = thread_.counters;
  ++team_.hunger_;
  team_.changed_.notify_all();
}

bool Team::Member::poll(Context& outermost) {
  if (!claim_ && team_.pinning_) claim_.emplace(*team_.machine_);
  if (leads_) {
    team_.leader_context_ = &outermost;
    team_.lead_between_steps();
    team_.leader_context_ = nullptr;
  }
  if (!report_due_ && !team_.halted_ && team_.hunger_ <= 0) return true;

  const std::scoped_lock lock(team_.mutex_);
  if (report_due_.exchange(false)) {
    bound_ = outermost.bound();
    counters_ = thread_.counters;
  }
  if (std::exchange(survey_due_, false)) {
    outermost.list(team_.surveyed_);
    team_.changed_.notify_all();
  }
  if (team_.halted_) {
    outermost.list(team_.pool_);
    return false;
  }
  team_.give(outermost);
  return true;
}

// The mutex is held.
void Team::give(Context& outermost) {
  const std::size_t before = pool_.size();
  if (hunger_ > 0) outermost.give(pool_);
  hunger_ -= static_cast<int>(pool_.size() - before);
  if (pool_.size() > before) changed_.notify_all();
}

void Team::feed_helpers() {
  if (hunger_ <= 0 || leader_context_ == nullptr) return;
  const std::scoped_lock lock(mutex_);
  give(*leader_context_);
}

bool Team::Member::improved() {
  if (team_.incumbent_.record() > team_.options_.enough) team_.stop(StopReason::kFirst);
  return !team_.halted_;
}

Team::Team(const Job& job, Engine& engine, MakeEngine make_engine, Incumbent& incumbent,
           std::vector<Subproblem> open, TeamOptions options)
    : job_(job),
      engine_(engine),
      make_engine_(std::move(make_engine)),
      incumbent_(incumbent),
      options_(options),
      hunger_(1 - static_cast<int>(open.size())),
      pool_(std::move(open)) {
  members_.emplace_back(*this);
}

void Team::run(const std::function<bool()>& tick) {
  tick_ = &tick;
  const auto dismiss = [this] {
    halt();
    for (std::thread& helper : helpers_) helper.join();
    members_.front().claim_.reset();
  };
  try {
    lead();
  } catch (...) {  // perhaps the unwinding of a canceled thread, which must go on
    dismiss();
    throw;
  }
  dismiss();
  if (failure_) std::rethrow_exception(failure_);
}

void Team::lead() {
  while (!halted_) {
    {
      std::unique_lock lock(mutex_);
      if (!pool_.empty()) {
        members_.front().work(lock);
      } else if (options_.fed || std::ranges::any_of(members_, &Member::busy_)) {
        changed_.wait_for(lock, kIdleTick);
        idle_work_ += kIdleWork;
      }
    }
    if (!halted_) lead_between_steps();
  }
}

void Team::lead_between_steps() {
  ++polls_;
  const std::int64_t wait = options_.at_once        ? 1
                            : options_.threads == 0 ? kPollsBeforeTopology
                                                    : kPollsBeforeThreads;
  if (polls_ == wait && options_.threads != 1) start_helpers();
  if (polls_ == kPollsBeforePinning && options_.pin && !helpers_.empty()) {
    if (!machine_) machine_.emplace();
    pinning_ = true;
  }
  if (!halted_ && !(*tick_)()) halt();
}

void Team::start_helpers() {
  if (options_.threads == 0) machine_.emplace();
  const unsigned threads =
      options_.threads != 0 ? options_.threads : machine_->physical_cores() / options_.sharers;
  const std::scoped_lock lock(mutex_);
  while (members_.size() < threads) {
    Member& member = members_.emplace_back(*this);
    try {
      helpers_.emplace_back([this, &member] { help(member); });
    } catch (const std::system_error&) {  // the system allows no more: go on with those there are
      members_.pop_back();
      break;
    }
    ++hunger_;
  }
}

void Team::help(Member& member) {
  std::unique_lock lock(mutex_);
  try {
    while (true) {
      changed_.wait(lock, [this] { return halted_ || !pool_.empty(); });
      if (halted_) break;
      member.work(lock);
    }
  } catch (...) {
    if (!lock.owns_lock()) lock.lock();
    failure_ = std::current_exception();
    member.survey_due_ = false;
    halted_ = true;
    changed_.notify_all();
  }
  member.claim_.reset();
}

void Team::stop(StopReason reason) {
  StopReason none = StopReason::kNone;
  stop_reason_.compare_exchange_strong(none, reason);
  halt();
}

void Team::halt() {
  const std::scoped_lock lock(mutex_);
  halted_ = true;
  changed_.notify_all();
}

bool Team::idle() {
  const std::scoped_lock lock(mutex_);
  return pool_.empty() && std::ranges::none_of(members_, &Member::busy_);
}

Weight Team::bound() {
  const std::scoped_lock lock(mutex_);
  if (leader_context_ != nullptr) members_.front().bound_ = leader_context_->bound();
  Weight bound = 0;
  for (const Subproblem& piece : pool_) bound = std::max(bound, piece.bound);
  for (Member& member : members_) {
    bound = std::max(bound, member.bound_);
    member.report_due_ = true;
  }
  return bound;
}

Counters Team::counters() {
  const std::scoped_lock lock(mutex_);
  members_.front().counters_ = members_.front().thread_.counters;
  Counters total;
  for (const Member& member : members_) total += member.counters_;
  return total;
}

// The pool is copied at once. A helper lists its own work before it next gives any away, so nothing
// is missed on its way from one thread to another, and nothing is listed twice.
std::vector<Subproblem> Team::survey() {
  std::unique_lock lock(mutex_);
  surveyed_ = pool_;
  if (leader_context_ != nullptr) leader_context_->list(surveyed_);
  for (Member& member : members_) {
    member.survey_due_ = member.busy_ && !member.leads_;
    member.report_due_ = true;
  }
  changed_.wait(
      lock, [this] { return failure_ || std::ranges::none_of(members_, &Member::survey_due_); });
  if (failure_) std::rethrow_exception(failure_);
  return std::move(surveyed_);
}

std::vector<Subproblem> Team::withdraw() {
  const std::scoped_lock lock(mutex_);
  const auto half = pool_.begin() + (std::ssize(pool_) + 1) / 2;
  std::vector<Subproblem> pieces(std::make_move_iterator(pool_.begin()),
                                 std::make_move_iterator(half));
  pool_.erase(pool_.begin(), half);
  hunger_ += static_cast<int>(pieces.size());
  if (pieces.empty() && leader_context_ != nullptr) leader_context_->give(pieces);
  if (wanted_outside_ != pieces.empty()) hunger_ += pieces.empty() ? 1 : -1;
  wanted_outside_ = pieces.empty();
  return pieces;
}

void Team::deposit(std::vector<Subproblem> pieces) {
  const std::scoped_lock lock(mutex_);
  hunger_ -= static_cast<int>(pieces.size());
  std::ranges::move(pieces, std::back_inserter(pool_));
  changed_.notify_all();
}

}  // namespace mwclique
