/* The sums over the pairs after each step of an attack.
 *
 * Where the matrix does not serve, each source keeps its own distances while
 * the items return in reverse order, and walks on from each item that shortens
 * one (incremental shortest paths). That takes memory for one source on each
 * thread, and as much time as a few walks from each source. Where any path
 * will do, a source does less: see outcome-reach-curve.h. */
#ifndef EPRANK_OUTCOME_DISTANCE_CURVE_H
#define EPRANK_OUTCOME_DISTANCE_CURVE_H

#include "outcome-distance-attack.h"

/* Fills `until`, by item, for an order. Protected items stay. */
void time_attack(const scenario_t *scenario, const int32_t *order,
                 int32_t steps, int32_t *until);

/* Fills sums[first .. steps] exactly, and returns the work. */
double distance_curve(const timed_attack_t *attack, int32_t first,
                      pair_sums_t *sums);

/* Estimates sums[first .. steps] from SOURCE_BLOCKS blocks of `per_block`
 * sources, drawn with replacement in proportion to the value of their connected
 * pairs after `first` steps, or with direction as in outcome-reach-sketch.h.
 * It returns an estimate of the work of the exact sums. `error` is the standard
 * error of the worth, from the spread of the blocks. `pairs` estimates the
 * connected pairs from the same sources, so that the errors of a mean distance
 * mostly cancel. */
typedef struct {
  pair_sums_t *sums;
  double *pairs;
  double *error;
} sampled_curve_t;

double sample_curve(const timed_attack_t *attack, int32_t first,
                    int32_t per_block, uint64_t seed,
                    const sampled_curve_t *curve);

#endif
