/* What each node or link alone holds together.
 * One depth-first search finds the subtrees that each cuts off
 * (Hopcroft and Tarjan, 1973): O(N + M). Values are only ever added, so small
 * ones are not lost beside large ones. */
#include "centrality.h"

#include <math.h>

typedef struct {
  int32_t parent;
  int32_t cursor; /* the next entry of its row */
  int32_t number; /* in the order of the search, from 1 */
  int32_t low;    /* the least number that its subtree has a link to */
  int32_t last;   /* the highest number in its subtree */
  double below;   /* the value of its subtree */
  double cut_off; /* of the subtrees that hang on it alone */
  double held;    /* of its other subtrees */
  double pairs;   /* between the subtrees that are cut off */
  double largest; /* of those subtrees */
  double lesser;  /* the value of the others of them */
} stop_t;

typedef struct {
  const graph_t *graph;
  const double *value;
  stop_t *visits;
  int32_t *nodes; /* by number */
  double *after;  /* by number: the value of the later nodes in its component */
} tour_t;

static void enter(const tour_t *walk, int32_t node, int32_t parent,
                  int32_t number) {
  walk->nodes[number] = node;
  walk->visits[node] = (stop_t){.parent = parent,
                                .cursor = walk->graph->offsets[node],
                                .number = number,
                                .low = number,
                                .below = amount_of(walk->value, node)};
}

static void leave(const tour_t *walk, const stop_t *visit) {
  stop_t *parent = walk->visits + visit->parent;
  parent->low = visit->low < parent->low ? visit->low : parent->low;
  parent->below += visit->below;
  if (visit->low >= parent->number) {
    parent->pairs += parent->cut_off * visit->below;
    parent->cut_off += visit->below;
    parent->lesser += fmin(parent->largest, visit->below);
    parent->largest = fmax(parent->largest, visit->below);
  } else {
    parent->held += visit->below;
  }
}

/* Numbers a component after `number`, and returns its last number. */
static int32_t walk_from(const tour_t *walk, int32_t root, int32_t number) {
  const graph_t *graph = walk->graph;
  enter(walk, root, -1, ++number);
  for (int32_t node = root; node >= 0;) {
    stop_t *visit = walk->visits + node;
    if (visit->cursor == graph->offsets[node + 1]) {
      visit->last = number;
      if (node != root) {
        leave(walk, visit);
      }
      node = visit->parent;
      continue;
    }
    const int32_t other = graph->neighbors[visit->cursor++];
    const int32_t seen = walk->visits[other].number;
    if (seen == 0) {
      enter(walk, other, node, ++number);
      node = other;
    } else if (other != visit->parent && seen < visit->low) {
      visit->low = seen;
    }
  }
  return number;
}

/* A score for a node or the link above it, from the value of the node itself
 * and that of its component outside its subtree. */
typedef double (*loss_fn)(const stop_t *visit, bool link, double own,
                          double outside);

static bool hangs_on_bridge(const stop_t *visit) {
  return visit->low == visit->number;
}

static double pairs_lost(const stop_t *visit, bool link, double own,
                         double outside) {
  (void)own;
  if (link) {
    return hangs_on_bridge(visit) ? visit->below * outside : 0;
  }
  return visit->pairs + visit->cut_off * (outside + visit->held);
}

static double value_lost(const stop_t *visit, bool link, double own,
                         double outside) {
  if (link) {
    return hangs_on_bridge(visit) ? fmin(visit->below, outside) : 0;
  }
  return own + visit->lesser + fmin(visit->largest, outside + visit->held);
}

/* Scores the nodes of a component, or the link above each. */
static void score_component(const tour_t *walk, int32_t first, int32_t last,
                            bool links, loss_fn loss, double *score) {
  walk->after[last] = 0;
  for (int32_t number = last; number > first; number--) {
    walk->after[number - 1] =
        walk->after[number] + amount_of(walk->value, walk->nodes[number]);
  }
  double before = 0;
  for (int32_t number = first; number <= last; number++) {
    const int32_t node = walk->nodes[number];
    const stop_t *visit = walk->visits + node;
    const double outside = before + walk->after[visit->last];
    score[node] = loss(visit, links, amount_of(walk->value, node), outside);
    before += amount_of(walk->value, node);
  }
}

static void score_losses(task_t *task, const graph_t *graph,
                         const scenario_t *scenario, loss_fn loss,
                         double *score) {
  const int32_t nodes = graph->nodes;
  const tour_t walk = {graph, scenario->value, TASK_ALLOC(task, nodes, stop_t),
                       TASK_ALLOC(task, nodes + 1, int32_t),
                       TASK_ALLOC(task, nodes + 1, double)};
  const link_t *links = scenario->links ? graph_links(task, graph) : NULL;
  double *by_node = scenario->links ? TASK_ALLOC(task, nodes, double) : score;
  if (task_stopped(task)) {
    return;
  }
  for (int32_t root = 0, number = 0; root < nodes; root++) {
    if (walk.visits[root].number == 0) {
      const int32_t first = number + 1;
      number = walk_from(&walk, root, number);
      score_component(&walk, first, number, scenario->links, loss, by_node);
    }
  }
  for (int32_t at = 0; links && at < scenario->items; at++) {
    const link_t link = links[at];
    score[at] = walk.visits[link.to].parent == link.from   ? by_node[link.to]
                : walk.visits[link.from].parent == link.to ? by_node[link.from]
                                                           : 0;
  }
}

void damage(task_t *task, const graph_t *graph, const scenario_t *scenario,
            double *score) {
  score_losses(task, graph, scenario, pairs_lost, score);
}

void cut_off(task_t *task, const graph_t *graph, const scenario_t *scenario,
             double *score) {
  score_losses(task, graph, scenario, value_lost, score);
}
