#include "attack-spine.h"

#include "core-assert.h"

/* Most of this room is for the worst case of a move, and is never touched. */
void spine_init(spine_t *spine, task_t *task, const target_t *target) {
  const graph_t *whole = &target->graph;
  const size_t nodes = (size_t)whole->nodes;
  const size_t widest = (size_t)graph_max_degree(whole);
  const size_t room = sums_room(SLOTS_PER_NODE * (whole->nodes + 1) + 2);
  *spine = (spine_t){
      .tuning = target->tuning,
      .sites = TASK_ALLOC(task, nodes, site_t),
      .ledger = {.mass = {.level = {TASK_ALLOC(task, room, int32_t)}},
                 .cost = {.level = {TASK_ALLOC(task, room, int32_t)}},
                 .mass_changes = TASK_ALLOC(task, 5 * widest + 8, change_t)},
      .members = TASK_ALLOC(task, 2 * nodes, int32_t),
      .member_room = 2 * whole->nodes,
      .undo = TASK_ALLOC(task, 5 * nodes + 8, undo_t),
      .chain = TASK_ALLOC(task, 2 * nodes + 1, uint64_t),
      .pieces = TASK_ALLOC(task, widest, int32_t)};
}

/* Lists the spine's nodes by ascending size, and flags them with a slot. */
static int32_t choose_members(spine_t *spine, tree_t *tree, int32_t cap) {
  const int32_t nodes = tree->part.graph.nodes;
  const int32_t *heavy = tree_heavy_children(tree);
  if (task_stopped(tree->task)) {
    return 0;
  }
  for (int32_t node = tree->order[nodes - 1]; node != NO_NODE;
       node = heavy[node]) {
    spine->sites[node].at.slot = 1;
  }
  int32_t length = 0;
  for (int32_t node = spine->anchors; node < nodes; node++) {
    if (spine->sites[node].at.slot || tree->size[node] > cap) {
      spine->chain[length++] =
          (uint64_t)tree->size[node] << 32 | (uint32_t)node;
    }
  }
  sort_keys(spine->chain, length);
  for (int32_t at = 0; at < length; at++) {
    spine->members[at] = (int32_t)(uint32_t)spine->chain[at];
  }
  return length;
}

/* Children come before parents, so each passes its touch upwards. */
static void hang_sides(spine_t *spine, const tree_t *tree) {
  site_t *sites = spine->sites;
  for (int32_t step = 0; step < tree->part.graph.nodes; step++) {
    site_t *site = sites + tree->order[step];
    if (site->at.slot) {
      continue;
    }
    const int32_t parent = site->at.parent;
    if (sites[parent].at.slot) {
      site->at.parent = NO_NODE;
      sums_add(&spine->ledger.mass, site->at.touch, site->at.size);
    } else if (site->at.touch < sites[parent].at.touch) {
      sites[parent].at.touch = site->at.touch;
    }
  }
}

static int64_t side_cost(const spine_t *spine, int32_t nodes) {
  int64_t cost = 0;
  for (int32_t node = 0; node < nodes; node++) {
    cost += (int64_t)weight_of(spine->cost, node) * spine->sites[node].at.size;
  }
  return cost;
}

