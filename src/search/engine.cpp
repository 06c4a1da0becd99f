#include "search/engine.h"

namespace mwclique {

const Graph& Job::conflicts() const {
  if (complement) return graph;
  std::call_once(complemented_, [this] { complement_graph_ = graph.complement(); });
  return complement_graph_;
}

void Job::note(const Choice& choice, Vertex size) const {
  const std::scoped_lock lock(mutex_);
  if (size < choice_size_) return;
  choice_size_ = size;
  choice_ = choice;
}

Choice Job::choice() const {
  const std::scoped_lock lock(mutex_);
  return choice_;
}

}  // namespace mwclique
