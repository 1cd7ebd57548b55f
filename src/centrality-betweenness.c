/* Betweenness: for each node or link, the sum over pairs of other nodes of the
 * share of their shortest paths that pass through it. Brandes (2001): one
 * breadth-first search from each node, and one pass back, O(N M). The adaptive
 * form repeats that in a cluster after each removal from it. */
#include "centrality.h"

#include <math.h>
#include <string.h>

#define NO_ITEM (-1)
/* Scores that agree to 10 digits are equal. */
#define CLEARLY_MORE (1 + 1e-10)

/* A graph from whose rows entries can be taken out. */
typedef struct {
  task_t *task;
  const int32_t *begin;
  int32_t *end;
  int32_t *neighbors;
  int32_t *link;     /* by entry; NULL if nodes are scored */
  int32_t *distance; /* 1 at the source, and 0 where not reached */
  int32_t *queue;
  double *paths; /* on the way back, the share of the paths beyond, for each */
  double weight; /* 1/2 if each pair is met from both ends, and else 1 */
  int64_t steps;
} sweep_t;

static sweep_t sweep_new(task_t *task, const digraph_t *arcs, bool links) {
  const graph_t *graph = &arcs->out;
  const int32_t nodes = graph->nodes;
  const int32_t entries = graph->offsets[nodes];
  const sweep_t sweep = {task,
                         graph->offsets,
                         TASK_ALLOC(task, nodes, int32_t),
                         TASK_ALLOC(task, entries, int32_t),
                         links ? TASK_ALLOC(task, entries, int32_t) : NULL,
                         TASK_ALLOC(task, nodes, int32_t),
                         TASK_ALLOC(task, nodes, int32_t),
                         TASK_ALLOC(task, nodes, double),
                         arcs->directed ? 1 : 0.5,
                         0};
  if (task_stopped(task)) {
    return sweep;
  }
  memcpy(sweep.end, graph->offsets, (size_t)nodes * sizeof(int32_t));
  for (int32_t node = 0, link = 0; node < nodes; node++) {
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = sweep.neighbors[at] = graph->neighbors[at];
      if (links && arcs->directed) {
        sweep.link[at] = at;
      } else if (links && other > node) {
        sweep.link[at] = sweep.link[sweep.end[other]++] = link++;
      }
    }
  }
  memcpy(sweep.end, graph->offsets + 1, (size_t)nodes * sizeof(int32_t));
  return sweep;
}

/* Counts the shortest paths to each node; returns how many were reached. */
static int32_t count_paths(const sweep_t *sweep, int32_t source) {
  int32_t count = 0;
  sweep->queue[count++] = source;
  sweep->distance[source] = 1;
  sweep->paths[source] = 1;
  for (int32_t head = 0; head < count; head++) {
    const int32_t node = sweep->queue[head];
    const int32_t next = sweep->distance[node] + 1;
    const int32_t end = sweep->end[node];
    for (int32_t at = sweep->begin[node]; at < end; at++) {
      const int32_t other = sweep->neighbors[at];
      if (sweep->distance[other] == 0) {
        sweep->distance[other] = next;
        sweep->paths[other] = sweep->paths[node];
        sweep->queue[count++] = other;
      } else if (sweep->distance[other] == next) {
        sweep->paths[other] += sweep->paths[node];
      }
    }
  }
  return count;
}

static void forget(const sweep_t *sweep, int32_t count) {
  for (int32_t index = 0; index < count; index++) {
    sweep->distance[sweep->queue[index]] = 0;
  }
}

/* Adds one source's paths to the scores; returns whether to go on. */
static bool add_paths(sweep_t *sweep, int32_t source, double *score) {
  const int32_t count = count_paths(sweep, source);
  int64_t steps = count;
  for (int32_t index = count - 1; index >= 0; index--) {
    const int32_t node = sweep->queue[index];
    const double paths = sweep->paths[node];
    double beyond = 0;
    for (int32_t at = sweep->begin[node]; at < sweep->end[node]; at++) {
      const int32_t other = sweep->neighbors[at];
      if (sweep->distance[other] > sweep->distance[node]) {
        beyond += sweep->paths[other];
        if (sweep->link) {
          score[sweep->link[at]] += paths * sweep->paths[other] * sweep->weight;
        }
      }
    }
    if (!sweep->link && index > 0) {
      score[node] += paths * beyond * sweep->weight;
    }
    if (!isfinite(paths)) {
      task_fail(sweep->task, TASK_NOT_CONVERGED);
    }
    sweep->paths[node] = 1 / paths + beyond;
    steps += sweep->end[node] - sweep->begin[node];
  }
  forget(sweep, count);
  return task_pace(sweep->task, &sweep->steps, steps);
}

