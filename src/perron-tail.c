/* The small entries of a dominant eigenvector.
 *
 * An eigensolver is accurate relative to the largest entry, so only entries
 * near that size are kept. Given those, the others solve
 * (eigenvalue - A_open) x_open = A_kept x_kept, which is positive definite.
 * Conjugate gradients solve it, again relative to its largest entry; those near
 * that size are kept, and so on down, rescaling at each stage so that nothing
 * underflows. A step of the solver carries values one link further, so a stage
 * works only on the cells that it has reached. */
#include "perron.h"

#include <math.h>

#define KEPT_SHARE 0.01
#define RESIDUAL_SHARE 1e-17

typedef enum { CELL_OPEN = 0, CELL_ACTIVE, CELL_KEPT } cell_state;

typedef struct {
  task_t *task;
  const perron_block_t *block;
  double eigenvalue;
  double *value;
  double *exponent;
  double scale;   /* the exponent of the present stage */
  double *source; /* A_kept x_kept */
  double *residual;
  double *direction; /* 0 outside the active cells */
  double *product;
  int32_t *active;
  int32_t count;
  unsigned char *state;
  int64_t steps;
} tail_t;

/* Activates the open neighbours of active[from ..]. */
static void widen(tail_t *tail, int32_t from) {
  const perron_block_t *block = tail->block;
  for (const int32_t end = tail->count; from < end; from++) {
    const int32_t cell = tail->active[from];
    for (int32_t at = block->offsets[cell]; at < block->offsets[cell + 1];
         at++) {
      const int32_t other = block->columns[at];
      if (tail->state[other] == CELL_OPEN) {
        tail->state[other] = CELL_ACTIVE;
        tail->active[tail->count++] = other;
      }
    }
  }
}

static void keep_cell(tail_t *tail, int32_t cell) {
  const perron_block_t *block = tail->block;
  const double flow = block->sizes[cell] * tail->value[cell];
  tail->state[cell] = CELL_KEPT;
  tail->exponent[cell] = tail->scale;
  for (int32_t at = block->offsets[cell]; at < block->offsets[cell + 1]; at++) {
    const int32_t other = block->columns[at];
    tail->source[other] += flow * block->counts[at] / block->sizes[other];
  }
}

/* Keeps the large entries, and leaves active just the cells that border on kept
 * ones, with the largest source near 1. */
static void keep_large(tail_t *tail) {
  double largest = 0;
  for (int32_t index = 0; index < tail->count; index++) {
    largest = fmax(largest, tail->value[tail->active[index]]);
  }
  if (!(largest > 0 && largest < HUGE_VAL)) {
    task_fail(tail->task, TASK_NOT_CONVERGED);
    return;
  }
  const int32_t solved = tail->count;
  widen(tail, 0);
  for (int32_t index = 0; index < solved; index++) {
    if (tail->value[tail->active[index]] >= KEPT_SHARE * largest) {
      keep_cell(tail, tail->active[index]);
    }
  }
  int32_t bordering = 0;
  largest = 0;
  for (int32_t index = 0; index < tail->count; index++) {
    const int32_t cell = tail->active[index];
    tail->direction[cell] = tail->residual[cell] = 0;
    if (tail->state[cell] == CELL_KEPT) {
      continue;
    }
    tail->value[cell] = 0;
    tail->state[cell] = tail->source[cell] > 0 ? CELL_ACTIVE : CELL_OPEN;
    tail->active[bordering] = cell;
    bordering += tail->source[cell] > 0;
    largest = fmax(largest, tail->source[cell]);
  }
  tail->count = bordering;
  int shift = 0;
  (void)frexp(largest, &shift);
  tail->scale += shift;
  for (int32_t index = 0; index < bordering; index++) {
    double *source = &tail->source[tail->active[index]];
    *source = ldexp(*source, -shift);
  }
}

/* Takes one conjugate-gradient step; returns the new squared residual. */
static double descend(tail_t *tail, double squares) {
  const perron_block_t *block = tail->block;
  double curvature = 0;
  int64_t steps = 0;
  for (int32_t index = 0; index < tail->count; index++) {
    const int32_t cell = tail->active[index];
    tail->product[cell] = tail->eigenvalue * tail->direction[cell] -
                          block_row(block, cell, tail->direction);
    curvature +=
        block->sizes[cell] * tail->direction[cell] * tail->product[cell];
    steps += block->offsets[cell + 1] - block->offsets[cell];
  }
  if (!(curvature > 0) || !task_pace(tail->task, &tail->steps, steps)) {
    task_fail(tail->task, TASK_NOT_CONVERGED);
    return 0;
  }
  const double length = squares / curvature;
  double left = 0;
  for (int32_t index = 0; index < tail->count; index++) {
    const int32_t cell = tail->active[index];
    tail->value[cell] += length * tail->direction[cell];
    tail->residual[cell] -= length * tail->product[cell];
    left += block->sizes[cell] * tail->residual[cell] * tail->residual[cell];
  }
  const double memory = left / squares;
  for (int32_t index = 0; index < tail->count; index++) {
    const int32_t cell = tail->active[index];
    tail->direction[cell] =
        tail->residual[cell] + memory * tail->direction[cell];
  }
  return left;
}

static void solve_stage(tail_t *tail) {
  double squares = 0;
  for (int32_t index = 0; index < tail->count; index++) {
    const int32_t cell = tail->active[index];
    const double source = tail->source[cell];
    tail->direction[cell] = tail->residual[cell] = source;
    squares += tail->block->sizes[cell] * source * source;
  }
  int32_t widened = 0;
  for (int64_t step = 0; squares > RESIDUAL_SHARE * RESIDUAL_SHARE; step++) {
    if (step > 20 * (int64_t)tail->count + 1000) {
      task_fail(tail->task, TASK_NOT_CONVERGED);
      return;
    }
    const int32_t from = widened;
    widened = tail->count;
    widen(tail, from);
    squares = descend(tail, squares);
  }
}

void perron_tail(task_t *task, const perron_block_t *block, double eigenvalue,
                 double *vector, double *exponent) {
  const size_t cells = (size_t)block->cells;
  double *space = TASK_ALLOC(task, 4 * cells, double);
  tail_t tail = {.task = task,
                 .block = block,
                 .eigenvalue = eigenvalue,
                 .active = TASK_ALLOC(task, cells, int32_t),
                 .state = TASK_ALLOC(task, cells, unsigned char)};
  if (task_stopped(task)) {
    return;
  }
  tail.value = vector;
  tail.exponent = exponent;
  tail.source = space;
  tail.residual = space + cells;
  tail.direction = space + 2 * cells;
  tail.product = space + 3 * cells;
  for (; tail.count < block->cells; tail.count++) {
    tail.active[tail.count] = tail.count;
    tail.state[tail.count] = CELL_ACTIVE;
  }
  keep_large(&tail);
  while (tail.count > 0 && !task_stopped(task)) {
    solve_stage(&tail);
    keep_large(&tail);
  }
  task_free(task, space);
  task_free(task, tail.active);
  task_free(task, tail.state);
}
