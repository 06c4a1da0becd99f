#include "io/vertex_names.h"

#include <algorithm>
#include <bit>
#include <limits>

#include "io/text.h"

namespace mwclique {

VertexNames VertexNames::numbered(Vertex count, Vertex first) {
  VertexNames names;
  names.first_ = first;
  names.size_ = count;
  return names;
}

std::string VertexNames::name(Vertex v) const {
  return first_ ? std::to_string(*first_ + v) : std::string(label(v));
}

std::optional<Vertex> VertexNames::find(std::string_view name) const {
  if (first_) {
    const std::optional<std::uint64_t> number = parse_count(name);
    if (!number || *number < *first_ || *number - *first_ >= size_) return std::nullopt;
    return static_cast<Vertex>(*number - *first_);
  }
  const Vertex v = slots_[slot_for(name)];
  return v == kNoVertex ? std::nullopt : std::optional(v);
}

Vertex VertexNames::intern(std::string_view new_label) {
  if (2 * (std::size_t{size_} + 1) > slots_.size()) {
    slots_.assign(4 * std::bit_ceil(std::size_t{size_}), kNoVertex);
    for (Vertex v = 0; v < size_; ++v) slots_[slot_for(label(v))] = v;
  }
  Vertex& slot = slots_[slot_for(new_label)];
  if (slot == kNoVertex) {
    slot = size_++;
    letters_ += new_label;
    starts_.push_back(letters_.size());
  }
  return slot;
}

void VertexNames::sort(std::vector<Vertex>& vertices) const {
  if (first_) {
    if (!std::ranges::is_sorted(vertices)) std::ranges::sort(vertices);
    return;
  }
  std::ranges::sort(vertices, {}, [&](Vertex v) {
    return std::pair(parse_count(label(v)).value_or(std::numeric_limits<std::uint64_t>::max()),
                     label(v));
  });
}

std::string_view VertexNames::label(Vertex v) const {
  return {letters_.data() + starts_[v], starts_[v + 1] - starts_[v]};
}

std::size_t VertexNames::slot_for(std::string_view wanted) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>{}(wanted)&mask;
  while (slots_[slot] != kNoVertex && label(slots_[slot]) != wanted) slot = (slot + 1) & mask;
  return slot;
}

}  // namespace mwclique
