/* What is left under attack, found by adding the items back in reverse order
 * (Newman and Ziff, 2000): one pass, O(N + M alpha(N)). */
#include "metric-attack.h"

#include "core-clusters.h"

void attack_curve(task_t *task, const graph_t *graph,
                  const scenario_t *scenario, const int32_t *order,
                  int32_t steps, double *largest, double *pairs) {
  const link_t *links = scenario->links ? graph_links(task, graph) : NULL;
  clusters_t clusters = clusters_new(task, graph, scenario->value, links);
  bool *removed = TASK_ALLOC(task, scenario->items, bool);
  if (task_stopped(task)) {
    return;
  }
  clusters_clear(&clusters);
  for (int32_t step = 0; step < steps; step++) {
    removed[order[step]] = !scenario->shielded[order[step]];
  }
  for (int32_t item = 0; item < scenario->items; item++) {
    if (!removed[item]) {
      clusters_add(&clusters, item);
    }
    if ((item & 0xffff) == 0xffff && !task_tick(task, 0)) {
      return;
    }
  }
  for (int32_t step = steps; step >= 0; step--) {
    if (step < steps && removed[order[step]]) {
      clusters_add(&clusters, order[step]);
    }
    largest[step] = clusters.largest;
    pairs[step] = clusters.pairs;
    if ((step & 0xffff) == 0xffff && !task_tick(task, 0)) {
      return;
    }
  }
}
