#include "io/decompress.h"

#include <bzlib.h>
#include <fmt/core.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <bit>
#include <new>

#include "io/read_options.h"

namespace mwclique {
namespace {

using namespace std::string_view_literals;

// What one call of a codec did.
struct Step {
  std::size_t input_left;
  std::size_t output_left;
  bool ended;
  bool valid;
};

[[noreturn]] void refuse_window(const char* codec, std::uint64_t limit) {
  throw StreamError(
      fmt::format("the {} data needs more memory to unpack than the limit of {} MB; "
                  "unpack it first, or compress it with a smaller window",
                  codec, limit >> 20));
}

[[noreturn]] void lack_memory(const char* codec) {
  throw StreamError(
      fmt::format("the {} data needs more memory to unpack than this process may "
                  "use; unpack it first, or compress it with a smaller window",
                  codec));
}

// Each codec decodes one stream, from its construction to the step that has `ended`.
struct Pinned {
  Pinned() = default;
  Pinned(const Pinned&) = delete;
  Pinned& operator=(const Pinned&) = delete;
};

struct Gzip : Pinned {
  static constexpr auto kName = "gzip";
  z_stream stream{};

  explicit Gzip(std::uint64_t /*window*/) {
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  }
  ~Gzip() { inflateEnd(&stream); }

  Step step(std::string_view in, std::span<char> out) {
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(in.data()));
    stream.avail_in = in.size();
    stream.next_out = reinterpret_cast<Bytef*>(out.data());
    stream.avail_out = out.size();
    const int code = inflate(&stream, Z_NO_FLUSH);
    return {stream.avail_in, stream.avail_out, code == Z_STREAM_END,
            code == Z_OK || code == Z_STREAM_END || code == Z_BUF_ERROR};
  }
};

struct Bzip2 : Pinned {
  static constexpr auto kName = "bzip2";
  bz_stream stream{};

  explicit Bzip2(std::uint64_t /*window*/) {
    if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK) throw std::bad_alloc();
  }
  ~Bzip2() { BZ2_bzDecompressEnd(&stream); }

  Step step(std::string_view in, std::span<char> out) {
    stream.next_in = const_cast<char*>(in.data());
    stream.avail_in = in.size();
    stream.next_out = out.data();
    stream.avail_out = out.size();
    const int code = BZ2_bzDecompress(&stream);
    return {stream.avail_in, stream.avail_out, code == BZ_STREAM_END, code >= 0};
  }
};

struct Xz : Pinned {
  static constexpr auto kName = "xz";
  static constexpr std::uint64_t kStateBytes = 1 << 20;  // beside the dictionary
  std::uint64_t limit;
  lzma_stream stream{};

  explicit Xz(std::uint64_t window) : limit(window) {
    if (lzma_stream_decoder(&stream, limit + kStateBytes, 0) != LZMA_OK) throw std::bad_alloc();
  }
  ~Xz() { lzma_end(&stream); }

  Step step(std::string_view in, std::span<char> out) {
    stream.next_in = reinterpret_cast<const std::uint8_t*>(in.data());
    stream.avail_in = in.size();
    stream.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    stream.avail_out = out.size();
    const lzma_ret code = lzma_code(&stream, LZMA_RUN);
    if (code == LZMA_MEMLIMIT_ERROR) refuse_window(kName, limit);
    if (code == LZMA_MEM_ERROR) lack_memory(kName);
    return {stream.avail_in, stream.avail_out, code == LZMA_STREAM_END,
            code == LZMA_OK || code == LZMA_STREAM_END || code == LZMA_BUF_ERROR};
  }
};

struct Zstd : Pinned {
  static constexpr auto kName = "zstd";
  std::uint64_t limit;
  ZSTD_DStream* stream = ZSTD_createDStream();

  explicit Zstd(std::uint64_t window) : limit(std::bit_floor(window)) {
    if (stream == nullptr) throw std::bad_alloc();
    const ZSTD_bounds bounds = ZSTD_dParam_getBounds(ZSTD_d_windowLogMax);
    ZSTD_DCtx_setParameter(
        stream, ZSTD_d_windowLogMax,
        std::clamp(std::countr_zero(limit), bounds.lowerBound, bounds.upperBound));
  }
  ~Zstd() { ZSTD_freeDStream(stream); }

  Step step(std::string_view in, std::span<char> out) const {
    ZSTD_inBuffer input{in.data(), in.size(), 0};
    ZSTD_outBuffer output{out.data(), out.size(), 0};
    const std::size_t code = ZSTD_decompressStream(stream, &output, &input);
    const ZSTD_ErrorCode error = ZSTD_getErrorCode(code);
    if (error == ZSTD_error_frameParameter_windowTooLarge) refuse_window(kName, limit);
    if (error == ZSTD_error_memory_allocation) lack_memory(kName);
    return {in.size() - input.pos, out.size() - output.pos, code == 0, ZSTD_isError(code) == 0};
  }
};

// Decodes streams one after another, as `cat a.gz b.gz` and the parallel compressors write them.
template <class Codec>
class Decompressor final : public ByteSource {
 public:
  Decompressor(ByteBuffer input, std::uint64_t window)
      : input_(std::move(input)), window_(window) {}

  std::size_t read(std::span<char> buffer) override {
    while (codec_ || start_stream()) {
      const std::string_view in = input_.peek(1);
      const Step step = codec_->step(in, buffer);
      if (!step.valid) throw StreamError(fmt::format("the {} data is damaged", Codec::kName));
      input_.skip(in.size() - step.input_left);
      if (step.ended) codec_.reset();
      if (step.output_left < buffer.size()) return buffer.size() - step.output_left;
      if (in.empty() && !step.ended) {
        throw StreamError(
            fmt::format("the {} data is cut short (a broken download?)", Codec::kName));
      }
    }
    return 0;
  }

 private:
  bool start_stream() {
    while (input_.peek(1).starts_with('\0')) input_.skip(1);  // padding
    if (input_.window().empty()) return false;
    codec_ = std::make_unique<Codec>(window_);
    return true;
  }

  ByteBuffer input_;
  std::uint64_t window_;
  std::unique_ptr<Codec> codec_;
};

template <class Codec>
ByteBuffer through(ByteBuffer input, std::uint64_t window) {
  return ByteBuffer(std::make_unique<Decompressor<Codec>>(std::move(input), window));
}

// A frame of data, or any of the sixteen kinds of frame that a decoder skips.
bool is_zstd(std::string_view start) {
  return start.starts_with("\x28\xb5\x2f\xfd") ||
         (start.size() >= 4 && (start[0] & 0xf0) == 0x50 && start.substr(1, 3) == "\x2a\x4d\x18");
}

}  // namespace

ByteBuffer decompress(ByteBuffer input, std::optional<std::uint64_t> memory_bytes) {
  const std::uint64_t window = std::min(kMaxWindowBytes, memory_bytes.value_or(kMaxWindowBytes));
  const std::string_view start = input.peek(10);
  if (start.starts_with("\x1f\x8b")) return through<Gzip>(std::move(input), window);
  if (start.starts_with("BZh") && start.size() >= 10 &&
      (start.substr(4, 6) == "1AY&SY" || start.substr(4, 6) == "\x17rE8P\x90")) {
    return through<Bzip2>(std::move(input), window);
  }
  if (start.starts_with("\xfd\x37zXZ\0"sv)) return through<Xz>(std::move(input), window);
  if (is_zstd(start)) return through<Zstd>(std::move(input), window);
  return input;
}

}  // namespace mwclique
