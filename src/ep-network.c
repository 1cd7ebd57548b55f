#include "ep-network.h"

ep_network ep_network_new(task_t *task, const graph_t *graph) {
  const int32_t nodes = graph->nodes;
  ep_network network = {.nodes = nodes, .widest = graph_max_degree(graph) + 4};
  uint32_t *first = TASK_ALLOC(task, nodes + 2, uint32_t);
  if (!first) {
    return network;
  }
  int64_t thin_rows = 0;
  for (int32_t node = 0; node < nodes; node++) {
    const uint32_t degree = (uint32_t)graph_degree(graph, node);
    first[node + 2] = first[node + 1] + (degree + 3) / 4 + (degree == 0);
    thin_rows += degree <= 4;
  }
  ep_quad *quads = TASK_ALLOC(task, first[nodes + 1], ep_quad);
  if (!quads) {
    return network;
  }
  for (int32_t node = 0; node < nodes; node++) {
    const int32_t *from = graph->neighbors + graph->offsets[node];
    ep_quad *row = quads + first[node + 1];
    const uint32_t degree = (uint32_t)graph_degree(graph, node);
    for (uint32_t at = 0; at < degree; at++) {
      row[at / 4].node[at % 4] = (uint32_t)from[at] + 1;
    }
  }
  network.thin = 4 * thin_rows >= 3 * (int64_t)nodes;
  network.first = first;
  network.quads = quads;
  return network;
}
