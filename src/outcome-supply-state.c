#include "outcome-supply-state.h"

#include <math.h>

#define UNFED (-1)

supply_state_t supply_state_new(task_t *task, const supply_t *network,
                                const supply_inward_t *inward) {
  const int32_t vertices = network->vertices;
  return (supply_state_t){.network = network,
                          .inward = inward,
                          .members = supply_list(task, network),
                          .place = TASK_ALLOC(task, vertices, int32_t),
                          .live = TASK_ALLOC(task, vertices, bool),
                          .parent = TASK_ALLOC(task, vertices, int32_t),
                          .orphans = TASK_ALLOC(task, vertices, int32_t),
                          .queue = TASK_ALLOC(task, vertices, int32_t)};
}

void supply_state_free(task_t *task, const supply_state_t *state) {
  task_free(task, state->members.vertices);
  task_free(task, state->place);
  task_free(task, state->live);
  task_free(task, state->parent);
  task_free(task, state->orphans);
  task_free(task, state->queue);
}

/* Queues a vertex as live if anything feeds it; returns the queue's length. */
static int32_t hang_on(supply_state_t *state, int32_t vertex, int32_t count) {
  const supply_inward_t *inward = state->inward;
  int32_t parent = state->network->source[vertex] ? vertex : UNFED;
  int32_t at = inward->offsets[vertex];
  for (; parent == UNFED && at < inward->offsets[vertex + 1]; at++) {
    parent = state->live[inward->tails[at]] ? inward->tails[at] : UNFED;
  }
  state->work += 1 + at - inward->offsets[vertex];
  if (parent != UNFED) {
    state->live[vertex] = true;
    state->parent[vertex] = parent;
    state->queue[count++] = vertex;
  }
  return count;
}

/* Brings to life what the queue reaches, and returns the value of the queue. It
 * stops once that is above `limit`. */
static double revive(supply_state_t *state, int32_t *count, double limit) {
  const supply_t *network = state->network;
  double value = 0;
  for (int32_t next = 0; next < *count; next++) {
    const int32_t vertex = state->queue[next];
    value += network->value[vertex];
    if (value > limit) {
      break;
    }
    const int32_t *row = network->offsets + vertex;
    for (int32_t arc = row[0]; arc < row[1]; arc++) {
      const int32_t head = network->heads[arc];
      if (!state->live[head] && state->place[head] == 0) {
        state->live[head] = true;
        state->parent[head] = vertex;
        state->queue[(*count)++] = head;
      }
    }
    state->work += 1 + row[1] - row[0];
  }
  return value;
}

void supply_state_reset(supply_state_t *state, const supply_list_t *members) {
  const supply_t *network = state->network;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    state->place[vertex] = 0;
    state->live[vertex] = false;
  }
  state->members.count = members->count;
  for (int32_t at = 0; at < members->count; at++) {
    state->members.vertices[at] = members->vertices[at];
    state->place[members->vertices[at]] = at + 1;
  }
  int32_t count = 0;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    if (network->source[vertex] && state->place[vertex] == 0) {
      count = hang_on(state, vertex, count);
    }
  }
  state->left = revive(state, &count, INFINITY);
  state->spent = supply_cost(network, members);
  state->work += network->vertices;
}

/* Lists a live vertex's subtree in `orphans`, and returns its size. */
static int32_t cut_subtree(supply_state_t *state, int32_t root) {
  const supply_t *network = state->network;
  int32_t count = 0;
  state->orphans[count++] = root;
  state->live[root] = false;
  for (int32_t next = 0; next < count; next++) {
    const int32_t vertex = state->orphans[next];
    const int32_t *row = network->offsets + vertex;
    for (int32_t arc = row[0]; arc < row[1]; arc++) {
      const int32_t head = network->heads[arc];
      if (state->live[head] && state->parent[head] == vertex) {
        state->live[head] = false;
        state->orphans[count++] = head;
      }
    }
    state->work += 1 + row[1] - row[0];
  }
  return count;
}

double supply_remove(supply_state_t *state, int32_t vertex) {
  supply_append(&state->members, vertex);
  state->place[vertex] = state->members.count;
  state->spent += state->network->cost[vertex];
  const int32_t orphans = state->live[vertex] ? cut_subtree(state, vertex) : 0;
  int32_t count = 0;
  for (int32_t at = 1; at < orphans; at++) {
    count = hang_on(state, state->orphans[at], count);
  }
  revive(state, &count, INFINITY);
  double lost = 0;
  for (int32_t at = 0; at < orphans; at++) {
    const int32_t orphan = state->orphans[at];
    lost += state->live[orphan] ? 0 : state->network->value[orphan];
  }
  state->left -= lost;
  return lost;
}

double supply_restore(supply_state_t *state, int32_t vertex) {
  supply_list_t *members = &state->members;
  const int32_t last = members->vertices[--members->count];
  members->vertices[state->place[vertex] - 1] = last;
  state->place[last] = state->place[vertex];
  state->place[vertex] = 0;
  state->spent -= state->network->cost[vertex];
  int32_t count = hang_on(state, vertex, 0);
  const double regained = revive(state, &count, INFINITY);
  state->left += regained;
  return regained;
}

/* Lists the members that feed the queue. Each is marked as live meanwhile. */
static void list_fence(supply_state_t *state, int32_t count,
                       supply_list_t *fence) {
  const supply_inward_t *inward = state->inward;
  for (int32_t next = 0; next < count; next++) {
    const int32_t *row = inward->offsets + state->queue[next];
    for (int32_t at = row[0]; at < row[1]; at++) {
      const int32_t tail = inward->tails[at];
      if (state->place[tail] > 0 && !state->live[tail]) {
        state->live[tail] = true;
        supply_append(fence, tail);
      }
    }
    state->work += row[1] - row[0];
  }
  for (int32_t at = 0; at < fence->count; at++) {
    state->live[fence->vertices[at]] = false;
  }
}

double supply_regain(supply_state_t *state, int32_t vertex, double limit,
                     supply_list_t *fence) {
  int32_t count = hang_on(state, vertex, 0);
  const double regained = revive(state, &count, limit);
  if (fence) {
    fence->count = 0;
    supply_append(fence, vertex);
    list_fence(state, regained <= limit ? count : 0, fence);
  }
  for (int32_t at = 0; at < count; at++) {
    state->live[state->queue[at]] = false;
  }
  return regained;
}
