#include "parallel/coordinator.h"

#include <algorithm>

#include "parallel/wire.h"
#include "search/portfolio/engines.h"
#include "search/portfolio/errand.h"

namespace mwclique {
namespace {

constexpr std::chrono::milliseconds kReportInterval{100};

// While several parts are open they take turns, so that a stopped run has been at all of them.
constexpr std::int64_t kFirstBudget = 1 << 22;
constexpr std::int64_t kBudgetForEachVertex = 1 << 10;
constexpr std::int64_t kBudgetGrowth = 4;

// A run that has used this share of its time limit begins to spend some work on its bound.
constexpr double kBoundFromShare = 0.3;

}  // namespace

struct Coordinator::Search {
  Search(const Assignment& assignment, const Agenda& agenda, Part& own)
      : part(own),
        job(agenda.graph_of(part, assignment.input), agenda.reduced, assignment.settings,
            run_errand) {
    incumbent.offer({part.best, agenda.weight_of(part, assignment.input)});
    portfolio.emplace(job, part, incumbent, assignment.engines);
    if (agenda.parts.size() == 1 && assignment.settings.tuning.head_start)
      portfolio->give_head_start();
  }

  Part& part;
  Job job;
  Incumbent incumbent;
  std::optional<Portfolio> portfolio;
  std::int64_t lead_work = 0;  // that the portfolio has been told of
};

Coordinator::Coordinator(const Assignment& assignment, Agenda& agenda)
    : assignment_(assignment),
      agenda_(agenda),
      floor_(std::max(assignment.cutoff,
                      agenda.spare ? assignment.input.weight_of(*agenda.spare) : -1)),
      searches_(agenda.parts.size()),
      open_parts_(agenda.parts.size()),
      weight_(agenda.weight(assignment.input)),
      bound_(agenda.bound(assignment.input)),
      next_report_(start_ + kReportInterval),
      next_save_(after(start_, assignment.checkpoint_seconds)) {
  usage_.threads = std::max(1U, assignment.team.threads);
}

StopReason Coordinator::run() {
  if (agenda_.provisional) reason_ = assignment_.settings.stop.reason();
  const Weight spare = agenda_.spare ? assignment_.input.weight_of(*agenda_.spare) : 0;
  if (assignment_.first && reason_ == StopReason::kNone &&
      std::max(weight_, spare) > std::max<Weight>(assignment_.cutoff, 0))
    reason_ = StopReason::kFirst;
  std::vector<std::size_t> open(agenda_.parts.size());
  for (std::size_t i = 0; i < open.size(); ++i) open[i] = open.size() - 1 - i;
  const auto goes_on = [&] { return reason_ == StopReason::kNone && bound_ > floor_; };
  for (std::int64_t rounds = 1; !open.empty() && goes_on();
       rounds = std::min(rounds * kBudgetGrowth, std::int64_t{1} << 24)) {
    std::erase_if(open, [&](std::size_t index) {
      if (!goes_on()) return false;
      const std::int64_t budget =
          kFirstBudget +
          kBudgetForEachVertex * std::min<Vertex>(agenda_.parts[index].graph.size(), 1 << 24);
      work_on(index, open_parts_ == 1 || assignment_.settings.is_published() ? kUnlimited
                                                                             : rounds * budget);
      return searches_[index] == nullptr;
    });
  }
  for (std::size_t index = 0; index < searches_.size(); ++index) close(index);
  announce({});
  report_solution();
  if (assignment_.checkpoint != nullptr && !agenda_.provisional) save();
  return reason_;
}

// Only the last open part can use the floor: by then the others' optima are known.
void Coordinator::work_on(std::size_t index, std::int64_t budget) {
  Part& part = agenda_.parts[index];
  weight_ -= agenda_.weight_of(part, assignment_.input);
  bound_ -= agenda_.bound_of(part, assignment_.input);
  if (!searches_[index]) searches_[index] = std::make_shared<Search>(assignment_, agenda_, part);
  search_ = searches_[index].get();
  budget_ = budget;
  if (open_parts_ == 1) search_->incumbent.raise(floor_ - agenda_.settled);
  search_->incumbent.offer({std::vector<Vertex>(), 0});
  Portfolio& portfolio = *search_->portfolio;
  // The first moments on a component often end it, and are not worth the threads and the ranks.
  const std::int64_t alone_until = agenda_.reduced && !assignment_.engines.is_single()
                                       ? budget - assignment_.settings.tuning.opening_work
                                       : budget;
  while (!portfolio.is_done() && budget_ > 0 && reason_ == StopReason::kNone) {
    if (budget_ > alone_until) {
      take_turn(nullptr, nullptr);
    } else {
      lead(index);
    }
  }
  note({});
  weight_ += agenda_.weight_of(part, assignment_.input);
  bound_ += agenda_.bound_of(part, assignment_.input);
  const bool proved = part.bound <= search_->incumbent.record();
  search_ = nullptr;
  if (!portfolio.is_done()) return;
  close(index);
  if (!proved) return;
  part.tracks.clear();
  if (open_parts_ == 1) return;
  --open_parts_;
  agenda_.settle(part);
}

void Coordinator::close(std::size_t index) {
  if (!searches_[index]) return;
  const Search& search = *searches_[index];
  const std::array<double, kEngineKinds> work = search.portfolio->work();
  for (std::size_t kind = 0; kind < kEngineKinds; ++kind) {
    const std::optional<EngineKind> prover = search.portfolio->prover();
    usage_.work[prover ? static_cast<std::size_t>(*prover) : kind] += work[kind];
  }
  if (const Choice choice = search.job.choice(); !choice.method.empty()) usage_.choice = choice;
  searches_[index].reset();
}

void Coordinator::announce(const Stretch& stretch) {
  Cluster* const cluster = assignment_.cluster;
  for (unsigned rank = 1; cluster != nullptr && rank < cluster->size(); ++rank)
    cluster->send(rank, WireWriter::encode(stretch.ends, stretch.part, stretch.engine,
                                           stretch.floor, stretch.record));
}

void Coordinator::lead(std::size_t index) {
  Portfolio& portfolio = *search_->portfolio;
  Portfolio::Lead lead = portfolio.choose_lead();
  const EngineKind kind = lead.track.engine;
  announce({false, index, static_cast<int>(kind), lead.track.floor, search_->incumbent.record()});
  TeamOptions options = assignment_.team;
  options.fed = assignment_.cluster != nullptr;
  options.floor = lead.track.floor;
  if (assignment_.first) options.enough = std::max<Weight>(assignment_.cutoff, 0) - weight_;
  if (usage_.has_lasted) options.at_once = true;
  Team team(
      search_->job, lead.engine, [&] { return make_engine(search_->job, kind); },
      search_->incumbent, std::move(lead.track.open), options);
  std::optional<Exchange> exchange;
  if (options.fed) exchange.emplace(*assignment_.cluster, team, search_->incumbent);
  search_->lead_work = 0;
  counters_before_ = agenda_.counters;
  team.run([&] { return tick(team, exchange ? &*exchange : nullptr); });

  Snapshot last = exchange ? exchange->finish() : Snapshot{team.survey(), team.counters()};
  const std::uint64_t nodes = last.counters.nodes;
  portfolio.note_lead_work(team.work() - search_->lead_work);
  budget_ -= team.work() - search_->lead_work;
  note(std::move(last));
  portfolio.end_lead(nodes);
  usage_.threads = std::max(usage_.threads, team.threads());
  usage_.has_lasted = usage_.has_lasted || team.threads() > 1;
  const StopReason reason = exchange ? exchange->stop_reason() : team.stop_reason();
  if (reason != StopReason::kNone && reason != StopReason::kPause) reason_ = reason;
}

bool Coordinator::tick(Team& team, Exchange* exchange) {
  Portfolio& portfolio = *search_->portfolio;
  const std::int64_t work = team.work() - std::exchange(search_->lead_work, team.work());
  budget_ -= work;
  if (exchange == nullptr && team.idle()) return false;
  portfolio.note_lead_work(work);
  if (exchange == nullptr && ++ticks_ % 16 == 0) portfolio.note_lead_bound(team.bound());
  bool goes_on = keep_house(&team, exchange);
  while (goes_on && portfolio.is_turn_due()) goes_on = take_turn(&team, exchange);
  if (goes_on && !portfolio.is_done() && !portfolio.wants_other_lead()) return true;
  team.stop(reason_ != StopReason::kNone ? reason_ : StopReason::kPause);
  return false;
}

bool Coordinator::take_turn(Team* team, Exchange* exchange) {
  bool goes_on = true;
  search_->portfolio->take_turn(kUnlimited, [&](std::int64_t work, const Counters& counters) {
    budget_ -= work;
    counters_before_ += counters;
    agenda_.counters += counters;
    if (team != nullptr) team->feed_helpers();
    return goes_on = goes_on && keep_house(team, exchange);
  });
  return goes_on;
}

// False if the search on this part should pause or end.
bool Coordinator::keep_house(Team* team, Exchange* exchange) {
  if (exchange != nullptr ? !exchange->tick() : team != nullptr && team->idle()) return false;
  const Stop& stop = assignment_.settings.stop;
  if (assignment_.first && search_->incumbent.has_clique() &&
      weight_ + search_->incumbent.record() > std::max<Weight>(assignment_.cutoff, 0))
    reason_ = StopReason::kFirst;
  if (reason_ == StopReason::kNone) reason_ = stop.reason();
  if (reason_ != StopReason::kNone) return false;
  const Clock::time_point now = Clock::now();
  if (assignment_.on_solution && now >= next_solution_) report_solution();
  if (now >= next_report_) {
    next_report_ = now + kReportInterval;
    if (stop.deadline && now - start_ > kBoundFromShare * (*stop.deadline - start_))
      search_->portfolio->favor_bound();
    if (exchange != nullptr) search_->portfolio->note_lead_bound(exchange->bound());
    report(search_->part.bound,
           team == nullptr
               ? agenda_.counters.nodes
               : counters_before_.nodes +
                     (exchange != nullptr ? exchange->nodes() : team->counters().nodes));
  }
  std::optional<Snapshot> snapshot = exchange != nullptr ? exchange->take_snapshot() : std::nullopt;
  const bool due = !snapshot && is_save_due();
  if (due && exchange != nullptr) {
    exchange->request_snapshot();
    next_save_ = after(now, assignment_.checkpoint_seconds);
  } else if (due || snapshot) {
    if (due && team != nullptr) snapshot = {team->survey(), team->counters()};
    note(std::move(snapshot));
    save();
  }
  return budget_ > 0;
}

// The incumbent is read after the snapshot, which leaves out what the record of its moment covers.
void Coordinator::note(std::optional<Snapshot> snapshot) {
  if (Incumbent::Best best = search_->incumbent.best(); best.clique)
    search_->part.best = std::move(best.clique);
  if (!snapshot) return;
  search_->portfolio->note_lead_open(std::move(snapshot->open));
  agenda_.counters = counters_before_;
  agenda_.counters += snapshot->counters;
}

void Coordinator::report(Weight bound, std::uint64_t nodes) {
  if (!assignment_.on_progress) return;
  const Weight record = search_->incumbent.record();
  Progress progress{{}, bound_ + std::max(record, bound), nodes};
  const Weight weight = std::max(floor_, weight_ + record);
  if (weight > assignment_.cutoff) progress.weight = weight;
  assignment_.on_progress(progress);
}

// Lifting a solution takes a pass over the input, so it gets a tenth of the time at most.
void Coordinator::report_solution() {
  if (!assignment_.on_solution) return;
  const Weight weight =
      std::max(floor_, weight_ + (search_ != nullptr ? search_->incumbent.record() : 0));
  if (weight <= std::max(reported_, assignment_.cutoff)) return;
  const Clock::time_point before = Clock::now();
  if (search_ != nullptr) note({});
  std::vector<Vertex> solution = agenda_.solution(assignment_.input);
  const Weight lifted = assignment_.input.weight_of(solution);
  next_solution_ = Clock::now() + 9 * (Clock::now() - before);
  if (lifted <= std::max(reported_, assignment_.cutoff)) return;
  reported_ = lifted;
  assignment_.on_solution(std::move(solution));
}

bool Coordinator::is_save_due() const {
  if (assignment_.checkpoint == nullptr) return false;
  const bool requested =
      assignment_.save_requested != nullptr && assignment_.save_requested->exchange(false);
  return requested || Clock::now() >= next_save_;
}

void Coordinator::save() {
  const std::optional<std::string> failure = assignment_.checkpoint->save(agenda_);
  if (failure && !saving_fails_ && assignment_.on_warning) {
    assignment_.on_warning(*failure + "; the previous one is kept");
  }
  saving_fails_ = failure.has_value();
  next_save_ = after(Clock::now(), assignment_.checkpoint_seconds);
}

}  // namespace mwclique
