/* The sources that a change of the removed items can matter to: those that have
 * a changed item within reach. With a short limit they are few, and only they
 * are walked again. */
#ifndef EPRANK_OUTCOME_DISTANCE_NEAR_H
#define EPRANK_OUTCOME_DISTANCE_NEAR_H

#include "outcome-distance-walk.h"

typedef struct {
  walker_t walker;
  int32_t *either; /* by item: whether it stands before or after */
} change_finder_t;

change_finder_t finder_new(const distances_t *problem);
void finder_free(const change_finder_t *finder);

/* `before` and `after` say which items stand. The list lasts until the next
 * call. */
item_list_t sources_near_changes(change_finder_t *finder, const int32_t *before,
                                 const int32_t *after);

#endif
