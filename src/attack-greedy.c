/* A first order. Each round activates, by ascending degree, the nodes that
 * would form a cluster within a limit, and the limit grows geometrically: O(M
 * log N). A node's degree counts over its cost, and its limit in proportion to
 * it.
 */
#include "attack-greedy.h"

#include "core-sets.h"

#include <string.h>

static int32_t size_if_active(const target_t *part, int32_t *sets,
                              int32_t *seen, int32_t node) {
  const int32_t *row = part->graph.neighbors + part->graph.offsets[node];
  const int32_t degree = graph_degree(&part->graph, node);
  int32_t size = part->mass[node];
  int32_t count = 0;
  for (int32_t at = 0; at < degree; at++) {
    if (sets[row[at]] == SET_ABSENT) {
      continue;
    }
    const int32_t root = sets_find(sets, row[at]);
    /* A root is hidden for the rest of the scan by a size of -INT32_MAX. */
    if (sets[root] != -INT32_MAX) {
      size -= sets[root];
      seen[count++] = root;
      seen[count++] = sets[root];
      sets[root] = -INT32_MAX;
    }
  }
  while (count > 0) {
    count -= 2;
    sets[seen[count]] = seen[count + 1];
  }
  return size;
}

void order_greedily(tree_t *tree, random_t *random, uint64_t *keys) {
  const target_t *part = &tree->part;
  int32_t *sets = tree->spare[0];
  int32_t *least = tree->size; /* a node's size can only grow */
  int32_t *seen = TASK_ALLOC(
      tree->task, 2 * (size_t)graph_max_degree(&part->graph), int32_t);
  if (task_stopped(tree->task)) {
    return;
  }
  int32_t done = 0;
  int32_t left = 0;
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    if (node < part->anchors) {
      sets[node] = -part->mass[node];
      tree->order[done++] = node;
      continue;
    }
    const uint64_t degree = (uint64_t)graph_degree(&part->graph, node) *
                            (uint64_t)part->cost_unit * (part->cost ? 16 : 1) /
                            (uint64_t)weight_of(part->cost, node);
    const uint64_t priority = (degree < 0xffffff ? degree : 0xffffff) << 8 |
                              random_bits(random) >> 56;
    keys[left++] = priority << 32 | (uint32_t)node;
    sets[node] = SET_ABSENT;
    least[node] = part->mass[node];
  }
  sort_keys(keys, left);
  for (int64_t level = 1; left > 0;
       level += 1 + level / tree->part.tuning->greedy_step) {
    int32_t kept = 0;
    for (int32_t at = 0; at < left; at++) {
      const int32_t node = (int32_t)(uint32_t)keys[at];
      const double limit =
          (double)level * weight_of(part->cost, node) / part->cost_unit;
      if (least[node] <= limit) {
        least[node] = size_if_active(part, sets, seen, node);
        if (!tree_spend(tree, 2 + graph_degree(&part->graph, node))) {
          return;
        }
      }
      if (least[node] <= limit) {
        sets_activate(sets, &part->graph, node);
        sets[sets_find(sets, node)] -= part->mass[node] - 1;
        tree->order[done++] = node;
      } else {
        keys[kept++] = keys[at];
      }
    }
    left = kept;
  }
  task_free(tree->task, seen);
}
