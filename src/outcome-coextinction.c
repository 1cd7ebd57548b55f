#include "outcome-coextinction.h"

static void feed_from_nodes(const graph_t *graph, const bool *primary,
                            const supply_t *network) {
  for (int32_t node = 0, arcs = 0; node < graph->nodes; node++) {
    network->source[node] = primary[node];
    for (int32_t at = graph->offsets[node];
         primary[node] && at < graph->offsets[node + 1]; at++) {
      if (!primary[graph->neighbors[at]]) {
        network->heads[arcs++] = graph->neighbors[at];
      }
    }
    network->offsets[node + 1] = arcs;
  }
}

static void feed_from_links(task_t *task, const graph_t *graph,
                            const bool *primary, const supply_t *network) {
  link_t *links = graph_links(task, graph);
  for (int32_t vertex = graph->nodes, arcs = 0;
       links && vertex < network->vertices; vertex++) {
    const link_t link = links[vertex - graph->nodes];
    network->source[vertex] = true;
    if (primary[link.from] != primary[link.to]) {
      network->heads[arcs++] = primary[link.from] ? link.to : link.from;
    }
    network->offsets[vertex + 1] = arcs;
  }
  task_free(task, links);
}

supply_t supply_from_partners(task_t *task, const graph_t *graph,
                              const scenario_t *scenario, const bool *primary) {
  supply_t network =
      supply_new(task, graph, scenario, graph->offsets[graph->nodes] / 2);
  network.two_layers = true;
  if (task_stopped(task)) {
    return network;
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (primary[node]) {
      network.value[node] = 0;
    } else {
      network.cost[node] = 0;
    }
  }
  if (scenario->links) {
    feed_from_links(task, graph, primary, &network);
  } else {
    feed_from_nodes(graph, primary, &network);
  }
  return network;
}
