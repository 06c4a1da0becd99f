// The one place where input becomes text: decompressed, decoded and cut into numbered lines. Every
// message about an input goes through it, and so names the file and the line.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>

#include "io/byte_source.h"
#include "io/read_options.h"
#include "io/reading.h"

namespace mwclique {

using LineNumber = std::uint64_t;
inline constexpr LineNumber kWholeFile = 0;

// The start of an input, from which its format is told.
struct Sample {
  std::string_view text;  // ends with a whole line, unless one line is longer than all of it
  bool is_whole_file;
};

inline constexpr std::size_t kSampleBytes = 60'000;

class LineReader {
 public:
  LineReader(const std::string& path, const ReadOptions& options);
  LineReader(std::string_view name, std::string_view bytes, const ReadOptions& options);

  // The next line without the space around it, valid until the next call. LF, CRLF and CR all end
  // a line.
  bool next(std::string_view& line);

  // Likewise, with the space.
  bool next_untrimmed(std::string_view& line);

  // Likewise, passing over blank lines and comments that start with # or %.
  bool next_content(std::string_view& line);

  LineNumber line_number() const { return line_number_; }
  const ReadOptions& options() const { return options_; }

  Reading& reading() { return reading_; }

  // For formats that programs write and that quote their names: no spelling of a number is mended.
  void keep_spelling() { keeps_spelling_ = true; }

  // The lines to come, as next() will give them. Valid until the next call of anything.
  Sample sample(std::size_t bytes = kSampleBytes);

  // A sample with at least so many lines, unless the input has fewer or they are very long.
  Sample sample_of_lines(std::size_t lines);

  // If there is less memory than this: words that say so, to follow "need".
  std::optional<std::string> lacks_memory(std::uint64_t bytes) const;

  // The bytes not yet taken: at least `size` unless the input has fewer, followed by a zero byte.
  std::string_view peek(std::size_t size);
  void skip(std::size_t bytes, LineNumber lines);

  [[noreturn]] void fail(std::string_view cause) const { fail_at(line_number_, cause); }
  [[noreturn]] void fail_at(LineNumber line, std::string_view cause) const;

  // Each message is given once.
  void warn(std::string_view message) { warn_at(line_number_, message); }
  void warn_at(LineNumber line, std::string_view message);

 private:
  template <class Open>
  ByteBuffer open_text(Open open) const;
  std::string cleaned(std::string_view line);
  std::string locate(LineNumber line, std::string_view message) const;

  std::string name_;
  const ReadOptions& options_;
  ByteBuffer input_;
  LineNumber line_number_ = 0;
  std::set<std::string, std::less<>> warnings_;
  Reading reading_;
  std::string clean_line_;
  std::string clean_sample_;
  bool keeps_spelling_ = options_.names == Names::kText;
  bool lone_groups_ = true;  // see with_plain_numbers
};

}  // namespace mwclique
