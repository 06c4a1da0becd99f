// Where a result goes: standard output, or the file of --output.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/durable_file.h"
#include "cli/arguments.h"

namespace mwclique::cli {

class Destination {
 public:
  Argument option();

  // Throws InputError if the file cannot be written or is one that the run needs, so that a search
  // of days does not find that out at its end.
  void prepare(const Input& input, const std::string& checkpoint);

  bool is(const std::string& path) const;

  // Throws if it fails, after showing on standard output what the file could not take.
  void write(std::string_view result) const;

  // The same for a signal handler. Returns whether it worked.
  bool write_in_handler(std::string_view result) const noexcept;

 private:
  std::string path_ = "-";
  std::optional<DurableFile> file_;
};

}  // namespace mwclique::cli
