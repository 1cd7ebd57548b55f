/* The best arrangement of a few consecutive nodes of an order, by dynamic
 * programming over the subset of them that is active: O(2^k k) for k nodes. The
 * rest of the curve does not depend on it. */
#include "attack-window.h"

#include <math.h>
#include <string.h>

window_t window_new(task_t *task, const target_t *target) {
  const size_t subsets = (size_t)1 << WINDOW_NODES;
  return (window_t){
      .task = task,
      .target = target,
      .clusters = clusters_new(task, &target->graph, target->true_value, NULL),
      .touched = TASK_ALLOC(task, target->graph.nodes, uint32_t),
      .joined = TASK_ALLOC(task, subsets, double),
      .largest = TASK_ALLOC(task, subsets, double),
      .area = TASK_ALLOC(task, subsets, double),
      .reach = TASK_ALLOC(task, subsets, uint32_t)};
}

/* A product is stored before it is added, so that no compiler fuses the two. */
static double add_step(double area, double cost, double largest) {
  const volatile double step = cost * largest;
  return area + step;
}

/* Puts in `touched` which of the nodes are next to each cluster, and to each
 * other. */
static void mark_touches(window_t *window, const int32_t *nodes,
                         int32_t width) {
  const graph_t *graph = &window->target->graph;
  int32_t *sets = window->clusters.sets;
  for (int32_t bit = 0; bit < width; bit++) {
    for (int32_t at = graph->offsets[nodes[bit]];
         at < graph->offsets[nodes[bit] + 1]; at++) {
      const int32_t other = graph->neighbors[at];
      if (sets[other] != SET_ABSENT) {
        window->touched[sets_find(sets, other)] |= 1U << bit;
      }
      for (int32_t peer = 0; sets[other] == SET_ABSENT && peer < width;
           peer++) {
        window->reach[1U << bit] |= (uint32_t)(nodes[peer] == other) << peer;
      }
    }
  }
}

/* Fills `reach` and `joined`. `area` holds, meanwhile, the value of the
 * clusters that touch just each subset. */
static void survey(window_t *window, const int32_t *nodes, int32_t width) {
  const graph_t *graph = &window->target->graph;
  int32_t *sets = window->clusters.sets;
  const uint32_t all = (1U << width) - 1;
  double *touching = window->area;
  memset(touching, 0, ((size_t)all + 1) * sizeof *touching);
  memset(window->reach, 0, ((size_t)all + 1) * sizeof *window->reach);
  mark_touches(window, nodes, width);
  for (int32_t bit = 0; bit < width; bit++) {
    touching[1U << bit] += amount_of(window->target->true_value, nodes[bit]);
    for (int32_t at = graph->offsets[nodes[bit]];
         at < graph->offsets[nodes[bit] + 1]; at++) {
      if (sets[graph->neighbors[at]] == SET_ABSENT) {
        continue;
      }
      const int32_t root = sets_find(sets, graph->neighbors[at]);
      const uint32_t set = window->touched[root];
      window->touched[root] = 0;
      touching[set] += window->clusters.value[root];
      for (int32_t peer = 0; set && peer < width; peer++) {
        window->reach[1U << peer] |= set >> peer & 1 ? set : 0;
      }
    }
  }
  /* Bit by bit, `touching` sums over the subsets that avoid a set so far, and
   * `joined` over those that meet it. No sum is ever subtracted. */
  double *joined = window->joined;
  memset(joined, 0, ((size_t)all + 1) * sizeof *joined);
  for (uint32_t bit = 1; bit <= all; bit <<= 1) {
    for (uint32_t set = bit; set <= all; set = (set + 1) | bit) {
      const double without = touching[set ^ bit];
      const double met = joined[set ^ bit] + joined[set];
      joined[set ^ bit] = met;
      joined[set] = met + touching[set];
      touching[set ^ bit] = without + touching[set];
      touching[set] = without;
    }
  }
}

/* The cluster of a set's lowest node. */
static uint32_t first_piece(const window_t *window, uint32_t set) {
  uint32_t piece = set & (0U - set);
  for (uint32_t known = 0; piece != known;) {
    known = piece;
    piece |= window->reach[piece] & set;
  }
  return piece;
}

/* The node of a set that is best activated last, with that area. */
static int32_t best_last(const window_t *window, const int32_t *nodes,
                         uint32_t set, double *area) {
  int32_t best = 0;
  *area = INFINITY;
  for (int32_t bit = 0; set >> bit; bit++) {
    const uint32_t rest = set ^ 1U << bit;
    if (rest < set) {
      const double tried = add_step(
          window->area[rest], amount_of(window->target->true_cost, nodes[bit]),
          window->largest[rest]);
      best = tried <= *area ? bit : best;
      *area = fmin(tried, *area);
    }
  }
  return best;
}

static void arrange_window(window_t *window, int32_t *order, int32_t width) {
  int32_t nodes[WINDOW_NODES];
  memcpy(nodes, order, (size_t)width * sizeof *nodes);
  survey(window, nodes, width);
  const uint32_t all = (1U << width) - 1;
  window->largest[0] = window->clusters.largest;
  window->area[0] = 0;
  for (uint32_t set = 1; set <= all; set++) {
    const uint32_t lowest = set & (0U - set);
    window->reach[set] = window->reach[lowest] | window->reach[set ^ lowest];
    const uint32_t piece = first_piece(window, set);
    window->largest[set] =
        fmax(window->joined[piece], window->largest[set ^ piece]);
    best_last(window, nodes, set, window->area + set);
  }
  for (uint32_t set = all; set;) {
    double area = 0;
    const int32_t last = best_last(window, nodes, set, &area);
    order[--width] = nodes[last];
    set ^= 1U << last;
  }
}

double polish_order(window_t *window, int32_t *order, int32_t width,
                    int32_t count) {
  const target_t *target = window->target;
  const int32_t nodes = target->graph.nodes;
  int32_t next =
      nodes - count > target->anchors ? nodes - count : target->anchors;
  double area = 0;
  clusters_clear(&window->clusters);
  for (int32_t step = 0; step < nodes; step++) {
    if ((step & 0xfff) == 0 && !task_tick(window->task, 0)) {
      break;
    }
    /* Windows overlap by half. */
    if (step == next) {
      const bool last = nodes - step <= width;
      arrange_window(window, order + step, last ? nodes - step : width);
      next = last ? nodes : step + width / 2;
    }
    if (step >= target->anchors) {
      area = add_step(area, amount_of(target->true_cost, order[step]),
                      window->clusters.largest);
    }
    clusters_add(&window->clusters, order[step]);
  }
  return area;
}
