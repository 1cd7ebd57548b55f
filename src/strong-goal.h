/* What the search for a set is after, and the best that it has found. */
#ifndef EPRANK_STRONG_GOAL_H
#define EPRANK_STRONG_GOAL_H

#include "strong-problem.h"

/* A set may cost at most `budget` and leave at most `limit`. One of the two is
 * infinite, and that amount is what the search lowers. */
typedef struct {
  double budget;
  double limit;
} strong_goal_t;

typedef struct {
  int32_t *items;
  int32_t count;
  double cost; /* infinite until a set has met the goal */
  double left;
} strong_set_t;

strong_set_t strong_set_new(const strong_problem_t *problem);

/* The value of the most valuable component that some items leave. */
double strong_set_left(const strong_problem_t *problem, const int32_t *items,
                       int32_t count);

/* Replaces the best set if another meets the goal and is no worse. Returns
 * whether that one is better. */
bool strong_set_keep(strong_goal_t goal, const strong_set_t *other,
                     strong_set_t *best);

/* The same for some items, which it measures. */
bool strong_set_offer(const strong_problem_t *problem, strong_goal_t goal,
                      int32_t *items, int32_t count, strong_set_t *best);

#endif
