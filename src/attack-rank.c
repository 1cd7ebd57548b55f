/* An attack order with a low R, for N nodes and M links.
 *
 * Links and protection are first reduced to the removal of nodes
 * (attack-plan.h). With at most 16 items, dynamic programming over subsets then
 * gives the optimum (attack-optimal.c). Otherwise these steps run in turn.
 *
 * 1. The floor. Adaptive degree, value over cost, greedy damage and cutting off
 *    the cheapest nodes are measured, each in O(M log N), and the best is kept
 *    (attack-plain.c).
 * 2. A greedy start, in O(M log N): reverse percolation for nodes
 *    (attack-greedy.c), and average linkage for links (attack-linkage.c). From
 *    here on an order is an elimination tree (attack-tree.h).
 * 3. Iterated local search, in rounds of parallel trials (attack-search.c). How
 *    long they are is in attack-pace.c, and what each does in attack-recipe.c.
 *    a. About half of the trials start with nested dissection. Separators come
 *       from maximum flow (attack-cut.c); on trees from articulation points
 *       (attack-bridge.c); and on a crowded network, which is dense or rich in
 *       triangles, from diffusion and annealing (attack-border.c). Each level
 *       has a bounded number of passes, where a pass is O(N + M).
 *    b. Every trial runs simulated annealing. A move reinserts one node in the
 *       tree (attack-anneal.c), or for links prunes and regrafts a cluster
 *       (attack-regraft.c). It takes time in proportion to the links and the
 *       ancestors around it. Small subtrees are solved exactly
 *       (attack-exact.c).
 *    c. Crossover takes the cheaper of two orders for each of a nest of
 *       subtrees, in O(log N) passes (attack-operators.c).
 *    A large crowded network opens with a round of cuts. Unless they are
 *    decisive, a round of hot annealing from new greedy starts follows, and
 *    later rounds favour whichever did best.
 * 4. With costs or values, after each round: insertion local search on the true
 *    area, in O(M) for each move (attack-area.h). The result is the order of
 *    least true area that any step has found.
 *
 * Effort 1 is a fixed amount of work plus a few hundred passes, so the time is
 * near linear on large networks. Memory is O(N + M) for each thread. The
 * constants are in attack-tuning.h. */
#include "attack-rank.h"

#include "attack-optimal.h"
#include "attack-plain.h"
#include "attack-search.h"
#include "attack-weights.h"

/* Without values, masses count the nodes. */
static void weigh_nodes(const plan_t *plan, target_t *target) {
  double *value = plan->value;
  const int32_t nodes = target->graph.nodes;
  if (plan->links || plan->scenario->value) {
    target->mass =
        whole_weights(plan->task, value, nodes, plan->graph->nodes,
                      target->tuning->widest_gap, &target->mass_unit);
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
    target->cost =
        whole_weights(plan->task, cost, nodes, nodes - target->anchors,
                      target->tuning->widest_gap, &target->cost_unit);
  }
}

void attack_rank(task_t *task, const graph_t *graph, const scenario_t *scenario,
                 double effort, uint64_t seed, int32_t *order) {
  const plan_t plan = plan_new(task, graph, scenario);
  const attack_tuning_t tuning = attack_tuning(task);
  target_t aim = {.tuning = &tuning,
                  .graph = plan.target,
                  .anchors = plan.anchors,
                  .links = scenario->links,
                  .weighted = scenario->cost || scenario->value,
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
  if (task_stopped(task)) {
    return;
  }
  if (target->graph.nodes - target->anchors <= OPTIMAL_NODES) {
    order_optimally(task, target, activation);
  } else {
    if (tuning.floor) {
      order_plainly(&plan, target, activation);
    }
    attack_search(task, target, effort, seed, tuning.floor, activation);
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
