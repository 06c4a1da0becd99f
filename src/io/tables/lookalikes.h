#pragma once

#include "io/draft.h"

namespace mwclique {

// Labels are compared letter by letter. Warns where that is probably not what the file means: two
// that differ only in case, width or the spelling of a number, or a stray word among numbers.
void warn_of_lookalikes(const Draft& draft);

}  // namespace mwclique
