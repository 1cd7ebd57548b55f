#include "outcome-distance-damage.h"

#include "core-random.h"
#include "outcome-distance-walk.h"

/* Paths whose lengths differ by less than this share are equally short. It is
 * above the rounding of a sum of thousands of lengths. */
#define TIE 1e-12
/* The estimate of work stops after this many sources, or steps. */
#define PILOT_SOURCES 32
#define PILOT_WORK 200000000
/* The steps that a node takes to be placed in the tree, from profiles. */
#define TREE_WORK 16

/* A node that the source reaches. They are numbered by rank, nearest first. */
typedef struct {
  double distance;
  int32_t node;
  int32_t dominator; /* the rank of the last node on all its shortest paths */
  int32_t entry;     /* the last entry of them all, or -1 if they differ */
  int32_t size;      /* of its subtree */
  int32_t place;     /* in `preorder` */
  int32_t filled;    /* the next place for a child's subtree */
} dominated_t;

typedef struct {
  walker_t walker;
  int32_t count;
  dominated_t *tree;
  int32_t *rank;     /* by node */
  int32_t *preorder; /* ranks, such that each subtree is a run */
  double *scratch;
} path_dominators_t;

static path_dominators_t dominators_new(const distances_t *problem,
                                        const int32_t *standing) {
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  return (path_dominators_t){.walker = walker_new(problem, standing),
                             .tree = TASK_ALLOC(task, nodes, dominated_t),
                             .rank = TASK_ALLOC(task, nodes, int32_t),
                             .preorder = TASK_ALLOC(task, nodes, int32_t),
                             .scratch = TASK_ALLOC(task, nodes, double)};
}

static void dominators_free(const path_dominators_t *paths) {
  task_t *task = paths->walker.problem->task;
  walker_free(&paths->walker);
  task_free(task, paths->tree);
  task_free(task, paths->rank);
  task_free(task, paths->preorder);
  task_free(task, paths->scratch);
}

static int32_t common_dominator(const dominated_t *tree, int32_t first,
                                int32_t second) {
  while (first != second && first > 0 && second > 0) {
    if (first > second) {
      first = tree[first].dominator;
    } else {
      second = tree[second].dominator;
    }
  }
  return first == second ? first : 0;
}

/* Tells each node that follows this one on a shortest path. */
static void pass_on_paths(path_dominators_t *paths, int32_t rank) {
  const distances_t *problem = paths->walker.problem;
  const graph_t *graph = problem->graph;
  const double *distance = paths->walker.distance;
  dominated_t *tree = paths->tree;
  const int32_t node = tree[rank].node;
  const double here = tree[rank].distance;
  if (here + problem->shortest >= problem->beyond) {
    return;
  }
  const int32_t end = graph->offsets[node + 1];
  for (int32_t at = graph->offsets[node]; at < end; at++) {
    const int32_t other = graph->neighbors[at];
    const double there = here + amount_of(problem->length, at);
    if (there * (1 - TIE) > distance[other] || there >= problem->beyond ||
        !paths->walker.until[problem->item[at]] || paths->rank[other] < rank) {
      continue;
    }
    dominated_t *next = tree + paths->rank[other];
    const bool first = next->dominator < 0;
    next->entry = first ? at : -1;
    next->dominator =
        first ? rank : common_dominator(tree, next->dominator, rank);
  }
  paths->walker.work += 2 * (int64_t)graph_degree(graph, node);
}

static void lay_out_subtrees(path_dominators_t *paths) {
  dominated_t *tree = paths->tree;
  for (int32_t rank = paths->count - 1; rank > 0; rank--) {
    tree[tree[rank].dominator].size += tree[rank].size;
  }
  tree[0].filled = 1;
  for (int32_t rank = 1; rank < paths->count; rank++) {
    dominated_t *parent = tree + tree[rank].dominator;
    tree[rank].place = parent->filled;
    tree[rank].filled = parent->filled + 1;
    parent->filled += tree[rank].size;
    paths->preorder[tree[rank].place] = rank;
  }
}

