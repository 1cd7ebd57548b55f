#include "strong-giant.h"

/* Tree 0 runs along the arcs, and tree 1 against them. */
static inline const graph_t *ahead(const giant_t *giant, int32_t way) {
  return way ? &giant->problem->graph.in : &giant->problem->graph.out;
}

static inline int64_t highest_label(int32_t slot) {
  return (int64_t)slot << 32 | INT32_MAX;
}

giant_t giant_new(const strong_problem_t *problem, int32_t root) {
  task_t *task = problem->task;
  return (giant_t){.problem = problem,
                   .root = root,
                   .node = TASK_ALLOC(task, problem->nodes, giant_node_t),
                   .changes = TASK_ALLOC(task, problem->nodes, giant_change_t),
                   .orphans = TASK_ALLOC(task, problem->nodes, int32_t),
                   .heap = heap_new(task, problem->nodes)};
}

void giant_free(const giant_t *giant) {
  task_t *task = giant->problem->task;
  task_free(task, giant->node);
  task_free(task, giant->changes);
  task_free(task, giant->orphans);
  heap_free(task, &giant->heap);
}

/* A node that is about to change. */
static inline giant_node_t *change(giant_t *giant, int32_t node) {
  giant_node_t *state = giant->node + node;
  if (!state->changed) {
    giant->changes[giant->change_count++] = (giant_change_t){*state, node};
    state->changed = true;
  }
  return state;
}

/* Hangs a node from another, if it is then reached for longer. */
static inline void offer(giant_t *giant, int32_t way, int32_t from,
                         int32_t to) {
  const int64_t through = giant->node[from].label[way] - 1;
  const int64_t own = highest_label(giant->node[to].slot);
  const int64_t label = through < own ? through : own;
  if (giant_time(label) > giant_time(giant->node[to].label[way])) {
    giant_node_t *state = change(giant, to);
    state->label[way] = label;
    state->parent[way] = from;
    heap_set(&giant->heap, to, -(double)label);
  }
}

static void offer_best_parent(giant_t *giant, int32_t way, int32_t node) {
  const graph_t *rows = ahead(giant, !way);
  int64_t highest = 0;
  int32_t best = -1;
  for (int32_t at = rows->offsets[node]; at < rows->offsets[node + 1]; at++) {
    const int64_t label = giant->node[rows->neighbors[at]].label[way];
    best = label > highest ? rows->neighbors[at] : best;
    highest = label > highest ? label : highest;
  }
  giant->work += graph_degree(rows, node);
  if (best >= 0) {
    offer(giant, way, best, node);
  }
}

/* Dijkstra's search, from the nodes in the heap. */
static void spread(giant_t *giant, int32_t way) {
  const graph_t *rows = ahead(giant, way);
  while (giant->heap.count > 0) {
    const int32_t node = heap_pop(&giant->heap);
    for (int32_t at = rows->offsets[node]; at < rows->offsets[node + 1]; at++) {
      offer(giant, way, node, rows->neighbors[at]);
    }
    giant->work += 12 + graph_degree(rows, node);
  }
}

/* Finds a node another parent that keeps its label, if there is one. */
static bool adopt(giant_t *giant, int32_t way, int32_t node) {
  const graph_t *rows = ahead(giant, !way);
  giant_node_t *state = change(giant, node);
  for (int32_t at = rows->offsets[node]; at < rows->offsets[node + 1]; at++) {
    giant->work++;
    if (giant->node[rows->neighbors[at]].label[way] > state->label[way]) {
      state->parent[way] = rows->neighbors[at];
      return true;
    }
  }
  return false;
}

/* Repairs a tree below a node whose slot is now earlier than its time. */
static void cut_short(giant_t *giant, int32_t way, int32_t top) {
  const graph_t *rows = ahead(giant, way);
  const int32_t slot = giant->node[top].slot;
  giant->node[top].label[way] = highest_label(slot);
  int32_t count = 0;
  giant->orphans[count++] = top;
  for (int32_t next = 0; next < count; next++) {
    const int32_t node = giant->orphans[next];
    for (int32_t at = rows->offsets[node]; at < rows->offsets[node + 1]; at++) {
      const int32_t child = rows->neighbors[at];
      giant_node_t *state = giant->node + child;
      if (state->parent[way] == node && giant_time(state->label[way]) > slot &&
          !adopt(giant, way, child)) {
        state->label[way] = 0;
        giant->orphans[count++] = child;
      }
    }
    giant->work += 4 + graph_degree(rows, node);
  }
  for (int32_t next = 1; next < count; next++) {
    offer_best_parent(giant, way, giant->orphans[next]);
  }
}

void giant_move(giant_t *giant, int32_t node, int32_t slot) {
  giant_node_t *state = change(giant, node);
  const int32_t before = state->slot;
  state->slot = slot;
  for (int32_t way = 0; way < 2; way++) {
    const int32_t time = giant_time(state->label[way]);
    if (slot < time) {
      cut_short(giant, way, node);
    } else if (time == before) {
      offer_best_parent(giant, way, node);
    }
    spread(giant, way);
  }
}

void giant_load(giant_t *giant, const int32_t *nodes, int32_t count,
                int32_t spacing, int32_t never) {
  /* Nodes that count as changed already are not recorded. */
  for (int32_t node = 0; node < giant->problem->nodes; node++) {
    giant->node[node] = (giant_node_t){{0, 0}, {-1, -1}, never, true};
  }
  for (int32_t at = 0; at < count; at++) {
    giant->node[nodes[at]].slot = (at + 1) * spacing;
  }
  giant->never = giant->node[giant->root].slot = never;
  for (int32_t way = 0; way < 2; way++) {
    giant->node[giant->root].label[way] = highest_label(never);
    heap_set(&giant->heap, giant->root, 0);
    spread(giant, way);
  }
  for (int32_t node = 0; node < giant->problem->nodes; node++) {
    giant->node[node].changed = false;
  }
}

void giant_keep(giant_t *giant) {
  while (giant->change_count > 0) {
    giant->node[giant->changes[--giant->change_count].node].changed = false;
  }
}

void giant_undo(giant_t *giant) {
  while (giant->change_count > 0) {
    const giant_change_t *last = giant->changes + --giant->change_count;
    giant->node[last->node] = last->before;
  }
}

int32_t giant_supporter(giant_t *giant, strong_run_t *run, int32_t node,
                        int32_t way, int32_t time) {
  while (node != giant->root &&
         giant_time(giant->node[node].label[way]) > time) {
    node = giant->node[node].parent[way];
    giant->work++;
    if (giant_can_take(giant, node, time) && strong_chance(run, 75)) {
      return node;
    }
  }
  return -1;
}

int32_t giant_stand_in(giant_t *giant, strong_run_t *run, int32_t node,
                       int32_t time) {
  /* It is one of those that came back with the node, or else a supporter. */
  for (int32_t tries = strong_chance(run, 50) ? 4 : 0; tries > 0; tries--) {
    const int32_t other =
        giant->changes[random_below(&run->random, giant->change_count)].node;
    if (other != node && giant_can_take(giant, other, time)) {
      return other;
    }
  }
  return giant_supporter(giant, run, node, strong_chance(run, 50), time);
}
