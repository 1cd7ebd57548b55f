#include "outcome-supply-ball.h"

#include "outcome-supply-flow.h"

/* The passes after which a minimum cut is given up: about twenty phases. */
#define CUT_PASSES 60

supply_ball_t ball_new(task_t *task, const supply_t *network) {
  return (supply_ball_t){supply_list(task, network),
                         TASK_ALLOC(task, network->vertices, int32_t)};
}

void ball_free(task_t *task, const supply_ball_t *ball) {
  task_free(task, ball->inside.vertices);
  task_free(task, ball->place);
}

/* Takes in the new vertices among ends[first .. last - 1], while there is room.
 */
static void take_in(supply_ball_t *ball, const int32_t *ends, int32_t first,
                    int32_t last, int32_t size) {
  for (int32_t at = first; at < last && ball->inside.count < size; at++) {
    if (ball->place[ends[at]] == 0) {
      supply_append(&ball->inside, ends[at]);
      ball->place[ends[at]] = ball->inside.count;
    }
  }
}

void ball_grow(supply_ball_t *ball, const supply_state_t *state, int32_t centre,
               int32_t size) {
  const supply_t *network = state->network;
  const supply_inward_t *inward = state->inward;
  while (ball->inside.count > 0) {
    ball->place[ball->inside.vertices[--ball->inside.count]] = 0;
  }
  take_in(ball, &centre, 0, 1, size);
  for (int32_t next = 0; next < ball->inside.count; next++) {
    const int32_t vertex = ball->inside.vertices[next];
    take_in(ball, network->heads, network->offsets[vertex],
            network->offsets[vertex + 1], size);
    take_in(ball, inward->tails, inward->offsets[vertex],
            inward->offsets[vertex + 1], size);
  }
}

static bool is_fed_from_outside(const supply_ball_t *ball,
                                const supply_state_t *state, int32_t vertex) {
  const supply_inward_t *inward = state->inward;
  for (int32_t at = inward->offsets[vertex]; at < inward->offsets[vertex + 1];
       at++) {
    if (ball->place[inward->tails[at]] == 0 && state->live[inward->tails[at]]) {
      return true;
    }
  }
  return state->network->source[vertex];
}

/* The ball as a network. `scanned` gets the arcs that were looked at. */
static supply_t ball_network(task_t *task, const supply_ball_t *ball,
                             const supply_state_t *state, int32_t *scanned) {
  const supply_t *network = state->network;
  const supply_list_t *inside = &ball->inside;
  for (int32_t own = 0; own < inside->count; own++) {
    const int32_t *row = network->offsets + inside->vertices[own];
    *scanned += row[1] - row[0];
  }
  const supply_t part = supply_allocate(task, inside->count, *scanned);
  if (task_stopped(task)) {
    return part;
  }
  for (int32_t own = 0, arcs = 0; own < inside->count; own++) {
    const int32_t vertex = inside->vertices[own];
    for (int32_t arc = network->offsets[vertex];
         arc < network->offsets[vertex + 1]; arc++) {
      if (ball->place[network->heads[arc]] > 0) {
        part.heads[arcs++] = ball->place[network->heads[arc]] - 1;
      }
    }
    part.offsets[own + 1] = arcs;
    part.value[own] = network->value[vertex];
    part.cost[own] = network->cost[vertex];
    part.source[own] = is_fed_from_outside(ball, state, vertex);
  }
  return part;
}

int64_t ball_cut(task_t *task, const supply_ball_t *ball,
                 const supply_state_t *state, int32_t core, double price,
                 double budget, supply_list_t *cut) {
  cut->count = 0;
  int32_t scanned = 0;
  const supply_t part = ball_network(task, ball, state, &scanned);
  if (task_stopped(task)) {
    return 0;
  }
  const supply_inward_t inward = supply_inward(task, &part);
  const supply_flow_t flow = supply_flow_new(task, &part, &inward);
  if (task_stopped(task)) {
    return 0;
  }
  for (int32_t own = 0; own < core; own++) {
    part.value[own] += price * budget;
  }
  const double total = supply_value(&part);
  int64_t work = 4 * ((int64_t)part.vertices + scanned);
  if (total > 0) {
    for (int32_t own = 0; own < part.vertices; own++) {
      supply_flow_price(&flow, own, price * part.cost[own] / total,
                        part.value[own] / total);
    }
    work += supply_flow_cut(&flow, CUT_PASSES * supply_size(&part), cut);
  }
  for (int32_t at = 0; at < cut->count; at++) {
    cut->vertices[at] = ball->inside.vertices[cut->vertices[at]];
  }
  supply_flow_free(&flow);
  supply_inward_free(task, &inward);
  supply_free(task, &part);
  return work;
}
