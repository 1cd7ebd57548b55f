/* What each single removal leaves of the most valuable component, after
 * Georgiadis, Italiano and Parotsidis (2020), "Strong connectivity in directed
 * graphs under failures, with applications".
 *
 * Take a root in the component, and its two dominator trees, along the arcs and
 * against them. Without node u, the root's component keeps every node that is
 * in neither subtree of u. Each other component lies within one of the two.
 * Bring the nodes in one at a time, each before its dominators: such a
 * component is then whole when its last node comes, and u is not yet there. So
 * the best of them is the most that any node below u made on arrival.
 *
 * An arc is treated as a node of no value in the middle of that arc. */
#include "strong-damage.h"

#include "core-dominators.h"
#include "strong-forest.h"

#include <math.h>

#define ROOT 0

/* One dominator tree, by node. A subtree is a range of the preorder. */
typedef struct {
  int32_t *first;
  int32_t *size;
  double *total; /* the value of the subtree */
} damage_tree_t;

/* Raises `inner`, for each node, to the best component below it. */
static void best_below(const dominators_t *found, forest_t *forest,
                       double *inner, double *below) {
  const int32_t nodes = found->reached;
  forest_grow(forest, found->order, nodes);
  for (int32_t at = nodes - 1; at > 0; at--) {
    const int32_t node = found->order[at];
    const int32_t above = found->dominator[node];
    inner[node] = fmax(inner[node], below[node]);
    below[above] =
        fmax(below[above], fmax(below[node], forest->made[nodes - at]));
  }
}

static void number_subtrees(const dominators_t *found,
                            const damage_tree_t *tree) {
  /* `first` holds the offset from the dominator until that has its place. */
  for (int32_t at = found->reached - 1; at > 0; at--) {
    const int32_t node = found->order[at];
    const int32_t above = found->dominator[node];
    tree->first[node] = tree->size[above] + 1;
    tree->size[above] += ++tree->size[node];
  }
  tree->size[ROOT]++;
  for (int32_t at = 1; at < found->reached; at++) {
    const int32_t node = found->order[at];
    tree->first[node] += tree->first[found->dominator[node]];
  }
}

static damage_tree_t survey(forest_t *forest, const graph_t *rows,
                            double *inner) {
  const strong_problem_t *problem = forest->problem;
  task_t *task = problem->task;
  const damage_tree_t tree = {TASK_ALLOC(task, rows->nodes, int32_t),
                              TASK_ALLOC(task, rows->nodes, int32_t),
                              TASK_ALLOC(task, rows->nodes, double)};
  double *below = TASK_ALLOC(task, rows->nodes, double);
  dominators_t found = dominators_new(task, rows->nodes, problem->arcs);
  if (task_stopped(task)) {
    return tree;
  }
  const int32_t root = ROOT;
  const flow_graph_t flow = {
      .rows = *rows, .sources = &root, .source_count = 1};
  dominators_find(&found, &flow);
  dominators_sum(&found, problem->scenario.value, tree.total);
  number_subtrees(&found, &tree);
  best_below(&found, forest, inner, below);
  dominators_free(&found);
  task_free(task, below);
  return tree;
}

/* The sum of a Fenwick tree's values over a node's subtree. */
static double sum_over(const double *sums, const damage_tree_t *tree,
                       int32_t node) {
  int32_t low = tree->first[node];
  int32_t high = low + tree->size[node];
  double sum = 0;
  for (; high > low; high &= high - 1) {
    sum += sums[high];
  }
  for (; low > high; low &= low - 1) {
    sum -= sums[low];
  }
  return sum;
}

/* The value that is in both subtrees of each node. A sweep in the preorder of
 * one tree adds each node at its place in the other. */
