/* A curve from a matrix of distances in links, one byte each.
 *
 * The items return in reverse order. A path through the new item can shorten
 * only pairs of nodes that it brings nearer to one of its ends or neighbours,
 * so only their rows are relaxed, 64 columns at a time. Nodes are numbered so
 * that every cluster that ever forms is a run of columns. The time is at worst
 * O(steps x N^2 / 64) plus the distances that change. */
#ifndef EPRANK_OUTCOME_DISTANCE_MATRIX_H
#define EPRANK_OUTCOME_DISTANCE_MATRIX_H

#include "outcome-distance-attack.h"

/* Sets gains[step] to what the sums gain when the item of step + 1 returns, and
 * gains[steps] to the sums after the attack. Adds to `work`. Returns false if
 * the matrix does not serve: with lengths or direction, on a large network, or
 * once a distance does not fit in a byte. */
bool matrix_gains(const timed_attack_t *attack, pair_sums_t *gains,
                  double *work);

#endif
