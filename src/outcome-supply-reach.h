/* What the sources reach: after one set of removals, or along an order. */
#ifndef EPRANK_OUTCOME_SUPPLY_REACH_H
#define EPRANK_OUTCOME_SUPPLY_REACH_H

#include "outcome-supply.h"

/* The marks and the queue of one search from the sources. */
typedef struct {
  const supply_t *network;
  bool *fed;
  bool *removed; /* all false between calls */
  bool *live;
  int32_t *queue;
} supply_reach_t;

supply_reach_t reach_new(task_t *task, const supply_t *network);
void reach_free(task_t *task, const supply_reach_t *reach);

/* The value left without some vertices. It sets `fed` and `live`. */
double reach_without(const supply_reach_t *reach, const supply_list_t *removed);

/* Fills left[0 .. count] with the value left as distinct vertices are removed
 * in turn. If `hit` is given, it tells which were still live at their turn. */
void reach_curve(const supply_reach_t *reach, const supply_list_t *order,
                 double *left, bool *hit);

/* The area under that curve: each vertex that was hit adds its cost times what
 * it leaves. The others can wait until nothing is left, and so add nothing. */
double reach_area(const supply_t *network, const supply_list_t *order,
                  const double *left, const bool *hit);

/* The value left without each of some sets, on threads. */
void supply_evaluate(task_t *task, const supply_t *network,
                     const supply_list_t *sets, int32_t count, double *left);

/* The part of a whole network that is live but can be cut off. The searches
 * work on it. All of its sources can be removed, and then nothing is left.
 * `lists` are renumbered as its vertices, and keep those that can be removed.
 */
supply_t supply_at_risk(task_t *task, const supply_t *whole,
                        supply_list_t *lists, int32_t count);

#endif
