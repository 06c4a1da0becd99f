#include "io/weight_column.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/encoding.h"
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

std::optional<Decimal> parse_with(DecimalMark mark, std::string_view field) {
  constexpr std::string_view kTypesetMinus = "\xe2\x88\x92";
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

}  // namespace

bool looks_numeric(std::string_view field) {
  return parse_with(DecimalMark::kPoint, field) || parse_with(DecimalMark::kComma, field) ||
         is_not_finite(field);
}

void WeightColumn::add(Vertex vertex, std::string_view field) {
  if (field.empty()) reader_.fail("the weight is missing");
  const bool has_mark = field.find_first_of(".,") != std::string_view::npos;
  std::optional<Decimal> weight = parse_with(mark_.value_or(DecimalMark::kPoint), field);
  if (!mark_ && has_mark) {
    const std::optional<Decimal> with_comma = parse_with(DecimalMark::kComma, field);
    if (weight && with_comma) {
      doubts_.push_back({entries_.size(), std::string(field)});
    } else if (weight || with_comma) {
      mark_ = weight ? DecimalMark::kPoint : DecimalMark::kComma;
      weight = weight ? weight : with_comma;
    }
  }
  if (!weight) {
    reader_.fail(fmt::format("the weight {} {}", quote(field),
                             is_not_finite(field)   ? "is not a finite number"
                             : looks_numeric(field) ? "has another decimal mark than the rest"
                                                    : "is not a number"));
  }
  entries_.push_back({*weight, reader_.line_number(), vertex});
}

// Without other evidence 1.234 is taken as programs write it. 1,234 is not guessed at, and neither
// is a column in which commas would have to be read one way and points another.
void WeightColumn::settle_doubts() {
  const auto has_comma = [](const Doubt& doubt) {
    return doubt.field.find(',') != std::string::npos;
  };
  const auto comma = std::ranges::find_if(doubts_, has_comma);
  if (!mark_ && comma != doubts_.end()) {
    if (!comma_is_likely_ || !std::ranges::all_of(doubts_, has_comma)) {
      reader_.fail_at(entries_[comma->entry].line,
                      fmt::format("the weight {} can be read two ways: say --decimal-mark comma if "
                                  "it has decimals, or --decimal-mark point if it has thousands",
                                  quote(comma->field)));
    }
    mark_ = DecimalMark::kComma;
  }
  for (const Doubt& doubt : doubts_) {
    entries_[doubt.entry].weight =
        parse_with(mark_.value_or(DecimalMark::kPoint), doubt.field).value();
  }
}

std::vector<Decimal> WeightColumn::finish(const VertexNames& names,
                                          std::vector<Vertex>& unweighted) {
  settle_doubts();
  std::vector<Decimal> weights(names.size(), Decimal::of(1));
  std::vector<bool> given(names.size());
  for (const auto& [weight, line, vertex] : entries_) {
    if (given[vertex] && weights[vertex] != weight) {
      reader_.fail_at(
          line, fmt::format("vertex {} has two different weights, {} and {}",
                            printable(names.name(vertex)), weights[vertex].text(), weight.text()));
    }
    given[vertex] = true;
    weights[vertex] = weight;
  }
  entries_ = std::vector<Entry>();
  for (Vertex v = 0; v < names.size(); ++v) {
    if (!given[v]) unweighted.push_back(v);
  }
  return weights;
}

}  // namespace mwclique
