/* The damage or load of every item, kept up to date while a search removes
 * items and puts them back. Where few sources are near a change, their old part
 * is taken off and their new part added. That leaves rounding errors, so a
 * survey only guides choices, and no result is read from it.
 *
 * Where any path will do, most sources are near any change. The damage is then
 * found afresh, and the load from a sample of the sources. */
#ifndef EPRANK_OUTCOME_DISTANCE_SURVEY_H
#define EPRANK_OUTCOME_DISTANCE_SURVEY_H

#include "core-random.h"
#include "outcome-distance-near.h"

typedef struct {
  const distances_t *problem;
  bool load;
  bool parallel;
  bool begun;
  change_finder_t finder;
  int32_t *surveyed; /* by item: whether it stood at the last update */
  double *damage;
  double *part;
  double load_work; /* of a load from all sources, as the last sample found */
  random_t random;
} damage_survey_t;

damage_survey_t survey_new(const distances_t *problem, bool load,
                           bool parallel);
void survey_free(const damage_survey_t *survey);

/* Returns the work. */
double survey_update(damage_survey_t *survey, const int32_t *standing);

#endif
