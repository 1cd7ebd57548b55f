#ifndef EPRANK_ATTACK_CUT_H
#define EPRANK_ATTACK_CUT_H

#include "attack-flow.h"
#include "core-random.h"

/* Looks for a small set of nodes whose removal splits a connected part evenly,
 * until the tree's work reaches about `deadline`: by flow, or if `crowded` at
 * the borders of communities. If it finds one, it moves those nodes to the end
 * of the order and returns their number, else 0. */
int32_t cut_part(tree_t *tree, flow_t *flow, random_t *random, bool crowded,
                 int64_t deadline);

#endif
