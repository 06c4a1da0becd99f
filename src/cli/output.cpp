#include "cli/output.h"

#include <cerrno>
#include <cstdio>
#include <system_error>

#include <fmt/core.h>

#include "io/encoding.h"

namespace mwclique::cli {
namespace {

[[noreturn]] void fail_to_write() {
  if (errno == EPIPE) throw ClosedPipe();
  throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail_to_write();
}

void flush_output() {
  if (std::fflush(stdout) != 0) fail_to_write();
}

void print_warning(const std::string& message) {
  print_error("warning: " + message);
}

void print_error(std::string_view message) {
  std::fputs(fmt::format("mwclique: {}\n", printable(message)).c_str(), stderr);
}

std::string vertex_list(std::vector<Vertex>& vertices, const VertexNames& names, bool json) {
  names.sort(vertices);
  std::string list;
  for (const Vertex v : vertices) {
    if (!list.empty()) list += json ? ", " : " ";
    const std::string name = names.name(v);
    const bool bare =
        names.is_numbered() || (!json && name.find_first_of(" \"") == std::string::npos);
    list += !bare ? json_string(name) : names.is_numbered() ? name : printable(name);
  }
  return json ? '[' + list + ']' : list;
}

void Report::string(std::string_view key, std::string_view value) {
  raw(key, value.empty() ? "null" : json_string(value));
}

void Report::number(std::string_view key, const std::optional<Amount>& value) {
  raw(key, value ? value->text() : "null");
}

void Report::raw(std::string_view key, std::string_view json) {
  json_ += fmt::format("{}\"{}\": {}", json_.empty() ? "{" : ", ", key, json);
}

void Report::line(std::string_view label, std::string_view text) {
  lines_ += fmt::format("{:<14}{}\n", label, text);
}

}  // namespace mwclique::cli
