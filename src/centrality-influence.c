/* Collective influence, Eq. 12 of Qiu et al. (2021): (k_i - 1) times the sum
 * of k_j - 1 over the nodes j at distance exactly `radius` from i.
 *
 * A search from each node would cross a hub once for each of the hub's
 * neighbours, which is quadratic. But a node's ball is the union of its
 * neighbours' smaller balls. So neighbours are listed by descending degree,
 * nodes are sorted by those lists, and each node keeps the balls that it shares
 * with the node before it, undoing only the rest. */
#include "centrality.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  int32_t *list;
  int32_t length;
  int32_t node;
} influence_row_t;

typedef struct {
  int32_t node;
  int32_t reach;
} influence_change_t;

/* reach is 0 outside the union of balls, 1 on its frontier and more inside. */
typedef struct {
  int32_t reach;
  int32_t weight;
} visit_mark_t;

typedef struct {
  task_t *task;
  const graph_t *graph;
  visit_mark_t *marks;
  influence_change_t
      *changes; /* old values, in order; also the search's queue */
  size_t count;
  size_t capacity;
  int64_t frontier; /* the weight of the frontier */
  int64_t steps;
} cover_t;

static int compare_degrees(const void *left, const void *right) {
  const influence_row_t *first = left;
  const influence_row_t *second = right;
  return first->length != second->length ? second->length - first->length
                                         : first->node - second->node;
}

static int32_t shared_prefix(const influence_row_t *first,
                             const influence_row_t *second) {
  int32_t at = 0;
  while (at < first->length && at < second->length &&
         first->list[at] == second->list[at]) {
    at++;
  }
  return at;
}

static int compare_lists(const void *left, const void *right) {
  const influence_row_t *first = left;
  const influence_row_t *second = right;
  const int32_t at = shared_prefix(first, second);
  return at < first->length && at < second->length
             ? first->list[at] - second->list[at]
             : first->length - second->length;
}

static influence_row_t *sorted_rows(task_t *task, const graph_t *graph) {
  const int32_t nodes = graph->nodes;
  influence_row_t *rows = TASK_ALLOC(task, nodes, influence_row_t);
  int32_t *lists = TASK_ALLOC(task, graph->offsets[nodes], int32_t);
  int32_t *next = TASK_ALLOC(task, nodes, int32_t);
  if (task_stopped(task)) {
    return NULL;
  }
  for (int32_t node = 0; node < nodes; node++) {
    next[node] = graph->offsets[node];
    rows[node] =
        (influence_row_t){lists + next[node], graph_degree(graph, node), node};
  }
  qsort(rows, (size_t)nodes, sizeof *rows, compare_degrees);
  int64_t steps = 0;
  for (const influence_row_t *row = rows; row < rows + nodes; row++) {
    const int32_t *neighbors = graph->neighbors + graph->offsets[row->node];
    for (int32_t at = 0; at < row->length; at++) {
      lists[next[neighbors[at]]++] = row->node;
    }
    if (!task_pace(task, &steps, row->length)) {
      return NULL;
    }
  }
  task_free(task, next);
  qsort(rows, (size_t)nodes, sizeof *rows, compare_lists);
  return rows;
}

static void set_reach(cover_t *cover, int32_t node, int32_t reach) {
  visit_mark_t *mark = &cover->marks[node];
  cover->frontier += ((reach == 1) - (mark->reach == 1)) * mark->weight;
  mark->reach = reach;
}

static void raise_reach(cover_t *cover, int32_t node, int32_t reach) {
  if (cover->marks[node].reach < reach) {
    cover->changes[cover->count++] =
        (influence_change_t){node, cover->marks[node].reach};
    set_reach(cover, node, reach);
  }
}

/* One ball changes each node at most once. */
static bool make_room(cover_t *cover) {
  if (cover->count + (size_t)cover->graph->nodes <= cover->capacity) {
    return true;
  }
  influence_change_t *larger =
      TASK_ALLOC(cover->task, 2 * cover->capacity, influence_change_t);
  if (larger) {
    memcpy(larger, cover->changes, cover->count * sizeof *larger);
    task_free(cover->task, cover->changes);
    cover->changes = larger;
    cover->capacity *= 2;
  }
  return larger != NULL;
}

static bool add_ball(cover_t *cover, int32_t centre, int32_t reach) {
  if (!make_room(cover)) {
    return false;
  }
  const graph_t *graph = cover->graph;
  size_t head = cover->count;
  int64_t steps = 1;
  raise_reach(cover, centre, reach);
  for (; head < cover->count; head++) {
    const int32_t node = cover->changes[head].node;
    const int32_t left = cover->marks[node].reach - 1;
    if (left == 0) {
      break;
    }
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      raise_reach(cover, graph->neighbors[at], left);
    }
    steps += graph_degree(graph, node);
  }
  return task_pace(cover->task, &cover->steps, steps);
}

static void undo_to(cover_t *cover, size_t count) {
  while (cover->count > count) {
    const influence_change_t change = cover->changes[--cover->count];
    set_reach(cover, change.node, change.reach);
  }
}

/* counts[j] is the number of changes that the first j balls made. */
static void score_rows(cover_t *cover, const influence_row_t *rows,
                       int32_t radius, size_t *counts, double *score) {
  const influence_row_t *previous = NULL;
  for (const influence_row_t *row = rows; row < rows + cover->graph->nodes;
       row++) {
    const visit_mark_t *own = &cover->marks[row->node];
    cover->task->done++;
    if (own->weight == 0) {
      continue;
    }
    int32_t at = previous ? shared_prefix(previous, row) : 0;
    undo_to(cover, counts[at]);
    for (; at < row->length; at++) {
      if (!add_ball(cover, row->list[at], radius)) {
        return;
      }
      counts[at + 1] = cover->count;
    }
    const int64_t others = cover->frontier - (own->reach == 1) * own->weight;
    score[row->node] = (double)own->weight * (double)others;
    previous = row;
  }
}

void collective_influence(task_t *task, const graph_t *graph, int32_t radius,
                          double *score) {
  cover_t cover = {.task = task, .graph = graph};
  cover.capacity = 2 * (size_t)graph->nodes;
  cover.marks = TASK_ALLOC(task, graph->nodes, visit_mark_t);
  cover.changes = TASK_ALLOC(task, cover.capacity, influence_change_t);
  size_t *counts = TASK_ALLOC(task, graph_max_degree(graph) + 1, size_t);
  const influence_row_t *rows = sorted_rows(task, graph);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    const int32_t degree = graph_degree(graph, node);
    const int32_t weight = degree > 0 ? degree - 1 : 0;
    cover.marks[node].weight = weight;
    score[node] = radius == 0 ? (double)weight * weight : 0;
  }
  if (radius > 0) {
    task->total = graph->nodes;
    score_rows(&cover, rows, radius, counts, score);
  }
}
