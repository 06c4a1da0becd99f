#include "io/read_options.h"

#include <algorithm>

#include "base/error.h"
#include "io/encoding.h"

namespace mwclique {

std::vector<std::string> parse_columns(std::string_view text) {
  std::vector<std::string> columns(1);
  for (const char byte : text) {
    if (byte == ',') {
      columns.emplace_back();
    } else {
      columns.back() += byte;
    }
  }
  if (columns.size() < 2 || columns.size() > 3 || std::ranges::count(columns, "") != 0)
    throw InputError(quote(text) + " is not two or three columns, such as 2,3 or from,to,score");
  return columns;
}

}  // namespace mwclique
