#include "dispatch/algorithms.h"

// clang-format off
#include "dispatch/targets.h"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dispatch/algorithms.cpp"
#include <hwy/foreach_target.h>
// clang-format on

#include "search/published/bitbr-inl.h"
#include "search/published/bitclique-inl.h"
#include "search/published/bk-inl.h"
#include "search/published/cp-inl.h"
#include "search/published/hcs-inl.h"
#include "search/published/ym-inl.h"

#if HWY_ONCE

#define MWCLIQUE_SEARCH(function) [](Isa isa) -> Search { return MWCLIQUE_FOR_ISA(isa, function); }

namespace mwclique {

std::span<const Algorithm> algorithms() {
  static constexpr std::array<Algorithm, 16> kAlgorithms{{
      {.name = "auto",
       .summary = "the fastest that we know how to do",
       .compiled_for = coloring_for,
       .engines = kAllEngines,
       .divisible = true,
       .is_ours = true},
      {.name = "coloring",
       .summary = "one engine of auto: branch and bound on bitmaps",
       .compiled_for = coloring_for,
       .divisible = true,
       .is_ours = true},
      {.name = "elimination",
       .summary = "one engine of auto: dynamic programming, for small width",
       .compiled_for = coloring_for,
       .engines = {EngineKind::kElimination},
       .divisible = true,
       .ordered = false,
       .is_ours = true},
      {.name = "relaxation",
       .summary = "one engine of auto: branch and cut",
       .compiled_for = coloring_for,
       .engines = {EngineKind::kRelaxation},
       .divisible = true,
       .ordered = false,
       .is_ours = true},
      {.name = "propagation",
       .summary = "one engine of auto: for constraint problems in disguise",
       .compiled_for = coloring_for,
       .engines = {EngineKind::kPropagation},
       .divisible = true,
       .ordered = false,
       .is_ours = true},
      {.name = "local",
       .summary = "the heuristics of auto alone: proves nothing",
       .compiled_for = coloring_for,
       .engines = {EngineKind::kLocal},
       .exact = false,
       .divisible = true,
       .ordered = false,
       .is_ours = true},
      {.name = "bitclique",
       .summary = "branch and bound on BITCOLOR",
       .compiled_for = MWCLIQUE_SEARCH(bitclique),
       .divisible = true},
      {.name = "bitrds",
       .summary = "Russian dolls with the restricted coloring",
       .compiled_for = MWCLIQUE_SEARCH(bitrds)},
      {.name = "resolution",
       .summary = "Chvatal's resolution search",
       .compiled_for = MWCLIQUE_SEARCH(resolution),
       .obstacles = true,
       .restarts = true},
      {.name = "bitbr",
       .summary = "dolls, then resolution search",
       .compiled_for = MWCLIQUE_SEARCH(bitbr),
       .restarts = true},
      {.name = "rds", .summary = "Ostergard's Russian dolls", .compiled_for = MWCLIQUE_SEARCH(rds)},
      {.name = "cp",
       .summary = "Carraghan and Pardalos",
       .compiled_for = MWCLIQUE_SEARCH(CarraghanPardalos::run)},
      {.name = "ym",
       .summary = "Yamaguchi and Masuda",
       .compiled_for = MWCLIQUE_SEARCH(YamaguchiMasuda::run)},
      {.name = "hcs",
       .summary = "Held, Cook and Sewell",
       .compiled_for = MWCLIQUE_SEARCH(HeldCookSewell::run)},
      {.name = "bk",
       .summary = "Bron and Kerbosch",
       .compiled_for = MWCLIQUE_SEARCH(BronKerbosch::run)},
      {.name = "tabu",
       .summary = "tabu search: a heuristic, proves nothing",
       .compiled_for = [](Isa) -> Search { return tabu; },
       .exact = false,
       .ordered = false},
  }};
  return kAlgorithms;
}

}  // namespace mwclique

#endif
