#include "attack-hierarchy.h"

#include "core-sets.h"

#include <string.h>

void hierarchy_init(hierarchy_t *hierarchy, task_t *task,
                    const target_t *whole) {
  const size_t anchors = (size_t)whole->anchors;
  *hierarchy = (hierarchy_t){
      .clusters = TASK_ALLOC(task, 2 * anchors, cluster_t),
      .arcs = TASK_ALLOC(task, whole->graph.offsets[anchors], arc_t),
      .sets = TASK_ALLOC(task, anchors, int32_t),
      .top = TASK_ALLOC(task, anchors, int32_t),
      .joined = TASK_ALLOC(task, anchors, int32_t),
      .listed = TASK_ALLOC(task, 2 * anchors, int32_t)};
}

/* Protection may have made a link's two ends one anchor. */
static link_t ends_of(const graph_t *graph, int32_t link) {
  return (link_t){graph->neighbors[graph->offsets[link]],
                  graph->neighbors[graph->offsets[link + 1] - 1]};
}

static void part_sets(hierarchy_t *hierarchy, int32_t anchors) {
  for (int32_t anchor = 0; anchor < anchors; anchor++) {
    hierarchy->sets[anchor] = -1;
    hierarchy->top[anchor] = anchor;
    hierarchy->joined[anchor] = INT32_MAX;
  }
}

void hierarchy_clear(hierarchy_t *hierarchy, const target_t *part) {
  const graph_t *graph = &part->graph;
  hierarchy->count = part->anchors;
  part_sets(hierarchy, part->anchors);
  for (int32_t anchor = 0; anchor < part->anchors; anchor++) {
    hierarchy->clusters[anchor] = (cluster_t){
        NO_NODE, {NO_NODE, NO_NODE}, part->mass[anchor], 1, 0, NO_NODE};
    for (int32_t at = graph->offsets[anchor]; at < graph->offsets[anchor + 1];
         at++) {
      const int32_t link = graph->neighbors[at];
      const link_t ends = ends_of(graph, link);
      hierarchy->arcs[at] =
          (arc_t){ends.from ^ ends.to ^ anchor, weight_of(part->cost, link)};
    }
  }
}

int32_t hierarchy_find(const hierarchy_t *hierarchy, int32_t anchor) {
  while (hierarchy->sets[anchor] >= 0) {
    anchor = hierarchy->sets[anchor];
  }
  return anchor;
}

static int32_t join_sets(hierarchy_t *hierarchy, int32_t one, int32_t two,
                         int32_t when) {
  const int32_t root = sets_join(hierarchy->sets, one, two);
  hierarchy->joined[one ^ two ^ root] = when;
  return root;
}

int32_t hierarchy_join(hierarchy_t *hierarchy, int32_t one, int32_t two) {
  const int32_t made = hierarchy->count++;
  cluster_t *left = hierarchy->clusters + hierarchy->top[one];
  cluster_t *right = hierarchy->clusters + hierarchy->top[two];
  hierarchy->clusters[made] =
      (cluster_t){NO_NODE,
                  {hierarchy->top[one], hierarchy->top[two]},
                  left->mass + right->mass,
                  left->count + right->count,
                  0,
                  NO_NODE};
  left->parent = right->parent = made;
  const int32_t root = join_sets(hierarchy, one, two, made);
  hierarchy->top[root] = made;
  return root;
}

/* When the ends of a link came into one set, or NO_NODE if they are one anchor.
 * Sets are joined by size, so this takes O(log N). */
static int32_t when_joined(const hierarchy_t *hierarchy, link_t ends) {
  int32_t when = NO_NODE;
  while (ends.from != ends.to) {
    int32_t *earlier = hierarchy->joined[ends.from] < hierarchy->joined[ends.to]
                           ? &ends.from
                           : &ends.to;
    when = hierarchy->joined[*earlier];
    *earlier = hierarchy->sets[*earlier];
  }
  return when;
}

void hierarchy_load(hierarchy_t *hierarchy, tree_t *tree) {
  const target_t *part = &tree->part;
  hierarchy_clear(hierarchy, part);
  for (int32_t step = 0; step < part->graph.nodes; step++) {
    const int32_t link = tree->order[step];
    if (link < part->anchors) {
      continue;
    }
    const link_t ends = ends_of(&part->graph, link);
    const int32_t one = hierarchy_find(hierarchy, ends.from);
    const int32_t two = hierarchy_find(hierarchy, ends.to);
    if (one != two) {
      hierarchy_join(hierarchy, one, two);
    }
    const int32_t cluster = when_joined(hierarchy, ends);
    if (cluster != NO_NODE) {
      hierarchy->clusters[cluster].cut += weight_of(part->cost, link);
    }
  }
  tree_spend(tree, 2 * tree_pass_work(&part->graph));
}

/* Joins the sets again, in the clusters' present arrangement, counting the
 * joins from 0. Returns how many there are. */
static int32_t rejoin(hierarchy_t *hierarchy, int32_t anchors) {
  cluster_t *clusters = hierarchy->clusters;
  int32_t *listed = hierarchy->listed;
  int32_t count = 0;
  for (int32_t at = anchors; at < hierarchy->count; at++) {
    listed[count] = at;
    count += clusters[at].parent == NO_NODE;
  }
  for (int32_t head = 0; head < count; head++) {
    for (int32_t side = 0; side < 2; side++) {
      listed[count] = clusters[listed[head]].child[side];
      count += listed[count] >= anchors;
    }
  }
  part_sets(hierarchy, anchors);
  for (int32_t when = 0; when < count; when++) {
    cluster_t *cluster = clusters + listed[count - 1 - when];
    int32_t roots[2];
    for (int32_t side = 0; side < 2; side++) {
      const int32_t child = cluster->child[side];
      roots[side] = child < anchors ? child : clusters[child].place;
      clusters[child].place = NO_NODE;
    }
    const int32_t root = join_sets(hierarchy, roots[0], roots[1], when);
    cluster->place = cluster->parent == NO_NODE ? NO_NODE : root;
  }
  return count;
}

void hierarchy_store(hierarchy_t *hierarchy, tree_t *tree) {
  const target_t *part = &tree->part;
  const int32_t joins = rejoin(hierarchy, part->anchors);
  int32_t *when = tree->spare[0];
  int32_t *starts = tree->spare[1];
  memset(starts, 0, ((size_t)joins + 2) * sizeof *starts);
  for (int32_t link = part->anchors; link < part->graph.nodes; link++) {
    when[link] = when_joined(hierarchy, ends_of(&part->graph, link)) + 1;
    starts[when[link] + 1]++;
  }
  starts[0] = part->anchors;
  for (int32_t join = 0; join < joins; join++) {
    starts[join + 1] += starts[join];
  }
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    tree->order[node < part->anchors ? node : starts[when[node]]++] = node;
  }
  tree_spend(tree, 2 * tree_pass_work(&part->graph));
}
