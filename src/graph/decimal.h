// Decimal numbers as they are written, without passing through a double.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/types.h"

namespace mwclique {

// digits * 10^exponent. `digits` has no trailing zero, so equal numbers are equal structs.
struct Decimal {
  static constexpr int kMaxDigits = 37;  // any further digits are rounded up

  // Far beyond any double, and small enough that text() stays short.
  static constexpr int kMaxExponent = 5000;

  Wide digits = 0;
  int exponent = 0;
  bool cut = false;  // it had more than kMaxDigits digits

  static Decimal of(Wide digits, int exponent = 0);

  // The shortest decimal that reads back as `value`; nothing for NaN and the infinities.
  static std::optional<Decimal> of_double(double value);

  // Reads forms such as 12, -0.5, .5, 5. and +1.25E-3, and nothing else.
  static std::optional<Decimal> parse(std::string_view text);

  // The number times 10^places, rounded up; nothing if that has more than kMaxDigits digits.
  std::optional<Wide> scaled_up(int places) const;

  // Plain notation, without an exponent or trailing zeros.
  std::string text() const;
  double to_double() const;

  Decimal operator-() const { return {-digits, exponent, cut}; }
  bool operator==(const Decimal&) const = default;
};

}  // namespace mwclique
