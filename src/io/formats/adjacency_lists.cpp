// Adjacency lists, as NetworkX writes them: on each line a vertex, and then its neighbors.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/tables/lookalikes.h"
#include "io/tables/spellings.h"
#include "io/tables/table_reader.h"
#include "io/text.h"

namespace mwclique {
namespace {

// Rows have no common width to go by: a separator must be in every line of more than one word.
char separator_of_lists(LineReader& reader) {
  constexpr std::size_t kLines = 1000;
  if (const std::optional<char> chosen = reader.options().separator) return *chosen;
  const std::vector<std::string_view> lines = content_lines(reader.sample().text, kLines);
  const auto lines_with = [&](char separator) {
    return std::ranges::count_if(
        lines, [&](auto line) { return line.find(separator) != std::string_view::npos; });
  };
  for (const auto& [separator, name, summary] : kSeparators) {
    const auto count = lines_with(separator);
    if (count == 0 || separator == kSpaces) continue;
    const auto is_spaced = [mark = separator](std::string_view line) {
      return line.find(' ') != std::string_view::npos && line.find(mark) == std::string_view::npos;
    };
    const auto is_padded = [mark = separator](std::string_view line) {
      const std::size_t at = line.find(mark);
      return at == std::string_view::npos || line.substr(at + 1).starts_with(' ');
    };
    const bool has_spaces = lines_with(' ') > 0;
    if (!has_spaces || (std::ranges::none_of(lines, is_spaced) &&
                        (separator == '\t' || std::ranges::all_of(lines, is_padded))))
      return separator;
    reader.fail_at(
        kWholeFile,
        fmt::format("the rows can be split in two ways: say --separator {} or --separator space",
                    name));
  }
  return kSpaces;
}

// In "a: b c" the colon is no part of the name.
void drop_colon(TableRow& row) {
  if (row.size() > 1 && row[1] == ":") {
    row.fields.erase(row.fields.begin() + 1);
  } else if (const std::size_t colon = row[0].find(": "); colon != std::string_view::npos) {
    const std::string neighbor(trim(row[0].substr(colon + 1)));
    row.fields[0].resize(colon);
    row.fields.insert(row.fields.begin() + 1, neighbor);
  } else if (row[0].ends_with(':')) {
    row.fields[0].pop_back();
  }
}

bool has_colon(const TableRow& row) {
  return row[0].ends_with(':') || row[1] == ":" || row[0].find(": ") != std::string_view::npos;
}

}  // namespace

void read_adjacency_lists(Draft& draft) {
  LineReader& reader = draft.reader;
  const ReadOptions& options = reader.options();
  TableReader table(reader, separator_of_lists(reader), {});
  reader.reading().separator = name_of(kSeparators, table.separator());
  const bool has_colons = !table.sample().empty() && std::ranges::all_of(table.sample(), has_colon);
  Spellings spellings(draft);
  bool skips_row = options.header.value_or(false);
  LineNumber comment = 0;  // the first that may be a list
  for (TableRow row; table.next(row);) {
    if (row.like_comment && options.names != Names::kText && !draft.names.find(normalize(row[0]))) {
      if (comment == 0 && draft.names.size() > 0 && row[0].size() > 1 && !row[0].starts_with('`'))
        comment = row.line;
      reader.reading().count("comment lines skipped");
      continue;
    }
    if (std::exchange(skips_row, false)) continue;
    if (has_colons) drop_colon(row);
    if (!row.dictionary.empty())
      reader.fail(
          "edge attributes are no part of adjacency lists; for an edge list say --format edges");
    if (row[0].empty()) reader.fail("a vertex name is missing");
    const Vertex v = spellings.vertex(row, 0, 0);
    for (std::size_t i = 1; i < row.size(); ++i) {
      if (!row[i].empty()) draft.add_edge(v, spellings.vertex(row, i, 1));
    }
  }
  if (comment != 0 && !options.names && !spellings.all_numbers())
    reader.fail_at(comment,
                   "this line can be a comment or a list: say --names values to skip it, or "
                   "--names text to read it");
  spellings.settle(table.separator());
  warn_of_lookalikes(draft);
}

}  // namespace mwclique
