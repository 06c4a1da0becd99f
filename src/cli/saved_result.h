// A result that `solve --json` has written, with its numbers as exact as they were written.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace mwclique::cli {

struct SavedResult {
  std::map<std::string, std::string, std::less<>> fields;  // strings and numbers; no nulls
  std::optional<std::vector<std::string>> vertices;
  std::vector<std::string> required;  // what the solve was given
  std::vector<std::string> forbidden;
};

// Throws InputError unless the file holds a JSON object.
SavedResult read_saved_result(const std::string& path);

}  // namespace mwclique::cli