static void grow_tree(path_dominators_t *paths, int32_t source) {
  walker_t *walker = &paths->walker;
  walker_offer(walker, source, 0);
  paths->count = walker_spread(walker);
  for (int32_t rank = 0; rank < paths->count; rank++) {
    const int32_t node = walker->settled[rank];
    paths->rank[node] = rank;
    paths->tree[rank] =
        (dominated_t){walker->distance[node], node, -1, -1, 1, 0, 0};
  }
  for (int32_t rank = 0; rank < paths->count; rank++) {
    pass_on_paths(paths, rank);
  }
  lay_out_subtrees(paths);
  walker->work += (int64_t)TREE_WORK * paths->count;
}

static void clear_tree(const path_dominators_t *paths) {
  for (int32_t rank = 0; rank < paths->count; rank++) {
    paths->walker.distance[paths->tree[rank].node] =
        paths->walker.problem->beyond;
  }
}

/* Whether a node that loses its shortest paths may still be within reach. */
static inline bool has_room(const distances_t *problem, double distance) {
  return problem->length || distance + 1 < problem->beyond;
}

/* The value x worth that the nodes at places begin .. end - 1 lose without
 * `item`, which all their shortest paths pass. */
static double detour_loss(path_dominators_t *paths, int32_t item, int32_t begin,
                          int32_t end) {
  walker_t *walker = &paths->walker;
  const distances_t *problem = walker->problem;
  const dominated_t *tree = paths->tree;
  const int32_t *preorder = paths->preorder;
  for (int32_t at = begin; at < end; at++) {
    walker->distance[tree[preorder[at]].node] = problem->beyond;
  }
  for (int32_t at = begin; at < end; at++) {
    const dominated_t *lost = tree + preorder[at];
    paths->scratch[at] = has_room(problem, lost->distance)
                             ? walker_approach(walker, lost->node, item)
                             : problem->beyond;
  }
  for (int32_t at = begin; at < end; at++) {
    walker_offer(walker, tree[preorder[at]].node, paths->scratch[at]);
  }
  walker_spread(walker);
  double loss = 0;
  for (int32_t at = begin; at < end; at++) {
    const dominated_t *lost = tree + preorder[at];
    loss += amount_of(problem->scenario->value, lost->node) *
            (worth_of(problem, lost->distance) -
             worth_of(problem, walker->distance[lost->node]));
    walker->distance[lost->node] = lost->distance;
  }
  walker->work += 4 * (int64_t)(end - begin);
  return loss;
}

/* With direction, the pairs that start at a node are seen from it alone. */
static void add_own_pairs(const path_dominators_t *paths, int32_t source,
                          double *sums) {
  const distances_t *problem = paths->walker.problem;
  const double *value = problem->scenario->value;
  double sum = 0;
  for (int32_t rank = 1; rank < paths->count; rank++) {
    const dominated_t *reached = paths->tree + rank;
    sum +=
        amount_of(value, reached->node) * worth_of(problem, reached->distance);
  }
  sums[source] += amount_of(value, source) * sum;
}

/* A detour counts by the source's share of its pair. The pair of the source and
 * a removed node counts whole, since that node is no source. */
static void add_damages(path_dominators_t *paths, int32_t source,
                        double *damage) {
  const distances_t *problem = paths->walker.problem;
  const double *value = problem->scenario->value;
  const double weight = amount_of(value, source);
  const double share = source_share(problem);
  for (int32_t rank = 1; rank < paths->count; rank++) {
    const dominated_t *top = paths->tree + rank;
    const int32_t end = top->place + top->size;
    if (!problem->scenario->links) {
      double loss =
          amount_of(value, top->node) * worth_of(problem, top->distance);
      if (top->size > 1) {
        loss += detour_loss(paths, top->node, top->place + 1, end) * share;
      }
      damage[top->node] += weight * loss;
    } else if (top->entry >= 0) {
      const int32_t link = problem->item[top->entry];
      damage[link] +=
          weight * detour_loss(paths, link, top->place, end) * share;
    }
    if (top->size > 1 && !walker_pace(&paths->walker)) {
      break;
    }
  }
}

