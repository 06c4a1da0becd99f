#include "presolve/lifting.h"

#include <algorithm>

namespace mwclique {

void Lifting::choose_unless(Vertex v, std::span<const Vertex> blockers) {
  steps.insert(steps.end(), blockers.begin(), blockers.end());
  steps.push_back(static_cast<Vertex>(blockers.size()));
  steps.push_back(v);
}

// The later step runs first, and the earlier negates it.
void Lifting::choose_with(Vertex v, std::span<const Vertex> others) {
  choose_unless(v, {&v, 1});
  choose_unless(v, others);
}

void Lifting::renumber(std::span<const Vertex> numbers) {
  for (std::span<Vertex> rest = steps; !rest.empty();) {
    const Vertex count = rest[rest.size() - 2];
    for (Vertex& v : rest.last(count + 2).first(count)) v = numbers[v];
    rest.back() = numbers[rest.back()];
    rest = rest.first(rest.size() - count - 2);
  }
}

std::vector<Vertex> Lifting::lift(std::span<const Vertex> set, Vertex size) const {
  std::vector<char> chosen(std::size_t{size} + added);
  for (const Vertex v : set) chosen[v] = 1;
  for (std::span<const Vertex> rest = steps; !rest.empty();) {
    const Vertex count = rest[rest.size() - 2];
    const std::span<const Vertex> blockers = rest.last(count + 2).first(count);
    chosen[rest.back()] = std::ranges::none_of(blockers, [&](Vertex u) { return chosen[u]; });
    rest = rest.first(rest.size() - count - 2);
  }
  std::vector<Vertex> lifted;
  lifted.reserve(std::count(chosen.begin(), chosen.begin() + size, 1));
  for (Vertex v = 0; v < size; ++v) {
    if (chosen[v] != 0) lifted.push_back(v);
  }
  return lifted;
}

bool Lifting::fits(Vertex size) const {
  std::size_t end = steps.size();
  while (end >= 2 && steps[end - 2] <= end - 2) end -= steps[end - 2] + std::size_t{2};
  const std::size_t limit = std::size_t{size} + added;
  return end == 0 && std::ranges::all_of(steps, [&](Vertex v) { return v < limit; });
}

}  // namespace mwclique
