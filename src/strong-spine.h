/* An estimate of an order's area that can be kept up to date.
 *
 * The spine is the items that are in the giant (strong-giant.h) when their slot
 * comes. Each adds its cost times the giant that it leaves, which is exact. The
 * other items fall away in side components, each of which is yet to be broken
 * up. For that, each of its n items adds its cost times the component's value
 * times n to a power, which is fitted to the area of the whole. */
#ifndef EPRANK_STRONG_SPINE_H
#define EPRANK_STRONG_SPINE_H

#include "strong-area.h"
#include "strong-giant.h"

/* What a node adds while it is not on the spine. */
typedef struct {
  double area;
  bool cyclic; /* whether its side component has other nodes */
} spine_side_t;

typedef struct {
  giant_t giant;
  double least; /* no component counts for less */
  double power;
  double padding; /* added to the giant, so that it is never below `least` */
  int32_t *items; /* the spine, as of the last spine_collect() */
  int32_t count;
  int32_t *occupant; /* by slot: its node, or -1 */
  double *leaving;   /* Fenwick tree by slot, latest first: value that leaves */
  double *spending;  /* Fenwick tree by slot: the cost of the spine */
  spine_side_t *side;

  /* The side components that a move has changed, as a graph of their own. */
  int32_t *region;
  int32_t region_count;
  int32_t *local; /* by node: its place in the region from 1, or 0 */
  int32_t *offsets;
  int32_t *heads;
  spine_side_t *new_side;
  strong_t pieces;
} strong_spine_t;

/* The spine of a settled order of a strongly connected problem. `flat` is that
 * problem on nodes. */
strong_spine_t spine_new(const strong_problem_t *problem,
                         const strong_problem_t *flat,
                         const strong_order_t *order, double least);
void spine_free(const strong_spine_t *spine);

/* Gives `items` evenly spaced slots. It must come before any move. */
void spine_spread(strong_spine_t *spine, int32_t spacing);
void spine_collect(strong_spine_t *spine);

/* The value of the giant after a slot, as it was before the present move. */
double spine_giant(const strong_spine_t *spine, int32_t slot);

/* A move is one or more of these, each to an empty slot or to `never`. */
void spine_place(strong_spine_t *spine, int32_t node, int32_t slot);

/* Keeps the move if it adds at most `slack` to the area, and else undoes it. */
void spine_decide(strong_spine_t *spine, double slack);

#endif
