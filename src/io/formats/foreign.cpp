#include "io/formats/foreign.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "io/numbers.h"
#include "io/text.h"

namespace mwclique {
namespace {

constexpr std::size_t kLinesToJudge = 2000;

struct Foreign {
  std::string_view what;
  std::string_view advice;
};

constexpr std::string_view kDownload = "did a download fail?";
constexpr std::string_view kExport = "export the graph as GraphML, GML or an edge list";
constexpr Foreign kWebPage{"a web page", kDownload};
constexpr Foreign kErrorPage{"an error page", kDownload};
constexpr Foreign kPajek{"a Pajek file",
                         "convert it in Python: igraph.Graph.Read_Pajek(FILE).write_graphml(NEW)"};
constexpr Foreign kDot{"a Graphviz DOT file", "convert it with Graphviz: gv2gml FILE > NEW"};
constexpr Foreign kGexf{
    "a GEXF file", "convert it in Python: networkx.write_graphml(networkx.read_gexf(FILE), NEW)"};
constexpr Foreign kPrintedList{"a printed list", "write one edge a line, without brackets"};

struct Signature {
  std::string_view start;
  Foreign foreign;
};

constexpr auto kSignatures = std::to_array<Signature>({
    {"<!", kWebPage},
    {"<html", kWebPage},
    {"<head", kWebPage},
    {"404: ", kErrorPage},
    {"404 not", kErrorPage},
    {"not found", kErrorPage},
    {"<?xml", {"XML, but not GraphML", kExport}},
    {"{", {"JSON or a printed dictionary", kExport}},
    {"[[", {"JSON or a printed matrix", kExport}},
    {"[{", {"JSON", kExport}},
    {"[(", kPrintedList},
    {"*vertices", kPajek},
    {"*network", kPajek},
    {"*node data", {"a VNA file", kExport}},
    {"dl n", {"a UCINET DL file", kExport}},
    {"leda.graph", {"a LEDA file", kExport}},
    {"nodedef>", {"a GDF file", kExport}},
    {"(tlp ", {"a Tulip file", kExport}},
    {"igraph u", {"igraph's summary of a graph", kExport}},
    {"igraph d", {"igraph's summary of a graph", kExport}},
    {"%pdf-", {"a PDF document", kExport}},
    {"\x93numpy", {"a NumPy array", "write it with numpy.savetxt"}},
    {"pk\x03\x04", {"a zip archive or a spreadsheet", "unpack it, or save it as CSV"}},
    {"version https://git-lfs", {"a Git LFS pointer", "run git lfs pull"}},
});

[[noreturn]] void refuse_as(const LineReader& reader, const Foreign& foreign) {
  reader.fail_at(kWholeFile, fmt::format("this is {}, which is not read as a graph; {}",
                                         foreign.what, foreign.advice));
}

// "[strict] graph|digraph [NAME] {", perhaps after comments.
bool is_dot(std::string_view text) {
  while (true) {
    text = trim(text);
    if (text.starts_with("/*") && text.find("*/") != std::string_view::npos) {
      text.remove_prefix(text.find("*/") + 2);
    } else if (text.starts_with("//") || text.starts_with('#')) {
      take_line(text);
    } else {
      break;
    }
  }
  const std::size_t brace = text.substr(0, 200).find('{');
  if (brace == std::string_view::npos || text.substr(brace).starts_with("{}") ||
      text.substr(brace).starts_with("{'")) {
    return false;
  }
  std::string_view head = text.substr(0, brace);
  std::string word = lower_case(take_word(head));
  if (word == "strict") word = lower_case(take_word(head));
  return word == "graph" || word == "digraph";
}

// Lines "# VERTEX", each above its neighbors, which may have weights.
bool is_lgl(std::string_view text) {
  const auto has_separator = [](std::string_view word) {
    return word.find_first_of(",;|") != std::string_view::npos;
  };
  bool names_hold_separators = false;
  std::size_t groups = 0;
  bool is_unlike_edges = false;
  bool has_rows = false;
  std::set<std::string_view> group;
  for (std::size_t lines = 0; !text.empty() && lines < kLinesToJudge; ++lines) {
    const std::vector<std::string_view> words = split_words(take_line(text));
    if (words.empty()) continue;
    if (words.size() == 2 && words[0] == "#") {
      ++groups;
      names_hold_separators = has_separator(words[1]);
      group.clear();
      is_unlike_edges = is_unlike_edges || has_rows || parse_count(words[1]);
      continue;
    }
    if (groups == 0 || words.size() > 2 || !group.insert(words[0]).second) return false;
    if (words.size() == 2 ? !looks_numeric(words[1])
                          : has_separator(words[0]) && !names_hold_separators)
      return false;
    has_rows = true;
    is_unlike_edges =
        is_unlike_edges || words.size() == 1 || !parse_count(words[0]) || !parse_count(words[1]);
  }
  // One such line with a separator in it is a header in a comment.
  return has_rows && is_unlike_edges && (groups > 1 || !names_hold_separators);
}

// The number of vertices, then for each its degree and its neighbors.
bool is_lad(const std::vector<std::string_view>& lines) {
  if (lines.size() < 2 || parse_count(lines[0]) < lines.size() - 1) return false;
  return std::all_of(lines.begin() + 1, lines.end(), [](std::string_view line) {
    const std::vector<std::string_view> words = split_words(line);
    return parse_count(words[0]) == words.size() - 1;
  });
}

// Vertices 1, 2, ... with their labels, a line "#", and the edges.
bool is_tgf(std::string_view text) {
  for (std::uint64_t vertices = 0; !text.empty(); ++vertices) {
    std::string_view line = trim(take_line(text));
    if (line == "#") return vertices > 1 && !content_lines(text, 1).empty();
    if (parse_count(take_word(line)) != vertices + 1) break;
  }
  return false;
}

}  // namespace

void refuse_foreign_marks(LineReader& reader) {
  constexpr std::size_t kTarMarkOffset = 257;
  const std::string_view bytes = reader.peek(kSampleBytes);
  if (bytes.size() > kTarMarkOffset && bytes[kTarMarkOffset - 1] == '\0' &&
      bytes.substr(kTarMarkOffset).starts_with("ustar")) {
    refuse_as(reader, {"a tar archive", "unpack it"});
  }
  const std::string_view text = trim(reader.sample().text);
  if (text.starts_with('<') && text.find("<gexf") != std::string_view::npos)
    refuse_as(reader, kGexf);
  if (is_dot(text)) refuse_as(reader, kDot);
  const std::vector<std::string_view> first = content_lines(text, 1);
  // NetworkX's edge lists end each line in a dictionary, and a name may start with anything.
  if (!first.empty() && first[0].ends_with(" {}") && split_words(first[0]).size() == 3) return;
  for (const std::string_view place : {text, first.empty() ? text : first[0]}) {
    const std::string start = lower_case(place.substr(0, 32));
    for (const auto& [prefix, foreign] : kSignatures) {
      if (start.starts_with(prefix)) refuse_as(reader, foreign);
    }
  }
}

void refuse_foreign_shapes(LineReader& reader) {
  const std::string_view text = reader.sample().text;
  const auto refuse = [&](std::string_view what, std::string_view advice) {
    reader.fail_at(kWholeFile, fmt::format("this looks like {}, which is not read; {}. If it is an "
                                           "edge list, say --format edges",
                                           what, advice));
  };
  if (text.starts_with('#') && text.substr(0, 4000).find("\n# GMT ") != std::string_view::npos) {
    reader.fail_at(
        kWholeFile,
        "this looks like NetworkX's adjacency lists: say --format adjlist if no name holds "
        "the separator and they are not multiline, or else export GraphML");
  }
  if (is_lgl(text))
    refuse("an LGL file", "convert it in Python: igraph.Graph.Read_Lgl(FILE).write_graphml(NEW)");
  if (is_lad(content_lines(text, kLinesToJudge))) {
    refuse("a LAD file",
           "convert it with awk 'NR > 1 { $1 = NR - 2; print }' and say --format adjlist");
  }
  if (is_tgf(text)) refuse("a Trivial Graph Format file", kExport);
}

}  // namespace mwclique
