/* A first hierarchy, by average linkage: clusters join where the cost of the
 * links between them is highest for the product of their masses. Each round
 * makes the joins above a limit, which falls geometrically: O(M log N) in all.
 *
 * A sparse fringe that joined a dense core early would weigh on all its cuts.
 * So nodes are first peeled off, those with the cheapest links for their mass
 * first, and put back last. Several depths of peeling are tried. */
#include "attack-linkage.h"

#include "core-heap.h"

#include <math.h>
#include <string.h>

typedef struct {
  hierarchy_t *hierarchy;
  tree_t *tree;
  int32_t *peeled; /* the anchors, the first to be peeled first */
  int32_t *turn;   /* by anchor: its place there */
  double *price;   /* by turn: the most cost for each mass so far */
  int32_t *waiting;
  int32_t *next;  /* links the anchors of each cluster in a ring */
  int32_t *pull;  /* by root: the cost of its links to the cluster in hand */
  int32_t *near;  /* the roots with a pull */
  double *bound;  /* by root: no join of its is denser */
  int32_t *round; /* by root: when it last joined */
} linkage_t;

static void peel(const linkage_t *linkage) {
  const target_t *part = &linkage->tree->part;
  const int32_t *offsets = part->graph.offsets;
  const arc_t *arcs = linkage->hierarchy->arcs;
  int32_t *left = linkage->pull;
  heap_t heap = heap_new(linkage->tree->task, part->anchors);
  if (task_stopped(linkage->tree->task)) {
    return;
  }
  for (int32_t node = 0; node < part->anchors; node++) {
    for (int32_t at = offsets[node]; at < offsets[node + 1]; at++) {
      left[node] += arcs[at].far == node ? 0 : arcs[at].cost;
    }
    heap_set(&heap, node, (double)left[node] / part->mass[node]);
  }
  double price = 0;
  for (int32_t turn = 0; heap.count > 0; turn++) {
    price = fmax(price, heap.keys[0]);
    const int32_t node = heap_pop(&heap);
    linkage->peeled[turn] = node;
    linkage->turn[node] = turn;
    linkage->price[turn] = price;
    left[node] = 0;
    for (int32_t at = offsets[node]; at < offsets[node + 1]; at++) {
      const int32_t far = arcs[at].far;
      if (heap_holds(&heap, far)) {
        left[far] -= arcs[at].cost;
        heap_set(&heap, far, (double)left[far] / part->mass[far]);
      }
    }
    tree_spend(linkage->tree, 8 + 4 * graph_degree(&part->graph, node));
  }
  heap_free(linkage->tree->task, &heap);
}

static int32_t root_mass(const hierarchy_t *hierarchy, int32_t root) {
  return hierarchy->clusters[hierarchy->top[root]].mass;
}

/* The root that a cluster would best join, among the anchors from a turn on, or
 * NO_NODE. The cluster's bound becomes the density of that join. */
static int32_t best_partner(const linkage_t *linkage, int32_t root,
                            int32_t first_turn) {
  const hierarchy_t *hierarchy = linkage->hierarchy;
  const int32_t *offsets = linkage->tree->part.graph.offsets;
  int32_t count = 0;
  int32_t node = root;
  do {
    for (int32_t at = offsets[node]; at < offsets[node + 1]; at++) {
      const arc_t arc = hierarchy->arcs[at];
      const int32_t other = hierarchy_find(hierarchy, arc.far);
      if (other != root && linkage->turn[other] >= first_turn) {
        linkage->near[count] = other;
        count += linkage->pull[other] == 0;
        linkage->pull[other] += arc.cost;
      }
    }
    tree_spend(linkage->tree, 2 + 2 * (offsets[node + 1] - offsets[node]));
    node = linkage->next[node];
  } while (node != root);
  int32_t best = NO_NODE;
  linkage->bound[root] = 0;
  for (int32_t at = 0; at < count; at++) {
    const int32_t other = linkage->near[at];
    const double density = (double)linkage->pull[other] /
                           root_mass(hierarchy, other) /
                           root_mass(hierarchy, root);
    best = density > linkage->bound[root] ? other : best;
    linkage->bound[root] = fmax(density, linkage->bound[root]);
    linkage->pull[other] = 0;
  }
  return best;
}

/* Returns the root of both. A join never raises a density. */
static int32_t join(const linkage_t *linkage, int32_t one, int32_t two) {
  const int32_t after = linkage->next[one];
  linkage->next[one] = linkage->next[two];
  linkage->next[two] = after;
  const int32_t root = hierarchy_join(linkage->hierarchy, one, two);
  linkage->bound[root] = fmax(linkage->bound[one], linkage->bound[two]);
  return root;
}

