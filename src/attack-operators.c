#include "attack-operators.h"

#include "attack-bridge.h"
#include "attack-cut.h"
#include "attack-exact.h"

/* A subtree this small is solved exactly even if no work is left for it. */
#define TRIVIAL_NODES 5
/* Annealing takes about this many passes just to load and store a tree. */
#define LEAST_PASSES 4

void worker_init(worker_t *worker, task_t *task, const target_t *whole) {
  const int32_t nodes = whole->graph.nodes;
  tree_init(&worker->tree, task, whole);
  if (whole->links) {
    hierarchy_init(&worker->hierarchy, task, whole);
    worker->grafts = TASK_ALLOC(task, 2 * (size_t)whole->anchors, graft_t);
    worker->keys = TASK_ALLOC(task, nodes, uint64_t);
  } else {
    spine_init(&worker->spine, task, whole);
    worker->keys = worker->spine.chain;
  }
  flow_init(&worker->flow, task, &whole->graph);
  worker->spans = TASK_ALLOC(task, nodes, span_t);
  worker->copy = TASK_ALLOC(task, nodes, int32_t);
  worker->table = TASK_ALLOC(task, 1 << EXACT_NODES, int64_t);
}

/* Work times share / whole, without overflow. */
static int64_t share_of(int64_t work, int64_t share, int64_t whole) {
  return (int64_t)((double)work * ((double)share / (double)(whole + 1)));
}

/* Lists the pieces under the last `cut` nodes of a built tree's order. It
 * arranges the tree. */
static int32_t pieces_under(tree_t *tree, int32_t cut, span_t span,
                            int32_t least, span_t *spans) {
  if (task_stopped(tree->task)) {
    return 0;
  }
  for (int32_t step = span.count - cut; step < span.count; step++) {
    tree->size[tree->order[step]] = 0;
  }
  tree_arrange(tree);
  int32_t found = 0;
  for (int32_t end = span.count; end > 0 && !task_stopped(tree->task);) {
    const int32_t node = tree->order[end - 1];
    const int32_t count = tree->size[node] ? tree->count[node] : 1;
    end -= count;
    if (count >= least) {
      spans[found++] = (span_t){span.begin + end, count};
    }
  }
  return found;
}

/* Moves a cut of the loaded part to the end of its order. Returns its size. */
static int32_t lift_cut(worker_t *worker, cut_kind_t kind, int64_t work) {
  tree_t *tree = &worker->tree;
  if (kind == CUT_BRIDGE && lift_bridge(tree)) {
    return 1;
  }
  if (tree->part.graph.nodes < tree->part.tuning->least_piece) {
    return 0;
  }
  return cut_part(tree, &worker->flow, &worker->random, kind == CUT_BORDER,
                  tree->work + work);
}

int32_t dissect(worker_t *worker, int32_t *order, dissection_t how) {
  const int32_t least = how.least;
  tree_t *tree = &worker->tree;
  const int32_t nodes = tree->whole->graph.nodes;
  const int64_t end = tree->work + how.work;
  span_t *level = worker->spans;
  span_t *next = worker->spans + nodes / 2;
  tree_settle(tree, order, nodes);
  int32_t cuts = 0;
  /* Level by level, each with a share of the work that is left, because the
   * first cuts matter most. */
  for (int32_t count = tree_spans(tree, least, level); count > 0;) {
    const int64_t level_work =
        end > tree->work ? (end - tree->work) / tree->part.tuning->level_share
                         : 0;
    int32_t found = 0;
    for (int32_t at = 0; at < count && !task_stopped(tree->task); at++) {
      const span_t span = level[at];
      tree_load(tree, order + span.begin, span.count);
      const int32_t cut =
          lift_cut(worker, how.kind, share_of(level_work, span.count, nodes));
      if (cut > 0) {
        cuts++;
        tree_build(tree);
        found += pieces_under(tree, cut, span, least, next + found);
        tree_store(tree, order + span.begin);
      }
    }
    memcpy(level, next, (size_t)found * sizeof *level);
    count = found;
  }
  return cuts;
}

/* Lists the side clusters of an arranged, connected tree. */
static int32_t side_spans(tree_t *tree, int32_t begin, span_t *spans) {
  const int32_t *heavy = tree_heavy_children(tree);
  int32_t found = 0;
  int32_t end = task_stopped(tree->task) ? 0 : tree->part.graph.nodes - 1;
  while (end > 0) {
    const int32_t node = tree->order[end - 1];
    const int32_t count =
        heavy[tree->parent[node]] == node ? 1 : tree->count[node];
    end -= count;
    if (count >= LEAST_NODES) {
      spans[found++] = (span_t){begin + end, count};
    }
  }
  return found;
}

