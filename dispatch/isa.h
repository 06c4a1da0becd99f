// The instruction sets that the search is compiled for.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "base/named.h"

namespace mwclique {

enum class Isa { kAvx512, kAvx2, kNeon, kScalar };

// Widest first.
inline constexpr std::array<Named<Isa>, 4> kIsas{{
    {Isa::kAvx512, "avx512", "512-bit x86 vectors (F, BW, DQ and VL)"},
    {Isa::kAvx2, "avx2", "256-bit x86 vectors, with BMI2"},
    {Isa::kNeon, "neon", "128-bit Arm vectors"},
    {Isa::kScalar, "scalar", "plain C++, for any CPU"},
}};

// Those compiled into this binary, and those of them that this CPU runs; both widest first.
std::vector<Isa> built_isas();
std::vector<Isa> usable_isas();

// The requested one, or the widest. Throws InputError if this CPU lacks it.
Isa choose_isa(std::optional<Isa> requested);

}  // namespace mwclique
