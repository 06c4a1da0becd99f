/* The fractional chromatic number of a graph, by column generation.
 *
 * The linear program covers every vertex with independent sets, of least total amount. It starts
 * with the single vertices. Its duals weigh the vertices, and any independent set heavier than 1
 * is a column that improves it; when mwclique proves that there is none, the program is optimal.
 *
 *   cc fractional_chromatic.c $(pkg-config --cflags --libs mwclique) -lglpk -lm
 */
#include <glpk.h>
#include <math.h>
#include <mwclique/mwclique.h>
#include <stdio.h>
#include <stdlib.h>

/* Above GLPK's own tolerance, so that a column it already has is never found again. */
static const double kCutoff = 1 + 1e-6;

static void check(mwclique_solver* solver, mwclique_code code) {
  if (code == MWCLIQUE_OK) return;
  fprintf(stderr, "%s\n", mwclique_error(solver));
  exit(2);
}

static void add_column(glp_prob* program, const uint32_t* vertices, size_t count) {
  int* rows = glp_alloc((int)count + 1, sizeof *rows); /* GLPK counts from 1 */
  double* ones = glp_alloc((int)count + 1, sizeof *ones);
  for (size_t i = 0; i < count; ++i) {
    rows[i + 1] = (int)vertices[i] + 1;
    ones[i + 1] = 1;
  }
  const int column = glp_add_cols(program, 1);
  glp_set_col_bnds(program, column, GLP_LO, 0, 0);
  glp_set_obj_coef(program, column, 1);
  glp_set_mat_col(program, column, (int)count, rows, ones);
  glp_free(rows);
  glp_free(ones);
}

static void generate_columns(glp_prob* program, mwclique_solver* solver) {
  const uint32_t size = mwclique_vertex_count(solver);
  double* duals = glp_alloc((int)size, sizeof *duals);
  glp_add_rows(program, (int)size);
  for (uint32_t v = 0; v < size; ++v) {
    glp_set_row_bnds(program, (int)v + 1, GLP_LO, 1, 0);
    add_column(program, &v, 1);
  }
  check(solver, mwclique_set_problem(solver, MWCLIQUE_INDEPENDENT_SET));
  check(solver, mwclique_set_real_cutoff(solver, kCutoff));
  for (;;) {
    if (glp_simplex(program, NULL) != 0 || glp_get_status(program) != GLP_OPT) {
      fputs("GLPK could not solve the linear program\n", stderr);
      exit(1);
    }
    for (uint32_t v = 0; v < size; ++v) duals[v] = glp_get_row_dual(program, (int)v + 1);
    check(solver, mwclique_set_real_weights(solver, duals, size));
    check(solver, mwclique_solve(solver));
    size_t count = 0;
    const uint32_t* column = mwclique_solution(solver, &count);
    if (column == NULL) break;
    add_column(program, column, count);
  }
  glp_free(duals);
}

/* With the fraction that it equals to eleven places, if a small denominator gives one. */
static void print_value(double value) {
  for (int denominator = 1; denominator <= 10000; ++denominator) {
    const double numerator = round(value * denominator);
    if (fabs(numerator / denominator - value) > 1e-11) continue;
    printf("%.0f/%d = ", numerator, denominator);
    break;
  }
  printf("%.6f\n", value);
}

int main(int count, char** words) {
  if (count != 2) {
    fputs("usage: fractional_chromatic GRAPH\n", stderr);
    return 2;
  }
  mwclique_solver* solver = mwclique_new();
  check(solver, mwclique_read_graph(solver, words[1], NULL, "unit"));
  glp_term_out(GLP_OFF);
  glp_prob* program = glp_create_prob();
  if (mwclique_vertex_count(solver) > 0) generate_columns(program, solver);
  print_value(glp_get_obj_val(program));
  glp_delete_prob(program);
  glp_free_env();
  mwclique_free(solver);
  return 0;
}
