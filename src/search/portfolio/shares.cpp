#include "search/portfolio/shares.h"

#include <algorithm>
#include <cmath>

#include "base/random.h"

namespace mwclique {
namespace {

constexpr double kMatrixVertices = 1 << 14;  // vertices; 32 MB a copy, and no hope of a proof
constexpr double kMostConflicts = 5e7;       // that are listed for a clique problem
constexpr double kSparseCliques = 0.9;  // conflicts of a clique problem that suits colorings alone
constexpr double kColoringDensity = 0.04;  // of conflicts; below it colorings soon get too weak
constexpr double kManyVertices = 40;       // in a solution: too deep a tree for a coloring alone
constexpr double kTightGap = 0.06;
constexpr double kLooseGap = 0.2;
constexpr double kUnpromising = 0.015;  // the share of an engine that nothing speaks for

struct Sample {
  double degree;  // of a vertex in the conflict graph
  double clique;  // the size of a maximal clique that is grown from it at random
};

Sample sample_clique(const Job& job, Random& random) {
  const Graph& graph = job.graph;
  std::vector<Vertex> candidates = all_vertices(graph.size());
  std::vector<Vertex> rest;
  Sample sample{0, 0};
  for (; !candidates.empty(); candidates.swap(rest), rest.clear()) {
    const Vertex v = candidates[random.below(candidates.size())];
    if (job.complement) {
      std::ranges::set_intersection(candidates, graph.neighbors(v), std::back_inserter(rest));
    } else {
      std::ranges::set_difference(candidates, graph.neighbors(v), std::back_inserter(rest));
      std::erase(rest, v);
    }
    if (sample.clique++ == 0) sample.degree = static_cast<double>(rest.size());
  }
  return sample;
}

double relaxation_share(const Profile& profile, const Standing& standing) {
  const double gap = standing.relaxation_gap;
  if (gap < 0) return std::max(profile.structure, kUnpromising);
  // The gap in vertices of the solution is what a tree must close.
  return gap < kTightGap                                ? 1
         : gap < 0.12                                   ? 0.3
         : profile.spread >= kManyVertices && gap < 0.3 ? 0.2
                                                        : kUnpromising / 2;
}

// A tight relaxation comes first. But if it then branches for long, a coloring's nodes, a thousand
// times as cheap, are likelier to end a shallow tree.
double coloring_share(const Profile& profile, const Standing& standing) {
  constexpr double kBehind = 0.15;
  constexpr double kAhead = 2.5;
  constexpr double kFruitless = 5e7;   // the relaxation's work that adds one to the share
  constexpr double kMostChoice = 105;  // ln of the ways to take a vertex of each of `size` classes
  if (standing.relaxation_gap < 0) return profile.structure == 1 ? kBehind : 1;
  if (standing.relaxation_gap >= kTightGap) return 1;
  const double size = standing.solution_size;
  if (size == 0 || size * std::log(profile.size / size) > kMostChoice) return kBehind;
  return std::clamp(standing.relaxation_work / kFruitless, kBehind, kAhead);
}

// Classes are found in a moment. They are of use if only a few must go without a vertex.
double propagation_share(const Profile& profile, const Standing& standing) {
  if (!profile.suits_classes || standing.own_gap > kLooseGap) return 0;
  if (standing.own_gap < 0) return 0.08;
  const double spare = standing.own_gap * standing.record / profile.heaviest;
  return spare < 1.5 ? 2 : spare < 3.5 ? 1 : spare < 5.5 ? 0.1 : 0;
}

}  // namespace

Profile::Profile(const Job& job) : size(job.graph.size()), density(job.conflict_density()) {
  constexpr int kSamples = 5;
  constexpr double kShallow = 0.6;  // a density of conflicts at which solutions are small
  constexpr double kAlike = 0.8;    // the mean weight, over the heaviest
  constexpr double kClassedVertices = 4096;
  constexpr double kClassedDensity = 0.02;
  edges = density * size * (size - 1) / 2;
  if (size == 0 || (!job.complement && (edges > kMostConflicts || density > kSparseCliques)))
    return;
  for (Vertex v = 0; v < job.graph.size(); ++v) {
    const double degree = job.graph.degree(v);
    spread += 1 / (job.complement ? degree + 1 : size - degree);
  }
  double total = 0;
  for (const Weight weight : job.graph.weights()) {
    heaviest = std::max(heaviest, static_cast<double>(weight));
    total += static_cast<double>(weight);
  }
  suits_classes = job.settings.tuning.propagation && total > kAlike * heaviest * size &&
                  size <= kClassedVertices && density >= kClassedDensity;
  Random random(0);
  Sample mean{0, 0};
  for (int i = 0; i < kSamples; ++i) {
    const Sample sample = sample_clique(job, random);
    mean = {mean.degree + sample.degree / kSamples, mean.clique + sample.clique / kSamples};
  }
  const double by_chance = std::max(2.0, std::log(size) / -std::log(density));
  const auto stands_out = [&](double times_chance, double cliques_a_vertex) {
    return density < kShallow && mean.clique > times_chance * by_chance &&
           mean.degree < cliques_a_vertex * mean.clique;
  };
  has_large_cliques = stands_out(3.5, 4);
  structure = has_large_cliques || spread >= kManyVertices ? 1 : stands_out(1.5, 5) ? 0.05 : 0;
}

double share_of(EngineKind kind, const Profile& profile, const Standing& standing) {
  if (profile.spread == 0) return kind == EngineKind::kColoring ? 1 : 0;
  const double coloring = profile.size > kMatrixVertices && profile.density < 0.5
                              ? 0
                              : std::min(1.0, std::pow(profile.density / kColoringDensity, 2));
  if (kind == EngineKind::kColoring) return coloring * coloring_share(profile, standing);
  if (kind == EngineKind::kRelaxation)
    return relaxation_share(profile, standing) * std::max(0.3, standing.promise);
  if (kind == EngineKind::kPropagation) return propagation_share(profile, standing);
  if (kind == EngineKind::kElimination)
    return profile.density * profile.size > 200
               ? 0
               : standing.promise *
                     (profile.spread >= kManyVertices || profile.density < kColoringDensity
                          ? 2
                          : kUnpromising);
  // The coloring engine has a tabu search of its own.
  if (profile.size > kMatrixVertices) return 0.1 + standing.promise;
  if (standing.gap < kTightGap) return 0.2;  // a better solution may end the search
  return coloring < 1 ? 0.03 + 0.12 * standing.promise : 0.03 * profile.structure;
}

// Small graphs without large cliques often fall to the coloring engine's dominance and orders at
// once.
double head_start(EngineKind kind, const Profile& profile) {
  constexpr double kSmall = 700;
  constexpr double kMoment = 4e6;
  return kind == EngineKind::kColoring && profile.size <= kSmall && !profile.has_large_cliques
             ? kMoment
             : 0;
}

double setup_work(EngineKind kind, const Job& job, const Profile& profile) {
  const double pairs = profile.size * profile.size;
  if (kind == EngineKind::kColoring)
    return profile.has_large_cliques                          ? 5 * pairs
           : job.complement && head_start(kind, profile) == 0 ? 2 * pairs
                                                              : 0;
  if (kind == EngineKind::kPropagation) return pairs;
  const double listing = job.complement ? 0 : pairs / 2;
  if (kind == EngineKind::kLocal) return listing + (profile.has_large_cliques ? pairs : 0);
  if (kind == EngineKind::kRelaxation) return listing + 30 * profile.edges;
  return listing + 600 * profile.size + profile.edges * (100 + 4 * profile.density * profile.size);
}

}  // namespace mwclique
