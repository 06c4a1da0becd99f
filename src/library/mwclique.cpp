// The C interface, over the facades. No exception leaves this file.
#include <mwclique/mwclique.h>

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "api/answer.h"
#include "api/enumerate.h"
#include "base/error.h"
#include "io/read.h"

using namespace mwclique;

struct mwclique_solver {
  Instance instance;
  Options options;
  std::optional<Amount> cutoff;
  double time_limit = INFINITY;
  std::atomic<bool> canceled = false;
  bool enumerating = false;

  mwclique_status status = MWCLIQUE_UNSOLVED;
  Answer answer;
  bool minimized = false;
  std::array<char, 1024> error{};  // fixed, so that a lack of memory can be reported
  std::string warnings;
  std::string name;
};

namespace {

void require(bool holds, const char* message) {
  if (!holds) throw InputError(message);
}

template <class Body>
mwclique_code guarded(mwclique_solver* solver, Body body) {
  if (solver == nullptr) return MWCLIQUE_BAD_INPUT;
  const auto fail = [&](mwclique_code code, std::string_view message) {
    solver->error[message.copy(solver->error.data(), solver->error.size() - 1)] = '\0';
    return code;
  };
  try {
    body(*solver);
    return MWCLIQUE_OK;
  } catch (const InputError& error) {
    return fail(MWCLIQUE_BAD_INPUT, error.what());
  } catch (const std::bad_alloc&) {
    return fail(MWCLIQUE_OUT_OF_MEMORY, "out of memory");
  } catch (const std::exception& error) {
    return fail(MWCLIQUE_FAILED, error.what());
  } catch (...) {
    return fail(MWCLIQUE_FAILED, "the callback threw an exception");
  }
}

// For a body that outdates the last result.
template <class Body>
mwclique_code changing(mwclique_solver* handle, Body body) {
  return guarded(handle, [&](mwclique_solver& solver) {
    require(!solver.enumerating, "a callback must not change its solver");
    body(solver);
    solver.status = MWCLIQUE_UNSOLVED;
    solver.answer = {};
  });
}

// `body` gets the stop, and returns the status.
template <class Body>
mwclique_code searching(mwclique_solver* handle, Body body) {
  if (const mwclique_code code = changing(handle, [](auto&) {}); code != MWCLIQUE_OK) return code;
  const mwclique_code code = guarded(handle, [&](mwclique_solver& solver) {
    Stop stop{{}, &solver.canceled};
    if (!std::isinf(solver.time_limit)) stop.deadline = after(Clock::now(), solver.time_limit);
    solver.status = body(solver, stop);
  });
  handle->enumerating = false;
  handle->canceled = false;
  return code;
}

Decimal finite(double value, std::string_view what) {
  const std::optional<Decimal> number = Decimal::of_double(value);
  if (!number) throw InputError(fmt::format("{} is {}, not a finite number", what, value));
  return *number;
}

mwclique_status status_of(StopReason reason) {
  if (reason == StopReason::kTimeLimit) return MWCLIQUE_TIME_LIMIT;
  return reason == StopReason::kCanceled ? MWCLIQUE_CANCELED : MWCLIQUE_STOPPED_AT_FIRST;
}

mwclique_status list_cliques(mwclique_solver& solver, const Stop& stop, const Amount& threshold,
                             mwclique_callback callback, void* user) {
  require(callback != nullptr, "the callback is NULL");
  require(solver.options.problem == Problem::kClique, "only cliques can be enumerated");
  EnumerateOptions options;
  options.stop = stop;
  solver.enumerating = true;
  std::vector<Vertex> sorted;
  const bool complete =
      enumerate(solver.instance.graph, solver.instance.units, threshold, options,
                [&](std::span<const Vertex> clique, const Amount& weight) {
                  sorted.assign(clique.begin(), clique.end());
                  std::ranges::sort(sorted);
                  return callback(sorted.data(), sorted.size(), weight.to_double(), user) == 0;
                });
  return complete ? MWCLIQUE_OPTIMAL : status_of(stop.reason());
}

std::int64_t whole(const Amount& number, bool up) {
  return up ? number.ceil() : number.floor();
}

}  // namespace

