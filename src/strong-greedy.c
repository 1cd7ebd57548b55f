/* Greedy feedback sets, in O(M log N). Only the arcs inside a component count,
 * and a node is dropped once it has none in or none out.
 *
 * For nodes, the next to go has the highest in-degree times out-degree for its
 * cost. For arcs, a node loses all its arcs in or all its arcs out, whichever
 * takes most arcs off cycles for its cost, after Eades, Lin and Smyth (1993).
 */
#include "strong-greedy.h"

#include "core-heap.h"

#include <math.h>

enum { OUT, IN };

/* A node's arcs on one side. */
typedef struct {
  int32_t count;
  int32_t barred;
  double cost;
} greedy_side_t;

typedef struct {
  const strong_problem_t *problem;
  const bool *barred;
  double mean_value;
  greedy_side_t *sides; /* two for each node */
  bool *dropped;
  int32_t *falling; /* dropped nodes whose neighbours do not know it yet */
  int32_t fallen;
  int32_t alive;
  strong_t pieces;
  heap_t heap;
  int32_t *chosen;
  int32_t count;
} strong_greedy_t;

static inline const graph_t *rows_of(const strong_greedy_t *greedy,
                                     int32_t way) {
  return way == OUT ? &greedy->problem->graph.out : &greedy->problem->graph.in;
}

static inline greedy_side_t *side_of(const strong_greedy_t *greedy,
                                     int32_t node, int32_t way) {
  return greedy->sides + 2 * (size_t)node + way;
}

static inline int32_t arc_at(const strong_greedy_t *greedy, int32_t way,
                             int32_t at) {
  return way == OUT ? at : greedy->problem->graph.in_arc[at];
}

static inline bool counts(const strong_greedy_t *greedy, int32_t node,
                          int32_t other) {
  return !greedy->dropped[other] &&
         greedy->pieces.component[node] == greedy->pieces.component[other];
}

static inline void count_arc(const strong_greedy_t *greedy, greedy_side_t *side,
                             int32_t arc, int32_t change) {
  side->count += change;
  if (greedy->problem->scenario.links) {
    side->barred += change * greedy->barred[arc];
    side->cost += change * strong_cost(greedy->problem, arc);
  }
}

/* What cutting off a node on one side costs, for what it gains. */
static double price(const strong_greedy_t *greedy, int32_t node, int32_t way) {
  const strong_problem_t *problem = greedy->problem;
  const greedy_side_t *side = side_of(greedy, node, way);
  const double beyond = side_of(greedy, node, !way)->count;
  const double worth = strong_value(problem, node) / greedy->mean_value;
  if (problem->scenario.links) {
    return side->barred ? INFINITY : side->cost / (worth + beyond);
  }
  return greedy->barred[node]
             ? INFINITY
             : strong_cost(problem, node) / (worth + beyond * side->count);
}

static void drop(strong_greedy_t *greedy, int32_t node) {
  greedy->dropped[node] = true;
  greedy->falling[greedy->fallen++] = node;
  greedy->alive--;
}

static void review(strong_greedy_t *greedy, int32_t node) {
  if (side_of(greedy, node, OUT)->count == 0 ||
      side_of(greedy, node, IN)->count == 0) {
    drop(greedy, node);
  } else {
    heap_set(&greedy->heap, node,
             fmin(price(greedy, node, OUT), price(greedy, node, IN)));
  }
}

static void tell_neighbors(strong_greedy_t *greedy) {
  while (greedy->fallen > 0) {
    const int32_t node = greedy->falling[--greedy->fallen];
    for (int32_t way = OUT; way <= IN; way++) {
      const graph_t *rows = rows_of(greedy, way);
      for (int32_t at = rows->offsets[node]; at < rows->offsets[node + 1];
           at++) {
        const int32_t other = rows->neighbors[at];
        if (counts(greedy, node, other)) {
          count_arc(greedy, side_of(greedy, other, !way),
                    arc_at(greedy, way, at), -1);
          review(greedy, other);
        }
      }
    }
  }
}

static void refresh(strong_greedy_t *greedy) {
  const graph_t *out = rows_of(greedy, OUT);
  strong_components(&greedy->pieces, out, greedy->dropped, NULL);
  for (size_t at = 0; at < 2 * (size_t)out->nodes; at++) {
    greedy->sides[at] = (greedy_side_t){0, 0, 0};
  }
  for (int32_t node = 0; node < out->nodes; node++) {
    for (int32_t arc = out->offsets[node];
         !greedy->dropped[node] && arc < out->offsets[node + 1]; arc++) {
      if (counts(greedy, node, out->neighbors[arc])) {
        count_arc(greedy, side_of(greedy, node, OUT), arc, 1);
        count_arc(greedy, side_of(greedy, out->neighbors[arc], IN), arc, 1);
      }
    }
  }
  for (int32_t node = 0; node < out->nodes; node++) {
    if (!greedy->dropped[node]) {
      review(greedy, node);
    }
  }
  greedy->fallen = 0; /* each was a component of its own */
}

static void take(strong_greedy_t *greedy, int32_t node) {
  if (greedy->problem->scenario.links) {
    const int32_t way =
        price(greedy, node, IN) < price(greedy, node, OUT) ? IN : OUT;
    const graph_t *rows = rows_of(greedy, way);
    for (int32_t at = rows->offsets[node]; at < rows->offsets[node + 1]; at++) {
      if (counts(greedy, node, rows->neighbors[at])) {
        greedy->chosen[greedy->count++] = arc_at(greedy, way, at);
      }
    }
  } else {
    greedy->chosen[greedy->count++] = node;
  }
  drop(greedy, node);
  tell_neighbors(greedy);
}

void strong_greedy(const strong_problem_t *problem, const bool *barred,
                   int32_t refreshes, int32_t *order) {
  task_t *task = problem->task;
  const int32_t nodes = problem->nodes;
  const double total = strong_total_value(problem);
  strong_greedy_t greedy = {
      .problem = problem,
      .barred = barred,
      .mean_value = total > 0 ? total / nodes : 1,
      .sides = TASK_ALLOC(task, 2 * (size_t)nodes, greedy_side_t),
      .dropped = TASK_ALLOC(task, nodes, bool),
      .falling = TASK_ALLOC(task, nodes, int32_t),
      .alive = nodes,
      .pieces = strong_new(task, nodes),
      .heap = heap_new(task, nodes),
      .chosen = TASK_ALLOC(task, problem->free_items, int32_t)};
  if (task_stopped(task)) {
    return;
  }
  refresh(&greedy);
  int32_t refreshed = greedy.alive;
  int64_t pending = 0;
  while (greedy.heap.count > 0 && greedy.heap.keys[0] < INFINITY &&
         task_pace(task, &pending, 200)) {
    const int32_t node = heap_pop(&greedy.heap);
    if (!greedy.dropped[node]) {
      take(&greedy, node);
    }
    if (refreshed - greedy.alive > nodes / refreshes) {
      refresh(&greedy);
      refreshed = greedy.alive;
    }
  }
  strong_promote(problem, greedy.chosen, greedy.count, order);
  task_free(task, greedy.sides);
  task_free(task, greedy.dropped);
  task_free(task, greedy.falling);
  task_free(task, greedy.chosen);
  strong_free(task, &greedy.pieces);
  heap_free(task, &greedy.heap);
}
