/* The dominant eigenpair of a block, by restarted Lanczos iteration. It finds
 * the algebraically largest eigenvalue, so bipartite graphs need no shift, and
 * it takes O(1 / sqrt(gap)) steps.
 *
 * No basis is stored: a cycle runs once for the tridiagonal matrix and again to
 * sum the Ritz vector. Orthogonality is lost only as a Ritz pair converges, so
 * a cycle ends when it has half the digits of its correction. */
#include "perron.h"

#include <math.h>
#include <string.h>

#define MAX_CYCLES 16
#define HALF_PRECISION 1e-8
#define FULL_PRECISION 1e-16
#define SMALL_CORRECTION 1e-4

typedef struct {
  task_t *task;
  const perron_block_t *block;
  double *start;
  double *previous;
  double *current;
  double *alpha; /* the diagonal of the tridiagonal matrix T */
  double *beta;  /* beta[j] joins steps j and j + 1 */
  double *ritz;  /* the dominant eigenvector of T */
  int64_t limit;
  int64_t steps;
} lanczos_t;

static double inner(const perron_block_t *block, const double *x,
                    const double *y) {
  double sum = 0;
  for (int32_t at = 0; at < block->cells; at++) {
    sum += block->sizes[at] * x[at] * y[at];
  }
  return sum;
}

static void add_multiple(const perron_block_t *block, double *x, double factor,
                         const double *y) {
  for (int32_t at = 0; at < block->cells; at++) {
    x[at] += factor * y[at];
  }
}

static double normalize(const perron_block_t *block, double *x) {
  const double length = sqrt(inner(block, x, x));
  const double factor = length > 0 ? 1 / length : 0;
  for (int32_t at = 0; at < block->cells; at++) {
    x[at] *= factor;
  }
  return length;
}

/* Compensated sums keep the eigenvalue to its last digits at any size. */
static double rayleigh_quotient(const perron_block_t *block, const double *x) {
  double sum[2] = {0, 0};
  double lost[2] = {0, 0};
  for (int32_t at = 0; at < block->cells; at++) {
    const double factors[2] = {block_row(block, at, x), x[at]};
    for (int32_t side = 0; side < 2; side++) {
      const double term = block->sizes[at] * x[at] * factors[side] - lost[side];
      const double total = sum[side] + term;
      lost[side] = (total - sum[side]) - term;
      sum[side] = total;
    }
  }
  return sum[0] / sum[1];
}

static void rewind_basis(lanczos_t *run) {
  const size_t bytes = (size_t)run->block->cells * sizeof(double);
  memcpy(run->current, run->start, bytes);
  memset(run->previous, 0, bytes);
}

/* The start may be an eigenvector but for rounding, so each new vector is made
 * orthogonal to it explicitly. */
static bool advance(lanczos_t *run, int64_t step) {
  const perron_block_t *block = run->block;
  const double back = step > 0 ? run->beta[step - 1] : 0;
  double *next = run->previous;
  double alpha = 0;
  for (int32_t at = 0; at < block->cells; at++) {
    next[at] = block_row(block, at, run->current) - back * next[at];
    alpha += block->sizes[at] * next[at] * run->current[at];
  }
  add_multiple(block, next, -alpha, run->current);
  add_multiple(block, next, -inner(block, next, run->start), run->start);
  run->alpha[step] = alpha;
  run->beta[step] = normalize(block, next);
  run->previous = run->current;
  run->current = next;
  const int32_t entries = block->offsets[block->cells] - block->offsets[0];
  return task_pace(run->task, &run->steps, (int64_t)entries + block->cells);
}

/* Factorises shift - T from its last row, leaving the pivots in `ritz`. All are
 * positive just if the shift is above every eigenvalue. */
static bool is_above(lanczos_t *run, int64_t size, double shift) {
  double coupling = 0;
  for (int64_t at = size - 1; at >= 0; at--) {
    run->ritz[at] = shift - run->alpha[at] - coupling;
    if (!(run->ritz[at] > 0)) {
      return false;
    }
    if (at > 0) {
      coupling = run->beta[at - 1] * run->beta[at - 1] / run->ritz[at];
    }
  }
  return true;
}

/* Sets `ritz`, with a first entry of 1, and returns its eigenvalue. */
static double solve_tridiagonal(lanczos_t *run, int64_t size) {
  double low = 0;
  double high = 0;
  for (int64_t at = 0; at < size; at++) {
    high = fmax(high, 2 * fabs(run->alpha[at]) + 4 * run->beta[at] + 1);
  }
  for (int32_t halving = 0; halving < 64; halving++) {
    const double middle = (low + high) / 2;
    *(is_above(run, size, middle) ? &high : &low) = middle;
  }
  is_above(run, size, high);
  run->ritz[0] = 1;
  for (int64_t at = 1; at < size; at++) {
    run->ritz[at] = run->ritz[at - 1] * run->beta[at - 1] / run->ritz[at];
  }
  return high;
}

/* Returns how many steps the cycle takes, and sets whether it is the last. */
static int64_t plan_cycle(lanczos_t *run, bool *settled) {
  rewind_basis(run);
  int64_t size = 0;
  for (int64_t check = 1; advance(run, size++);) {
    if (size < check && size < run->limit &&
        run->beta[size - 1] > HALF_PRECISION) {
      continue;
    }
    check = size + 1 + size / 16;
    const double value = solve_tridiagonal(run, size);
    double squares = 0;
    for (int64_t at = 1; at < size; at++) {
      squares += run->ritz[at] * run->ritz[at];
    }
    const double correction = sqrt(squares);
    const double residual = run->beta[size - 1] * run->ritz[size - 1] / value;
    *settled = residual <= FULL_PRECISION && correction <= SMALL_CORRECTION;
    if (residual <= fmax(FULL_PRECISION, HALF_PRECISION * correction) ||
        size == run->limit) {
      break;
    }
  }
  return size;
}

static bool run_cycle(lanczos_t *run, double *vector) {
  const perron_block_t *block = run->block;
  bool settled = false;
  memcpy(run->start, vector, (size_t)block->cells * sizeof *vector);
  const int64_t size = plan_cycle(run, &settled);
  rewind_basis(run);
  for (int64_t step = 1; step < size && !task_stopped(run->task); step++) {
    advance(run, step - 1);
    add_multiple(block, vector, run->ritz[step], run->current);
  }
  normalize(block, vector);
  return settled;
}

double perron_lanczos(task_t *task, const perron_block_t *block,
                      double *vector) {
  const size_t cells = (size_t)block->cells;
  const size_t limit = 4 * cells + 64;
  normalize(block, vector);
  if (cells == 1) {
    return rayleigh_quotient(block, vector);
  }
  double *space = TASK_ALLOC(task, 3 * (cells + limit), double);
  if (!space) {
    return 0;
  }
  lanczos_t run = {.task = task,
                   .block = block,
                   .start = space,
                   .previous = space + cells,
                   .current = space + 2 * cells,
                   .alpha = space + 3 * cells,
                   .beta = space + 3 * cells + limit,
                   .ritz = space + 3 * cells + 2 * limit,
                   .limit = (int64_t)limit};
  bool settled = false;
  for (int32_t cycle = 0; cycle < MAX_CYCLES && !settled && task_tick(task, 0);
       cycle++) {
    settled = run_cycle(&run, vector);
  }
  if (!settled) {
    task_fail(task, TASK_NOT_CONVERGED);
  }
  task_free(task, space);
  return rayleigh_quotient(block, vector);
}
