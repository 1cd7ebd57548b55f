/* Brackets the lowest eigenvalue of a grounded block by inverse iteration.
 *
 * Every bound is proven, so a poor start can cost time but not the answer:
 * - any Rayleigh quotient is an upper bound;
 * - a shift is a lower bound if it leaves the matrix positive definite, and an
 *   upper bound if it does not;
 * - if (A - shift I) y = b with b and y positive, shift + min(b / y) is a lower
 *   bound (Collatz-Wielandt).
 * Each shift aims just below the Rayleigh quotient, and falls back towards
 * bisection after a miss. */
#include "sparse-eigen.h"

#include "sparse-solver.h"

#include <math.h>

/* Only ends a search that fails: bisection takes one shift for each bit. */
#define MAX_SHIFTS 400
/* Of an iterative solve. The lower bound allows for it, so any share below 1 is
 * right, and it only trades the cost of a solve against their number. */
#define SOLVE_ERROR 0.2

typedef struct {
  task_t *task;
  const block_t *block;
  eigen_goal_t question;
  solver_t solver;
  bounds_t bounds;
  double quotient; /* of `vector` */
  double drop;     /* how far the last step lowered the quotient */
  double *vector;
  double *source;
  double *solution;
} bracket_t;

static bool is_answered(const bracket_t *state) {
  const bounds_t bounds = state->bounds;
  return bounds.lower >= state->question.ceiling ||
         bounds.upper <= bounds.lower * (1 + state->question.precision);
}

/* The vector has a mean square of 1. A constant is added so that no entry
 * underflows, or is too small for an iterative solve to resolve. */
static solve_status_t inverse_step(bracket_t *state, double shift) {
  const int32_t nodes = state->block->graph.nodes;
  const double error = state->solver.core ? SOLVE_ERROR : 0;
  const double lift = state->solver.core ? 0.1 : 1e-30;
  double *solution = state->solution;
  for (int32_t node = 0; node < nodes; node++) {
    solution[node] = state->source[node] = state->vector[node] + lift;
  }
  const solve_status_t outcome = solver_positive(
      state->task, &state->solver, solution, state->vector, error);
  if (outcome != SOLVED) {
    return outcome;
  }
  const double scale = sqrt(nodes / dot_product(solution, solution, nodes));
  if (!(scale > 0 && isfinite(scale))) {
    return UNSOLVED;
  }
  double least = INFINITY;
  for (int32_t node = 0; node < nodes; node++) {
    const double ratio = state->source[node] / solution[node];
    least = ratio < least ? ratio : least;
    state->vector[node] = scale * solution[node];
  }
  const double quotient = block_rayleigh(state->block, state->vector);
  state->solver.work += 2.0 * (double)block_size(state->block);
  state->drop = fabs(state->quotient - quotient);
  state->quotient = quotient;
  state->bounds.lower = fmax(state->bounds.lower, shift + (1 - error) * least);
  state->bounds.upper = fmin(state->bounds.upper, quotient);
  return SOLVED;
}

/* Iterates at one shift while that is cheaper than a new one. */
static solve_status_t try_shift(bracket_t *state, double shift) {
  solver_t *solver = &state->solver;
  if (!solver_shift(state->task, solver, shift)) {
    return task_stopped(state->task) ? UNSOLVED : INDEFINITE;
  }
  if (solver->core) {
    return inverse_step(state, shift);
  }
  state->bounds.lower = fmax(state->bounds.lower, shift);
  const double until = solver->work + solver->factor.cost / 2 +
                       4.0 * (double)block_size(state->block);
  solve_status_t outcome = SOLVED;
  while (outcome == SOLVED && !is_answered(state) && solver->work < until) {
    outcome = inverse_step(state, shift);
  }
  return outcome;
}

static bool close_bracket(bracket_t *state) {
  const eigen_goal_t question = state->question;
  bounds_t *bounds = &state->bounds;
  const double start = bounds->lower * (1 - question.precision / 4);
  bool at_ceiling = question.hopeful && question.ceiling < bounds->upper;
  double shift = at_ceiling ? question.ceiling : start;
  for (int32_t tries = 0; tries < MAX_SHIFTS && !is_answered(state); tries++) {
    const double margin = bounds->upper - shift;
    const solve_status_t outcome = try_shift(state, shift);
    if (outcome == UNSOLVED) {
      return false;
    }
    if (outcome == INDEFINITE) {
      bounds->upper = fmin(bounds->upper, shift);
    }
    const double width = bounds->upper - bounds->lower;
    const double aim =
        outcome == SOLVED ? state->drop : sqrt(fmax(margin * width, 0));
    const double least = 0.6 * question.precision * bounds->lower;
    shift = bounds->upper - fmax(fmin(aim, width / 2), least);
    shift = at_ceiling ? start : fmin(shift, question.ceiling);
    at_ceiling = false;
  }
  return is_answered(state);
}

static bool attempt(bracket_t *state, double solves, double *work) {
  const bool closed =
      solver_init(state->task, state->block, solves, &state->solver) &&
      close_bracket(state);
  *work += state->solver.work;
  solver_free(state->task, &state->solver);
  return closed;
}

/* The bounds that the constant vector gives. */
static bounds_t row_sum_bounds(const block_t *block) {
  int32_t least = INT32_MAX;
  double total = 0;
  for (int32_t node = 0; node < block->graph.nodes; node++) {
    least = block->ground[node] < least ? block->ground[node] : least;
    total += block->ground[node];
  }
  return (bounds_t){least, total / block->graph.nodes};
}

bounds_t lowest_eigenvalue(task_t *task, const block_t *block,
                           eigen_goal_t question, double *work) {
  const int32_t nodes = block->graph.nodes;
  bracket_t state = {.task = task,
                     .block = block,
                     .question = question,
                     .bounds = row_sum_bounds(block)};
  state.quotient = state.bounds.upper;
  state.bounds.lower = fmax(state.bounds.lower, question.floor);
  if (is_answered(&state)) {
    return state.bounds;
  }
  state.vector = TASK_ALLOC(task, 3 * (int64_t)nodes, double);
  if (!state.vector) {
    return state.bounds;
  }
  state.source = state.vector + nodes;
  state.solution = state.source + nodes;
  for (int32_t node = 0; node < nodes; node++) {
    state.vector[node] = 1;
  }
  /* A block that defeats the iterative solver is factored after all. */
  if (!attempt(&state, 1, work) && !attempt(&state, INFINITY, work)) {
    task_fail(task, TASK_NOT_CONVERGED);
  }
  task_free(task, state.vector);
  return state.bounds;
}
