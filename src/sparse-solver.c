/* Conjugate gradients, scaled by the diagonal, on the Schur complement S that
 * a partial factorisation leaves. Trees and chains, which slow the iteration
 * most, are gone by then.
 *
 * S has no positive entry off its diagonal. So if y > 0 and |b - Sy| <= e b for
 * some e < 1, then S is positive definite, its inverse has no negative entry,
 * and each entry of y is within the relative error e of the true one. */
#include "sparse-solver.h"

#include <math.h>
#include <string.h>

/* Only ends a solve that stalls. Each true residual is checked. */
#define RESTARTS 6
/* No factorisation may take more multiplications than this: some minutes. */
#define MOST_COST 1e12

enum {
  SCALING,
  ALLOWED,
  TARGET,
  DEFECT,
  CORRECTION,
  RESIDUAL,
  DIRECTION,
  IMAGE,
  VECTORS
};

static double *core_vector(const solver_t *solver, int32_t which) {
  return solver->vectors + (size_t)which * (size_t)solver->core;
}

/* An iterative solve takes more steps the further nodes are from a pin. That
 * distance is found only if the factor is too dear without it. The steps that
 * are foreseen, 60 and 32 more for each link of depth, are rough: they choose
 * the faster of two methods that meet the same bounds. */
static bool analyse_whole(task_t *task, const block_t *block, double solves,
                          ldl_t *factor) {
  const int32_t nodes = block->graph.nodes;
  const double step = solves * (double)block_size(block);
  return ldl_symbolic(task, block, nodes, fmin(60 * step, MOST_COST), factor) ||
         ldl_symbolic(
             task, block, nodes,
             fmin((60 + 32.0 * block_depth(task, block)) * step, MOST_COST),
             factor);
}

/* Counts the pairs of core nodes that share a column, and lists them too once
 * there is a list. */
static int64_t list_fills(const solver_t *solver) {
  const ldl_t *factor = &solver->factor;
  const int32_t base = factor->columns;
  int64_t count = 0;
  for (int32_t column = 0; column < base; column++) {
    const int64_t end = factor->starts[column + 1];
    for (int64_t from = factor->starts[column]; from < end; from++) {
      for (int64_t to = from + 1; to < end && factor->rows[from] >= base;
           to++, count++) {
        if (solver->fills) {
          solver->fills[count] =
              (fill_t){factor->rows[from] - base, factor->rows[to] - base,
                       factor->values[from] * factor->values[to] *
                           factor->pivots[column]};
        }
      }
    }
  }
  return count;
}

bool solver_init(task_t *task, const block_t *block, double solves,
                 solver_t *solver) {
  const graph_t *graph = &block->graph;
  *solver = (solver_t){.core = 0};
  if (analyse_whole(task, block, solves, &solver->factor)) {
    return true;
  }
  if (!ldl_symbolic(task, block, block->sparse, INFINITY, &solver->factor)) {
    return false;
  }
  solver->core = graph->nodes - block->sparse;
  solver->fill_count = list_fills(solver);
  solver->fills = TASK_ALLOC(task, solver->fill_count, fill_t);
  solver->first = TASK_ALLOC(task, solver->core, int32_t);
  solver->vectors = TASK_ALLOC(task, (int64_t)solver->core * VECTORS, double);
  if (task_stopped(task)) {
    return false;
  }
  for (int32_t node = block->sparse; node < graph->nodes; node++) {
    int32_t at = graph->offsets[node];
    while (at < graph->offsets[node + 1] &&
           graph->neighbors[at] < block->sparse) {
      at++;
    }
    solver->first[node - block->sparse] = at;
  }
  return true;
}

void solver_free(task_t *task, solver_t *solver) {
  ldl_free(task, &solver->factor);
  task_free(task, solver->fills);
  task_free(task, solver->first);
  task_free(task, solver->vectors);
  *solver = (solver_t){.core = 0};
}

bool solver_shift(task_t *task, solver_t *solver, double shift) {
  const ldl_t *factor = &solver->factor;
  solver->work +=
      factor->cost + (double)block_size(factor->block) + 12.0 * factor->columns;
  if (!ldl_numeric(task, &solver->factor, shift)) {
    return false;
  }
  if (solver->core == 0) {
    return true;
  }
  const int32_t *ends = factor->block->graph.offsets + factor->columns + 1;
  double *scaling = core_vector(solver, SCALING);
  for (int32_t node = 0; node < solver->core; node++) {
    scaling[node] = factor->excess[factor->columns + node] +
                    (ends[node] - solver->first[node]);
  }
  list_fills(solver);
  for (int64_t at = 0; at < solver->fill_count; at++) {
    scaling[solver->fills[at].from] += solver->fills[at].weight;
    scaling[solver->fills[at].to] += solver->fills[at].weight;
  }
  for (int32_t node = 0; node < solver->core; node++) {
    if (!(scaling[node] > 0)) {
      return false;
    }
    scaling[node] = 1 / scaling[node];
  }
  return true;
}

/* image = S vector, from differences, which are exact where S nearly
 * annihilates the vector. */
static void multiply(solver_t *solver, const double *vector, double *image) {
  const int32_t base = solver->factor.columns;
  const graph_t *graph = &solver->factor.block->graph;
  const int32_t *neighbors = graph->neighbors;
  for (int32_t node = 0; node < solver->core; node++) {
    const double value = vector[node];
    const int32_t end = graph->offsets[base + node + 1];
    double sum = solver->factor.excess[base + node] * value;
    for (int32_t at = solver->first[node]; at < end; at++) {
      sum += value - vector[neighbors[at] - base];
    }
    image[node] = sum;
  }
  for (int64_t at = 0; at < solver->fill_count; at++) {
    const fill_t fill = solver->fills[at];
    const double flow = fill.weight * (vector[fill.from] - vector[fill.to]);
    image[fill.from] += flow;
    image[fill.to] -= flow;
  }
  solver->work += (double)block_size(solver->factor.block) + 6.0 * solver->core;
}

