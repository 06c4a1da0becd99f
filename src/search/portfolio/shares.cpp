#include "search/portfolio/shares.h"

#include <algorithm>
#include <cmath>

#include "base/random.h"

namespace mwclique {
namespace {

constexpr double kLargestMatrix = 1 << 14;  // vertices; 32 MB a copy, and no hope of a proof
constexpr double kMostConflicts = 5e7;      // that are listed for a clique problem
constexpr double kSparseCliques = 0.9;  // conflicts of a clique problem that suits colorings alone
constexpr double kColoringDensity = 0.04;  // of conflicts; below it colorings soon get too weak
constexpr double kManyVertices = 40;       // in a solution: too deep a tree for a coloring alone
constexpr double kUnpromising = 0.015;     // the share of an engine that nothing speaks for

// The size of a maximal clique of the conflict graph that is grown at random.
double sample_clique(const Job& job, Random& random) {
  const Graph& graph = job.graph;
  std::vector<Vertex> candidates;
  std::vector<Vertex> rest;
  double size = 0;
  for (auto v = static_cast<Vertex>(random.below(graph.size()));;
       v = candidates[random.below(candidates.size())]) {
    if (size++ == 0)
      candidates = job.complement
                       ? std::vector(graph.neighbors(v).begin(), graph.neighbors(v).end())
                       : all_vertices(graph.size());
    rest.clear();
    if (job.complement) {
      std::ranges::set_intersection(candidates, graph.neighbors(v), std::back_inserter(rest));
    } else {
      std::ranges::set_difference(candidates, graph.neighbors(v), std::back_inserter(rest));
      std::erase(rest, v);
    }
    candidates.swap(rest);
    if (candidates.empty() || size >= 64) return size;
  }
}

bool is_structured(const Profile& profile) {
  return profile.has_large_cliques || profile.spread >= kManyVertices;
}

double relaxation_share(const Profile& profile, const Standing& standing) {
  const double gap = standing.relaxation_gap;
  if (gap < 0) return is_structured(profile) ? 1 : kUnpromising;
  // The gap in vertices of the solution is what a tree must close.
  return gap < 0.06                                     ? 1
         : gap < 0.12                                   ? 0.3
         : profile.spread >= kManyVertices && gap < 0.3 ? 0.2
                                                        : kUnpromising / 2;
}

}  // namespace

Profile::Profile(const Job& job) : size(job.graph.size()), density(job.conflict_density()) {
  constexpr int kSamples = 4;
  constexpr double kBeyondChance = 1.8;
  edges = density * size * (size - 1) / 2;
  if (size == 0 || (!job.complement && (edges > kMostConflicts || density > kSparseCliques)))
    return;
  for (Vertex v = 0; v < job.graph.size(); ++v) {
    const double degree = job.graph.degree(v);
    spread += 1 / (job.complement ? degree + 1 : size - degree);
  }
  Random random(0);
  double sampled = 0;
  for (int i = 0; i < kSamples; ++i) sampled += sample_clique(job, random) / kSamples;
  has_large_cliques =
      density < 1 && sampled > kBeyondChance * std::max(2.0, std::log(size) / -std::log(density));
}

double share_of(EngineKind kind, const Profile& profile, const Standing& standing) {
  const double coloring = profile.size > kLargestMatrix && profile.density < 0.5
                              ? 0
                              : std::min(1.0, std::pow(profile.density / kColoringDensity, 2));
  if (kind == EngineKind::kColoring)
    return coloring * (standing.relaxation_gap >= 0 && standing.relaxation_gap < 0.06 ? 0.15 : 1);
  if (profile.spread == 0) return 0;
  if (kind == EngineKind::kRelaxation) return relaxation_share(profile, standing);
  if (kind == EngineKind::kElimination)
    return profile.density * profile.size > 200
               ? 0
               : standing.promise * (is_structured(profile) || profile.density < kColoringDensity
                                         ? 0.6
                                         : kUnpromising);
  // The coloring engine has a tabu search of its own.
  return is_structured(profile) || coloring < 1 ? 0.03 + 0.3 * standing.promise : 0;
}

double setup_work(EngineKind kind, const Job& job, const Profile& profile) {
  const double pairs = profile.size * profile.size;
  if (kind == EngineKind::kColoring) return job.complement ? 2 * pairs : 0;
  const double listing = job.complement ? 0 : pairs / 2;
  if (kind == EngineKind::kLocal) return listing;
  if (kind == EngineKind::kRelaxation) return listing + 30 * profile.edges;
  return listing + 600 * profile.size + profile.edges * (100 + 4 * profile.density * profile.size);
}

}  // namespace mwclique
