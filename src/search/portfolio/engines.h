// The table of engines.
#pragma once

#include "search/coloring/matrix_engine.h"
#include "search/elimination/elimination_engine.h"
#include "search/local/local_engine.h"
#include "search/propagation/propagation_engine.h"
#include "search/relaxation/relaxation_engine.h"

namespace mwclique {

struct EngineRow {
  EngineKind value;
  std::string_view name;
  std::unique_ptr<Engine> (*make)(const Job&);
};

// In the order of EngineKind.
inline constexpr std::array<EngineRow, kEngineKinds> kEngines{{
    {EngineKind::kColoring, "coloring", make_matrix_engine},
    {EngineKind::kElimination, "elimination", make_elimination_engine},
    {EngineKind::kRelaxation, "relaxation", make_relaxation_engine},
    {EngineKind::kLocal, "local", make_local_engine},
    {EngineKind::kPropagation, "propagation", make_propagation_engine},
}};

// An engine of this kind that can take the job's graph.
std::unique_ptr<Engine> make_engine(const Job& job, EngineKind kind);

}  // namespace mwclique
