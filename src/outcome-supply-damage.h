/* The value that each vertex alone cuts off. */
#ifndef EPRANK_OUTCOME_SUPPLY_DAMAGE_H
#define EPRANK_OUTCOME_SUPPLY_DAMAGE_H

#include "outcome-supply.h"

/* Fills `damage` by vertex, with the vertex's own value included. If `present`
 * is given, only those vertices are in the network. */
void supply_damage(task_t *task, const supply_t *network, const bool *present,
                   double *damage);

#endif
