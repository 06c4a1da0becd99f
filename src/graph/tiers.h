// Weights in tiers, such as multiples of 1e20 beside small decimals, made to fit 64 bits.
//
// Write each weight as a multiple of a unit, plus a rest. If all rests together are less than the
// unit, two sets compare by their multiples first and by their rests second. So they do with any
// other unit that exceeds the rests, and the least such unit keeps every comparison. The rests are
// then treated likewise.
#pragma once

#include <optional>
#include <vector>

#include "graph/big_integer.h"

namespace mwclique {

class Tiers {
 public:
  // False if compress() would fail. Far quicker, for weights of up to 37 digits that are not all 0.
  static bool may_compress(const std::vector<Wide>& weights);

  // Returns weights under which any two sets compare as they do now; nothing if none are found
  // whose absolute values add up to at most kMaxWeight.
  std::optional<std::vector<Weight>> compress(std::vector<BigInteger> weights);

  // The true weight of any set of this compressed weight. Never falls as that rises, so it maps
  // bounds too.
  BigInteger expand(Weight weight) const { return expand(weight, 0); }

 private:
  struct Tier {
    BigInteger unit;
    BigInteger least_rest;  // of any set
    BigInteger most_rest;
    BigInteger small_unit = 1;  // the same two, compressed
    BigInteger least_small_rest = 0;
  };

  BigInteger expand(const BigInteger& weight, std::size_t level) const;

  std::vector<Tier> tiers_;  // the largest first
};

}  // namespace mwclique
