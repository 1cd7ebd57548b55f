#include "strong-spine.h"

#define EMPTY (-1)

static inline void fenwick_add(double *tree, int32_t size, int32_t at,
                               double amount) {
  for (int64_t place = at; place <= size; place += place & -place) {
    tree[place] += amount;
  }
}

/* The sum of the places from 1 to `last`. */
static inline double fenwick_sum(const double *tree, int32_t last) {
  double sum = 0;
  for (; last > 0; last &= last - 1) {
    sum += tree[last];
  }
  return sum;
}

/* A node's slot if it is on the spine, and else 0. */
static inline int32_t spine_slot(const strong_spine_t *spine,
                                 const giant_node_t *node) {
  return node->slot < spine->giant.never && giant_leaves(node) == node->slot
             ? node->slot
             : 0;
}

double spine_giant(const strong_spine_t *spine, int32_t slot) {
  return spine->padding +
         fenwick_sum(spine->leaving, spine->giant.never - slot);
}

/* Adds a node to the two trees with a sign of 1, or takes it out with -1. */
static void count_node(const strong_spine_t *spine, int32_t node,
                       const giant_node_t *state, double sign) {
  const strong_problem_t *problem = spine->giant.problem;
  const int32_t never = spine->giant.never;
  fenwick_add(spine->leaving, never, never + 1 - giant_leaves(state),
              sign * strong_value(problem, node));
  if (spine_slot(spine, state)) {
    fenwick_add(spine->spending, never, state->slot,
                sign * strong_cost(problem, node));
  }
}

/* What a node adds in a side component whose items are weighed by `size`. */
static inline double side_area(const strong_spine_t *spine, int32_t node,
                               double size) {
  const strong_problem_t *problem = spine->giant.problem;
  if (problem->scenario.shielded[node] ||
      spine_slot(spine, spine->giant.node + node)) {
    return 0;
  }
  return strong_cost(problem, node) *
         (size > spine->least ? size : spine->least);
}

static inline void enlist(strong_spine_t *spine, int32_t node) {
  if (!spine->local[node]) {
    spine->region[spine->region_count++] = node;
    spine->local[node] = spine->region_count;
  }
}

/* Adds to the region all that it reaches among the nodes that leave the giant
 * together, and finds its components. */
static void close_region(strong_spine_t *spine) {
  const graph_t *out = &spine->giant.problem->graph.out;
  const giant_node_t *state = spine->giant.node;
  int32_t arcs = 0;
  for (int32_t next = 0; next < spine->region_count; next++) {
    const int32_t node = spine->region[next];
    const int32_t time = giant_leaves(state + node);
    const int32_t end =
        spine_slot(spine, state + node) ? 0 : out->offsets[node + 1];
    for (int32_t at = out->offsets[node]; at < end; at++) {
      const int32_t head = out->neighbors[at];
      if (giant_leaves(state + head) == time &&
          !spine_slot(spine, state + head)) {
        enlist(spine, head);
        spine->heads[arcs++] = spine->local[head] - 1;
      }
    }
    spine->offsets[next + 1] = arcs;
    spine->giant.work += 12 + graph_degree(out, node);
  }
  const graph_t region = {spine->region_count, spine->offsets, spine->heads};
  strong_components(&spine->pieces, &region, NULL, NULL);
}

/* Sets `new_side` for the region, and returns what that adds to the area. */
static double price_region(strong_spine_t *spine) {
  const strong_problem_t *problem = spine->giant.problem;
  const strong_t *pieces = &spine->pieces;
  close_region(spine);
  double rise = 0;
  for (int32_t piece = 0; piece < pieces->count; piece++) {
    const int32_t *members = pieces->members + pieces->starts[piece];
    const int32_t count = pieces->starts[piece + 1] - pieces->starts[piece];
    double size = 0;
    int32_t items = 0;
    for (int32_t at = 0; at < count; at++) {
      size += strong_value(problem, spine->region[members[at]]);
      items += !problem->scenario.shielded[spine->region[members[at]]];
    }
    size *= items > 1 ? halved(spine->power * halvings(items)) : 1;
    for (int32_t at = 0; at < count; at++) {
      const int32_t node = spine->region[members[at]];
      const spine_side_t side = {side_area(spine, node, size), count > 1};
      spine->new_side[members[at]] = side;
      rise += side.area - spine->side[node].area;
    }
  }
  return rise;
}

