#include "search/portfolio/portfolio.h"

#include <algorithm>
#include <cmath>

#include "graph/components.h"
#include "graph/degeneracy.h"
#include "search/portfolio/engines.h"
#include "search/portfolio/errand.h"

namespace mwclique {
namespace {

constexpr Vertex kQuickSize = 200;    // a search may be over before a profile would be made
constexpr double kTurnGrowth = 0.3;   // a turn, over all that its engine has had
constexpr double kLongestTurn = 1e8;  // unless the engine needs more
constexpr double kShortestLead = 2e7;
constexpr double kStandstill = 5e7;  // work for which the relaxation's bound may stand still
constexpr double kBetterLead = 2;    // times the share of the one that leads

// A heuristic that is alone ends when its promise falls below this, and far later under a time
// limit.
constexpr double kSpentPromise = 0.02;

bool is_too_sparse_to_complement(const Job& job) {
  return !job.complement && (job.settings.tuning.always_split ||
                             is_large_and_sparse(job.graph, job.graph.positive_vertices()));
}

// A vertex outside the largest part of a join conflicts with at least half of the graph.
bool has_no_join(const Job& job) {
  for (Vertex v = 0; v < job.graph.size(); ++v) {
    const std::size_t conflicts =
        job.complement ? job.graph.degree(v) : job.graph.size() - 1 - job.graph.degree(v);
    if (2 * conflicts >= job.graph.size()) return false;
  }
  return true;
}

// A solution lies within one of the sets that conflict with each other entirely.
std::vector<Subproblem> first_pieces(const Job& job, EngineKind kind, Weight bound) {
  std::vector<Vertex> all = job.graph.positive_vertices();
  const bool splits = kind == EngineKind::kElimination || kind == EngineKind::kRelaxation;
  if (!splits || has_no_join(job) || is_too_sparse_to_complement(job))
    return {{{}, std::move(all), bound}};
  Cutter cutter(job.graph);
  std::vector<Subproblem> pieces;
  for (std::vector<Vertex>& group :
       job.complement ? cutter.joined_parts(all) : cutter.components(all)) {
    const Weight total = job.graph.weight_of(group);
    pieces.push_back({{}, std::move(group), std::min(bound, total)});
  }
  return pieces;
}

}  // namespace

std::unique_ptr<Engine> make_engine(const Job& job, EngineKind kind) {
  if (kind != EngineKind::kColoring && is_too_sparse_to_complement(job))
    return make_neighborhood_engine(job, kind);
  return kEngines[static_cast<std::size_t>(kind)].make(job);
}

// Ends an engine's turn, and puts what it has open back on its track.
class Portfolio::Turn final : public Supervisor {
 public:
  Turn(Portfolio& portfolio, std::vector<Subproblem>& open, const CheckIn& check_in)
      : thread{portfolio.incumbent_, *this, portfolio.job_.settings.tuning.poll_work},
        portfolio_(portfolio),
        open_(open),
        check_in_(check_in) {}

  bool poll(Context& outermost) override {
    if (report() && thread.work < thread.turn_end && !portfolio_.is_done()) return true;
    outermost.list(open_);
    return false;
  }

  bool improved() override { return false; }  // so that it polls at once

  bool report() {
    nodes += static_cast<double>(thread.counters.nodes);
    return check_in_(thread.work - std::exchange(reported_, thread.work),
                     std::exchange(thread.counters, {}));
  }

  Thread thread;
  double nodes = 0;

