// Matrix Market: a banner, a line of sizes, and the entries. An entry off the diagonal is an edge.
#include <fmt/core.h>

#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/text.h"

namespace mwclique {
namespace {

// Public collections have it with one % as well as with two.
bool is_banner(std::string_view line) {
  if (!line.starts_with('%')) return false;
  line.remove_prefix(line.starts_with("%%") ? 2 : 1);
  return lower_case(take_word(line)) == "matrixmarket";
}

void read_coordinates(Draft& draft, std::uint64_t stated_entries) {
  LineReader& reader = draft.reader;
  std::uint64_t entries = 0;
  for (std::string_view line; reader.next_content(line); ++entries) {
    const Vertex u = draft.vertex(take_word(line));
    const Vertex v = draft.vertex(take_word(line));
    draft.add_edge(u, v);
    for (auto value = take_word(line); !value.empty(); value = take_word(line)) {
      if (!looks_numeric(value)) reader.fail(fmt::format("{} is not a number", quote(value)));
      reader.warn("matrix values are ignored: every stored entry is an edge");
    }
  }
  draft.check_count(entries, stated_entries, "entries");
}

// Column after column; a symmetric matrix has only what is on and below the diagonal, and a
// skew-symmetric one only what is below it.
void read_array(Draft& draft, bool general, bool skew) {
  LineReader& reader = draft.reader;
  std::string_view line;
  for (Vertex column = 0; column < draft.names.size(); ++column) {
    for (Vertex row = general ? 0 : column + (skew ? 1 : 0); row < draft.names.size(); ++row) {
      if (!reader.next_content(line)) reader.fail("the matrix is cut short");
      bool zero = true;
      for (const std::string_view word : split_words(line)) {
        const std::optional<Decimal> value = Decimal::parse(word);
        if (!value) reader.fail(fmt::format("{} is not a number", quote(word)));
        zero = zero && value->digits == 0;
      }
      if (!zero) draft.add_edge(row, column);
    }
  }
  if (reader.next_content(line)) reader.fail("more values than the matrix has entries");
}

}  // namespace

bool is_matrix_market(const Sample& sample) {
  constexpr std::size_t kTitleBytes = 400;
  const std::size_t percent = sample.text.substr(0, kTitleBytes).find('%');
  return percent != std::string_view::npos && is_banner(sample.text.substr(percent));
}

void read_matrix_market(Draft& draft) {
  LineReader& reader = draft.reader;
  std::string banner;
  std::string_view line;
  for (bool in_title = is_matrix_market(reader.sample()); in_title && reader.next(line);) {
    in_title = !is_banner(line);
    banner = lower_case(line);
  }
  const auto says = [&](std::string_view word) { return banner.find(word) != std::string::npos; };
  if (!reader.next_content(line)) reader.fail("the line with the matrix's size is missing");
  const std::uint64_t rows = draft.count(take_word(line), "number of rows");
  const std::uint64_t columns = draft.count(take_word(line), "number of columns");
  const std::uint64_t entries =
      says("array") ? 0 : draft.count(take_word(line), "number of entries");
  draft.check_size(rows, reader.options().ignore_edge_count ? 0 : entries);
  if (rows != columns) {
    reader.fail(fmt::format("a {} by {} matrix is not square, so not a graph", rows, columns));
  }
  draft.names = VertexNames::numbered(rows, 1);
  if (says("array")) {
    read_array(draft, says("general"), says("skew"));
  } else {
    read_coordinates(draft, entries);
  }
}

}  // namespace mwclique
