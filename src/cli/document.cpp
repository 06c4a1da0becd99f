// Writes the man page and the shell completions from the table of commands, at build time.
#include <fstream>

#include <fmt/core.h>

#include "cli/command.h"

namespace mwclique::cli {
namespace {

std::string escape(std::string_view text, std::string_view special,
                   std::string_view prefix = "\\") {
  std::string escaped;
  for (const char letter : text) {
    if (special.find(letter) != std::string_view::npos) escaped += prefix;
    escaped += letter;
  }
  return escaped;
}

std::string roff(std::string_view text) {
  return escape(text, "-");
}

std::string names_of(const std::vector<Alternative>& alternatives) {
  std::string names;
  for (const Alternative& one : alternatives)
    names += fmt::format("{}{}", names.empty() ? "" : " ", one.name);
  return names;
}

std::string command_names(const std::vector<Command>& table) {
  std::vector<Alternative> all;
  all.reserve(table.size());
  for (const Command& command : table) all.push_back({command.name, {}});
  return names_of(all);
}

std::string man_page(const std::vector<Command>& table) {
  std::string page =
      fmt::format(".TH MWCLIQUE 1 \"\" \"mwclique {}\"\n.SH NAME\nmwclique \\- {}\n.SH SYNOPSIS\n",
                  MWCLIQUE_VERSION, kTagline);
  for (const Command& command : table) {
    page += fmt::format(fmt::runtime(&command == table.data() ? "\\fBmwclique\\fR [\\fB{}\\fR]"
                                                              : "\\fBmwclique {}\\fR"),
                        command.name);
    for (const Argument& argument : command.arguments) {
      if (!argument.is_option())
        page += argument.optional ? " [" + argument.name + ']' : ' ' + argument.name;
    }
    page += " [OPTIONS]\n.br\n";
  }
  page += "\\fBmwclique \\-\\-help\\fR | \\fB\\-\\-version\\fR\n";
  for (const Command& command : table) {
    page += fmt::format(".SH \"mwclique {}\"\n{}.\n", command.name, command.summary);
    for (const Argument& argument : command.arguments) {
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.\n", roff(argument.name),
                          argument.is_option() ? argument.value : "", roff(argument.help));
      for (const auto& [name, summary] : argument.alternatives)
        page += fmt::format(".br\n\\fB{}\\fR: {}\n", roff(name), roff(summary));
    }
    page += ".PP\nExamples:\n.IP\n.EX\n";
    for (const std::string& example : command.examples) page += roff(example) + '\n';
    page += ".EE\n";
  }
  return page +
         ".SH \"EXIT STATUS\"\n.TP\n0\nDid what was asked.\n"
         ".TP\n1\nA result was rejected, or the program failed.\n"
         ".TP\n2\nBad usage or bad input.\n"
         ".TP\n3\nStopped by the time limit or a signal; the best solution and bound are "
         "printed.\n"
         ".SH SIGNALS\n.TP\nSIGINT, SIGTERM, SIGHUP, SIGXCPU, SIGUSR2\n"
         "Save the checkpoint, write the result so far and exit with 3.\n"
         ".TP\nSIGUSR1\nSave the checkpoint and go on.\n";
}

constexpr std::string_view kBashFrame = R"(_mwclique() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD-1]}} command={0} words=
  [[ " {1} " == *" ${{COMP_WORDS[1]}} "* ]] && command=${{COMP_WORDS[1]}}
  ((COMP_CWORD == 1)) && words='{1}'
  case "$command $before" in
{2}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _mwclique mwclique
)";

std::string bash_completion(const std::vector<Command>& table) {
  std::string cases;
  for (const Command& command : table) {
    std::string options = "--help --version";
    for (const Argument& argument : command.arguments) {
      if (argument.is_option()) options += ' ' + argument.name;
      if (argument.is_option() ? argument.value.empty() : argument.alternatives.empty()) continue;
      cases += fmt::format("    '{} {}') words='{}' ;;\n", command.name,
                           argument.is_option() ? argument.name : command.name,
                           names_of(argument.alternatives));
    }
    cases += fmt::format("    '{} '*) [[ $word == -* ]] && words='{}' ;;\n", command.name, options);
  }
  return fmt::format(kBashFrame, table.front().name, command_names(table), cases);
}

constexpr std::string_view kZshFrame = R"(#compdef mwclique
local command={0} commands=({1})
if (( CURRENT == 2 )); then
  compadd -a commands
elif (( ${{commands[(Ie)$words[2]]}} )); then
  command=$words[2]
  shift words
  (( CURRENT-- ))
fi
case $command in
{2}esac
)";

std::string zsh_completion(const std::vector<Command>& table) {
  std::string cases;
  for (const Command& command : table) {
    cases += fmt::format("  {}) _arguments --help --version", command.name);
    for (const Argument& argument : command.arguments) {
      std::string spec = argument.is_option()
                             ? fmt::format("{}[{}]", argument.name, escape(argument.help, "[]:"))
                             : "";
      const std::string names = '(' + names_of(argument.alternatives) + ')';
      const std::string action = !argument.takes_path ? names
                                 : argument.alternatives.empty()
                                     ? "_files"
                                     : "{compadd " + names_of(argument.alternatives) + "; _files}";
      if (!argument.value.empty()) spec += fmt::format(":{}:{}", argument.value, action);
      cases += fmt::format(" \\\n    \"{}\"", spec);
    }
    cases += " ;;\n";
  }
  return fmt::format(kZshFrame, table.front().name, command_names(table), cases);
}

bool write(const char* path, const std::string& text) {
  return static_cast<bool>(std::ofstream(path) << text << std::flush);
}

}  // namespace
}  // namespace mwclique::cli

int main() {
  namespace cli = mwclique::cli;
  const std::vector<cli::Command> table = cli::commands();
  const bool written = cli::write("mwclique.1", cli::man_page(table)) &&
                       cli::write("mwclique.bash", cli::bash_completion(table)) &&
                       cli::write("_mwclique", cli::zsh_completion(table));
  return written ? cli::kSuccess : cli::kFailure;
}
