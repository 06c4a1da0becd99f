#include "io/formats/formats.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.h"
#include "io/encoding.h"
#include "io/formats/foreign.h"
#include "io/text.h"

namespace mwclique {
namespace {

const Format& format_named(std::string_view name) {
  const auto* format = std::ranges::find(kFormats, name, &Format::name);
  if (format == kFormats.end()) throw InputError(fmt::format("unknown format {}", quote(name)));
  return *format;
}

}  // namespace

// The start of a file proposes a format, whose reader then holds all of the file to it. Nothing
// tells adjacency lists from a damaged table, so they are read only on request.
const Format& choose_format(LineReader& reader) {
  const ReadOptions& options = reader.options();
  if (const Sample sample = reader.sample(); sample.is_whole_file && trim(sample.text).empty()) {
    reader.fail_at(kWholeFile, "the file is empty");
  }
  if (options.format != kAutoFormat) return format_named(options.format);
  for (const Format& format : kFormats) {
    if (format.has_mark != nullptr && format.has_mark(reader)) return format;
  }
  refuse_foreign_marks(reader);
  if (is_dimacs(reader)) return format_named("dimacs");
  if (!options.columns.empty()) return format_named("edges");
  if (is_metis(reader)) return format_named("metis");
  if (is_bare_matrix_market(reader)) return format_named("mtx");
  refuse_foreign_shapes(reader);
  return format_named(is_matrix(reader) ? "matrix" : "edges");
}

}  // namespace mwclique
