#include "io/tables/row.h"

#include <algorithm>

#include "io/text.h"

namespace mwclique {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool is_at_separator(std::string_view rest, char separator) {
  if (separator == kSpaces) return rest.empty() || trim_front(rest).size() < rest.size();
  return trim(rest.substr(0, rest.find(separator))).empty();
}

// Takes a field in double quotes, in which "" stands for a quote, or \" as R's write.table has it.
bool take_quoted(std::string_view& line, char separator, bool backslashes, std::string& field) {
  field.clear();
  for (std::size_t at = 1; at < line.size(); ++at) {
    const bool escapes =
        line[at] == (backslashes ? '\\' : '"') && line.substr(at + 1).starts_with('"');
    if (escapes || line[at] != '"') {
      field += line[escapes ? ++at : at];
      continue;
    }
    if (!is_at_separator(line.substr(at + 1), separator)) return false;
    line.remove_prefix(at + 1);
    field = std::string(trim(field));
    return true;
  }
  return false;
}

// The length of a Python tuple such as (0, 1) that is a whole field; 0 if there is none.
std::size_t tuple_size(std::string_view line, char separator) {
  constexpr std::size_t kLongest = 200;
  if (line[0] != '(' && line[0] != '[') return 0;
  int depth = 0;
  for (std::size_t at = 0; at < std::min(line.size(), kLongest); ++at) {
    depth += line[at] == '(' || line[at] == '[' ? 1 : line[at] == ')' || line[at] == ']' ? -1 : 0;
    if (depth > 0) continue;
    const bool has_comma = line.substr(0, at).find(separator == ',' ? "," : ", ") != kNowhere;
    return has_comma && is_at_separator(line.substr(at + 1), separator) ? at + 1 : 0;
  }
  return 0;
}

// Leaves the line at the separator after the field.
bool take_field(std::string_view& line, char separator, bool quotes, TableRow& row,
                std::size_t column) {
  if (column == row.fields.size()) row.fields.emplace_back();
  std::string& field = row.fields[column];
  while (line.starts_with(' ')) line.remove_prefix(1);
  if (quotes && line.starts_with('"')) {
    if (column < 64) row.quoted |= std::uint64_t{1} << column;
    if (!take_quoted(line, separator, false, field) && !take_quoted(line, separator, true, field))
      return false;
  } else if (const std::size_t size = line.empty() ? 0 : tuple_size(line, separator); size != 0) {
    field = line.substr(0, size);
    line.remove_prefix(size);
  } else if (separator == kSpaces) {
    field = take_word(line);
  } else {
    const std::string_view text(line.begin(), std::ranges::find(line, separator));
    field = trim(text);
    line.remove_prefix(text.size());
  }
  return true;
}

bool split_fields(std::string_view line, char separator, bool quotes, TableRow& row) {
  std::size_t size = 0;
  row.quoted = 0;
  if (separator == kSpaces) {
    for (line = trim_front(line); !line.empty(); line = trim_front(line)) {
      if (size >= 2 && (line.starts_with("# ") || line.starts_with("% "))) break;
      if (!take_field(line, separator, quotes, row, size++)) return false;
    }
  } else {
    for (bool more = true; more;) {
      if (!take_field(line, separator, quotes, row, size++)) return false;
      const auto* next = std::ranges::find(line, separator);
      more = next != line.end();
      if (more) line = {next + 1, line.end()};
    }
  }
  row.fields.resize(size);
  return true;
}

}  // namespace

std::size_t find_dictionary(std::string_view line) {
  if (!line.ends_with('}')) return kNowhere;
  if (line.ends_with("{}") && line.size() > 2) {
    const char before = line[line.size() - 3];
    return std::string_view(" \t,;|").find(before) == kNowhere ? kNowhere : line.size() - 2;
  }
  for (std::size_t at = 0; (at = line.find('{', at + 1)) != kNowhere;) {
    const bool follows_gap = std::string_view(" \t,;|").find(line[at - 1]) != kNowhere;
    if (follows_gap && (line[at + 1] == '\'' || line[at + 1] == '"') &&
        line.find(':', at) != kNowhere)
      return at;
  }
  return kNowhere;
}

bool split_row(std::string_view line, char separator, TableRow& row) {
  row.like_comment = is_comment(trim_front(line));
  row.dictionary.clear();
  const std::string_view unpadded = line.substr(0, line.find_last_not_of(" \t") + 1);
  const std::size_t brace = find_dictionary(unpadded);
  if (brace == kNowhere) return split_fields(line, separator, true, row);
  // NetworkX quotes nothing, so a quote there is part of a name.
  row.dictionary = unpadded.substr(brace);
  line = line.substr(0, brace - 1);
  return (split_fields(line, separator, false, row) && row.size() == 2) ||
         split_fields(line, separator, true, row);
}

std::string_view dictionary_value(std::string_view dictionary, std::string_view key) {
  int depth = 0;
  for (std::size_t at = 0; at < dictionary.size(); ++at) {
    const char byte = dictionary[at];
    depth += byte == '{' ? 1 : byte == '}' ? -1 : 0;
    if (byte != '\'' && byte != '"') continue;
    const std::size_t start = ++at;
    while (at < dictionary.size() && dictionary[at] != byte) at += dictionary[at] == '\\' ? 2 : 1;
    if (at + 1 >= dictionary.size()) break;
    if (depth != 1 || dictionary[at + 1] != ':' || dictionary.substr(start, at - start) != key)
      continue;
    std::string_view value = dictionary.substr(at + 2);
    value = trim(value.substr(0, value.find_first_of(",}")));
    if (value.starts_with("np.") && value.ends_with(')') && value.find('(') != kNowhere) {
      value.remove_suffix(1);  // as in np.float64(0.5)
      value.remove_prefix(value.find('(') + 1);
    }
    return value;
  }
  return {};
}

}  // namespace mwclique
