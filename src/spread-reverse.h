/* Reverse-reachable sets (Borgs, Brautbar, Chayes and Lucier 2014). Such a set
 * holds the nodes from which one sample of the arcs leads to a given root. Some
 * seeds reach the root just if one of them is in its set, so their mean reach
 * is N times the share of all sets that they meet.
 *
 * Where outbreaks are large, a set can hold much of the network and still tells
 * of one root only. So sets play Russian roulette: each time that the work on
 * one has doubled, it is given up with a chance of one half, and otherwise
 * counts double. That leaves every mean as it was, and a set takes O(log M)
 * steps on average. */
#ifndef EPRANK_SPREAD_REVERSE_H
#define EPRANK_SPREAD_REVERSE_H

#include "core-digraph.h"
#include "core-random.h"

/* The sets of one sample, which share a random stream. */
#define REVERSE_SETS 256

/* The arcs into a node are cut into runs. Within a run, one random number and a
 * bisection find the next arc that is open. */
typedef struct {
  double closed; /* the chance that its run is closed up to and including it */
  int32_t tail;
  int32_t run_end;
} reverse_arc_t;

typedef struct {
  int32_t nodes;
  const int32_t *offsets; /* by head: where its part of `arcs` begins */
  reverse_arc_t *arcs;
  int32_t stride;    /* from one root to the next; any N in a row are all N */
  int64_t safe_work; /* the steps before the first round of roulette */
  uint64_t seed;
} reverse_model_t;

/* `probability` holds one number if `alike`, else one for each arc. */
reverse_model_t reverse_model_new(task_t *task, const digraph_t *graph,
                                  const double *probability, bool alike,
                                  uint64_t seed);

/* One thread's place among the sets, and the last that it drew. */
typedef struct {
  int32_t *members;
  int32_t size;
  int32_t weight; /* 0 if it was given up */
  int64_t work;   /* its root and the open arcs that were followed */
  bool *inside;
  int32_t root; /* of the next set */
  random_t random;
} reverse_set_t;

reverse_set_t reverse_set_new(task_t *task, const reverse_model_t *model);
void reverse_set_free(task_t *task, const reverse_set_t *set);

/* Goes to the start of a sample, which depends on the model's seed and the
 * number alone. */
void reverse_begin(const reverse_model_t *model, int64_t number,
                   reverse_set_t *set);

/* Draws the sample's next set. */
void reverse_draw(const reverse_model_t *model, reverse_set_t *set);

/* Roulette adds noise, so this puts it off for as long as that makes the first
 * few samples little dearer. Returns the mean work of a sample. */
double reverse_calibrate(task_t *task, reverse_model_t *model, int32_t samples);

#endif
