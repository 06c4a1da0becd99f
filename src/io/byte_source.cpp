#include "io/byte_source.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <system_error>

namespace mwclique {
namespace {

// Small enough to stay in cache between being filled and being parsed.
constexpr std::size_t kChunkBytes = 1 << 16;

[[noreturn]] void fail(const char* action) {
  throw StreamError(action + std::generic_category().message(errno));
}

class FileSource final : public ByteSource {
 public:
  explicit FileSource(const std::string& path)
      : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail("cannot open: ");
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { close(descriptor_); }

  std::size_t read(std::span<char> buffer) override {
    while (true) {
      const ssize_t size = ::read(descriptor_, buffer.data(), buffer.size());
      if (size >= 0) return size;
      if (errno != EINTR) fail("cannot read: ");
    }
  }

 private:
  int descriptor_;
};

class MemorySource final : public ByteSource {
 public:
  explicit MemorySource(std::string_view bytes) : bytes_(bytes) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t size = bytes_.copy(buffer.data(), buffer.size());
    bytes_.remove_prefix(size);
    return size;
  }

 private:
  std::string_view bytes_;
};

}  // namespace

std::unique_ptr<ByteSource> open_file(const std::string& path) {
  return std::make_unique<FileSource>(path);
}

std::unique_ptr<ByteSource> open_memory(std::string_view bytes) {
  return std::make_unique<MemorySource>(bytes);
}

bool ByteBuffer::fill() {
  if (ended_) return false;
  if (begin_ != 0) {
    std::memmove(storage_.data(), storage_.data() + begin_, end_ - begin_);
    end_ -= begin_;
    begin_ = 0;
  }
  if (storage_.size() < end_ + kChunkBytes) storage_.resize(end_ + kChunkBytes);
  const std::size_t size = source_->read({storage_.data() + end_, kChunkBytes - 1});
  end_ += size;
  storage_[end_] = '\0';
  ended_ = size == 0;
  return !ended_;
}

std::string_view ByteBuffer::peek(std::size_t size) {
  while (window().size() < size && fill()) {
  }
  return window();
}

}  // namespace mwclique
