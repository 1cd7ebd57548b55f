#include "outcome-supply-smith.h"

#include "core-sets.h"

#include <stdlib.h>

typedef struct {
  double value;
  double cost;
  double top_cost;
  int32_t dearest;
} smith_component_t;

/* The fields are in the order in which they are compared. */
typedef struct {
  double density; /* of its component */
  int32_t component;
  bool last;
  double own_density;
  int32_t vertex;
} smith_key_t;

static int compare_sources(const void *left, const void *right) {
  const smith_key_t *a = left;
  const smith_key_t *b = right;
  if (a->density != b->density) {
    return a->density > b->density ? -1 : 1;
  }
  if (a->component != b->component) {
    return a->component < b->component ? -1 : 1;
  }
  if (a->last != b->last) {
    return a->last ? 1 : -1;
  }
  if (a->own_density != b->own_density) {
    return a->own_density > b->own_density ? -1 : 1;
  }
  return (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

static void find_components(const supply_t *network, int32_t *sets,
                            smith_component_t *components) {
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    sets[vertex] = -1;
  }
  for (int32_t tail = 0; tail < network->vertices; tail++) {
    for (int32_t arc = network->offsets[tail]; arc < network->offsets[tail + 1];
         arc++) {
      const int32_t root = sets_find(sets, tail);
      sets_join(sets, root, sets_find(sets, network->heads[arc]));
    }
  }
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    smith_component_t *component = components + sets_find(sets, vertex);
    const double cost = network->source[vertex] ? network->cost[vertex] : 0;
    component->value += network->value[vertex];
    component->cost += cost;
    if (cost > component->top_cost ||
        (cost > 0 && cost == component->top_cost &&
         network->value[vertex] < network->value[component->dearest])) {
      component->top_cost = cost;
      component->dearest = vertex;
    }
  }
}

void smith_order(task_t *task, const supply_t *network, supply_list_t *order) {
  supply_list_sources(network, order);
  int32_t *sets = TASK_ALLOC(task, network->vertices, int32_t);
  smith_component_t *components =
      TASK_ALLOC(task, network->vertices, smith_component_t);
  smith_key_t *keys = TASK_ALLOC(task, order->count, smith_key_t);
  if (task_stopped(task)) {
    return;
  }
  find_components(network, sets, components);
  for (int32_t at = 0; at < order->count; at++) {
    const int32_t vertex = order->vertices[at];
    const int32_t root = sets_find(sets, vertex);
    const smith_component_t *component = components + root;
    keys[at] = (smith_key_t){
        component->value / component->cost, root, vertex == component->dearest,
        network->value[vertex] / network->cost[vertex], vertex};
  }
  qsort(keys, (size_t)order->count, sizeof *keys, compare_sources);
  for (int32_t at = 0; at < order->count; at++) {
    order->vertices[at] = keys[at].vertex;
  }
  task_free(task, sets);
  task_free(task, components);
  task_free(task, keys);
}
