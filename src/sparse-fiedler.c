/* The Fiedler value of a component, as the inverse of the highest eigenvalue
 * of the Laplacian's pseudo-inverse. That is applied by grounding one node,
 * solving, and taking off the mean.
 *
 * The Fiedler vector changes sign, so no positive vector can vouch for it.
 * Lanczos iteration runs instead from a pseudo-random start, which has a part
 * along every eigenvector, until the residual is a hundredth of the error that
 * is promised. It keeps three vectors; the loss of orthogonality that follows
 * only repeats eigenvalues. */
#include "sparse-eigen.h"

#include "core-random.h"
#include "sparse-solver.h"

#include <math.h>

/* A hundredth of the 1e-8 that ?pinning_curve promises, */
#define RESIDUAL 1e-10
/* and a hundredth of that again, so that solves do not limit it. */
#define SOLVE_ERROR 1e-12

/* The tridiagonal matrix T of the iteration, with workspace. */
typedef struct {
  double diagonal;
  double beside; /* links this row to the next */
  double pivot;
  double entry;
} row_t;

/* Factors value I - T, and says whether it is positive definite. */
static bool is_above(row_t *rows, int32_t count, double value) {
  double carried = 0;
  for (int32_t at = 0; at < count; at++) {
    rows[at].pivot = value - rows[at].diagonal - carried;
    if (!(rows[at].pivot > 0)) {
      return false;
    }
    carried = rows[at].beside * rows[at].beside / rows[at].pivot;
  }
  return true;
}

static double highest_value(row_t *rows, int32_t count) {
  double lower = 0;
  double upper = 0;
  for (int32_t at = 0; at < count; at++) {
    upper = fmax(upper, 4 * fmax(rows[at].diagonal, rows[at].beside));
  }
  /* Nearly one halving for each bit of a double. */
  for (int32_t halving = 0; halving < 50; halving++) {
    const double middle = (lower + upper) / 2;
    *(is_above(rows, count, middle) ? &upper : &lower) = middle;
  }
  return upper;
}

/* The residual of the Ritz vector, which two steps of inverse iteration from
 * the first unit vector give. */
static double ritz_residual(row_t *rows, int32_t count, double value) {
  if (!is_above(rows, count, value)) {
    return INFINITY;
  }
  for (int32_t at = 0; at < count; at++) {
    rows[at].entry = at == 0;
  }
  double norm = 0;
  for (int32_t step = 0; step < 2; step++) {
    for (int32_t at = 0; at + 1 < count; at++) {
      rows[at + 1].entry += rows[at].entry * rows[at].beside / rows[at].pivot;
    }
    double next = 0;
    norm = 0;
    for (int32_t at = count - 1; at >= 0; at--) {
      next = (rows[at].entry + rows[at].beside * next) / rows[at].pivot;
      rows[at].entry = next;
      norm += next * next;
    }
  }
  return rows[count - 1].beside * rows[count - 1].entry / sqrt(norm);
}

/* Takes off the mean, and returns the length of what is left. */
static double centre(double *vector, int32_t nodes) {
  double total = 0;
  for (int32_t node = 0; node < nodes; node++) {
    total += vector[node];
  }
  for (int32_t node = 0; node < nodes; node++) {
    vector[node] -= total / nodes;
  }
  return sqrt(dot_product(vector, vector, nodes));
}

/* Returns 0 if it fails. `vectors` holds three vectors of zeros. */
static double lanczos(task_t *task, solver_t *solver, int32_t nodes,
                      double *vectors, row_t *rows, int32_t most) {
  double *previous = vectors;
  double *current = previous + nodes;
  double *next = current + nodes;
  random_t random = random_stream(0, 0);
  for (int32_t node = 0; node < nodes; node++) {
    next[node] = random_unit(&random);
  }
  double length = centre(next, nodes);
  for (int32_t count = 1, check = 1; count <= most && length > 0; count++) {
    for (int32_t node = 0; node < nodes; node++) {
      previous[node] = length * current[node];
      next[node] = current[node] = next[node] / length;
    }
    next[nodes - 1] = 0;
    if (solver_general(task, solver, next, SOLVE_ERROR) != SOLVED) {
      return 0;
    }
    centre(next, nodes);
    const double diagonal = dot_product(next, current, nodes) -
                            dot_product(previous, current, nodes);
    for (int32_t node = 0; node < nodes; node++) {
      next[node] -= previous[node] + diagonal * current[node];
    }
    length = centre(next, nodes);
    rows[count - 1] = (row_t){.diagonal = diagonal, .beside = length};
    if (count >= check || length <= RESIDUAL * rows[0].diagonal) {
      const double value = highest_value(rows, count);
      if (ritz_residual(rows, count, value) <= RESIDUAL * value) {
        return 1 / value;
      }
      check = count + 1 + count / 32;
    }
  }
  return 0;
}

double fiedler_value(task_t *task, const block_t *block) {
  const int32_t nodes = block->graph.nodes;
  if (block->graph.offsets[nodes] == (int64_t)nodes * (nodes - 1)) {
    return nodes;
  }
  /* Exact arithmetic would end within `nodes` steps; the rest is a margin. */
  const int32_t most = nodes < 500000 ? 200 + 4 * nodes : 2000000;
  int32_t *members = TASK_ALLOC(task, nodes, int32_t);
  int32_t *local = TASK_ALLOC(task, nodes, int32_t);
  double *vectors = TASK_ALLOC(task, 3 * (int64_t)nodes, double);
  row_t *rows = TASK_ALLOC(task, most, row_t);
  if (task_stopped(task)) {
    return 0;
  }
  for (int32_t node = 0; node < nodes; node++) {
    members[node] = node;
  }
  block_t grounded;
  solver_t solver;
  /* One factorisation serves some tens of solves. */
  if (!block_extract(task, block, members, nodes - 1, local, &grounded) ||
      !solver_init(task, &grounded, 30, &solver)) {
    return 0;
  }
  const double value = solver_shift(task, &solver, 0)
                           ? lanczos(task, &solver, nodes, vectors, rows, most)
                           : 0;
  if (value == 0) {
    task_fail(task, TASK_NOT_CONVERGED);
  }
  solver_free(task, &solver);
  block_free(task, &grounded);
  task_free(task, members);
  task_free(task, local);
  task_free(task, vectors);
  task_free(task, rows);
  return value;
}
