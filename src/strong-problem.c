#include "strong-problem.h"

#include <string.h>

strong_problem_t strong_problem(task_t *task, const digraph_t *graph,
                                const scenario_t *scenario) {
  const int32_t nodes = graph->out.nodes;
  int32_t free_items = 0;
  for (int32_t item = 0; item < scenario->items; item++) {
    free_items += !scenario->shielded[item];
  }
  return (strong_problem_t){
      task, *graph, *scenario, nodes, graph->out.offsets[nodes], free_items};
}

double strong_total_value(const strong_problem_t *problem) {
  double total = 0;
  for (int32_t node = 0; node < problem->nodes; node++) {
    total += strong_value(problem, node);
  }
  return total;
}

double strong_set_cost(const strong_problem_t *problem, const int32_t *set,
                       int32_t count) {
  double cost = 0;
  for (int32_t at = 0; at < count; at++) {
    cost += strong_cost(problem, set[at]);
  }
  return cost;
}

bool *strong_flags(const strong_problem_t *problem, const int32_t *set,
                   int32_t count) {
  bool *flags = TASK_ALLOC(problem->task, problem->scenario.items, bool);
  for (int32_t at = 0; flags && at < count; at++) {
    flags[set[at]] = true;
  }
  return flags;
}

void strong_split(const strong_problem_t *problem, const bool *gone,
                  strong_t *pieces) {
  const bool links = problem->scenario.links;
  strong_components(pieces, &problem->graph.out, links ? NULL : gone,
                    links ? gone : NULL);
}

double strong_piece_value(const strong_problem_t *problem,
                          const strong_t *pieces, int32_t piece) {
  double value = 0;
  for (int32_t at = pieces->starts[piece]; at < pieces->starts[piece + 1];
       at++) {
    value += strong_value(problem, pieces->members[at]);
  }
  return value;
}

double strong_largest(const strong_problem_t *problem, const bool *gone,
                      strong_t *pieces) {
  strong_split(problem, gone, pieces);
  double largest = 0;
  for (int32_t piece = 0; piece < pieces->count; piece++) {
    const double value = strong_piece_value(problem, pieces, piece);
    largest = value > largest ? value : largest;
  }
  return largest;
}

void strong_promote(const strong_problem_t *problem, const int32_t *front,
                    int32_t count, int32_t *order) {
  if (task_stopped(problem->task)) {
    return;
  }
  bool *moved = strong_flags(problem, front, count);
  if (!moved) {
    return;
  }
  int32_t place = problem->free_items;
  for (int32_t at = problem->free_items - 1; at >= 0; at--) {
    if (!moved[order[at]]) {
      order[--place] = order[at];
    }
  }
  memcpy(order, front, (size_t)count * sizeof *order);
  task_free(problem->task, moved);
}

/* Writes the rows of a piece, and lists its items. */
static void copy_rows(const strong_problem_t *whole, const bool *gone,
                      const strong_t *pieces, int32_t piece,
                      const int32_t *local, strong_part_t *part) {
  const graph_t *out = &whole->graph.out;
  const bool links = whole->scenario.links;
  const int32_t nodes = pieces->starts[piece + 1] - pieces->starts[piece];
  int32_t *heads = part->rows + nodes + 1;
  int32_t arcs = 0;
  for (int32_t at = 0; at < nodes; at++) {
    const int32_t node = pieces->members[pieces->starts[piece] + at];
    for (int32_t arc = out->offsets[node]; arc < out->offsets[node + 1];
         arc++) {
      const int32_t head = out->neighbors[arc];
      if (pieces->component[head] != piece || (links && gone && gone[arc])) {
        continue;
      }
      if (links) {
        part->item[arcs] = arc;
      }
      heads[arcs++] = local[head];
    }
    part->rows[at + 1] = arcs;
    if (!links) {
      part->item[at] = node;
    }
  }
}

