#include <cstdio>
#include <new>

#include "base/error.h"
#include "cli/command.h"
#include "cli/output.h"
#include "cli/signals.h"

int main(int count, char** words) {
  using namespace mwclique::cli;
  survive_signals();
  try {
    const int code = parse_and_run(commands(), {words + 1, words + count});
    flush_output();
    return code;
  } catch (const mwclique::InputError& error) {
    print_error(error.what());
    return kBadInput;
  } catch (const std::bad_alloc&) {
    std::fputs("mwclique: out of memory\n", stderr);
  } catch (const std::exception& error) {
    print_error(error.what());
  }
  return kFailure;
}
