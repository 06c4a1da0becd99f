// A set of vertices that is emptied in constant time.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "base/types.h"

namespace mwclique {

class Marks {
 public:
  explicit Marks(std::size_t size = 0) : stamps_(size) {}

  void resize(std::size_t size) { stamps_.resize(size); }

  void clear() {
    if (++now_ != 0) return;
    std::ranges::fill(stamps_, 0);
    now_ = 1;
  }

  void assign(std::span<const Vertex> vertices) {
    clear();
    for (const Vertex v : vertices) insert(v);
  }

  bool contains(Vertex v) const { return stamps_[v] == now_; }
  void erase(Vertex v) { stamps_[v] = 0; }

  // False if it was there already.
  bool insert(Vertex v) {
    const bool fresh = !contains(v);
    stamps_[v] = now_;
    return fresh;
  }

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t now_ = 1;
};

}  // namespace mwclique
