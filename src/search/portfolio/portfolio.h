// Shares the work on one part between the engines, which share its record and its bound.
//
// Each engine follows a track of its own through the whole part, so the first to end has proved it.
// The next turn goes to the one that is furthest behind its share. Shares and turns count work, so
// one thread repeats exactly.
//
// One engine may lead: its track is then searched elsewhere, by all threads and without a break,
// and the others take their turns between its steps.
#pragma once

#include <deque>
#include <functional>

#include "search/portfolio/ladder.h"
#include "search/portfolio/part.h"
#include "search/portfolio/shares.h"

namespace mwclique {

class Portfolio {
 public:
  // Gets the work and the counts since its last call. False ends the turn.
  using CheckIn = std::function<bool(std::int64_t, const Counters&)>;

  Portfolio(const Job& job, Part& part, Incumbent& incumbent, EngineSet engines);

  // Proved; or a heuristic that is alone has stopped gaining.
  bool is_done() const;

  // Runs the engine that is furthest behind, for at most `limit` work.
  void take_turn(std::int64_t limit, const CheckIn& check_in);

  // Chooses the engine that should lead. The caller searches its track, and reports back.
  struct Lead {
    Track track;
    Engine& engine;
  };
  Lead choose_lead();
  void note_lead_work(std::int64_t work);
  void note_lead_bound(Weight bound);
  void note_lead_open(std::vector<Subproblem> open);
  void end_lead(std::uint64_t nodes);

  // While one leads: whether another is behind, and whether another should lead.
  bool is_turn_due();
  bool wants_other_lead();

  // Lets the coloring engine go first on a small graph, which is worth a moment once a solve.
  void give_head_start() { gives_head_start_ = true; }

  // From now on a small share goes to lowering the bound.
  void favor_bound() { favors_bound_ = true; }

  // The work that each kind of engine has done.
  std::array<double, kEngineKinds> work() const;

  // Of the engine that has proved the part, if one has.
  std::optional<EngineKind> prover() const { return prover_; }

 private:
  struct Contender {
    EngineKind kind;
    bool climbs = false;  // the ladder
    std::unique_ptr<Engine> engine{};
    double spent = 0;
    double due = 0;  // its work, over its share at the time
    double share = 1;
    double nodes = 0;  // on this rung
    std::optional<Weight> bound{};
    std::optional<Weight> seen_bound{};
    double bounded_at = 0;  // its work when it first had a bound
    double moved_at = 0;    // its work when that last fell
  };
  class Turn;

  void weigh();
  double share_of(Contender& contender);
  double key(const Contender& contender) const;
  Contender* furthest_behind();
  Contender& favorite();
  Engine& engine_of(Contender& contender);
  Track* find_track(const Contender& contender);
  Track& track_of(Contender& contender);
  void charge(Contender& contender, double work);
  void review(Contender& contender);

  const Job& job_;
  Part& part_;
  Incumbent& incumbent_;
  EngineSet engines_;
  std::optional<Profile> profile_;
  std::deque<Contender> contenders_;
  Contender* lead_ = nullptr;
  Ladder ladder_;
  bool gives_head_start_ = false;
  bool favors_bound_ = false;
  bool gave_up_ = false;
  double total_ = 0;
  double weighed_at_ = 0;
  double led_from_ = 0;
  std::optional<EngineKind> prover_;
};

}  // namespace mwclique
