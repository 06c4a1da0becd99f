#include "search/propagation/propagation_engine.h"

#include <cmath>

#include "graph/components.h"
#include "search/propagation/class_search.h"
#include "search/propagation/classes.h"
#include "search/propagation/walk.h"

namespace mwclique {
namespace {

constexpr std::int64_t kWalkSlice = 20'000;

// The walk gets half of the work up to here, and then ever less: it may have nothing to find.
constexpr double kWalkFadesFrom = 3e9;

class PropagationEngine final : public Engine {
 public:
  explicit PropagationEngine(const Job& job)
      : job_(job), whole_{{}, job.graph.positive_vertices()} {}

  void run(const Subproblem& piece, Thread& thread) override {
    if (!is_ready() && !prepare(piece, thread)) return;
    whole_.bound = piece.bound;
    Context context(thread, whole_, 0);
    ClassSearch search(classed_,
                       {pick(place_, piece.clique), pick(place_, piece.candidates), piece.bound},
                       failures_, context);
    for (std::int64_t work = 0; !search.is_done() && context.proceed(work); spent_ += work) {
      work = search.step();
      if (is_walk_due()) work += walk(context);
    }
  }

  bool has_own_bound() const override { return is_ready(); }

 private:
  bool is_ready() const { return !classed_.starts.empty(); }

  // All this while the piece is open as it came.
  bool prepare(const Subproblem& piece, Thread& thread) {
    Context context(thread, piece, job_.graph.weight_of(piece.clique));
    const auto cut_out = [&](const std::vector<Vertex>& vertices, BitGraph& matrix) {
      matrix = Inducer(job_.graph, job_.complement).induce(vertices, job_.settings.stop);
      context.charge(std::int64_t{matrix.size()} * matrix.size() / 4);
      // A matrix that a stop has cut short lacks edges.
      if (matrix.size() <= Inducer::kStopInterval || !job_.settings.stop.requested()) return true;
      context.abandon();
      return false;
    };
    if (!finder_) {
      if (!cut_out(whole_.candidates, matrix_)) return false;
      finder_.emplace(matrix_);
    }
    if (!finder_->finish(thread.record(), context)) return false;
    ClassedGraph classed{{}, {0}, {}};
    std::vector<Vertex> order;
    for (const ClassFinder::Class& members : finder_->classes()) {
      for (const Vertex v : members) order.push_back(whole_.candidates[v]);
      classed.class_of.resize(order.size(), classed.classes());
      classed.starts.push_back(order.size());
    }
    if (!cut_out(order, classed.graph)) return false;
    classed_ = std::move(classed);
    whole_.candidates = std::move(order);
    place_.resize(job_.graph.size());
    for (Vertex i = 0; i < whole_.candidates.size(); ++i) place_[whole_.candidates[i]] = i;
    failures_.assign(classed_.classes(), 1);
    context.tighten(finder_->bound());
    finder_.reset();
    matrix_ = {};
    // The bound tells the portfolio whether a search is worth its while.
    if (context.has_turns()) context.yield();
    return !context.stopped();
  }

  bool is_walk_due() const {
    const auto spent = static_cast<double>(spent_);
    return job_.settings.tuning.walk && classed_.graph.size() <= Walk::kLargest &&
           (!walk_ || walk_->is_useful()) &&
           2 * static_cast<double>(walked_) < std::min(spent, std::sqrt(spent * kWalkFadesFrom));
  }

  std::int64_t walk(Context& context) {
    if (!walk_) walk_.emplace(classed_, job_.settings.seed ^ Random(job_.next_engine()).next());
    const std::int64_t work = walk_->run(std::min(kWalkSlice, spent_), context);
    walked_ += work;
    return work;
  }

  const Job& job_;
  Subproblem whole_;  // its candidates are those of the matrix, and then of the classed graph
  BitGraph matrix_;
  std::optional<ClassFinder> finder_;
  ClassedGraph classed_;
  std::vector<Vertex> place_;
  std::vector<double> failures_;
  std::optional<Walk> walk_;
  std::int64_t spent_ = 0;
  std::int64_t walked_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_propagation_engine(const Job& job) {
  return std::make_unique<PropagationEngine>(job);
}

}  // namespace mwclique
