// The table of input formats, and how one is told from a file's content.
#pragma once

#include <array>
#include <string_view>

#include "io/draft.h"

namespace mwclique {

bool is_matrix_market(const Sample& sample);
bool is_dimacs(const Sample& sample);
bool is_metis(const Sample& sample);

void read_matrix_market(Draft& draft);
void read_dimacs(Draft& draft);
void read_metis(Draft& draft);
void read_edge_list(Draft& draft);

struct Format {
  std::string_view name;
  std::string_view summary;
  bool (*recognizes)(const Sample&);
  void (*read)(Draft&);
};

// The first that recognizes a file reads it.
inline constexpr std::array<Format, 4> kFormats{{
    {"mtx", "Matrix Market", is_matrix_market, read_matrix_market},
    {"dimacs", "DIMACS, text or binary", is_dimacs, read_dimacs},
    {"metis", "METIS adjacency lists", is_metis, read_metis},
    {"edges", "an edge list or CSV", [](const Sample&) { return true; }, read_edge_list},
}};

// The format that the options name or the content shows. Fails on what is no graph at all.
const Format& choose_format(LineReader& reader);

}  // namespace mwclique
