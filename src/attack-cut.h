#ifndef EPRANK_ATTACK_CUT_H
#define EPRANK_ATTACK_CUT_H

#include "attack-flow.h"
#include "core-random.h"

/* Looks for a small set of nodes whose removal splits a connected part evenly,
 * in `tries` directions or until the tree's work reaches `deadline`. If it
 * finds one, it moves those nodes to the end of the order and returns their
 * number, else 0. */
int32_t cut_part(tree_t *tree, flow_t *flow, random_t *random, int32_t tries,
                 int64_t deadline);

#endif
