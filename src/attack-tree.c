#include "attack-tree.h"

#include <string.h>

#define WORK_PER_TICK 200000 /* about a millisecond */

void tree_init(tree_t *tree, task_t *task, const target_t *whole) {
  const int32_t nodes = whole->graph.nodes;
  *tree = (tree_t){
      .task = task,
      .whole = whole,
      .global = TASK_ALLOC(task, nodes, int32_t),
      .order = TASK_ALLOC(task, nodes, int32_t),
      .parent = TASK_ALLOC(task, nodes, int32_t),
      .size = TASK_ALLOC(task, nodes, int32_t),
      .count = TASK_ALLOC(task, nodes, int32_t),
      .spare = {TASK_ALLOC(task, nodes + 1, int32_t),
                TASK_ALLOC(task, nodes + 1, int32_t)},
      .local = TASK_ALLOC(task, nodes, int32_t),
      .offsets = TASK_ALLOC(task, nodes + 1, int32_t),
      .neighbors = TASK_ALLOC(task, whole->graph.offsets[nodes] + 1, int32_t),
      .mass = TASK_ALLOC(task, nodes, int32_t),
      .cost = whole->cost ? TASK_ALLOC(task, nodes, int32_t) : NULL};
  for (int32_t node = 0; tree->local && node < nodes; node++) {
    tree->local[node] = NO_NODE;
  }
}

/* The nodes that a pass may touch: none once the task has stopped. */
static int32_t live_nodes(const tree_t *tree) {
  return task_stopped(tree->task) ? 0 : tree->part.graph.nodes;
}

bool tree_spend(tree_t *tree, int64_t work) {
  tree->work += work;
  if (tree->work - tree->reported < WORK_PER_TICK) {
    return true;
  }
  const int64_t units = tree->work - tree->reported;
  tree->reported = tree->work;
  return task_tick(tree->task, (double)units);
}

void tree_load(tree_t *tree, const int32_t *nodes, int32_t count) {
  if (task_stopped(tree->task)) {
    return;
  }
  const target_t *whole = tree->whole;
  int32_t anchors = 0;
  for (int32_t at = 0; at < count; at++) {
    anchors += nodes[at] < whole->anchors;
  }
  int32_t next[2] = {anchors, 0};
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = next[nodes[at] < whole->anchors]++;
    tree->order[at] = tree->local[nodes[at]] = node;
    tree->global[node] = nodes[at];
    tree->mass[node] =
        node < anchors || whole->uneven_mass ? whole->mass[nodes[at]] : 1;
    if (tree->cost) {
      tree->cost[node] = whole->cost[nodes[at]];
    }
  }
  int32_t entries = 0;
  for (int32_t node = 0; node < count; node++) {
    graph_fetch_ahead(&whole->graph, tree->global, node, count, tree->local);
    const int32_t *row = whole->graph.offsets + tree->global[node];
    for (int32_t at = row[0]; at < row[1]; at++) {
      const int32_t other = tree->local[whole->graph.neighbors[at]];
      tree->neighbors[entries] = other;
      entries += other != NO_NODE;
    }
    tree->offsets[node + 1] = entries;
    if (!tree_spend(tree, 2 + row[1] - row[0])) {
      return;
    }
  }
  for (int32_t at = 0; at < count; at++) {
    tree->local[nodes[at]] = NO_NODE;
  }
  tree->part = *whole;
  tree->part.graph = (graph_t){count, tree->offsets, tree->neighbors};
  tree->part.anchors = anchors;
  tree->part.mass = tree->mass;
  tree->part.cost = tree->cost;
}

