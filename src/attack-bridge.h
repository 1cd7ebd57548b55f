#ifndef EPRANK_ATTACK_BRIDGE_H
#define EPRANK_ATTACK_BRIDGE_H

#include "attack-tree.h"

/* Looks for cut nodes of a connected part that each separate at least a fifth
 * of its pairs, in O(M). If there are any, it moves the best for its cost to
 * the end of the order, and returns true. */
bool lift_bridge(tree_t *tree);

#endif
