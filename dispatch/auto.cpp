#include "dispatch/algorithms.h"

// clang-format off
#include "dispatch/targets.h"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dispatch/auto.cpp"
#include <hwy/foreach_target.h>
// clang-format on

#include "search/auto/auto-inl.h"

#if HWY_ONCE

mwclique::Search mwclique::auto_for(Isa isa) {
  return MWCLIQUE_FOR_ISA(isa, auto_search);
}

#endif
