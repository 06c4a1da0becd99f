#include <algorithm>

#include <fmt/core.h>

#include "api/bound.h"
#include "cli/arguments.h"
#include "cli/output.h"

namespace mwclique::cli {
namespace {

class BoundCommand {
 public:
  std::vector<Argument> arguments() {
    return input_.around({
        named_option("--method", "bitcolor by default", kBoundMethods, options_.method),
        cutoff_.option("Also count the vertices to branch on for a clique heavier than K"),
        named_option("--order", "Of bitcolor", kOrders, options_.order, "lightest (default)"),
        isa_option(options_.isa),
    });
  }

  int run() {
    const Instance instance = input_.read();
    const std::optional<Amount> cutoff = cutoff_.value(input_, instance);
    const std::vector<Colored> sequence = bounding_sequence(instance.graph, options_);
    const Amount bound = instance.units.amount(sequence.empty() ? 0 : sequence.back().bound);
    std::optional<Amount> branching;
    if (cutoff) {
      const Weight limit = instance.units.at_most(*cutoff);
      branching = Decimal::of(sequence.end() -
                              std::ranges::upper_bound(sequence, limit, {}, &Colored::bound));
    }
    Report report;
    report.number("upper_bound", bound);
    report.number("branching_set_size", branching);
    report.string("method", name_of(kBoundMethods, options_.method));
    report.line("upper bound", bound.text());
    if (branching)
      report.line("branching set",
                  fmt::format("{} of {} vertices", branching->text(), instance.graph.size()));
    report.line("method", name_of(kBoundMethods, options_.method));
    print(report.render(input_.json));
    return kSuccess;
  }

 private:
  Input input_;
  Cutoff cutoff_;
  BoundOptions options_;
};

}  // namespace

Command bound_command() {
  const auto command = std::make_shared<BoundCommand>();
  return {"bound",
          "Compute one upper bound, without search",
          command->arguments(),
          {"mwclique bound graph.clq --method hcs --cutoff 2000"},
          [command] { return command->run(); }};
}

}  // namespace mwclique::cli
