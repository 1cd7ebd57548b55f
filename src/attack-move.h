/* Moves on a spine. A node is taken out of the graph and put back, on the spine
 * or in a side cluster. Every edit is logged, so a move can be undone. */
#ifndef EPRANK_ATTACK_MOVE_H
#define EPRANK_ATTACK_MOVE_H

#include "attack-spine.h"
#include "core-random.h"

/* Takes a node out. It must be put back before another is taken out. */
void move_detach(spine_t *spine, int32_t node);

void move_to_spine(spine_t *spine, int32_t node, int32_t slot);

/* Puts the node at the best of its best side position and `tries` random slots,
 * half of them near `slot`. Keeps the whole move if it raises the cost by at
 * most `limit`, else undoes it. Returns whether it was kept. */
bool move_finish(spine_t *spine, random_t *random, int32_t node, int32_t slot,
                 int32_t tries, int64_t limit);

#endif
