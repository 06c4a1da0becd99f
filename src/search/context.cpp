#include "search/context.h"

#include <algorithm>
#include <thread>

namespace mwclique {

Context::Context(Thread& thread, const Subproblem& subproblem, Weight clique_weight)
    : thread_(thread),
      subproblem_(subproblem),
      clique_weight_(clique_weight),
      offset_(clique_weight),
      bound_(subproblem.bound) {
  improve({}, 0);
}

Context::Context(Context& parent, const Subproblem& subproblem, Weight clique_weight)
    : thread_(parent.thread_),
      subproblem_(subproblem),
      clique_weight_(clique_weight),
      offset_(parent.offset_ + clique_weight),
      bound_(subproblem.bound),
      parent_(&parent) {
  parent.child_ = this;
  improve({}, 0);
}

Context::~Context() {
  if (parent_ != nullptr) parent_->child_ = nullptr;
}

void Context::improve(std::span<const Vertex> clique, Weight weight) {
  if (weight <= thread_.incumbent.record() - offset_) return;
  std::vector<Vertex> whole(clique.begin(), clique.end());
  for (const Context* scope = this; scope != nullptr; scope = scope->parent_) {
    scope->to_outer(whole);
  }
  if (thread_.incumbent.offer({std::move(whole), offset_ + weight}) &&
      !thread_.supervisor.improved()) {
    thread_.next_poll = 0;
  }
}

void Context::tighten(Weight bound) {
  bound_ = clique_weight_ + std::min(bound_ - clique_weight_, bound);
}

void Context::abandon() {
  while (poll()) std::this_thread::yield();
}

bool Context::poll() {
  Context* outermost = this;
  while (outermost->parent_ != nullptr) outermost = outermost->parent_;
  thread_.stopped = thread_.stopped || !thread_.supervisor.poll(*outermost);
  thread_.next_poll = thread_.stopped ? 0 : thread_.work + thread_.poll_work;
  return !thread_.stopped;
}

void Context::list(std::vector<Subproblem>& open) const {
  if (frontier_ == nullptr && child_ == nullptr) {
    open.push_back({subproblem_.clique, subproblem_.candidates, bound_});
    return;
  }
  const std::size_t first = open.size();
  if (frontier_ != nullptr) frontier_->list(open);
  if (child_ != nullptr) child_->list(open);
  to_outer(std::span(open).subspan(first));
}

Weight Context::bound() const {
  if (frontier_ == nullptr && child_ == nullptr) return bound_;
  const Weight inner = std::max(frontier_ != nullptr ? frontier_->bound() : 0,
                                child_ != nullptr ? child_->bound() : 0);
  return clique_weight_ + std::min(bound_ - clique_weight_, inner);
}

void Context::give(std::vector<Subproblem>& open) {
  const std::size_t first = open.size();
  if (frontier_ != nullptr) frontier_->give(open);
  if (open.size() == first && child_ != nullptr) child_->give(open);
  to_outer(std::span(open).subspan(first));
}

void Context::to_outer(std::vector<Vertex>& clique) const {
  for (Vertex& v : clique) v = subproblem_.candidates[v];
  clique.insert(clique.end(), subproblem_.clique.begin(), subproblem_.clique.end());
}

void Context::to_outer(std::span<Subproblem> pieces) const {
  for (Subproblem& piece : pieces) {
    to_outer(piece.clique);
    for (Vertex& v : piece.candidates) v = subproblem_.candidates[v];
    piece.bound = clique_weight_ + std::min(bound_ - clique_weight_, piece.bound);
  }
}

}  // namespace mwclique