strong_part_t strong_part(const strong_problem_t *whole, const bool *gone,
                          const strong_t *pieces, int32_t piece,
                          int32_t *local) {
  task_t *task = whole->task;
  const scenario_t *given = &whole->scenario;
  const int32_t *members = pieces->members + pieces->starts[piece];
  const int32_t nodes = pieces->starts[piece + 1] - pieces->starts[piece];
  size_t most_arcs = 0;
  for (int32_t at = 0; at < nodes; at++) {
    local[members[at]] = at;
    most_arcs += (size_t)graph_degree(&whole->graph.out, members[at]);
  }
  const size_t most_items = given->links ? most_arcs : (size_t)nodes;
  strong_part_t part = {
      .problem.task = task,
      .item = TASK_ALLOC(task, most_items, int32_t),
      .rows = TASK_ALLOC(task, 2 * (size_t)nodes + 2 + 3 * most_arcs, int32_t),
      .amounts = TASK_ALLOC(task, nodes + most_items, double),
      .shielded = TASK_ALLOC(task, most_items, bool)};
  if (task_stopped(task)) {
    return part;
  }
  copy_rows(whole, gone, pieces, piece, local, &part);
  const int32_t arcs = part.rows[nodes];
  int32_t *heads = part.rows + nodes + 1;
  const graph_t out = {nodes, part.rows, heads};
  const digraph_t graph = digraph_from_rows(&out, heads + arcs);
  const scenario_t scenario = {given->links, given->links ? arcs : nodes,
                               part.shielded,
                               given->cost ? part.amounts + nodes : NULL,
                               given->value ? part.amounts : NULL};
  for (int32_t at = 0; at < nodes; at++) {
    part.amounts[at] = strong_value(whole, members[at]);
  }
  for (int32_t at = 0; at < scenario.items; at++) {
    part.amounts[nodes + at] = strong_cost(whole, part.item[at]);
    part.shielded[at] = given->shielded[part.item[at]];
  }
  part.problem = strong_problem(task, &graph, &scenario);
  return part;
}

strong_part_t strong_on_nodes(const strong_problem_t *whole) {
  strong_part_t part = {.problem = *whole};
  if (!whole->scenario.links) {
    return part;
  }
  task_t *task = whole->task;
  const int32_t arcs = whole->arcs;
  const int32_t nodes = whole->nodes + arcs;
  part.rows =
      TASK_ALLOC(task, 2 * (size_t)nodes + 2 + 6 * (size_t)arcs, int32_t);
  part.amounts = TASK_ALLOC(task, 2 * (size_t)nodes, double);
  part.shielded = TASK_ALLOC(task, nodes, bool);
  if (task_stopped(task)) {
    return part;
  }
  int32_t *heads = part.rows + nodes + 1;
  double *cost = part.amounts + nodes;
  for (int32_t node = 0; node < whole->nodes; node++) {
    part.rows[node + 1] = whole->graph.out.offsets[node + 1];
    part.amounts[node] = strong_value(whole, node);
    part.shielded[node] = true;
  }
  for (int32_t arc = 0; arc < arcs; arc++) {
    const int32_t middle = whole->nodes + arc;
    part.rows[middle + 1] = arcs + arc + 1;
    heads[arc] = middle;
    heads[arcs + arc] = whole->graph.out.neighbors[arc];
    cost[middle] = strong_cost(whole, arc);
    part.shielded[middle] = whole->scenario.shielded[arc];
  }
  const graph_t out = {nodes, part.rows, heads};
  const digraph_t graph = digraph_from_rows(&out, heads + 2 * (size_t)arcs);
  const scenario_t scenario = {false, nodes, part.shielded, cost, part.amounts};
  part.problem = strong_problem(task, &graph, &scenario);
  return part;
}

void strong_part_free(const strong_part_t *part) {
  task_t *task = part->problem.task;
  task_free(task, part->item);
  task_free(task, part->rows);
  task_free(task, part->amounts);
  task_free(task, part->shielded);
}
