#include "api/solve.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include <fmt/core.h>

#include "api/plan.h"
#include "base/error.h"
#include "dispatch/algorithms.h"
#include "graph/degeneracy.h"
#include "graph/linear_bounds.h"
#include "search/local/greedy.h"
#include "search/portfolio/engines.h"

namespace mwclique {
namespace {

const Algorithm& algorithm_named(std::string_view name) {
  const auto found = std::ranges::find(algorithms(), name, &Algorithm::name);
  if (found == algorithms().end()) throw InputError(fmt::format("unknown algorithm {}", name));
  return *found;
}

// A vertex cover is the complement of an independent set, so each weight of one is the total less a
// weight of the other.
class Mirror {
 public:
  Mirror(const Graph& graph, Problem problem)
      : is_cover_(problem == Problem::kVertexCover),
        total_(is_cover_ ? std::reduce(graph.weights().begin(), graph.weights().end()) : 0) {}

  Weight operator()(Weight weight) const {
    if (!is_cover_) return weight;
    return static_cast<Weight>(
        std::clamp<__int128_t>(__int128_t{total_} - weight, -kMaxWeight, kMaxWeight));
  }

 private:
  bool is_cover_;
  Weight total_;
};

// Sets the status, the solution and the bound. `proves` is false after a heuristic.
void conclude(const Graph& graph, Problem problem, Weight cutoff, bool proves, Agenda& agenda,
              Result& result) {
  Weight bound = agenda.bound(graph);
  if (!agenda.reduced && agenda.weight(graph) == 0 && bound > std::max<Weight>(cutoff, 0))
    agenda.parts[0].best = greedy_clique(graph);
  if (agenda.spare) bound = std::max(bound, graph.weight_of(*agenda.spare));
  if (!proves)
    bound = problem == Problem::kClique ? coloring_bound(graph) : clique_cover_bound(graph);
  bound = std::max(bound, cutoff);

  std::vector<Vertex> vertices = agenda.solution(graph);
  const Weight weight = graph.weight_of(vertices);
  if (proves && bound <= std::max(weight, cutoff)) {
    result.status = weight > cutoff ? Status::kOptimal : Status::kNoneAboveCutoff;
    result.stop_reason = StopReason::kNone;
  } else if (result.stop_reason == StopReason::kNone) {
    result.stop_reason = StopReason::kHeuristic;
  }
  const Mirror mirror(graph, problem);
  result.bound = mirror(bound);
  if (weight <= cutoff) return;
  result.weight = mirror(weight);
  result.vertices =
      problem == Problem::kVertexCover ? all_but(vertices, graph.size()) : std::move(vertices);
  if (weight > bound || find_violation(graph, problem, result.vertices)) {
    throw std::logic_error("internal error: the solution failed its check; please report this");
  }
}

Settings settings_for(const Options& options, const Algorithm& algorithm, Isa isa) {
  Settings settings{
      .method = {algorithm.compiled_for(isa), !algorithm.is_ours && algorithm.ordered},
      .coloring = {coloring_for(isa), false},
      .eliminate = eliminate_for(isa),
      .order = options.order,
      .emphasis = options.emphasis,
      .seed = options.seed,
      .memory = options.memory_limit,
      .threads = options.threads,
      .stop = options.stop,
      .tuning = options.tuning};
  if (options.obstacle) settings.obstacle = *options.obstacle;
  if (options.restart) settings.restart = *options.restart;
  return settings;
}

// The search maximizes, so a cover's weights are mirrored on their way in and out.
Assignment assignment_for(const Graph& graph, const Options& options, const Algorithm& algorithm,
                          const Mirror& mirror) {
  Assignment assignment{graph, algorithm.engines,
                        settings_for(options, algorithm, choose_isa(options.isa))};
  // The complement of a sparse graph has no structure for these engines, but its neighborhoods may.
  if (!algorithm.ordered && algorithm.exact && graph.density() < 0.5)
    assignment.settings.tuning.always_split = true;
  assignment.team = {.threads = algorithm.divisible ? options.threads : 1,
                     .pin = options.pin_threads};
  if (options.cutoff) assignment.cutoff = std::max<Weight>(-1, mirror(*options.cutoff));
  assignment.first = options.first;
  if (options.cluster != nullptr && options.cluster->size() > 1) {
    assignment.cluster = options.cluster;
    assignment.team.sharers = options.cluster->sharers();
  }
  assignment.checkpoint_seconds = options.checkpoint_seconds;
  assignment.save_requested = options.save_requested;
  assignment.on_warning = options.on_warning;
  if (options.on_progress) {
    assignment.on_progress = [&](Progress progress) {
      if (progress.weight) progress.weight = mirror(*progress.weight);
      progress.bound = mirror(progress.bound);
      options.on_progress(progress);
    };
  }
  if (options.on_solution) {
    assignment.on_solution = [&](std::vector<Vertex> set) {
      if (options.problem == Problem::kVertexCover) set = all_but(set, graph.size());
      options.on_solution(set, graph.weight_of(set));
    };
  }
  return assignment;
}

// A component that is too large for a bit matrix is left to the other engines.
void spare_the_matrix(const Agenda& agenda, Assignment& assignment) {
  const auto is_too_large = [&](const Part& part) {
    return part.graph.size() > assignment.settings.tuning.largest_matrix &&
           is_large_and_sparse(part.graph, all_vertices(part.graph.size()));
  };
  const bool needs_matrix = assignment.engines == EngineSet{EngineKind::kColoring} ||
                            assignment.engines == EngineSet{EngineKind::kPropagation};
  if (!needs_matrix || std::ranges::none_of(agenda.parts, is_too_large)) return;
  if (assignment.on_warning && (assignment.cluster == nullptr || assignment.cluster->rank() == 0))
    assignment.on_warning(
        "a component is too large for a bit matrix; searching as --algorithm auto does");
  assignment.engines = kAllEngines;
  assignment.settings.method = assignment.settings.coloring;
}

// The engines that did a good part of the work, the busiest first.
std::string describe(const Usage& usage) {
  constexpr double kWorthNaming = 0.25;
  std::array<std::size_t, kEngineKinds> kinds{};
  std::iota(kinds.begin(), kinds.end(), 0);
  std::ranges::stable_sort(kinds, std::greater{},
                           [&](std::size_t kind) { return usage.work[kind]; });
  std::string text;
  for (const std::size_t kind : kinds) {
    if (usage.work[kind] <= kWorthNaming * usage.work[kinds[0]]) break;
    text += (text.empty() ? "" : ", ") + std::string(kEngines[kind].name);
    if (kEngines[kind].value == EngineKind::kColoring && !usage.choice.method.empty())
      text += fmt::format(": {}", usage.choice.method);
  }
  return text.empty() ? "reductions" : text;
}

}  // namespace

void check_options(const Options& options) {
  const Algorithm& algorithm = algorithm_named(options.algorithm);
  const auto check = [&](bool given, bool applies, std::string_view option) {
    if (!given || applies) return;
    throw InputError(fmt::format("{} does not apply to --algorithm {}", option, algorithm.name));
  };
  check(options.order.has_value(), algorithm.ordered, "--order");
  check(options.obstacle.has_value(), algorithm.obstacles, "--obstacle");
  check(options.restart.has_value(), algorithm.restarts, "--restart");
  check(!options.checkpoint.empty(), algorithm.divisible, "--checkpoint");
  check(options.emphasis != Emphasis::kProof, algorithm.is_ours, "--emphasis");
  check(options.cluster != nullptr, algorithm.divisible, "--mpi");
  if (options.threads > kMaxThreads)
    throw InputError(fmt::format("--threads is limited to {}", kMaxThreads));
  choose_isa(options.isa);
}

Result solve(const Graph& graph, const Options& options) {
  check_options(options);
  const Algorithm& algorithm = algorithm_named(options.algorithm);
  const Mirror mirror(graph, options.problem);
  Assignment assignment = assignment_for(graph, options, algorithm, mirror);
  const bool leads = options.cluster == nullptr || options.cluster->rank() == 0;
  std::optional<Checkpoint> checkpoint;
  if (!options.checkpoint.empty() && leads) {
    assignment.checkpoint = &checkpoint.emplace(options.checkpoint, graph, options.problem,
                                                options.cutoff, options.constraints);
  }
  Result result;
  result.isa = choose_isa(options.isa);
  result.ranks = options.cluster != nullptr ? options.cluster->size() : 1;

  Agenda agenda = plan(assignment, options);
  spare_the_matrix(agenda, assignment);
  if (!leads) {
    follow(assignment, agenda);
    return result;
  }
  Coordinator coordinator(assignment, agenda);
  result.stop_reason = coordinator.run();
  conclude(graph, options.problem, assignment.cutoff, algorithm.exact, agenda, result);

  const Usage& usage = coordinator.usage();
  result.counters = agenda.counters;
  result.method = algorithm.is_ours ? describe(usage) : std::string(algorithm.name);
  result.order = options.order ? options.order : usage.choice.order;
  result.threads = usage.threads;
  return result;
}

}  // namespace mwclique
