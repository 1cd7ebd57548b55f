/* Cuts of one node. They find the balance points of trees and chains, where
 * every cut has one node and a flow cannot tell them apart. */
#include "attack-bridge.h"

#include "attack-inner.h"
#include "centrality.h"

#include <string.h>

/* The step of the order that holds the best cut node, or NO_NODE. */
static int32_t find_bridge(const tree_t *tree, task_t *task) {
  const target_t *part = &tree->part;
  const int32_t nodes = part->graph.nodes;
  int32_t best = NO_NODE;
  double *value = TASK_ALLOC(task, nodes, double);
  double *pairs = TASK_ALLOC(task, nodes, double);
  if (task_stopped(task)) {
    return best;
  }
  double total = 0;
  for (int32_t node = 0; node < nodes; node++) {
    value[node] = part->mass[node];
    total += value[node];
  }
  const scenario_t scenario = {.items = nodes, .value = value};
  damage(task, &part->graph, &scenario, pairs);
  const double enough = total * total / 2 / 5;
  double most = 0;
  for (int32_t step = 0; step < nodes; step++) {
    const int32_t node = tree->order[step];
    if (node >= part->anchors && pairs[node] >= enough &&
        pairs[node] > most * weight_of(part->cost, node)) {
      most = pairs[node] / weight_of(part->cost, node);
      best = step;
    }
  }
  return best;
}

bool lift_bridge(tree_t *tree) {
  if (task_stopped(tree->task)) {
    return false;
  }
  task_t inner;
  inner_begin(&inner, tree->task);
  const int32_t best = find_bridge(tree, &inner);
  inner_end(&inner, tree->task);
  tree_spend(tree, 2 * tree_pass_work(&tree->part.graph));
  if (best == NO_NODE) {
    return false;
  }
  const int32_t last = tree->part.graph.nodes - 1;
  const int32_t bridge = tree->order[best];
  memmove(tree->order + best, tree->order + best + 1,
          (size_t)(last - best) * sizeof(int32_t));
  tree->order[last] = bridge;
  return true;
}
