// From a subproblem of the input graph to a search on a bit matrix.
#pragma once

#include <mutex>

#include "search/coloring/experience.h"
#include "search/settings.h"

namespace mwclique {

struct Method {
  Search search;
  bool needs_order;  // the search expects its graph in the initial order
};

// What all threads of one search have in common.
struct Job {
  const Graph& graph;
  bool complement;  // the cliques sought are those of the graph's complement
  Method method;
  const Settings& settings;

  // The choice that was made for the largest graph searched.
  mutable std::mutex choice_mutex{};
  mutable Choice choice{};
  mutable Vertex choice_size = 0;
};

// One thread's means to run a job.
class JobRunner {
 public:
  explicit JobRunner(const Job& job)
      : job_(job), inducer_(job.graph, job.complement), experience_(job.settings.tuning) {}

  void run(const Subproblem& piece, Thread& thread);

 private:
  void search_matrix(std::span<const Vertex> vertices, bool whole, Context& context);

  const Job& job_;
  Inducer inducer_;
  Experience experience_;
};

}  // namespace mwclique
