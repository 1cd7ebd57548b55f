#include "outcome-reach-sketch.h"

#include "core-random.h"
#include "outcome-reach-parts.h"

#include <math.h>

/* With this many rounds an estimate is right to about a quarter. */
#define ROUNDS 16

/* Adds to each component's sum the least rank of another node that its members
 * reach. A rank is uniform up to 1 / value, so the least of many is about 1 /
 * their total value. `least` is scratch. */
static void add_least_ranks(const reach_parts_t *parts, random_t *random,
                            double *least, double *sums) {
  const strong_t *strong = &parts->strong;
  for (int32_t part = 0; part < strong->count; part++) {
    double inside = INFINITY;
    for (int32_t at = strong->starts[part]; at < strong->starts[part + 1];
         at++) {
      const double value =
          amount_of(parts->problem->scenario->value, strong->members[at]);
      if (value > 0) {
        inside = fmin(inside, (1 - random_unit(random)) / value);
      }
    }
    double beyond = INFINITY;
    for (int32_t at = parts->offsets[part]; at < parts->offsets[part + 1];
         at++) {
      beyond = fmin(beyond, least[parts->heads[at]]);
    }
    least[part] = fmin(inside, beyond);
    sums[part] += part_size(parts, part) > 1 ? least[part] : beyond;
  }
}

static double worth_of_arcs(const reach_parts_t *parts, int32_t node) {
  const distances_t *problem = parts->problem;
  const graph_t *graph = problem->graph;
  double sum = 0;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    if (!parts->gone[problem->item[at]]) {
      sum += amount_of(problem->scenario->value, graph->neighbors[at]) *
             worth_of(problem, amount_of(problem->length, at));
    }
  }
  return sum;
}

/* Adds each node's share of the sum of value x `each` to its chance. */
static void mix_in(const distances_t *problem, const double *each,
                   double *chance) {
  const double *value = problem->scenario->value;
  double total = 0;
  for (int32_t node = 0; node < problem->graph->nodes; node++) {
    total += amount_of(value, node) * each[node];
  }
  for (int32_t node = 0; total > 0 && node < problem->graph->nodes; node++) {
    chance[node] += amount_of(value, node) * each[node] / total;
  }
}

double *source_chances(const timed_attack_t *attack, int32_t first) {
  const distances_t *problem = attack->problem;
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  double *chance = TASK_ALLOC(task, nodes, double);
  double *each = TASK_ALLOC(task, nodes, double);
  double *rank_sums = TASK_ALLOC(task, nodes, double);
  reach_parts_t parts = reach_parts_new(problem);
  if (task_stopped(task)) {
    return NULL;
  }
  reach_parts_find(&parts, attack->until, first);
  reach_parts_condense(&parts);
  random_t random = random_stream(0, 0);
  for (int32_t round = 0; round < ROUNDS && task_tick(task, 0); round++) {
    add_least_ranks(&parts, &random, each, rank_sums);
  }
  for (int32_t node = 0; node < nodes; node++) {
    const int32_t part = parts.strong.component[node];
    each[node] = part == STRONG_GONE ? 0 : ROUNDS / rank_sums[part];
  }
  mix_in(problem, each, chance);
  for (int32_t node = 0; node < nodes; node++) {
    each[node] = each[node] > 0;
  }
  mix_in(problem, each, chance);
  for (int32_t node = 0; node < nodes; node++) {
    each[node] = each[node] > 0 ? worth_of_arcs(&parts, node) : 0;
  }
  mix_in(problem, each, chance);
  reach_parts_free(&parts);
  task_free(task, each);
  task_free(task, rank_sums);
  return chance;
}
