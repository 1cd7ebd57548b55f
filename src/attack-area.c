#include "attack-area.h"

#include "attack-schedule.h"
#include "core-assert.h"

#include <math.h>
#include <string.h>

/* A smaller share of the area than this may be an error of rounding. */
#define LEAST_FALL 1e-13

area_t area_new(task_t *task, const target_t *target) {
  return (area_t){
      .task = task,
      .target = target,
      .clusters = clusters_new(task, &target->graph, target->true_value, NULL)};
}

static double cost_of(const area_t *area, int32_t node) {
  return amount_of(area->target->true_cost, node);
}

/* If `keys` is given, it lists the free nodes with their parts of the area. */
static double measure(area_t *area, const int32_t *order, uint64_t *keys) {
  const target_t *target = area->target;
  const graph_t *graph = &target->graph;
  double total = 0;
  clusters_clear(&area->clusters);
  for (int32_t step = 0; step < graph->nodes; step++) {
    const int32_t node = order[step];
    graph_fetch_ahead(graph, order, step, graph->nodes, area->clusters.sets);
    if (step >= target->anchors) {
      const double part = cost_of(area, node) * area->clusters.largest;
      total += part;
      if (keys) {
        keys[step - target->anchors] = descending_key(part, node);
      }
    }
    clusters_add(&area->clusters, node);
  }
  task_pace(area->task, &area->pending, tree_pass_work(graph));
  return total;
}

double area_of(area_t *area, const int32_t *order) {
  return task_stopped(area->task) ? 0 : measure(area, order, NULL);
}

/* Activates a node. Returns the value that this adds to the cluster that the
 * moved node would be in. */
static double activate(area_t *area, int32_t node) {
  clusters_t *clusters = &area->clusters;
  const graph_t *graph = clusters->graph;
  clusters_start(clusters, node);
  bool near = area->near[node];
  double away = clusters->value[node];
  int32_t root = node;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    if (clusters->sets[graph->neighbors[at]] == SET_ABSENT) {
      continue;
    }
    const int32_t other = sets_find(clusters->sets, graph->neighbors[at]);
    if (other != root) {
      near |= area->near[other];
      away += area->near[other] ? 0 : clusters->value[other];
      root = clusters_join(clusters, root, other);
    }
  }
  area->near[root] = near;
  return near ? away : 0;
}

/* Fills `apart` and `joined` for an order of all nodes but the moved one. */
static void trace_curves(area_t *area, const int32_t *others, int32_t moved) {
  const graph_t *graph = &area->target->graph;
  memset(area->near, 0, (size_t)graph->nodes);
  for (int32_t at = graph->offsets[moved]; at < graph->offsets[moved + 1];
       at++) {
    area->near[graph->neighbors[at]] = true;
  }
  clusters_clear(&area->clusters);
  double own = amount_of(area->target->true_value, moved);
  for (int32_t step = 0; step < graph->nodes; step++) {
    const double largest = area->clusters.largest;
    area->apart[step] = largest;
    area->joined[step] = own > largest ? own : largest;
    own += step < graph->nodes - 1 ? activate(area, others[step]) : 0;
  }
}

/* Moves a node to the step that would be best if it had this `cost`. Of equal
 * steps it takes the nearest. Returns the area that this gives. */
static double reinsert(area_t *area, int32_t *order, int32_t moved,
                       double cost) {
  const int32_t first = area->target->anchors;
  const int32_t last = area->target->graph.nodes - 1;
  int32_t old = first;
  while (order[old] != moved) {
    old++;
  }
  memmove(order + old, order + old + 1, (size_t)(last - old) * sizeof *order);
  trace_curves(area, order, moved);
  /* What the nodes from each step on add, once the moved one is active. */
  double *later = area->joined;
  later[last] = 0;
  for (int32_t step = last - 1; step >= first; step--) {
    later[step] = later[step + 1] + cost_of(area, order[step]) * later[step];
  }
  int32_t best = old;
  double least = INFINITY;
  double earlier = 0;
  for (int32_t step = first; step <= last; step++) {
    const double tried = earlier + cost * area->apart[step] + later[step];
    if (tried < least || (tried == least && step <= old)) {
      least = tried;
      best = step;
    }
    earlier += cost_of(area, order[step]) * area->apart[step];
  }
  memmove(order + best + 1, order + best,
          (size_t)(last - best) * sizeof *order);
  order[best] = moved;
  task_pace(area->task, &area->pending, tree_pass_work(&area->target->graph));
  return least;
}

static bool make_room(area_t *area) {
  const int32_t nodes = area->target->graph.nodes;
  if (!area->near) {
    area->near = TASK_ALLOC(area->task, nodes, uint8_t);
    area->apart = TASK_ALLOC(area->task, nodes, double);
    area->joined = TASK_ALLOC(area->task, nodes, double);
    area->keys = TASK_ALLOC(area->task, nodes, uint64_t);
  }
  return !task_stopped(area->task);
}

/* Each sweep takes first the nodes that add most to the area, so that a few
 * moves are enough to place the dearest nodes of a large network. */
double area_descend(area_t *area, int32_t *order, int64_t moves) {
  const int32_t count = area->target->graph.nodes - area->target->anchors;
  if (moves == 0 || !make_room(area)) {
    return area_of(area, order);
  }
  double before = INFINITY;
  double now = measure(area, order, area->keys);
  while (moves > 0 && now < before * (1 - LEAST_FALL)) {
    sort_keys(area->keys, count);
    for (int32_t at = 0; at < count && moves > 0; at++, moves--) {
      const int32_t node = (int32_t)(uint32_t)area->keys[at];
      const double kept = reinsert(area, order, node, cost_of(area, node));
      ASSERT_NEAR(kept, measure(area, order, NULL), 1e-9 * kept);
      (void)kept;
      if (task_stopped(area->task)) {
        return 0;
      }
    }
    before = now;
    now = measure(area, order, area->keys);
  }
  return now;
}

void area_shake(area_t *area, int32_t *order, random_t *random, int64_t moves) {
  const target_t *target = area->target;
  const int32_t count = target->graph.nodes - target->anchors;
  for (int64_t move = 0; move < moves && make_room(area); move++) {
    const int32_t node = target->anchors + random_below(random, count);
    const double noise =
        target->tuning->cost_noise * (1 - (double)move / (double)moves);
    const double factor = halved(noise * (2 * random_unit(random) - 1));
    reinsert(area, order, node, cost_of(area, node) * factor);
  }
}
