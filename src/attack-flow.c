/* Maximum flow with unit node capacities. A phase grows one breadth-first tree
 * from each source and augments once in every tree that meets a sink, so it
 * finds many disjoint paths in O(M). */
#include "attack-flow.h"

#include <string.h>

void flow_init(flow_t *flow, task_t *task, int32_t nodes) {
  *flow = (flow_t){.role = TASK_ALLOC(task, nodes, uint8_t),
                   .feeder = TASK_ALLOC(task, nodes, int32_t),
                   .came = TASK_ALLOC(task, 2 * (size_t)nodes, int32_t),
                   .origin = TASK_ALLOC(task, 2 * (size_t)nodes, int32_t),
                   .queue = TASK_ALLOC(task, 2 * (size_t)nodes, int32_t)};
}

void flow_reset(flow_t *flow, int32_t nodes) {
  memset(flow->role, FLOW_INNER, (size_t)nodes);
  for (int32_t node = 0; node < nodes; node++) {
    flow->feeder[node] = NO_NODE;
  }
  flow->value = 0;
}

/* Sends a unit along the search tree to a state. A source's entrance came from
 * itself, and an entrance that came from its own exit is being emptied. */
static void augment(flow_t *flow, int32_t state) {
  for (;; state = flow->came[state]) {
    const int32_t before = flow->came[state];
    if (state % 2 == 0) {
      flow->feeder[state / 2] = before == state + 1 ? NO_NODE : before / 2;
    }
    if (before == state) {
      break;
    }
  }
  flow->origin[flow->origin[state]] = NO_NODE;
  flow->value++;
}

static inline void reach(const flow_t *flow, int32_t state, int32_t from,
                         int32_t *count) {
  if (flow->came[state] == NO_NODE) {
    flow->came[state] = from;
    flow->origin[state] = flow->origin[from];
    flow->queue[(*count)++] = state;
  }
}

/* A tree that has been used has NO_NODE as the origin of its root. */
static bool run_phase(flow_t *flow, tree_t *tree) {
  const graph_t *graph = &tree->part.graph;
  int32_t count = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    flow->came[2 * node] = flow->came[2 * node + 1] = NO_NODE;
    if (flow->role[node] == FLOW_SOURCE) {
      flow->origin[2 * node] = 2 * node;
      reach(flow, 2 * node, 2 * node, &count);
    }
  }
  for (int32_t head = 0; head < count; head++) {
    const int32_t state = flow->queue[head];
    const int32_t node = state / 2;
    const int32_t origin = flow->origin[state];
    if (flow->origin[origin] == NO_NODE) {
      continue;
    }
    const int32_t feeder = flow->feeder[node];
    if (state % 2 == 0) {
      if (feeder != node) {
        reach(flow, 2 * (feeder == NO_NODE ? node : feeder) + 1, state, &count);
      }
    } else if (flow->role[node] == FLOW_SINK) {
      augment(flow, state);
    } else {
      for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
           at++) {
        reach(flow, 2 * graph->neighbors[at], state, &count);
      }
      reach(flow, state - 1, state, &count);
      if (!tree_spend(tree, 2 + graph_degree(graph, node))) {
        return false;
      }
    }
  }
  return tree_spend(tree, graph->nodes / 4);
}

bool flow_maximize(flow_t *flow, tree_t *tree, int64_t deadline) {
  while (tree->work < deadline) {
    const int32_t before = flow->value;
    if (!run_phase(flow, tree)) {
      return false;
    }
    if (flow->value == before) {
      return true;
    }
  }
  return false;
}
