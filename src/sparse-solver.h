/* Solves (A - shift I) y = b on a block. Nodes are eliminated while that is
 * cheap, and conjugate gradients solve for the core that is left, if any. */
#ifndef EPRANK_SPARSE_SOLVER_H
#define EPRANK_SPARSE_SOLVER_H

#include "sparse-ldl.h"

typedef struct {
  int32_t from;
  int32_t to;
  double weight;
} fill_t;

typedef struct {
  ldl_t factor;
  int32_t core;   /* how many nodes were not eliminated */
  int32_t *first; /* where each core row's links to the core begin */
  fill_t *fills;  /* the links that elimination added to the core */
  int64_t fill_count;
  double *vectors; /* workspace of conjugate gradients */
  double work;     /* multiplications so far, roughly */
} solver_t;

/* Eliminates every node if that costs less than `solves` iterative solves. */
bool solver_init(task_t *task, const block_t *block, double solves,
                 solver_t *solver);
void solver_free(task_t *task, solver_t *solver);

/* As ldl_numeric(). With a core, only a solve proves the matrix definite. */
bool solver_shift(task_t *task, solver_t *solver, double shift);

typedef enum {
  SOLVED,
  INDEFINITE, /* the lowest eigenvalue is at most the shift */
  UNSOLVED    /* no convergence, or the task has stopped */
} solve_status_t;

/* For a positive b in `vector`. Each entry of the y that replaces it is within
 * the relative `error` of the true one. `guess` is a multiple of a first y. */
solve_status_t solver_positive(task_t *task, solver_t *solver, double *vector,
                               const double *guess, double error);

/* For any b. No residual is above `error` times the mean size of b. */
solve_status_t solver_general(task_t *task, solver_t *solver, double *vector,
                              double error);

#endif
