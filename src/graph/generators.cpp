#include "graph/generators.h"

#include <fmt/core.h>

#include <bit>
#include <cmath>
#include <numeric>

#include "base/error.h"
#include "base/random.h"

namespace mwclique {
namespace {

// Codes are dense, and this many words already make two billion edges.
constexpr unsigned kMaxCodeBits = 16;
constexpr std::size_t kMaxCodeWords = 1 << kMaxCodeBits;

Generator code(std::vector<Word> words, unsigned distance) {
  const auto size = static_cast<Vertex>(words.size());
  return {size, [words = std::move(words), distance](const std::function<void(Edge)>& emit) {
            for (Vertex u = 0; u < words.size(); ++u) {
              for (Vertex v = u + 1; v < words.size(); ++v) {
                if (static_cast<unsigned>(std::popcount(words[u] ^ words[v])) >= distance) {
                  emit({u, v});
                }
              }
            }
          }};
}

// The next larger word with as many ones (Gosper's rule).
Word next_combination(Word word) {
  const Word carried = word + (word & -word);
  return carried | (word ^ carried) >> 2 >> std::countr_zero(word);
}

}  // namespace

// Gaps between edges are geometric (Batagelj and Brandes, 2005), so a sparse graph takes time in
// proportion to its edges.
Generator gnp(std::uint64_t size, double probability, std::uint64_t seed) {
  if (size >= kNoVertex) throw InputError("too many vertices");
  if (!(probability >= 0 && probability <= 1)) throw InputError("the probability must be 0 to 1");
  return {static_cast<Vertex>(size), [=](const std::function<void(Edge)>& emit) {
            if (probability == 0) return;
            Random random(seed);
            const auto gap = [&] {
              return std::floor(std::log1p(-random.fraction()) / std::log1p(-probability));
            };
            double u = gap();
            for (Vertex v = 1; v < size; u -= v++) {
              for (; u < v; u += 1 + gap()) emit({static_cast<Vertex>(u), v});
            }
          }};
}

Generator hamming(unsigned length, unsigned distance) {
  if (length > kMaxCodeBits) {
    throw InputError(fmt::format("the length must be at most {}", kMaxCodeBits));
  }
  std::vector<Word> words(std::size_t{1} << length);
  std::iota(words.begin(), words.end(), 0);
  return code(std::move(words), distance);
}

Generator johnson(unsigned length, unsigned ones, unsigned distance) {
  if (length > 63 || ones == 0 || ones > length) {
    throw InputError("the length must be at most 63, and the number of ones from 1 to the length");
  }
  std::vector<Word> words;
  for (Word word = (Word{1} << ones) - 1; word >> length == 0; word = next_combination(word)) {
    if (words.size() == kMaxCodeWords) {
      throw InputError(fmt::format("the graph would have more than {} vertices", kMaxCodeWords));
    }
    words.push_back(word);
  }
  return code(std::move(words), distance);
}

}  // namespace mwclique
