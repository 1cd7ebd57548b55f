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
  bool links;      /* whether the other nodes stand for links between anchors */
  int32_t anchors; /* the first nodes, which cannot be removed */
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
} effect_t;

/* What is to be lowered; infinite for a set that breaks the limit. */
static inline double effect_score(const problem_t *problem, effect_t effect) {
  if (problem->goal == GOAL_COST) {
    return effect.largest <= problem->limit ? effect.cost : INFINITY;
  }
  return effect.cost > problem->limit  ? INFINITY
         : problem->goal == GOAL_PAIRS ? effect.pairs
                                       : effect.largest;
}

static inline bool is_below(double one, double two) {
  return one < two * (1 - TIE_SHARE);
}

/* Of two sets that score alike, the cheaper is the better. */
static inline bool effect_beats(const problem_t *problem, effect_t one,
                                effect_t two) {
  const double first = effect_score(problem, one);
  const double second = effect_score(problem, two);
  return is_below(first, second) ||
         (isfinite(first) && !is_below(second, first) &&
          is_below(one.cost, two.cost));
}

/* Worse than any set. */
static inline effect_t effect_none(void) {
  return (effect_t){INFINITY, INFINITY, INFINITY};
}

/* The work of visiting every node and link once. */
static inline int64_t problem_pass(const problem_t *problem) {
  return 3 * (int64_t)problem->graph.nodes +
         problem->graph.offsets[problem->graph.nodes];
}

#endif
