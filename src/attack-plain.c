/* Each method works on the network as it was given, and takes O(M log N). */
#include "attack-plain.h"

#include "attack-area.h"
#include "attack-inner.h"
#include "centrality.h"
#include "core-heap.h"

#include <math.h>
#include <string.h>

#define MOST_METHODS 5
#define HEAP_STEPS 100 /* about what a turn at a large heap takes */

/* An attack under way. Its memory is that of a task of its own. */
typedef struct {
  task_t *task;
  const plan_t *plan;
  const attack_tuning_t *tuning;
  int32_t *link_at; /* by entry of a row, if links are attacked */
  bool *gone;       /* by item */
  int32_t *taken;   /* the items that are gone, in order */
  int32_t count;
} attack_t;

static double cost_of(const attack_t *attack, int32_t item) {
  return amount_of(attack->plan->scenario->cost, item);
}

static bool is_open(const attack_t *attack, int32_t item) {
  return !attack->gone[item] && !attack->plan->scenario->shielded[item];
}

static void take(attack_t *attack, int32_t item) {
  if (is_open(attack, item)) {
    attack->gone[item] = true;
    attack->taken[attack->count++] = item;
  }
}

/* The item whose removal takes an entry from a row: a link or a neighbour. */
static int32_t item_at(const attack_t *attack, int32_t at) {
  return (attack->link_at ? attack->link_at
                          : attack->plan->graph->neighbors)[at];
}

/* Takes the items in descending order of their value over their cost, which is
 * best where a network does not break, but only shrinks (Smith, 1956). A link
 * has the value of its ends. */
static void by_value(attack_t *attack) {
  const scenario_t *scenario = attack->plan->scenario;
  const link_t *links = attack->plan->links;
  uint64_t *keys = TASK_ALLOC(attack->task, scenario->items, uint64_t);
  if (!keys) {
    return;
  }
  for (int32_t item = 0; item < scenario->items; item++) {
    const double value = links ? amount_of(scenario->value, links[item].from) +
                                     amount_of(scenario->value, links[item].to)
                               : amount_of(scenario->value, item);
    keys[item] = descending_key(value / cost_of(attack, item), item);
  }
  sort_keys(keys, scenario->items);
  for (int32_t at = 0; at < scenario->items; at++) {
    take(attack, (int32_t)(uint32_t)keys[at]);
  }
}

/* Takes the node of highest remaining degree, or all of that node's links. */
static void by_degree(attack_t *attack) {
  const graph_t *graph = attack->plan->graph;
  const bool links = attack->link_at != NULL;
  bool *none = TASK_ALLOC(attack->task, graph->nodes, bool);
  double *degree = TASK_ALLOC(attack->task, graph->nodes, double);
  uint64_t *keys = TASK_ALLOC(attack->task, graph->nodes, uint64_t);
  if (task_stopped(attack->task)) {
    return;
  }
  adaptive_degree(attack->task, graph,
                  links ? none : attack->plan->scenario->shielded, degree);
  for (int32_t node = 0; node < graph->nodes; node++) {
    keys[node] =
        (uint64_t)(INT32_MAX - (int32_t)degree[node]) << 32 | (uint32_t)node;
  }
  sort_keys(keys, graph->nodes);
  for (int32_t turn = 0; turn < graph->nodes; turn++) {
    const int32_t node = (int32_t)(uint32_t)keys[turn];
    if (!links) {
      take(attack, node);
      continue;
    }
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      take(attack, attack->link_at[at]);
    }
  }
}

/* Takes the node of highest remaining degree for its cost. Degrees only fall,
 * so a key is brought up to date when it reaches the top of the heap. */
static void by_degree_over_cost(attack_t *attack) {
  const graph_t *graph = attack->plan->graph;
  int32_t *degree = TASK_ALLOC(attack->task, graph->nodes, int32_t);
  heap_t heap = heap_new(attack->task, graph->nodes);
  if (task_stopped(attack->task)) {
    return;
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    degree[node] = graph_degree(graph, node);
    if (is_open(attack, node)) {
      heap_set(&heap, node, -degree[node] / cost_of(attack, node));
    }
  }
  for (int64_t steps = 0;
       heap.count > 0 && task_pace(attack->task, &steps, HEAP_STEPS);) {
    const int32_t node = heap.items[0];
    const double key = -degree[node] / cost_of(attack, node);
    if (key > heap.keys[0]) {
      heap_set(&heap, node, key);
      continue;
    }
    take(attack, heap_pop(&heap));
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      degree[graph->neighbors[at]]--;
    }
  }
}

