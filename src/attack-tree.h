/* Attack orders as elimination trees.
 *
 * Read an attack backwards, as an order of activation, and let size(v) be the
 * mass of v's cluster when v is activated. Counting the largest cluster before
 * each removal, the area under the attack curve is at least the sum of cost(v)
 * size(v), and sorting the nodes by size(v) attains that sum. So the sum is
 * what the search lowers. Unlike the curve it decomposes:
 * v's cluster is v's subtree in the elimination tree, and subtrees can be
 * improved independently of each other. */
#ifndef EPRANK_ATTACK_TREE_H
#define EPRANK_ATTACK_TREE_H

#include "attack-tuning.h"
#include "core-graph.h"

#define NO_NODE (-1)

/* The network under attack. Each cluster of protected nodes has been contracted
 * to one anchor. Anchors are numbered first, and are activated before their
 * neighbours. */
typedef struct {
  const attack_tuning_t *tuning;
  graph_t graph;
  int32_t anchors;
  bool links;          /* whether the other nodes stand for links */
  const int32_t *mass; /* of every node, or in the whole just of the anchors */
  bool weighted;       /* whether the scenario has costs or values */
  bool uneven_mass;    /* whether any other node's may differ from 1 */
  const int32_t *cost; /* NULL if each is 1 */
  int32_t mass_unit;   /* that of an average node */
  int32_t cost_unit;
  int32_t floor; /* the heaviest anchor: no attack gets below it */
  /* Of the whole alone: what mass and cost stand for, or NULL if each is 1. */
  const double *true_value;
  const double *true_cost;
} target_t;

static inline int32_t weight_of(const int32_t *weights, int32_t node) {
  return weights ? weights[node] : 1;
}

/* A key for sort_keys() that puts higher scores first, and leaves the top bit
 * 0. The bits of a double that is not negative are in the order of its value,
 * and the key has room for about six digits of it. */
static inline uint64_t descending_key(double score, int32_t node) {
  uint64_t bits = 0;
  memcpy(&bits, &score, sizeof bits);
  return (~bits << 1 >> 33) << 32 | (uint32_t)node;
}

/* A stretch of an order that holds one whole subtree, its root last. */
typedef struct {
  int32_t begin;
  int32_t count;
} span_t;

/* One thread's room for a part of the target and a tree on that part. The
 * part's nodes are numbered anew, anchors first. Once the task has stopped, the
 * functions here do nothing and the arrays must not be read. */
typedef struct {
  task_t *task;
  const target_t *whole;
  target_t part;
  int64_t work; /* about one unit for each link end that has been looked at */
  int64_t reported;
  int32_t *global; /* by part node: the node of the whole */
  int32_t *order;  /* the part's nodes, in order of activation */
  int32_t *parent;
  int32_t *size;  /* the mass of the subtree */
  int32_t *count; /* the nodes in the subtree */
  int32_t *spare[2];
  int32_t *local; /* by node of the whole: the part node, or NO_NODE */
  int32_t *offsets;
  int32_t *neighbors;
  int32_t *mass;
  int32_t *cost;
} tree_t;

/* The unit that budgets are set in: one look at each node and link. */
static inline int64_t tree_pass_work(const graph_t *graph) {
  return 4 * (int64_t)graph->nodes + graph->offsets[graph->nodes];
}

void tree_init(tree_t *tree, task_t *task, const target_t *whole);

/* Counts work. Now and then it polls, and returns false if the task stopped. */
bool tree_spend(tree_t *tree, int64_t work);

/* Makes the subgraph on `nodes` the part, in that order. */
void tree_load(tree_t *tree, const int32_t *nodes, int32_t count);

/* A node's cost times its size, which is raised to the floor. */
static inline int64_t tree_term(const tree_t *tree, int32_t node) {
  const int32_t size = tree->size[node];
  return (int64_t)weight_of(tree->part.cost, node) *
         (size > tree->part.floor ? size : tree->part.floor);
}

/* Finds parents and sizes from the order. Returns the cost: the sum of each
 * node's tree_term(). */
int64_t tree_build(tree_t *tree);

/* Rearranges the order, keeping the tree, so that each subtree is a span. */
void tree_arrange(tree_t *tree);

/* Rearranges the order, keeping the tree, by ascending size. */
void tree_sort(tree_t *tree);

/* Writes the order as nodes of the whole. */
void tree_store(const tree_t *tree, int32_t *nodes);

/* Loads, builds, arranges and stores. Returns the cost. */
int64_t tree_settle(tree_t *tree, int32_t *nodes, int32_t count);

/* Lists the components of an arranged tree that have at least `least` nodes.
 * Returns how many there are. */
int32_t tree_spans(const tree_t *tree, int32_t least, span_t *spans);

/* The child of each node with the largest subtree, anchors apart, or NO_NODE.
 * It is kept in spare[0]. */
const int32_t *tree_heavy_children(tree_t *tree);

#endif
