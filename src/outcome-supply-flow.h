/* Minimum vertex cuts in a supply network.
 *
 * Each vertex has a capacity, which is the price of removing it, and a demand,
 * which is the price of leaving it live. A maximum flow from the sources to the
 * demands gives the set of removals with the least total price. */
#ifndef EPRANK_OUTCOME_SUPPLY_FLOW_H
#define EPRANK_OUTCOME_SUPPLY_FLOW_H

#include "outcome-supply.h"

/* Vertex v has the states 2v, its entrance, and 2v + 1, its exit. Amounts are
 * integers, so that an arc that is full has no rounding error to spare. */
typedef struct {
  task_t *task;
  const supply_t *network;
  const supply_inward_t *inward;
  int64_t *spare;  /* by state: what can still cross the vertex from there */
  int64_t *demand; /* by vertex: what its exit can still take in */
  int64_t *sent;   /* by arc */
  int32_t *level;  /* by state: steps from a source, counted from 1; else 0 */
  int32_t *cursor; /* by state: the arcs that this phase has used up */
  int32_t *queue;
} supply_flow_t;

supply_flow_t supply_flow_new(task_t *task, const supply_t *network,
                              const supply_inward_t *inward);
void supply_flow_free(const supply_flow_t *flow);

/* Sets a vertex's prices, as shares of the sum of all demands. The capacity is
 * unlimited if the vertex cannot be removed. Call it for every vertex. */
void supply_flow_price(const supply_flow_t *flow, int32_t vertex,
                       double capacity, double demand);

/* Lists the minimum cut nearest the sources, and returns the work done. If that
 * passes `work` first, the cut has only a part of the same vertices behind it.
 */
int64_t supply_flow_cut(const supply_flow_t *flow, int64_t work,
                        supply_list_t *cut);

#endif
