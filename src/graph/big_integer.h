// The integers behind Amount and Units. For their source files alone.
#pragma once

// GCC 12 sees an overlap in the standard string's code, where Boost assigns a literal.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wrestrict"
#endif
#include <boost/multiprecision/cpp_int.hpp>
#pragma GCC diagnostic pop

#include "graph/amount.h"

namespace mwclique {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

inline BigInteger power_of_ten(int exponent) {
  return pow(BigInteger(10), exponent);
}

// The divisor is positive.
inline BigInteger floor_quotient(const BigInteger& dividend, const BigInteger& divisor) {
  return (dividend < 0 ? dividend - divisor + 1 : dividend) / divisor;
}

inline Weight clamp_to_weight(const BigInteger& value) {
  return value > kMaxWeight ? kMaxWeight : value < -kMaxWeight ? -kMaxWeight : Weight(value);
}

// digits * 10^exponent.
struct Amount::Number {
  BigInteger digits;
  int exponent = 0;

  // The number times 10^places, rounded down.
  BigInteger scaled(int places) const {
    const int shift = exponent + places;
    if (shift == 0) return digits;
    return shift > 0 ? digits * power_of_ten(shift) : floor_quotient(digits, power_of_ten(-shift));
  }
};

}  // namespace mwclique
