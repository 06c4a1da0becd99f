#include "search/published/nogoods.h"

#include <algorithm>

namespace mwclique {

bool Clause::empty() const {
  return std::ranges::all_of(bits_, [](Word word) { return word == 0; });
}

bool Clause::is_subset_of(const Clause& other) const {
  Word outside = 0;
  for (std::size_t i = 0; i < 2 * words_; ++i) outside |= bits_[i] & ~other.bits_[i];
  return outside == 0;
}

Clause& Clause::operator|=(const Clause& other) {
  for (std::size_t i = 0; i < 2 * words_; ++i) bits_[i] |= other.bits_[i];
  return *this;
}

Literal Clause::pick_outside(const Clause& other, Restart restart) const {
  const bool first = restart == Restart::kFirst;
  for (std::size_t i = first ? 0 : words_ - 1;; first ? ++i : --i) {
    const Word ones = fixed_at(true)[i] & ~other.fixed_at(true)[i];
    const Word either = ones | (fixed_at(false)[i] & ~other.fixed_at(false)[i]);
    if (either == 0) continue;
    const Vertex bit = first ? std::countr_zero(either) : std::bit_width(either) - 1;
    return {static_cast<Vertex>(i * kWordBits + bit), (ones & bit_of(bit)) != 0};
  }
}

PathLikeFamily::PathLikeFamily(Vertex variables, Restart restart)
    : restart_(restart), nothing_(variables), resolvent_(variables) {}

void PathLikeFamily::update(const Clause& nogood) {
  while (nogood.is_subset_of(escape())) {
    resolve(nogood);
    covers_everything_ = resolvent_.empty();
    if (covers_everything_ || nogood.contains(absorb_resolvent())) return;
  }
  append(nogood, nogood.pick_outside(escape(), restart_));
}

void PathLikeFamily::append(const Clause& nogood, Literal representative) {
  if (size_ == entries_.size()) entries_.push_back({nothing_, representative, nothing_});
  Entry& entry = entries_[size_];
  entry.nogood = nogood;
  entry.representative = representative;
  entry.escape = escape();
  entry.escape |= nogood;
  entry.escape.erase(representative);
  entry.escape.insert(!representative);
  ++size_;
}

// Algorithm 6.4: afterwards the resolvent holds no flipped representative.
void PathLikeFamily::resolve(const Clause& nogood) {
  resolvent_ = nogood;
  for (std::size_t i = size_; i-- > 0;) {
    const Entry& entry = entries_[i];
    if (!resolvent_.contains(!entry.representative)) continue;
    resolvent_ |= entry.nogood;
    resolvent_.erase(entry.representative);
    resolvent_.erase(!entry.representative);
  }
}

// Algorithms 6.5 and 6.6: the resolvent replaces the first nogood that completes its literals, and
// of the later ones those without its representative are kept. Returns that representative.
Literal PathLikeFamily::absorb_resolvent() {
  const std::size_t old_size = size_;
  --size_;
  while (size_ > 0 && resolvent_.is_subset_of(escape())) --size_;
  const Literal representative = resolvent_.pick_outside(escape(), restart_);
  append(resolvent_, representative);
  for (std::size_t i = size_; i < old_size; ++i) {
    if (!entries_[i].nogood.contains(representative)) {
      append(entries_[i].nogood, entries_[i].representative);
    }
  }
  return representative;
}

}  // namespace mwclique
