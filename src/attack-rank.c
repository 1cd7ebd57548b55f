/* An attack order with a low R. The search removes nodes alone, so a link that
 * can be cut becomes a node of no value between its two ends, which stay. Each
 * cluster of what stays is contracted to one anchor. */
#include "attack-rank.h"

#include "attack-search.h"
#include "attack-weights.h"
#include "core-clusters.h"

typedef struct {
  task_t *task;
  const graph_t *graph;
  const scenario_t *scenario;
  const link_t *links; /* NULL if the items are nodes */
  int32_t *number;     /* by node of the graph: its node in the target */
  int32_t *item;       /* by node of the target, less the anchors */
  target_t target;
} plan_t;

static bool stays(const plan_t *plan, int32_t node) {
  return plan->links || plan->scenario->shielded[node];
}

/* Numbers the anchors and then the free items, and gives each its value. */
static void number_nodes(plan_t *plan, double *value) {
  const scenario_t *scenario = plan->scenario;
  target_t *target = &plan->target;
  clusters_t clusters =
      clusters_new(plan->task, plan->graph, scenario->value, plan->links);
  if (task_stopped(plan->task)) {
    return;
  }
  clusters_clear(&clusters);
  for (int32_t item = 0; item < scenario->items; item++) {
    if (scenario->shielded[item]) {
      clusters_add(&clusters, item);
    }
  }
  for (int32_t node = 0; node < plan->graph->nodes; node++) {
    if (stays(plan, node) && clusters.sets[node] < 0) {
      value[target->anchors] = clusters.value[node];
      plan->number[node] = target->anchors++;
    }
  }
  for (int32_t node = 0; node < plan->graph->nodes; node++) {
    if (stays(plan, node)) {
      plan->number[node] = plan->number[sets_find(clusters.sets, node)];
    }
  }
  int32_t count = target->anchors;
  for (int32_t item = 0; item < scenario->items; item++) {
    if (!scenario->shielded[item]) {
      plan->item[count - target->anchors] = item;
      if (!plan->links) {
        value[count] = amount_of(scenario->value, item);
        plan->number[item] = count;
      }
      count++;
    }
  }
  target->graph.nodes = count;
  task_free(plan->task, clusters.sets);
  task_free(plan->task, clusters.value);
}

static void link_nodes(plan_t *plan) {
  task_t *task = plan->task;
  graph_t *graph = &plan->target.graph;
  const int32_t anchors = plan->target.anchors;
  const int32_t count = plan->links
                            ? 2 * (graph->nodes - anchors)
                            : plan->graph->offsets[plan->graph->nodes] / 2;
  link_t *given = plan->links ? NULL : graph_links(task, plan->graph);
  int32_t *from = TASK_ALLOC(task, count, int32_t);
  int32_t *to = TASK_ALLOC(task, count, int32_t);
  int32_t *offsets = TASK_ALLOC(task, graph->nodes + 1, int32_t);
  int32_t *neighbors = TASK_ALLOC(task, 2 * (size_t)count, int32_t);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t at = 0; at < count; at++) {
    const link_t link = given ? given[at] : plan->links[plan->item[at / 2]];
    from[at] = 1 + plan->number[given || at % 2 ? link.from : link.to];
    to[at] = 1 + (given ? plan->number[link.to] : anchors + at / 2);
  }
  graph_compress(task, graph->nodes, count, from, to, offsets, neighbors);
  graph->offsets = offsets;
  graph->neighbors = neighbors;
  task_free(task, given);
  task_free(task, from);
  task_free(task, to);
}

/* Without values, masses count the nodes. */
static void weigh_nodes(plan_t *plan, double *value) {
  target_t *target = &plan->target;
  const int32_t nodes = target->graph.nodes;
  if (plan->links || plan->scenario->value) {
    target->mass = whole_weights(plan->task, value, nodes, plan->graph->nodes,
                                 &target->mass_unit);
    target->uneven_mass = true;
  } else {
    int32_t *mass = TASK_ALLOC(plan->task, target->anchors, int32_t);
    for (int32_t node = 0; mass && node < target->anchors; node++) {
      mass[node] = (int32_t)value[node];
    }
    target->mass = mass;
  }
  for (int32_t node = 0; target->mass && node < target->anchors; node++) {
    target->floor =
        target->mass[node] > target->floor ? target->mass[node] : target->floor;
  }
  if (target->uneven_mass || target->anchors > 0) {
    target->true_value = value;
  } else {
    task_free(plan->task, value);
  }
}

static void price_nodes(plan_t *plan) {
  target_t *target = &plan->target;
  const int32_t nodes = target->graph.nodes;
  double *cost = TASK_ALLOC(plan->task, nodes, double);
  for (int32_t node = target->anchors; cost && node < nodes; node++) {
    cost[node] = plan->scenario->cost[plan->item[node - target->anchors]];
  }
  if (cost) {
    target->true_cost = cost;
    target->cost = whole_weights(plan->task, cost, nodes,
                                 nodes - target->anchors, &target->cost_unit);
  }
}

void attack_rank(task_t *task, const graph_t *graph, const scenario_t *scenario,
                 double effort, uint64_t seed, int32_t *order) {
  const int32_t most = graph->nodes + (scenario->links ? scenario->items : 0);
  plan_t plan = {task,
                 graph,
                 scenario,
                 scenario->links ? graph_links(task, graph) : NULL,
                 TASK_ALLOC(task, graph->nodes, int32_t),
                 TASK_ALLOC(task, scenario->items, int32_t),
                 {.graph = *graph,
                  .links = scenario->links,
                  .mass_unit = 1,
                  .cost_unit = 1}};
  const target_t *target = &plan.target;
  double *value = TASK_ALLOC(task, most, double);
  int32_t *activation = TASK_ALLOC(task, most, int32_t);
  number_nodes(&plan, value);
  if (target->anchors > 0) {
    link_nodes(&plan);
  }
  if (task_stopped(task)) {
    return;
  }
  task_free(task, plan.number);
  weigh_nodes(&plan, value);
  if (scenario->cost) {
    price_nodes(&plan);
  }
  if (!task_stopped(task)) {
    attack_search(task, target, effort, seed, activation);
  }
  if (task_stopped(task)) {
    return;
  }
  int32_t count = 0;
  for (int32_t step = target->graph.nodes - 1; step >= 0; step--) {
    if (activation[step] >= target->anchors) {
      order[count++] = plan.item[activation[step] - target->anchors];
    }
  }
  for (int32_t item = 0; item < scenario->items; item++) {
    if (scenario->shielded[item]) {
      order[count++] = item;
    }
  }
}
