// An exact decimal of any length: a sum of weights in the user's own units.
#pragma once

#include <compare>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/types.h"
#include "graph/decimal.h"

namespace mwclique {

class Amount {
 public:
  struct Number;  // in big_integer.h, which is slow to compile

  Amount() = default;
  Amount(const Decimal& number);  // implicit, as nothing is lost
  explicit Amount(Number number);

  // Reads what Decimal::parse reads, and keeps every digit.
  static std::optional<Amount> parse(std::string_view text);

  const Number& number() const;
  bool is_zero() const { return number_ == nullptr; }

  // The nearest whole numbers on either side, clamped to the range of weights.
  Weight floor() const;
  Weight ceil() const { return -(-*this).floor(); }

  // Plain notation, without an exponent or trailing zeros.
  std::string text() const;
  double to_double() const;

  Amount operator-() const;
  friend Amount operator+(const Amount& a, const Amount& b);
  friend Amount operator-(const Amount& a, const Amount& b) { return a + -b; }
  friend std::strong_ordering operator<=>(const Amount& a, const Amount& b);
  friend bool operator==(const Amount& a, const Amount& b) { return std::is_eq(a <=> b); }

 private:
  std::shared_ptr<const Number> number_;  // null for 0
};

}  // namespace mwclique
