// Tables that give the values of an option their names. Flags, help and tests all loop over them.
#pragma once

#include <optional>
#include <string_view>

namespace mwclique {

template <class Value>
struct Named {
  Value value;
  std::string_view name;
  std::string_view summary;
};

template <class Table, class Value>
constexpr std::string_view name_of(const Table& table, Value value) {
  for (const auto& row : table) {
    if (row.value == value) return row.name;
  }
  return {};
}

template <class Table, class Value>
constexpr std::string_view summary_of(const Table& table, Value value) {
  for (const auto& row : table) {
    if (row.value == value) return row.summary;
  }
  return {};
}

template <class Table>
constexpr auto value_named(const Table& table, std::string_view name)
    -> std::optional<decltype(table[0].value)> {
  for (const auto& row : table) {
    if (row.name == name) return row.value;
  }
  return std::nullopt;
}

}  // namespace mwclique
