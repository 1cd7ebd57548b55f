/* The parts of eigenvector centrality. */
#ifndef EPRANK_PERRON_H
#define EPRANK_PERRON_H

#include "centrality.h"

/* Numbers each node's cell in the coarsest equitable partition: the nodes of a
 * cell have the same number of neighbours in every cell. Returns the number of
 * cells. */
int32_t equitable_cells(task_t *task, const graph_t *graph, int32_t *cell);

/* The adjacency matrix on vectors that are constant on cells. Row a holds, for
 * each cell b, the `counts` of neighbours in b that one node of a has. It is
 * symmetric in the inner product that weighs each cell by its size. A block is
 * connected, and its columns count from its own first cell. */
typedef struct {
  int32_t cells;
  const int32_t *offsets;
  const int32_t *columns;
  const int32_t *counts;
  const double *sizes;
} perron_block_t;

static inline double block_row(const perron_block_t *block, int32_t row,
                               const double *vector) {
  double sum = 0;
  for (int32_t at = block->offsets[row]; at < block->offsets[row + 1]; at++) {
    sum += block->counts[at] * vector[block->columns[at]];
  }
  return sum;
}

/* Turns a positive vector into the dominant eigenvector, of unit length and
 * accurate relative to its largest entry, and returns the eigenvalue. */
double perron_lanczos(task_t *task, const perron_block_t *block,
                      double *vector);

/* Recomputes the small entries of that vector, each accurate relative to its
 * own size. Entry a is then vector[a] * 2^exponent[a]. */
void perron_tail(task_t *task, const perron_block_t *block, double eigenvalue,
                 double *vector, double *exponent);

#endif
