/* The chances with which a sampled curve draws the sources of a directed
 * network.
 *
 * An ordered pair is seen only from its first node, so a sample must not miss
 * the few nodes that start most pairs. A third of the chance goes by the value
 * of the pairs that a node starts, a third by that of its arcs' pairs, which
 * matter most where distance counts, and a third by its own value (a defensive
 * mixture; Hesterberg 1995). The first is estimated for all nodes at once, from
 * the least of the random ranks that each reaches (Cohen 1997). */
#ifndef EPRANK_OUTCOME_REACH_SKETCH_H
#define EPRANK_OUTCOME_REACH_SKETCH_H

#include "outcome-distance-attack.h"

/* By node, after `first` steps. It is above 0 for each that starts a pair of
 * some value. */
double *source_chances(const timed_attack_t *attack, int32_t first);

#endif
