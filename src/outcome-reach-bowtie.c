#include "outcome-reach-bowtie.h"

#include <string.h>

/* A node takes about this many times as long in a tree as in a walk. */
#define WALKS_PER_TREE 4

/* Each node of a subtree that is cut off may walk over all of it. */
static double walked_nodes(const cut_tree_t *tree) {
  double sum = 0;
  for (int32_t at = 0; at < tree->found.reached; at++) {
    const subtree_t *top = tree->nodes + tree->found.order[at];
    sum += top->cut == NO_CUT ? 0 : (double)top->size * (top->size - 1);
  }
  return sum;
}

/* On a long ring or path the walks would take longer than the trees that they
 * spare, and there is then no pivot. */
static int32_t try_pivot(bow_tie_t *tie, const int32_t *standing) {
  reach_parts_find(&tie->counter.parts, standing, 0);
  const int32_t pivot = reach_parts_pivot(&tie->counter.parts);
  if (pivot < 0) {
    return NO_PIVOT;
  }
  cut_tree_grow(&tie->upstream, pivot, tie->node_present, tie->arc_present);
  cut_tree_grow(&tie->downstream, pivot, tie->node_present, tie->arc_present);
  const double spared =
      (double)tie->upstream.found.reached * tie->downstream.found.reached;
  const double walked =
      walked_nodes(&tie->upstream) + walked_nodes(&tie->downstream);
  return walked < WALKS_PER_TREE * spared ? pivot : NO_PIVOT;
}

bow_tie_t bow_tie_new(const distances_t *problem, const int32_t *standing,
                      bool wanted) {
  task_t *task = problem->task;
  const scenario_t *scenario = problem->scenario;
  bool *present = TASK_ALLOC(task, scenario->items, bool);
  bow_tie_t tie = {.problem = problem,
                   .node_present = scenario->links ? NULL : present,
                   .arc_present = scenario->links ? present : NULL,
                   .present = present,
                   .aside = TASK_ALLOC(task, problem->graph->nodes, bool),
                   .pivot = NO_PIVOT,
                   .upstream = cut_tree_new(reverse_of(problem)),
                   .downstream = cut_tree_new(problem),
                   .counter = reach_counter_new(problem)};
  if (task_stopped(task)) {
    return tie;
  }
  for (int32_t item = 0; item < scenario->items; item++) {
    present[item] = standing[item];
  }
  tie.pivot = wanted ? try_pivot(&tie, standing) : NO_PIVOT;
  for (int32_t node = 0; node < problem->graph->nodes; node++) {
    tie.aside[node] = (scenario->links || present[node]) &&
                      !cut_tree_has(&tie.downstream, node);
  }
  return tie;
}

void bow_tie_free(const bow_tie_t *tie) {
  task_free(tie->problem->task, tie->present);
  task_free(tie->problem->task, tie->aside);
  cut_tree_free(&tie->upstream);
  cut_tree_free(&tie->downstream);
  reach_counter_free(&tie->counter);
}

/* The value of one side, without a node, which may be -1 for none. */
static double side_without(const bow_tie_t *tie, const cut_tree_t *side,
                           int32_t node) {
  const double *value = tie->problem->scenario->value;
  const double own =
      node >= 0 && cut_tree_has(side, node) ? amount_of(value, node) : 0;
  return side->nodes[tie->pivot].below + amount_of(value, tie->pivot) - own;
}

double bow_tie_own_pairs(const bow_tie_t *tie, int32_t node) {
  const cut_tree_t *up = &tie->upstream;
  const cut_tree_t *down = &tie->downstream;
  return amount_of(tie->problem->scenario->value, node) *
         ((cut_tree_has(up, node) ? side_without(tie, down, node) : 0) +
          (cut_tree_has(down, node) ? side_without(tie, up, node) : 0));
}

/* The pivot closes every way through itself, so its damage is recounted. */
static double pivot_damage(bow_tie_t *tie, const int32_t *standing) {
  const distances_t *problem = tie->problem;
  int32_t *others = all_standing(problem);
  if (!others) {
    return 0;
  }
  memcpy(others, standing, (size_t)problem->scenario->items * sizeof *others);
  others[tie->pivot] = 0;
  const double with = reach_count(&tie->counter, standing);
  const double without = reach_count(&tie->counter, others);
  task_free(problem->task, others);
  return with - without - bow_tie_own_pairs(tie, tie->pivot);
}

void bow_tie_closed(bow_tie_t *tie, const int32_t *standing, double *damage) {
  const scenario_t *scenario = tie->problem->scenario;
  const cut_tree_t *up = &tie->upstream;
  const cut_tree_t *down = &tie->downstream;
  for (int32_t item = 0; item < scenario->items; item++) {
    const int32_t removed = scenario->links ? -1 : item;
    const double starts = cut_tree_loss(up, cut_tree_top(up, item));
    const double ends = cut_tree_loss(down, cut_tree_top(down, item));
    damage[item] = starts * side_without(tie, down, removed) +
                   (side_without(tie, up, removed) - starts) * ends;
  }
  tie->counter.parts.work += 12 * (int64_t)scenario->items;
  if (!scenario->links) {
    damage[tie->pivot] = pivot_damage(tie, standing);
  }
}
