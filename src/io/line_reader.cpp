#include "io/line_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.h"
#include "io/decompress.h"
#include "io/encoding.h"
#include "io/text.h"

namespace mwclique {

template <class Open>
ByteBuffer LineReader::open_text(Open open) const {
  try {
    return decode_unicode(decompress(ByteBuffer(open())));
  } catch (const StreamError& error) {
    fail_at(kWholeFile, error.what());
  }
}

LineReader::LineReader(const std::string& path, const ReadOptions& options)
    : name_(path == "-" ? "standard input" : printable(path)),
      options_(options),
      input_(open_text([&] { return open_file(path); })) {}

LineReader::LineReader(std::string_view name, std::string_view bytes, const ReadOptions& options)
    : name_(name), options_(options), input_(open_text([&] { return open_memory(bytes); })) {}

bool LineReader::next(std::string_view& line) {
  // The longest line ending is CR CR LF, which a text-mode write on Windows makes of CRLF.
  constexpr std::size_t kLongestEnding = 3;
  std::size_t size = 0;
  std::string_view text = peek(1);
  if (text.empty()) return false;
  ++line_number_;
  do {
    while (size < text.size() && text[size] != '\n' && text[size] != '\r' && text[size] != '\0') {
      ++size;
    }
    if (size > kMaxLineBytes) {
      fail(fmt::format("the line is longer than the limit of {} bytes", kMaxLineBytes));
    }
    text = peek(size + kLongestEnding);
  } while (size < text.size() && text[size] != '\n' && text[size] != '\r' && text[size] != '\0');

  const std::string_view rest = text.substr(size);
  if (rest.starts_with('\0')) fail("a zero byte: this is not a text file");
  const std::size_t ending = rest.starts_with("\r\r\n") ? 3 : rest.starts_with("\r\n") ? 2 : 1;
  line = trim(text.substr(0, size));
  input_.skip(size + std::min(ending, rest.size()));
  return true;
}

bool LineReader::next_content(std::string_view& line) {
  while (next(line)) {
    if (!line.empty() && !is_comment(line)) return true;
  }
  return false;
}

Sample LineReader::sample() {
  constexpr std::size_t kSampleBytes = 60'000;
  const std::string_view text = peek(kSampleBytes).substr(0, kSampleBytes);
  if (text.size() < kSampleBytes) return {text, true};
  return {text.substr(0, text.find_last_of("\r\n")), false};
}

std::string_view LineReader::peek(std::size_t size) {
  try {
    return input_.peek(size);
  } catch (const StreamError& error) {
    fail(error.what());
  }
}

void LineReader::skip(std::size_t bytes, LineNumber lines) {
  input_.skip(bytes);
  line_number_ += lines;
}

void LineReader::fail_at(LineNumber line, std::string_view cause) const {
  throw InputError(locate(line, cause));
}

void LineReader::warn_at(LineNumber line, std::string_view message) {
  if (!options_.on_warning || warnings_.contains(message)) return;
  warnings_.emplace(message);
  options_.on_warning(locate(line, message));
}

std::string LineReader::locate(LineNumber line, std::string_view message) const {
  if (line == kWholeFile) return fmt::format("{}: {}", name_, message);
  return fmt::format("{}:{}: {}", name_, line, message);
}

}  // namespace mwclique
