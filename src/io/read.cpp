#include "io/read.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.h"
#include "graph/generators.h"
#include "io/formats/formats.h"
#include "io/text.h"
#include "io/weights_file.h"

namespace mwclique {
namespace {

// The rule counts vertices from 1. In an edge list of numbers, those are the count.
std::vector<Weight> dimacs_weights(Draft& draft) {
  const VertexNames& names = draft.names;
  const std::uint64_t shift = names.find("0") ? 1 : 0;
  std::vector<Weight> weights(names.size());
  for (Vertex v = 0; v < names.size(); ++v) {
    const std::optional<std::uint64_t> number = parse_count(names.name(v));
    if (!number) draft.reader.fail_at(kWholeFile, "--weights dimacs-w needs numbered vertices");
    weights[v] = dimacs_weight(*number + shift);
  }
  return weights;
}

std::vector<Weight> adopt(const std::vector<Decimal>& weights, LineReader& source, Units& units) {
  std::vector<Weight> scaled = units.adopt(weights);
  if (units.rounded()) {
    source.warn_at(
        kWholeFile,
        fmt::format("the weights need more than 64 bits, and are rounded up to multiples "
                    "of {}; the result's tolerance says what that can cost",
                    units.amount(1).text()));
  }
  return scaled;
}

std::vector<Weight> choose_weights(Draft& draft, Units& units) {
  const ReadOptions& options = draft.reader.options();
  if (options.weights == kDimacsWeights) return dimacs_weights(draft);
  if (options.weights == kUnitWeights ||
      (options.weights == kFileWeights && draft.weights.entries().empty())) {
    std::vector<Weight> ones(draft.names.size(), 1);
    return ones;
  }
  if (options.weights != kFileWeights) {
    LineReader reader(options.weights, options);
    return adopt(read_weights_file(reader, draft), reader, units);
  }
  std::vector<Vertex> unweighted;
  const std::vector<Decimal> weights = draft.weights.finish(draft.names, unweighted);
  if (!unweighted.empty()) {
    draft.reader.warn_at(kWholeFile, fmt::format("{} of {} vertices have no weight, and get 1",
                                                 unweighted.size(), weights.size()));
  }
  return adopt(weights, draft.reader, units);
}

std::vector<Vertex> looped_vertices(const Draft& draft) {
  std::vector<Vertex> looped;
  if (draft.reader.options().loops == Loops::kIgnore) return looped;
  for (const auto [u, v] : draft.edges) {
    if (u == v) looped.push_back(u);
  }
  std::ranges::sort(looped);
  looped.erase(std::unique(looped.begin(), looped.end()), looped.end());
  return looped;
}

}  // namespace

Instance read_instance(const std::string& path, const ReadOptions& options) {
  if (path == "-" && options.weights == "-") {
    throw InputError("the graph and the weights cannot both come from standard input");
  }
  LineReader reader(path, options);
  return read_instance(reader);
}

Instance read_instance(LineReader& reader) {
  const Format& format = choose_format(reader);
  Draft draft(reader);
  format.read(draft);
  Units units;
  Graph graph(choose_weights(draft, units), draft.edges);
  return {std::move(graph), std::move(units), std::move(draft.names),
          draft.cutoff,     format.name,      looped_vertices(draft)};
}

}  // namespace mwclique
