#include "outcome-distance-columns.h"

static void list_returns(const timed_attack_t *attack,
                         const column_plan_t *plan) {
  const int32_t items = attack->problem->scenario->items;
  task_t *task = attack->problem->task;
  int32_t *removed = TASK_ALLOC(task, attack->steps + 1, int32_t);
  int32_t count = 0;
  for (int32_t item = 0; removed && item < items; item++) {
    if (attack->until[item] > attack->steps) {
      plan->sequence[count++] = item;
    } else {
      removed[attack->until[item]] = item + 1;
    }
  }
  for (int32_t step = attack->steps; removed && step > 0; step--) {
    if (removed[step]) {
      plan->sequence[count++] = removed[step] - 1;
    }
  }
  task_free(task, removed);
}

/* Disjoint sets whose members are chained, starting at the root. */
typedef struct {
  int32_t parent;
  int32_t next; /* or -1 */
  int32_t last;
  int32_t size;
} chained_node_t;

static int32_t chain_root(chained_node_t *chains, int32_t node) {
  while (chains[node].parent != node) {
    chains[node].parent = chains[chains[node].parent].parent;
    node = chains[node].parent;
  }
  return node;
}

/* Puts the smaller chain after the larger, and returns the root. */
static int32_t join_chains(chained_node_t *chains, int32_t one, int32_t other) {
  one = chain_root(chains, one);
  other = chain_root(chains, other);
  const int32_t root = chains[one].size >= chains[other].size ? one : other;
  const int32_t tail = one + other - root;
  if (root != tail) {
    chains[chains[root].last].next = tail;
    chains[root].last = chains[tail].last;
    chains[root].size += chains[tail].size;
    chains[tail].parent = root;
  }
  return root;
}

/* Joins what an item links, and returns the root of its cluster. */
static int32_t join_item(const timed_attack_t *attack, chained_node_t *chains,
                         int32_t item) {
  const distances_t *problem = attack->problem;
  const graph_t *graph = problem->graph;
  if (problem->scenario->links) {
    return join_chains(chains, problem->ends[item].from,
                       problem->ends[item].to);
  }
  int32_t root = item;
  for (int32_t at = graph->offsets[item]; at < graph->offsets[item + 1]; at++) {
    if (is_back(attack, graph->neighbors[at], item)) {
      root = join_chains(chains, graph->neighbors[at], root);
    }
  }
  return root;
}

/* Chains are only ever joined end to end, so each stays a run in the last. */
static void number_columns(const timed_attack_t *attack,
                           const column_plan_t *plan) {
  const distances_t *problem = attack->problem;
  const int32_t nodes = problem->graph->nodes;
  const int32_t items = problem->scenario->items;
  chained_node_t *chains = TASK_ALLOC(problem->task, nodes, chained_node_t);
  if (task_stopped(problem->task)) {
    return;
  }
  for (int32_t node = 0; node < nodes; node++) {
    chains[node] = (chained_node_t){node, -1, node, 1};
  }
  for (int32_t at = 0; at < items; at++) {
    const int32_t root = join_item(attack, chains, plan->sequence[at]);
    plan->clusters[at] = (column_run_t){root, chains[root].size};
  }
  for (int32_t root = 0, count = 0; root < nodes; root++) {
    for (int32_t node = root; chains[root].parent == root && node >= 0;
         node = chains[node].next) {
      plan->column[node] = count++;
    }
  }
  for (int32_t at = 0; at < items; at++) {
    column_run_t *cluster = plan->clusters + at;
    cluster->begin = plan->column[cluster->begin];
    cluster->end += cluster->begin;
  }
  task_free(problem->task, chains);
}

column_plan_t plan_columns(const timed_attack_t *attack) {
  const distances_t *problem = attack->problem;
  task_t *task = problem->task;
  const int32_t items = problem->scenario->items;
  const column_plan_t plan = {TASK_ALLOC(task, problem->graph->nodes, int32_t),
                              TASK_ALLOC(task, items, int32_t),
                              TASK_ALLOC(task, items, column_run_t)};
  if (!task_stopped(task)) {
    list_returns(attack, &plan);
    number_columns(attack, &plan);
  }
  return plan;
}

void column_plan_free(task_t *task, const column_plan_t *plan) {
  task_free(task, plan->column);
  task_free(task, plan->sequence);
  task_free(task, plan->clusters);
}
