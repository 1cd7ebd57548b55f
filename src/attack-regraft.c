/* Simulated annealing of a hierarchy. A move prunes one cluster and grafts it
 * back at the best of all the places on the paths to its neighbours. Heat
 * favours each other branch by a random amount, in proportion to the cluster
 * that it would cross, so that every level anneals at once. */
#include "attack-regraft.h"

#include "core-assert.h"

#define MOVES_PER_BATCH 16 /* between two readings of the schedule */
/* What a cluster's `place` is, if it is not in the list of places */
#define MOVED (-2)
#define OUTSIDE (-3)

typedef struct {
  const attack_tuning_t *tuning;
  cluster_t *clusters;
  const arc_t *arcs;
  const int32_t *offsets;
  int32_t *marked; /* the moved cluster's anchors, and clusters found outside */
  int32_t marked_count;
  graft_t *grafts; /* parents before children; the old place's path first */
  int32_t count;
  int32_t ceiling; /* the move stays within this cluster */
  int64_t work;
} grafter_t;

/* At least `usual`, and above x with the chance usual / x. */
static int32_t heavy_tail(random_t *random, int32_t usual) {
  return (usual << 24) / (1 + random_below(random, 1 << 24));
}

/* Puts `with` where `cluster` is. */
static void replace(cluster_t *clusters, int32_t cluster, int32_t with) {
  const int32_t parent = clusters[with].parent = clusters[cluster].parent;
  if (parent != NO_NODE) {
    clusters[parent].child[clusters[parent].child[1] == cluster] = with;
  }
}

/* Takes out a cluster and its parent, and lists the path down to where they
 * were from at most `height` above. */
static void prune(grafter_t *grafter, int32_t moved, int32_t height) {
  cluster_t *clusters = grafter->clusters;
  const int32_t joint = clusters[moved].parent;
  const int32_t sibling =
      clusters[joint].child[clusters[joint].child[0] == moved];
  replace(clusters, joint, sibling);
  int32_t count = 1;
  grafter->ceiling = sibling;
  for (; count <= height && clusters[grafter->ceiling].parent != NO_NODE;
       count++) {
    grafter->ceiling = clusters[grafter->ceiling].parent;
    clusters[grafter->ceiling].mass -= clusters[moved].mass;
    clusters[grafter->ceiling].count -= clusters[moved].count;
  }
  grafter->count = count;
  for (int32_t at = sibling; count > 0; at = clusters[at].parent) {
    clusters[at].place = --count;
    grafter->grafts[count] = (graft_t){at, count - 1, 0, 0};
  }
}

static void mark_anchors(grafter_t *grafter, int32_t moved) {
  cluster_t *clusters = grafter->clusters;
  int32_t *marked = grafter->marked;
  int32_t count = 1;
  marked[0] = moved;
  for (int32_t at = 0; at < count; at++) {
    while (clusters[marked[at]].count > 1) {
      marked[count++] = clusters[marked[at]].child[1];
      marked[at] = clusters[marked[at]].child[0];
    }
    clusters[marked[at]].place = MOVED;
  }
  grafter->marked_count = count;
}

/* Lists the path from an anchor up to a known place, unless it lies outside. */
static void follow(grafter_t *grafter, int32_t anchor) {
  cluster_t *clusters = grafter->clusters;
  const int32_t most = clusters[grafter->ceiling].count;
  int32_t length = 0;
  int32_t top = anchor;
  for (; clusters[top].place == NO_NODE && clusters[top].count < most;
       length++) {
    top = clusters[top].parent;
  }
  const int32_t above = clusters[top].place;
  const int32_t first = grafter->count;
  grafter->count += above >= 0 ? length : 0;
  grafter->work += length;
  for (int32_t at = anchor; length-- > 0; at = clusters[at].parent) {
    if (above < 0) {
      clusters[at].place = OUTSIDE;
      grafter->marked[grafter->marked_count++] = at;
    } else {
      clusters[at].place = first + length;
      grafter->grafts[first + length] =
          (graft_t){at, length ? first + length - 1 : above, 0, 0};
    }
  }
}

/* Lists the places, with their pulls. */
static void survey(grafter_t *grafter) {
  const cluster_t *clusters = grafter->clusters;
  graft_t *grafts = grafter->grafts;
  for (int32_t index = grafter->marked_count - 1; index >= 0; index--) {
    const int32_t *row = grafter->offsets + grafter->marked[index];
    for (int32_t at = row[0]; at < row[1]; at++) {
      const arc_t arc = grafter->arcs[at];
      follow(grafter, arc.far);
      if (clusters[arc.far].place >= 0) {
        grafts[clusters[arc.far].place].pull += arc.cost;
      }
    }
    grafter->work += 2 + row[1] - row[0];
  }
  for (int32_t at = grafter->count - 1; at > 0; at--) {
    grafts[grafts[at].above].pull += grafts[at].pull;
  }
}

/* Adds the moved cluster's links to the cuts above a place, or takes them off.
 */
static void count_links(const grafter_t *grafter, int32_t place, int32_t sign) {
  const graft_t *grafts = grafter->grafts;
  for (; place > 0; place = grafts[place].above) {
    const graft_t *parent = grafts + grafts[place].above;
    grafter->clusters[parent->cluster].cut +=
        sign * (parent->pull - grafts[place].pull);
  }
}

