#include "dispatch/isa.h"

#include <algorithm>
#include <string>

#include <fmt/core.h>

#include "base/error.h"

namespace mwclique {
namespace {

// Tests the features that Highway lets the compiler use on each target. Highway's own detection
// lives in its shared library, which calibrates a timer on loading: longer than an easy solve.
bool cpu_runs(Isa isa) {
#if defined(__x86_64__)
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                    __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  if (isa == Isa::kAvx2) return avx2;
  if (isa == Isa::kAvx512) {
    return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
  }
#endif
  return isa == Isa::kScalar || isa == Isa::kNeon;  // NEON is part of every AArch64 CPU
}

}  // namespace

std::vector<Isa> built_isas() {
#if defined(__x86_64__)
  return {Isa::kAvx512, Isa::kAvx2, Isa::kScalar};
#elif defined(__aarch64__)
  return {Isa::kNeon, Isa::kScalar};
#else
  return {Isa::kScalar};
#endif
}

std::vector<Isa> usable_isas() {
  std::vector<Isa> isas = built_isas();
  std::erase_if(isas, [](Isa isa) { return !cpu_runs(isa); });
  return isas;
}

Isa choose_isa(std::optional<Isa> requested) {
  const std::vector<Isa> usable = usable_isas();
  if (!requested) return usable.front();
  if (std::ranges::find(usable, *requested) != usable.end()) return *requested;
  std::string names;
  for (const Isa isa : usable) {
    names += fmt::format("{}{}", names.empty() ? "" : ", ", name_of(kIsas, isa));
  }
  throw InputError(
      fmt::format("this CPU cannot run {}; it runs {}", name_of(kIsas, *requested), names));
}

}  // namespace mwclique
