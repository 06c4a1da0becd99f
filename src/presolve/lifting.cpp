#include "presolve/lifting.h"

#include <algorithm>

namespace mwclique {

void Lifting::choose_unless(Vertex v, std::span<const Vertex> blockers) {
  steps.insert(steps.end(), blockers.begin(), blockers.end());
  steps.push_back(static_cast<Vertex>(blockers.size()));
  steps.push_back(v);
}

void Lifting::lift(std::vector<bool>& chosen) const {
  for (std::span<const Vertex> rest = steps; !rest.empty();) {
    const Vertex count = rest[rest.size() - 2];
    const std::span<const Vertex> blockers = rest.last(count + 2).first(count);
    chosen[rest.back()] = std::ranges::none_of(blockers, [&](Vertex u) { return chosen[u]; });
    rest = rest.first(rest.size() - count - 2);
  }
}

bool Lifting::fits(Vertex size) const {
  std::size_t end = steps.size();
  while (end >= 2 && steps[end - 2] <= end - 2) end -= steps[end - 2] + std::size_t{2};
  return end == 0 && std::ranges::all_of(steps, [&](Vertex v) { return v < size; });
}

}  // namespace mwclique
