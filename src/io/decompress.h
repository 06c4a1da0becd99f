#pragma once

#include <cstdint>
#include <optional>

#include "io/byte_source.h"

namespace mwclique {

// Undoes gzip, bzip2, xz or zstd compression, known by its first bytes. Other data passes through.
// The window of xz and zstd may take kMaxWindowBytes, and no more than `memory_bytes`.
ByteBuffer decompress(ByteBuffer input, std::optional<std::uint64_t> memory_bytes);

}  // namespace mwclique
