#include "cli/output.h"

#include <cerrno>
#include <charconv>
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

// Leaves room for what follows, so that a long list is not copied again.
void append(std::string& text, std::string_view more) {
  constexpr std::size_t kRoom = 4096;
  if (text.size() + more.size() > text.capacity()) text.reserve(text.size() + more.size() + kRoom);
  text += more;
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
  const std::string_view separator = json ? ", " : " ";
  std::string list = json ? "[" : "";
  if (names.is_numbered() && !vertices.empty()) {  // there may be millions
    const Vertex first = std::stoul(names.name(0));
    const std::size_t start = list.size();
    list.resize(start + vertices.size() * (names.name(vertices.back()).size() + separator.size()));
    char* out = list.data() + start;
    for (const Vertex v : vertices) {
      out = std::to_chars(out, list.data() + list.size(), first + v).ptr;
      for (const char byte : separator) *out++ = byte;
    }
    list.resize(out - list.data());
  } else {
    for (const Vertex v : vertices) {
      const std::string name = names.name(v);
      const bool bare = !json && name.find_first_of(" \"") == std::string::npos;
      (list += bare ? printable(name) : json_string(name)) += separator;
    }
  }
  if (!vertices.empty()) list.resize(list.size() - separator.size());
  if (json) list += ']';
  return list;
}

void Report::string(std::string_view key, std::string_view value) {
  raw(key, value.empty() ? "null" : json_string(value));
}

void Report::number(std::string_view key, const std::optional<Amount>& value) {
  raw(key, value ? value->text() : "null");
}

void Report::raw(std::string_view key, std::string_view json) {
  json_ += fmt::format("{}\"{}\": ", json_.empty() ? "{" : ", ", key);
  append(json_, json);
}

void Report::line(std::string_view label, std::string_view text) {
  lines_ += fmt::format("{:<14}", label);
  append(lines_, text);
  lines_ += '\n';
}

}  // namespace mwclique::cli
