#ifndef EPRANK_ATTACK_EXACT_H
#define EPRANK_ATTACK_EXACT_H

#include "attack-tree.h"

/* Its table then takes half a megabyte for each thread. */
#define EXACT_NODES 16

/* A node's neighbours in a small part, anchors apart, as a set of bits. */
uint32_t free_neighbors(const target_t *part, int32_t node);

/* Gives a part of at most EXACT_NODES nodes, anchors apart, an optimal order.
 * `table` is room for 2^EXACT_NODES values. */
void order_exactly(tree_t *tree, int64_t *table);

/* The work that this takes. */
static inline int64_t exact_work(int32_t nodes) {
  return (int64_t)nodes << nodes;
}

#endif
