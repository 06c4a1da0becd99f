#include "search/relaxation/relaxation_engine.h"

#include <algorithm>
#include <numeric>

#include "graph/components.h"
#include "search/allowance.h"
#include "search/local/greedy.h"
#include "search/local/swaps.h"
#include "search/node_stack.h"
#include "search/relaxation/branching.h"
#include "search/relaxation/certificate.h"
#include "search/relaxation/clique_cover.h"
#include "search/relaxation/cut_pool.h"
#include "search/relaxation/dual_ascent.h"
#include "search/relaxation/patches.h"
#include "search/relaxation/restarts.h"

namespace mwclique {
namespace {

constexpr double kPatchDensity = 0.01;
constexpr int kTellingStage = 6;  // of the ascent: its bound is then near the last
// A clique that the ascent fills less starts in the pool, unless there are few for each vertex.
constexpr double kSlackRow = 0.7;
constexpr std::size_t kFewRows = 2;

// Cuts are sought while the last rounds closed this share of the gap.
constexpr double kRootProgress = 0.02;
constexpr double kNodeProgress = 0.1;
constexpr std::size_t kRootRounds = 4;

// A smaller program gets more rounds when it ties with the record, where no progress would show.
constexpr std::size_t kCheapRows = 400;

// It is also restarted, if its root ends this many units of weight above the record at most.
constexpr double kRestartGap = 3.5;

class RelaxationEngine final : public Engine {
 public:
  explicit RelaxationEngine(const Job& job)
      : job_(job),
        tuning_(job.settings.tuning),
        graph_(job.conflicts()),
        whole_{{}, all_vertices(graph_.size())},
        cover_(graph_),
        pool_(graph_, tuning_.cuts),
        branching_(graph_),
        cutter_(graph_) {
    for (const Weight weight : graph_.weights())
      grain_ = std::gcd(grain_, std::max<Weight>(weight, 0));
    grain_ = std::max<Weight>(grain_, 1);
  }

  void run(const Subproblem& piece, Thread& thread) override {
    NodeStack stack(piece, whole_, thread);
    start_ = thread.work - work_;
    for (bool dives = true;
         stack.advance(!dives && stack.bytes() < job_.settings.memory_limit(false));) {
      stack.context().counters().nodes += 1;
      dives = (program_ || prepare(stack)) && search(stack);
    }
    work_ = thread.work - start_;
  }

  bool has_own_bound() const override { return stages_ >= kTellingStage; }

  // A step of the ascent is a few passes over the rows. A simplex takes quadratic time at least.
  std::int64_t needs() const override {
    if (!ascent_ || program_) return 0;
    const std::int64_t rows = std::ssize(cover_.rows());
    const bool simplex_is_next =
        ascent_->is_cold() && (!wants_patches() || (patches_ && patches_->is_over()));
    return 20 * static_cast<std::int64_t>(graph_.edge_count()) +
           (simplex_is_next ? rows / 50 * rows : 0);
  }

 private:
  // Dense conflicts leave no room for patches that are apart.
  bool wants_patches() const {
    return graph_.size() >= tuning_.patch_from_size &&
           (graph_.density() < kPatchDensity || tuning_.patch_from_size == 0);
  }

  // The ascent's bound comes first, and tells the portfolio whether a program is worth its cost.
  bool prepare(NodeStack& stack) {
    Context& context = stack.context();
    Subproblem& node = stack.current();
    if (!cover_.finish(context)) return false;
    if (!ascent_) ascent_.emplace(graph_, cover_.rows(), wants_patches());
    while (!ascent_->is_cold()) {
      if (!ascent_->cool(context)) return false;
      if (++stages_ % 4 != 2 && !ascent_->is_cold()) continue;
      const Certificate certificate(graph_, cover_.rows(), ascent_->trimmed_prices(), node, grain_);
      context.charge(20 * std::ssize(cover_.rows()) + 10 * graph_.size());
      node.bound = std::min(node.bound, certificate.bound());
      if (stages_ == kTellingStage || ascent_->is_cold()) round(node, ascent_->values(), context);
      if (node.bound <= context.record()) return false;
      if (context.has_turns() && (stages_ == kTellingStage || ascent_->is_cold()))
        return context.yield(), false;
    }
    if (!mend_patches(node, context)) return false;
    if (needs() > context.work_left()) return context.yield(), false;
    const double least = cover_.rows().size() > kFewRows * graph_.size() ? kSlackRow : 0;
    std::vector<Row> tight;
    std::vector<Row> slack;
    for (Row& row : cover_.rows())
      (row.activity(ascent_->values()) >= least ? tight : slack).push_back(std::move(row));
    pool_.keep(std::move(slack));
    program_.emplace(graph_, std::move(tight));
    return true;
  }

