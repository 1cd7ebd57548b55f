/* Supply networks, which serve the outcomes "supplied" and "coextinction".
 *
 * A supply network is a directed graph whose vertices can be removed. A vertex
 * is fed if it is a source or has an arc from a live vertex, and it is live if
 * it is fed and has not been removed. What is left is the value of the live
 * vertices. Where links are attacked, each link is a vertex of its own, so the
 * algorithms only ever remove vertices.
 *
 * The search for an order starts at outcome-supply-order.c, and that for a set
 * at outcome-supply-set.c. */
#ifndef EPRANK_OUTCOME_SUPPLY_H
#define EPRANK_OUTCOME_SUPPLY_H

#include "core-digraph.h"
#include "core-scenario.h"

/* The most nodes plus four times the links: arcs are counted in 32 bits, and a
 * flow has two states for each vertex. */
#define SUPPLY_MAX_SIZE (INT32_MAX / 2)

typedef struct {
  int32_t vertices;
  int32_t *offsets; /* v has arcs to heads[offsets[v] .. offsets[v + 1] - 1] */
  int32_t *heads;
  double *value;
  double *cost; /* 0 if the vertex cannot be removed */
  bool *source;
  int32_t *origin; /* its vertex in the whole network; NULL in that network */
  bool two_layers; /* only sources have arcs, and only the others have value */
} supply_t;

/* The arcs into v are those from offsets[v] to offsets[v + 1] - 1. */
typedef struct {
  int32_t *offsets;
  int32_t *tails;
  int32_t *arcs; /* the place of each in the network's `heads` */
} supply_inward_t;

/* A list of vertices. */
typedef struct {
  int32_t *vertices;
  int32_t count;
} supply_list_t;

/* The steps of one pass over a network, in which work is counted. */
static inline int64_t supply_size(const supply_t *network) {
  return (int64_t)network->vertices + network->offsets[network->vertices];
}

/* The whole network has the nodes, and then any links. This is the vertex of
 * the scenario's first item. */
static inline int32_t supply_first_item(const graph_t *graph,
                                        const scenario_t *scenario) {
  return scenario->links ? graph->nodes : 0;
}

/* A network of zeros, with room for `arcs` arcs. */
supply_t supply_allocate(task_t *task, int32_t vertices, int32_t arcs);

/* A whole network with its values and costs, room for `arcs` arcs, and as yet
 * no arcs or sources. */
supply_t supply_new(task_t *task, const graph_t *graph,
                    const scenario_t *scenario, int32_t arcs);
void supply_free(task_t *task, const supply_t *network);

/* The network of "supplied", in which supply passes along each arc, or both
 * ways along each link. */
supply_t supply_from_sources(task_t *task, const digraph_t *graph,
                             const scenario_t *scenario, const bool *sources);

/* The vertices that are `kept`, in their order, with new `sources`. */
supply_t supply_restrict(task_t *task, const supply_t *network,
                         const bool *kept, const bool *sources);

supply_inward_t supply_inward(task_t *task, const supply_t *network);
void supply_inward_free(task_t *task, const supply_inward_t *inward);

/* Room for a list that can hold every vertex. */
static inline supply_list_t supply_list(task_t *task, const supply_t *network) {
  return (supply_list_t){TASK_ALLOC(task, network->vertices, int32_t), 0};
}

static inline void supply_append(supply_list_t *list, int32_t vertex) {
  list->vertices[list->count++] = vertex;
}

void supply_copy(supply_list_t *to, const supply_list_t *from);
void supply_list_sources(const supply_t *network, supply_list_t *sources);
double supply_cost(const supply_t *network, const supply_list_t *list);
double supply_value(const supply_t *network);

#endif
