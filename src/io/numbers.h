// Numbers as tables spell them: with either decimal mark, with thousands, or missing.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "graph/decimal.h"
#include "io/read_options.h"

namespace mwclique {

std::optional<Decimal> parse_with(DecimalMark mark, std::string_view field);

// NaN or an infinity.
bool is_not_finite(std::string_view field);

// Whether a field is meant as a number, with either decimal mark. NaN and infinity are.
bool looks_numeric(std::string_view field);

// Empty, or a word that programs write for no value, such as NA.
bool is_missing(std::string_view field);

// Whether a field is a number that is 0.
bool is_zero(std::string_view field);

// "2" for 2, 2.0 and 2e+00; nothing for a fraction, a word, or a code such as 007 or 2E3.
std::optional<std::string> whole_number(std::string_view field);

bool is_less(const Decimal& a, const Decimal& b);

}  // namespace mwclique
