/* Blocks of a grounded Laplacian: the rows and columns of some free nodes. */
#ifndef EPRANK_SPARSE_BLOCK_H
#define EPRANK_SPARSE_BLOCK_H

#include "core-graph.h"

/* The matrix is diag(ground) plus the Laplacian of `graph`, where ground[v]
 * counts the links from v that leave the block. Rows ascend. */
typedef struct {
  graph_t graph;
  const int32_t *ground;
  int32_t sparse; /* the first nodes, whose elimination adds no links */
} block_t;

static inline int64_t block_size(const block_t *block) {
  return (int64_t)block->graph.nodes + block->graph.offsets[block->graph.nodes];
}

/* The block of `count` members of a larger one, numbered as listed. `local`
 * has a value for each node of `whole`, all 0 before and after. */
bool block_extract(task_t *task, const block_t *whole, const int32_t *members,
                   int32_t count, int32_t *local, block_t *block);
void block_free(task_t *task, block_t *block);

/* The same block with its nodes in an order of elimination that keeps fill
 * low. order[new number] is the old one. */
bool block_reorder(task_t *task, const block_t *whole, int32_t *order,
                   block_t *block);

/* x'Ax / x'x, from differences along links, so that nothing cancels. */
double block_rayleigh(const block_t *block, const double *vector);

/* The most steps from a node to the nearest grounded one. Sparse nodes do not
 * count, since no iteration has to cross them. */
int32_t block_depth(task_t *task, const block_t *block);

/* Connected parts, in the order of their first members. Part p is
 * members[starts[p] .. starts[p + 1] - 1], in the order given. */
typedef struct {
  int32_t count;
  int32_t *starts;
  int32_t *members;
} parts_t;

static inline int32_t parts_size(const parts_t *parts, int32_t part) {
  return parts->starts[part + 1] - parts->starts[part];
}

/* Splits the listed nodes (all, if NULL). `local` is as above. */
bool parts_find(task_t *task, const graph_t *graph, const int32_t *nodes,
                int32_t count, int32_t *local, parts_t *parts);
void parts_free(task_t *task, parts_t *parts);

static inline double dot_product(const double *left, const double *right,
                                 int32_t count) {
  double even = 0;
  double odd = 0;
  for (int32_t at = 0; at + 1 < count; at += 2) {
    even += left[at] * right[at];
    odd += left[at + 1] * right[at + 1];
  }
  return even + odd + (count % 2 ? left[count - 1] * right[count - 1] : 0);
}

#endif
