#include "sparse-inverse.h"

#include <math.h>

/* Each sweep lets a node see at least one link further. The number is a choice;
 * the estimate only ranks candidates, and no reported figure rests on it. */
#define SWEEPS 3

/* G = D^-1 L^-1 + (I - L') G, which read from the last column back needs only
 * the entries of G that lie on the pattern of L. `weights` is all zero before
 * and after. */
static int64_t invert_column(const ldl_t *factor, int32_t column,
                             double *inverse, double *diagonal, double *weights,
                             double *sums) {
  const int32_t *rows = factor->rows;
  const int64_t begin = factor->starts[column];
  const int64_t end = factor->starts[column + 1];
  int64_t steps = 8;
  for (int64_t at = begin; at < end; at++) {
    weights[rows[at]] = factor->values[at];
    sums[rows[at]] = factor->values[at] * diagonal[rows[at]];
  }
  double total = 1 / factor->pivots[column];
  for (int64_t at = begin; at < end; at++) {
    const int32_t row = rows[at];
    const double weight = factor->values[at];
    const int64_t stop = at + 1 < end ? factor->starts[row + 1] : 0;
    double sum = sums[row];
    for (int64_t entry = factor->starts[row]; entry < stop; entry++, steps++) {
      sum += weights[rows[entry]] * inverse[entry];
      sums[rows[entry]] += weight * inverse[entry];
    }
    inverse[at] = sum;
    total += weight * sum;
    weights[row] = 0;
  }
  diagonal[column] = total;
  return 2 * steps;
}

double selected_inversion(task_t *task, const ldl_t *factor, double *diagonal) {
  const int64_t nodes = factor->columns;
  double *inverse = TASK_ALLOC(task, factor->entries + 2 * nodes, double);
  if (!inverse) {
    return 0;
  }
  double *weights = inverse + factor->entries;
  int64_t pending = 0;
  int64_t work = 0;
  for (int32_t column = factor->columns - 1; column >= 0; column--) {
    const int64_t steps = invert_column(factor, column, inverse, diagonal,
                                        weights, weights + nodes);
    work += steps;
    if (!task_pace(task, &pending, steps)) {
      break;
    }
  }
  task_free(task, inverse);
  return (double)work;
}

/* One step towards the diagonal that a tree would have. The return to a node
 * through a neighbour is taken without the neighbour's return through it. */
static void relax_node(const block_t *block, double shift, int32_t node,
                       double *diagonal) {
  const graph_t *graph = &block->graph;
  const double own = diagonal[node];
  const double degree = graph_degree(graph, node) + block->ground[node] - shift;
  double pivot = degree;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    const double other = diagonal[graph->neighbors[at]];
    pivot -= 2 * other / (1 + sqrt(1 + 4 * own * other));
  }
  diagonal[node] = 1 / (pivot > degree / 64 ? pivot : degree / 64);
}

/* The tree's diagonal holds the local part of G. The response stands in for
 * the lowest modes, which loops make, and is also an upper bound. */
double estimate_inverse(task_t *task, const block_t *block, double shift,
                        const double *response, double *diagonal) {
  const graph_t *graph = &block->graph;
  double energy = 0;
  int64_t pending = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    diagonal[node] =
        1 / (graph_degree(graph, node) + block->ground[node] - shift);
    energy += response[node];
  }
  for (int32_t sweep = 0; sweep < SWEEPS; sweep++) {
    for (int32_t node = 0; node < graph->nodes; node++) {
      relax_node(block, shift, node, diagonal);
      if (!task_pace(task, &pending, 8 * (int64_t)graph_degree(graph, node))) {
        return 0;
      }
    }
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    const double value = response[node];
    diagonal[node] = fmin(diagonal[node] + value * value / energy, value);
  }
  return 5.0 * SWEEPS * (double)block_size(block);
}
