#ifndef EPRANK_ATTACK_BORDER_H
#define EPRANK_ATTACK_BORDER_H

#include "attack-flow.h"
#include "core-random.h"

/* Looks for a cheap border between two communities of a connected part, with
 * about `passes` of work. It uses the flow's arrays, and leaves each node's
 * role: FLOW_INNER on the border. Returns false if the task has stopped. */
bool find_border(tree_t *tree, flow_t *flow, random_t *random, int64_t passes);

#endif
