// The C interface of mwclique.h for C++17: it owns the solver, and turns codes into exceptions.
#pragma once

#include <mwclique/mwclique.h>

#include <exception>
#include <functional>
#include <memory>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace mwclique {
inline namespace v1 {

class Error : public std::runtime_error {
 public:
  Error(mwclique_code code, const char* message) : std::runtime_error(message), code_(code) {}
  mwclique_code code() const { return code_; }

 private:
  mwclique_code code_;
};

struct Solution {
  mwclique_status status;
  std::optional<std::vector<uint32_t>> vertices;  // empty if no solution counts
  int64_t weight;
  int64_t bound;
  double real_weight;
  double real_bound;
  double tolerance;
  uint64_t nodes;
};

class Solver {
 public:
  // Gets a maximal clique and its weight; false ends the enumeration.
  using Visitor = std::function<bool(const std::vector<uint32_t>&, double)>;

  Solver() : solver_(mwclique_new(), mwclique_free) {
    if (!solver_) throw std::bad_alloc();
  }

  mwclique_solver* handle() const { return solver_.get(); }

  void set_graph(uint32_t vertex_count, const std::vector<std::pair<uint32_t, uint32_t>>& edges) {
    std::vector<uint32_t> ends;
    ends.reserve(2 * edges.size());
    for (const auto& [u, v] : edges) ends.insert(ends.end(), {u, v});
    check(mwclique_set_graph(handle(), vertex_count, ends.data(), edges.size()));
  }
  void read_graph(const std::string& path, const char* format = nullptr,
                  const char* weights = nullptr) {
    check(mwclique_read_graph(handle(), path.c_str(), format, weights));
  }
  std::string warnings() const { return mwclique_warnings(handle()); }
  uint32_t vertex_count() const { return mwclique_vertex_count(handle()); }
  std::string vertex_name(uint32_t vertex) {
    const char* name = mwclique_vertex_name(handle(), vertex);
    if (name == nullptr) throw Error(MWCLIQUE_BAD_INPUT, mwclique_error(handle()));
    return name;
  }

  void set_weights(const std::vector<int64_t>& weights) {
    check(mwclique_set_weights(handle(), weights.data(), weights.size()));
  }
  void set_real_weights(const std::vector<double>& weights) {
    check(mwclique_set_real_weights(handle(), weights.data(), weights.size()));
  }

  void set_problem(mwclique_problem problem) { check(mwclique_set_problem(handle(), problem)); }
  void set_cutoff(int64_t cutoff) { mwclique_set_cutoff(handle(), cutoff); }
  void set_real_cutoff(double cutoff) { check(mwclique_set_real_cutoff(handle(), cutoff)); }
  void clear_cutoff() { mwclique_clear_cutoff(handle()); }
  void set_first(bool first) { mwclique_set_first(handle(), first ? 1 : 0); }
  void set_time_limit(double seconds) { check(mwclique_set_time_limit(handle(), seconds)); }
  void set_threads(unsigned threads) { check(mwclique_set_threads(handle(), threads)); }
  void set_seed(uint64_t seed) { mwclique_set_seed(handle(), seed); }

  Solution solve() {
    check(mwclique_solve(handle()));
    Solution solution{mwclique_get_status(handle()),  {},
                      mwclique_weight(handle()),      mwclique_bound(handle()),
                      mwclique_real_weight(handle()), mwclique_real_bound(handle()),
                      mwclique_tolerance(handle()),   mwclique_nodes(handle())};
    size_t count = 0;
    if (const uint32_t* first = mwclique_solution(handle(), &count))
      solution.vertices.emplace(first, first + count);
    return solution;
  }

  // What the visitor throws comes out of these.
  mwclique_status enumerate(int64_t threshold, const Visitor& visitor) {
    Visit visit{visitor, {}};
    return finish(mwclique_enumerate(handle(), threshold, call, &visit), visit);
  }
  mwclique_status enumerate_real(double threshold, const Visitor& visitor) {
    Visit visit{visitor, {}};
    return finish(mwclique_enumerate_real(handle(), threshold, call, &visit), visit);
  }

  void cancel() { mwclique_cancel(handle()); }

 private:
  struct Visit {
    const Visitor& visitor;
    std::exception_ptr thrown;
  };

  static int call(const uint32_t* vertices, size_t count, double weight, void* user) {
    Visit& visit = *static_cast<Visit*>(user);
    try {
      return visit.visitor({vertices, vertices + count}, weight) ? 0 : 1;
    } catch (...) {
      visit.thrown = std::current_exception();
      return 1;
    }
  }

  mwclique_status finish(mwclique_code code, const Visit& visit) const {
    if (visit.thrown) std::rethrow_exception(visit.thrown);
    check(code);
    return mwclique_get_status(handle());
  }

  void check(mwclique_code code) const {
    if (code != MWCLIQUE_OK) throw Error(code, mwclique_error(handle()));
  }

  std::unique_ptr<mwclique_solver, void (*)(mwclique_solver*)> solver_;
};

}  // namespace v1
}  // namespace mwclique
