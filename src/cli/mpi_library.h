// MPI's functions, as MWCLIQUE_MPI(MPI_Send)(...), from a library that only --mpi loads. Linked in
// the usual way, Open MPI 5 brings network libraries whose start costs every run a tenth of a
// second.
#pragma once

#include <dlfcn.h>
#include <mpi.h>

#include <string>

#include "base/error.h"

namespace mwclique::cli {

#ifdef MWCLIQUE_MPI_LIBRARY

inline void load_mpi() {
  if (dlopen(MWCLIQUE_MPI_LIBRARY, RTLD_NOW | RTLD_GLOBAL) == nullptr)
    throw InputError(std::string("--mpi: MPI is not installed here: ") + dlerror());
}

inline void* mpi_symbol(const char* name) {
  void* const symbol = dlsym(RTLD_DEFAULT, name);
  if (symbol == nullptr)
    throw InputError(std::string("--mpi: " MWCLIQUE_MPI_LIBRARY " lacks ") + name);
  return symbol;
}

#define MWCLIQUE_MPI(function) reinterpret_cast<decltype(&(function))>(mpi_symbol(#function))

// Open MPI's constants, such as MPI_COMM_WORLD, are addresses inside its library.
#undef OMPI_PREDEFINED_GLOBAL
#define OMPI_PREDEFINED_GLOBAL(type, global) static_cast<type>(mpi_symbol(#global))

#else  // a static library, or one that a compiler wrapper adds

inline void load_mpi() {}

#define MWCLIQUE_MPI(function) function

#endif

}  // namespace mwclique::cli
