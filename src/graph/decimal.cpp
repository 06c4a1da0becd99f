#include "graph/decimal.h"

#include <array>
#include <charconv>
#include <cstdint>

#include "graph/amount.h"

namespace mwclique {
namespace {

constexpr auto kPowersOfTen = [] {
  std::array<Wide, Decimal::kMaxDigits + 1> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

bool take_minus(std::string_view& text) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.remove_prefix(1);
  return minus;
}

std::optional<int> parse_exponent(std::string_view text) {
  const bool minus = take_minus(text);
  unsigned value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc{} || end != text.end() || value > Decimal::kMaxExponent)
    return std::nullopt;
  return minus ? -static_cast<int>(value) : static_cast<int>(value);
}

}  // namespace

Decimal Decimal::of(Wide digits, int exponent) {
  if (digits == 0) return {};
  while (digits % 2 == 0 && digits % 10 == 0) {
    digits /= 10;
    ++exponent;
  }
  return {digits, exponent};
}

std::optional<Decimal> Decimal::of_double(double value) {
  std::array<char, 32> buffer{};
  const char* end = std::to_chars(buffer.begin(), buffer.end(), value).ptr;
  return parse({buffer.cbegin(), end});
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
  if (text.size() > kMaxExponent) return std::nullopt;
  const bool minus = take_minus(text);
  Wide digits = 0;
  int exponent = 0;
  bool any_digit = false;
  bool after_point = false;
  bool dropped = false;
  for (; !text.empty() && text[0] != 'e' && text[0] != 'E'; text.remove_prefix(1)) {
    if (text[0] == '.' && !after_point) {
      after_point = true;
      continue;
    }
    if (text[0] < '0' || text[0] > '9') return std::nullopt;
    any_digit = true;
    if (after_point) --exponent;
    if (digits < kPowersOfTen[kMaxDigits - 1]) {
      digits = digits * 10 + (text[0] - '0');
    } else {
      ++exponent;
      dropped = dropped || text[0] != '0';
    }
  }
  const std::optional<int> shift = text.empty() ? 0 : parse_exponent(text.substr(1));
  if (!any_digit || !shift) return std::nullopt;
  Decimal number = of(minus ? -digits : digits + (dropped ? 1 : 0), exponent + *shift);
  number.cut = dropped;
  return number;
}

std::optional<Wide> Decimal::scaled_up(int places) const {
  const int shift = exponent + places;
  if (digits == 0) return 0;
  if (shift > kMaxDigits) return std::nullopt;
  if (shift >= 0) {
    if ((digits < 0 ? -digits : digits) >= kPowersOfTen[kMaxDigits - shift]) return std::nullopt;
    return digits * kPowersOfTen[shift];
  }
  const Wide toward_zero = -shift > kMaxDigits ? 0 : digits / kPowersOfTen[-shift];
  return toward_zero + (digits > 0 ? 1 : 0);  // the last digit, which is cut off, is not zero
}

std::string Decimal::text() const {
  return Amount(*this).text();
}

double Decimal::to_double() const {
  return Amount(*this).to_double();
}

}  // namespace mwclique
