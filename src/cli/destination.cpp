#include "cli/destination.h"

#include <filesystem>

#include <unistd.h>

#include <fmt/core.h>

#include "base/error.h"
#include "cli/output.h"

namespace mwclique::cli {

Argument Destination::option() {
  return {"--output",
          "FILE",
          "Write the result there, in one step, and not to standard output",
          [this](const std::string& text) {
            if (text.empty()) throw InputError("the path is empty");
            path_ = text;
          },
          {},
          true};
}

void Destination::prepare(const Input& input, const std::string& checkpoint) {
  if (path_ == "-") return;
  file_.emplace(path_);
  const std::string& weights = input.options.weights;
  const bool is_rule =
      weights == kFileWeights || weights == kUnitWeights || weights == kDimacsWeights;
  for (const std::string& other : {input.path, is_rule ? "" : weights, checkpoint}) {
    if (other.empty() || other == "-" || !file_->replaces(other)) continue;
    throw InputError(fmt::format("--output {} would overwrite {}", path_, other));
  }
  if (const std::error_code failure = file_->probe()) {
    throw InputError(
        fmt::format("{}: cannot write the result there: {}", path_, failure.message()));
  }
}

bool Destination::is(const std::string& path) const {
  std::error_code ignored;
  return std::filesystem::equivalent(path_, path, ignored);
}

void Destination::write(std::string_view result) const {
  if (!file_) {
    print(result);
    flush_output();
  } else if (const std::error_code failure = file_->replace(result)) {
    const bool shown = !write_fully(STDOUT_FILENO, result);
    throw std::runtime_error(fmt::format("{}: cannot write the result: {}{}", path_,
                                         failure.message(),
                                         shown ? "; it is on standard output" : ""));
  }
}

bool Destination::write_in_handler(std::string_view result) const noexcept {
  if (file_ && !file_->replace(result)) return true;
  return !write_fully(STDOUT_FILENO, result) && !file_;
}

}  // namespace mwclique::cli
