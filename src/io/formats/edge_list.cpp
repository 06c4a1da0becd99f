// Edge lists and CSV: two vertex names a row, perhaps under a title and a header.
#include <fmt/core.h>

#include <algorithm>

#include "io/formats/formats.h"
#include "io/lookalikes.h"
#include "io/table_reader.h"
#include "io/text.h"

namespace mwclique {
namespace {

using Row = TableReader::Row;

constexpr std::array<std::array<std::string_view, 2>, 4> kEndColumns{
    {{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"source", "destination"}}};

// Words that start the usual column titles, which may go on as in "node_1" or "Vertex A".
constexpr std::array<std::string_view, 14> kTitleStems{
    "node", "vertex", "id",  "name",  "source", "target", "from",
    "to",   "start",  "end", "first", "second", "head",   "tail"};

bool is_column_title(std::string_view field) {
  const std::string title = lower_case(field);
  return std::ranges::any_of(kTitleStems, [&](std::string_view stem) {
    if (!title.starts_with(stem)) return false;
    const std::string_view rest = std::string_view(title).substr(stem.size());
    return rest.empty() || rest[0] < 'a' || rest[0] > 'z' || rest.starts_with("node") ||
           rest == "id";
  });
}

class EdgeListReader {
 public:
  explicit EdgeListReader(Draft& draft) : draft_(draft), reader_(draft.reader), table_(reader_) {}

  void read() {
    Row row;
    bool more = skip_title(row);
    // Whether the first row is an edge may only be known at the end.
    Row first;
    const LineNumber first_line = reader_.line_number();
    if (more && !reader_.options().header) {
      first = row;
      more = table_.next(row);
    }
    if (!first.empty() && find_end_columns(first)) first.clear();
    refuse_matrix();
    for (; more; more = table_.next(row)) read_edge(row);
    if (!first.empty()) settle_first_row(first, first_line);
    if (draft_.edges.empty()) reader_.fail_at(kWholeFile, "the file has no edges: is it a graph?");
    warn_of_lookalikes(draft_);
  }

 private:
  // Moves to the first row that may be an edge.
  bool skip_title(Row& row) {
    const std::vector<Row>& sample = table_.sample();
    const auto is_numeric = [](const Row& r) {
      return r.size() > 1 && parse_count(r[0]) && parse_count(r[1]);
    };
    const auto body = std::ranges::find_if(sample, is_numeric);
    const bool numbered = body != sample.end() && std::all_of(body, sample.end(), is_numeric) &&
                          body - sample.begin() <= sample.end() - body;
    bool more = table_.next(row);
    if (reader_.options().header == false) return more;
    while (more && !parse_count(row[0]) && !fits_table(row) && !find_end_columns(row)) {
      reader_.warn("a title above the table is skipped");
      more = table_.next(row);
    }
    if (more && reader_.options().header == true) {
      find_end_columns(row);
      return table_.next(row);
    }
    while (more && numbered && !parse_count(row[0]) && (row.size() < 2 || !parse_count(row[1]))) {
      has_header_ = true;
      if (!find_end_columns(row) && !is_column_title(row[0])) {
        reader_.warn("the row is taken as a header; --header no reads it as an edge");
      }
      more = table_.next(row);
    }
    return more;
  }

  bool find_end_columns(const Row& row) {
    const auto column = [&](std::string_view title) -> std::size_t {
      return std::ranges::find(row, title, lower_case) - row.begin();
    };
    for (const auto& [from, to] : kEndColumns) {
      if (column(from) == row.size() || column(to) == row.size()) continue;
      ends_ = {column(from), column(to)};
      has_header_ = true;
      return true;
    }
    return false;
  }

  void refuse_matrix() const {
    constexpr std::size_t kWidestEdgeRow = 4;  // the ends, a weight and a time
    const auto is_bits = [](const Row& row) {
      return std::ranges::all_of(row,
                                 [](const auto& field) { return field == "0" || field == "1"; });
    };
    const std::vector<Row>& sample = table_.sample();
    const bool square = sample.size() > 2 && sample.size() == table_.width() &&
                        std::ranges::all_of(sample, is_bits);
    const bool wide = table_.width() > kWidestEdgeRow && !has_header_ &&
                      std::ranges::all_of(sample.back(), looks_numeric);
    if (reader_.options().format == kAutoFormat && (square || wide)) {
      reader_.fail_at(kWholeFile,
                      "this looks like a matrix or adjacency lists; --format edges reads "
                      "the first two fields of each row as an edge");
    }
  }

