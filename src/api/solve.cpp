#include "api/solve.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include <fmt/core.h>

#include "base/error.h"
#include "dispatch/algorithms.h"
#include "graph/linear_bounds.h"
#include "parallel/wire.h"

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

Agenda first_agenda(const Graph& graph, const Options& options, const Checkpoint* checkpoint) {
  std::optional<Agenda> agenda = checkpoint != nullptr ? checkpoint->load() : std::nullopt;
  if (agenda) return std::move(*agenda);
  if (options.problem != Problem::kClique) {
    agenda = independent_set_agenda(graph, options.seed, options.stop);
  } else if (options.algorithm == kAutoAlgorithm && graph.size() > options.tuning.tiny_size &&
             graph.density() >= options.tuning.reduce_from_density) {
    agenda = independent_set_agenda(graph.complement(), options.seed, options.stop);
  } else {
    agenda = clique_agenda(graph);
  }
  if (checkpoint != nullptr && !agenda->provisional) {
    if (const auto failure = checkpoint->save(*agenda)) throw InputError(*failure);
  }
  return std::move(*agenda);
}

// Rank 0 makes the agenda. All ranks then have it, or all throw the same error.
Agenda shared_agenda(const Graph& graph, const Options& options, const Checkpoint* checkpoint) {
  Cluster& cluster = *options.cluster;
  Agenda agenda;
  std::vector<char> error;
  if (cluster.rank() != 0) {
    cluster.send(0, WireWriter::encode(fingerprint(graph)));
    WireReader::decode(cluster.receive(0), error, agenda, agenda.provisional);
  } else {
    const std::string own = WireWriter::encode(fingerprint(graph));
    bool same = true;
    for (unsigned rank = 1; rank < cluster.size(); ++rank)
      same = cluster.receive(rank) == own && same;
    try {
      if (!same) throw InputError("the ranks have read different graphs");
      agenda = first_agenda(graph, options, checkpoint);
    } catch (const InputError& caught) {
      const std::string_view message = caught.what();
      error.assign(message.begin(), message.end());
    }
    const std::string bytes = WireWriter::encode(error, agenda, agenda.provisional);
    for (unsigned rank = 1; rank < cluster.size(); ++rank) cluster.send(rank, bytes);
  }
  if (!error.empty()) throw InputError({error.begin(), error.end()});
  return agenda;
}

// For a search that was stopped before it had any.
std::vector<Vertex> greedy_clique(const Graph& graph) {
  std::vector<Vertex> clique;
  for (std::vector<Vertex> candidates = graph.positive_vertices(); !candidates.empty();) {
    const Vertex v = std::ranges::max(candidates, {}, [&](Vertex u) { return graph.weight(u); });
    clique.push_back(v);
    std::vector<Vertex> next;
    std::ranges::set_intersection(candidates, graph.neighbors(v), std::back_inserter(next));
    candidates = std::move(next);
  }
  return clique;
}

std::vector<Vertex> all_but(const std::vector<Vertex>& vertices, Vertex size) {
  std::vector<Vertex> others;
  std::ranges::set_difference(all_vertices(size), vertices, std::back_inserter(others));
  return others;
}

// Sets the status, the solution and the bound. `proves` is false after a heuristic.
void conclude(const Graph& graph, Problem problem, Weight cutoff, bool proves, Agenda& agenda,
              Result& result) {
  if (!agenda.reduced && agenda.weight_of(agenda.parts[0], graph) == 0 &&
      !agenda.parts[0].open.empty()) {
    agenda.parts[0].best = greedy_clique(graph);
  }
  Weight bound = agenda.settled;
  for (const Part& part : agenda.parts) bound += agenda.bound_of(part, graph);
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
  check(options.cluster != nullptr, algorithm.divisible, "--mpi");
  if (options.threads > kMaxThreads)
    throw InputError(fmt::format("--threads is limited to {}", kMaxThreads));
  choose_isa(options.isa);
}

Result solve(const Graph& graph, const Options& options) {
  check_options(options);
  const Algorithm& algorithm = algorithm_named(options.algorithm);
  const Mirror mirror(graph, options.problem);
  Result result;
  result.isa = choose_isa(options.isa);
  result.ranks = options.cluster != nullptr ? options.cluster->size() : 1;
  const bool leads = options.cluster == nullptr || options.cluster->rank() == 0;

  Assignment assignment{
      graph,
      {algorithm.compiled_for(result.isa), algorithm.ordered && !algorithm.orders_itself},
      {.order = options.order,
       .seed = options.seed,
       .stop = options.stop,
       .tuning = options.tuning}};
  if (options.obstacle) assignment.settings.obstacle = *options.obstacle;
  if (options.restart) assignment.settings.restart = *options.restart;
  assignment.team = {.threads = algorithm.divisible ? options.threads : 1,
                     .pin = options.pin_threads};
  if (options.cutoff) assignment.cutoff = std::max<Weight>(-1, mirror(*options.cutoff));
  assignment.first = options.first;
  if (result.ranks > 1) {
    assignment.cluster = options.cluster;
    assignment.team.sharers = options.cluster->sharers();
  }
  std::optional<Checkpoint> checkpoint;
  if (!options.checkpoint.empty() && leads) {
    assignment.checkpoint =
        &checkpoint.emplace(options.checkpoint, graph, options.problem, options.cutoff);
    assignment.checkpoint_seconds = options.checkpoint_seconds;
  }
  assignment.on_warning = options.on_warning;
  if (options.on_progress) {
    assignment.on_progress = [&](Progress progress) {
      if (progress.weight) progress.weight = mirror(*progress.weight);
      progress.bound = mirror(progress.bound);
      options.on_progress(progress);
    };
  }

  Agenda agenda = result.ranks > 1 ? shared_agenda(graph, options, assignment.checkpoint)
                                   : first_agenda(graph, options, assignment.checkpoint);
  Coordinator coordinator(assignment, agenda);
  result.stop_reason = coordinator.run();
  if (leads) conclude(graph, options.problem, assignment.cutoff, algorithm.exact, agenda, result);
  result.counters = agenda.counters;
  result.method = algorithm.orders_itself ? coordinator.choice().method : algorithm.name;
  if (result.method.empty()) result.method = "reductions";
  result.order = options.order ? options.order : coordinator.choice().order;
  result.threads = coordinator.threads();
  return result;
}

}  // namespace mwclique
