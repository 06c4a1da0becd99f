// Undoes what terminals, word processors and input methods do to a line of numbers.
#pragma once

#include <string>
#include <string_view>

namespace mwclique {

// Whether a byte may start something that the functions below change.
inline bool may_need_cleaning(char byte) {
  return byte == '\x1b' || byte == '\xc2' || byte == '\xe2' || byte == '\xe3' || byte == '\xef';
}

std::string without_colors(std::string_view text);

// Numbers in full-width digits become ASCII, and no-break spaces between thousands go. A line with
// no other separator is one number only if `lone_groups`. Digits within a word stay as they are.
std::string with_plain_numbers(std::string_view line, bool lone_groups);

// Whether the text has a no-break space before a digit that does not start a group of thousands.
bool separates_by_no_break_space(std::string_view text);

}  // namespace mwclique
