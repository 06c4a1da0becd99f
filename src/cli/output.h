// Results go to standard output, as aligned lines or as JSON; all else goes to standard error.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "graph/amount.h"
#include "io/vertex_names.h"

namespace mwclique::cli {

// The reader of a pipe has gone away.
class ClosedPipe : public std::runtime_error {
 public:
  ClosedPipe() : std::runtime_error("cannot write the output: the pipe is closed") {}
};

// Both throw if standard output cannot be written.
void print(std::string_view text);
void flush_output();

void print_warning(const std::string& message);
void print_error(std::string_view message);

// A JSON array, or names with spaces between them. Sorts `vertices`.
std::string vertex_list(std::vector<Vertex>& vertices, const VertexNames& names, bool json);

// A result in both forms at once.
class Report {
 public:
  // A key of the JSON object. An empty string is null.
  void string(std::string_view key, std::string_view value);
  void number(std::string_view key, const std::optional<Amount>& value);
  void number(std::string_view key, std::uint64_t value) { raw(key, std::to_string(value)); }
  void raw(std::string_view key, std::string_view json);

  // A line for a person.
  void line(std::string_view label, std::string_view text);

  // Leaves the report empty.
  std::string render(bool json) { return std::move(json ? json_ += "}\n" : lines_); }

 private:
  std::string json_;
  std::string lines_;
};

}  // namespace mwclique::cli
