#ifndef EPRANK_ATTACK_GREEDY_H
#define EPRANK_ATTACK_GREEDY_H

#include "attack-tree.h"
#include "core-random.h"

/* Gives the part an order that keeps its clusters small for as long as it can.
 * `keys` is room for one key for each node. */
void order_greedily(tree_t *tree, random_t *random, uint64_t *keys);

/* Gives it the order that attacks first whatever has the most mass for its
 * cost. That is best where the network does not break, but only shrinks (Smith,
 * 1956). */
void order_by_price(tree_t *tree, uint64_t *keys);

#endif
