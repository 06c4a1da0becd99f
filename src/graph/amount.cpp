#include "graph/amount.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "graph/big_integer.h"

namespace mwclique {

Amount::Amount(const Decimal& number) : Amount(Number{number.digits, number.exponent}) {}

Amount::Amount(Number number) {
  if (number.digits != 0) number_ = std::make_shared<const Number>(std::move(number));
}

std::optional<Amount> Amount::parse(std::string_view text) {
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  const std::optional<Decimal> power =
      Decimal::parse(std::string(1, '1').append(text.substr(mark)));
  Number number;
  bool any_digit = false;
  bool after_point = false;
  for (std::size_t i = text.starts_with('-') || text.starts_with('+') ? 1 : 0; i < mark; ++i) {
    if (text[i] == '.' && !after_point) {
      after_point = true;
      continue;
    }
    if (text[i] < '0' || text[i] > '9' || i > 4 * Decimal::kMaxExponent) return std::nullopt;
    any_digit = true;
    number.digits = number.digits * 10 + (text[i] - '0');
    number.exponent -= after_point ? 1 : 0;
  }
  if (!any_digit || !power) return std::nullopt;
  number.exponent += power->exponent;
  if (text.starts_with('-')) number.digits = -number.digits;
  return Amount(std::move(number));
}

const Amount::Number& Amount::number() const {
  static const Number kZero;
  return number_ != nullptr ? *number_ : kZero;
}

Weight Amount::floor() const {
  return clamp_to_weight(number().scaled(0));
}

std::string Amount::text() const {
  if (is_zero()) return "0";
  std::string text = abs(number_->digits).str();
  if (number_->exponent >= 0) {
    text.append(number_->exponent, '0');
  } else {
    const std::size_t places = -number_->exponent;
    if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
    text.insert(text.size() - places, 1, '.');
    text.resize(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  if (number_->digits < 0) text.insert(0, 1, '-');
  return text;
}

double Amount::to_double() const {
  const std::string plain = text();
  double value = 0;
  if (std::from_chars(plain.data(), plain.data() + plain.size(), value).ec == std::errc{})
    return value;
  return floor() == kMaxWeight ? HUGE_VAL : floor() == -kMaxWeight ? -HUGE_VAL : 0;
}

Amount Amount::operator-() const {
  return Amount(Number{-number().digits, number().exponent});
}

Amount operator+(const Amount& a, const Amount& b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
  const int exponent = std::min(a.number().exponent, b.number().exponent);
  return Amount(
      Amount::Number{a.number().scaled(-exponent) + b.number().scaled(-exponent), exponent});
}

std::strong_ordering operator<=>(const Amount& a, const Amount& b) {
  const int exponent = std::min(a.number().exponent, b.number().exponent);
  return a.number().scaled(-exponent).compare(b.number().scaled(-exponent)) <=> 0;
}

}  // namespace mwclique
