#include "io/numbers.h"

#include <algorithm>
#include <array>

#include "io/text.h"

namespace mwclique {
namespace {

// Whether digits are grouped in threes, as in 12,345,678.
bool is_grouped(std::string_view whole, char separator) {
  if (whole.starts_with('-') || whole.starts_with('+')) whole.remove_prefix(1);
  if (whole.starts_with('0') || whole.size() % 4 == 0) return false;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const bool between_groups = (whole.size() - i) % 4 == 0;
    if (between_groups ? whole[i] != separator : whole[i] < '0' || whole[i] > '9') return false;
  }
  return true;
}

}  // namespace

std::optional<Decimal> parse_with(DecimalMark mark, std::string_view field) {
  constexpr std::string_view kTypesetMinus = "\xe2\x88\x92";
  if (mark == DecimalMark::kPoint) {
    if (const std::optional<Decimal> plain = Decimal::parse(field)) return plain;
  }
  std::string text(field);
  if (text.starts_with(kTypesetMinus)) text.replace(0, kTypesetMinus.size(), 1, '-');
  const char point = mark == DecimalMark::kPoint ? '.' : ',';
  const char separator = mark == DecimalMark::kPoint ? ',' : '.';
  if (text.find(separator) != std::string::npos) {
    const std::size_t whole = std::min(text.find(point), text.size());
    if (text.rfind(separator) > whole || !is_grouped({text.data(), whole}, separator)) {
      return std::nullopt;
    }
    std::erase(text, separator);
  }
  std::ranges::replace(text, point, '.');
  return Decimal::parse(text);
}

bool is_not_finite(std::string_view field) {
  if (field.starts_with('-') || field.starts_with('+')) field.remove_prefix(1);
  const std::string word = lower_case(field);
  return word == "nan" || word == "inf" || word == "infinity";
}

bool looks_numeric(std::string_view field) {
  return parse_with(DecimalMark::kPoint, field) || parse_with(DecimalMark::kComma, field) ||
         is_not_finite(field);
}

bool is_missing(std::string_view field) {
  constexpr std::array<std::string_view, 11> kWords{"",     "NA",   "NaN",  "nan",  "N/A", "#N/A",
                                                    "<NA>", "NULL", "null", "None", "\\N"};
  return std::ranges::find(kWords, field) != kWords.end();
}

bool is_zero(std::string_view field) {
  if (field.size() == 1) return field[0] == '0';
  if (!field.empty() && field[0] >= '1' && field[0] <= '9') return false;
  std::optional<Decimal> number = parse_with(DecimalMark::kPoint, field);
  if (!number) number = parse_with(DecimalMark::kComma, field);
  return number && number->digits == 0;
}

std::optional<std::string> whole_number(std::string_view field) {
  constexpr int kLongest = 18;
  const std::string_view digits = field.substr(field.starts_with('-') ? 1 : 0);
  if (digits.empty() || !is_digit(digits[0]) || digits.ends_with('.')) return std::nullopt;
  if (digits.size() > 1 && digits[0] == '0' && is_digit(digits[1])) return std::nullopt;
  if (parse_count(digits)) return std::string(field);
  const std::size_t exponent = digits.find_first_of("eE");
  if (exponent != std::string_view::npos && !digits.substr(exponent + 1).starts_with('+'))
    return std::nullopt;
  const std::optional<Decimal> number = Decimal::parse(field);
  if (!number || number->exponent < 0 || number->exponent > kLongest) return std::nullopt;
  return number->text();
}

bool is_less(const Decimal& a, const Decimal& b) {
  if (a.digits == 0 || b.digits == 0 || (a.digits < 0) != (b.digits < 0))
    return a.digits < b.digits;
  // Whichever cannot be written in the other's units is the further from zero.
  const int places = -std::min(a.exponent, b.exponent);
  const std::optional<Wide> left = a.scaled_up(places);
  const std::optional<Wide> right = b.scaled_up(places);
  if (!left) return a.digits < 0;
  return right ? *left < *right : b.digits > 0;
}

}  // namespace mwclique
