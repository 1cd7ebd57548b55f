/* Co-extinction as a supply network. */
#ifndef EPRANK_OUTCOME_COEXTINCTION_H
#define EPRANK_OUTCOME_COEXTINCTION_H

#include "outcome-supply.h"

/* A network of two layers. The sources are the primary nodes, or else the
 * links, and they feed the nodes of the other kind, which alone have value. A
 * link between two nodes of one kind feeds nothing. */
supply_t supply_from_partners(task_t *task, const graph_t *graph,
                              const scenario_t *scenario, const bool *primary);

#endif
