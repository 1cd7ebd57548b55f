/* The optimal order of a small part, by dynamic programming over the set of
 * active nodes: O(2^k k) for k nodes. A set that falls apart costs the sum of
 * its pieces; one that holds together costs the least, over its nodes, of
 * that node's cost times the size plus the set that lacks it. */
#include "attack-exact.h"

typedef struct {
  const tree_t *tree;
  int32_t nodes;
  uint32_t linked[EXACT_NODES]; /* directly, or through an anchor */
  uint32_t *by_anchor;
} subsets_t;

uint32_t free_neighbors(const target_t *part, int32_t node) {
  uint32_t set = 0;
  for (int32_t at = part->graph.offsets[node];
       at < part->graph.offsets[node + 1]; at++) {
    const int32_t other = part->graph.neighbors[at] - part->anchors;
    set |= other >= 0 ? 1U << other : 0;
  }
  return set;
}

static void link_nodes(subsets_t *subsets) {
  const target_t *part = &subsets->tree->part;
  for (int32_t node = 0; node < subsets->nodes; node++) {
    subsets->linked[node] = free_neighbors(part, part->anchors + node);
  }
  for (int32_t anchor = 0; anchor < part->anchors; anchor++) {
    const uint32_t set = subsets->by_anchor[anchor] =
        free_neighbors(part, anchor);
    for (int32_t node = 0; node < subsets->nodes; node++) {
      subsets->linked[node] |= set >> node & 1 ? set : 0;
    }
  }
}

/* The cluster of a set's lowest node. */
static uint32_t first_piece(const subsets_t *subsets, uint32_t set) {
  uint32_t piece = set & (0U - set);
  for (uint32_t known = 0; piece != known && piece != set;) {
    known = piece;
    for (int32_t node = 0; node < subsets->nodes; node++) {
      piece |= subsets->linked[node] & set & (0U - (piece >> node & 1));
    }
  }
  return piece;
}

static int32_t piece_size(const subsets_t *subsets, uint32_t piece) {
  const target_t *part = &subsets->tree->part;
  int32_t size = 0;
  for (int32_t node = 0; piece >> node; node++) {
    size += part->mass[part->anchors + node] & -(int32_t)(piece >> node & 1);
  }
  for (int32_t anchor = 0; anchor < part->anchors; anchor++) {
    size += subsets->by_anchor[anchor] & piece ? part->mass[anchor] : 0;
  }
  return size > part->floor ? size : part->floor;
}

/* The node of a connected set that is best activated last, with that cost. */
static int32_t best_last(const subsets_t *subsets, const int64_t *table,
                         uint32_t piece, int64_t *least) {
  const target_t *part = &subsets->tree->part;
  const int64_t size = piece_size(subsets, piece);
  int32_t best = 0;
  *least = INT64_MAX;
  for (int32_t node = 0; node < subsets->nodes; node++) {
    const int64_t cost =
        piece >> node & 1
            ? table[piece ^ 1U << node] +
                  size * weight_of(part->cost, part->anchors + node)
            : INT64_MAX;
    best = cost < *least ? node : best;
    *least = cost < *least ? cost : *least;
  }
  return best;
}

void order_exactly(tree_t *tree, int64_t *table) {
  if (task_stopped(tree->task)) {
    return;
  }
  const int32_t anchors = tree->part.anchors;
  subsets_t subsets = {.tree = tree,
                       .nodes = tree->part.graph.nodes - anchors,
                       .by_anchor = (uint32_t *)tree->spare[0]};
  link_nodes(&subsets);
  const uint32_t all = (1U << subsets.nodes) - 1;
  table[0] = 0;
  for (uint32_t set = 1; set <= all; set++) {
    const uint32_t piece = first_piece(&subsets, set);
    int64_t cost = 0;
    if (piece == set) {
      best_last(&subsets, table, set, &cost);
    }
    table[set] = piece == set ? cost : table[piece] + table[set ^ piece];
    if (!tree_spend(tree, subsets.nodes + anchors)) {
      return;
    }
  }
  int32_t step = tree->part.graph.nodes;
  for (uint32_t set = all; set;) {
    int64_t cost = 0;
    const int32_t last =
        best_last(&subsets, table, first_piece(&subsets, set), &cost);
    tree->order[--step] = anchors + last;
    set ^= 1U << last;
  }
  for (int32_t anchor = 0; anchor < anchors; anchor++) {
    tree->order[anchor] = anchor;
  }
}
