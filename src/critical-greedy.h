/* Greedy steps that remove nodes or put them back. Each needs groups that are
 * clusters, as after a survey. Putting back keeps them so; removing does not.
 */
#ifndef EPRANK_CRITICAL_GREEDY_H
#define EPRANK_CRITICAL_GREEDY_H

#include "critical-state.h"

/* Puts back those of some removed nodes that do no harm: they join no pair if
 * pairs are the goal, and else make no cluster grow past `widest`. */
void put_back_spare(state_t *state, const int32_t *nodes, int32_t count,
                    double widest);

/* Removes up to `most` of the nodes that gain most for their cost, within a
 * budget, if they gain at least a `share` of what the best does. It needs a
 * fresh survey. Returns whether it removed any. */
bool cut_best(state_t *state, double budget, double share, int32_t most);

/* What a node is worth once it is cut off. */
typedef enum { WORTH_GAIN, WORTH_MASS, WORTH_EVEN } worth_t;

/* Cuts off single nodes by removing their neighbours, within a budget and while
 * that gains. Those worth most for that cost go first. Returns whether it
 * removed any. */
bool cut_off_nodes(state_t *state, double budget, worth_t worth);

/* Brings any set within the problem's limit, spends what is left of a budget,
 * and puts back what is not needed. It begins and ends with a survey. */
effect_t settle(state_t *state);

#endif
