#include "io/draft.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "base/memory.h"
#include "io/encoding.h"
#include "io/text.h"

namespace mwclique {
namespace {

// About what reading and searching a sparse graph take at their peak.
constexpr std::uint64_t kBytesPerVertex = 128;
constexpr std::uint64_t kBytesPerEdge = 24;

// Below this, asking the system for its limits would take longer than reading the graph.
constexpr std::uint64_t kSurelyAvailable = 64 << 20;

}  // namespace

void Draft::check_size(std::uint64_t vertex_count, std::uint64_t edge_count) const {
  if (vertex_count > kMaxVertices) {
    reader.fail(fmt::format("too many vertices: the limit is {}", kMaxVertices));
  }
  if (edge_count > kMaxEdges)
    reader.fail(fmt::format("too many edges: the limit is {}", kMaxEdges));
  const std::uint64_t needed = vertex_count * kBytesPerVertex + edge_count * kBytesPerEdge;
  const std::optional<std::uint64_t> allowed = reader.options().memory_bytes;
  if (needed <= allowed.value_or(kSurelyAvailable)) return;
  const std::uint64_t limit = allowed ? *allowed : memory_limit();
  if (needed > limit) {
    reader.fail(
        fmt::format("{} vertices and {} edges need about {} MB of memory; the limit is {} MB",
                    vertex_count, edge_count, needed >> 20, limit >> 20));
  }
}

// A small list grows in large steps: each copy touches fresh pages, which is much of a short run.
void Draft::make_room_for_edges() {
  constexpr std::size_t kSmall = 1 << 18;
  check_size(names.size(), edges.size() + 1);
  edges.reserve(std::max<std::size_t>(edges.size(), 1) * (edges.size() < kSmall ? 8 : 2));
}

std::uint64_t Draft::count(std::string_view word, std::string_view what) const {
  if (word.empty()) reader.fail(fmt::format("the {} is missing", what));
  const std::optional<std::uint64_t> value = parse_count(word);
  if (!value) reader.fail(fmt::format("{} is not a {}", quote(word), what));
  return *value;
}

Vertex Draft::vertex(std::string_view word) const {
  const std::uint64_t number = count(word, "vertex number");
  if (number == 0 || number > names.size()) {
    reader.fail(fmt::format("vertex {} does not exist: the vertices are 1 to {}", quote(word),
                            names.size()));
  }
  return static_cast<Vertex>(number - 1);
}

Vertex Draft::labeled_vertex(std::string_view label, LineReader& source) {
  if (label.empty()) source.fail("a vertex name is missing");
  if (std::has_single_bit(names.size()) || names.size() >= kMaxVertices) {
    check_size(names.size() + 1, edges.size());
  }
  if (std::ranges::all_of(label, [](unsigned char byte) { return byte < 0x80; })) {
    return names.intern(label);
  }
  if (!is_utf8(label)) source.warn("names that are not UTF-8 are read as Windows-1252 (Latin-1)");
  return names.intern(normalize(label));
}

void Draft::check_count(std::uint64_t found, std::uint64_t stated, std::string_view what) const {
  if (found < stated && !reader.options().ignore_edge_count) {
    reader.fail(
        fmt::format("the file ends after {} of the {} {} that its header states (cut "
                    "short?); --ignore-edge-count accepts it as it is",
                    found, stated, what));
  }
  if (found != stated) {
    reader.warn_at(kWholeFile,
                   fmt::format("the header states {} {}, the file has {}", stated, what, found));
  }
}

}  // namespace mwclique
