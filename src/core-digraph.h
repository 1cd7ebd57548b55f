/* A simple directed graph, as two compressed adjacencies. */
#ifndef EPRANK_CORE_DIGRAPH_H
#define EPRANK_CORE_DIGRAPH_H

#include "core-graph.h"

/* The rows of `out` hold the heads of each node's arcs, and those of `in` the
 * tails. Rows ascend. An arc's number is its place in `out.neighbors`.
 *
 * A two-way graph is a digraph whose `out` and `in` are the same graph, so one
 * kernel can serve both. Its links are numbered as in graph_links(). */
typedef struct {
  graph_t out;
  graph_t in;
  bool directed;
  const int32_t *in_arc; /* the number of each arc of `in`; NULL if two-way */
} digraph_t;

static inline digraph_t digraph_two_way(const graph_t *graph) {
  return (digraph_t){*graph, *graph, false, NULL};
}

/* The arcs, or the links of a two-way graph. */
static inline int32_t digraph_links(const digraph_t *graph) {
  const int32_t entries = graph->out.offsets[graph->out.nodes];
  return graph->directed ? entries : entries / 2;
}

/* Whether some rows ascend and hold no loop. `entries` is the length of
 * `neighbors`. */
bool digraph_is_valid(const graph_t *out, int64_t entries);

/* The values that digraph_from_rows() needs to store the arcs that come in. */
static inline size_t digraph_room(const graph_t *out) {
  return (size_t)out->nodes + 1 + 2 * (size_t)out->offsets[out->nodes];
}

/* The digraph with these rows of heads, in O(N + M). */
digraph_t digraph_from_rows(const graph_t *out, int32_t *room);

#endif
