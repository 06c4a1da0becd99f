/* A pricing loop: 10,000 solves of one random graph under changing weights, by the library and by
 * libcliquer. They take turns, and must agree. */
#include <cliquer/cliquer.h>
#include <mwclique/mwclique.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { kSize = 100, kSolves = 10000, kTurn = 100, kHeaviest = 1000 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static int64_t by_mwclique(mwclique_solver* solver, const int64_t* weights) {
  if (mwclique_set_weights(solver, weights, kSize) != MWCLIQUE_OK ||
      mwclique_solve(solver) != MWCLIQUE_OK)
    return -1;
  return mwclique_weight(solver);
}

static int64_t by_cliquer(graph_t* graph, const int64_t* weights) {
  for (int v = 0; v < kSize; ++v) graph->weights[v] = (int)weights[v];
  set_t clique = clique_find_single(graph, 0, 0, FALSE, NULL);
  const int weight = graph_subgraph_weight(graph, clique);
  set_free(clique);
  return weight;
}

int main(void) {
  static uint32_t ends[kSize * kSize];
  size_t count = 0;
  graph_t* graph = graph_new(kSize);
  for (int v = 0; v < kSize; ++v) {
    for (int u = 0; u < v; ++u) {
      if (drand48() < 0.5) continue;
      GRAPH_ADD_EDGE(graph, u, v);
      ends[count++] = u;
      ends[count++] = v;
    }
  }
  clique_default_options->time_function = NULL;
  mwclique_solver* solver = mwclique_new();
  if (mwclique_set_graph(solver, kSize, ends, count / 2) != MWCLIQUE_OK) return 1;

  double ours = 0;
  double theirs = 0;
  for (int done = 0; done < kSolves; done += kTurn) {
    static int64_t weights[kTurn][kSize];
    int64_t optima[kTurn];
    for (int i = 0; i < kTurn * kSize; ++i)
      weights[i / kSize][i % kSize] = 1 + lrand48() % kHeaviest;
    const double start = now();
    for (int i = 0; i < kTurn; ++i) optima[i] = by_mwclique(solver, weights[i]);
    const double middle = now();
    for (int i = 0; i < kTurn; ++i) {
      if (by_cliquer(graph, weights[i]) == optima[i]) continue;
      fprintf(stderr, "solve %d: the two disagree\n", done + i);
      return 1;
    }
    ours += middle - start;
    theirs += now() - middle;
  }
  printf("microseconds a solve: mwclique %.0f, libcliquer %.0f; ratio %.2f\n", ours / kSolves * 1e6,
         theirs / kSolves * 1e6, theirs / ours);
  mwclique_free(solver);
  graph_free(graph);
  return 0;
}
