// Solves a file on one thread with one technique of `auto` turned off, for ablation.py. Without
// arguments it lists the techniques.
#include <algorithm>
#include <cmath>
#include <iostream>

#include "api/solve.h"
#include "io/read.h"

namespace mwclique {
namespace {

struct Technique {
  std::string_view name;
  void (*turn_off)(Tuning&);
};

constexpr auto kTechniques = std::to_array<Technique>({
    {"nothing", [](Tuning&) {}},
    {"lanes", [](Tuning& t) { t.leaf = Leaf::kSerial; }},
    {"masks", [](Tuning& t) { t.masks_below_density = 0; }},
    {"class-lists", [](Tuning& t) { t.lists_below_class_size = 0; }},
    {"partial-leaves", [](Tuning& t) { t.least_part = SIZE_MAX; }},
    {"1-bit-lanes", [](Tuning& t) { t.bit_lanes = false; }},
    {"conflicts", [](Tuning& t) { t.conflicts = false; }},
    {"propagation", [](Tuning& t) { t.propagation = false; }},
    {"walk", [](Tuning& t) { t.walk = false; }},
    {"reordering", [](Tuning& t) { t.reorder = false; }},
    {"shedding", [](Tuning& t) { t.shed_from_skew = HUGE_VAL; }},
    {"trials", [](Tuning& t) { t.trial_share = 0; }},
    {"tabu", [](Tuning& t) { t.tabu_share = 0; }},
    {"dominance", [](Tuning& t) { t.dominance_share = 0; }},
    {"symmetry", [](Tuning& t) { t.symmetry_share = 0; }},
    {"reductions", [](Tuning& t) { t.reduce_from_density = 2; }},
    {"folding", [](Tuning& t) { t.rules.folding = false; }},
    {"struction", [](Tuning& t) { t.rules.struction = false; }},
    {"confinement", [](Tuning& t) { t.rules.confinement = false; }},
    {"twins", [](Tuning& t) { t.rules.twins = false; }},
    {"critical-set", [](Tuning& t) { t.rules.critical_set = false; }},
    {"separators", [](Tuning& t) { t.rules.separators = false; }},
    {"clique-cuts", [](Tuning& t) { t.cuts.cliques = false; }},
    {"odd-cycles", [](Tuning& t) { t.cuts.odd_cycles = false; }},
    {"half-cuts", [](Tuning& t) { t.cuts.halves = false; }},
    {"gomory-cuts", [](Tuning& t) { t.cuts.gomory = false; }},
    {"size-cut", [](Tuning& t) { t.cuts.size = false; }},
    {"fixing", [](Tuning& t) { t.fixing = false; }},
    {"restarts", [](Tuning& t) { t.restart_work = 0; }},
    {"handing-over", [](Tuning& t) { t.handover_size = 0; }},
    {"patches", [](Tuning& t) { t.patch_from_size = kNoVertex; }},
});

void run(std::span<char*> words) {
  if (words.empty()) {
    for (const Technique& technique : kTechniques) std::cout << technique.name << '\n';
    return;
  }
  const auto* technique = std::ranges::find(kTechniques, words[0], &Technique::name);
  if (words.size() != 3 || technique == kTechniques.end())
    throw std::invalid_argument("usage: without TECHNIQUE PROBLEM FILE");
  Options options;
  options.problem = value_named(kProblems, words[1]).value();
  options.threads = 1;
  technique->turn_off(options.tuning);
  std::cout << *solve(read_instance(words[2], {}).graph, options).weight << '\n';
}

}  // namespace
}  // namespace mwclique

int main(int count, char** words) try {
  mwclique::run({words + 1, words + count});
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
