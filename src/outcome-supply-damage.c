/* A vertex cuts off its subtree in the dominator tree from the sources. */
#include "outcome-supply-damage.h"

#include "core-dominators.h"

void supply_damage(task_t *task, const supply_t *network, const bool *present,
                   double *damage) {
  const int32_t vertices = network->vertices;
  dominators_t tree =
      dominators_new(task, vertices, network->offsets[vertices]);
  supply_list_t sources = supply_list(task, network);
  if (task_stopped(task)) {
    return;
  }
  supply_list_sources(network, &sources);
  const flow_graph_t graph = {
      .rows = {vertices, network->offsets, network->heads},
      .sources = sources.vertices,
      .source_count = sources.count,
      .node_present = present};
  dominators_find(&tree, &graph);
  for (int32_t vertex = 0; vertex < vertices; vertex++) {
    damage[vertex] = 0;
  }
  dominators_sum(&tree, network->value, damage);
  dominators_free(&tree);
  task_free(task, sources.vertices);
}
