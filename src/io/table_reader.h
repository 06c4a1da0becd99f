// Rows of fields, as in CSV and its relatives. The separator is found from the first lines.
#pragma once

#include <string>
#include <vector>

#include "io/line_reader.h"

namespace mwclique {

class TableReader {
 public:
  using Row = std::vector<std::string>;

  static constexpr char kSpaces = ' ';  // any run of spaces and tabs

  explicit TableReader(LineReader& reader);

  // The next row that has a field which is not empty, without empty fields at its end.
  bool next(Row& row);

  // The first rows, for a look before reading.
  const std::vector<Row>& sample() const { return sample_; }

  // The commonest number of fields in a row, and the last row of the sample that has as many.
  std::size_t width() const { return typical_row_.size(); }
  const Row& typical_row() const { return typical_row_; }
  char separator() const { return separator_; }

  // Reads every line as a single field.
  void unsplit();

 private:
  void split_sample();
  void split_over_lines(std::string_view line, Row& row);

  LineReader& reader_;
  std::vector<std::string> lines_;
  char separator_ = kSpaces;
  std::vector<Row> sample_;
  Row typical_row_;
  bool has_begun_ = false;
};

}  // namespace mwclique
