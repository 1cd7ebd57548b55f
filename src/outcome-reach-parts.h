/* The ordered pairs (u, v) in which u reaches v: the distance outcome with
 * direction and no limit. It shares the searches of outcome-distance.h, and has
 * quicker kernels of its own, since it needs no shortest paths.
 *
 *   -parts   the strong components of what stands, and the arcs between them
 *   -count   the sum for one set of removed items
 *   -damage  the fall in the sum for every single item
 *   -curve   the sum after each step of an attack
 *   -return  the order in which a search puts items back
 *   -sketch  the chances with which a sample draws its sources
 *
 * Most directed networks are a bow tie around one large strong component. The
 * damage and the curve take a pivot in it. Each node that reaches the pivot
 * reaches all that the pivot does, so those pairs are counted by a product, and
 * only the others need a search from each source. Any pivot gives the same
 * result; a good one gives it sooner. */
#ifndef EPRANK_OUTCOME_REACH_PARTS_H
#define EPRANK_OUTCOME_REACH_PARTS_H

#include "core-strong.h"
#include "outcome-distance.h"

typedef struct {
  const distances_t *problem;
  bool *gone; /* by item */
  strong_t strong;
  /* The condensation: the components that each has an arc to, once each. */
  int32_t *offsets;
  int32_t *heads;
  int32_t *last_tail; /* scratch, by component */
  int64_t work;
} reach_parts_t;

reach_parts_t reach_parts_new(const distances_t *problem);
void reach_parts_free(const reach_parts_t *parts);

/* Finds the components, where an item stands if until[item] > now. */
void reach_parts_find(reach_parts_t *parts, const int32_t *until, int32_t now);

/* Fills the condensation of the components that were last found. */
void reach_parts_condense(reach_parts_t *parts);

static inline int32_t part_size(const reach_parts_t *parts, int32_t part) {
  return parts->strong.starts[part + 1] - parts->strong.starts[part];
}

/* The size of the largest component, or 0 if no node stands. */
int32_t reach_parts_largest(const reach_parts_t *parts);

/* The node of a largest component that has the highest product of arcs in and
 * out, or -1 if no node stands. */
int32_t reach_parts_pivot(reach_parts_t *parts);

/* How many blocks to split the sources into. A pivot leaves most sources little
 * to do, so there are fewer than for distances. */
int32_t reach_blocks(int32_t sources);

#endif
