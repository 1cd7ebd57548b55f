#ifndef EPRANK_STRONG_SET_H
#define EPRANK_STRONG_SET_H

#include "strong-goal.h"
#include "strong-order.h"

/* A set that meets the goal at least as well as the top of any of the starts.
 * If no set meets it, the cost is infinite. */
strong_set_t strong_set(const strong_problem_t *problem,
                        const strong_search_t *search, strong_starts_t starts,
                        strong_goal_t goal);

#endif
