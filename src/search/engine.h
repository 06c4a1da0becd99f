// What all engines have in common. Given a piece of a job and a thread, an engine reports solutions
// to the thread's record and lowers the piece's bound, until the piece is done or the thread says
// stop; what is still open has then been listed through the engine's Context.
#pragma once

#include <array>
#include <memory>
#include <mutex>

#include "search/settings.h"

namespace mwclique {

// Checkpoints store these values.
enum class EngineKind { kColoring, kElimination, kRelaxation, kLocal, kPropagation };

inline constexpr std::size_t kEngineKinds = 5;

class EngineSet {
 public:
  constexpr EngineSet(std::initializer_list<EngineKind> kinds) {
    for (const EngineKind kind : kinds) bits_ |= 1U << static_cast<int>(kind);
  }

  constexpr bool has(EngineKind kind) const { return (bits_ >> static_cast<int>(kind) & 1) != 0; }
  constexpr bool is_single() const { return std::has_single_bit(bits_); }
  constexpr bool operator==(const EngineSet&) const = default;

 private:
  unsigned bits_ = 0;
};

inline constexpr EngineSet kAllEngines{EngineKind::kColoring, EngineKind::kElimination,
                                       EngineKind::kRelaxation, EngineKind::kLocal,
                                       EngineKind::kPropagation};

inline constexpr EngineSet kExactEngines{EngineKind::kColoring, EngineKind::kElimination,
                                         EngineKind::kRelaxation};

// Those that are quick to start, for the many small graphs that the others hand over.
inline constexpr EngineSet kLightEngines{EngineKind::kColoring, EngineKind::kElimination};

// A heaviest independent set that an engine wants of the others, on its own thread.
struct Errand {
  const Graph& conflicts;
  std::int64_t budget;
  EngineSet engines = kLightEngines;
  Weight floor = -1;  // only heavier sets count
  bool presolve = true;
};

struct Outcome {
  std::optional<std::vector<Vertex>> set;
  Weight bound = 0;  // at least the floor
  bool proved = false;
};

// What all threads of one search have in common.
class Job {
 public:
  using Delegate = Outcome (*)(const Errand&, const Settings&, Context&);

  Job(const Graph& own, bool is_complement, const Settings& given, Delegate delegate_to)
      : graph(own), complement(is_complement), settings(given), delegate_(delegate_to) {}

  const Graph& graph;
  const bool complement;  // the cliques sought are those of the graph's complement
  const Settings& settings;

  // The graph whose independent sets are sought. Made on first use, in quadratic time and memory.
  const Graph& conflicts() const;
  double conflict_density() const { return complement ? graph.density() : 1 - graph.density(); }

  // The errand's work is charged to the context, and it ends when that stops.
  Outcome delegate(const Errand& errand, Context& context) const {
    return delegate_(errand, settings, context);
  }

  // Tells the engines of a job apart, so that each can have a seed of its own.
  std::uint64_t next_engine() const { return engines_++; }

  // Keeps the choice that was made for the largest graph searched.
  void note(const Choice& choice, Vertex size) const;
  Choice choice() const;

 private:
  Delegate delegate_;
  mutable std::atomic<std::uint64_t> engines_ = 0;
  mutable std::once_flag complemented_;
  mutable Graph complement_graph_;
  mutable std::mutex mutex_;
  mutable Choice choice_;
  mutable Vertex choice_size_ = 0;
};

// One thread's means to run a job. It keeps what it has learned from piece to piece.
class Engine {
 public:
  virtual ~Engine() = default;

  virtual void run(const Subproblem& piece, Thread& thread) = 0;

  // The work below which its next turn would be lost.
  virtual std::int64_t needs() const { return 0; }

  // From 0 to 1: how much its own measurements say that it should get.
  virtual double promise() const { return 1; }

  // Whether the bounds of its pieces tell how well it does, and are not just those it was given.
  virtual bool has_own_bound() const { return false; }
};

}  // namespace mwclique