static void end_region(strong_spine_t *spine, bool keep) {
  for (int32_t at = 0; at < spine->region_count; at++) {
    spine->local[spine->region[at]] = 0;
    if (keep) {
      spine->side[spine->region[at]] = spine->new_side[at];
    }
  }
  spine->region_count = 0;
}

/* Whether a change has moved a node's time, or put it on or off the spine. */
static inline bool matters(const strong_spine_t *spine,
                           const giant_change_t *change) {
  const giant_node_t *now = spine->giant.node + change->node;
  return giant_leaves(now) != giant_leaves(&change->before) ||
         spine_slot(spine, now) != spine_slot(spine, &change->before);
}

/* Starts the region with what has moved, and with what it has left behind. */
static void enlist_changes(strong_spine_t *spine) {
  const giant_t *giant = &spine->giant;
  const graph_t *out = &giant->problem->graph.out;
  for (int32_t next = 0; next < giant->change_count; next++) {
    const giant_change_t *change = giant->changes + next;
    if (!matters(spine, change)) {
      continue;
    }
    enlist(spine, change->node);
    const int32_t end =
        spine->side[change->node].cyclic ? out->offsets[change->node + 1] : 0;
    for (int32_t at = out->offsets[change->node]; at < end; at++) {
      const int32_t head = out->neighbors[at];
      if (spine->side[head].cyclic &&
          giant_leaves(giant->node + head) == giant_leaves(&change->before)) {
        enlist(spine, head);
      }
    }
  }
}

/* The value of the giant after a slot, with the present move. */
static double new_giant(strong_spine_t *spine, int32_t slot) {
  giant_t *giant = &spine->giant;
  double value = spine_giant(spine, slot);
  for (int32_t at = 0; at < giant->change_count; at++) {
    const giant_change_t *change = giant->changes + at;
    value += strong_value(giant->problem, change->node) *
             ((giant_leaves(giant->node + change->node) > slot) -
              (giant_leaves(&change->before) > slot));
  }
  giant->work += 8 + giant->change_count;
  return value;
}

/* What one change adds to the area of the spine. */
static double spine_rise(strong_spine_t *spine, const giant_change_t *change) {
  const strong_problem_t *problem = spine->giant.problem;
  const giant_node_t *now = spine->giant.node + change->node;
  const int32_t from = spine_slot(spine, &change->before);
  const int32_t to = spine_slot(spine, now);
  const double longer =
      fenwick_sum(spine->spending, giant_leaves(now) - 1) -
      fenwick_sum(spine->spending, giant_leaves(&change->before) - 1);
  const double larger =
      (to ? new_giant(spine, to) : 0) - (from ? new_giant(spine, from) : 0);
  spine->giant.work += 8;
  return strong_value(problem, change->node) * longer +
         strong_cost(problem, change->node) * larger;
}

/* Whether the move adds at most `slack`. The side components are looked at only
 * if it might, or if it splits one. */
static bool is_acceptable(strong_spine_t *spine, double slack) {
  const giant_t *giant = &spine->giant;
  double rise = 0;
  double hoped = 0;
  bool splits = false;
  for (int32_t at = 0; at < giant->change_count; at++) {
    const giant_change_t *change = giant->changes + at;
    const int32_t node = change->node;
    if (matters(spine, change)) {
      rise += spine_rise(spine, change);
      hoped += side_area(spine, node, 0) - spine->side[node].area;
      splits |=
          spine->side[node].cyclic && spine_slot(spine, giant->node + node);
    }
  }
  /* The rest of a component that is split can gain about as much again. */
  if (rise + hoped * (splits ? 4 : 1) > slack) {
    return false;
  }
  enlist_changes(spine);
  return rise + price_region(spine) <= slack;
}

void spine_place(strong_spine_t *spine, int32_t node, int32_t slot) {
  spine->occupant[spine->giant.node[node].slot] = EMPTY;
  spine->occupant[slot] = node;
  giant_move(&spine->giant, node, slot);
}

void spine_decide(strong_spine_t *spine, double slack) {
  giant_t *giant = &spine->giant;
  const bool keep = is_acceptable(spine, slack);
  end_region(spine, keep);
  for (int32_t at = 0; at < giant->change_count; at++) {
    const giant_change_t *change = giant->changes + at;
    if (!keep) {
      spine->occupant[giant->node[change->node].slot] = EMPTY;
    } else if (matters(spine, change)) {
      count_node(spine, change->node, &change->before, -1);
      count_node(spine, change->node, giant->node + change->node, 1);
    }
  }
  if (keep) {
    giant_keep(giant);
    return;
  }
  for (int32_t at = 0; at < giant->change_count; at++) {
    spine->occupant[giant->changes[at].before.slot] = giant->changes[at].node;
  }
  giant_undo(giant);
}

