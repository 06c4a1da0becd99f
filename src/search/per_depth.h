#pragma once

#include <memory>
#include <vector>

namespace mwclique {

// Scratch space for each level of a recursion, made when first reached. References stay valid.
template <class Level>
class PerDepth {
 public:
  explicit PerDepth(Level blank) : blank_(std::move(blank)) {}

  Level& operator[](std::size_t depth) {
    while (depth >= levels_.size()) levels_.push_back(std::make_unique<Level>(blank_));
    return *levels_[depth];
  }

  const Level& operator[](std::size_t depth) const { return *levels_[depth]; }

 private:
  Level blank_;
  std::vector<std::unique_ptr<Level>> levels_;
};

}  // namespace mwclique
