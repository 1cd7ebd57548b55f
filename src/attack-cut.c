/* Separators by maximum flow, after the inertial flow of Schild and Sommer,
 * with distances in place of coordinates. Nodes are lined up by how much nearer
 * they are to one of two far-apart nodes than to the other. The two ends of the
 * line become terminals, in growing shares, and each share gives a minimum cut.
 */
#include "attack-cut.h"

#include "attack-border.h"

#include <math.h>
#include <string.h>

typedef struct {
  tree_t *tree;
  flow_t *flow;
  bool crowded;      /* whether cuts are borders rather than by flow */
  int32_t *line;     /* the nodes, from the sources' end to the sinks' */
  int32_t *distance; /* also marks the nodes of a cut and of its pieces */
  int32_t *best;
  int32_t best_count;
  double best_score;
} cutter_t;

/* Breadth-first search over the nodes whose distance is negative. The queue is
 * the flow's. Returns how many it reached. */
static int32_t search(const cutter_t *cutter, int32_t start,
                      int32_t *distance) {
  const graph_t *graph = &cutter->tree->part.graph;
  int32_t *queue = cutter->flow->queue;
  int32_t count = 1;
  queue[0] = start;
  distance[start] = 0;
  for (int32_t head = 0; head < count; head++) {
    const int32_t node = queue[head];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (distance[other] < 0) {
        distance[other] = distance[node] + 1;
        queue[count++] = other;
      }
    }
    if (!tree_spend(cutter->tree, 1 + graph_degree(graph, node))) {
      break;
    }
  }
  return count;
}

static void search_all(const cutter_t *cutter, int32_t start,
                       int32_t *distance) {
  memset(distance, 0xff,
         (size_t)cutter->tree->part.graph.nodes * sizeof *distance);
  search(cutter, start, distance);
}

/* Returns false if the task has stopped, or if one distance holds a quarter of
 * a large part: such an expander has no small cut, and finding that out by flow
 * is dear. */
static bool line_up(const cutter_t *cutter, random_t *random) {
  const int32_t nodes = cutter->tree->part.graph.nodes;
  const int32_t *queue = cutter->flow->queue;
  int32_t *near = cutter->distance;
  int32_t *far = cutter->flow->cursor;
  search_all(cutter, random_below(random, nodes), near);
  if (task_stopped(cutter->tree->task)) {
    return false;
  }
  for (int32_t at = nodes / 4;
       nodes > cutter->tree->part.tuning->screen_nodes && at < nodes; at++) {
    if (near[queue[at]] == near[queue[at - nodes / 4]]) {
      return false;
    }
  }
  if (random_below(random, 2)) {
    search_all(cutter, queue[nodes - 1 - random_below(random, nodes / 8 + 1)],
               near);
  }
  if (task_stopped(cutter->tree->task)) {
    return false;
  }
  search_all(cutter, queue[nodes - 1 - random_below(random, nodes / 4 + 1)],
             far);
  if (task_stopped(cutter->tree->task)) {
    return false;
  }
  /* A counting sort by the difference, which lies within +-depth. */
  const int32_t depth = near[queue[0]];
  int32_t *starts = cutter->flow->level;
  memset(starts, 0, (size_t)(2 * depth + 2) * sizeof *starts);
  for (int32_t node = 0; node < nodes; node++) {
    starts[near[node] - far[node] + depth + 1]++;
  }
  for (int32_t bin = 0; bin < 2 * depth; bin++) {
    starts[bin + 1] += starts[bin];
  }
  for (int32_t at = nodes - 1; at >= 0; at--) {
    cutter->line[starts[near[queue[at]] - far[queue[at]] + depth]++] =
        queue[at];
  }
  return true;
}

/* Marks the flow's cut with distance 0, lists it in the flow's cursors, and
 * returns its size. `price` gets its cost. */
static int32_t mark_cut(const cutter_t *cutter, int64_t *price) {
  const target_t *part = &cutter->tree->part;
  int32_t count = 0;
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    const bool cut = cutter->crowded ? cutter->flow->role[node] == FLOW_INNER
                                     : flow_is_cut(cutter->flow, node);
    cutter->distance[node] = cut ? 0 : -1;
    cutter->flow->cursor[count] = node;
    count += cut;
    *price += cut ? weight_of(part->cost, node) : 0;
  }
  return count;
}

/* A planar piece of n nodes costs about n^1.5 to take apart. */
static int64_t piece_cost(int32_t mass) {
  return (int64_t)(16 * (mass * sqrt(mass)));
}

