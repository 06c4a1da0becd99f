#include "io/tables/first_row.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/encoding.h"
#include "io/numbers.h"
#include "io/text.h"

namespace mwclique {
namespace {

// With fewer edges, a first edge may hold their number by chance.
constexpr std::uint64_t kFewestEdgesForSize = 20;

[[noreturn]] void refuse_row(const TableRow& row, std::string_view other, const Draft& draft) {
  draft.reader.fail_at(
      row.line,
      fmt::format("this row can be an edge or {}: say --header no or --header yes", other));
}

bool is_numbered_up_to(std::uint64_t size, const VertexNames& names) {
  const std::uint64_t lowest = names.find("0") ? 0 : 1;
  for (Vertex v = 0; v < names.size(); ++v) {
    const std::optional<std::uint64_t> number = parse_count(names.name(v));
    if (!number || *number - lowest >= size) return false;
  }
  return true;
}

// "node" for node12, and "?" for any single letter.
std::string stem_of(std::string name) {
  if (name.size() == 1 && !is_digit(name[0])) return "?";
  std::erase_if(name, is_digit);
  return name;
}

bool has_name_like(std::string_view name, const VertexNames& names) {
  const std::string stem = stem_of(normalize(name));
  for (Vertex v = 0; v < names.size(); ++v) {
    if (stem_of(names.name(v)) == stem) return true;
  }
  return false;
}

bool is_known(std::string_view name, const VertexNames& names) {
  return names.find(normalize(name)) || names.find(std::string(name) + ".0");
}

// "N M" above M edges, "N N M" as in Matrix Market, or pandas's "0,1".
bool numbers_are_edge(const TableRow& first, const TableBody& body, Draft& draft) {
  const VertexNames& names = draft.names;
  const bool is_auto = draft.reader.options().format == kAutoFormat;
  if (is_default_header(first) && body.rows > 0) {
    const TableRow& last = body.table.sample().back();
    if (body.all_numbers && (last[0].ends_with(".0") || last[1].ends_with(".0"))) return false;
    const bool is_spaced = body.table.separator() == kSpaces;
    const bool has_zero = is_known("0", names);
    if (!has_zero && !is_known("1", names) && !has_name_like("0", names) && !body.all_numbers) {
      if (is_spaced) refuse_row(first, "pandas's default header", draft);
      return false;
    }
    if (!is_spaced && body.table.leading_comments().empty()) {
      if (!has_zero || !body.all_numbers) refuse_row(first, "pandas's default header", draft);
      draft.reader.warn_at(
          first.line,
          "the row is read as an edge; if it is pandas's default header, say --header yes");
    }
    return true;
  }
  const std::uint64_t size = parse_count(first[0]).value_or(0);
  const bool is_triple = first[0] == first[1] && parse_count(first[2]);
  const std::uint64_t edges = parse_count(first[is_triple ? 2 : 1]).value_or(0);
  if (!is_auto || body.rows == 0 || edges == 0 || !is_numbered_up_to(size, names)) return true;
  if (is_triple && (edges == body.rows || (edges > body.rows && edges > size &&
                                           2 * std::uint64_t{names.size()} > size))) {
    draft.reader.fail_at(first.line,
                         "this row can be an edge or the size of a matrix without its banner: say "
                         "--format edges or --format mtx");
  }
  if (is_triple) return true;
  if (edges == body.rows && edges > size && edges >= kFewestEdgesForSize) {
    adopt_size(size, edges, body, draft);
    draft.reader.warn_at(
        first.line,
        "the row is taken as the numbers of vertices and edges; --header no reads it as an edge");
    return false;
  }
  const bool may_be_cut = edges > size + 1 && body.rows <= 2 * edges &&
                          2 * std::uint64_t{names.size()} > size && edges >= kFewestEdgesForSize &&
                          edges / size <= size;
  if (edges == body.rows || may_be_cut)
    refuse_row(first, "the numbers of vertices and edges", draft);
  return true;
}

}  // namespace

bool adopt_size(std::uint64_t vertices, std::uint64_t edges, const TableBody& body, Draft& draft) {
  if (edges != body.rows || !is_numbered_up_to(vertices, draft.names)) return false;
  draft.check_size(vertices, edges);
  const std::uint64_t lowest = draft.names.find("0") ? 0 : 1;
  for (std::uint64_t v = 0; v < vertices; ++v) draft.names.intern(std::to_string(lowest + v));
  return true;
}

bool first_row_is_edge(const TableRow& first, const TableBody& body, Draft& draft) {
  if (!first.dictionary.empty()) return true;
  const std::string_view a = first[body.layout.ends[0]];
  const std::string_view b = first[body.layout.ends[1]];
  if (parse_count(a) && parse_count(b)) return numbers_are_edge(first, body, draft);
  const VertexNames& names = draft.names;
  const bool is_spaced = body.table.separator() == kSpaces && !first.is_quoted(0);
  const bool comes_again = is_known(a, names) || is_known(b, names);
  if (ends_by_title(first)) {
    if (comes_again) refuse_row(first, "a header", draft);
    return false;
  }
  if (comes_again || looks_numeric(a) || looks_numeric(b)) return true;
  if (body.rows == 0) {
    if (first.size() > 2 && !looks_numeric(first[2]) &&
        draft.reader.options().format == kAutoFormat)
      draft.reader.fail_at(first.line,
                           "one line of text is not a graph; --format edges reads it as an edge");
    return true;
  }
  const bool is_alike = has_name_like(a, names) || has_name_like(b, names);
  const bool is_titled = are_paired_titles(a, b) || (is_vertex_title(a) && is_vertex_title(b));
  const bool is_usual_title = is_vertex_title(a) || a == "V1" || a == "X1";
  if (is_titled && is_usual_title && !is_alike) {
    draft.reader.warn_at(first.line,
                         "the row is taken as a header; --header no reads it as an edge");
    return false;
  }
  if (!is_alike && (is_titled || !is_spaced)) refuse_row(first, "a header", draft);
  draft.reader.warn_at(
      first.line,
      "the row is read as an edge, though its names come nowhere else; --header yes skips it");
  return true;
}

}  // namespace mwclique
