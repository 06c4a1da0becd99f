// Single bits of a bitmap. Operations on whole bitmaps are in kernels/.
#pragma once

#include <bit>
#include <cstddef>

#include "base/types.h"

namespace mwclique {

inline constexpr Vertex kWordBits = 64;

constexpr std::size_t words_for(std::size_t bits) {
  return (bits + kWordBits - 1) / kWordBits;
}

constexpr Word bit_of(Vertex v) {
  return Word{1} << (v % kWordBits);
}

constexpr bool test_bit(const Word* set, Vertex v) {
  return (set[v / kWordBits] & bit_of(v)) != 0;
}

constexpr void set_bit(Word* set, Vertex v) {
  set[v / kWordBits] |= bit_of(v);
}

constexpr void clear_bit(Word* set, Vertex v) {
  set[v / kWordBits] &= ~bit_of(v);
}

// Sets bits 0 to count - 1, and clears the rest of the last word that holds one of them.
constexpr void set_first_bits(Word* set, Vertex count) {
  for (Vertex i = 0; i < count / kWordBits; ++i) set[i] = ~Word{0};
  if (count % kWordBits != 0) set[count / kWordBits] = bit_of(count) - 1;
}

// The set bits, ascending, of the words that `word_at(0)` to `word_at(words - 1)` return:
//   for (const Vertex v : Bits(words, [&](std::size_t i) { return a[i] & b[i]; }))
template <class WordAt>
class Bits {
 public:
  struct End {};

  constexpr Bits(std::size_t words, WordAt word_at) : words_(words), word_at_(word_at) {}

  constexpr Bits begin() const { return *this; }
  constexpr End end() const { return {}; }
  constexpr void operator++() { rest_ &= rest_ - 1; }
  constexpr Vertex operator*() const {
    return static_cast<Vertex>((next_ - 1) * kWordBits + std::countr_zero(rest_));
  }
  constexpr bool operator!=(End /*end*/) {
    while (rest_ == 0) {
      if (next_ == words_) return false;
      rest_ = word_at_(next_++);
    }
    return true;
  }

 private:
  std::size_t words_;
  WordAt word_at_;
  std::size_t next_ = 0;
  Word rest_ = 0;
};

constexpr auto bits(const Word* set, std::size_t words) {
  return Bits(words, [set](std::size_t i) { return set[i]; });
}

constexpr auto bits_in_both(const Word* a, const Word* b, std::size_t words) {
  return Bits(words, [a, b](std::size_t i) { return a[i] & b[i]; });
}

constexpr auto bits_only_in_first(const Word* a, const Word* b, std::size_t words) {
  return Bits(words, [a, b](std::size_t i) { return a[i] & ~b[i]; });
}

}  // namespace mwclique
