/* How the strongly connected components merge as an attack is undone.
 *
 * Time runs backwards. At time 0 the whole order has been removed, and at each
 * later time one item is born, the last to be removed first. The components
 * then only merge. Knowing every birth in advance, divide and conquer over time
 * finds all the merges in O(M log N) time and O(N + M) memory (Tarjan 1983, "An
 * improved algorithm for hierarchical clustering using strong components").
 *
 * They are kept as a union-find forest without path compression, in which each
 * edge has its time. So it can still tell when any two nodes were joined. */
#ifndef EPRANK_STRONG_FOREST_H
#define EPRANK_STRONG_FOREST_H

#include "strong-problem.h"

#define FOREST_NEVER INT32_MAX

typedef struct {
  int32_t parent; /* or at a root, minus its number of nodes */
  int32_t label;  /* scratch */
} forest_node_t;

typedef struct {
  int32_t tail;
  int32_t head;
  int32_t birth;
} forest_arc_t;

typedef struct {
  const strong_problem_t *problem;
  int32_t *birth; /* by item */
  forest_node_t *node;
  int32_t *joined; /* by node: when it got its parent, or FOREST_NEVER */
  double *value;   /* by root */
  double *made;    /* by time: the most valuable component that arose then */
  double work;     /* the steps taken so far */

  int64_t pending;
  int32_t *children; /* in the order in which they were joined */
  int32_t joins;
  forest_arc_t *arcs;
  int32_t *offsets;
  int32_t *heads;
  int32_t *labelled;
  strong_t pieces;
} forest_t;

forest_t forest_new(const strong_problem_t *problem);
void forest_free(const forest_t *forest);

/* Undoes the steps of an order, which may be partial, and may hold protected
 * items. */
void forest_grow(forest_t *forest, const int32_t *order, int32_t steps);

/* The same, and sets largest[k], for k from 0 to `steps`, to the value of
 * the most valuable component after k steps. */
void forest_curve(forest_t *forest, const int32_t *order, int32_t steps,
                  double *largest);

/* After forest_grow() of a whole order: for each step, the value of the
 * component that its item lies in just before it is removed. That is 0 for an
 * arc that lies on no cycle. It spoils `value`. */
void forest_sizes(forest_t *forest, const int32_t *order, double *sizes);

/* The root of a node's tree at a time. Trees are joined by size, so a last root
 * is a node that stays in large components for long. */
static inline int32_t forest_root(const forest_t *forest, int32_t node,
                                  int32_t time) {
  while (forest->joined[node] <= time) {
    node = forest->node[node].parent;
  }
  return node;
}

#endif