/* The nodes that wait to be cut off, by their price over their value. */
typedef struct {
  heap_t heap;
  double *price; /* by node: the cost of the open items around it */
  const double *value;
} queue_t;

static void lower_price(queue_t *queue, int32_t node, double cost) {
  if (heap_holds(&queue->heap, node)) {
    queue->price[node] -= cost;
    heap_set(&queue->heap, node,
             queue->price[node] / amount_of(queue->value, node));
  }
}

static void isolate(attack_t *attack, queue_t *queue, int32_t node) {
  const graph_t *graph = attack->plan->graph;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    const int32_t item = item_at(attack, at);
    if (!is_open(attack, item)) {
      continue;
    }
    take(attack, item);
    const int32_t begin = attack->link_at ? at : graph->offsets[item];
    const int32_t end = attack->link_at ? at + 1 : graph->offsets[item + 1];
    for (int32_t freed = begin; freed < end; freed++) {
      lower_price(queue, graph->neighbors[freed], cost_of(attack, item));
    }
  }
}

/* Cuts off the node that is cheapest for its value, by taking its links or its
 * neighbours. */
static void by_cutting_off(attack_t *attack) {
  const graph_t *graph = attack->plan->graph;
  queue_t queue = {heap_new(attack->task, graph->nodes),
                   TASK_ALLOC(attack->task, graph->nodes, double),
                   attack->plan->scenario->value};
  if (task_stopped(attack->task)) {
    return;
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t item = item_at(attack, at);
      queue.price[node] += is_open(attack, item) ? cost_of(attack, item) : 0;
    }
    const double value = amount_of(queue.value, node);
    if (value > 0) {
      heap_set(&queue.heap, node, queue.price[node] / value);
    }
  }
  for (int64_t steps = 0;
       queue.heap.count > 0 && task_pace(attack->task, &steps, HEAP_STEPS);) {
    const int32_t node = heap_pop(&queue.heap);
    if (attack->link_at || !attack->gone[node]) {
      isolate(attack, &queue, node);
    }
  }
}

/* Lists the open items that are left, by descending damage over cost, and those
 * that do none by degree over cost. `task` holds the list. */
static uint64_t *rank_by_damage(const attack_t *attack, task_t *task) {
  const graph_t *graph = attack->plan->graph;
  const link_t *links = attack->plan->links;
  scenario_t scenario = *attack->plan->scenario;
  int32_t *offsets = TASK_ALLOC(task, graph->nodes + 1, int32_t);
  int32_t *neighbors = TASK_ALLOC(task, graph->offsets[graph->nodes], int32_t);
  double *score = TASK_ALLOC(task, scenario.items, double);
  uint64_t *keys = TASK_ALLOC(task, scenario.items, uint64_t);
  if (task_stopped(task)) {
    return NULL;
  }
  for (int32_t node = 0, entries = 0; node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node];
         at < graph->offsets[node + 1] && (links || !attack->gone[node]);
         at++) {
      if (!attack->gone[item_at(attack, at)]) {
        neighbors[entries++] = graph->neighbors[at];
      }
    }
    offsets[node + 1] = entries;
  }
  const graph_t left = {graph->nodes, offsets, neighbors};
  scenario.items -= links ? attack->count : 0;
  damage(task, &left, &scenario, score);
  int32_t count = 0;
  for (int32_t item = 0, link = 0; item < attack->plan->scenario->items;
       link += !attack->gone[item++]) {
    if (is_open(attack, item)) {
      const double harm = score[links ? link : item];
      const int32_t degree = links ? graph_degree(&left, links[item].from) +
                                         graph_degree(&left, links[item].to)
                                   : graph_degree(&left, item);
      keys[count++] =
          descending_key((harm > 0 ? harm : degree) / cost_of(attack, item),
                         item) |
          (uint64_t)(harm <= 0) << 63;
    }
  }
  sort_keys(keys, count);
  return keys;
}

/* Takes the item that separates most pairs for its cost. Each recount takes a
 * pass, so a larger network has fewer of them, and loses a batch at a time. */
static void by_damage(attack_t *attack) {
  const graph_t *target = &attack->plan->target;
  const int32_t open = target->nodes - attack->plan->anchors;
  const double recounts =
      fmin(attack->tuning->damage_recounts,
           1 + attack->tuning->floor_work / (double)tree_pass_work(target));
  const int32_t batch = (int32_t)ceil(open / floor(recounts));
  while (attack->count < open && task_tick(attack->task, 0)) {
    task_t round;
    inner_begin(&round, attack->task);
    const uint64_t *keys = rank_by_damage(attack, &round);
    for (int32_t at = 0; keys && at < batch && attack->count < open; at++) {
      take(attack, (int32_t)(uint32_t)keys[at]);
    }
    inner_end(&round, attack->task);
  }
}

