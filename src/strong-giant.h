/* The component of one root, as nodes are removed at times that keep changing.
 *
 * That component is called the giant. Each node has a slot: the time at which
 * it is removed, or `never`. The root reaches a node until the latest, over all
 * paths, of the earliest slot on the path. That is a widest path problem. A
 * tree of such paths is kept along the arcs and another against them, and a
 * change of slot repairs only what depends on it (Ramalingam and Reps 1996).
 * A node leaves the giant at the earlier of its two times.
 *
 * Slot 0 holds the nodes that are gone from the start. No two nodes may share
 * any other slot but `never`. */
#ifndef EPRANK_STRONG_GIANT_H
#define EPRANK_STRONG_GIANT_H

#include "core-heap.h"
#include "strong-run.h"

typedef struct {
  /* By tree: the time in the high half. The low half falls along a path of one
   * time, so that a parent's label is always above its child's. */
  int64_t label[2];
  int32_t parent[2];
  int32_t slot;
  bool changed;
} giant_node_t;

typedef struct {
  giant_node_t before;
  int32_t node;
} giant_change_t;

typedef struct {
  const strong_problem_t *problem; /* whose items are nodes */
  int32_t root;
  int32_t never;
  giant_node_t *node;
  giant_change_t *changes; /* since the last giant_keep() or giant_undo() */
  int32_t change_count;
  int32_t *orphans;
  heap_t heap;
  int64_t work;
} giant_t;

giant_t giant_new(const strong_problem_t *problem, int32_t root);
void giant_free(const giant_t *giant);

/* Starts afresh. Of some nodes, number k from 1 gets the slot k * spacing. */
void giant_load(giant_t *giant, const int32_t *nodes, int32_t count,
                int32_t spacing, int32_t never);

/* Gives a new slot to a node other than the root. */
void giant_move(giant_t *giant, int32_t node, int32_t slot);
void giant_keep(giant_t *giant);
void giant_undo(giant_t *giant);

static inline int32_t giant_time(int64_t label) {
  return (int32_t)(label / (INT64_C(1) << 32));
}

/* When a node leaves the giant. */
static inline int32_t giant_leaves(const giant_node_t *node) {
  return giant_time(node->label[0] < node->label[1] ? node->label[0]
                                                    : node->label[1]);
}

/* Whether a node is free, and still in the giant after a time. */
static inline bool giant_can_take(const giant_t *giant, int32_t node,
                                  int32_t time) {
  return !giant->problem->scenario.shielded[node] && node != giant->root &&
         giant_leaves(giant->node + node) > time;
}

/* One of the nearest such nodes above a node in one tree; or -1. */
int32_t giant_supporter(giant_t *giant, strong_run_t *run, int32_t node,
                        int32_t way, int32_t time);

/* Such a node, to stand in for one that has just been put back; or -1. */
int32_t giant_stand_in(giant_t *giant, strong_run_t *run, int32_t node,
                       int32_t time);

#endif