const char* mwclique_version() {
  return MWCLIQUE_VERSION;
}

mwclique_solver* mwclique_new() {
  try {
    auto* solver = new mwclique_solver;
    solver->options.threads = 1;
    return solver;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

void mwclique_free(mwclique_solver* solver) {
  delete solver;
}

const char* mwclique_error(const mwclique_solver* solver) {
  return solver == nullptr ? "the solver is NULL" : solver->error.data();
}

const char* mwclique_warnings(const mwclique_solver* solver) {
  return solver->warnings.c_str();
}

mwclique_code mwclique_set_graph(mwclique_solver* solver, uint32_t vertex_count,
                                 const uint32_t* ends, size_t edge_count) {
  return changing(solver, [&](mwclique_solver& self) {
    require(ends != nullptr || edge_count == 0, "the edges are NULL");
    require(vertex_count <= kMaxVertices && edge_count <= kMaxEdges, "the graph is too large");
    std::vector<Edge> edges(edge_count);
    for (std::size_t i = 0; i < edge_count; ++i) edges[i] = {ends[2 * i], ends[2 * i + 1]};
    self.instance = {Graph(std::vector<Weight>(vertex_count, 1), edges),
                     {},
                     VertexNames::numbered(vertex_count, 0),
                     {},
                     {}};
  });
}

mwclique_code mwclique_read_graph(mwclique_solver* solver, const char* path, const char* format,
                                  const char* weights) {
  return changing(solver, [&](mwclique_solver& self) {
    require(path != nullptr, "the path is NULL");
    ReadOptions options;
    if (format != nullptr) options.format = format;
    if (weights != nullptr) options.weights = weights;
    self.warnings.clear();
    options.on_warning = [&](const std::string& message) { self.warnings += message + '\n'; };
    self.instance = read_instance(path, options);
  });
}

uint32_t mwclique_vertex_count(const mwclique_solver* solver) {
  return solver->instance.graph.size();
}

const uint32_t* mwclique_neighbors(const mwclique_solver* solver, uint32_t vertex, size_t* count) {
  const Graph& graph = solver->instance.graph;
  const auto neighbors =
      vertex < graph.size() ? graph.neighbors(vertex) : std::span<const Vertex>();
  if (count != nullptr) *count = neighbors.size();
  return neighbors.data();
}

const char* mwclique_vertex_name(mwclique_solver* solver, uint32_t vertex) {
  const mwclique_code code = guarded(solver, [&](mwclique_solver& self) {
    require(vertex < self.instance.graph.size(), "there is no such vertex");
    self.name = self.instance.names.name(vertex);
  });
  return code == MWCLIQUE_OK ? solver->name.c_str() : nullptr;
}

mwclique_code mwclique_set_weights(mwclique_solver* solver, const int64_t* weights, size_t count) {
  return changing(solver, [&](mwclique_solver& self) {
    require(weights != nullptr || count == 0, "the weights are NULL");
    self.instance.graph.set_weights({weights, weights + count});
    self.instance.units = {};
  });
}

mwclique_code mwclique_set_real_weights(mwclique_solver* solver, const double* weights,
                                        size_t count) {
  return changing(solver, [&](mwclique_solver& self) {
    require(weights != nullptr || count == 0, "the weights are NULL");
    std::vector<Decimal> decimals(count);
    for (std::size_t v = 0; v < count; ++v) decimals[v] = finite(weights[v], "a weight");
    Units units;
    self.instance.graph.set_weights(units.adopt(decimals));
    self.instance.units = std::move(units);
  });
}

mwclique_code mwclique_set_problem(mwclique_solver* solver, mwclique_problem problem) {
  static_assert(MWCLIQUE_CLIQUE == int(Problem::kClique) &&
                MWCLIQUE_VERTEX_COVER == int(Problem::kVertexCover));
  return guarded(solver, [&](mwclique_solver& self) {
    require(static_cast<unsigned>(problem) < kProblems.size(), "there is no such problem");
    self.options.problem = static_cast<Problem>(problem);
  });
}

void mwclique_set_cutoff(mwclique_solver* solver, int64_t cutoff) {
  solver->cutoff = Decimal::of(cutoff);
}

mwclique_code mwclique_set_real_cutoff(mwclique_solver* solver, double cutoff) {
  return guarded(solver,
                 [&](mwclique_solver& self) { self.cutoff = finite(cutoff, "the cutoff"); });
}

void mwclique_clear_cutoff(mwclique_solver* solver) {
  solver->cutoff.reset();
}

void mwclique_set_first(mwclique_solver* solver, int first) {
  solver->options.first = first != 0;
}

mwclique_code mwclique_set_time_limit(mwclique_solver* solver, double seconds) {
  return guarded(solver, [&](mwclique_solver& self) {
    require(seconds >= 0, "the time limit must be 0 or more");
    self.time_limit = seconds;
  });
}

mwclique_code mwclique_set_threads(mwclique_solver* solver, unsigned threads) {
  return guarded(solver, [&](mwclique_solver& self) {
    if (threads > kMaxThreads)
      throw InputError(fmt::format("threads are limited to {}", kMaxThreads));
    self.options.threads = threads;
  });
}

void mwclique_set_seed(mwclique_solver* solver, uint64_t seed) {
  solver->options.seed = seed;
}

mwclique_code mwclique_solve(mwclique_solver* solver) {
  return searching(solver, [](mwclique_solver& self, const Stop& stop) {
    self.options.stop = stop;
    self.answer = solve(self.instance.graph, self.instance.units, self.cutoff, self.options);
    self.minimized = self.options.problem == Problem::kVertexCover;
    const Result& result = self.answer.result;
    if (result.status == Status::kStopped) return status_of(result.stop_reason);
    return result.status == Status::kOptimal ? MWCLIQUE_OPTIMAL : MWCLIQUE_NONE_ABOVE_CUTOFF;
  });
}

mwclique_code mwclique_enumerate(mwclique_solver* solver, int64_t threshold,
                                 mwclique_callback callback, void* user) {
  return searching(solver, [&](mwclique_solver& self, const Stop& stop) {
    return list_cliques(self, stop, Decimal::of(threshold), callback, user);
  });
}

mwclique_code mwclique_enumerate_real(mwclique_solver* solver, double threshold,
                                      mwclique_callback callback, void* user) {
  return searching(solver, [&](mwclique_solver& self, const Stop& stop) {
    return list_cliques(self, stop, finite(threshold, "the threshold"), callback, user);
  });
}

void mwclique_cancel(mwclique_solver* solver) {
  solver->canceled = true;
}

mwclique_status mwclique_get_status(const mwclique_solver* solver) {
  return solver->status;
}

const uint32_t* mwclique_solution(const mwclique_solver* solver, size_t* count) {
  static constexpr Vertex kNothing = 0;
  const std::vector<Vertex>& vertices = solver->answer.result.vertices;
  if (count != nullptr) *count = vertices.size();
  if (!solver->answer.weight) return nullptr;
  return vertices.empty() ? &kNothing : vertices.data();
}

int64_t mwclique_weight(const mwclique_solver* solver) {
  return whole(solver->answer.weight.value_or(Amount()), solver->minimized);
}

int64_t mwclique_bound(const mwclique_solver* solver) {
  return whole(solver->answer.bound, !solver->minimized);
}

double mwclique_real_weight(const mwclique_solver* solver) {
  return solver->answer.weight.value_or(Amount()).to_double();
}

double mwclique_real_bound(const mwclique_solver* solver) {
  return solver->answer.bound.to_double();
}

double mwclique_tolerance(const mwclique_solver* solver) {
  return solver->answer.tolerance.to_double();
}

uint64_t mwclique_nodes(const mwclique_solver* solver) {
  return solver->answer.result.counters.nodes;
}
