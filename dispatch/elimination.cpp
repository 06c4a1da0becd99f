#include "dispatch/algorithms.h"

// clang-format off
#include "dispatch/targets.h"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dispatch/elimination.cpp"
#include <hwy/foreach_target.h>
// clang-format on

#include "search/elimination/tables-inl.h"

#if HWY_ONCE

mwclique::Eliminate mwclique::eliminate_for(Isa isa) {
  return MWCLIQUE_FOR_ISA(isa, eliminate);
}

#endif
