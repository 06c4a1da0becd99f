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

constexpr std::array<Technique, 10> kTechniques{{
    {"nothing", [](Tuning&) {}},
    {"lanes", [](Tuning& t) { t.leaf = Leaf::kSerial; }},
    {"masks", [](Tuning& t) { t.masks_below_density = 0; }},
    {"reordering", [](Tuning& t) { t.reorder = false; }},
    {"shedding", [](Tuning& t) { t.shed_from_skew = HUGE_VAL; }},
    {"trials", [](Tuning& t) { t.trial_share = 0; }},
    {"tabu", [](Tuning& t) { t.tabu_share = 0; }},
    {"dominance", [](Tuning& t) { t.dominance_share = 0; }},
    {"symmetry", [](Tuning& t) { t.symmetry_share = 0; }},
    {"reductions", [](Tuning& t) { t.reduce_from_density = 2; }},
}};

void run(std::span<char*> words) {
  if (words.empty()) {
    for (const Technique& technique : kTechniques) std::cout << technique.name << '\n';
    return;
  }
  const auto* technique = std::ranges::find(kTechniques, words[0], &Technique::name);
  if (words.size() != 2 || technique == kTechniques.end())
    throw std::invalid_argument("usage: without TECHNIQUE FILE");
  Options options;
  options.threads = 1;
  technique->turn_off(options.tuning);
  std::cout << *solve(read_instance(words[1], {}).graph, options).weight << '\n';
}

}  // namespace
}  // namespace mwclique

int main(int count, char** words) try {
  mwclique::run({words + 1, words + count});
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
