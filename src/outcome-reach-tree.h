/* What each item cuts off from one node: the dominator tree from that node,
 * with the arcs that every path into a subtree must take. */
#ifndef EPRANK_OUTCOME_REACH_TREE_H
#define EPRANK_OUTCOME_REACH_TREE_H

#include "core-dominators.h"
#include "outcome-distance.h"

#define NO_CUT (-1)

/* A node that the root reaches. */
typedef struct {
  double below;   /* the value of its subtree, less its own */
  int32_t cut;    /* the item that cuts off just that subtree, or NO_CUT */
  int32_t size;   /* of the subtree */
  int32_t place;  /* in preorder, where each subtree is a run */
  int32_t filled; /* the next place for a child's subtree */
} subtree_t;

typedef struct {
  const distances_t *problem; /* reversed, for a tree against the arcs */
  dominators_t found;
  subtree_t *nodes;
  int64_t work; /* of all trees so far */
} cut_tree_t;

cut_tree_t cut_tree_new(const distances_t *problem);
void cut_tree_free(const cut_tree_t *tree);

/* The tree among the nodes and arcs that are present; NULL stands for all. The
 * root itself has no cut. */
void cut_tree_grow(cut_tree_t *tree, int32_t root, const bool *node_present,
                   const bool *arc_present);

static inline bool cut_tree_has(const cut_tree_t *tree, int32_t node) {
  return tree->found.dominator[node] != DOMINATOR_UNREACHED;
}

/* Whether `node` is in the subtree of `top`. The tree must have both. */
static inline bool cut_tree_under(const cut_tree_t *tree, int32_t node,
                                  int32_t top) {
  const int32_t offset = tree->nodes[node].place - tree->nodes[top].place;
  return offset >= 0 && offset < tree->nodes[top].size;
}

/* The node whose subtree an item cuts off, or NO_CUT. */
int32_t cut_tree_top(const cut_tree_t *tree, int32_t item);

/* The value that the cut at `top` parts from the root, less that of a removed
 * node itself. It is 0 for NO_CUT. */
double cut_tree_loss(const cut_tree_t *tree, int32_t top);

#endif
