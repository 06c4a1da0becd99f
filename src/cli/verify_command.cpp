// Checks a saved result with the graph alone, and none of the search code.
#include <algorithm>

#include <fmt/core.h>

#include "base/error.h"
#include "cli/arguments.h"
#include "cli/output.h"
#include "cli/saved_result.h"
#include "graph/problem.h"
#include "io/encoding.h"

namespace mwclique::cli {
namespace {

class Rejection : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Verifier {
 public:
  Verifier(const Instance& instance, const SavedResult& saved, std::optional<Problem> problem)
      : instance_(instance), saved_(saved) {
    if (!problem) problem = value_named(kProblems, field("problem"));
    problem_ =
        problem.value_or(field("lower_bound").empty() ? Problem::kClique : Problem::kVertexCover);
  }

  // Says what was confirmed, or throws Rejection.
  std::string check() {
    const std::optional<Amount> claimed = number("weight");
    if (!claimed) {
      if (saved_.vertices->empty() && field("status") != "optimal")
        return "the result claims no solution";
      throw Rejection("the result has no weight");
    }
    check_vertices();
    check_weight(*claimed);
    check_bound(*claimed);
    if (field("status") == "optimal" && !instance_.units.rounded() && tolerance().is_zero())
      check_maximal();
    return fmt::format("{} of {} vertices and weight {}", name_of(kProblems, problem_),
                       vertices_.size(), claimed->text());
  }

 private:
  std::string_view field(std::string_view key) const {
    const auto found = saved_.fields.find(key);
    return found == saved_.fields.end() ? std::string_view() : found->second;
  }

  std::optional<Amount> number(std::string_view key) const {
    const std::optional<Amount> value = Amount::parse(field(key));
    if (!value && !field(key).empty()) throw Rejection(fmt::format("{} is not a number", key));
    return value;
  }

  std::string name(Vertex v) const { return quote(instance_.names.name(v)); }

  void check_vertices() {
    for (const std::string& text : *saved_.vertices) {
      const std::optional<Vertex> v = instance_.names.find(text);
      if (!v) throw Rejection(fmt::format("the graph has no vertex {}", quote(text)));
      vertices_.push_back(*v);
    }
    const std::optional<Edge> pair = find_violation(instance_.graph, problem_, vertices_);
    if (!pair) return;
    if (pair->u == pair->v)
      throw Rejection(fmt::format("vertex {} is listed twice", name(pair->u)));
    const char* fault = problem_ == Problem::kClique           ? "are not adjacent"
                        : problem_ == Problem::kIndependentSet ? "are adjacent"
                                                               : "have an edge that is not covered";
    throw Rejection(fmt::format("vertices {} and {} {}", name(pair->u), name(pair->v), fault));
  }

  Amount tolerance() const { return number("tolerance").value_or(Amount()); }

  // Release 1.0 kept each rounded weight only to 18 places past its tolerance's unit.
  void check_weight(const Amount& claimed) const {
    constexpr int kKeptPlaces = 18;
    Units units = instance_.units;
    const Amount weight = units.exact(instance_.graph.weight_of(vertices_), vertices_);
    if (weight == claimed) return;
    if (units.tiered()) units.give_up_tiers();
    const Amount kept = *Amount::parse(fmt::format(
        "{}e-{}", units.amount(static_cast<Weight>(vertices_.size())).text(), kKeptPlaces));
    if (units.rounded() && units.amount(1) <= Decimal::of(1) && weight < claimed &&
        claimed < weight + kept)
      return;
    throw Rejection(fmt::format("the vertices weigh {}, not {}", weight.text(), claimed.text()));
  }

  void check_bound(const Amount& weight) const {
    const bool is_cover = problem_ == Problem::kVertexCover;
    const std::optional<Amount> bound = number(is_cover ? "lower_bound" : "upper_bound");
    if (!bound) return;
    const Amount gap = is_cover ? weight - *bound : *bound - weight;
    if (gap < Amount()) throw Rejection("the solution is better than the bound");
    if (field("status") == "optimal" && gap > tolerance()) {
      throw Rejection("the status is optimal, but the bound differs from the weight");
    }
  }

  // A proof cannot be checked without a search, but one vertex more or less may refute it.
  void check_maximal() const {
    const Graph& graph = instance_.graph;
    std::vector<bool> chosen(graph.size(), problem_ == Problem::kVertexCover);
    for (const Vertex v : vertices_) chosen[v] = problem_ != Problem::kVertexCover;
    const std::ptrdiff_t needed = problem_ == Problem::kClique ? std::ssize(vertices_) : 0;
    for (Vertex v = 0; v < graph.size(); ++v) {
      const auto around =
          std::ranges::count_if(graph.neighbors(v), [&](Vertex u) { return chosen[u]; });
      if (chosen[v] ? graph.weight(v) < 0 : graph.weight(v) > 0 && around == needed) {
        throw Rejection(
            fmt::format("the status is optimal, but vertex {} improves the solution", name(v)));
      }
    }
  }

  const Instance& instance_;
  const SavedResult& saved_;
  Problem problem_;
  std::vector<Vertex> vertices_;
};

class VerifyCommand {
 public:
  std::vector<Argument> arguments() {
    return input_.around({
        {"RESULT",
         "RESULT",
         "The output of solve --json; - reads standard input",
         [this](const std::string& text) { result_path_ = text; },
         {},
         true},
        named_option("--problem", "By default the one that the result names", kProblems, problem_),
    });
  }

  int run() {
    if (input_.path == "-" && result_path_ == "-")
      throw InputError("FILE and RESULT cannot both be standard input");
    const Instance instance = input_.read();
    const SavedResult saved = read_saved_result(result_path_);
    bool valid = true;
    std::string finding;
    try {
      finding = Verifier(instance, saved, problem_).check();
    } catch (const Rejection& rejection) {
      valid = false;
      finding = rejection.what();
    }
    Report report;
    report.raw("valid", valid ? "true" : "false");
    report.string("finding", finding);
    report.line(valid ? "valid" : "rejected", finding);
    print(report.render(input_.json));
    return valid ? kSuccess : kFailure;
  }

 private:
  Input input_;
  std::string result_path_;
  std::optional<Problem> problem_;
};

}  // namespace

Command verify_command() {
  const auto command = std::make_shared<VerifyCommand>();
  return {"verify",
          "Check a saved result against the graph",
          command->arguments(),
          {"mwclique verify graph.clq result.json",
           "mwclique graph.clq --json | mwclique verify graph.clq -"},
          [command] { return command->run(); }};
}

}  // namespace mwclique::cli
