// What the user may say about an input, and the limits that hold for all of them.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "base/named.h"

namespace mwclique {

inline constexpr std::uint64_t kMaxVertices = 100'000'000;
inline constexpr std::uint64_t kMaxEdges = 4'000'000'000;
inline constexpr std::size_t kMaxLineBytes = 256 << 20;  // a METIS line lists a whole neighborhood

enum class DecimalMark { kPoint, kComma };

inline constexpr std::array<Named<DecimalMark>, 2> kDecimalMarks{{
    {DecimalMark::kPoint, "point", "1,234.5"},
    {DecimalMark::kComma, "comma", "1.234,5"},
}};

enum class Loops { kIgnore, kConflict };

inline constexpr std::array<Named<Loops>, 2> kLoops{{
    {Loops::kIgnore, "ignore", "a loop means nothing (default)"},
    {Loops::kConflict, "conflict", "its vertex is in no independent set, and in every cover"},
}};

inline constexpr std::string_view kAutoFormat = "auto";
inline constexpr std::string_view kFileWeights = "file";
inline constexpr std::string_view kUnitWeights = "unit";
inline constexpr std::string_view kDimacsWeights = "dimacs-w";

struct ReadOptions {
  std::string format{kAutoFormat};
  std::string weights{kFileWeights};  // one of the three rules, or a path
  bool ignore_edge_count = false;
  std::optional<bool> header;  // whether the first row of an edge list is not an edge
  std::optional<DecimalMark> decimal_mark;
  std::optional<std::uint64_t> memory_bytes;  // by default, what the system allows
  std::function<void(const std::string&)> on_warning;
  Loops loops = Loops::kIgnore;
};

}  // namespace mwclique