 private:
  Portfolio& portfolio_;
  std::vector<Subproblem>& open_;
  const CheckIn& check_in_;
  std::int64_t reported_ = 0;
};

Portfolio::Portfolio(const Job& job, Part& part, Incumbent& incumbent, EngineSet engines)
    : job_(job), part_(part), incumbent_(incumbent), engines_(engines) {
  if (!engines.is_single() && job.graph.size() <= job.settings.tuning.tiny_size)
    engines_ = {EngineKind::kColoring};
  for (const EngineKind kind :
       {EngineKind::kLocal, EngineKind::kRelaxation, EngineKind::kElimination,
        EngineKind::kPropagation, EngineKind::kColoring}) {
    if (engines_.has(kind)) contenders_.push_back({kind});
  }
  if (engines_.has(EngineKind::kColoring) && !job.settings.nested && !job.settings.is_published())
    contenders_.push_back({EngineKind::kColoring, true});
  // A small graph that is searched as it is gets its profile only once the search has lasted a
  // moment.
  if (job.complement || job.graph.size() > kQuickSize ||
      job.settings.emphasis != Emphasis::kProof) {
    weigh();
    return;
  }
  for (Contender& contender : contenders_)
    contender.share =
        !contender.climbs && (engines_.is_single() || contender.kind == EngineKind::kColoring) ? 1
                                                                                               : 0;
}

bool Portfolio::is_done() const {
  return gave_up_ || part_.bound <= incumbent_.record();
}

void Portfolio::weigh() {
  if (!profile_ && !engines_.is_single()) profile_.emplace(job_);
  weighed_at_ = total_;
  double now = HUGE_VAL;
  for (const Contender& contender : contenders_) {
    if (contender.share > 0) now = std::min(now, contender.due);
  }
  for (Contender& contender : contenders_) {
    if (contender.share == 0 && now != HUGE_VAL) contender.due = std::max(contender.due, now);
    contender.share = share_of(contender);
  }
}

double Portfolio::share_of(Contender& contender) {
  const Emphasis emphasis = job_.settings.emphasis;
  const auto record = static_cast<double>(std::max<Weight>(incumbent_.record(), 1));
  const bool has_rung = find_track({EngineKind::kColoring, true}) != nullptr ||
                        ladder_.next_rung(incumbent_.record(), part_.bound);
  if (!contender.seen_bound) contender.bounded_at = contender.spent;
  if (contender.bound != contender.seen_bound)
    std::tie(contender.seen_bound, contender.moved_at) =
        std::pair(contender.bound, contender.spent);
  Standing standing{static_cast<double>(part_.bound) / record - 1, -1,
                    contender.engine ? contender.engine->promise() : 1};
  for (const Contender& other : contenders_) {
    if (other.kind != EngineKind::kRelaxation || !other.bound) continue;
    standing.relaxation_gap = std::max(0.0, static_cast<double>(*other.bound) / record - 1);
    standing.relaxation_work = other.spent - other.bounded_at;
  }
  if (contender.bound)
    standing.own_gap = std::max(0.0, static_cast<double>(*contender.bound) / record - 1);
  standing.record = record;
  standing.solution_size = static_cast<double>(incumbent_.size());
  if (contender.kind == EngineKind::kRelaxation)
    standing.promise =
        std::min(1.0, (kStandstill + 2 * contender.moved_at) / (contender.spent + 1));
  const double share = profile_ ? mwclique::share_of(contender.kind, *profile_, standing) : 1;
  const bool climbs = emphasis == Emphasis::kBound && has_rung && contenders_.back().climbs;
  if (contender.climbs) return !has_rung ? 0 : climbs ? share : favors_bound_ ? 0.15 * share : 0;
  if (contender.kind == EngineKind::kLocal && emphasis == Emphasis::kSolution && profile_ &&
      profile_->spread > 0)
    return 4;
  return contender.kind == EngineKind::kColoring && climbs ? 0 : share;
}

// When its next turn would be over, in the time that all shares have in common.
double Portfolio::key(const Contender& contender) const {
  if (contender.share <= 0) return HUGE_VAL;
  if (profile_ && gives_head_start_ && !contender.climbs &&
      contender.spent < head_start(contender.kind, *profile_))
    return -1;
  if (&contender == lead_) return contender.due;
  const double needs = contender.engine ? static_cast<double>(contender.engine->needs())
                       : profile_       ? setup_work(contender.kind, job_, *profile_)
                                        : 0;
  return contender.due + needs / contender.share;
}

Portfolio::Contender* Portfolio::furthest_behind() {
  return &*std::ranges::min_element(contenders_, {},
                                    [&](const Contender& one) { return key(one); });
}

// One that has a long wait before its next turn is no use as the lead.
Portfolio::Contender& Portfolio::favorite() {
  return *std::ranges::max_element(contenders_, {}, [&](const Contender& one) {
    return one.share * (one.kind == EngineKind::kColoring      ? 1
                        : one.kind == EngineKind::kElimination ? 0.01
                                                               : 0.9);
  });
}

Engine& Portfolio::engine_of(Contender& contender) {
  if (!contender.engine) contender.engine = make_engine(job_, contender.kind);
  return *contender.engine;
}

Track* Portfolio::find_track(const Contender& contender) {
  const auto found = std::ranges::find_if(part_.tracks, [&](const Track& track) {
    return track.engine == contender.kind && (track.floor >= 0) == contender.climbs;
  });
  return found == part_.tracks.end() ? nullptr : &*found;
}

Track& Portfolio::track_of(Contender& contender) {
  if (Track* track = find_track(contender)) return *track;
  const Weight floor =
      contender.climbs ? ladder_.next_rung(incumbent_.record(), part_.bound).value_or(0) : -1;
  return part_.tracks.emplace_back(
      Track{contender.kind, floor, first_pieces(job_, contender.kind, part_.bound)});
}

void Portfolio::charge(Contender& contender, double work) {
  total_ += work;
  const bool is_free = key(contender) < 0;
  contender.spent += work;
  if (!is_free) contender.due += work / std::max(contender.share, 1e-3);
}

// The track in the part is only replaced at the end, so a checkpoint may be saved at any time.
void Portfolio::take_turn(std::int64_t limit, const CheckIn& check_in) {
  Contender& contender = *furthest_behind();
  gave_up_ = key(contender) == HUGE_VAL;
  if (gave_up_) return;
  const double setup =
      contender.engine || !profile_ ? 0 : setup_work(contender.kind, job_, *profile_);
  Engine& engine = engine_of(contender);
  Track track = track_of(contender);
  const bool alone =
      std::ranges::count_if(contenders_, [](const Contender& one) { return one.share > 0; }) == 1 &&
      profile_.has_value() == !engines_.is_single() && contender.kind != EngineKind::kLocal;
  const double length = key(contender) < 0
                            ? head_start(contender.kind, *profile_)
                            : std::max({job_.settings.tuning.shortest_turn,
                                        std::min(kTurnGrowth * contender.spent, kLongestTurn),
                                        2 * setup, 2 * static_cast<double>(engine.needs())});
  Turn turn(*this, track.open, check_in);
  turn.thread.floor = track.floor;
  turn.thread.turn_end =
      alone ? limit : std::min(limit, static_cast<std::int64_t>(std::min(length, 1e18)));
  if (contender.kind == EngineKind::kRelaxation)
    std::ranges::stable_sort(track.open, {}, &Subproblem::bound);
  while (!track.open.empty() && !turn.thread.stopped && !is_done()) {
    const Subproblem piece = std::move(track.open.back());
    track.open.pop_back();
    engine.run(piece, turn.thread);
  }
  // An engine that needs more than is left has had its last turn.
  if (engine.needs() > limit - turn.thread.work) contender.due = HUGE_VAL;
  turn.thread.work += 100;
  turn.report();
  *find_track(contender) = std::move(track);
  contender.nodes += turn.nodes;
  charge(contender, static_cast<double>(turn.thread.work));
  review(contender);
}

// Takes the part's bound from the contender's track, and moves a ladder on to its next rung.
void Portfolio::review(Contender& contender) {
  Track& track = *find_track(contender);
  const Weight floor = std::max(track.floor, incumbent_.record());
  std::erase_if(track.open, [&](const Subproblem& piece) { return piece.bound <= floor; });
  const bool ended = track.open.empty();
  Weight bound = floor;
  for (const Subproblem& piece : track.open) bound = std::max(bound, piece.bound);
  if (contender.kind == EngineKind::kLocal) {
    const double least = kSpentPromise / (job_.settings.stop.deadline ? 100 : 1);
    gave_up_ = engines_.is_single() && (ended || contender.engine->promise() < least);
  } else {
    if (contender.engine->has_own_bound()) contender.bound = bound;
    if (ended && bound <= incumbent_.record() && !prover_) prover_ = contender.kind;
    part_.bound = std::min(part_.bound, bound);
  }
  if (contender.climbs && ended) ladder_.climbed(track.floor, std::exchange(contender.nodes, 0));
  if (contender.kind == EngineKind::kLocal || (contender.climbs && ended))
    part_.tracks.erase(part_.tracks.begin() + (&track - part_.tracks.data()));
  if (!is_done()) weigh();
}

Portfolio::Lead Portfolio::choose_lead() {
  lead_ = &favorite();
  led_from_ = total_;
  return {track_of(*lead_), engine_of(*lead_)};
}

void Portfolio::note_lead_work(std::int64_t work) {
  charge(*lead_, static_cast<double>(work));
  if (total_ > 1.25 * weighed_at_ + job_.settings.tuning.shortest_turn) weigh();
  const double least = kSpentPromise / (job_.settings.stop.deadline ? 100 : 1);
  if (lead_->kind == EngineKind::kLocal && engines_.is_single())
    gave_up_ = lead_->engine->promise() < least;
}

void Portfolio::note_lead_bound(Weight bound) {
  if (lead_->kind == EngineKind::kLocal) return;
  bound = std::max({bound, find_track(*lead_)->floor, incumbent_.record()});
  if (lead_->engine->has_own_bound()) lead_->bound = bound;
  part_.bound = std::min(part_.bound, bound);
}

void Portfolio::note_lead_open(std::vector<Subproblem> open) {
  find_track(*lead_)->open = std::move(open);
}

void Portfolio::end_lead(std::uint64_t nodes) {
  Contender& contender = *std::exchange(lead_, nullptr);
  contender.nodes += static_cast<double>(nodes);
  review(contender);
}

bool Portfolio::is_turn_due() {
  const Contender* next = furthest_behind();
  return next != lead_ && next->share > 0 && !is_done();
}

bool Portfolio::wants_other_lead() {
  return lead_->share == 0 || (total_ > 2 * led_from_ + kShortestLead && &favorite() != lead_ &&
                               favorite().share > kBetterLead * lead_->share);
}

std::array<double, kEngineKinds> Portfolio::work() const {
  std::array<double, kEngineKinds> work{};
  for (const Contender& contender : contenders_)
    work[static_cast<std::size_t>(contender.kind)] += contender.spent;
  return work;
}

}  // namespace mwclique
