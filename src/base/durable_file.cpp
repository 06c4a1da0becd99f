#include "base/durable_file.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>

namespace mwclique {
namespace {

// Linux gives up on a path after as many.
constexpr int kLongestLinkChain = 40;

std::error_code error_of_last_call() {
  return {errno, std::generic_category()};
}

std::filesystem::path folder_around(const std::filesystem::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

// A link in /proc, where /dev/stdout leads, stands for a file that someone holds open.
bool is_descriptor_link(const std::filesystem::path& link) {
  struct statfs system {};
  return statfs(folder_around(link).c_str(), &system) == 0 && system.f_type == PROC_SUPER_MAGIC;
}

// Some file systems cannot sync a folder, and say so with EINVAL.
std::error_code sync_descriptor(int descriptor) {
  return fsync(descriptor) == 0 || errno == EINVAL ? std::error_code() : error_of_last_call();
}

// A network file system may report a full disk only here.
std::error_code close_after(int descriptor, std::error_code failure) {
  return close(descriptor) == 0 || failure ? failure : error_of_last_call();
}

}  // namespace

std::error_code write_fully(int descriptor, std::string_view bytes) noexcept {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) bytes.remove_prefix(written);
    if (written < 0 && errno != EINTR) return error_of_last_call();
  }
  return {};
}

DurableFile::DurableFile(const std::string& path) {
  namespace fs = std::filesystem;
  fs::path target = path;
  std::error_code ignored;
  for (int links = 0; fs::is_symlink(target, ignored); ++links) {
    is_stream_ = is_descriptor_link(target);
    if (links == kLongestLinkChain)
      obstacle_ = std::make_error_code(std::errc::too_many_symbolic_link_levels);
    if (is_stream_ || obstacle_) break;
    target = target.parent_path() / fs::read_symlink(target, ignored);
  }
  if (fs::is_directory(target, ignored))
    obstacle_ = std::make_error_code(std::errc::is_a_directory);
  is_stream_ = is_stream_ || fs::is_other(target, ignored);
  target_ = target;
  draft_ = target_ + ".partial";
  folder_ = folder_around(target);
}

bool DurableFile::replaces(const std::string& path) const {
  const auto in_full = [](const std::string& name) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(name, ignored), ignored);
  };
  const std::filesystem::path other = in_full(DurableFile(path).target_);
  return !is_stream_ && !other.empty() && (other == in_full(target_) || other == in_full(draft_));
}

std::error_code DurableFile::probe() const noexcept {
  if (obstacle_) return obstacle_;
  if (is_stream_)
    return access(target_.c_str(), W_OK) == 0 ? std::error_code() : error_of_last_call();
  const std::error_code failure = write_draft("\n");
  unlink(draft_.c_str());
  return failure;
}

std::error_code DurableFile::replace(std::string_view bytes) const noexcept {
  if (obstacle_) return obstacle_;
  if (is_stream_) {
    const int stream = open(target_.c_str(), O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
    return stream < 0 ? error_of_last_call() : close_after(stream, write_fully(stream, bytes));
  }
  std::error_code failure = write_draft(bytes);
  if (!failure && rename(draft_.c_str(), target_.c_str()) != 0) failure = error_of_last_call();
  if (failure) {
    unlink(draft_.c_str());
    return failure;
  }
  // A folder that may be written but not read cannot be opened, and so not synced.
  const int folder = open(folder_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  return folder < 0 ? std::error_code() : close_after(folder, sync_descriptor(folder));
}

// Whatever a killed run left under the draft's name is removed, and never written through.
std::error_code DurableFile::write_draft(std::string_view bytes) const noexcept {
  unlink(draft_.c_str());
  const int file = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) return error_of_last_call();
  struct stat previous {};
  if (stat(target_.c_str(), &previous) == 0) fchmod(file, previous.st_mode & ACCESSPERMS);
  const std::error_code failure = write_fully(file, bytes);
  return close_after(file, failure ? failure : sync_descriptor(file));
}

}  // namespace mwclique
