/* Maximum flow with node capacities, by Dinic's method. A phase finds each
 * state's distance from the sources, then fills the paths along rising
 * distances: in O(M), if every capacity is 1. */
#include "attack-flow.h"

#include <string.h>

void flow_init(flow_t *flow, task_t *task, const graph_t *whole) {
  const size_t nodes = (size_t)whole->nodes;
  *flow = (flow_t){.role = TASK_ALLOC(task, nodes, uint8_t),
                   .carried = TASK_ALLOC(task, nodes, int32_t),
                   .inflow = TASK_ALLOC(task, whole->offsets[nodes], int32_t),
                   .level = TASK_ALLOC(task, 2 * nodes, int32_t),
                   .cursor = TASK_ALLOC(task, 2 * nodes, int32_t),
                   .queue = TASK_ALLOC(task, 2 * nodes, int32_t)};
}

void flow_reset(flow_t *flow, int32_t nodes) {
  memset(flow->role, FLOW_INNER, (size_t)nodes);
  memset(flow->carried, 0, (size_t)nodes * sizeof *flow->carried);
}

static inline int32_t spare_room(const flow_t *flow, const target_t *part,
                                 int32_t node) {
  return (node < part->anchors ? INT32_MAX : weight_of(part->cost, node)) -
         flow->carried[node];
}

static inline void reach(const flow_t *flow, int32_t state, int32_t level,
                         int32_t *count) {
  if (flow->level[state] == UNREACHED) {
    flow->level[state] = level;
    flow->cursor[state] = 0;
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
      if (spare_room(flow, &tree->part, node) > 0) {
        reach(flow, state + 1, next, &count);
      }
      for (int32_t at = graph->offsets[node];
           flow->carried[node] > 0 && at < graph->offsets[node + 1]; at++) {
        if (flow->inflow[at] > 0) {
          reach(flow, 2 * graph->neighbors[at] + 1, next, &count);
        }
      }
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

/* A state has an arc for each neighbour, and then one through its own node.
 * Returns how much more the arc at its cursor can take. */
static inline int32_t arc_room(const flow_t *flow, const target_t *part,
                               int32_t state) {
  const int32_t node = state / 2;
  const int32_t at = part->graph.offsets[node] + flow->cursor[state];
  if (at == part->graph.offsets[node + 1]) {
    return state % 2 ? flow->carried[node] : spare_room(flow, part, node);
  }
  return state % 2 ? INT32_MAX : flow->carried[node] ? flow->inflow[at] : 0;
}

/* Moves a state's cursor on to an arc with room that leads to the next level.
 * Returns where it leads, or NO_NODE if there is none. */
static inline int32_t follower(const flow_t *flow, const target_t *part,
                               int32_t state, int32_t level) {
  const int32_t node = state / 2;
  const int32_t *row = part->graph.neighbors + part->graph.offsets[node];
  const int32_t degree = graph_degree(&part->graph, node);
  int32_t *arc = flow->cursor + state;
  if (state % 2 == 0 && flow->carried[node] == 0 && *arc < degree) {
    *arc = degree;
  }
  for (; *arc <= degree; ++*arc) {
    const int32_t next = 2 * (*arc < degree ? row[*arc] : node) + 1 - state % 2;
    if (flow->level[next] == level && arc_room(flow, part, state) > 0) {
      return next;
    }
  }
  return NO_NODE;
}

/* Sends an amount along the arc at a state's cursor. */
static void push(const flow_t *flow, const graph_t *graph, int32_t state,
                 int32_t amount) {
  const int32_t node = state / 2;
  const int32_t at = graph->offsets[node] + flow->cursor[state];
  if (at == graph->offsets[node + 1]) {
    flow->carried[node] += state % 2 ? -amount : amount;
  } else if (state % 2 == 0) {
    flow->inflow[at] -= amount;
  } else {
    const int32_t other = graph->neighbors[at];
    int32_t back = graph->offsets[other];
    while (graph->neighbors[back] != node) {
      back++;
    }
    flow->inflow[back] += amount;
  }
}

/* Fills the path to a sink's exit, at `depth`. */
static void fill_path(const flow_t *flow, tree_t *tree, int32_t depth) {
  const graph_t *graph = &tree->part.graph;
  const int32_t *path = flow->queue;
  int32_t amount = INT32_MAX;
  for (int32_t at = 0; at < depth; at++) {
    const int32_t room = arc_room(flow, &tree->part, path[at]);
    const int32_t node = path[at] / 2;
    amount = room < amount ? room : amount;
    if (flow->carried[node] == 0) {
      memset(flow->inflow + graph->offsets[node], 0,
             (size_t)graph_degree(graph, node) * sizeof *flow->inflow);
    }
  }
  for (int32_t at = 0; at < depth; at++) {
    push(flow, graph, path[at], amount);
    /* With capacities of 1, the search for levels has paid for this. */
    if (tree->part.cost || path[at] / 2 < tree->part.anchors) {
      tree_spend(tree, 3 + graph_degree(graph, path[at] / 2) / 8);
    }
  }
}

/* Sends all that it can from a source in this phase. */
static void send_from(const flow_t *flow, tree_t *tree, int32_t source,
                      int64_t deadline) {
  int32_t *path = flow->queue;
  path[0] = 2 * source;
  for (int32_t depth = 0; depth >= 0;) {
    const int32_t state = path[depth];
    if (state % 2 == 1 && flow->role[state / 2] == FLOW_SINK) {
      fill_path(flow, tree, depth);
      depth = tree->work > deadline ? -1 : 0;
      continue;
    }
    const int32_t next = follower(flow, &tree->part, state, depth + 1);
    if (next == NO_NODE) {
      flow->level[state] = 0;
      depth--;
    } else {
      path[++depth] = next;
    }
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
        send_from(flow, tree, node, deadline);
      }
    }
  }
  return !task_stopped(tree->task);
}