static void add_loads(path_dominators_t *paths, int32_t source, double *load) {
  const distances_t *problem = paths->walker.problem;
  const double *value = problem->scenario->value;
  const double weight = amount_of(value, source);
  const double share = source_share(problem);
  double *below = paths->scratch;
  for (int32_t rank = 0; rank < paths->count; rank++) {
    below[rank] = 0;
  }
  for (int32_t rank = paths->count - 1; rank > 0; rank--) {
    const dominated_t *top = paths->tree + rank;
    const double own =
        amount_of(value, top->node) * worth_of(problem, top->distance);
    below[top->dominator] += own + below[rank];
    if (!problem->scenario->links) {
      load[top->node] += weight * (own + below[rank] * share);
    } else if (top->entry >= 0) {
      load[problem->item[top->entry]] += weight * (own + below[rank]) * share;
    }
  }
}

typedef struct {
  const damage_pass_t *pass;
  double *damage;
} damage_sum_t;

static double add_sources(const void *data, int32_t begin, int32_t end,
                          double *sums) {
  const damage_pass_t *pass = ((const damage_sum_t *)data)->pass;
  const distances_t *problem = pass->problem;
  path_dominators_t paths = dominators_new(problem, pass->standing);
  for (int32_t at = begin; at < end && walker_pace(&paths.walker); at++) {
    const int32_t source = pass->sources ? pass->sources->items[at] : at;
    if (walker_has_node(&paths.walker, source) &&
        amount_of(problem->scenario->value, source) > 0) {
      grow_tree(&paths, source);
      (pass->load ? add_loads : add_damages)(&paths, source, sums);
      /* A sample's own pairs would make its sources stand out. */
      const bool sampled = pass->load && problem->reach;
      if (problem->directed && !problem->scenario->links && !sampled) {
        add_own_pairs(&paths, source, sums);
      }
      clear_tree(&paths);
    }
  }
  task_tick(problem->task, pass->reports ? end - begin : 0);
  dominators_free(&paths);
  return (double)paths.walker.work;
}

static void collect_damage(void *data, const double *sums) {
  const damage_sum_t *sum = data;
  for (int32_t item = 0; item < sum->pass->problem->scenario->items; item++) {
    sum->damage[item] += sums[item];
  }
}

double distance_damage(const damage_pass_t *pass, double *damage) {
  const distances_t *problem = pass->problem;
  const int32_t sources =
      pass->sources ? pass->sources->count : problem->graph->nodes;
  const size_t items = (size_t)problem->scenario->items;
  if (task_stopped(problem->task)) {
    return 0;
  }
  for (size_t item = 0; item < items; item++) {
    damage[item] = 0;
  }
  damage_sum_t data = {pass, damage};
  const block_sum_t sum = {add_sources, collect_damage, &data, sources, items};
  return sum_in_blocks(problem->task, pass->parallel, count_blocks(sources),
                       &sum);
}

/* The detours are not walked, since on a long ring even one source's would take
 * minutes. Each node of a subtree costs about two nodes of the first walk. */
distance_work_t distance_work(const distances_t *problem) {
  const int32_t nodes = problem->graph->nodes;
  int32_t *standing = all_standing(problem);
  path_dominators_t paths = dominators_new(problem, standing);
  walker_t *walker = &paths.walker;
  random_t random = random_stream(0, 0);
  distance_work_t work = {0, 0};
  double pilots = 0;
  while (pilots < PILOT_SOURCES && pilots < nodes &&
         walker->work < PILOT_WORK && walker_pace(walker)) {
    const int32_t source = random_below(&random, nodes);
    const int64_t before = walker->work;
    walker_sum(walker, source);
    const double walk = (double)(walker->work - before);
    grow_tree(&paths, source);
    double detours = 0;
    for (int32_t rank = 1; rank < paths.count; rank++) {
      detours += paths.tree[rank].size - !problem->scenario->links;
    }
    clear_tree(&paths);
    pilots++;
    work.walks += (walk * nodes - work.walks) / pilots;
    work.damage +=
        (walk * (3 + 2 * detours / paths.count) * nodes - work.damage) / pilots;
  }
  dominators_free(&paths);
  task_free(problem->task, standing);
  return work;
}
