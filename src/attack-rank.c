/* The attack order with the lowest R that the search finds. Shielded nodes
 * never go, so each cluster of them is contracted to one anchor for the search.
 */
#include "attack-rank.h"

#include "attack-search.h"
#include "core-sets.h"

/* Numbers the anchors and then the other nodes, and weighs the anchors. */
static void number_nodes(task_t *task, const graph_t *graph,
                         const bool *shielded, target_t *target,
                         int32_t *number) {
  int32_t *sets = TASK_ALLOC(task, graph->nodes, int32_t);
  int32_t *mass = TASK_ALLOC(task, graph->nodes, int32_t);
  if (task_stopped(task)) {
    return;
  }
  sets_clear(sets, graph->nodes);
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (shielded[node]) {
      sets_activate(sets, graph, node);
    }
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (shielded[node] && sets[node] < 0) {
      mass[target->anchors] = -sets[node];
      target->floor = -sets[node] > target->floor ? -sets[node] : target->floor;
      number[node] = target->anchors++;
    }
  }
  target->graph.nodes = target->anchors;
  for (int32_t node = 0; node < graph->nodes; node++) {
    number[node] =
        shielded[node] ? number[sets_find(sets, node)] : target->graph.nodes++;
  }
  target->mass = mass;
  task_free(task, sets);
}

static void contract_links(task_t *task, const graph_t *graph,
                           const int32_t *number, graph_t *contracted) {
  const int32_t links = graph->offsets[graph->nodes] / 2;
  int32_t *from = TASK_ALLOC(task, links, int32_t);
  int32_t *to = TASK_ALLOC(task, links, int32_t);
  int32_t *offsets = TASK_ALLOC(task, contracted->nodes + 1, int32_t);
  int32_t *neighbors = TASK_ALLOC(task, 2 * (size_t)links, int32_t);
  if (task_stopped(task)) {
    return;
  }
  int32_t count = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      if (graph->neighbors[at] > node) {
        from[count] = number[node] + 1;
        to[count++] = number[graph->neighbors[at]] + 1;
      }
    }
  }
  graph_compress(task, contracted->nodes, links, from, to, offsets, neighbors);
  contracted->offsets = offsets;
  contracted->neighbors = neighbors;
  task_free(task, from);
  task_free(task, to);
}

void attack_rank(task_t *task, const graph_t *graph, const bool *shielded,
                 double effort, uint64_t seed, int32_t *order) {
  int32_t *number = TASK_ALLOC(task, graph->nodes, int32_t);
  int32_t *activation = TASK_ALLOC(task, graph->nodes, int32_t);
  target_t target = {.graph = *graph};
  number_nodes(task, graph, shielded, &target, number);
  if (target.anchors > 0) {
    contract_links(task, graph, number, &target.graph);
  }
  if (!task_stopped(task)) {
    attack_search(task, &target, effort, seed, activation);
  }
  if (task_stopped(task)) {
    return;
  }
  /* The nodes that are not shielded kept their order when they were numbered.
   */
  int32_t *original = number;
  int32_t free_nodes = 0;
  int32_t last = target.graph.nodes - target.anchors;
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (shielded[node]) {
      order[last++] = node;
    } else {
      original[free_nodes++] = node;
    }
  }
  for (int32_t step = 0; step < target.graph.nodes; step++) {
    if (activation[step] >= target.anchors) {
      order[--free_nodes] = original[activation[step] - target.anchors];
    }
  }
}