/* Returns how many spans of it are left to refine, and lists them. */
static int32_t refine_span(worker_t *worker, int32_t *order, span_t span,
                           schedule_t schedule, int64_t total, span_t *sides) {
  tree_t *tree = &worker->tree;
  tree_load(tree, order + span.begin, span.count);
  const int64_t cost = tree_build(tree);
  schedule.work = share_of(schedule.work, cost, total);
  if (task_stopped(tree->task)) {
    return 0;
  }
  const int32_t free_nodes = span.count - tree->part.anchors;
  if (free_nodes <= EXACT_NODES &&
      exact_work(free_nodes) <= schedule.work + exact_work(TRIVIAL_NODES)) {
    order_exactly(tree, worker->table);
    tree_store(tree, order + span.begin);
    return 0;
  }
  if (schedule.work < LEAST_PASSES * tree_pass_work(&tree->part.graph)) {
    return 0;
  }
  if (tree->part.links) {
    const int64_t annealed = anneal_links(&worker->hierarchy, worker->grafts,
                                          tree, &worker->random, &schedule);
    if (annealed < cost || schedule.explore) {
      tree_store(tree, order + span.begin);
    }
    return 0;
  }
  anneal(&worker->spine, tree, &worker->random, &schedule, worker->copy);
  tree_arrange(tree);
  tree_store(tree, order + span.begin);
  return side_spans(tree, span.begin, sides);
}

void refine(worker_t *worker, int32_t *order, schedule_t schedule) {
  tree_t *tree = &worker->tree;
  const int32_t nodes = tree->whole->graph.nodes;
  const int64_t total = tree_settle(tree, order, nodes);
  int32_t outer = tree_spans(tree, LEAST_NODES, worker->spans);
  /* The list is a stack, with the components at its bottom. The side
   * clusters that they leave have just been annealed, so these start gently. */
  const schedule_t gentle = {.work = schedule.work, .heat = schedule.heat};
  for (int32_t count = outer; count > 0 && !task_stopped(tree->task);) {
    const span_t span = worker->spans[--count];
    const bool component = count < outer;
    outer = component ? count : outer;
    count += refine_span(worker, order, span, component ? schedule : gentle,
                         total, worker->spans + count);
  }
}

/* Lists the subtrees to compare, parents first: the components, and each
 * subtree that is a step smaller than the nearest listed one around it. */
static int32_t nested_spans(tree_t *tree, span_t *spans) {
  int32_t *around = tree->spare[0];
  int32_t found = 0;
  for (int32_t step = task_stopped(tree->task) ? -1
                                               : tree->part.graph.nodes - 1;
       step >= 0; step--) {
    const int32_t node = tree->order[step];
    const int32_t parent = tree->parent[node];
    const int32_t count = tree->count[node];
    const bool listed =
        parent == NO_NODE ||
        count <= around[parent] - around[parent] / tree->part.tuning->nest_step;
    around[node] = listed ? count : around[parent];
    if (listed && count >= LEAST_NODES) {
      spans[found++] = (span_t){step + 1 - count, count};
    }
  }
  return found;
}

int64_t recombine(worker_t *worker, int32_t *order, const int32_t *other) {
  tree_t *tree = &worker->tree;
  const int32_t nodes = tree->whole->graph.nodes;
  int32_t *position = worker->flow.carried;
  uint64_t *keys = worker->keys;
  for (int32_t step = 0; step < nodes; step++) {
    position[other[step]] = step;
  }
  tree_settle(tree, order, nodes);
  for (int32_t at = nested_spans(tree, worker->spans) - 1;
       at >= 0 && !task_stopped(tree->task); at--) {
    const int32_t count = worker->spans[at].count;
    int32_t *own = order + worker->spans[at].begin;
    tree_load(tree, own, count);
    const int64_t cost = tree_build(tree);
    for (int32_t step = 0; step < count; step++) {
      keys[step] =
          (uint64_t)position[tree->global[step]] << 32 | (uint32_t)step;
    }
    sort_keys(keys, count);
    for (int32_t step = 0; step < count; step++) {
      tree->order[step] = (int32_t)(uint32_t)keys[step];
    }
    tree_spend(tree, 8 * (int64_t)count);
    if (tree_build(tree) < cost) {
      tree_store(tree, own);
    }
  }
  return tree_settle(tree, order, nodes);
}