/* Solves S correction = defect until the residual that the recurrence keeps is
 * a little below what is allowed. */
static solve_status_t conjugate_gradients(task_t *task, solver_t *solver) {
  const int32_t core = solver->core;
  const double *scaling = core_vector(solver, SCALING);
  const double *allowed = core_vector(solver, ALLOWED);
  double *correction = core_vector(solver, CORRECTION);
  double *residual = core_vector(solver, RESIDUAL);
  double *direction = core_vector(solver, DIRECTION);
  double *image = core_vector(solver, IMAGE);
  double previous = INFINITY;
  double step = 0;
  memcpy(residual, core_vector(solver, DEFECT), (size_t)core * sizeof(double));
  memset(correction, 0, (size_t)core * sizeof(double));
  memset(direction, 0, (size_t)core * sizeof(double));
  /* Exact arithmetic would end within `core` steps; the rest is a margin. */
  for (int64_t left = 1000 + 4 * (int64_t)core; left > 0; left--) {
    double norm = 0;
    bool small = true;
    for (int32_t node = 0; node < core; node++) {
      correction[node] += step * direction[node];
      residual[node] -= step * image[node];
      norm += residual[node] * residual[node] * scaling[node];
      small &= fabs(residual[node]) <= 0.9 * allowed[node];
    }
    if (small) {
      break;
    }
    const double keep = norm / previous;
    for (int32_t node = 0; node < core; node++) {
      direction[node] = residual[node] * scaling[node] + keep * direction[node];
    }
    multiply(solver, direction, image);
    const double curvature = dot_product(direction, image, core);
    if (!isfinite(curvature) || !task_tick(task, 0)) {
      return UNSOLVED;
    }
    if (curvature <= 0) {
      return INDEFINITE;
    }
    step = norm / curvature;
    previous = norm;
  }
  return SOLVED;
}

/* Improves `solution` until its true residual is allowed. That is checked
 * before the last correction is added, because rounding the sum would swamp
 * the residual of a nearly singular system. */
static solve_status_t refine(task_t *task, solver_t *solver, double *solution) {
  const double *target = core_vector(solver, TARGET);
  const double *allowed = core_vector(solver, ALLOWED);
  const double *correction = core_vector(solver, CORRECTION);
  double *defect = core_vector(solver, DEFECT);
  double *image = core_vector(solver, IMAGE);
  for (int32_t restart = 0; restart < RESTARTS; restart++) {
    multiply(solver, solution, image);
    for (int32_t node = 0; node < solver->core; node++) {
      defect[node] = target[node] - image[node];
    }
    const solve_status_t outcome = conjugate_gradients(task, solver);
    if (outcome != SOLVED) {
      return outcome;
    }
    multiply(solver, correction, image);
    bool small = true;
    for (int32_t node = 0; node < solver->core; node++) {
      small &= fabs(defect[node] - image[node]) <= allowed[node];
      solution[node] += correction[node];
    }
    if (small) {
      return SOLVED;
    }
  }
  return UNSOLVED;
}

static solve_status_t positive_core(task_t *task, solver_t *solver,
                                    double *vector, const double *guess,
                                    double error) {
  const int32_t core = solver->core;
  double *target = core_vector(solver, TARGET);
  double *allowed = core_vector(solver, ALLOWED);
  double *image = core_vector(solver, IMAGE);
  multiply(solver, guess, image);
  const double curvature = dot_product(guess, image, core);
  const double scale =
      curvature > 0 ? dot_product(guess, vector, core) / curvature : 0;
  for (int32_t node = 0; node < core; node++) {
    target[node] = vector[node];
    allowed[node] = error * vector[node];
    vector[node] = scale * guess[node];
  }
  const solve_status_t outcome = refine(task, solver, vector);
  for (int32_t node = 0; node < core && outcome == SOLVED; node++) {
    if (!(vector[node] > 0)) {
      return INDEFINITE;
    }
  }
  return outcome;
}

static solve_status_t general_core(task_t *task, solver_t *solver,
                                   double *vector, double error) {
  const int32_t core = solver->core;
  const double size = sqrt(dot_product(vector, vector, core) / core);
  for (int32_t node = 0; node < core; node++) {
    core_vector(solver, TARGET)[node] = vector[node];
    core_vector(solver, ALLOWED)[node] = error * size;
    vector[node] = 0;
  }
  return refine(task, solver, vector);
}

static solve_status_t solve(task_t *task, solver_t *solver, double *vector,
                            const double *guess, double error) {
  const int32_t base = solver->factor.columns;
  solve_status_t outcome = SOLVED;
  ldl_forward(&solver->factor, vector);
  if (solver->core) {
    outcome =
        guess ? positive_core(task, solver, vector + base, guess + base, error)
              : general_core(task, solver, vector + base, error);
  }
  ldl_backward(&solver->factor, vector);
  solver->work += 2.0 * (double)(solver->factor.entries + base);
  return task_tick(task, 0) ? outcome : UNSOLVED;
}

solve_status_t solver_positive(task_t *task, solver_t *solver, double *vector,
                               const double *guess, double error) {
  return solve(task, solver, vector, guess, error);
}

solve_status_t solver_general(task_t *task, solver_t *solver, double *vector,
                              double error) {
  return solve(task, solver, vector, NULL, error);
}
