// The few messages that ranks exchange. The executable implements them with MPI.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace mwclique {

// Only the thread that called solve() uses it.
class Cluster {
 public:
  virtual ~Cluster() = default;

  virtual unsigned rank() const = 0;
  virtual unsigned size() const = 0;

  // The ranks that may use the same cores as this one, itself included.
  virtual unsigned sharers() const = 0;

  // Starts an all-gather without blocking. Every rank posts equally many values, and has one
  // gather under way at most.
  virtual void post(std::span<const std::int64_t> values) = 0;

  // The values of all ranks, in rank order, once they have arrived. Does not block.
  virtual std::optional<std::vector<std::int64_t>> collect() = 0;

  // Both may block until the other side makes the matching call.
  virtual void send(unsigned to, const std::string& bytes) = 0;
  virtual std::string receive(unsigned from) = 0;
};

}  // namespace mwclique