/* Rows ascend, so the links of graph_links() fill each row from its start. */
static int32_t *links_by_entry(const plan_t *plan) {
  const graph_t *graph = plan->graph;
  int32_t *link_at =
      TASK_ALLOC(plan->task, graph->offsets[graph->nodes], int32_t);
  int32_t *filled = TASK_ALLOC(plan->task, graph->nodes, int32_t);
  if (task_stopped(plan->task)) {
    return NULL;
  }
  for (int32_t item = 0; item < plan->scenario->items; item++) {
    const link_t link = plan->links[item];
    link_at[graph->offsets[link.from] + filled[link.from]++] = item;
    link_at[graph->offsets[link.to] + filled[link.to]++] = item;
  }
  task_free(plan->task, filled);
  return link_at;
}

typedef struct {
  const plan_t *plan;
  const target_t *target;
  int32_t *link_at;
  void (*methods[MOST_METHODS])(attack_t *attack);
  int32_t *orders[MOST_METHODS];
  double areas[MOST_METHODS];
} contest_t;

/* Takes what an attack has left, and writes it as an order of activation. */
static void store_attack(attack_t *attack, int32_t *order) {
  const plan_t *plan = attack->plan;
  int32_t *node_of = TASK_ALLOC(attack->task, plan->scenario->items, int32_t);
  if (task_stopped(attack->task)) {
    return;
  }
  for (int32_t node = plan->anchors; node < plan->target.nodes; node++) {
    node_of[plan->item[node - plan->anchors]] = node;
    take(attack, plan->item[node - plan->anchors]);
  }
  for (int32_t step = 0; step < plan->target.nodes; step++) {
    order[step] = step < plan->anchors
                      ? step
                      : node_of[attack->taken[plan->target.nodes - 1 - step]];
  }
}

static void run_method(void *data, int64_t index, int32_t thread) {
  (void)thread;
  contest_t *contest = data;
  const plan_t *plan = contest->plan;
  task_t inner;
  inner_begin(&inner, plan->task);
  attack_t attack = {.task = &inner,
                     .plan = plan,
                     .tuning = contest->target->tuning,
                     .link_at = contest->link_at,
                     .gone = TASK_ALLOC(&inner, plan->scenario->items, bool),
                     .taken =
                         TASK_ALLOC(&inner, plan->scenario->items, int32_t)};
  if (!task_stopped(&inner)) {
    contest->methods[index](&attack);
  }
  store_attack(&attack, contest->orders[index]);
  area_t area = area_new(&inner, contest->target);
  /* With costs or values, each order is also taken to its own local optimum, if
   * the network is small enough. */
  const target_t *target = contest->target;
  const double work =
      target->weighted ? target->tuning->floor_work / MOST_METHODS : 0;
  contest->areas[index] =
      area_descend(&area, contest->orders[index],
                   (int64_t)work / tree_pass_work(&target->graph));
  inner_end(&inner, plan->task);
  task_tick(plan->task, 0);
}

void order_plainly(const plan_t *plan, const target_t *target, int32_t *order) {
  task_t *task = plan->task;
  contest_t contest = {.plan = plan,
                       .target = target,
                       .link_at = plan->links ? links_by_entry(plan) : NULL,
                       .methods = {by_cutting_off, by_degree, by_damage,
                                   by_value, by_degree_over_cost}};
  /* The last method is for nodes with costs alone. */
  const int32_t count = MOST_METHODS - (plan->links || !plan->scenario->cost);
  for (int32_t index = 0; index < count; index++) {
    contest.orders[index] = TASK_ALLOC(task, target->graph.nodes, int32_t);
  }
  task_parallel(task, count, run_method, &contest);
  if (task_stopped(task)) {
    return;
  }
  int32_t best = 0;
  for (int32_t index = 1; index < count; index++) {
    best = contest.areas[index] < contest.areas[best] ? index : best;
  }
  memcpy(order, contest.orders[best],
         (size_t)target->graph.nodes * sizeof *order);
  for (int32_t index = 0; index < count; index++) {
    task_free(task, contest.orders[index]);
  }
  task_free(task, contest.link_at);
}