int64_t spine_load(spine_t *spine, tree_t *tree, int32_t cap) {
  const graph_t *graph = &tree->part.graph;
  site_t *sites = spine->sites;
  ledger_t *ledger = &spine->ledger;
  spine->neighbors = graph->neighbors;
  spine->mass = tree->part.uneven_mass ? tree->part.mass : NULL;
  spine->cost = tree->part.cost;
  spine->anchors = tree->part.anchors;
  spine->cap = cap < INT32_MAX / 2 ? cap + cap / 2 : INT32_MAX;
  spine->stamp = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    sites[node] =
        (site_t){.at = {tree->parent[node], tree->size[node], INT32_MAX, 0},
                 .begin = graph->offsets[node],
                 .end = graph->offsets[node + 1]};
  }
  const int32_t length = choose_members(spine, tree, cap);
  if (length == 0) {
    return 0;
  }
  spine->member_count = length;
  ledger->total_cost = 0;
  spine->never = SLOTS_PER_NODE * (length + 1);
  sums_clear(&ledger->mass, spine->never + 2);
  sums_clear(&ledger->cost, spine->never + 2);
  for (int32_t node = 0; node < graph->nodes; node++) {
    sites[node].at.touch = spine->never;
  }
  for (int32_t at = length - 1; at >= 0; at--) {
    const int32_t slot = SLOTS_PER_NODE * (at + 1);
    site_t *site = sites + spine->members[at];
    site->at = (place_t){NO_NODE, 0, slot, slot};
    const int32_t cost = weight_of(spine->cost, spine->members[at]);
    ledger->total_cost += cost;
    sums_add(&ledger->cost, slot, cost);
    sums_add(&ledger->mass, slot, weight_of(spine->mass, spine->members[at]));
    for (int32_t link = site->begin; link < site->end; link++) {
      place_t *other = &sites[graph->neighbors[link]].at;
      other->touch = other->size ? slot : other->touch;
    }
  }
  hang_sides(spine, tree);
  int64_t cost = 0;
  for (int32_t at = 0; at < length; at++) {
    cost += (int64_t)weight_of(spine->cost, spine->members[at]) *
            ledger_mass_by(ledger, SLOTS_PER_NODE * (at + 1));
  }
  ledger->kept = cost + side_cost(spine, graph->nodes);
  tree_spend(tree,
             4 * (int64_t)graph->nodes + graph->offsets[graph->nodes] / 2);
  return cost;
}

#ifdef EPRANK_DEBUG
/* Adds each node's mass to its ancestors' sizes, and its neighbours' slots to
 * their touches. */
static void recount_sides(const spine_t *spine, const target_t *part,
                          place_t *places) {
  const site_t *sites = spine->sites;
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    places[node].touch = spine->never;
  }
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    int32_t touch = spine->never;
    for (int32_t link = sites[node].begin; link < sites[node].end; link++) {
      const int32_t slot = sites[spine->neighbors[link]].at.slot;
      touch = slot && slot < touch ? slot : touch;
    }
    for (int32_t above = sites[node].at.slot ? NO_NODE : node; above != NO_NODE;
         above = sites[above].at.parent) {
      places[above].size += part->mass[node];
      places[above].touch =
          touch < places[above].touch ? touch : places[above].touch;
    }
  }
}

void spine_check(const spine_t *spine, const tree_t *tree) {
  const target_t *part = &tree->part;
  place_t *places = calloc((size_t)part->graph.nodes, sizeof *places);
  int64_t *joined = calloc((size_t)spine->never + 1, sizeof *joined);
  ASSERT(places && joined);
  recount_sides(spine, part, places);
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    const place_t at = spine->sites[node].at;
    ASSERT(at.size == places[node].size);
    ASSERT(at.touch == (at.slot ? at.slot : places[node].touch));
    joined[at.touch] += at.slot                ? part->mass[node]
                        : at.parent == NO_NODE ? at.size
                                               : 0;
  }
  for (int32_t slot = 1; slot <= spine->never; slot++) {
    joined[slot] += joined[slot - 1];
    ASSERT(joined[slot] == ledger_mass_by(&spine->ledger, slot));
  }
  int64_t cost = side_cost(spine, part->graph.nodes);
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    cost += weight_of(part->cost, node) * joined[spine->sites[node].at.slot];
  }
  ASSERT(cost == spine->ledger.kept);
  free(joined);
  free(places);
}
#else
void spine_check(const spine_t *spine, const tree_t *tree) {
  (void)spine;
  (void)tree;
}
#endif

void spine_store(const spine_t *spine, tree_t *tree) {
  const int32_t nodes = tree->part.graph.nodes;
  const int32_t total = sums_before(&spine->ledger.mass, spine->never + 1);
  for (int32_t node = 0; node < nodes; node++) {
    const place_t at = spine->sites[node].at;
    tree->size[node] = at.slot ? total + at.slot : at.size;
  }
  tree_sort(tree);
}
