/* The outbreaks of one sample, and the cases that each item would prevent.
 *
 * From a known start, an item prevents the cases of its subtree in the
 * dominator tree (Xie, Zhang, Wang, Lin and Zhang 2023). Where any node of a
 * cluster may be the start, one depth-first search finds the cut nodes and
 * bridges (Hopcroft and Tarjan 1973), and the pieces that each would leave. */
#ifndef EPRANK_OUTCOME_OUTBREAK_TRACE_H
#define EPRANK_OUTCOME_OUTBREAK_TRACE_H

#include "core-dominators.h"
#include "outcome-outbreak.h"

/* One outbreak, or all those that start in one cluster. An item that is not
 * listed prevents nothing. A link may be listed twice, and the two add up. */
typedef struct {
  double cases;
  int32_t count;
  int32_t *items;
  double *prevented;
} traced_t;

typedef void (*traced_fn)(void *data, const traced_t *traced);

typedef struct cluster_visit cluster_visit;
typedef struct cluster_step cluster_step;

/* The room that one thread needs. */
typedef struct {
  const outbreak_t *model;
  const bool *gone; /* by item */
  traced_fn note;   /* is told of each outbreak */
  void *note_data;
  int64_t work; /* so far, in steps of about a nanosecond */

  traced_t traced;
  int32_t *number; /* by node: its place among those visited, from 1 */
  int32_t visited;
  cluster_visit *visits;
  cluster_step *stack;
  int32_t *nodes;   /* by vertex of an outbreak's own graph */
  int32_t *offsets; /* that graph's rows */
  int32_t *heads;
  double *value;
  dominators_t tree;
  int32_t *upstream;
  bool *is_upstream;
} tracer_t;

/* Check task_stopped() before using it. */
tracer_t *tracer_new(const outbreak_t *model, const bool *gone, traced_fn note);

/* Traces every outbreak of a sample. */
void trace_all(tracer_t *tracer, const outbreak_sample_t *sample);

/* Traces those that would differ if one item went, or came back. They are the
 * same starts either way. It is not for OUTBREAK_SOURCES. */
void trace_around(tracer_t *tracer, const outbreak_sample_t *sample,
                  int32_t item);

#endif
