/* Costs and values as the search counts them: whole numbers of at least 1, so
 * that its sums are exact and a subtree always outweighs those below it. */
#ifndef EPRANK_ATTACK_WEIGHTS_H
#define EPRANK_ATTACK_WEIGHTS_H

#include "core-task.h"

/* Returns `count` weights in proportion to the amounts, which are not all 0.
 * They add up to at most 2^29 + count. `unit` gets their sum, shared among
 * `typical` nodes. A large amount counts for at most `widest` times all smaller
 * ones together. */
int32_t *whole_weights(task_t *task, const double *amounts, int32_t count,
                       int32_t typical, double widest, int32_t *unit);

#endif
