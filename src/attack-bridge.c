/* Betweenness by Brandes's algorithm, from sampled sources: O(M) for each. It
 * finds the balance points of trees and chains, where every cut has one node
 * and a flow cannot tell them apart. */
#include "attack-bridge.h"

#include <math.h>
#include <string.h>

static void add_source(tree_t *tree, traffic_t *traffic, int32_t source) {
  const graph_t *graph = &tree->part.graph;
  int32_t *distance = tree->spare[0];
  int32_t *queue = tree->spare[1];
  memset(distance, 0xff, (size_t)graph->nodes * sizeof *distance);
  distance[source] = 0;
  traffic[source].paths = 1;
  queue[0] = source;
  int32_t count = 1;
  for (int32_t head = 0; head < count; head++) {
    const int32_t node = queue[head];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (distance[other] < 0) {
        distance[other] = distance[node] + 1;
        traffic[other].paths = traffic[node].paths;
        queue[count++] = other;
      } else if (distance[other] > distance[node]) {
        traffic[other].paths += traffic[node].paths;
      }
    }
  }
  while (--count > 0) {
    const int32_t node = queue[count];
    double beyond = 0;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      beyond += distance[other] > distance[node] ? traffic[other].share : 0;
    }
    traffic[node].share = tree->mass[node] / traffic[node].paths + beyond;
    /* Path counts overflow on a very large lattice; such nodes score nothing.
     */
    const double through = traffic[node].paths * beyond;
    traffic[node].score +=
        isfinite(through) ? (int64_t)(1024 * through / tree->part.mass_unit)
                          : 0;
  }
}

static double score_for_cost(const tree_t *tree, const traffic_t *traffic,
                             int32_t node) {
  return (double)traffic[node].score / weight_of(tree->part.cost, node);
}

int32_t lift_bridge(tree_t *tree, traffic_t *traffic, random_t *random,
                    int32_t sources) {
  const graph_t *graph = &tree->part.graph;
  const int32_t nodes = graph->nodes;
  if (task_stopped(tree->task)) {
    return 0;
  }
  memset(traffic, 0, (size_t)nodes * sizeof *traffic);
  sources = sources < nodes ? sources : nodes;
  /* Evenly spaced in the part's numbering, which follows its subtrees. */
  const int64_t offset = random_below(random, nodes);
  for (int64_t turn = 0; turn < sources; turn++) {
    add_source(tree, traffic, (int32_t)((turn * nodes + offset) / sources));
    if (!tree_spend(tree, tree_pass_work(graph))) {
      return 0;
    }
  }
  int32_t best = nodes - 1;
  for (int32_t step = 0; step < nodes; step++) {
    const int32_t node = tree->order[step];
    if (node >= tree->part.anchors &&
        score_for_cost(tree, traffic, node) >
            score_for_cost(tree, traffic, tree->order[best])) {
      best = step;
    }
  }
  const int32_t bridge = tree->order[best];
  memmove(tree->order + best, tree->order + best + 1,
          (size_t)(nodes - 1 - best) * sizeof(int32_t));
  tree->order[nodes - 1] = bridge;
  return 1;
}
