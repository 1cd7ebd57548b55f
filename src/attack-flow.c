/* Maximum flow with unit node capacities, by Dinic's method. A phase finds each
 * state's distance from the sources, then as many disjoint paths along rising
 * distances as fit, in O(M). */
#include "attack-flow.h"

#include <string.h>

void flow_init(flow_t *flow, task_t *task, int32_t nodes) {
  *flow = (flow_t){.role = TASK_ALLOC(task, nodes, uint8_t),
                   .feeder = TASK_ALLOC(task, nodes, int32_t),
                   .level = TASK_ALLOC(task, 2 * (size_t)nodes, int32_t),
                   .cursor = TASK_ALLOC(task, 2 * (size_t)nodes, int32_t),
                   .queue = TASK_ALLOC(task, 2 * (size_t)nodes, int32_t)};
}

void flow_reset(flow_t *flow, int32_t nodes) {
  memset(flow->role, FLOW_INNER, (size_t)nodes);
  for (int32_t node = 0; node < nodes; node++) {
    flow->feeder[node] = NO_NODE;
  }
}

/* An entrance has one way on: through its node if that is free, else back to
 * the exit of its feeder. A source that feeds itself has none. */
static inline int32_t after_entrance(const flow_t *flow, int32_t node) {
  const int32_t feeder = flow->feeder[node];
  return feeder == node ? 2 * node
                        : 2 * (feeder == NO_NODE ? node : feeder) + 1;
}

static inline void reach(const flow_t *flow, int32_t state, int32_t level,
                         int32_t *count) {
  if (flow->level[state] == UNREACHED) {
    flow->level[state] = level;
    flow->queue[(*count)++] = state;
  }
}

/* Returns whether a sink can be reached. */
static bool find_levels(const flow_t *flow, tree_t *tree) {
  const graph_t *graph = &tree->part.graph;
  int32_t count = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    flow->level[2 * node] = flow->level[2 * node + 1] =
        flow->role[node] == FLOW_BURIED ? 0 : UNREACHED;
    if (flow->role[node] == FLOW_SOURCE) {
      reach(flow, 2 * node, 0, &count);
    }
  }
  bool found = false;
  for (int32_t head = 0; head < count; head++) {
    const int32_t state = flow->queue[head];
    const int32_t node = state / 2;
    const int32_t next = flow->level[state] + 1;
    if (state % 2 == 0) {
      reach(flow, after_entrance(flow, node), next, &count);
    } else if (flow->role[node] == FLOW_SINK) {
      found = true;
    } else {
      for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
           at++) {
        reach(flow, 2 * graph->neighbors[at], next, &count);
      }
      reach(flow, state - 1, next, &count);
      if (!tree_spend(tree, 3 + 2 * graph_degree(graph, node))) {
        return false;
      }
    }
  }
  return tree_spend(tree, graph->nodes / 4) && found;
}

/* The `arc`-th state that can follow a state, or NO_NODE past the last. */
static inline int32_t follower(const flow_t *flow, const graph_t *graph,
                               int32_t state, int32_t arc) {
  const int32_t node = state / 2;
  if (state % 2 == 0) {
    return arc == 0 ? after_entrance(flow, node) : NO_NODE;
  }
  const int32_t degree = graph_degree(graph, node);
  if (arc < degree) {
    return 2 * graph->neighbors[graph->offsets[node] + arc];
  }
  return arc == degree ? state - 1 : NO_NODE;
}

/* Sends a unit from a source if it can. No state is entered twice in a phase.
 */
static void send_unit(flow_t *flow, const graph_t *graph, int32_t source) {
  int32_t *path = flow->queue;
  int32_t depth = 0;
  path[0] = 2 * source;
  flow->cursor[0] = 0;
  while (path[depth] % 2 == 0 || flow->role[path[depth] / 2] != FLOW_SINK) {
    const int32_t next =
        follower(flow, graph, path[depth], flow->cursor[depth]++);
    if (next == NO_NODE && --depth < 0) {
      return;
    }
    if (next != NO_NODE && flow->level[next] == depth + 1) {
      flow->level[next] = 0;
      path[++depth] = next;
      flow->cursor[depth] = 0;
    }
  }
  flow->feeder[source] = source;
  /* An entrance that is entered from its own exit is being emptied. */
  for (int32_t at = 2; at < depth; at += 2) {
    flow->feeder[path[at] / 2] =
        path[at - 1] == path[at] + 1 ? NO_NODE : path[at - 1] / 2;
  }
}

static void bury_sources(flow_t *flow, tree_t *tree) {
  const graph_t *graph = &tree->part.graph;
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (flow->role[node] != FLOW_SOURCE) {
      continue;
    }
    int32_t at = graph->offsets[node];
    while (at < graph->offsets[node + 1] &&
           flow->role[graph->neighbors[at]] >= FLOW_SOURCE) {
      at++;
    }
    flow->role[node] =
        at == graph->offsets[node + 1] ? FLOW_BURIED : FLOW_SOURCE;
    tree_spend(tree, at - graph->offsets[node]);
  }
}

bool flow_maximize(flow_t *flow, tree_t *tree, int64_t deadline) {
  bury_sources(flow, tree);
  while (find_levels(flow, tree)) {
    if (tree->work > deadline) {
      return false;
    }
    for (int32_t node = 0; node < tree->part.graph.nodes; node++) {
      if (flow->role[node] == FLOW_SOURCE) {
        send_unit(flow, &tree->part.graph, node);
      }
    }
  }
  return !task_stopped(tree->task);
}
