#pragma once

#include <cstdint>

namespace mwclique {

// The bytes that this process may use: the least of the machine's memory, the address-space limit
// and the control group's limit.
std::uint64_t memory_limit();

}  // namespace mwclique
