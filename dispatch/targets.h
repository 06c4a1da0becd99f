// Maps each Isa to a Highway target. Include it before any Highway header:
//
//   #include "dispatch/targets.h"
//   #undef HWY_TARGET_INCLUDE
//   #define HWY_TARGET_INCLUDE "dispatch/this_file.cpp"
//   #include <hwy/foreach_target.h>
//   #include "search/something-inl.h"   // defines mwclique::HWY_NAMESPACE::something
//   #if HWY_ONCE
//   ... MWCLIQUE_FOR_ISA(isa, something) ...
//   #endif
#pragma once

#define HWY_COMPILE_ALL_ATTAINABLE
#define HWY_DISABLED_TARGETS (~(HWY_AVX3 | HWY_AVX2 | HWY_NEON | HWY_EMU128 | HWY_SCALAR))

#include "dispatch/isa.h"

// A pointer to the copy of `function` that was compiled for a usable instruction set.
#define MWCLIQUE_FOR_ISA(isa, function)                                               \
  ::mwclique::pick_for_isa(isa, HWY_CHOOSE_AVX3(function), HWY_CHOOSE_AVX2(function), \
                           HWY_CHOOSE_NEON(function), HWY_CHOOSE_FALLBACK(function))

namespace mwclique {

// A target that is not built arrives as nullptr.
template <class Avx512, class Avx2, class Neon, class Function>
Function pick_for_isa(Isa isa, Avx512 avx512, Avx2 avx2, Neon neon, Function scalar) {
  if (isa == Isa::kAvx512) return avx512;
  if (isa == Isa::kAvx2) return avx2;
  if (isa == Isa::kNeon) return neon;
  return scalar;
}

}  // namespace mwclique