  // False if the node is closed, or stopped.
  bool mend_patches(Subproblem& node, Context& context) {
    if (!wants_patches()) return true;
    if (!patches_) patches_.emplace(job_, cover_.rows(), ascent_->trimmed_prices());
    while (!patches_->is_over()) {
      if (!patches_->mend(context)) return false;
      node.bound = std::min(node.bound, patches_->bound() - patches_->bound() % grain_);
      const std::vector<Vertex> set = take_in_order(graph_, patches_->chosen());
      context.improve(set, graph_.weight_of(set));
      if (node.bound <= context.record()) return false;
    }
    return true;
  }

  // True if it has branched.
  bool search(NodeStack& stack) {
    Context& context = stack.context();
    Subproblem& node = stack.current();
    if (!at_root_) objectives_.clear();
    if (!restart(node, context)) return false;
    for (bool cuts = true; context.proceed(1);) {
      context.improve(node.clique, graph_.weight_of(node.clique));
      if (node.candidates.empty()) return false;
      program_->confine(node);
      if (!bound(node, context, true)) return false;
      cuts = cuts && is_making_progress(context.record());
      if (at_root_ || objectives_.size() == 1) round(node, program_->values(), context);
      if (node.bound <= context.record()) return false;
      if (pool_.tighten(*program_, cuts, context) && (cuts || is_integral(node))) continue;
      const std::size_t before = node.candidates.size();
      if (!hand_over(node, context)) return false;
      if (node.candidates.size() < before || before == 0) continue;
      const auto [v, bounds] = branching_.choose(*program_, node, grain_, context);
      if (context.stopped()) return false;
      if (at_root_) leave_root(context);
      stack.branch(graph_, v, bounds[1], bounds[0]);
      return true;
    }
    return false;
  }

  void leave_root(const Context& context) {
    at_root_ = false;
    root_objective_ = program_->objective();
    if (tuning_.restart_work > 0 && !job_.settings.nested && program_->rows().size() < kCheapRows)
      restarts_.emplace(job_, context.work() - start_);
  }

  // False if the node is closed, or stopped.
  bool restart(Subproblem& node, Context& context) {
    if (!restarts_) return true;
    const double gap = root_objective_ - static_cast<double>(context.record());
    if (gap < kRestartGap * static_cast<double>(grain_) && restarts_->bound() > context.record())
      restarts_->attempt(context.work() - start_, context);
    node.bound = std::min(node.bound, restarts_->bound());
    return !context.stopped() && node.bound > context.record();
  }

  // Solves the program and fixes what its prices allow. False if the node is closed, or stopped.
  bool bound(Subproblem& node, Context& context, bool may_end_early) {
    const double target =
        static_cast<double>(context.record()) + 0.999 * static_cast<double>(grain_);
    const bool finished = program_->solve(may_end_early ? target : -1, context);
    if (!finished) return false;
    const Certificate certificate(graph_, program_->rows(), program_->prices(), node, grain_);
    context.charge(10 * graph_.size() + 2 * static_cast<std::int64_t>(graph_.edge_count()));
    node.bound = std::min(node.bound, certificate.bound());
    if (node.bound <= context.record()) return false;
    if (may_end_early && program_->objective() <= target) return bound(node, context, false);
    objectives_.push_back(program_->objective());
    if (tuning_.fixing) fix(node, certificate, context.record());
    return node.bound > context.record();
  }

  void fix(Subproblem& node, const Certificate& certificate, Weight record) {
    std::vector<Vertex> needed;
    std::erase_if(node.candidates, [&](Vertex v) {
      if (certificate.bound_without(v) <= record) needed.push_back(v);
      return certificate.bound_with(v) <= record;
    });
    if (!take_all(node, needed)) node.bound = record;
  }

  // False if one of them is no candidate, or two are adjacent.
  bool take_all(Subproblem& node, std::span<const Vertex> vertices) {
    marks_.assign(node.candidates);
    for (const Vertex v : vertices) {
      if (!marks_.contains(v)) return false;
      marks_.erase(v);
      for (const Vertex u : graph_.neighbors(v)) marks_.erase(u);
    }
    node.clique.insert(node.clique.end(), vertices.begin(), vertices.end());
    std::erase_if(node.candidates, [&](Vertex v) { return !marks_.contains(v); });
    return true;
  }

  bool is_making_progress(Weight record) const {
    if (objectives_.empty()) return true;
    const bool is_tied =
        objectives_.back() < static_cast<double>(record) + 2 * static_cast<double>(grain_) &&
        program_->rows().size() < kCheapRows;
    const std::size_t rounds = at_root_ ? kRootRounds * (is_tied ? 2 : 1) : is_tied ? 3 : 1;
    if (objectives_.size() <= rounds) return true;
    const double earlier = objectives_[objectives_.size() - 1 - rounds];
    const double gap = earlier - static_cast<double>(record) - 0.9 * static_cast<double>(grain_);
    return earlier - objectives_.back() > (at_root_ ? kRootProgress : kNodeProgress) * gap;
  }

