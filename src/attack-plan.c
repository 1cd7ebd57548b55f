#include "attack-plan.h"

#include "core-clusters.h"

static bool stays(const plan_t *plan, int32_t node) {
  return plan->links || plan->scenario->shielded[node];
}

/* Numbers the anchors and then the free items, and gives each its value. */
static void number_nodes(plan_t *plan) {
  double *value = plan->value;
  const scenario_t *scenario = plan->scenario;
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
      value[plan->anchors] = clusters.value[node];
      plan->number[node] = plan->anchors++;
    }
  }
  for (int32_t node = 0; node < plan->graph->nodes; node++) {
    if (stays(plan, node)) {
      plan->number[node] = plan->number[sets_find(clusters.sets, node)];
    }
  }
  int32_t count = plan->anchors;
  for (int32_t item = 0; item < scenario->items; item++) {
    if (!scenario->shielded[item]) {
      plan->item[count - plan->anchors] = item;
      if (!plan->links) {
        value[count] = amount_of(scenario->value, item);
        plan->number[item] = count;
      }
      count++;
    }
  }
  plan->target.nodes = count;
  task_free(plan->task, clusters.sets);
  task_free(plan->task, clusters.value);
}

static void link_nodes(plan_t *plan) {
  task_t *task = plan->task;
  graph_t *graph = &plan->target;
  const int32_t anchors = plan->anchors;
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
    const link_t link =
        plan->links ? plan->links[plan->item[at / 2]] : given[at];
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

plan_t plan_new(task_t *task, const graph_t *graph,
                const scenario_t *scenario) {
  const int32_t most = graph->nodes + (scenario->links ? scenario->items : 0);
  plan_t plan = {.task = task,
                 .graph = graph,
                 .scenario = scenario,
                 .links = scenario->links ? graph_links(task, graph) : NULL,
                 .number = TASK_ALLOC(task, graph->nodes, int32_t),
                 .target = *graph,
                 .item = TASK_ALLOC(task, scenario->items, int32_t),
                 .value = TASK_ALLOC(task, most, double)};
  number_nodes(&plan);
  if (plan.anchors > 0) {
    link_nodes(&plan);
  }
  task_free(task, plan.number);
  plan.number = NULL;
  return plan;
}

double *plan_costs(const plan_t *plan) {
  double *cost = TASK_ALLOC(plan->task, plan->target.nodes, double);
  for (int32_t node = plan->anchors; cost && node < plan->target.nodes;
       node++) {
    cost[node] =
        amount_of(plan->scenario->cost, plan->item[node - plan->anchors]);
  }
  return cost;
}
