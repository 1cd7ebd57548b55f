#ifndef EPRANK_ATTACK_BRIDGE_H
#define EPRANK_ATTACK_BRIDGE_H

#include "attack-tree.h"
#include "core-random.h"

typedef struct {
  double paths; /* shortest paths from the source */
  double share; /* of the paths beyond the node, for each path to it */
  int64_t score;
} traffic_t;

/* Moves the node of highest betweenness for its cost in a connected part to the
 * end of the order, judging by the paths from at most `sources` nodes.
 * `traffic` is room for each node. Returns how many nodes it moved: 1, or 0 if
 * it stopped. */
int32_t lift_bridge(tree_t *tree, traffic_t *traffic, random_t *random,
                    int32_t sources);

#endif
