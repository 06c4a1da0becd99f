#include "search/coloring/packing_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace mwclique {
namespace {

constexpr double kZero = 1e-9;
constexpr double kLeastPivot = 1e-6;
constexpr std::size_t kEntriesPerWork = 12;

void subtract(std::vector<double>& row, double factor, const std::vector<double>& other) {
  for (std::size_t j = 0; j < row.size(); ++j) row[j] -= factor * other[j];
}

}  // namespace

PackingProgram::PackingProgram(std::vector<double> costs)
    : size_(costs.size()), costs_(std::move(costs)), nonbasic_(size_) {
  costs_.push_back(0);
  std::iota(nonbasic_.begin(), nonbasic_.end(), 0);
}

void PackingProgram::add_disjoint_row(std::span<const Vertex> variables) {
  add_row(variables);
  exchange(rows_.size() - 1,
           std::ranges::max(variables, {}, [this](Vertex v) { return costs_[v]; }));
}

void PackingProgram::add_row(std::span<const Vertex> variables) {
  std::vector<bool> inside(size_ + rows_.size());
  for (const Vertex v : variables) inside[v] = true;
  Row row(size_ + 1, 1);
  for (std::size_t j = 0; j < size_; ++j) row[j] = inside[nonbasic_[j]] ? 1 : 0;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (inside[basic_[i]]) subtract(row, 1, rows_[i]);
  }
  basic_.push_back(size_ + rows_.size());
  rows_.push_back(std::move(row));
  work_ += static_cast<std::int64_t>(size_);
}

bool PackingProgram::pivot() {
  const auto worst = std::ranges::min_element(rows_, {}, [](const Row& row) { return row.back(); });
  if (worst->back() > -kLeastPivot) return false;
  const Row& row = *worst;
  std::size_t entering = size_;
  double least_ratio = INFINITY;
  for (std::size_t j = 0; j < size_; ++j) {
    if (row[j] > -kLeastPivot || costs_[j] <= least_ratio * row[j]) continue;
    least_ratio = std::max(0.0, costs_[j] / row[j]);
    entering = j;
  }
  if (entering == size_) return false;
  exchange(worst - rows_.begin(), entering);
  return true;
}

void PackingProgram::exchange(std::size_t row, std::size_t column) {
  Row& own = rows_[row];
  const double inverse = 1 / std::exchange(own[column], 1);
  for (double& entry : own) entry = std::abs(entry) < kZero ? 0 : entry * inverse;
  std::size_t entries = kEntriesPerWork * size_;
  const auto eliminate = [&](Row& other) {
    const double factor = std::exchange(other[column], 0);
    if (std::abs(factor) < kZero) return;
    subtract(other, factor, own);
    entries += size_;
  };
  for (Row& other : rows_) {
    if (&other != &own) eliminate(other);
  }
  eliminate(costs_);
  std::swap(basic_[row], nonbasic_[column]);
  work_ += static_cast<std::int64_t>(entries / kEntriesPerWork);
}

std::vector<double> PackingProgram::values() const {
  std::vector<double> values(size_);
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (basic_[i] < size_ && rows_[i].back() > kLeastPivot) values[basic_[i]] = rows_[i].back();
  }
  return values;
}

std::vector<double> PackingProgram::duals() const {
  std::vector<double> duals(rows_.size());
  for (std::size_t j = 0; j < size_; ++j) {
    if (nonbasic_[j] >= size_) duals[nonbasic_[j] - size_] = -costs_[j];
  }
  return duals;
}

}  // namespace mwclique
