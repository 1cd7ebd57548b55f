#ifndef EPRANK_EP_RANK_H
#define EPRANK_EP_RANK_H

#include "core-scenario.h"
#include "core-tally.h"

typedef struct {
  uint64_t seed;
  int32_t first; /* the number of the first realization, from 0 */
  int32_t count;
  int32_t candidates;
  scenario_t scenario; /* its shielded items are active from the start */
} ep_settings;

/* Adds realizations first .. first + count - 1 to the tally. Shielded items
 * take the first steps and are not tallied. */
void ep_run(task_t *task, const graph_t *graph, const ep_settings *settings,
            const tally_t *tally);

#endif
