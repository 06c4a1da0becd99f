// Between the user's decimal weights and the integers of the search.
//
// Weights are multiplied by the least power of ten that makes all of them whole. If their sum then
// passes 64 bits, the largest power that fits is used and each weight is rounded up, so that an
// upper bound on rounded weights also holds for the true ones.
#pragma once

#include <span>
#include <vector>

#include "base/types.h"
#include "graph/decimal.h"

namespace mwclique {

class Units {
 public:
  // Amounts count units of 10^-kFinePlaces of a search weight, which keeps what rounding loses.
  using Amount = Wide;
  static constexpr int kFinePlaces = 18;
  static constexpr Amount kFine = 1'000'000'000'000'000'000;

  // Chooses the units, and returns the weights in them. Throws InputError if they are too heavy
  // even as whole numbers.
  std::vector<Weight> adopt(std::span<const Decimal> weights);

  bool rounded() const { return !excess_.empty(); }

  // How much heavier rounding made these vertices, and all vertices.
  Amount excess(std::span<const Vertex> vertices) const;
  Amount total_excess() const;

  // The true weight of `vertices`, whose search weights add up to `weight`.
  Amount exact(Weight weight, std::span<const Vertex> vertices) const {
    return weight * kFine - excess(vertices);
  }

  // The nearest amounts on either side of a number, clamped to just past the range of weights.
  Amount at_least(const Decimal& number) const;
  Amount at_most(const Decimal& number) const { return -at_least(-number); }

  // The nearest search weights on either side of an amount, clamped to their range.
  static Weight floor(Amount amount);
  static Weight ceil(Amount amount) { return -floor(-amount); }

  Decimal decimal(Amount amount) const { return Decimal::of(amount, -places_ - kFinePlaces); }

  Decimal decimal_of_weight(Weight weight) const { return Decimal::of(weight, -places_); }

 private:
  int places_ = 0;
  std::vector<Weight> excess_;  // by vertex, as amounts; empty if nothing was rounded
};

}  // namespace mwclique
