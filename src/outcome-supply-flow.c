/* Dinic's algorithm. A phase serves the demands at every level, and not only
 * the nearest, so that the number of phases does not grow with the diameter. */
#include "outcome-supply-flow.h"

#include <string.h>

#define ALL_DEMAND 0x1p60
#define UNLIMITED (INT64_C(1) << 61)

/* A state on the depth-first path. */
typedef struct {
  int32_t state;
  int64_t offered;
  int64_t taken;
} supply_hop_t;

supply_flow_t supply_flow_new(task_t *task, const supply_t *network,
                              const supply_inward_t *inward) {
  const int32_t vertices = network->vertices;
  return (supply_flow_t){task,
                         network,
                         inward,
                         TASK_ALLOC(task, 2 * vertices, int64_t),
                         TASK_ALLOC(task, vertices, int64_t),
                         TASK_ALLOC(task, network->offsets[vertices], int64_t),
                         TASK_ALLOC(task, 2 * vertices, int32_t),
                         TASK_ALLOC(task, 2 * vertices, int32_t),
                         TASK_ALLOC(task, 2 * vertices, int32_t)};
}

void supply_flow_free(const supply_flow_t *flow) {
  task_free(flow->task, flow->spare);
  task_free(flow->task, flow->demand);
  task_free(flow->task, flow->sent);
  task_free(flow->task, flow->level);
  task_free(flow->task, flow->cursor);
  task_free(flow->task, flow->queue);
}

void supply_flow_price(const supply_flow_t *flow, int32_t vertex,
                       double capacity, double demand) {
  const bool limited = flow->network->cost[vertex] > 0 && capacity < 2;
  flow->spare[2 * vertex] =
      limited ? (int64_t)(capacity * ALL_DEMAND) + (capacity > 0) : UNLIMITED;
  flow->spare[2 * vertex + 1] = 0;
  flow->demand[vertex] = (int64_t)(demand * ALL_DEMAND);
}

static inline bool is_exit(int32_t state) {
  return state & 1;
}

/* A state's residual arc 0 crosses the vertex. The others go from an exit along
 * the arcs out, and from an entrance back along the arcs in. */
static inline int32_t count_arcs(const supply_flow_t *flow, int32_t state) {
  const int32_t *offsets =
      is_exit(state) ? flow->network->offsets : flow->inward->offsets;
  return 1 + offsets[state / 2 + 1] - offsets[state / 2];
}

/* What a residual arc can still carry, and the state that it leads `to`. */
static inline int64_t residual(const supply_flow_t *flow, int32_t state,
                               int32_t arc, int32_t *to) {
  if (arc == 0) {
    *to = state ^ 1;
    return flow->spare[state];
  }
  if (is_exit(state)) {
    *to = 2 * flow->network->heads[flow->network->offsets[state / 2] + arc - 1];
    return UNLIMITED;
  }
  const int32_t at = flow->inward->offsets[state / 2] + arc - 1;
  *to = 2 * flow->inward->tails[at] + 1;
  return flow->sent[flow->inward->arcs[at]];
}

static inline void send_along(const supply_flow_t *flow, int32_t state,
                              int32_t arc, int64_t amount) {
  if (arc == 0) {
    flow->spare[state] -= amount;
    flow->spare[state ^ 1] += amount;
  } else if (is_exit(state)) {
    flow->sent[flow->network->offsets[state / 2] + arc - 1] += amount;
  } else {
    const int32_t at = flow->inward->offsets[state / 2] + arc - 1;
    flow->sent[flow->inward->arcs[at]] -= amount;
  }
}

/* Levels the residual graph, and returns the deepest level with a demand. */
static int32_t set_levels(const supply_flow_t *flow) {
  const supply_t *network = flow->network;
  memset(flow->level, 0, 2 * (size_t)network->vertices * sizeof(int32_t));
  int32_t count = 0;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    if (network->source[vertex]) {
      flow->level[2 * vertex] = 1;
      flow->queue[count++] = 2 * vertex;
    }
  }
  int32_t deepest = 0;
  for (int32_t next = 0; next < count; next++) {
    const int32_t state = flow->queue[next];
    const int32_t arcs = count_arcs(flow, state);
    flow->cursor[state] = 0;
    if (is_exit(state) && flow->demand[state / 2] > 0) {
      deepest = flow->level[state];
    }
    for (int32_t arc = 0, to = 0; arc < arcs; arc++) {
      if (residual(flow, state, arc, &to) > 0 && flow->level[to] == 0) {
        flow->level[to] = flow->level[state] + 1;
        flow->queue[count++] = to;
      }
    }
  }
  return deepest;
}

/* Brings an offer to a state, which first meets its own demand. */
static inline supply_hop_t arrive(const supply_flow_t *flow, int32_t state,
                                  int64_t offered) {
  supply_hop_t hop = {state, offered, 0};
  if (is_exit(state)) {
    int64_t *demand = flow->demand + state / 2;
    hop.taken = *demand < offered ? *demand : offered;
    *demand -= hop.taken;
  }
  return hop;
}

/* Sends a blocking flow from one source, and returns the steps taken. */
static int64_t block_from(const supply_flow_t *flow, int32_t source,
                          supply_hop_t *path, int32_t deepest,
                          int64_t *pending) {
  int64_t steps = 0;
  int32_t depth = 0;
  path[0] = arrive(flow, 2 * source, UNLIMITED);
  while (depth >= 0 && task_pace(flow->task, pending, 1)) {
    const supply_hop_t *hop = path + depth;
    const int64_t rest = hop->offered - hop->taken;
    int32_t *cursor = flow->cursor + hop->state;
    steps++;
    if (rest > 0 && depth + 1 < deepest &&
        *cursor < count_arcs(flow, hop->state)) {
      int32_t to = 0;
      const int64_t room = residual(flow, hop->state, *cursor, &to);
      if (room > 0 && flow->level[to] == depth + 2) {
        path[++depth] = arrive(flow, to, room < rest ? room : rest);
      } else {
        ++*cursor;
      }
    } else if (--depth >= 0) {
      supply_hop_t *before = path + depth;
      send_along(flow, before->state, flow->cursor[before->state], hop->taken);
      before->taken += hop->taken;
      flow->cursor[before->state] += rest > 0;
    }
  }
  return steps;
}

int64_t supply_flow_cut(const supply_flow_t *flow, int64_t work,
                        supply_list_t *cut) {
  const supply_t *network = flow->network;
  const size_t arcs = (size_t)network->offsets[network->vertices];
  memset(flow->sent, 0, arcs * sizeof(int64_t));
  int64_t spent = 2 * supply_size(network);
  int64_t pending = 0;
  for (int32_t deepest = set_levels(flow);
       deepest > 0 && spent < work && !task_stopped(flow->task);
       deepest = set_levels(flow)) {
    supply_hop_t *path = TASK_ALLOC(flow->task, deepest, supply_hop_t);
    for (int32_t vertex = 0; path && vertex < network->vertices; vertex++) {
      if (network->source[vertex]) {
        spent += block_from(flow, vertex, path, deepest, &pending);
      }
    }
    task_free(flow->task, path);
    spent += 2 * supply_size(network);
    task_pace(flow->task, &pending, 2 * supply_size(network));
  }
  cut->count = 0;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    if (flow->level[2 * vertex] > 0 && flow->level[2 * vertex + 1] == 0) {
      supply_append(cut, vertex);
    }
  }
  return spent;
}
