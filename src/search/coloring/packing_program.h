// A small dense dual simplex for: maximize c x, with x >= 0 and sums of variables at most 1. Rows
// can be added at any time, and the duals are feasible at every step.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/types.h"

namespace mwclique {

class PackingProgram {
 public:
  explicit PackingProgram(std::vector<double> costs);

  // Only to begin with: a row that shares no variable with an earlier one. These must cover all.
  void add_disjoint_row(std::span<const Vertex> variables);
  void add_row(std::span<const Vertex> variables);

  // One step toward a feasible solution. False if there is none to take.
  bool pivot();

  double objective() const { return -costs_.back(); }
  std::vector<double> values() const;
  std::vector<double> duals() const;  // of the rows, in the order they were added

  std::size_t rows() const { return rows_.size(); }
  std::int64_t work() const { return work_; }

 private:
  using Row = std::vector<double>;  // a coefficient for each column, then the right-hand side

  void exchange(std::size_t row, std::size_t column);

  // Variables are labeled from 0, and the slacks of the rows after them.
  std::size_t size_;
  Row costs_;  // reduced, never positive once all variables are covered
  std::vector<Row> rows_;
  std::vector<std::size_t> basic_;     // by row
  std::vector<std::size_t> nonbasic_;  // by column
  std::int64_t work_ = 0;
};

}  // namespace mwclique
