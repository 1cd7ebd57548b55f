/* Strongly connected components, by Tarjan's (1972) depth-first search without
 * recursion, in O(N + M). */
#ifndef EPRANK_CORE_STRONG_H
#define EPRANK_CORE_STRONG_H

#include "core-graph.h"

#define STRONG_GONE (-1)

/* A node on the search's path. */
typedef struct {
  int32_t node;
  int32_t arc; /* the next to follow */
  int32_t low; /* the earliest open node that its subtree reaches */
} strong_step_t;

/* Components count from 0, and every arc between two of them leads to the lower
 * number. The nodes of component c are members[starts[c] .. starts[c + 1] - 1].
 */
typedef struct {
  int32_t count;
  int32_t *component; /* by node; STRONG_GONE for one that is gone */
  int32_t *members;
  int32_t *starts;
  strong_step_t *path; /* scratch */
} strong_t;

/* Room for any graph with at most this many nodes. */
strong_t strong_new(task_t *task, int32_t nodes);
void strong_free(task_t *task, const strong_t *strong);

/* Finds the components and returns their count. The rows of `out` hold the
 * heads of each node's arcs, in any order, and may hold repeats and loops.
 * `node_gone` is by node and `arc_gone` by place in `out->neighbors`; either
 * may be NULL. */
int32_t strong_components(strong_t *strong, const graph_t *out,
                          const bool *node_gone, const bool *arc_gone);

#endif
