#include "outcome-reach-return.h"

#include "core-heap.h"
#include "outcome-reach-parts.h"

#include <string.h>

/* The steps that a node takes in a walk, and an item in the heap. */
#define NODE_WORK 10
#define HEAP_WORK 40
/* One in this many items returns before the pivot is chosen again, since the
 * largest component may then be another. */
#define ROUND_SHARE 8

/* The nodes that the pivot reaches along some rows. */
typedef struct {
  const distances_t *rows;
  bool *holds; /* by node */
  double value;
} pivot_reach_t;

typedef struct {
  const distances_t *problem;
  int32_t *standing;
  reach_parts_t parts; /* its `work` is that of all steps so far */
  pivot_reach_t upstream;
  pivot_reach_t downstream;
  int32_t *queue; /* the nodes of the last walk */
  bool *queued;
  heap_t heap; /* the removed items, by the pairs that they join for the cost */
  int64_t unpolled;
} returner_t;

static returner_t returner_new(const distances_t *problem) {
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  return (returner_t){
      .problem = problem,
      .standing = all_standing(problem),
      .parts = reach_parts_new(problem),
      .upstream = {reverse_of(problem), TASK_ALLOC(task, nodes, bool), 0},
      .downstream = {problem, TASK_ALLOC(task, nodes, bool), 0},
      .queue = TASK_ALLOC(task, nodes, int32_t),
      .queued = TASK_ALLOC(task, nodes, bool),
      .heap = heap_new(task, problem->scenario->items)};
}

static void returner_free(const returner_t *returner) {
  task_t *task = returner->problem->task;
  task_free(task, returner->standing);
  reach_parts_free(&returner->parts);
  task_free(task, returner->upstream.holds);
  task_free(task, returner->downstream.holds);
  task_free(task, returner->queue);
  task_free(task, returner->queued);
  heap_free(task, &returner->heap);
}

/* Queues what a node reaches along a side's rows, itself included, or with
 * `outside` only what the side does not hold. Returns how many there are. */
static int32_t walk(returner_t *returner, const pivot_reach_t *side,
                    int32_t start, bool outside) {
  const graph_t *graph = side->rows->graph;
  int32_t count = outside && side->holds[start] ? 0 : 1;
  int64_t work = 0;
  returner->queue[0] = start;
  returner->queued[start] = count > 0;
  for (int32_t next = 0; next < count; next++) {
    const int32_t node = returner->queue[next];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (!returner->queued[other] && !(outside && side->holds[other]) &&
          returner->standing[side->rows->item[at]]) {
        returner->queued[other] = true;
        returner->queue[count++] = other;
      }
    }
    work += NODE_WORK + 2 * (int64_t)graph_degree(graph, node);
  }
  for (int32_t at = 0; at < count; at++) {
    returner->queued[returner->queue[at]] = false;
  }
  returner->parts.work += work;
  task_pace(returner->problem->task, &returner->unpolled, work);
  return count;
}

static void extend(returner_t *returner, pivot_reach_t *side, int32_t start) {
  const int32_t count = walk(returner, side, start, true);
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = returner->queue[at];
    side->holds[node] = true;
    side->value += amount_of(returner->problem->scenario->value, node);
  }
}

static void choose_pivot(returner_t *returner) {
  reach_parts_find(&returner->parts, returner->standing, 0);
  const int32_t pivot = reach_parts_pivot(&returner->parts);
  pivot_reach_t *sides[] = {&returner->upstream, &returner->downstream};
  for (int32_t at = 0; at < 2; at++) {
    memset(sides[at]->holds, 0,
           (size_t)returner->problem->graph->nodes * sizeof(bool));
    sides[at]->value = 0;
    if (pivot >= 0) {
      extend(returner, sides[at], pivot);
    }
  }
}

/* Whether a side holds an end of an item, once the item is back. `opposite` is
 * the other side, whose rows lead back to this one. */
static bool will_hold(const pivot_reach_t *side, const pivot_reach_t *opposite,
                      int32_t end) {
  if (side->rows->scenario->links) {
    return side->holds[end];
  }
  const graph_t *graph = opposite->rows->graph;
  for (int32_t at = graph->offsets[end]; at < graph->offsets[end + 1]; at++) {
    if (side->holds[graph->neighbors[at]]) {
      return true;
    }
  }
  return false;
}

/* The value that an end of an item reaches along a side's rows. */
typedef struct {
  double held; /* by that side too */
  double other;
} reached_value_t;

static reached_value_t reached_from(returner_t *returner,
                                    const pivot_reach_t *side,
                                    const pivot_reach_t *opposite,
                                    int32_t end) {
  const bool meets_pivot = will_hold(opposite, side, end);
  reached_value_t reached = {meets_pivot ? side->value : 0, 0};
  const int32_t count = walk(returner, side, end, meets_pivot);
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = returner->queue[at];
    *(side->holds[node] ? &reached.held : &reached.other) +=
        amount_of(returner->problem->scenario->value, node);
  }
  return reached;
}

