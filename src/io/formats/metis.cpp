// METIS: "N M [FMT [NCON]]", then one line a vertex with its weights, if any, and its neighbors.
#include <fmt/core.h>

#include <algorithm>

#include "base/error.h"
#include "base/random.h"
#include "io/encoding.h"
#include "io/formats/formats.h"
#include "io/text.h"

namespace mwclique {
namespace {

constexpr std::size_t kSampleLines = 2000;

struct Header {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  bool sizes = false;
  std::uint64_t weights = 0;  // a vertex
  bool edge_weights = false;
};

std::optional<Header> parse_header(std::string_view line) {
  std::array<std::uint64_t, 4> numbers{0, 0, 0, 1};
  const std::vector<std::string_view> words = split_words(line);
  if (words.size() < 2 || words.size() > numbers.size()) return std::nullopt;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::optional<std::uint64_t> number = parse_count(words[i]);
    if (!number) return std::nullopt;
    numbers[i] = *number;
  }
  const auto [vertices, edges, flags, weights] = numbers;
  if (flags / 100 > 1 || flags / 10 % 10 > 1 || flags % 10 > 1) return std::nullopt;
  return Header{vertices, edges, flags / 100 == 1,
                flags / 10 % 10 == 1 ? std::max<std::uint64_t>(weights, 1) : 0, flags % 10 == 1};
}

bool is_title(std::string_view line) {
  return !parse_count(take_word(line));
}

Header read_header(LineReader& reader) {
  std::string_view line;
  do {
    if (!reader.next_content(line)) reader.fail_at(kWholeFile, "no METIS header line 'N M [FMT]'");
  } while (is_title(line));
  const std::optional<Header> header = parse_header(line);
  if (!header) reader.fail(fmt::format("{} is not a METIS header 'N M [FMT [NCON]]'", quote(line)));
  return *header;
}

void read_vertex(Draft& draft, const Header& header, Vertex v, std::string_view line) {
  LineReader& reader = draft.reader;
  if (header.sizes) draft.count(take_word(line), "vertex size");
  if (header.weights > 0) draft.weights.add(v, take_word(line));
  for (std::uint64_t i = 1; i < header.weights; ++i) {
    if (!looks_numeric(take_word(line))) reader.fail("a vertex weight is missing");
    reader.warn("only the first weight of each vertex is used");
  }
  for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
    draft.add_edge(v, draft.vertex(word));
    if (header.edge_weights) {
      if (!looks_numeric(take_word(line))) reader.fail("an edge weight is missing");
      reader.warn("edge weights are ignored");
    }
  }
}

// Each edge stands on both its ends' lines. Hashes of the two directions cancel if so.
bool is_symmetric(const std::vector<Edge>& arcs) {
  std::uint64_t balance = 0;
  for (const auto& [u, v] : arcs) {
    balance +=
        Random(std::uint64_t{u} << 32 | v).next() - Random(std::uint64_t{v} << 32 | u).next();
  }
  return balance == 0;
}

void read_lists(Draft& draft) {
  LineReader& reader = draft.reader;
  const Header header = read_header(reader);
  draft.check_size(header.vertices, reader.options().ignore_edge_count ? 0 : header.edges);
  draft.names = VertexNames::numbered(header.vertices, 1);
  const bool lines_have_weights = header.sizes || header.weights > 0;
  Vertex v = 0;
  for (std::string_view line; reader.next(line);) {
    if (is_comment(line) || (line.empty() && (lines_have_weights || v == header.vertices)))
      continue;
    if (v == header.vertices) reader.fail(fmt::format("more lines than the {} vertices", v));
    read_vertex(draft, header, v++, line);
  }
  if (v < header.vertices && lines_have_weights) {
    reader.fail(fmt::format("the file ends after {} of {} vertices", v, header.vertices));
  }
  const bool symmetric = is_symmetric(draft.edges);
  const std::size_t arcs = draft.edges.size();
  if (!symmetric || arcs != header.edges) draft.check_count((arcs + 1) / 2, header.edges, "edges");
  if (symmetric) {
    std::erase_if(draft.edges, [](const Edge& edge) { return edge.u > edge.v; });
  } else if (!reader.options().ignore_edge_count) {
    reader.fail_at(kWholeFile,
                   "an edge is listed at only one of its ends; --ignore-edge-count "
                   "accepts it as it is");
  }
}

std::vector<std::string_view> lines_from_header(const Sample& sample) {
  std::vector<std::string_view> lines = content_lines(sample.text, kSampleLines);
  lines.erase(lines.begin(), std::ranges::find_if_not(lines, is_title));
  return lines;
}

// Whether all lines have equally many words, as those of an edge list do.
bool is_rectangular(const std::vector<std::string_view>& lines) {
  return std::ranges::all_of(lines, [width = split_words(lines[0]).size()](std::string_view line) {
    return split_words(line).size() == width;
  });
}

bool is_valid_metis(std::string_view text) {
  const ReadOptions options;
  try {
    LineReader reader("", text, options);
    Draft draft(reader);
    const Header header = *parse_header(lines_from_header({text, true})[0]);
    read_lists(draft);
    return draft.edges.size() == header.edges &&
           (header.edges > 0 || header.weights > 0 || reader.line_number() > header.vertices ||
            header.vertices == 0);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

bool is_metis(const Sample& sample) {
  const std::vector<std::string_view> lines = lines_from_header(sample);
  const std::optional<Header> header = lines.empty() ? std::nullopt : parse_header(lines[0]);
  if (!header) return false;
  if (sample.is_whole_file && is_valid_metis(sample.text)) return true;
  if (is_rectangular(lines)) {
    // Only a union of cycles has as many edges as vertices and two neighbors on every line.
    return !sample.is_whole_file && split_words(lines[0]).size() == 2 &&
           header->vertices == header->edges && header->vertices >= lines.size();
  }
  // A damaged file should get the messages of its own format. An edge list with a few damaged rows
  // has more lines than its first number, or a first row that cannot be a graph's size.
  return lines.size() - 1 <= header->vertices &&
         header->edges / header->vertices < header->vertices &&
         std::ranges::none_of(lines, is_title);
}

void read_metis(Draft& draft) {
  LineReader& reader = draft.reader;
  if (reader.options().format == kAutoFormat) {
    const std::vector<std::string_view> lines = lines_from_header(reader.sample());
    if (lines.size() > 1 && is_rectangular(lines)) {
      reader.fail_at(kWholeFile,
                     "this can be read as METIS or as an edge list: say --format metis "
                     "or --format edges");
    }
  }
  read_lists(draft);
}

}  // namespace mwclique
