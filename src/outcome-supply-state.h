/* A set of removed vertices and what it leaves live, kept up to date.
 *
 * The live vertices hang in a forest from the sources. A removal cuts off its
 * subtree, of which whatever is still fed is hung back on. So a change takes
 * time in proportion to the part of the network that it touches. */
#ifndef EPRANK_OUTCOME_SUPPLY_STATE_H
#define EPRANK_OUTCOME_SUPPLY_STATE_H

#include "outcome-supply.h"

typedef struct {
  const supply_t *network;
  const supply_inward_t *inward;
  supply_list_t members; /* the removed vertices */
  int32_t *place;        /* by vertex: among the members from 1, or else 0 */
  bool *live;
  int32_t *parent; /* by live vertex: the one that feeds it, or itself */
  int32_t *orphans;
  int32_t *queue;
  double left;
  double spent;
  int64_t work;
} supply_state_t;

/* It holds nothing until supply_state_reset(). */
supply_state_t supply_state_new(task_t *task, const supply_t *network,
                                const supply_inward_t *inward);
void supply_state_free(task_t *task, const supply_state_t *state);

/* Starts afresh with some distinct members, which may be its own. */
void supply_state_reset(supply_state_t *state, const supply_list_t *members);

/* Adds a member, and returns the value that it cuts off. */
double supply_remove(supply_state_t *state, int32_t vertex);
/* Drops a member, and returns the value that comes back. */
double supply_restore(supply_state_t *state, int32_t vertex);
/* What supply_restore() would return, or any number above `limit` if it is.
 * Otherwise `fence`, if given, gets the member and then the other members that
 * feed what would come back. */
double supply_regain(supply_state_t *state, int32_t vertex, double limit,
                     supply_list_t *fence);

#endif
