/* A simple undirected graph in compressed adjacency form. */
#ifndef EPRANK_CORE_GRAPH_H
#define EPRANK_CORE_GRAPH_H

#include "core-task.h"

/* The neighbours of v are neighbors[offsets[v] .. offsets[v + 1] - 1]. Nodes
 * count from 0, and each link is stored at both ends. Rows that come from R
 * ascend, so no result depends on the order in which links were listed. */
typedef struct {
  int32_t nodes;
  const int32_t *offsets;
  const int32_t *neighbors;
} graph_t;

static inline int32_t graph_degree(const graph_t *graph, int32_t node) {
  return graph->offsets[node + 1] - graph->offsets[node];
}

int32_t graph_max_degree(const graph_t *graph);

typedef struct {
  int32_t from;
  int32_t to;
} link_t;

/* Each link once, lower end first, in the order of the rows. */
link_t *graph_links(task_t *task, const graph_t *graph);

/* Compresses links with 1-based ends, dropping loops and repeats. `offsets`
 * holds nodes + 1 values and `neighbors` 2 * links. Returns the loop count. */
int32_t graph_compress(task_t *task, int32_t nodes, int32_t links,
                       const int32_t *from, const int32_t *to, int32_t *offsets,
                       int32_t *neighbors);

/* The same for arcs, each of which is stored at its tail alone. */
int32_t graph_compress_arcs(task_t *task, int32_t nodes, int32_t arcs,
                            const int32_t *from, const int32_t *to,
                            int32_t *offsets, int32_t *heads);

/* Whether the arrays keep every promise above. `entries` is the length of
 * `neighbors`; `scratch` holds one value for each node. */
bool graph_is_valid(const graph_t *graph, int64_t entries, int32_t *scratch);

/* qsort() comparison of int32_t, ascending. */
int compare_int32(const void *left, const void *right);

/* Sorts keys, such as (priority << 32 | node), in ascending order. */
void sort_keys(uint64_t *keys, int32_t count);

/* GCC deletes a loop that only prefetches, unless it holds KEEP_LOOP(). */
#if defined(__GNUC__) || defined(__clang__)
#define PREFETCH(address) __builtin_prefetch(address)
#define KEEP_LOOP() __asm__ __volatile__("")
#else
#define PREFETCH(address) ((void)(address))
#define KEEP_LOOP() ((void)0)
#endif

/* For a pass that visits nodes[0 .. count - 1] and reads `values` at their
 * neighbours: fetches each link of that chain some steps before its turn. */
static inline void graph_fetch_ahead(const graph_t *graph, const int32_t *nodes,
                                     int32_t step, int32_t count,
                                     const int32_t *values) {
  if (graph->nodes < 100000 || step + 18 >= count) {
    return;
  }
  PREFETCH(graph->offsets + nodes[step + 18]);
  PREFETCH(graph->neighbors + graph->offsets[nodes[step + 12]]);
  const int32_t *row = graph->offsets + nodes[step + 5];
  for (int32_t at = row[0]; at < row[1]; at++) {
    PREFETCH(values + graph->neighbors[at]);
    KEEP_LOOP();
  }
}

#endif
