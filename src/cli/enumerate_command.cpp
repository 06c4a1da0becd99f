#include <fmt/core.h>

#include "api/enumerate.h"
#include "cli/arguments.h"
#include "cli/constraint_arguments.h"
#include "cli/output.h"
#include "cli/signals.h"

namespace mwclique::cli {
namespace {

// Output is buffered while cliques come faster than this.
constexpr std::chrono::milliseconds kFlushInterval{50};

class EnumerateCommand {
 public:
  std::vector<Argument> arguments() {
    return input_.around({
        named_option("--problem", "What to list; clique by default", kProblems, options_.problem),
        {"--threshold", "T", "Least weight; for a cover, the greatest. By default all are listed",
         [this](const std::string& text) { options_.threshold = parse_amount(text); }},
        {"--top", "K", "Only the K best, the best first",
         [this](const std::string& text) { options_.top = parse_count(text); }},
        {"--optimal", "", "All solutions of the optimal weight, maximal or not",
         [this](const std::string&) { options_.wanted = Wanted::kOptimal; }},
        constraints_.require_option(),
        constraints_.forbid_option(),
        one_of("--method", "auto by default; those from bk on are as published",
               alternatives_of(kEnumerators),
               [this](const std::string& text) { options_.method = text; }),
        switch_option("--count", "Print only how many there are", count_only_),
        {"--limit", "N", "Stop after N solutions",
         [this](const std::string& text) { limit_ = parse_count(text); }},
        time_limit_option(time_limit_),
        isa_option(options_.isa),
    });
  }

  int run() {
    choose_isa(options_.isa);
    options_.stop = stop_on_signals(Clock::now(), time_limit_);
    const Instance instance = read();
    options_.constraints = constraints_.resolve(instance);
    if (options_.top) options_.top = std::min(*options_.top, limit_);
    try {
      const bool complete =
          limit_ == 0 || enumerate(instance.graph, instance.units, options_,
                                   [&](std::span<const Vertex> clique, const Amount& weight) {
                                     if (!count_only_) print_clique(clique, weight, instance.names);
                                     return ++count_ < limit_ || options_.top.has_value();
                                   });
      if (count_only_)
        print(input_.json ? fmt::format("{{\"count\": {}}}\n", count_)
                          : fmt::format("{}\n", count_));
      flush_output();
      if (complete || (count_ == limit_ && !options_.top)) return kSuccess;
    } catch (const ClosedPipe&) {
      return kSuccess;
    }
    if (!input_.quiet) {
      print_warning(fmt::format("stopped before the end: there may be {} {}",
                                options_.top ? "better" : "more",
                                options_.problem == Problem::kClique ? "cliques" : "solutions"));
    }
    return kStopped;
  }

 private:
  Instance read() {
    const ReadingGuard guard(options_.stop, "", "");
    return input_.read();
  }

  void print_clique(std::span<const Vertex> clique, const Amount& weight,
                    const VertexNames& names) {
    clique_.assign(clique.begin(), clique.end());
    const std::string list = vertex_list(clique_, names, input_.json);
    print(input_.json ? fmt::format("{{\"weight\": {}, \"vertices\": {}}}\n", weight.text(), list)
                      : fmt::format("{}: {}\n", weight.text(), list));
    if (const Clock::time_point now = Clock::now(); now >= next_flush_) {
      flush_output();
      next_flush_ = now + kFlushInterval;
    }
  }

  Input input_;
  EnumerateOptions options_;
  ConstraintArguments constraints_;
  std::optional<double> time_limit_;
  std::uint64_t limit_ = UINT64_MAX;
  bool count_only_ = false;
  std::uint64_t count_ = 0;
  std::vector<Vertex> clique_;
  Clock::time_point next_flush_;
};

}  // namespace

Command enumerate_command() {
  const auto command = std::make_shared<EnumerateCommand>();
  return {"enumerate",
          "List maximal cliques: above a weight, the best K, or the optimal",
          command->arguments(),
          {"mwclique enumerate conflicts.clq --threshold 1.001",
           "mwclique enumerate graph.clq --threshold 500 --count",
           "mwclique enumerate labels.graph --problem independent-set --top 10"},
          [command] { return command->run(); }};
}

}  // namespace mwclique::cli
