// The best clique so far, shared by all threads of a search.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>
#include <vector>

#include "base/types.h"

namespace mwclique {

class Incumbent {
 public:
  struct Best {
    std::optional<std::vector<Vertex>> clique;
    Weight weight = 0;
  };

  // Only cliques heavier than `cutoff` count; -1 admits the empty one.
  explicit Incumbent(Weight cutoff = -1) : record_(cutoff) {}

  // The weight to beat: that of the best clique, or the cutoff while there is none.
  Weight record() const { return record_.load(std::memory_order_relaxed); }

  // Keeps the clique if there is one and it beats the record, and says whether it did.
  bool offer(Best best) {
    const std::scoped_lock lock(mutex_);
    if (!best.clique || best.weight <= record()) return false;
    clique_ = std::move(best.clique);
    record_.store(best.weight, std::memory_order_relaxed);
    return true;
  }

  // From now on only heavier cliques count, and a lighter one is forgotten.
  void raise(Weight cutoff) {
    const std::scoped_lock lock(mutex_);
    if (cutoff <= record()) return;
    clique_.reset();
    record_.store(cutoff, std::memory_order_relaxed);
  }

  bool has_clique() const {
    const std::scoped_lock lock(mutex_);
    return clique_.has_value();
  }

  // The number of its vertices; 0 while there is none.
  std::size_t size() const {
    const std::scoped_lock lock(mutex_);
    return clique_ ? clique_->size() : 0;
  }

  Best best() const {
    const std::scoped_lock lock(mutex_);
    return {clique_, record()};
  }

 private:
  std::atomic<Weight> record_;
  mutable std::mutex mutex_;
  std::optional<std::vector<Vertex>> clique_;
};

}  // namespace mwclique
