/* The nodes upstream and downstream of a pivot, and the damage to the pairs
 * that run from the ones to the others. See outcome-reach-damage.h. */
#ifndef EPRANK_OUTCOME_REACH_BOWTIE_H
#define EPRANK_OUTCOME_REACH_BOWTIE_H

#include "outcome-reach-count.h"
#include "outcome-reach-tree.h"

#define NO_PIVOT (-1)

typedef struct {
  const distances_t *problem;
  const bool *node_present; /* NULL if all are */
  const bool *arc_present;
  bool *present;         /* by item: one of those two */
  bool *aside;           /* by node: whether it stands and is not downstream */
  int32_t pivot;         /* or NO_PIVOT, and then the trees mean nothing */
  cut_tree_t upstream;   /* against the arcs */
  cut_tree_t downstream; /* along them */
  reach_counter_t counter;
} bow_tie_t;

/* There is a pivot if one is `wanted`, and would save work. */
bow_tie_t bow_tie_new(const distances_t *problem, const int32_t *standing,
                      bool wanted);
void bow_tie_free(const bow_tie_t *tie);

static inline double bow_tie_work(const bow_tie_t *tie) {
  return (double)(tie->upstream.work + tie->downstream.work +
                  tie->counter.parts.work);
}

/* Sets each item's damage to the pairs of other nodes whose way through the
 * pivot it closes. A node that is paired with itself counts too, as it does
 * among the pairs that have another way. The pivot's own damage is complete. */
void bow_tie_closed(bow_tie_t *tie, const int32_t *standing, double *damage);

/* The pairs through the pivot that start or end at a node. */
double bow_tie_own_pairs(const bow_tie_t *tie, int32_t node);

#endif