  static std::vector<Vertex> fractional(const Subproblem& node, const std::vector<double>& values) {
    std::vector<Vertex> vertices = node.candidates;
    std::erase_if(vertices, [&](Vertex v) { return values[v] < 0.01 || values[v] > 0.99; });
    return vertices;
  }

  bool is_integral(const Subproblem& node) const {
    return fractional(node, program_->values()).empty();
  }

  // Takes the vertices by their values, and improves the set near the undecided ones.
  void round(const Subproblem& node, const std::vector<double>& values, Context& context) {
    std::vector<Vertex> order = node.candidates;
    std::erase_if(order, [&](Vertex v) { return values[v] < 0.01; });
    std::ranges::stable_sort(order, std::greater{}, [&](Vertex v) { return values[v]; });
    order.insert(order.begin(), node.clique.begin(), node.clique.end());
    if (!swaps_) swaps_.emplace(graph_, job_.settings.seed);
    const std::int64_t before = context.work();
    swaps_->load(take_in_order(graph_, order), context);
    const std::vector<Vertex> focus = fractional(node, values);
    const std::int64_t effort = std::min(rounding_.left(before - start_), 400 * std::ssize(focus));
    if (effort > 0) swaps_->run(effort, context, focus);
    rounding_.spend(context.work() - before, swaps_->weight() > context.record());
    if (swaps_->weight() > context.record()) context.improve(swaps_->set(), swaps_->weight());
  }

  // Gives the node's components to the other engines: the small ones always, and the largest while
  // that pays. False if the node is closed, or stopped.
  bool hand_over(Subproblem& node, Context& context) {
    if (tuning_.handover_size == 0) return true;
    std::vector<std::vector<Vertex>> components = cutter_.components(node.candidates);
    context.charge(20 * std::ssize(node.candidates));
    for (; !components.empty(); components.pop_back()) {
      const std::vector<Vertex>& vertices = components.back();
      const bool is_last = components.size() == 1;
      const bool is_small = vertices.size() <= tuning_.handover_size;
      const bool restarts =
          !is_small && at_root_ && 3 * vertices.size() <= 2 * std::size_t{graph_.size()};
      const std::int64_t work = context.work() - start_;
      std::int64_t budget = restarts   ? 4 * work + (1 << 25)
                            : is_small ? 1 << 22
                                       : handover_.left(work);
      if (!restarts && !is_small && (at_root_ || budget < 3000 * std::ssize(vertices))) break;
      if (!restarts && !is_small) budget = std::min(budget, 30'000 * std::ssize(vertices));
      const Weight settled = graph_.weight_of(node.clique);
      const Graph piece = cutter_.induce(vertices);
      const Weight floor = is_last ? std::max<Weight>(context.record() - settled, -1) : -1;
      const Outcome outcome =
          job_.delegate({piece, budget, restarts ? kAllEngines : kLightEngines, floor}, context);
      if (context.stopped()) return false;
      if (!restarts && !is_small) handover_.spend(context.work() - start_ - work, outcome.proved);
      if (is_last) node.bound = std::min(node.bound, settled + outcome.bound);
      std::vector<Vertex> set = pick(vertices, outcome.set.value_or(std::vector<Vertex>()));
      if (is_last) {
        set.insert(set.end(), node.clique.begin(), node.clique.end());
        context.improve(set, graph_.weight_of(set));
      } else if (outcome.proved) {
        take_all(node, set);
      } else {
        break;
      }
    }
    return node.bound > context.record();
  }

  const Job& job_;
  const Tuning& tuning_;
  const Graph& graph_;
  Subproblem whole_;
  Weight grain_ = 0;
  CliqueCover cover_;
  std::optional<DualAscent> ascent_;
  int stages_ = 0;
  std::optional<Patches> patches_;
  std::optional<Program> program_;
  CutPool pool_;
  Branching branching_;
  std::optional<Swaps> swaps_;
  std::optional<Restarts> restarts_;
  double root_objective_ = 0;
  Cutter cutter_;
  Marks marks_{graph_.size()};
  Allowance rounding_{0.1, 2};
  Allowance handover_{0.1, 1.5};
  std::vector<double> objectives_;  // of the node's rounds
  bool at_root_ = true;             // until it first branches
  std::int64_t start_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_relaxation_engine(const Job& job) {
  return std::make_unique<RelaxationEngine>(job);
}

}  // namespace mwclique
