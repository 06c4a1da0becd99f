// Solves one graph under changing weights.
#include <iostream>
#include <mwclique/mwclique.hpp>

int main() try {
  mwclique::Solver solver;
  solver.set_graph(4, {{0, 1}, {1, 2}, {0, 2}, {2, 3}});
  solver.set_real_cutoff(1);
  for (const double last : {0.5, 0.9}) {
    solver.set_real_weights({0.3, 0.3, 0.4, last});
    const mwclique::Solution best = solver.solve();
    if (best.vertices) {
      std::cout << best.vertices->size() << " vertices weigh " << best.real_weight << '\n';
    } else {
      std::cout << "no clique is heavier than 1\n";
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
