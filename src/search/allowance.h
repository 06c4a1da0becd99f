// Rations a technique that pays on some graphs and only costs on others. It may spend a share of
// the search's work, and whatever it has earned by succeeding.
#pragma once

#include <cstdint>

namespace mwclique {

class Allowance {
 public:
  // A success pays for `reward` times its own cost.
  Allowance(double share, double reward) : share_(share), reward_(reward) {}

  // Negative for a technique that is in debt, or turned off.
  std::int64_t left(std::int64_t total_work) const {
    if (share_ == 0) return -1;
    return static_cast<std::int64_t>(share_ * static_cast<double>(total_work) - spent_);
  }

  void spend(std::int64_t work, bool succeeded) {
    spent_ += static_cast<double>(work) * (succeeded ? 1 - reward_ : 1);
  }

 private:
  double share_;
  double reward_;
  double spent_ = 0;
};

}  // namespace mwclique
