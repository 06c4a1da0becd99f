#include "io/formats/formats.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.h"
#include "io/encoding.h"
#include "io/text.h"

namespace mwclique {
namespace {

// What people get in place of a graph, and formats that would pass for an edge list.
void refuse_other_content(const LineReader& reader, const Sample& sample) {
  struct Signature {
    std::string_view start;
    std::string_view what;
  };
  constexpr std::array<Signature, 17> kSignatures{{
      {"<!", "a web page (a failed download?)"},
      {"<html", "a web page (a failed download?)"},
      {"<head", "a web page (a failed download?)"},
      {"404: ", "an error page (a failed download?)"},
      {"404 not", "an error page (a failed download?)"},
      {"not found", "an error page (a failed download?)"},
      {"<?xml", "XML"},
      {"<graphml", "XML"},
      {"{", "JSON"},
      {"[[", "JSON"},
      {"graph [", "GML"},
      {"graph {", "a Graphviz file"},
      {"digraph ", "a Graphviz file"},
      {"*vertices", "a Pajek file"},
      {"%pdf-", "a PDF document"},
      {"pk\x03\x04", "a zip archive or a spreadsheet (unpack it, or save it as CSV)"},
      {"version https://git-lfs", "a Git LFS pointer (run git lfs pull)"},
  }};
  constexpr std::size_t kTarMarkOffset = 257;
  const std::string start = lower_case(trim(sample.text).substr(0, 32));
  const auto refuse = [&](std::string_view what) {
    reader.fail_at(kWholeFile,
                   fmt::format("this is {}, not a graph in DIMACS, METIS, Matrix Market "
                               "or edge-list form",
                               what));
  };
  for (const auto& [prefix, what] : kSignatures) {
    if (start.starts_with(prefix)) refuse(what);
  }
  if (sample.text.size() > kTarMarkOffset && sample.text[kTarMarkOffset - 1] == '\0' &&
      sample.text.substr(kTarMarkOffset).starts_with("ustar")) {
    refuse("a tar archive (unpack it)");
  }
}

}  // namespace

const Format& choose_format(LineReader& reader) {
  const std::string& name = reader.options().format;
  const Sample sample = reader.sample();
  if (sample.is_whole_file && trim(sample.text).empty()) {
    reader.fail_at(kWholeFile, "the file is empty");
  }
  if (name == kAutoFormat) {
    refuse_other_content(reader, sample);
    return *std::ranges::find_if(kFormats, [&](const Format& f) { return f.recognizes(sample); });
  }
  const auto* format = std::ranges::find(kFormats, name, &Format::name);
  if (format == kFormats.end()) throw InputError(fmt::format("unknown format {}", quote(name)));
  return *format;
}

}  // namespace mwclique
