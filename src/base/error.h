#pragma once

#include <stdexcept>

namespace mwclique {

// Bad input or bad usage: something the caller can correct. Any other exception is a failure of
// the program or the machine.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace mwclique
