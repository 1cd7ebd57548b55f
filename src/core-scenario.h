/* What is attacked, at what cost, and what is at stake. The items are a graph's
 * nodes, or its links in the order of graph_links(). */
#ifndef EPRANK_CORE_SCENARIO_H
#define EPRANK_CORE_SCENARIO_H

#include "core-graph.h"

typedef struct {
  bool links;
  int32_t items;
  const bool *shielded; /* by item: whether it cannot be removed */
  const double *cost;   /* by item; NULL if each is 1 */
  const double *value;  /* by node; NULL if each is 1 */
} scenario_t;

/* Some items or nodes, such as a set or an order. */
typedef struct {
  int32_t *items;
  int32_t count;
} item_list_t;

static inline double amount_of(const double *amounts, int32_t at) {
  return amounts ? amounts[at] : 1;
}

#endif
