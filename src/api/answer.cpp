#include "api/answer.h"

namespace mwclique {

Answer solve(const Graph& graph, const Units& units, const std::optional<Decimal>& cutoff,
             Options options) {
  const bool minimizes = options.problem == Problem::kVertexCover;
  // A cover's true weight is below its rounded one by at most this.
  const Units::Amount slack = minimizes ? units.total_excess() : 0;
  const Units::Amount limit = !cutoff     ? 0
                              : minimizes ? units.at_least(*cutoff)
                                          : units.at_most(*cutoff);
  options.cutoff.reset();
  if (cutoff) options.cutoff = minimizes ? Units::ceil(limit + slack) : Units::floor(limit);

  Answer answer;
  Result& result = answer.result;
  const auto true_weight = [&] { return units.exact(*result.weight, result.vertices); };
  const auto only_rounding_passes = [&] {
    return cutoff && result.weight && (minimizes ? true_weight() >= limit : true_weight() <= limit);
  };
  result = solve(graph, options);
  // The other ranks have left by now, so rank 0 goes on alone.
  if (result.stop_reason == StopReason::kFirst && only_rounding_passes()) {
    options.first = false;
    options.cluster = nullptr;
    result = solve(graph, options);
  }

  const Units::Amount bound = result.bound * Units::kFine - slack;
  answer.bound = units.decimal(bound);
  if (only_rounding_passes()) {
    if (result.status == Status::kOptimal) result.status = Status::kNoneAboveCutoff;
    result.weight.reset();
    result.vertices.clear();
  }
  if (result.weight) {
    answer.weight = units.decimal(true_weight());
    answer.tolerance = units.decimal(minimizes ? slack - units.excess(result.vertices)
                                               : units.excess(result.vertices));
  } else if (result.status == Status::kNoneAboveCutoff) {
    const Units::Amount beyond = minimizes ? limit - bound : bound - limit;
    answer.tolerance = units.decimal(units.rounded() && beyond > 0 ? beyond : 0);
    if (answer.tolerance.digits == 0) answer.bound = *cutoff;
  }
  return answer;
}

}  // namespace mwclique
