// One line of a table, cut into fields.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/line_reader.h"

namespace mwclique {

struct TableRow {
  std::vector<std::string> fields;
  std::string dictionary;    // NetworkX's attributes in braces, which are no field
  std::uint64_t quoted = 0;  // a bit for each of the first 64 fields
  LineNumber line = 0;
  bool like_comment = false;  // it starts with # or %

  std::size_t size() const { return fields.size(); }

  // Empty past the end.
  std::string_view operator[](std::size_t column) const {
    return column < size() ? std::string_view(fields[column]) : std::string_view();
  }

  bool is_quoted(std::size_t column) const { return column < 64 && (quoted >> column & 1) != 0; }

  // The size without empty fields at the end.
  std::size_t filled() const {
    std::size_t count = size();
    while (count > 0 && fields[count - 1].empty()) --count;
    return count;
  }

  bool fits(std::size_t width) const { return size() >= width && filled() <= width; }
};

inline constexpr char kNoSeparator = '\0';

// False if a quote is not closed, or text follows it.
bool split_row(std::string_view line, char separator, TableRow& row);

// Where a Python dictionary that ends the line starts; npos if none does.
std::size_t find_dictionary(std::string_view line);

// The text after 'key': in such a dictionary; empty if it has none.
std::string_view dictionary_value(std::string_view dictionary, std::string_view key);

}  // namespace mwclique
