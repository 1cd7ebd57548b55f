/* What the removal of each node would cut off, for all nodes in one depth-first
 * search (Hopcroft and Tarjan 1973). */
#ifndef EPRANK_CRITICAL_SURVEY_H
#define EPRANK_CRITICAL_SURVEY_H

#include "critical-state.h"

/* Makes each cluster a group, fills in a visit for each node that is not
 * removed, and counts the effect afresh. */
effect_t survey(state_t *state);

/* Surveys only the cluster of a node, as group 0 and from place 0, and returns
 * its number of nodes. Every other group and visit is spoilt. */
int32_t survey_around(state_t *state, int32_t node);

/* The mass that the visit's cluster would keep, apart from its pieces. */
static inline double survey_rest(const state_t *state, const visit_t *visit,
                                 double whole) {
  return whole - state->problem.mass[visit->node] - visit->loose;
}

/* The energy that its removal saves, straight after the survey. */
static inline double survey_gain(const state_t *state, const visit_t *visit) {
  const double whole = state->groups[state->group[visit->node]].mass;
  return state_energy(state, whole) -
         state_energy(state, survey_rest(state, visit, whole)) - visit->energy -
         state_own(state, visit->node);
}

/* Removes the node at a place if that saves more energy than `least`, and gives
 * its pieces their own groups. Nodes may have been removed since the survey,
 * but none put back. */
bool survey_cut(state_t *state, int32_t place, double least);

#endif