static void free_slots(const strong_spine_t *spine) {
  task_t *task = spine->giant.problem->task;
  task_free(task, spine->occupant);
  task_free(task, spine->leaving);
  task_free(task, spine->spending);
}

void spine_spread(strong_spine_t *spine, int32_t spacing) {
  const strong_problem_t *problem = spine->giant.problem;
  while ((spine->count + 4.0) * spacing >= INT32_MAX) {
    spacing--;
  }
  const int32_t never = (spine->count + 4) * spacing;
  free_slots(spine);
  spine->occupant = TASK_ALLOC(problem->task, (size_t)never + 1, int32_t);
  spine->leaving = TASK_ALLOC(problem->task, (size_t)never + 1, double);
  spine->spending = TASK_ALLOC(problem->task, (size_t)never + 1, double);
  if (task_stopped(problem->task)) {
    return;
  }
  giant_load(&spine->giant, spine->items, spine->count, spacing, never);
  for (int32_t slot = 0; slot <= never; slot++) {
    spine->occupant[slot] = EMPTY;
  }
  for (int32_t node = 0; node < problem->nodes; node++) {
    spine->occupant[spine->giant.node[node].slot] = node;
    count_node(spine, node, spine->giant.node + node, 1);
    enlist(spine, node);
  }
  spine->padding = fmax(0, spine->least - spine->leaving[1]);
  price_region(spine);
  end_region(spine, true);
}

void spine_collect(strong_spine_t *spine) {
  spine->count = 0;
  for (int32_t slot = 1; slot < spine->giant.never; slot++) {
    const int32_t node = spine->occupant[slot];
    if (node != EMPTY && spine_slot(spine, spine->giant.node + node)) {
      spine->items[spine->count++] = node;
    }
  }
}

/* The power at which the whole, as a side component, would have its own area.
 */
static double fit_power(const strong_problem_t *problem,
                        const strong_order_t *order) {
  double area = 0;
  double most = 0;
  for (int32_t step = 0; step < problem->free_items; step++) {
    area += strong_cost(problem, order->items[step]) * order->largest[step];
    most += strong_cost(problem, order->items[step]) * order->largest[0];
  }
  return area > 0 && problem->free_items > 1
             ? halvings(area / most) / halvings(problem->free_items)
             : 0;
}

strong_spine_t spine_new(const strong_problem_t *problem,
                         const strong_problem_t *flat,
                         const strong_order_t *order, double least) {
  task_t *task = problem->task;
  const int32_t steps = problem->free_items;
  strong_spine_t spine = {
      .giant = giant_new(flat, order->root),
      .least = fmax(least, order->largest[steps]),
      .power = fit_power(problem, order),
      .items = TASK_ALLOC(task, steps, int32_t),
      .side = TASK_ALLOC(task, flat->nodes, spine_side_t),
      .region = TASK_ALLOC(task, flat->nodes, int32_t),
      .local = TASK_ALLOC(task, flat->nodes, int32_t),
      .offsets = TASK_ALLOC(task, (size_t)flat->nodes + 1, int32_t),
      .heads = TASK_ALLOC(task, flat->arcs, int32_t),
      .new_side = TASK_ALLOC(task, flat->nodes, spine_side_t),
      .pieces = strong_new(task, flat->nodes)};
  if (task_stopped(task)) {
    return spine;
  }
  for (int32_t step = 0; step < steps; step++) {
    spine.items[step] = strong_first_item(problem) + order->items[step];
  }
  giant_load(&spine.giant, spine.items, steps, 1, steps + 1);
  for (int32_t step = 0; step < steps; step++) {
    if (spine_slot(&spine, spine.giant.node + spine.items[step])) {
      spine.items[spine.count++] = spine.items[step];
    }
  }
  return spine;
}

void spine_free(const strong_spine_t *spine) {
  task_t *task = spine->giant.problem->task;
  free_slots(spine);
  giant_free(&spine->giant);
  task_free(task, spine->items);
  task_free(task, spine->side);
  task_free(task, spine->region);
  task_free(task, spine->local);
  task_free(task, spine->offsets);
  task_free(task, spine->heads);
  task_free(task, spine->new_side);
  strong_free(task, &spine->pieces);
}