/* Scores the flow's cut by the cost that it saves, for its own. */
static void consider_cut(cutter_t *cutter) {
  const target_t *part = &cutter->tree->part;
  int64_t price = 0;
  const int32_t count = mark_cut(cutter, &price);
  int32_t total = 0;
  int64_t cost = 0;
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    if (cutter->distance[node] < 0) {
      const int32_t reached = search(cutter, node, cutter->distance);
      int32_t mass = 0;
      for (int32_t at = 0; at < reached; at++) {
        mass += part->mass[cutter->flow->queue[at]];
      }
      total += mass;
      cost += piece_cost(mass);
    }
  }
  const double score =
      count ? (double)(piece_cost(total) - cost) / (double)price : 0;
  if (score > cutter->best_score) {
    cutter->best_score = score;
    cutter->best_count = count;
    memcpy(cutter->best, cutter->flow->cursor, (size_t)count * sizeof(int32_t));
  }
}

/* With no band between the terminals, a flow is a matching, and is quick. */
static void cut_at_middle(cutter_t *cutter) {
  const int32_t nodes = cutter->tree->part.graph.nodes;
  flow_reset(cutter->flow, nodes);
  for (int32_t at = 0; at < nodes; at++) {
    cutter->flow->role[cutter->line[at]] =
        at < nodes / 2 ? FLOW_SOURCE : FLOW_SINK;
  }
  if (flow_maximize(cutter->flow, cutter->tree, INT64_MAX)) {
    consider_cut(cutter);
  }
}

/* From `percent` of the nodes at each end, up to nearly half. */
static void grow_terminals(cutter_t *cutter, int32_t percent,
                           int64_t deadline) {
  const int32_t nodes = cutter->tree->part.graph.nodes;
  flow_t *flow = cutter->flow;
  flow_reset(flow, nodes);
  for (int32_t taken = 0; percent <= cutter->tree->part.tuning->most_percent;
       percent += cutter->tree->part.tuning->percent_step) {
    for (; taken < (int64_t)percent * nodes / 100 + 1 && taken < nodes / 2;
         taken++) {
      flow->role[cutter->line[taken]] = FLOW_SOURCE;
      flow->role[cutter->line[nodes - 1 - taken]] = FLOW_SINK;
    }
    if (!flow_maximize(flow, cutter->tree, deadline)) {
      if (cutter->best_count == 0 && !task_stopped(cutter->tree->task)) {
        cut_at_middle(cutter);
      }
      return;
    }
    consider_cut(cutter);
  }
}

static void cut_by_flow(cutter_t *cutter, random_t *random, int64_t deadline) {
  tree_t *tree = cutter->tree;
  const attack_tuning_t *tuning = tree->part.tuning;
  const int64_t pass = tree_pass_work(&tree->part.graph);
  for (int32_t turn = 0; turn < tuning->directions &&
                         !task_stopped(tree->task) && line_up(cutter, random);
       turn++) {
    /* A narrow band between the terminals is quick, so that comes first when
     * work is short. */
    const int64_t passes = (deadline - tree->work) / pass;
    const int32_t step = tuning->percent_step;
    const int32_t percent =
        passes >= tuning->ample_passes
            ? (step + 1) / 3 + random_below(random, 2 * step)
        : 4 * passes > tuning->ample_passes
            ? tuning->most_percent - random_below(random, step)
            : tuning->most_percent;
    grow_terminals(cutter, percent, deadline);
    /* Lining up again would take three searches and a sort. */
    if (tree->work + 4 * pass > deadline) {
      break;
    }
  }
}

static void cut_by_border(cutter_t *cutter, random_t *random,
                          int64_t deadline) {
  tree_t *tree = cutter->tree;
  const int64_t passes =
      (deadline - tree->work) / tree_pass_work(&tree->part.graph);
  const int64_t tries = 1 + passes / tree->part.tuning->border_passes;
  for (int64_t turn = 0;
       turn < tries && find_border(tree, cutter->flow, random, passes / tries);
       turn++) {
    consider_cut(cutter);
  }
}

int32_t cut_part(tree_t *tree, flow_t *flow, random_t *random, bool crowded,
                 int64_t deadline) {
  cutter_t cutter = {tree,           flow,        crowded, tree->spare[0],
                     tree->spare[1], tree->count, 0,       0};
  (crowded ? cut_by_border : cut_by_flow)(&cutter, random, deadline);
  if (cutter.best_count == 0 || task_stopped(tree->task)) {
    return 0;
  }
  const int32_t nodes = tree->part.graph.nodes;
  memset(flow->role, FLOW_INNER, (size_t)nodes);
  for (int32_t at = 0; at < cutter.best_count; at++) {
    flow->role[cutter.best[at]] = FLOW_SINK;
  }
  int32_t kept = 0;
  for (int32_t step = 0; step < nodes; step++) {
    tree->order[kept] = tree->order[step];
    kept += flow->role[tree->order[step]] == FLOW_INNER;
  }
  memcpy(tree->order + kept, cutter.best,
         (size_t)cutter.best_count * sizeof(int32_t));
  return cutter.best_count;
}
