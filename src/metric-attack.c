/* The largest cluster under attack, found by adding the nodes back in reverse
 * order (Newman and Ziff, 2000): one pass, O(N + M alpha(N)). */
#include "metric-attack.h"

#include "core-sets.h"

void attack_curve(task_t *task, const graph_t *graph, const int32_t *order,
                  int32_t steps, const bool *shielded, int32_t *largest) {
  int32_t *sets = TASK_ALLOC(task, graph->nodes, int32_t);
  bool *removed = TASK_ALLOC(task, graph->nodes, bool);
  if (task_stopped(task)) {
    return;
  }
  sets_clear(sets, graph->nodes);
  for (int32_t step = 0; step < steps; step++) {
    removed[order[step]] = !shielded[order[step]];
  }
  int32_t record = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    const int32_t size = removed[node] ? 0 : sets_activate(sets, graph, node);
    record = size > record ? size : record;
    if ((node & 0xffff) == 0xffff && !task_tick(task, 0)) {
      return;
    }
  }
  largest[steps] = record;
  for (int32_t step = steps - 1; step >= 0; step--) {
    const int32_t node = order[step];
    const int32_t size = removed[node] ? sets_activate(sets, graph, node) : 0;
    record = size > record ? size : record;
    largest[step] = record;
    if ((step & 0xffff) == 0xffff && !task_tick(task, 0)) {
      return;
    }
  }
  task_free(task, removed);
  task_free(task, sets);
}