  // Without a separator, more or fewer words mean a name with a space, or no edge list at all.
  // NetworkX writes attributes in braces.
  bool fits_table(const Row& row) const {
    if (table_.separator() != TableReader::kSpaces) return row.size() > 1;
    return row.size() == table_.width() ||
           (row.size() > 2 && (row[2].starts_with('{') || is_comment(row[2])));
  }

  void read_edge(const Row& row) {
    if (row.size() <= std::max(ends_[0], ends_[1])) reader_.fail("an edge needs two vertices");
    if (row[ends_[0]].empty() && row[ends_[1]].empty()) return;
    if (!fits_table(row)) {
      reader_.fail(fmt::format("{} fields, where other rows have {}", row.size(), table_.width()));
    }
    if (row.size() > 2) reader_.warn("edge weights and other columns are ignored");
    const Vertex u = draft_.labeled_vertex(row[ends_[0]], reader_);
    draft_.add_edge(u, draft_.labeled_vertex(row[ends_[1]], reader_));
  }

  void settle_first_row(const Row& first, LineNumber line) {
    if (first.size() <= std::max(ends_[0], ends_[1])) {
      reader_.fail_at(line, "an edge needs two vertices; --header yes skips this row");
    }
    if (has_header_ || !is_header(first, line)) {
      const Vertex u = draft_.labeled_vertex(first[ends_[0]], reader_);
      draft_.add_edge(u, draft_.labeled_vertex(first[ends_[1]], reader_));
    }
  }

  bool is_header(const Row& first, LineNumber line) {
    if (parse_count(first[0]) && parse_count(first[1])) return is_size_row(first, line);
    if (draft_.names.find(first[0]) || draft_.names.find(first[1])) return false;
    const std::vector<Row>& sample = table_.sample();
    if (draft_.edges.empty()) {
      if (first.size() > 2 && !looks_numeric(first[2]) && reader_.options().format == kAutoFormat) {
        reader_.fail_at(line,
                        "one line of text is not a graph; --format edges reads it as an edge");
      }
      return false;
    }
    const bool titles_numbers = first.size() > 2 && sample.back().size() > 2 &&
                                !looks_numeric(first[2]) && looks_numeric(sample.back()[2]);
    const bool names_are_alike = is_column_title(sample.back()[0]);
    if (titles_numbers ||
        (is_column_title(first[0]) && is_column_title(first[1]) && !names_are_alike)) {
      reader_.warn_at(line, "the row is taken as a header; --header no reads it as an edge");
      return true;
    }
    reader_.warn_at(line,
                    "the row is read as an edge, though its names come nowhere else; "
                    "--header yes skips it");
    return false;
  }

  // "N M" above M edges between numbers up to N.
  bool is_size_row(const Row& first, LineNumber line) {
    const std::uint64_t size = *parse_count(first[0]);
    const std::uint64_t edges = *parse_count(first[1]);
    if (reader_.options().format != kAutoFormat || edges != draft_.edges.size() || edges == 0) {
      return false;
    }
    const std::uint64_t lowest = draft_.names.find("0") ? 0 : 1;
    for (Vertex v = 0; v < draft_.names.size(); ++v) {
      const std::optional<std::uint64_t> number = parse_count(draft_.names.name(v));
      if (!number || *number - lowest >= size) return false;
    }
    if (edges <= size) {
      reader_.fail_at(line,
                      "this row can be an edge or the numbers of vertices and edges: say "
                      "--header no or --header yes");
    }
    reader_.warn_at(line,
                    "the row is taken as the numbers of vertices and edges; --header no "
                    "reads it as an edge");
    for (std::uint64_t v = 0; v < size; ++v) draft_.names.intern(std::to_string(lowest + v));
    return true;
  }

  Draft& draft_;
  LineReader& reader_;
  TableReader table_;
  std::array<std::size_t, 2> ends_{0, 1};
  bool has_header_ = false;
};

}  // namespace

void read_edge_list(Draft& draft) {
  EdgeListReader(draft).read();
}

}  // namespace mwclique
