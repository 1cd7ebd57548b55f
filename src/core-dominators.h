/* Dominator trees. Node u dominates node v if every path from the sources to v
 * passes through u. So removing u cuts off exactly its subtree. */
#ifndef EPRANK_CORE_DOMINATORS_H
#define EPRANK_CORE_DOMINATORS_H

#include "core-graph.h"

/* The graph to search, and where to start. Only the arcs that leave each node
 * are needed. Rows may be in any order, and may hold loops and repeats.
 *
 * To follow a digraph_t backwards, give its `in` as `rows` and its `in_arc` as
 * `arc_number`. */
typedef struct {
  graph_t rows;
  const int32_t *sources; /* may repeat; absent ones are passed over */
  int32_t source_count;
  const bool *node_present;  /* by node; NULL if all are */
  const bool *arc_present;   /* by an arc's number; NULL if all are */
  const int32_t *arc_number; /* by place in the rows; NULL if it is the place */
} flow_graph_t;

/* The immediate dominator of a node that no other node dominates, as of every
 * source, and of a node that the sources do not reach. */
enum { DOMINATOR_NONE = -1, DOMINATOR_UNREACHED = -2 };

typedef struct dominator_visit dominator_visit;
typedef struct dominator_arc dominator_arc;

/* The last tree that was found, and the room in which to find the next. */
typedef struct {
  int32_t reached;    /* the number of nodes that the sources reach */
  int32_t *order;     /* those nodes, each one after its dominators */
  int32_t *dominator; /* by node: the immediate one, or one of the two marks */

  task_t *task;
  int64_t pending;
  int32_t *number;
  int32_t *scratch;
  dominator_visit *visits;
  dominator_arc *arcs;
} dominators_t;

/* Room for any graph of up to this many nodes and entries in its rows. Each
 * thread needs its own. Check task_stopped() before using it. */
dominators_t dominators_new(task_t *task, int32_t nodes, int32_t arcs);
void dominators_free(const dominators_t *tree);

/* Finds the tree, in O(M log N) time for the N nodes that are reached and their
 * M arcs, however large the rest of the graph is. It allocates nothing. If the
 * task stops, the tree is empty. */
void dominators_find(dominators_t *tree, const flow_graph_t *graph);

/* Sets `total`, for each node that is reached, to the value of its subtree, its
 * own included. Other entries are left alone. A NULL `value` counts nodes. */
void dominators_sum(const dominators_t *tree, const double *value,
                    double *total);

#endif