static void join_core(const linkage_t *linkage, random_t *random,
                      int32_t first_turn) {
  int32_t *waiting = linkage->waiting;
  int32_t count = linkage->tree->part.anchors - first_turn;
  memcpy(waiting, linkage->peeled + first_turn,
         (size_t)count * sizeof(int32_t));
  random_shuffle(random, waiting, count);
  double limit = INFINITY;
  for (int32_t round = 1; count > 0 && !task_stopped(linkage->tree->task);
       round++) {
    int32_t kept = 0;
    double highest = 0;
    for (int32_t at = 0; at < count; at++) {
      const int32_t root = waiting[at];
      if (linkage->hierarchy->sets[root] >= 0 || linkage->bound[root] == 0) {
        continue;
      }
      if (linkage->bound[root] >= limit && linkage->round[root] != round) {
        const int32_t other = best_partner(linkage, root, first_turn);
        if (linkage->bound[root] >= limit) {
          linkage->round[join(linkage, root, other)] = round;
        }
      }
      highest = fmax(highest, linkage->bound[root]);
      waiting[kept++] = root;
    }
    count = kept;
    limit = fmin(limit, highest) / linkage->tree->part.tuning->linkage_fall;
  }
}

/* Returns the cost of the order that it leaves in the tree. */
static int64_t try_depth(const linkage_t *linkage, random_t *random,
                         int32_t first_turn) {
  hierarchy_t *hierarchy = linkage->hierarchy;
  const target_t *part = &linkage->tree->part;
  hierarchy_clear(hierarchy, part);
  for (int32_t node = 0; node < part->anchors; node++) {
    linkage->next[node] = node;
    linkage->bound[node] = INFINITY;
    linkage->round[node] = 0;
  }
  join_core(linkage, random, first_turn);
  if (task_stopped(linkage->tree->task)) {
    return INT64_MAX;
  }
  for (int32_t turn = first_turn - 1; turn >= 0; turn--) {
    const int32_t node = linkage->peeled[turn];
    int32_t root = node;
    for (int32_t at = part->graph.offsets[node];
         at < part->graph.offsets[node + 1]; at++) {
      const int32_t far = hierarchy->arcs[at].far;
      const int32_t other = hierarchy_find(hierarchy, far);
      if (linkage->turn[far] > turn && other != root) {
        root = hierarchy_join(hierarchy, root, other);
      }
    }
  }
  hierarchy_store(hierarchy, linkage->tree);
  return tree_build(linkage->tree);
}

void order_by_linkage(hierarchy_t *hierarchy, tree_t *tree, random_t *random) {
  task_t *task = tree->task;
  const int32_t anchors = tree->part.anchors;
  const size_t bytes = (size_t)tree->part.graph.nodes * sizeof(int32_t);
  int32_t *room = TASK_ALLOC(task, 7 * (size_t)anchors + 1, int32_t);
  double *reals = TASK_ALLOC(task, 2 * (size_t)anchors, double);
  int32_t *best = TASK_ALLOC(task, tree->part.graph.nodes, int32_t);
  if (task_stopped(task)) {
    return;
  }
  const size_t size = (size_t)anchors;
  const linkage_t linkage = {.hierarchy = hierarchy,
                             .tree = tree,
                             .peeled = room,
                             .turn = room + size,
                             .waiting = room + 2 * size,
                             .next = room + 3 * size,
                             .pull = room + 4 * size,
                             .round = room + 5 * size,
                             .near = room + 6 * size,
                             .price = reals,
                             .bound = reals + size};
  hierarchy_clear(hierarchy, &tree->part);
  peel(&linkage);
  /* Each depth peels off a tenth of what is left, and then all nodes up to
   * a multiple of that price, for as long as this pays. */
  int64_t best_cost = INT64_MAX;
  for (int32_t depth = 0; depth < anchors && !task_stopped(task);) {
    const int64_t cost = try_depth(&linkage, random, depth);
    if (cost >= best_cost) {
      break;
    }
    best_cost = cost;
    memcpy(best, tree->order, bytes);
    const double price = tree->part.tuning->peel_step *
                         linkage.price[depth + (anchors - depth) / 10];
    while (depth < anchors && linkage.price[depth] <= price) {
      depth++;
    }
  }
  memcpy(tree->order, best, bytes);
  task_free(task, best);
  task_free(task, reals);
  task_free(task, room);
}
