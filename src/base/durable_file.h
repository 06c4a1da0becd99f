// A file that is only ever replaced whole: after a crash, a kill or a full disk it holds either the
// old bytes or the new.
#pragma once

#include <string>
#include <string_view>
#include <system_error>

namespace mwclique {

// Writes every byte, across short writes and interruptions. Safe in a signal handler.
std::error_code write_fully(int descriptor, std::string_view bytes) noexcept;

class DurableFile {
 public:
  // Symbolic links are followed, dangling ones too, and stay links.
  explicit DurableFile(const std::string& path);

  // Whether replace() would destroy the file that `path` names, now or once it is made.
  bool replaces(const std::string& path) const;

  // Why replace() would fail now, if it would. Leaves the file as it is.
  std::error_code probe() const noexcept;

  // Writes and syncs PATH.partial, renames it and syncs the folder. The permissions carry over. A
  // device, a pipe or /dev/stdout cannot be replaced, and is appended to. Safe in a signal handler.
  std::error_code replace(std::string_view bytes) const noexcept;

 private:
  std::error_code write_draft(std::string_view bytes) const noexcept;

  std::string target_;
  std::string draft_;
  std::string folder_;
  bool is_stream_ = false;
  std::error_code obstacle_;  // of a path that can never be a file
};

}  // namespace mwclique
