#include "outcome-reach-parts.h"

/* The steps that a node and an arc take in Tarjan's search, from profiles. */
#define NODE_WORK 16
#define ARC_WORK 3
/* A block sets up arrays for the whole network, which this many sources repay.
 */
#define BLOCK_SOURCES 1024
#define MOST_BLOCKS 8

reach_parts_t reach_parts_new(const distances_t *problem) {
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  return (reach_parts_t){
      .problem = problem,
      .gone = TASK_ALLOC(task, problem->scenario->items, bool),
      .strong = strong_new(task, nodes),
      .offsets = TASK_ALLOC(task, (size_t)nodes + 1, int32_t),
      .heads = TASK_ALLOC(task, problem->graph->offsets[nodes], int32_t),
      .last_tail = TASK_ALLOC(task, nodes, int32_t)};
}

void reach_parts_free(const reach_parts_t *parts) {
  task_t *task = parts->problem->task;
  task_free(task, parts->gone);
  strong_free(task, &parts->strong);
  task_free(task, parts->offsets);
  task_free(task, parts->heads);
  task_free(task, parts->last_tail);
}

void reach_parts_find(reach_parts_t *parts, const int32_t *until, int32_t now) {
  const scenario_t *scenario = parts->problem->scenario;
  const graph_t *graph = parts->problem->graph;
  for (int32_t item = 0; item < scenario->items; item++) {
    parts->gone[item] = until[item] <= now;
  }
  strong_components(&parts->strong, graph, scenario->links ? NULL : parts->gone,
                    scenario->links ? parts->gone : NULL);
  parts->work += (int64_t)NODE_WORK * graph->nodes +
                 (int64_t)ARC_WORK * graph->offsets[graph->nodes];
}

void reach_parts_condense(reach_parts_t *parts) {
  const graph_t *graph = parts->problem->graph;
  const int32_t *item = parts->problem->item;
  const strong_t *strong = &parts->strong;
  int32_t count = 0;
  for (int32_t part = 0; part < strong->count; part++) {
    parts->last_tail[part] = part;
    for (int32_t place = strong->starts[part]; place < strong->starts[part + 1];
         place++) {
      const int32_t node = strong->members[place];
      for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
           at++) {
        const int32_t head = strong->component[graph->neighbors[at]];
        if (!parts->gone[item[at]] && parts->last_tail[head] != part) {
          parts->last_tail[head] = part;
          parts->heads[count++] = head;
        }
      }
    }
    parts->offsets[part + 1] = count;
  }
  parts->work += 8 * (int64_t)graph->nodes + 2 * (int64_t)count +
                 graph->offsets[graph->nodes];
}

int32_t reach_parts_largest(const reach_parts_t *parts) {
  int32_t largest = 0;
  for (int32_t part = 0; part < parts->strong.count; part++) {
    largest =
        part_size(parts, part) > largest ? part_size(parts, part) : largest;
  }
  return largest;
}

static int64_t open_arcs(const distances_t *rows, const bool *gone,
                         int32_t node) {
  int64_t count = 0;
  for (int32_t at = rows->graph->offsets[node];
       at < rows->graph->offsets[node + 1]; at++) {
    count += !gone[rows->item[at]];
  }
  return count;
}

int32_t reach_parts_pivot(reach_parts_t *parts) {
  const distances_t *problem = parts->problem;
  const int32_t nodes = problem->graph->nodes;
  const int32_t largest = reach_parts_largest(parts);
  int32_t pivot = -1;
  int64_t highest = -1;
  for (int32_t node = 0; node < nodes; node++) {
    const int32_t part = parts->strong.component[node];
    if (part == STRONG_GONE || part_size(parts, part) < largest) {
      continue;
    }
    const int64_t product = open_arcs(problem, parts->gone, node) *
                            open_arcs(reverse_of(problem), parts->gone, node);
    if (product > highest) {
      highest = product;
      pivot = node;
    }
  }
  parts->work += 8 * (int64_t)nodes + problem->graph->offsets[nodes];
  return pivot;
}

int32_t reach_blocks(int32_t sources) {
  const int32_t blocks = 1 + sources / BLOCK_SOURCES;
  return blocks < MOST_BLOCKS ? blocks : MOST_BLOCKS;
}