/* Liu's algorithm: `above` leads to a cluster's root, with path halving. */
int64_t tree_build(tree_t *tree) {
  const graph_t *graph = &tree->part.graph;
  const int32_t nodes = live_nodes(tree);
  int32_t *above = tree->spare[0];
  for (int32_t node = 0; node < nodes; node++) {
    above[node] = NO_NODE;
  }
  int64_t cost = 0;
  for (int32_t step = 0; step < nodes; step++) {
    const int32_t node = tree->order[step];
    graph_fetch_ahead(graph, tree->order, step, nodes, above);
    int32_t size = tree->mass[node];
    int32_t count = 1;
    above[node] = node;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      int32_t root = above[graph->neighbors[at]];
      if (root == NO_NODE) {
        continue;
      }
      while (above[root] != root) {
        root = above[root] = above[above[root]];
      }
      above[graph->neighbors[at]] = node;
      if (root != node) {
        above[root] = tree->parent[root] = node;
        size += tree->size[root];
        count += tree->count[root];
      }
    }
    tree->parent[node] = NO_NODE;
    tree->size[node] = size;
    tree->count[node] = count;
    cost += tree_term(tree, node);
    if (!tree_spend(tree, 2 + graph_degree(graph, node))) {
      break;
    }
  }
  return cost;
}

void tree_arrange(tree_t *tree) {
  const int32_t nodes = live_nodes(tree);
  int32_t *unused = tree->spare[0]; /* where a node's next child will end */
  int32_t *arranged = tree->spare[1];
  int32_t roots_unused = nodes;
  for (int32_t step = nodes - 1; step >= 0; step--) {
    const int32_t node = tree->order[step];
    const int32_t parent = tree->parent[node];
    int32_t *end = parent == NO_NODE ? &roots_unused : unused + parent;
    unused[node] = *end - 1;
    arranged[*end - 1] = node;
    *end -= tree->count[node];
  }
  memcpy(tree->order, arranged, (size_t)nodes * sizeof *arranged);
}

/* A stable radix sort, 11 bits at a time, since anchors can make a size far
 * larger than the number of nodes. */
void tree_sort(tree_t *tree) {
  enum { BITS = 11, BINS = 1 << BITS };
  const int32_t nodes = live_nodes(tree);
  int32_t *sorted = tree->spare[1];
  int32_t all_bits = 0;
  for (int32_t node = 0; node < nodes; node++) {
    all_bits |= tree->size[node];
  }
  for (int32_t shift = 0; shift < 31 && all_bits >> shift; shift += BITS) {
    int32_t starts[BINS + 1] = {0};
    for (int32_t node = 0; node < nodes; node++) {
      starts[(tree->size[node] >> shift) % BINS + 1]++;
    }
    for (int32_t bin = 0; bin < BINS; bin++) {
      starts[bin + 1] += starts[bin];
    }
    for (int32_t step = 0; step < nodes; step++) {
      const int32_t node = tree->order[step];
      sorted[starts[(tree->size[node] >> shift) % BINS]++] = node;
    }
    memcpy(tree->order, sorted, (size_t)nodes * sizeof *sorted);
  }
}

void tree_store(const tree_t *tree, int32_t *nodes) {
  const int32_t count = live_nodes(tree);
  for (int32_t step = 0; step < count; step++) {
    nodes[step] = tree->global[tree->order[step]];
  }
}

const int32_t *tree_heavy_children(tree_t *tree) {
  const int32_t nodes = live_nodes(tree);
  int32_t *heavy = tree->spare[0];
  for (int32_t node = 0; node < nodes; node++) {
    heavy[node] = NO_NODE;
  }
  for (int32_t node = tree->part.anchors; node < nodes; node++) {
    const int32_t parent = tree->parent[node];
    if (parent != NO_NODE && (heavy[parent] == NO_NODE ||
                              tree->size[node] > tree->size[heavy[parent]])) {
      heavy[parent] = node;
    }
  }
  return heavy;
}

int64_t tree_settle(tree_t *tree, int32_t *nodes, int32_t count) {
  tree_load(tree, nodes, count);
  const int64_t cost = tree_build(tree);
  tree_arrange(tree);
  tree_store(tree, nodes);
  return cost;
}

int32_t tree_spans(const tree_t *tree, int32_t least, span_t *spans) {
  int32_t found = 0;
  for (int32_t end = live_nodes(tree); end > 0;) {
    const int32_t count = tree->count[tree->order[end - 1]];
    end -= count;
    if (count >= least) {
      spans[found++] = (span_t){end, count};
    }
  }
  return found;
}
