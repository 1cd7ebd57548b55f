/* The optimal order of a few nodes, by dynamic programming over the subset of
 * them that is active: O(2^k k) for k nodes. Bit i of a subset stands for the
 * i-th node after the anchors. */
#include "attack-optimal.h"

#include "attack-exact.h"
#include "core-scenario.h"

#include <math.h>

typedef struct {
  const target_t *target;
  int32_t count; /* of the nodes, anchors apart */
  /* By subset */
  double *joined; /* the value of a connected one, with its anchors */
  double *largest;
  double *area;
  uint32_t *reach; /* its nodes' neighbours, directly or through an anchor */
} table_t;

/* Fills `joined`, and `reach` for single nodes. `area` holds, meanwhile, the
 * value of the nodes and anchors that touch just each subset. */
static void survey(const table_t *table) {
  const target_t *target = table->target;
  const uint32_t all = (1U << table->count) - 1;
  double *touching = table->area;
  for (int32_t bit = 0; bit < table->count; bit++) {
    const int32_t node = target->anchors + bit;
    touching[1U << bit] = amount_of(target->true_value, node);
    table->reach[1U << bit] = free_neighbors(target, node);
  }
  for (int32_t anchor = 0; anchor < target->anchors; anchor++) {
    const uint32_t set = free_neighbors(target, anchor);
    const double value = amount_of(target->true_value, anchor);
    table->largest[0] = fmax(table->largest[0], value);
    touching[set] += value;
    for (int32_t bit = 0; set >> bit; bit++) {
      table->reach[1U << bit] |= set >> bit & 1 ? set : 0;
    }
  }
  /* Bit by bit, `touching` sums over the subsets that avoid a set so far, and
   * `joined` over those that meet it. No sum is ever subtracted. */
  double *joined = table->joined;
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
static uint32_t first_piece(const table_t *table, uint32_t set) {
  uint32_t piece = set & (0U - set);
  for (uint32_t known = 0; piece != known;) {
    known = piece;
    piece |= table->reach[piece] & set;
  }
  return piece;
}

/* The node of a set that is best activated last, with that area. */
static int32_t best_last(const table_t *table, uint32_t set, double *area) {
  const target_t *target = table->target;
  int32_t best = 0;
  *area = INFINITY;
  for (int32_t bit = 0; set >> bit; bit++) {
    const uint32_t rest = set ^ 1U << bit;
    if (rest < set) {
      const double cost = amount_of(target->true_cost, target->anchors + bit);
      const double tried = table->area[rest] + cost * table->largest[rest];
      best = tried <= *area ? bit : best;
      *area = fmin(tried, *area);
    }
  }
  return best;
}

void order_optimally(task_t *task, const target_t *target, int32_t *order) {
  const int32_t count = target->graph.nodes - target->anchors;
  const uint32_t all = (1U << count) - 1;
  const table_t table = {.target = target,
                         .count = count,
                         .joined = TASK_ALLOC(task, all + 1, double),
                         .largest = TASK_ALLOC(task, all + 1, double),
                         .area = TASK_ALLOC(task, all + 1, double),
                         .reach = TASK_ALLOC(task, all + 1, uint32_t)};
  if (task_stopped(task)) {
    return;
  }
  survey(&table);
  table.area[0] = 0;
  for (uint32_t set = 1; set <= all; set++) {
    const uint32_t lowest = set & (0U - set);
    table.reach[set] = table.reach[lowest] | table.reach[set ^ lowest];
    const uint32_t piece = first_piece(&table, set);
    table.largest[set] = fmax(table.joined[piece], table.largest[set ^ piece]);
    best_last(&table, set, table.area + set);
  }
  int32_t step = target->graph.nodes;
  for (uint32_t set = all; set;) {
    double area = 0;
    const int32_t last = best_last(&table, set, &area);
    order[--step] = target->anchors + last;
    set ^= 1U << last;
  }
  for (int32_t anchor = 0; anchor < target->anchors; anchor++) {
    order[anchor] = anchor;
  }
}
