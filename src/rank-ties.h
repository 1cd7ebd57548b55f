#ifndef EPRANK_RANK_TIES_H
#define EPRANK_RANK_TIES_H

#include <stdint.h>

/* `order` is a stable sort of the nodes by descending score. Puts each run of
 * equal scores into vertex order. */
void settle_ties(const double *score, int32_t *order, int32_t count);

#endif
