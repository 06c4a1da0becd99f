#include "io/table_reader.h"

#include <algorithm>
#include <map>

#include "io/text.h"

namespace mwclique {
namespace {

constexpr std::size_t kSampleRows = 200;
constexpr char kNoSeparator = '\0';

// Takes a field in double quotes, in which "" stands for a quote. False if it is never closed.
bool take_quoted(std::string_view& line, std::string& field) {
  field.clear();
  do {
    const std::size_t end = line.find('"', 1);
    if (end == std::string_view::npos) return false;
    field += line.substr(1, end);
    line.remove_prefix(end + 1);
  } while (line.starts_with('"'));
  field.pop_back();
  return true;
}

// False if the quotes are wrong.
bool split(std::string_view line, char separator, TableReader::Row& row) {
  std::size_t size = 0;
  std::size_t filled = 0;
  while (!line.empty()) {
    if (size == row.size()) row.emplace_back();
    std::string& field = row[size++];
    if (separator == TableReader::kSpaces) line = trim(line);
    while (line.starts_with(' ')) line.remove_prefix(1);
    const bool quoted = line.starts_with('"');
    if (quoted && !take_quoted(line, field)) return false;
    if (separator == TableReader::kSpaces) {
      if (!quoted) field = take_word(line);
    } else {
      const std::string_view rest = line.substr(0, line.find(separator));
      line.remove_prefix(std::min(line.size(), rest.size() + 1));
      if (quoted && !trim(rest).empty()) return false;
      if (!quoted) field = trim(rest);
    }
    if (quoted) field = std::string(trim(field));
    if (!field.empty()) filled = size;
  }
  row.resize(filled);
  return true;
}

// Excel's way to name the separator.
bool is_separator_line(std::string_view line) {
  return line.size() == 5 && lower_case(line).starts_with("sep=");
}

// Whether the line is like "a 1,5" or "1 2 0,5": words, of which the last has a decimal comma.
bool ends_in_decimal_comma(std::string_view line) {
  const std::vector<std::string_view> words = split_words(line);
  const std::size_t comma = words.back().find(',');
  return words.size() > 1 && std::ranges::count(line, ',') == 1 &&
         comma != std::string_view::npos && parse_count(words.back().substr(0, comma)) &&
         parse_count(words.back().substr(comma + 1)) &&
         (words.size() > 2 ? parse_count(words[words.size() - 2]) : parse_count(words[0]));
}

// The first candidate that splits at least half of the lines, the last among them.
char find_separator(const std::vector<std::string>& lines) {
  if (lines.empty()) return TableReader::kSpaces;
  if (is_separator_line(lines[0])) return lines[0].back();
  TableReader::Row row;
  for (const char candidate : {';', '\t', '|', ','}) {
    std::size_t splits = 0;
    std::size_t rows = 0;
    bool splits_last = false;
    for (const std::string& line : lines) {
      const bool valid = split(line, candidate, row);
      if (valid && row.empty()) continue;
      splits_last = valid && row.size() > 1 && !(candidate == ',' && ends_in_decimal_comma(line));
      splits += splits_last ? 1 : 0;
      ++rows;
    }
    if (2 * splits > rows || (2 * splits == rows && splits_last)) return candidate;
  }
  return TableReader::kSpaces;
}

// Tabs between numbers are often mixed with spaces; between names they let a name hold a space.
bool is_all_digits_and_space(std::string_view line) {
  return line.find_first_not_of("0123456789.-+eE \t") == std::string_view::npos;
}

}  // namespace

TableReader::TableReader(LineReader& reader) : reader_(reader) {
  for (const auto line : content_lines(reader.sample().text, kSampleRows))
    lines_.emplace_back(line);
  separator_ = find_separator(lines_);
  if (!lines_.empty() && is_separator_line(lines_[0])) {
    std::string_view line;
    reader_.next_content(line);
    lines_.erase(lines_.begin());
  } else if (separator_ == '\t' && std::ranges::all_of(lines_, is_all_digits_and_space)) {
    separator_ = kSpaces;
  }
  split_sample();
}

void TableReader::unsplit() {
  separator_ = kNoSeparator;
  split_sample();
}

void TableReader::split_sample() {
  sample_.clear();
  std::map<std::size_t, std::size_t> rows_of_width;
  std::size_t most = 0;
  for (const std::string& line : lines_) {
    Row row;
    if (!split(line, separator_, row) || row.empty()) continue;
    if (++rows_of_width[row.size()] >= most) {
      most = rows_of_width[row.size()];
      typical_row_ = row;
    }
    sample_.push_back(std::move(row));
  }
}

bool TableReader::next(Row& row) {
  std::string_view line;
  while (reader_.next(line)) {
    if (is_comment(line)) {
      if (has_begun_ && line.size() > 1 && line[1] != ' ' && split(line, separator_, row) &&
          row.size() == width()) {
        reader_.warn(
            "a row that starts with # or % is skipped as a comment; quote it if it is a name");
      }
      continue;
    }
    if (!split(line, separator_, row)) split_over_lines(line, row);
    has_begun_ = has_begun_ || !row.empty();
    if (!row.empty()) return true;
  }
  return false;
}

// A quoted field may hold line breaks.
void TableReader::split_over_lines(std::string_view line, Row& row) {
  constexpr LineNumber kMostLines = 50;
  const LineNumber first = reader_.line_number();
  std::string joined(line);
  while (reader_.line_number() < first + kMostLines && reader_.next(line)) {
    joined.append("\n").append(line);
    if (split(joined, separator_, row)) return;
  }
  reader_.fail_at(first, "a quote is not closed, or text follows it");
}

}  // namespace mwclique
