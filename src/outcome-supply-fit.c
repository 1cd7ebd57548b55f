#include "outcome-supply-fit.h"

#include "core-heap.h"
#include "outcome-supply-damage.h"

#include <float.h>
#include <math.h>

/* The members that are compared for each one that fit_shrink() drops. */
#define SHRINK_DRAWS 32
#define HASTY_DRAWS 3
/* One round of fit_fill() takes about as long as this many passes. */
#define ROUND_PASSES 4

#define NO_MEMBER (-1)

static bool may_drop(const supply_dropper_t *dropper, int32_t member) {
  return !dropper->pinned || !dropper->pinned[member];
}

static double drop(supply_state_t *state, const supply_dropper_t *dropper,
                   int32_t member) {
  if (dropper->dropped) {
    supply_append(dropper->dropped, member);
  }
  return supply_restore(state, member);
}

/* Once one post of a fence has gone, the others hold back little, and follow
 * unless they hold more than `rate` times their cost. */
static double drop_fence(supply_state_t *state, const supply_dropper_t *dropper,
                         int32_t member, double rate, double budget) {
  const supply_list_t *fence = dropper->fence;
  supply_regain(state, member, INFINITY, dropper->fence);
  double regained = drop(state, dropper, member);
  for (int32_t at = 1; at < fence->count && state->spent > budget; at++) {
    const int32_t post = fence->vertices[at];
    const double most = rate * state->network->cost[post];
    if (may_drop(dropper, post) &&
        supply_regain(state, post, most, NULL) <= most) {
      regained += drop(state, dropper, post);
    }
  }
  return regained;
}

double fit_drop(supply_state_t *state, const supply_dropper_t *dropper,
                double budget, double limit) {
  const supply_list_t *members = &state->members;
  const double excess = state->spent - budget;
  int32_t weakest = NO_MEMBER;
  double least = INFINITY;
  for (int32_t draw = 0; draw < dropper->draws && least > 0; draw++) {
    const int32_t member =
        members->vertices[random_below(dropper->random, members->count)];
    if (!may_drop(dropper, member)) {
      continue;
    }
    double saved = dropper->fence ? excess : state->network->cost[member];
    saved = saved < excess ? saved : excess;
    const double most = least * saved < limit ? least * saved : limit;
    const double regained = supply_regain(state, member, most, dropper->fence);
    if (dropper->fence) {
      saved = fmin(saved, supply_cost(state->network, dropper->fence));
    }
    if (regained <= most && regained / saved <= least) {
      weakest = member;
      least = regained / saved;
    }
  }
  state->work += dropper->draws;
  if (weakest == NO_MEMBER) {
    return INFINITY;
  }
  return dropper->fence ? drop_fence(state, dropper, weakest, least, budget)
                        : drop(state, dropper, weakest);
}

void fit_shrink(const supply_search_t *search, supply_state_t *state,
                random_t *random, double budget) {
  task_t *task = search->task;
  supply_list_t fence = supply_list(task, state->network);
  supply_dropper_t dropper = {random, SHRINK_DRAWS, NULL, &fence, NULL};
  const int64_t start = state->work;
  const double excess = state->spent - budget;
  const double work =
      (double)supply_work(search, search->tuning.fill_work,
                          search->tuning.passes, supply_size(state->network));
  /* A limit that rises only as needed keeps each look at a member short. */
  double limit = fmax(DBL_MIN, (supply_value(state->network) - state->left) /
                                   (state->members.count + 1));
  int64_t pending = 0;
  while (state->spent > budget && state->members.count > 0 &&
         !task_stopped(task)) {
    const int64_t before = state->work;
    /* It compares fewer members whenever it is behind with its work. */
    const double done = 1 - (state->spent - budget) / excess;
    const bool behind = (double)(before - start) > work * (1 + 7 * done) / 8;
    dropper.draws = behind ? HASTY_DRAWS : SHRINK_DRAWS;
    dropper.fence = behind ? NULL : &fence;
    if (isinf(fit_drop(state, &dropper, budget, limit))) {
      limit *= 4;
    }
    task_pace(task, &pending, state->work - before);
  }
  task_free(task, fence.vertices);
}

/* Removes vertices from the heap until `goal` is spent. Each key is checked
 * when it comes up, since the earlier removals may have lowered the damage. */
static void fill_round(task_t *task, supply_state_t *state, heap_t *heap,
                       double budget, double goal) {
  const double *cost = state->network->cost;
  int64_t pending = 0;
  const int32_t members = state->members.count;
  while (heap->count > 0 &&
         (state->spent < goal || state->members.count == members)) {
    const int64_t before = state->work;
    const double promised = heap->keys[0];
    const int32_t vertex = heap_pop(heap);
    if (!state->live[vertex] || state->spent + cost[vertex] > budget) {
      continue;
    }
    const double key = -supply_remove(state, vertex) / cost[vertex];
    if (key > promised && heap->count > 0 && key > heap->keys[0]) {
      supply_restore(state, vertex);
      heap_set(heap, vertex, key);
    }
    if (!task_pace(task, &pending, state->work - before)) {
      return;
    }
  }
}

int32_t fit_rounds(const supply_search_t *search, const supply_t *network) {
  const int64_t rounds = supply_work(search, search->tuning.fill_work, 0, 0) /
                         (ROUND_PASSES * supply_size(network));
  return 1 + (rounds < network->vertices ? (int32_t)rounds : network->vertices);
}

void fit_fill(const supply_search_t *search, supply_state_t *state,
              double budget) {
  task_t *task = search->task;
  const supply_t *network = state->network;
  heap_t heap = heap_new(task, network->vertices);
  double *damage = TASK_ALLOC(task, network->vertices, double);
  for (int32_t rounds = fit_rounds(search, network);
       rounds > 0 && !task_stopped(task); rounds--) {
    supply_damage(task, network, state->live, damage);
    heap.count = 0;
    for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
      const double cost = network->cost[vertex];
      heap.places[vertex] = 0;
      if (damage[vertex] > 0 && cost > 0 && state->spent + cost <= budget) {
        heap_set(&heap, vertex, -damage[vertex] / cost);
      }
    }
    if (heap.count == 0 || !task_tick(task, 0)) {
      break;
    }
    fill_round(task, state, &heap, budget,
               state->spent + (budget - state->spent) / rounds);
  }
  heap_free(task, &heap);
  task_free(task, damage);
}

void fit_prune(task_t *task, supply_state_t *state) {
  /* One pass is enough: dropping a member that brings back no value never
   * lowers what another would bring back. */
  int64_t pending = 0;
  for (int32_t at = state->members.count - 1; at >= 0; at--) {
    const int64_t before = state->work;
    const int32_t member = state->members.vertices[at];
    if (supply_regain(state, member, 0, NULL) == 0) {
      supply_restore(state, member);
    }
    if (!task_pace(task, &pending, state->work - before)) {
      return;
    }
  }
}
