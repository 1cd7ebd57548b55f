/* The best cut within a ball, at a price, with the rest of a set held fixed.
 *
 * Over the whole network, the best cut at a price tends to jump from a few
 * vertices to all the sources. A ball has no such jump, since what lies outside
 * it stays live, so it shows the cuts of a size that a budget can afford. */
#ifndef EPRANK_OUTCOME_SUPPLY_BALL_H
#define EPRANK_OUTCOME_SUPPLY_BALL_H

#include "outcome-supply-state.h"

typedef struct {
  supply_list_t inside; /* from the centre outward */
  int32_t *place;       /* by vertex: in that list from 1, or else 0 */
} supply_ball_t;

supply_ball_t ball_new(task_t *task, const supply_t *network);
void ball_free(task_t *task, const supply_ball_t *ball);

/* Makes it the `size` vertices nearest a centre, along arcs either way. */
void ball_grow(supply_ball_t *ball, const supply_state_t *state, int32_t centre,
               int32_t size);

/* Lists the cut with the least sum of value left and `price` times cost. The
 * first `core` vertices are behind it, if a cut within the budget allows. The
 * state's members are chosen afresh, like the rest. Returns the work done. */
int64_t ball_cut(task_t *task, const supply_ball_t *ball,
                 const supply_state_t *state, int32_t core, double price,
                 double budget, supply_list_t *cut);

#endif