/* `old` is the place that the cluster had, and `heat` is in units of cost. */
static int32_t best_place(const grafter_t *grafter, random_t *random,
                          int32_t old, int64_t mass, double heat) {
  graft_t *grafts = grafter->grafts;
  int32_t best = old;
  int64_t least = INT64_MAX;
  for (int32_t at = 0; at < grafter->count; at++) {
    graft_t *graft = grafts + at;
    if (at > 0) {
      const graft_t *above = grafts + graft->above;
      const cluster_t *parent = grafter->clusters + above->cluster;
      graft->base = above->base + mass * parent->cut +
                    (above->pull - graft->pull) * (parent->mass + mass);
      if (at > old && graft->above <= old) {
        graft->base -=
            random_slack(random, heat * (double)(parent->mass + mass));
      }
    }
    const int64_t cost =
        graft->base +
        graft->pull * (grafter->clusters[graft->cluster].mass + mass);
    best = cost <= least ? at : best;
    least = cost <= least ? cost : least;
  }
  return best;
}

static void graft_at(const grafter_t *grafter, int32_t moved, int32_t place) {
  cluster_t *clusters = grafter->clusters;
  const graft_t *grafts = grafter->grafts;
  const int32_t joint = clusters[moved].parent;
  const int32_t sibling = grafts[place].cluster;
  replace(clusters, sibling, joint);
  clusters[joint] = (cluster_t){clusters[joint].parent,
                                {sibling, moved},
                                clusters[sibling].mass + clusters[moved].mass,
                                clusters[sibling].count + clusters[moved].count,
                                grafts[place].pull,
                                NO_NODE};
  clusters[sibling].parent = joint;
  count_links(grafter, place, 1);
  while (place > 0) {
    place = grafts[place].above;
    clusters[grafts[place].cluster].mass += clusters[moved].mass;
    clusters[grafts[place].cluster].count += clusters[moved].count;
  }
}

/* A move takes a large cluster, or looks far up, less often in proportion. */
static void try_move(grafter_t *grafter, random_t *random, int32_t moved,
                     double heat) {
  cluster_t *clusters = grafter->clusters;
  grafter->work += 2;
  if (clusters[moved].parent == NO_NODE ||
      clusters[moved].count >
          heavy_tail(random, grafter->tuning->usual_count)) {
    return;
  }
  prune(grafter, moved, heavy_tail(random, grafter->tuning->usual_height));
  const int32_t old = grafter->count - 1;
  mark_anchors(grafter, moved);
  survey(grafter);
  count_links(grafter, old, -1);
  graft_at(grafter, moved,
           best_place(grafter, random, old, clusters[moved].mass, heat));
  for (int32_t at = 0; at < grafter->count; at++) {
    clusters[grafter->grafts[at].cluster].place = NO_NODE;
  }
  for (int32_t at = 0; at < grafter->marked_count; at++) {
    clusters[grafter->marked[at]].place = NO_NODE;
  }
  grafter->work += 10 + grafter->count + 2 * old;
}

#ifdef EPRANK_DEBUG
/* Whether each cluster's mass, count and cut equal a recount. */
static bool cuts_are_right(const hierarchy_t *hierarchy, const target_t *part) {
  const cluster_t *clusters = hierarchy->clusters;
  int64_t *cuts = calloc((size_t)hierarchy->count, sizeof *cuts);
  ASSERT(cuts);
  for (int32_t anchor = 0; anchor < part->anchors; anchor++) {
    for (int32_t at = part->graph.offsets[anchor];
         at < part->graph.offsets[anchor + 1]; at++) {
      int32_t one = anchor;
      int32_t two = hierarchy->arcs[at].far;
      while (one != two) {
        int32_t *lower =
            clusters[one].count < clusters[two].count ? &one : &two;
        *lower = clusters[*lower].parent;
      }
      cuts[one] += hierarchy->arcs[at].cost;
    }
  }
  bool right = true;
  for (int32_t at = part->anchors; at < hierarchy->count; at++) {
    const cluster_t *left = clusters + clusters[at].child[0];
    const cluster_t *other = clusters + clusters[at].child[1];
    right &= clusters[at].mass == left->mass + other->mass &&
             clusters[at].count == left->count + other->count &&
             2 * (int64_t)clusters[at].cut == cuts[at];
  }
  free(cuts);
  return right;
}
#endif

int64_t anneal_links(hierarchy_t *hierarchy, graft_t *grafts, tree_t *tree,
                     random_t *random, const schedule_t *schedule) {
  const int64_t start = tree->work;
  hierarchy_load(hierarchy, tree);
  grafter_t grafter = {.tuning = tree->part.tuning,
                       .clusters = hierarchy->clusters,
                       .arcs = hierarchy->arcs,
                       .offsets = tree->part.graph.offsets,
                       .marked = hierarchy->listed,
                       .grafts = grafts};
  for (bool going = true; going && tree->work - start < schedule->work;) {
    const double heat =
        schedule_heat(schedule, grafter.tuning, tree->work - start) *
        tree->part.cost_unit * grafter.tuning->link_heat;
    for (int32_t move = 0; move < MOVES_PER_BATCH; move++) {
      try_move(&grafter, random, random_below(random, hierarchy->count), heat);
    }
    going = tree_spend(tree, grafter.work);
    grafter.work = 0;
  }
  hierarchy_store(hierarchy, tree);
  ASSERT(cuts_are_right(hierarchy, &tree->part));
  return tree_build(tree);
}
