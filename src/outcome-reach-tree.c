#include "outcome-reach-tree.h"

/* The steps that a node and an arc take in a tree, from profiles. */
#define NODE_WORK 40
#define ARC_WORK 5

/* A node's `cut` until an arc into its subtree is seen. */
#define NO_ARC_YET (-2)

cut_tree_t cut_tree_new(const distances_t *problem) {
  const graph_t *graph = problem->graph;
  const int32_t arcs = graph->offsets[graph->nodes];
  return (cut_tree_t){problem,
                      dominators_new(problem->task, graph->nodes, arcs),
                      TASK_ALLOC(problem->task, graph->nodes, subtree_t),
                      8 * (int64_t)graph->nodes + arcs};
}

void cut_tree_free(const cut_tree_t *tree) {
  dominators_free(&tree->found);
  task_free(tree->problem->task, tree->nodes);
}

static void measure_subtrees(cut_tree_t *tree) {
  const scenario_t *scenario = tree->problem->scenario;
  const dominators_t *found = &tree->found;
  for (int32_t at = 0; at < found->reached; at++) {
    const int32_t node = found->order[at];
    const int32_t cut = scenario->links ? NO_ARC_YET : node;
    tree->nodes[node] = (subtree_t){0, at == 0 ? NO_CUT : cut, 1, 0, 1};
    tree->work += NODE_WORK +
                  (int64_t)ARC_WORK * graph_degree(tree->problem->graph, node);
  }
  for (int32_t at = found->reached - 1; at > 0; at--) {
    const int32_t node = found->order[at];
    subtree_t *parent = tree->nodes + found->dominator[node];
    parent->below += tree->nodes[node].below + amount_of(scenario->value, node);
    parent->size += tree->nodes[node].size;
  }
  for (int32_t at = 1; at < found->reached; at++) {
    subtree_t *own = tree->nodes + found->order[at];
    subtree_t *parent = tree->nodes + found->dominator[found->order[at]];
    own->place = parent->filled;
    own->filled = own->place + 1;
    parent->filled += own->size;
  }
}

/* An arc cuts off a subtree if no other enters it from outside. */
static void find_bridges(cut_tree_t *tree, const bool *arc_present) {
  const graph_t *graph = tree->problem->graph;
  for (int32_t rank = 0; rank < tree->found.reached; rank++) {
    const int32_t tail = tree->found.order[rank];
    for (int32_t at = graph->offsets[tail]; at < graph->offsets[tail + 1];
         at++) {
      const int32_t head = graph->neighbors[at];
      const int32_t arc = tree->problem->item[at];
      if ((!arc_present || arc_present[arc]) && cut_tree_has(tree, head) &&
          !cut_tree_under(tree, tail, head)) {
        int32_t *cut = &tree->nodes[head].cut;
        *cut = *cut == NO_ARC_YET ? arc : NO_CUT;
      }
    }
    tree->work += 3 * (int64_t)graph_degree(graph, tail);
  }
}

void cut_tree_grow(cut_tree_t *tree, int32_t root, const bool *node_present,
                   const bool *arc_present) {
  const distances_t *problem = tree->problem;
  const flow_graph_t flow = {*problem->graph, &root,       1,
                             node_present,    arc_present, problem->item};
  dominators_find(&tree->found, &flow);
  measure_subtrees(tree);
  if (problem->scenario->links) {
    find_bridges(tree, arc_present);
  }
}

static bool is_top(const cut_tree_t *tree, int32_t node, int32_t item) {
  return cut_tree_has(tree, node) && tree->nodes[node].cut == item;
}

int32_t cut_tree_top(const cut_tree_t *tree, int32_t item) {
  const distances_t *problem = tree->problem;
  const link_t ends =
      problem->scenario->links ? problem->ends[item] : (link_t){item, item};
  if (is_top(tree, ends.to, item)) {
    return ends.to;
  }
  return is_top(tree, ends.from, item) ? ends.from : NO_CUT;
}

double cut_tree_loss(const cut_tree_t *tree, int32_t top) {
  const scenario_t *scenario = tree->problem->scenario;
  if (top == NO_CUT) {
    return 0;
  }
  return tree->nodes[top].below +
         (scenario->links ? amount_of(scenario->value, top) : 0);
}
