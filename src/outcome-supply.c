/* Making supply networks, and parts of them. Each routine takes linear time. */
#include "outcome-supply.h"

#include <string.h>

supply_t supply_allocate(task_t *task, int32_t vertices, int32_t arcs) {
  return (supply_t){.vertices = vertices,
                    .offsets = TASK_ALLOC(task, vertices + 1, int32_t),
                    .heads = TASK_ALLOC(task, arcs, int32_t),
                    .value = TASK_ALLOC(task, vertices, double),
                    .cost = TASK_ALLOC(task, vertices, double),
                    .source = TASK_ALLOC(task, vertices, bool)};
}

supply_t supply_new(task_t *task, const graph_t *graph,
                    const scenario_t *scenario, int32_t arcs) {
  const int32_t first = supply_first_item(graph, scenario);
  const supply_t network = supply_allocate(task, first + scenario->items, arcs);
  if (task_stopped(task)) {
    return network;
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    network.value[node] = amount_of(scenario->value, node);
  }
  for (int32_t item = 0; item < scenario->items; item++) {
    network.cost[first + item] =
        scenario->shielded[item] ? 0 : amount_of(scenario->cost, item);
  }
  return network;
}

void supply_free(task_t *task, const supply_t *network) {
  task_free(task, network->offsets);
  task_free(task, network->heads);
  task_free(task, network->value);
  task_free(task, network->cost);
  task_free(task, network->source);
  task_free(task, network->origin);
}

/* Gives each link arcs to and from both of its ends. */
static void subdivide_links(task_t *task, const graph_t *graph,
                            supply_t *network) {
  link_t *links = graph_links(task, graph);
  int32_t *filled = TASK_ALLOC(task, graph->nodes, int32_t);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t vertex = graph->nodes; vertex < network->vertices; vertex++) {
    const link_t link = links[vertex - graph->nodes];
    const int32_t row = network->offsets[vertex];
    network->heads[graph->offsets[link.from] + filled[link.from]++] = vertex;
    network->heads[graph->offsets[link.to] + filled[link.to]++] = vertex;
    network->heads[row] = link.from;
    network->heads[row + 1] = link.to;
    network->offsets[vertex + 1] = row + 2;
  }
  task_free(task, links);
  task_free(task, filled);
}

/* Puts a vertex in the middle of each arc. */
static void subdivide_arcs(const graph_t *rows, supply_t *network) {
  const int32_t arcs = rows->offsets[rows->nodes];
  for (int32_t arc = 0; arc < arcs; arc++) {
    const int32_t vertex = rows->nodes + arc;
    network->heads[arc] = vertex;
    network->heads[arcs + arc] = rows->neighbors[arc];
    network->offsets[vertex + 1] = arcs + arc + 1;
  }
}

supply_t supply_from_sources(task_t *task, const digraph_t *graph,
                             const scenario_t *scenario, const bool *sources) {
  const graph_t *rows = &graph->out;
  const size_t nodes = (size_t)rows->nodes;
  const int32_t entries = rows->offsets[nodes];
  supply_t network =
      supply_new(task, rows, scenario, scenario->links ? 2 * entries : entries);
  if (task_stopped(task)) {
    return network;
  }
  memcpy(network.source, sources, nodes * sizeof(bool));
  memcpy(network.offsets, rows->offsets, (nodes + 1) * sizeof(int32_t));
  if (scenario->links && graph->directed) {
    subdivide_arcs(rows, &network);
  } else if (scenario->links) {
    subdivide_links(task, rows, &network);
  } else if (entries > 0) {
    memcpy(network.heads, rows->neighbors, (size_t)entries * sizeof(int32_t));
  }
  return network;
}

supply_t supply_restrict(task_t *task, const supply_t *network,
                         const bool *kept, const bool *sources) {
  int32_t *place = TASK_ALLOC(task, network->vertices, int32_t);
  int32_t vertices = 0;
  int32_t most_arcs = 0;
  for (int32_t vertex = 0; place && vertex < network->vertices; vertex++) {
    place[vertex] = kept[vertex] ? vertices++ : -1;
    if (kept[vertex]) {
      most_arcs += network->offsets[vertex + 1] - network->offsets[vertex];
    }
  }
  supply_t part = supply_allocate(task, vertices, most_arcs);
  part.origin = TASK_ALLOC(task, vertices, int32_t);
  part.two_layers = network->two_layers;
  if (!place || task_stopped(task)) {
    return part;
  }
  for (int32_t vertex = 0, arcs = 0; vertex < network->vertices; vertex++) {
    const int32_t own = place[vertex];
    if (own < 0) {
      continue;
    }
    for (int32_t arc = network->offsets[vertex];
         arc < network->offsets[vertex + 1]; arc++) {
      /* An arc into a source adds nothing. */
      const int32_t head = network->heads[arc];
      if (kept[head] && !sources[head]) {
        part.heads[arcs++] = place[head];
      }
    }
    part.offsets[own + 1] = arcs;
    part.value[own] = network->value[vertex];
    part.cost[own] = network->cost[vertex];
    part.source[own] = sources[vertex];
    part.origin[own] = network->origin ? network->origin[vertex] : vertex;
  }
  task_free(task, place);
  return part;
}

supply_inward_t supply_inward(task_t *task, const supply_t *network) {
  const int32_t vertices = network->vertices;
  const int32_t arcs = network->offsets[vertices];
  const supply_inward_t inward = {TASK_ALLOC(task, vertices + 1, int32_t),
                                  TASK_ALLOC(task, arcs, int32_t),
                                  TASK_ALLOC(task, arcs, int32_t)};
  if (task_stopped(task)) {
    return inward;
  }
  /* A counting sort: each offset starts at the end of its row, and falls to the
   * start as the row fills. */
  for (int32_t arc = 0; arc < arcs; arc++) {
    inward.offsets[network->heads[arc]]++;
  }
  for (int32_t vertex = 0; vertex < vertices; vertex++) {
    inward.offsets[vertex + 1] += inward.offsets[vertex];
  }
  for (int32_t tail = vertices - 1; tail >= 0; tail--) {
    for (int32_t arc = network->offsets[tail]; arc < network->offsets[tail + 1];
         arc++) {
      const int32_t at = --inward.offsets[network->heads[arc]];
      inward.tails[at] = tail;
      inward.arcs[at] = arc;
    }
  }
  return inward;
}

void supply_inward_free(task_t *task, const supply_inward_t *inward) {
  task_free(task, inward->offsets);
  task_free(task, inward->tails);
  task_free(task, inward->arcs);
}

void supply_copy(supply_list_t *to, const supply_list_t *from) {
  memcpy(to->vertices, from->vertices, (size_t)from->count * sizeof(int32_t));
  to->count = from->count;
}

void supply_list_sources(const supply_t *network, supply_list_t *sources) {
  sources->count = 0;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    if (network->source[vertex]) {
      supply_append(sources, vertex);
    }
  }
}

double supply_cost(const supply_t *network, const supply_list_t *list) {
  double cost = 0;
  for (int32_t at = 0; at < list->count; at++) {
    cost += network->cost[list->vertices[at]];
  }
  return cost;
}

double supply_value(const supply_t *network) {
  double value = 0;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    value += network->value[vertex];
  }
  return value;
}