static void find_overlaps(const strong_problem_t *problem,
                          const damage_tree_t trees[2], double *overlap) {
  const int32_t nodes = problem->nodes;
  int32_t *preorder = TASK_ALLOC(problem->task, nodes, int32_t);
  int32_t *path = TASK_ALLOC(problem->task, nodes, int32_t);
  double *sums = TASK_ALLOC(problem->task, (size_t)nodes + 1, double);
  if (task_stopped(problem->task)) {
    return;
  }
  for (int32_t node = 0; node < nodes; node++) {
    preorder[trees[0].first[node]] = node;
  }
  int32_t depth = 0;
  for (int32_t at = 0; at < nodes; at++) {
    const int32_t node = preorder[at];
    const double value = strong_value(problem, node);
    overlap[node] = value;
    if (trees[0].size[node] > 1 && trees[1].size[node] > 1) {
      overlap[node] = -sum_over(sums, trees + 1, node);
      path[depth++] = node;
    }
    for (int64_t place = trees[1].first[node] + 1; place <= nodes;
         place += place & -place) {
      sums[place] += value;
    }
    while (depth > 0 &&
           trees[0].first[path[depth - 1]] + trees[0].size[path[depth - 1]] ==
               at + 1) {
      const int32_t done = path[--depth];
      overlap[done] += sum_over(sums, trees + 1, done);
    }
  }
  task_free(problem->task, preorder);
  task_free(problem->task, path);
  task_free(problem->task, sums);
}

/* Sets `left`, which starts at 0, for a strongly connected graph whose items
 * are its nodes. */
static double without_each_node(const strong_problem_t *problem, double *left) {
  task_t *task = problem->task;
  forest_t forest = forest_new(problem);
  double *overlap = TASK_ALLOC(task, problem->nodes, double);
  bool *root_alone = TASK_ALLOC(task, problem->nodes, bool);
  const damage_tree_t trees[2] = {survey(&forest, &problem->graph.out, left),
                                  survey(&forest, &problem->graph.in, left)};
  find_overlaps(problem, trees, overlap);
  if (task_stopped(task)) {
    return 0;
  }
  for (int32_t node = 0; node < problem->nodes; node++) {
    const double lost =
        trees[0].total[node] + (trees[1].total[node] - overlap[node]);
    left[node] = fmax(left[node], trees[0].total[ROOT] - lost);
  }
  root_alone[ROOT] = true;
  left[ROOT] = strong_largest(problem, root_alone, &forest.pieces);
  for (int32_t way = 0; way < 2; way++) {
    task_free(task, trees[way].first);
    task_free(task, trees[way].size);
    task_free(task, trees[way].total);
  }
  task_free(task, overlap);
  task_free(task, root_alone);
  forest_free(&forest);
  return forest.work + 10 * strong_pass(problem);
}

/* Lowers `left` for the items of a part, but not below `rival`. */
static double damage_part(const strong_part_t *part, double rival,
                          double *left) {
  task_t *task = part->problem.task;
  if (task_stopped(task)) {
    return 0;
  }
  strong_part_t flat = strong_on_nodes(&part->problem);
  double *own = TASK_ALLOC(task, flat.problem.nodes, double);
  bool *none = TASK_ALLOC(task, flat.problem.nodes, bool);
  if (task_stopped(task)) {
    return 0;
  }
  flat.problem.scenario.shielded = none;
  const double work = without_each_node(&flat.problem, own);
  const int32_t first = strong_first_item(&part->problem);
  for (int32_t item = 0; item < part->problem.scenario.items; item++) {
    left[part->item[item]] = fmax(rival, own[first + item]);
  }
  task_free(task, own);
  task_free(task, none);
  strong_part_free(&flat);
  return work;
}

double strong_damage(const strong_problem_t *problem, const bool *gone,
                     double *left) {
  task_t *task = problem->task;
  strong_t pieces = strong_new(task, problem->nodes);
  int32_t *local = TASK_ALLOC(task, problem->nodes, int32_t);
  if (task_stopped(task)) {
    return 0;
  }
  strong_split(problem, gone, &pieces);
  int32_t top = 0;
  double largest = 0;
  double rival = 0;
  for (int32_t piece = 0; piece < pieces.count; piece++) {
    const double value = strong_piece_value(problem, &pieces, piece);
    rival = fmax(rival, fmin(value, largest));
    top = value > largest ? piece : top;
    largest = fmax(largest, value);
  }
  for (int32_t item = 0; item < problem->scenario.items; item++) {
    left[item] = largest;
  }
  double work = 3 * strong_pass(problem);
  if (largest > rival) {
    const strong_part_t part = strong_part(problem, gone, &pieces, top, local);
    work += damage_part(&part, rival, left);
    strong_part_free(&part);
  }
  strong_free(task, &pieces);
  task_free(task, local);
  return work;
}
