/* Rewiring towards an assortativity, section 2.4.2 of Qiu et al. (2021). Two
 * random links with four distinct ends are replaced: the two ends of highest
 * degree are joined, or the highest and the lowest, and so are the other two.
 * A swap is skipped if it would repeat a link or end further from the target.
 *
 * Degrees are fixed, so assortativity is linear in the sum over links of the
 * product of their ends' degrees, and a swap updates it in constant time. */
#include "model.h"

#include "core-random.h"

#include <math.h>
#include <string.h>

/* A slot is one end of a link: a place in its owner's row of `neighbors`. */
typedef struct {
  int32_t slot;
  int32_t node;
  int32_t degree;
} end_t;

typedef struct {
  const graph_t *graph;
  int32_t *neighbors;
  int32_t *mate; /* the slot at the link's other end */
  int32_t slots;
  random_t random;
  double excess; /* assortativity less the target */
  double slope;  /* its change for a unit of the sum of products */
} wiring_t;

static void measure(wiring_t *wiring, double target) {
  const graph_t *graph = wiring->graph;
  double mean = 0;
  double variance = 0;
  double covariance = 0;
  for (int32_t slot = 0; slot < wiring->slots; slot++) {
    mean += graph_degree(graph, wiring->neighbors[slot]);
  }
  mean /= wiring->slots;
  for (int32_t node = 0; node < graph->nodes; node++) {
    const double own = graph_degree(graph, node) - mean;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      variance += own * own;
      covariance += own * (graph_degree(graph, wiring->neighbors[at]) - mean);
    }
  }
  wiring->excess = covariance / variance - target;
  wiring->slope = 2 / variance;
}

/* Rows ascend, so a node's links to lower nodes turn up in their own order. */
static void pair_slots(wiring_t *wiring, int32_t *next) {
  const graph_t *graph = wiring->graph;
  memcpy(next, graph->offsets, (size_t)graph->nodes * sizeof *next);
  for (int32_t slot = 0; slot < wiring->slots; slot++) {
    wiring->neighbors[slot] = graph->neighbors[slot];
    wiring->mate[slot] = next[graph->neighbors[slot]]++;
  }
}

static end_t end_at(const wiring_t *wiring, int32_t slot) {
  const int32_t node = wiring->neighbors[wiring->mate[slot]];
  return (end_t){slot, node, graph_degree(wiring->graph, node)};
}

static bool can_join(const wiring_t *wiring, end_t higher, end_t lower) {
  const int32_t *row = wiring->neighbors + wiring->graph->offsets[lower.node];
  for (int32_t at = 0; at < lower.degree; at++) {
    if (row[at] == higher.node) {
      return false;
    }
  }
  return true;
}

static void join(wiring_t *wiring, end_t first, end_t second) {
  wiring->neighbors[first.slot] = second.node;
  wiring->neighbors[second.slot] = first.node;
  wiring->mate[first.slot] = second.slot;
  wiring->mate[second.slot] = first.slot;
}

static double product(end_t first, end_t second) {
  return (double)first.degree * second.degree;
}

static void sort_ends(end_t *ends) {
  for (int32_t next = 1; next < 4; next++) {
    const end_t end = ends[next];
    int32_t at = next;
    for (; at > 0 && ends[at - 1].degree < end.degree; at--) {
      ends[at] = ends[at - 1];
    }
    ends[at] = end;
  }
}

static void try_swap(wiring_t *wiring) {
  const int32_t first = random_below(&wiring->random, wiring->slots);
  const int32_t second = random_below(&wiring->random, wiring->slots);
  end_t ends[4] = {end_at(wiring, first), end_at(wiring, wiring->mate[first]),
                   end_at(wiring, second),
                   end_at(wiring, wiring->mate[second])};
  if (ends[0].node == ends[2].node || ends[0].node == ends[3].node ||
      ends[1].node == ends[2].node || ends[1].node == ends[3].node) {
    return;
  }
  const double before = product(ends[0], ends[1]) + product(ends[2], ends[3]);
  sort_ends(ends);
  const bool raising = wiring->excess < 0;
  const end_t partner = ends[raising ? 1 : 3];
  const end_t higher = ends[raising ? 2 : 1];
  const end_t lower = ends[raising ? 3 : 2];
  const double after = product(ends[0], partner) + product(higher, lower);
  const double excess = wiring->excess + (after - before) * wiring->slope;
  if (fabs(excess) <= fabs(wiring->excess) && can_join(wiring, higher, lower) &&
      can_join(wiring, ends[0], partner)) {
    join(wiring, ends[0], partner);
    join(wiring, higher, lower);
    wiring->excess = excess;
  }
}

/* Each round is twice as long as the last. Near the limit the gains of rounds
 * shrink geometrically, so a round that gains little of what is left ends the
 * search. */
static void approach(task_t *task, wiring_t *wiring, double tolerance) {
  for (int64_t tries = 10 * (int64_t)wiring->slots + 20000;; tries *= 2) {
    const double before = fabs(wiring->excess);
    for (int64_t tried = 0; tried < tries; tried++) {
      if (!(fabs(wiring->excess) > tolerance) ||
          (tried % 16384 == 0 && !task_tick(task, 0))) {
        return;
      }
      try_swap(wiring);
    }
    const double left = fabs(wiring->excess);
    if (before - left <= fmin(left / 20, 1e-3)) {
      return;
    }
  }
}

double rewire_assortativity(task_t *task, const graph_t *graph, double target,
                            double tolerance, uint64_t seed, int32_t *from,
                            int32_t *to) {
  const int32_t slots = graph->offsets[graph->nodes];
  wiring_t wiring = {.graph = graph,
                     .neighbors = TASK_ALLOC(task, slots, int32_t),
                     .mate = TASK_ALLOC(task, slots, int32_t),
                     .slots = slots,
                     .random = random_stream(seed, 1)};
  int32_t *scratch = TASK_ALLOC(task, graph->nodes, int32_t);
  if (task_stopped(task) || slots == 0) {
    return NAN;
  }
  pair_slots(&wiring, scratch);
  measure(&wiring, target);
  approach(task, &wiring, tolerance);
  int32_t links = 0;
  for (int32_t slot = 0; slot < slots; slot++) {
    if (slot < wiring.mate[slot]) {
      from[links] = wiring.neighbors[wiring.mate[slot]] + 1;
      to[links++] = wiring.neighbors[slot] + 1;
    }
  }
  return target + wiring.excess;
}
