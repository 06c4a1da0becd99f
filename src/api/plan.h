// The agenda that a solve begins with: from its checkpoint, or from the presolve.
#pragma once

#include "api/solve.h"

namespace mwclique {

// In a cluster rank 0 makes it. All ranks then have it, or all throw the same InputError.
Agenda plan(const Assignment& assignment, const Options& options);

}  // namespace mwclique
