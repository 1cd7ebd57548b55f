#ifndef EPRANK_ATTACK_GREEDY_H
#define EPRANK_ATTACK_GREEDY_H

#include "attack-tree.h"
#include "core-random.h"

/* Gives the part an order that keeps its clusters small for as long as it can.
 * `keys` is room for one key for each node. */
void order_greedily(tree_t *tree, random_t *random, uint64_t *keys);

#endif
