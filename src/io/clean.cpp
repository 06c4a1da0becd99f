#include "io/clean.h"

#include <algorithm>

#include "io/text.h"

namespace mwclique {
namespace {

constexpr std::string_view kPlainSeparators = " \t,;|";

// The bytes of the no-break, narrow or thin space at the front; 0 if there is none.
std::size_t group_space_at(std::string_view text) {
  if (text.starts_with("\xc2\xa0")) return 2;
  return text.starts_with("\xe2\x80\xaf") || text.starts_with("\xe2\x80\x89") ? 3 : 0;
}

// The ASCII character for a full-width one (U+FF01 to U+FF5E, U+3000) at the front; else 0.
char narrow_at(std::string_view text) {
  if (text.size() < 3) return 0;
  if (text.starts_with("\xe3\x80\x80")) return ' ';
  const int last = static_cast<unsigned char>(text[2]);
  if (text.starts_with("\xef\xbc") && last >= 0x81 && last <= 0xbf)
    return static_cast<char>(last - 0x60);
  if (text.starts_with("\xef\xbd") && last >= 0x80 && last <= 0x9e)
    return static_cast<char>(last - 0x20);
  return 0;
}

bool is_word_byte(char byte) {
  return (byte & 0x80) != 0 || byte == '_' || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

// Takes the longest run of characters that numbers and the gaps between them are made of.
std::string take_numbers(std::string_view& text) {
  constexpr std::string_view kParts = "0123456789.,+- ";
  std::string run;
  while (!text.empty()) {
    const char narrow = narrow_at(text);
    const char byte = narrow != 0 ? narrow : text[0];
    const bool exponent = (byte | 0x20) == 'e' && !run.empty() && is_digit(run.back());
    if (text[0] == ' ' || text[0] == ',') break;
    if (!exponent && kParts.find(byte) == std::string_view::npos) break;
    run += byte;
    text.remove_prefix(narrow != 0 ? 3 : 1);
  }
  return run;
}

std::string with_narrow_digits(std::string_view line) {
  std::string result;
  while (!line.empty()) {
    const char* start = line.data();
    const bool follows_word =
        !result.empty() && is_word_byte(result.back()) && !result.ends_with("\xc2\xa0");
    const std::string run = take_numbers(line);
    const bool leads_word = !line.empty() && is_word_byte(line[0]) && group_space_at(line) == 0;
    if (run.empty()) line.remove_prefix(1);
    result +=
        run.empty() || follows_word || leads_word ? std::string_view(start, line.data()) : run;
  }
  return result;
}

bool starts_with_group(std::string_view text) {
  return text.size() >= 3 && std::all_of(text.begin(), text.begin() + 3, is_digit) &&
         (text.size() == 3 || !is_digit(text[3]));
}

// Takes a number such as 12 345 678 off the front, and returns its digits.
std::string take_groups(std::string_view& text) {
  std::string digits;
  for (; !text.empty() && is_digit(text[0]); text.remove_prefix(1)) digits += text[0];
  if (digits.size() > 3 || digits[0] == '0') return digits;
  while (group_space_at(text) != 0 && starts_with_group(text.substr(group_space_at(text)))) {
    text.remove_prefix(group_space_at(text));
    digits += text.substr(0, 3);
    text.remove_prefix(3);
  }
  return digits;
}

}  // namespace

std::string without_colors(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; (at = text.find("\x1b[")) != std::string_view::npos;) {
    const std::size_t end = text.find_first_not_of("0123456789;:", at + 2);
    const bool is_color = end != std::string_view::npos && (text[end] == 'm' || text[end] == 'K');
    result += text.substr(0, is_color ? at : at + 2);
    text.remove_prefix(is_color ? end + 1 : at + 2);
  }
  return result += text;
}

std::string with_plain_numbers(std::string_view line, bool lone_groups) {
  std::string narrow = with_narrow_digits(line);
  if (!lone_groups && trim(narrow).find_first_of(kPlainSeparators) == std::string_view::npos)
    return narrow;
  std::string result;
  for (std::string_view rest = narrow; !rest.empty();) {
    const bool in_word = !result.empty() && (is_word_byte(result.back()) || result.back() == '.');
    if (is_digit(rest[0]) && !in_word && (result.empty() || !is_digit(result.back()))) {
      result += take_groups(rest);
    } else {
      result += rest[0];
      rest.remove_prefix(1);
    }
  }
  return result;
}

bool separates_by_no_break_space(std::string_view text) {
  for (std::size_t at = 0; (at = text.find("\xc2\xa0", at)) != std::string_view::npos; at += 2) {
    const std::string_view rest = text.substr(at + 2);
    if (rest.empty() || !is_digit(rest[0])) continue;
    if (at == 0 || !is_digit(text[at - 1]) || !starts_with_group(rest)) return true;
  }
  return false;
}

}  // namespace mwclique
