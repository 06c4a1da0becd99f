#pragma once

#include "io/byte_source.h"

namespace mwclique {

// Undoes gzip, bzip2, xz or zstd compression, known by its first bytes. Other data passes through.
ByteBuffer decompress(ByteBuffer input);

}  // namespace mwclique
