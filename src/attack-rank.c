/* An attack order with a low R. */
#include "attack-rank.h"

#include "attack-plan.h"
#include "attack-search.h"
#include "attack-weights.h"

/* Without values, masses count the nodes. */
static void weigh_nodes(const plan_t *plan, target_t *target) {
  double *value = plan->value;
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

static void price_nodes(const plan_t *plan, target_t *target) {
  const int32_t nodes = target->graph.nodes;
  const double *cost = plan_costs(plan);
  if (cost) {
    target->true_cost = cost;
    target->cost = whole_weights(plan->task, cost, nodes,
                                 nodes - target->anchors, &target->cost_unit);
  }
}

void attack_rank(task_t *task, const graph_t *graph, const scenario_t *scenario,
                 double effort, uint64_t seed, int32_t *order) {
  const plan_t plan = plan_new(task, graph, scenario);
  target_t aim = {.graph = plan.target,
                  .anchors = plan.anchors,
                  .links = scenario->links,
                  .mass_unit = 1,
                  .cost_unit = 1};
  const target_t *target = &aim;
  int32_t *activation = TASK_ALLOC(task, plan.target.nodes, int32_t);
  if (task_stopped(task)) {
    return;
  }
  weigh_nodes(&plan, &aim);
  if (scenario->cost) {
    price_nodes(&plan, &aim);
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
