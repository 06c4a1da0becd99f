#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/error.h"
#include "base/random.h"
#include "cli/arguments.h"
#include "cli/output.h"
#include "graph/generators.h"
#include "io/encoding.h"

namespace mwclique::cli {
namespace {

using Parameters = std::array<std::string, 3>;

unsigned small_count(const std::string& text) {
  return static_cast<unsigned>(std::min<std::uint64_t>(parse_count(text), UINT32_MAX));
}

struct Kind {
  std::string_view name;
  std::string_view summary;
  std::size_t parameters;
  Generator (*make)(const Parameters&, std::uint64_t seed);
};

constexpr std::array<Kind, 3> kKinds{{
    {"gnp", "VERTICES PROBABILITY: a uniform random graph", 2,
     [](const Parameters& p, std::uint64_t seed) {
       return gnp(parse_count(p[0]), parse_decimal(p[1]).to_double(), seed);
     }},
    {"hamming", "LENGTH DISTANCE: binary words that far apart", 2,
     [](const Parameters& p, std::uint64_t) {
       return hamming(small_count(p[0]), small_count(p[1]));
     }},
    {"johnson", "LENGTH ONES DISTANCE: words of constant weight", 3,
     [](const Parameters& p, std::uint64_t) {
       return johnson(small_count(p[0]), small_count(p[1]), small_count(p[2]));
     }},
}};

class GenerateCommand {
 public:
  std::vector<Argument> arguments() {
    std::vector<Argument> all{one_of(
        "KIND", "The kind of graph, and its parameters", alternatives_of(kKinds),
        [this](const std::string& text) { kind_ = std::ranges::find(kKinds, text, &Kind::name); })};
    for (const char* name : {"A", "B", "C"}) {
      all.push_back({name,
                     name,
                     "A parameter",
                     [this](const std::string& text) { parameters_[given_++] = text; },
                     {},
                     false,
                     true});
    }
    all.push_back(
        {"--weights",
         "RULE|LOW..HIGH",
         "Vertex weights: uniform in a range, or by a rule",
         [this](const std::string& text) { set_weights(text); },
         {{kDimacsWeights, "i mod 200 + 1, with i from 1 (default)"}, {kUnitWeights, "all 1"}}});
    all.push_back({"--seed", "N", "Seed of the edges and the weights; 0 by default",
                   [this](const std::string& text) { seed_ = parse_count(text); }});
    return all;
  }

  int run() const {
    if (given_ != kind_->parameters)
      throw InputError(fmt::format("generate {} takes {}", kind_->name, kind_->summary));
    const Generator generator = kind_->make(parameters_, seed_);
    if (generator.size > 0 && high_ > std::uint64_t{kMaxWeight} / generator.size)
      throw InputError("--weights: their sum could overflow 64 bits");
    try {
      write(generator);
    } catch (const ClosedPipe&) {  // the reader has all that it wanted
    }
    return kSuccess;
  }

 private:
  void set_weights(const std::string& text) {
    weights_ = text;
    if (text == kDimacsWeights || text == kUnitWeights) return;
    const std::size_t dots = text.find("..");
    if (dots == std::string::npos)
      throw InputError(quote(text) + " is not dimacs-w, unit or a range such as 1..10");
    low_ = parse_count(text.substr(0, dots));
    high_ = parse_count(text.substr(dots + 2));
    if (low_ > high_) throw InputError(quote(text) + " is an empty range");
  }

  void write(const Generator& generator) const {
    std::uint64_t edges = 0;
    generator.for_each_edge([&](Edge) { ++edges; });
    print(fmt::format("c mwclique generate {} {} --weights {} --seed {}\np edge {} {}\n",
                      kind_->name,
                      fmt::join(parameters_.begin(), parameters_.begin() + given_, " "), weights_,
                      seed_, generator.size, edges));
    Random random(~seed_);
    for (Vertex number = 1; number <= generator.size; ++number) {
      print(fmt::format("n {} {}\n", number,
                        weights_ == kDimacsWeights ? dimacs_weight(number)
                                                   : low_ + random.below(high_ - low_ + 1)));
    }
    generator.for_each_edge(
        [](Edge edge) { print(fmt::format("e {} {}\n", edge.u + 1, edge.v + 1)); });
    flush_output();
  }

  const Kind* kind_ = nullptr;
  Parameters parameters_;
  std::size_t given_ = 0;
  std::string weights_{kDimacsWeights};
  std::uint64_t low_ = 1;
  std::uint64_t high_ = 1;
  std::uint64_t seed_ = 0;
};

}  // namespace

Command generate_command() {
  const auto command = std::make_shared<GenerateCommand>();
  return {"generate",
          "Write a DIMACS instance to standard output",
          command->arguments(),
          {"mwclique generate gnp 300 0.7 --weights 1..10 --seed 1 > random.clq",
           "mwclique generate hamming 8 4 | mwclique -",
           "mwclique generate johnson 16 2 4 --weights unit"},
          [command] { return command->run(); }};
}

}  // namespace mwclique::cli