void betweenness(task_t *task, const digraph_t *graph,
                 const scenario_t *scenario, double *score) {
  sweep_t sweep = sweep_new(task, graph, scenario->links);
  for (int32_t item = 0; item < scenario->items; item++) {
    score[item] = 0;
  }
  task->total = graph->out.nodes;
  for (int32_t source = 0; source < graph->out.nodes && !task_stopped(task) &&
                           add_paths(&sweep, source, score);
       source++) {
    task->done++;
  }
}

static void drop_entry(const sweep_t *sweep, int32_t node, int32_t other) {
  int32_t at = sweep->begin[node];
  while (sweep->neighbors[at] != other) {
    at++;
  }
  const int32_t last = --sweep->end[node];
  sweep->neighbors[at] = sweep->neighbors[last];
  if (sweep->link) {
    sweep->link[at] = sweep->link[last];
  }
}

static void remove_item(const sweep_t *sweep, const link_t *links,
                        int32_t item) {
  if (links) {
    drop_entry(sweep, links[item].from, links[item].to);
    drop_entry(sweep, links[item].to, links[item].from);
    return;
  }
  while (sweep->end[item] > sweep->begin[item]) {
    drop_entry(sweep, sweep->neighbors[--sweep->end[item]], item);
  }
}

/* The first of a cluster's free items with the highest score, or NO_ITEM. Their
 * scores are cleared. */
static int32_t take_highest(const sweep_t *sweep, const int32_t *members,
                            int32_t count, const bool *shielded,
                            double *score) {
  int32_t best = NO_ITEM;
  double highest = 0;
  for (int32_t pass = 0; pass < 3; pass++) {
    for (int32_t index = 0; index < count; index++) {
      const int32_t node = members[index];
      const int32_t end = sweep->link ? sweep->end[node] : node + 1;
      for (int32_t at = sweep->link ? sweep->begin[node] : node; at < end;
           at++) {
        const int32_t item = sweep->link ? sweep->link[at] : at;
        if (pass == 2 || shielded[item]) {
          score[item] = 0;
        } else if (pass == 0) {
          highest = fmax(highest, score[item]);
        } else if (score[item] * CLEARLY_MORE >= highest &&
                   (best == NO_ITEM || item < best)) {
          best = item;
        }
      }
    }
  }
  return best;
}

/* Clusters do not affect each other, so each is taken apart alone: the one with
 * the lowest node, for as long as that has a free item in it. */
void adaptive_betweenness(task_t *task, const graph_t *graph,
                          const scenario_t *scenario, double *cluster_value,
                          int32_t *turn) {
  const digraph_t two_way = digraph_two_way(graph);
  sweep_t sweep = sweep_new(task, &two_way, scenario->links);
  const link_t *links = scenario->links ? graph_links(task, graph) : NULL;
  int32_t *members = TASK_ALLOC(task, graph->nodes, int32_t);
  bool *done = TASK_ALLOC(task, graph->nodes, bool);
  double *score = TASK_ALLOC(task, scenario->items, double);
  task->total = scenario->items;
  for (int32_t node = 0, turns = 0;
       node < graph->nodes && !task_stopped(task);) {
    if (done[node]) {
      node++;
      continue;
    }
    const int32_t count = count_paths(&sweep, node);
    memcpy(members, sweep.queue, (size_t)count * sizeof *members);
    forget(&sweep, count);
    double value = 0;
    for (int32_t at = 0; at < count && add_paths(&sweep, members[at], score);
         at++) {
      value += amount_of(scenario->value, members[at]);
    }
    const int32_t item =
        take_highest(&sweep, members, count, scenario->shielded, score);
    for (int32_t at = 0; item == NO_ITEM && at < count; at++) {
      done[members[at]] = true;
    }
    if (item != NO_ITEM) {
      cluster_value[item] = value;
      turn[item] = ++turns;
      task->done++;
      remove_item(&sweep, links, item);
      done[links ? node : item] = !links;
    }
  }
}
