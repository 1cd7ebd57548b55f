/* Cutting blocks out of a grounded Laplacian, in time linear in their size. */
#include "sparse-block.h"

#include "sparse-amd.h"

/* Each node is appended to its neighbours' rows, so that the rows ascend. */
static void fill_rows(task_t *task, const graph_t *graph,
                      const int32_t *members, int32_t count,
                      const int32_t *local, int32_t *offsets,
                      int32_t *neighbors) {
  int64_t pending = 0;
  for (int32_t node = count - 1; node >= 0; node--) {
    const int32_t member = members[node];
    for (int32_t at = graph->offsets[member]; at < graph->offsets[member + 1];
         at++) {
      const int32_t other = local[graph->neighbors[at]];
      if (other) {
        neighbors[--offsets[other - 1]] = node;
      }
    }
    if (!task_pace(task, &pending, graph_degree(graph, member))) {
      return;
    }
  }
}

bool block_extract(task_t *task, const block_t *whole, const int32_t *members,
                   int32_t count, int32_t *local, block_t *block) {
  const graph_t *graph = &whole->graph;
  int32_t *offsets = TASK_ALLOC(task, count + 1, int32_t);
  int32_t *ground = TASK_ALLOC(task, count, int32_t);
  if (!offsets || !ground) {
    return false;
  }
  for (int32_t node = 0; node < count; node++) {
    local[members[node]] = node + 1;
  }
  int32_t entries = 0;
  int32_t sparse = 0;
  for (int32_t node = 0; node < count; node++) {
    const int32_t member = members[node];
    int32_t inside = 0;
    for (int32_t at = graph->offsets[member]; at < graph->offsets[member + 1];
         at++) {
      inside += local[graph->neighbors[at]] != 0;
    }
    ground[node] = graph_degree(graph, member) - inside +
                   (whole->ground ? whole->ground[member] : 0);
    entries += inside;
    offsets[node] = entries;
    sparse += member < whole->sparse;
  }
  offsets[count] = entries;
  int32_t *neighbors = TASK_ALLOC(task, entries, int32_t);
  if (neighbors) {
    fill_rows(task, graph, members, count, local, offsets, neighbors);
  }
  for (int32_t node = 0; node < count; node++) {
    local[members[node]] = 0;
  }
  *block = (block_t){{count, offsets, neighbors}, ground, sparse};
  return !task_stopped(task);
}

void block_free(task_t *task, block_t *block) {
  task_free(task, (void *)block->graph.offsets);
  task_free(task, (void *)block->graph.neighbors);
  task_free(task, (void *)block->ground);
  *block = (block_t){.sparse = 0};
}

bool block_reorder(task_t *task, const block_t *whole, int32_t *order,
                   block_t *block) {
  const int32_t nodes = whole->graph.nodes;
  const int32_t sparse = amd_order(task, &whole->graph, order);
  int32_t *local = TASK_ALLOC(task, nodes, int32_t);
  if (task_stopped(task) ||
      !block_extract(task, whole, order, nodes, local, block)) {
    return false;
  }
  block->sparse = sparse;
  task_free(task, local);
  return true;
}

double block_rayleigh(const block_t *block, const double *vector) {
  const graph_t *graph = &block->graph;
  double energy = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    const double value = vector[node];
    double row = 2 * value * value * block->ground[node];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const double step = value - vector[graph->neighbors[at]];
      row += step * step;
    }
    energy += row;
  }
  return energy / 2 / dot_product(vector, vector, graph->nodes);
}

/* Breadth first, except that sparse nodes go on a stack at the far end of the
 * queue, and are taken first. */
int32_t block_depth(task_t *task, const block_t *block) {
  const graph_t *graph = &block->graph;
  int32_t *queue = TASK_ALLOC(task, graph->nodes, int32_t);
  int32_t *level = TASK_ALLOC(task, graph->nodes, int32_t);
  if (!queue || !level) {
    return 0;
  }
  int32_t count = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (block->ground[node]) {
      level[node] = 1;
      queue[count++] = node;
    }
  }
  int32_t depth = 0;
  int32_t next = 0;
  int32_t top = graph->nodes;
  int64_t pending = 0;
  while ((next < count || top < graph->nodes) && task_pace(task, &pending, 8)) {
    const int32_t node = top < graph->nodes ? queue[top++] : queue[next++];
    depth = level[node] - 1;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (!level[other]) {
        const bool sparse = other < block->sparse;
        level[other] = level[node] + !sparse;
        queue[sparse ? --top : count++] = other;
      }
    }
  }
  task_free(task, queue);
  task_free(task, level);
  return depth;
}

/* Relabels the nodes labelled -1 that `first` reaches, and counts them. */
static int32_t label_part(task_t *task, const graph_t *graph, int32_t first,
                          int32_t label, int32_t *labels, int32_t *queue) {
  int32_t count = 1;
  int64_t pending = 0;
  queue[0] = first;
  labels[first] = label;
  for (int32_t next = 0; next < count && task_pace(task, &pending, 8); next++) {
    const int32_t node = queue[next];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (labels[other] < 0) {
        labels[other] = label;
        queue[count++] = other;
      }
    }
  }
  return count;
}

bool parts_find(task_t *task, const graph_t *graph, const int32_t *nodes,
                int32_t count, int32_t *local, parts_t *parts) {
  int32_t *starts = TASK_ALLOC(task, count + 1, int32_t);
  int32_t *members = TASK_ALLOC(task, count, int32_t);
  if (!starts || !members) {
    return false;
  }
  for (int32_t at = 0; at < count; at++) {
    local[nodes ? nodes[at] : at] = -1;
  }
  int32_t found = 0;
  int32_t end = 0;
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = nodes ? nodes[at] : at;
    if (local[node] < 0) {
      end += label_part(task, graph, node, found + 1, local, members);
      starts[found++] = end;
    }
  }
  starts[found] = count;
  for (int32_t at = count - 1; at >= 0; at--) {
    const int32_t node = nodes ? nodes[at] : at;
    members[--starts[local[node] - 1]] = node;
    local[node] = 0;
  }
  *parts = (parts_t){found, starts, members};
  return !task_stopped(task);
}

void parts_free(task_t *task, parts_t *parts) {
  task_free(task, parts->starts);
  task_free(task, parts->members);
  *parts = (parts_t){.count = 0};
}
