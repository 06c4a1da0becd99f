#include "io/weights_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/encoding.h"
#include "io/table_reader.h"
#include "io/text.h"

namespace mwclique {
namespace {

using Row = TableReader::Row;

// Whether a comma-separated table is really one column with decimal commas, such as 9,5 and 37.
// In a table of numbered vertices, every row has two fields and no first field comes twice.
bool is_one_column(const TableReader& table, const VertexNames& names) {
  std::vector<bool> seen(names.size());
  std::size_t known = 0;
  bool irregular = false;
  bool any = false;
  for (const Row& row : table.sample()) {
    if (!looks_numeric(row.back())) continue;
    if (row.size() > 2 || !looks_numeric(row[0])) return false;
    if (row.size() == 2 && row[1].find_first_of(".-") != std::string::npos) return false;
    const std::optional<Vertex> v = names.find(row[0]);
    irregular = irregular || row.size() == 1 || (v && seen[*v]);
    if (v) seen[*v] = true;
    known += v ? 1 : 0;
    any = true;
  }
  return irregular || (any && known == 0);
}

// Rows in vertex order need vertices that have an order: an edge list's labels must be numbers.
void assign_positions(WeightColumn& column, LineReader& reader, Draft& draft) {
  const std::size_t count = column.entries().size();
  if (draft.names.is_numbered()) {
    if (count == draft.names.size()) return;
    reader.fail(fmt::format("{} weights for {} vertices", count, draft.names.size()));
  }
  const Vertex first = draft.names.find("0") ? 0 : 1;
  if (first == 1 && !draft.names.find(std::to_string(count))) {
    reader.fail_at(kWholeFile,
                   fmt::format("cannot tell which vertex each of the {} weights is for: "
                               "give each row a vertex name and a weight",
                               count));
  }
  for (WeightColumn::Entry& entry : column.entries()) {
    entry.vertex = draft.labeled_vertex(std::to_string(first + entry.vertex), reader);
  }
}

Vertex named_vertex(const std::string& name, LineReader& reader, Draft& draft) {
  if (!draft.names.is_numbered()) {
    const Vertex known = draft.names.size();
    const Vertex v = draft.labeled_vertex(name, reader);
    if (v == known) reader.warn("a name that is in no edge is taken as an isolated vertex");
    return v;
  }
  const std::optional<Vertex> v = draft.names.find(name);
  if (!v) reader.fail(fmt::format("the graph has no vertex {}", quote(name)));
  return *v;
}

// A spreadsheet's sum would otherwise become the heaviest vertex of all.
bool is_total(const std::string& name, const VertexNames& names) {
  constexpr std::array<std::string_view, 5> kTitles{"total", "totals", "grand total", "subtotal",
                                                    "sum"};
  std::string title = lower_case(name);
  if (title.ends_with(':')) title.pop_back();
  return std::ranges::find(kTitles, title) != kTitles.end() && !names.find(name);
}

// Which fields of a row hold the vertex and the weight.
struct Columns {
  std::size_t name = 0;
  std::size_t weight = 0;
};

std::optional<std::size_t> column_titled(const std::vector<Row>& sample, std::size_t width,
                                         std::initializer_list<std::string_view> titles) {
  for (const Row& row : sample) {
    if (std::ranges::any_of(row, looks_numeric)) break;
    for (const std::string_view title : titles) {
      const std::size_t column = std::ranges::find(row, title, lower_case) - row.begin();
      if (column < std::min(width, row.size())) return column;
    }
  }
  return std::nullopt;
}

// Titles decide; without them the weight is the one numeric column, or the last of a pair.
Columns find_columns(const TableReader& table, LineReader& reader) {
  const std::size_t width = table.width();
  if (width < 2) return {};
  const Row& row = table.typical_row();
  if (width == 3 && (lower_case(row[0]) == "n" || lower_case(row[0]) == "v")) return {1, 2};
  auto weight = column_titled(table.sample(), width, {"weight", "weights", "score", "value", "w"});
  if (!weight && width > 2 && std::ranges::count_if(row, looks_numeric) == 1) {
    weight = std::ranges::find_if(row, looks_numeric) - row.begin();
  }
  if (!weight && width > 2) {
    reader.fail_at(kWholeFile, "cannot tell which column holds the weights: title it 'weight'");
  }
  if (!weight)
    weight = looks_numeric(row[0]) && !looks_numeric(row[1]) && !parse_count(row[0]) ? 0 : 1;
  const auto name = column_titled(table.sample(), width, {"vertex", "node", "id", "name", "label"});
  return {name.value_or(*weight == 0 ? 1 : 0), *weight};
}

}  // namespace

std::vector<Decimal> read_weights_file(LineReader& reader, Draft& draft) {
  TableReader table(reader);
  if (table.separator() == ',' &&
      (reader.options().decimal_mark == DecimalMark::kComma || is_one_column(table, draft.names))) {
    table.unsplit();
  }
  const Columns columns = find_columns(table, reader);
  const bool named = columns.name != columns.weight;
  const std::size_t needed = std::max(columns.name, columns.weight) + 1;
  WeightColumn column(reader, table.separator() == ';');
  for (Row row; table.next(row);) {
    if (column.entries().empty() && !looks_numeric(row[0]) && !draft.names.find(row[0]) &&
        (row.size() < needed || !looks_numeric(row[columns.weight]) ||
         (!named && row.size() > 1))) {
      continue;  // a title or a header
    }
    // A further field is harmless, unless it may be the second half of a number.
    if (row.size() < needed || (row.size() > table.width() && looks_numeric(row.back()))) {
      reader.fail(fmt::format("{} fields, where other rows have {}", row.size(), table.width()));
    }
    if (named && is_total(row[columns.name], draft.names)) {
      reader.warn("a row of totals is skipped");
      continue;
    }
    draft.check_size(column.entries().size(), 0);
    column.add(named ? named_vertex(row[columns.name], reader, draft) : column.entries().size(),
               row[columns.weight]);
  }
  if (!named) assign_positions(column, reader, draft);

  std::vector<Vertex> unweighted;
  std::vector<Decimal> weights = column.finish(draft.names, unweighted);
  if (!unweighted.empty()) {
    reader.fail_at(kWholeFile,
                   fmt::format("no weight for vertex {} ({} without one in all)",
                               quote(draft.names.name(unweighted[0])), unweighted.size()));
  }
  return weights;
}

}  // namespace mwclique
