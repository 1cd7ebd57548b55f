#include "outcome-distance-near.h"

change_finder_t finder_new(const distances_t *problem) {
  int32_t *either = all_standing(problem);
  return (change_finder_t){walker_new(reverse_of(problem), either), either};
}

void finder_free(const change_finder_t *finder) {
  walker_free(&finder->walker);
  task_free(finder->walker.problem->task, finder->either);
}

/* It walks from the changes, against the arcs. */
item_list_t sources_near_changes(change_finder_t *finder, const int32_t *before,
                                 const int32_t *after) {
  walker_t *walker = &finder->walker;
  const distances_t *problem = walker->problem;
  for (int32_t item = 0; item < problem->scenario->items; item++) {
    finder->either[item] = before[item] | after[item];
    if (before[item] == after[item]) {
      continue;
    }
    if (problem->scenario->links) {
      const double length = amount_of(problem->link_length, item);
      walker_offer(walker, problem->ends[item].from, length);
      if (!problem->directed) {
        walker_offer(walker, problem->ends[item].to, length);
      }
    } else {
      walker_offer(walker, item, 0);
    }
  }
  const item_list_t near = {walker->settled, walker_spread(walker)};
  walker_clear(walker, near.count);
  walker->work += problem->scenario->items;
  return near;
}