static link_t ends_of(const distances_t *problem, int32_t item) {
  return problem->scenario->links ? problem->ends[item] : (link_t){item, item};
}

/* The pairs that an item would join, at most, for its cost. */
static double price_of(returner_t *returner, int32_t item) {
  const scenario_t *scenario = returner->problem->scenario;
  const link_t ends = ends_of(returner->problem, item);
  const int32_t *component = returner->parts.strong.component;
  returner->parts.work += HEAP_WORK;
  if (scenario->links && component[ends.from] == component[ends.to]) {
    return 0;
  }
  const pivot_reach_t *up = &returner->upstream;
  const pivot_reach_t *down = &returner->downstream;
  const reached_value_t before = reached_from(returner, up, down, ends.from);
  const reached_value_t after = reached_from(returner, down, up, ends.to);
  const double own = scenario->links ? 0 : amount_of(scenario->value, item);
  return (before.other * (after.held + after.other) +
          before.held * after.other - own * own) /
         amount_of(scenario->cost, item);
}

static void put_back(returner_t *returner, int32_t item) {
  const link_t ends = ends_of(returner->problem, item);
  pivot_reach_t *up = &returner->upstream;
  pivot_reach_t *down = &returner->downstream;
  const bool from_pivot = will_hold(down, up, ends.from);
  const bool to_pivot = will_hold(up, down, ends.to);
  returner->standing[item] = 1;
  if (from_pivot) {
    extend(returner, down, ends.to);
  }
  if (to_pivot) {
    extend(returner, up, ends.from);
  }
}

static bool may_go_on(const returner_t *returner, double most_work) {
  return (double)returner->parts.work < most_work &&
         !task_stopped(returner->problem->task);
}

static double cost_of_all(const distances_t *problem, const item_list_t *list) {
  double cost = 0;
  for (int32_t at = 0; at < list->count; at++) {
    cost += amount_of(problem->scenario->cost, list->items[at]);
  }
  return cost;
}

/* Prices mostly rise as items return, so only the lowest is checked again (lazy
 * evaluation; Minoux 1978). Writes the items that return, and counts them. */
static int32_t return_cheapest(returner_t *returner, int32_t most,
                               double excess, double most_work,
                               int32_t *returned) {
  heap_t *heap = &returner->heap;
  int32_t count = 0;
  while (count < most && excess > 0 && may_go_on(returner, most_work)) {
    const int32_t item = heap_pop(heap);
    const double price = price_of(returner, item);
    if (heap->count > 0 && price > heap->keys[0]) {
      heap_set(heap, item, price);
      continue;
    }
    put_back(returner, item);
    excess -= amount_of(returner->problem->scenario->cost, item);
    returned[count++] = item;
  }
  return count;
}

static void return_round(returner_t *returner, item_list_t *removed,
                         double excess, double most_work, int32_t *returned) {
  choose_pivot(returner);
  for (int32_t at = 0; at < removed->count && may_go_on(returner, most_work);
       at++) {
    const int32_t item = removed->items[at];
    heap_set(&returner->heap, item, price_of(returner, item));
  }
  const int32_t count = return_cheapest(
      returner, 1 + removed->count / ROUND_SHARE, excess, most_work, returned);
  int32_t kept = 0;
  for (int32_t at = 0; at < removed->count; at++) {
    if (!returner->standing[removed->items[at]]) {
      removed->items[kept++] = removed->items[at];
    }
  }
  for (int32_t at = 0; at < count; at++) {
    removed->items[--removed->count] = returned[at];
  }
}

/* Keeps the longest top of a list that fits a budget. */
static void keep_top(const distances_t *problem, item_list_t *list,
                     double budget) {
  double cost = 0;
  for (int32_t at = 0; at < list->count; at++) {
    cost += amount_of(problem->scenario->cost, list->items[at]);
    if (cost > budget) {
      list->count = at;
    }
  }
}

double return_items(const distances_t *problem, item_list_t *removed,
                    double budget, double most_work) {
  returner_t returner = returner_new(problem);
  int32_t *returned = TASK_ALLOC(problem->task, removed->count, int32_t);
  const int32_t listed = task_stopped(problem->task) ? 0 : removed->count;
  for (int32_t at = 0; at < listed; at++) {
    returner.standing[removed->items[at]] = 0;
  }
  double excess = cost_of_all(problem, removed) - budget;
  while (excess > 0 && may_go_on(&returner, most_work)) {
    return_round(&returner, removed, excess, most_work, returned);
    excess = cost_of_all(problem, removed) - budget;
  }
  keep_top(problem, removed, budget);
  returner_free(&returner);
  task_free(problem->task, returned);
  return (double)returner.parts.work;
}
