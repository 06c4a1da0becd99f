#include "api/plan.h"

#include <algorithm>

#include "base/error.h"
#include "graph/components.h"
#include "graph/degeneracy.h"
#include "parallel/wire.h"
#include "search/local/greedy.h"

namespace mwclique {
namespace {

// The reductions work on the conflicts, which for a clique are the missing edges. They pay where
// those are few or fall apart; the coloring engine has reductions of its own for the other graphs.
bool is_worth_complementing(const Graph& graph, const Options& options, EngineSet engines) {
  constexpr double kLeastJoinDensity = 0.1;
  if (options.algorithm != kAutoAlgorithm && engines.has(EngineKind::kColoring)) return false;
  const double density = graph.density();
  if (engines.is_single())
    return density >= (engines.has(EngineKind::kLocal) ? 0.9 : 0.5) && !options.tuning.always_split;
  if (graph.size() <= options.tuning.tiny_size || density < kLeastJoinDensity) return false;
  if (density >= options.tuning.reduce_from_density) return true;
  // A vertex of a join is adjacent to at least half of the graph, or its part is the largest.
  const std::vector<Vertex> all = graph.positive_vertices();
  if (std::ranges::none_of(
          all, [&](Vertex v) { return 2 * std::size_t{graph.degree(v)} >= all.size(); }))
    return false;
  const std::vector<std::vector<Vertex>> parts = Cutter(graph).joined_parts(all);
  return parts.size() > 1 && parts[1].size() > 1;
}

// An isolated vertex is a clique of its own, and no better than the greedy one, which begins with
// the heaviest vertex. A graph may have millions.
Agenda without_isolated(const Graph& graph, EngineSet engines) {
  constexpr Vertex kMany = 1 << 16;
  Agenda agenda = clique_agenda(graph);
  if (graph.size() < kMany + 4 * graph.edge_count() || !engines.has(EngineKind::kColoring))
    return agenda;
  Subproblem linked;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (graph.degree(v) > 0 && graph.weight(v) > 0) linked.candidates.push_back(v);
  }
  Part& part = agenda.parts[0];
  part.best = greedy_clique(graph);
  part.bound = linked.bound = graph.weight_of(linked.candidates);
  part.tracks.push_back({EngineKind::kColoring, -1, {std::move(linked)}});
  return agenda;
}

Agenda fresh_agenda(const Assignment& assignment, const Options& options) {
  const Graph& graph = assignment.input;
  Settings settings = assignment.settings;
  settings.tuning.rules.separators &= !assignment.engines.is_single();
  if (options.problem != Problem::kClique) return independent_set_agenda(graph, settings);
  if (!is_worth_complementing(graph, options, assignment.engines))
    return without_isolated(graph, assignment.engines);
  return independent_set_agenda(graph.complement(), settings);
}

void adopt_start(const Graph& graph, const Options& options, Agenda& agenda) {
  std::vector<Vertex> start = *options.start;
  std::ranges::sort(start);
  if (options.problem == Problem::kVertexCover) start = all_but(start, graph.size());
  std::erase_if(start, [&](Vertex v) { return graph.weight(v) <= 0; });
  auto& kept = agenda.reduced ? agenda.spare : agenda.parts[0].best;
  if (!kept || graph.weight_of(start) > graph.weight_of(*kept)) kept = std::move(start);
}

Agenda first_agenda(const Assignment& assignment, const Options& options) {
  const Graph& graph = assignment.input;
  const Checkpoint* checkpoint = assignment.checkpoint;
  std::optional<Agenda> saved = checkpoint != nullptr ? checkpoint->load() : std::nullopt;
  Agenda agenda = saved ? std::move(*saved) : fresh_agenda(assignment, options);
  if (options.start) adopt_start(graph, options, agenda);
  if (checkpoint != nullptr && !saved && !agenda.provisional) {
    if (const auto failure = checkpoint->save(agenda)) throw InputError(*failure);
  }
  return agenda;
}

}  // namespace

Agenda plan(const Assignment& assignment, const Options& options) {
  if (assignment.cluster == nullptr) return first_agenda(assignment, options);
  Cluster& cluster = *assignment.cluster;
  const std::string own = WireWriter::encode(fingerprint(assignment.input));
  Agenda agenda;
  std::vector<char> error;
  if (cluster.rank() != 0) {
    cluster.send(0, own);
    WireReader::decode(cluster.receive(0), error, agenda);
  } else {
    bool same = true;
    for (unsigned rank = 1; rank < cluster.size(); ++rank)
      same = cluster.receive(rank) == own && same;
    try {
      if (!same) throw InputError("the ranks have read different graphs");
      agenda = first_agenda(assignment, options);
    } catch (const InputError& caught) {
      const std::string_view message = caught.what();
      error.assign(message.begin(), message.end());
    }
    const std::string bytes = WireWriter::encode(error, agenda);
    for (unsigned rank = 1; rank < cluster.size(); ++rank) cluster.send(rank, bytes);
  }
  if (!error.empty()) throw InputError({error.begin(), error.end()});
  return agenda;
}

}  // namespace mwclique
