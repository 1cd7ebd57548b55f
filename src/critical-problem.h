/* The critical node problem, on the target of a plan: which nodes to remove. */
#ifndef EPRANK_CRITICAL_PROBLEM_H
#define EPRANK_CRITICAL_PROBLEM_H

#include "core-graph.h"

#include <math.h>

/* Results that agree to this share are equal. */
#define TIE_SHARE 1e-13

typedef enum { GOAL_PAIRS, GOAL_LARGEST, GOAL_COST } goal_t;

typedef struct {
  graph_t graph;
  int32_t anchors;    /* the first nodes, which cannot be removed */
  const double *mass; /* by node */
  const double *cost;
  goal_t goal;
  double limit; /* on the largest cluster for GOAL_COST, and else on the cost */
} problem_t;

/* What a set costs and leaves. Pairs within an anchor are left out. */
typedef struct {
  double cost;
  double pairs;
  double largest;
} outcome_t;

/* What is to be lowered; infinite for a set that breaks the limit. */
static inline double outcome_score(const problem_t *problem,
                                   outcome_t outcome) {
  if (problem->goal == GOAL_COST) {
    return outcome.largest <= problem->limit ? outcome.cost : INFINITY;
  }
  return outcome.cost > problem->limit ? INFINITY
         : problem->goal == GOAL_PAIRS ? outcome.pairs
                                       : outcome.largest;
}

static inline bool is_below(double one, double two) {
  return one < two * (1 - TIE_SHARE);
}

/* Of two sets that score alike, the cheaper is the better. */
static inline bool outcome_beats(const problem_t *problem, outcome_t one,
                                 outcome_t two) {
  const double first = outcome_score(problem, one);
  const double second = outcome_score(problem, two);
  return is_below(first, second) ||
         (isfinite(first) && !is_below(second, first) &&
          is_below(one.cost, two.cost));
}

/* Worse than any set. */
static inline outcome_t outcome_none(void) {
  return (outcome_t){INFINITY, INFINITY, INFINITY};
}

/* The work of visiting every node and link once. */
static inline int64_t problem_pass(const problem_t *problem) {
  return 3 * (int64_t)problem->graph.nodes +
         problem->graph.offsets[problem->graph.nodes];
}

#endif
