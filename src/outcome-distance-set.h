/* The set within a budget that leaves the least of a distance outcome.
 *
 * The starts are the greedy sets by damage and by load, and the top of each
 * given order. Each of several runs anneals one of them, with two kinds of
 * move: swaps that one count judges, and ruin and recreate, where a pass of
 * damage judges every item at once. The best set then descends until no member
 * has a better replacement.
 *
 * For the ordered pairs that any path joins, further starts and a third kind of
 * move overshoot the budget, and put back what matters least.
 */
#ifndef EPRANK_OUTCOME_DISTANCE_SET_H
#define EPRANK_OUTCOME_DISTANCE_SET_H

#include "outcome-distance-greedy.h"

/* Writes the members, and returns their number. */
int32_t distance_set(const distance_search_t *search, double budget,
                     int32_t *members);

#endif
