// The table of commands and their options. The parser, --help, the man page and the completions are
// all made from it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/named.h"

namespace mwclique::cli {

enum ExitCode { kSuccess = 0, kFailure = 1, kBadInput = 2, kStopped = 3 };

struct Alternative {
  std::string_view name;
  std::string_view summary;
};

// An option if the name starts with "--", and otherwise a positional argument.
struct Argument {
  std::string name;
  std::string value;  // its name in the help; empty for a switch
  std::string help;
  std::function<void(const std::string&)> set;  // throws InputError
  std::vector<Alternative> alternatives{};
  bool takes_path = false;
  bool optional = false;  // of a positional argument
  bool repeats = false;   // `set` sees every use of the option, and not only the last

  bool is_option() const { return name.starts_with("--"); }
};

struct Command {
  std::string name;
  std::string summary;
  std::vector<Argument> arguments;
  std::vector<std::string> examples;
  std::function<int()> run;
};

Command solve_command();
Command enumerate_command();
Command bound_command();
Command verify_command();
Command generate_command();
Command info_command();

// The first is the default.
inline std::vector<Command> commands() {
  return {solve_command(),  enumerate_command(), bound_command(),
          verify_command(), generate_command(),  info_command()};
}

inline constexpr std::string_view kTagline = "exact solver for the maximum weight clique problem";

// Parses the command line and runs the command. Throws InputError for bad usage.
int parse_and_run(const std::vector<Command>& table, std::vector<std::string> words);

}  // namespace mwclique::cli
