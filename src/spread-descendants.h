/* How many nodes each node reaches along the arcs of one sample.
 *
 * The nodes of a strong component reach the same nodes, so the work is done on
 * the acyclic graph of the components. Each is searched from in turn. What the
 * largest one reaches is counted once, and the searches from those that lead to
 * it leave that part out (Ohsaka, Akiba, Yoshida and Kawarabayashi 2014). That
 * is about linear where large outbreaks pass through one giant component.
 *
 * On a deep acyclic network it is quadratic, so the searches have a budget. The
 * components that are left get an unbiased estimate, in linear time: every node
 * draws a random rank, and the lowest few ranks that a component reaches tell
 * how many nodes they are the lowest of (Cohen 1997). */
#ifndef EPRANK_SPREAD_DESCENDANTS_H
#define EPRANK_SPREAD_DESCENDANTS_H

#include "core-random.h"
#include "core-strong.h"

typedef struct {
  strong_t strong;
  int32_t *reached; /* by component: the nodes, its own included */
  int32_t counted;  /* the components before this one have exact counts */
  int32_t *offsets; /* the graph of the components */
  int32_t *heads;
  int32_t *marks;
  int32_t *queue;
  uint8_t *sides;    /* whether each leads to the largest, or is led to */
  int32_t *sketches; /* NULL until an estimate is needed */
  int32_t nodes;
} descendants_t;

/* Room for any graph of these nodes and at most so many arcs. */
descendants_t descendants_new(task_t *task, int32_t nodes, int32_t arcs);

/* Counts exactly, for about `budget` steps. Returns whether that was enough. */
bool descendants_count(task_t *task, descendants_t *found, const graph_t *out,
                       int64_t budget);

/* Estimates what the last count did not get to. */
void descendants_estimate(task_t *task, descendants_t *found, random_t *random);

#endif
