#include "critical-survey.h"

#include <string.h>

#define UNSEEN (-1)

static void close_visit(const state_t *state, const visit_t *visit) {
  visit_t *parent = state->visits + visit->parent;
  parent->mass += visit->mass;
  parent->low = visit->low < parent->low ? visit->low : parent->low;
  if (visit->low >= visit->parent) {
    parent->loose += visit->mass;
    parent->energy += state_energy(state, visit->mass);
    parent->widest =
        visit->mass > parent->widest ? visit->mass : parent->widest;
  }
}

/* Visits the cluster of `node` from the place `next`, and returns the next. */
static int32_t survey_cluster(state_t *state, int32_t node, int32_t next,
                              effect_t *effect) {
  const graph_t *graph = &state->problem.graph;
  const int32_t group = state_new_group(state);
  double whole = 0;
  int32_t here = UNSEEN;
  do {
    if (node != UNSEEN) {
      const double mass = state->problem.mass[node];
      state->visits[next] =
          (visit_t){node, here, next, graph->offsets[node], mass, 0, 0, 0};
      here = state->place[node] = next++;
      state->group[node] = group;
      effect->pairs += whole * mass;
      whole += mass;
      state->work += 8 + graph_degree(graph, node);
    }
    visit_t *visit = state->visits + here;
    const int32_t stop = graph->offsets[visit->node + 1];
    int32_t at = visit->end;
    int32_t low = visit->low;
    for (; at < stop && state->place[graph->neighbors[at]] != UNSEEN; at++) {
      const int32_t place = state->place[graph->neighbors[at]];
      low = place < low ? place : low;
    }
    visit->low = low;
    node = at < stop ? graph->neighbors[at] : UNSEEN;
    visit->end = at < stop ? at + 1 : next;
    if (node == UNSEEN) {
      here = visit->parent;
      if (here != UNSEEN) {
        close_visit(state, visit);
      }
    }
  } while (here != UNSEEN);
  state->groups[group].mass = whole;
  effect->largest = whole > effect->largest ? whole : effect->largest;
  return next;
}

effect_t survey(state_t *state) {
  const int32_t nodes = state->problem.graph.nodes;
  effect_t effect = {0, 0, 0};
  memset(state->place, UNSEEN, (size_t)nodes * sizeof(int32_t));
  for (int32_t at = 0; at < state->count; at++) {
    state->place[state->removed[at]] = INT32_MAX;
    effect.cost += state->problem.cost[state->removed[at]];
  }
  state->cost = effect.cost;
  state->group_count = 0;
  state->work += 8 + state->count;
  for (int32_t node = 0, next = 0; node < nodes; node++) {
    if (state->place[node] == UNSEEN) {
      next = survey_cluster(state, node, next, &effect);
    }
  }
  return effect;
}

int32_t survey_around(state_t *state, int32_t node) {
  const graph_t *graph = &state->problem.graph;
  int32_t count = 0;
  state->place[state->list[count++] = node] = UNSEEN;
  for (int32_t head = 0; head < count; head++) {
    const int32_t *row = graph->offsets + state->list[head];
    for (int32_t at = row[0]; at < row[1]; at++) {
      const int32_t other = graph->neighbors[at];
      if (state->group[other] < 0) {
        state->place[other] = INT32_MAX;
      } else if (state->place[other] != UNSEEN) {
        state->place[state->list[count++] = other] = UNSEEN;
      }
    }
    state->work += 4 + row[1] - row[0];
  }
  effect_t effect = {0, 0, 0};
  state->group_count = 0;
  return survey_cluster(state, node, 0, &effect);
}

/* The mass that a subtree still has in one group, all of which is moved to
 * another unless that is NO_GROUP. */
static double gather(state_t *state, int32_t top, int32_t from, int32_t to) {
  const int32_t end = state->visits[top].end;
  double mass = 0;
  for (int32_t at = top; at < end; at++) {
    const int32_t node = state->visits[at].node;
    if (state->group[node] == from) {
      mass += state->problem.mass[node];
      state->group[node] = to == NO_GROUP ? from : to;
    }
  }
  state->work += end - top;
  return mass;
}

bool survey_cut(state_t *state, int32_t place, double least) {
  const visit_t *visits = state->visits;
  const int32_t node = visits[place].node;
  const int32_t group = state->group[node];
  const int32_t end = visits[place].loose > 0 ? visits[place].end : 0;
  const double whole = state->groups[group].mass;
  double rest = whole - state->problem.mass[node];
  double gain = state_energy(state, whole) - state_own(state, node);
  for (int32_t top = place + 1; top < end; top = visits[top].end) {
    if (visits[top].low >= place) {
      const double mass = gather(state, top, group, NO_GROUP);
      rest -= mass;
      gain -= state_energy(state, mass);
    }
  }
  if (gain - state_energy(state, rest) <= least) {
    return false;
  }
  state_remove(state, node);
  for (int32_t top = place + 1; top < end; top = visits[top].end) {
    if (visits[top].low >= place) {
      const int32_t piece = state_new_group(state);
      state->groups[piece].mass = gather(state, top, group, piece);
      state->groups[group].mass -= state->groups[piece].mass;
    }
  }
  return true;
}
