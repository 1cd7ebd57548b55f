/* Of the candidates, the one that would lie in the least valuable cluster is
 * activated. They are shuffled to the end of the pool one by one, so the first
 * of equals is a random one. O(M alpha(N)) for each candidate. */
#include "ep-general.h"

#include "core-clusters.h"

#define AHEAD 8 /* draws between two stages of fetching */
#define RING (4 * AHEAD)
#define DRAWS_PER_TICK 16384
/* Sums of the same values in another order differ by rounding alone. */
#define CLEARLY_LESS (1 - 1e-12)

struct ep_general {
  task_t *task;
  const scenario_t *scenario;
  clusters_t clusters;
  uint32_t *pool;
  bool *counted;  /* by root */
  int32_t *roots; /* those that are counted */
};

/* The slots that the coming draws will take, which do not depend on the state.
 */
typedef struct {
  random_t random;
  int32_t candidates;
  int32_t left;  /* in the pool, at the step of the next draw */
  int32_t taken; /* by that step so far */
  int32_t slots[RING];
} draws_t;

ep_general *ep_general_new(task_t *task, const graph_t *graph,
                           const scenario_t *scenario, const link_t *links) {
  ep_general *process = TASK_ALLOC(task, 1, ep_general);
  if (process) {
    *process = (ep_general){task,
                            scenario,
                            clusters_new(task, graph, scenario->value, links),
                            TASK_ALLOC(task, scenario->items, uint32_t),
                            TASK_ALLOC(task, graph->nodes, bool),
                            TASK_ALLOC(task, graph_max_degree(graph), int32_t)};
  }
  return process;
}

static double value_with(ep_general *process, int32_t item) {
  const clusters_t *clusters = &process->clusters;
  int32_t *sets = clusters->sets;
  if (clusters->links) {
    const int32_t one = sets_find(sets, clusters->links[item].from);
    const int32_t two = sets_find(sets, clusters->links[item].to);
    return clusters->value[one] + (one == two ? 0 : clusters->value[two]);
  }
  const graph_t *graph = clusters->graph;
  double value = amount_of(clusters->own, item);
  int32_t count = 0;
  for (int32_t at = graph->offsets[item]; at < graph->offsets[item + 1]; at++) {
    if (sets[graph->neighbors[at]] == SET_ABSENT) {
      continue;
    }
    const int32_t root = sets_find(sets, graph->neighbors[at]);
    if (!process->counted[root]) {
      process->counted[root] = true;
      process->roots[count++] = root;
      value += clusters->value[root];
    }
  }
  while (count > 0) {
    process->counted[process->roots[--count]] = false;
  }
  return value;
}

static int32_t draw_slot(draws_t *draws) {
  if (draws->left <= 1) {
    return 0;
  }
  const int32_t slot = random_below(&draws->random, draws->left - draws->taken);
  if (++draws->taken == draws->candidates || draws->taken == draws->left) {
    draws->left--;
    draws->taken = 0;
  }
  return slot;
}

/* Returns the slot of a draw, and fetches what later ones will read. */
static int32_t next_slot(const ep_general *process, draws_t *draws,
                         uint32_t turn) {
  const clusters_t *clusters = &process->clusters;
  const graph_t *graph = clusters->graph;
  int32_t *slots = draws->slots;
  const int32_t slot = slots[turn % RING];
  slots[turn % RING] = draw_slot(draws);
  PREFETCH(process->pool + slots[(turn + 3 * AHEAD) % RING]);
  const uint32_t later = process->pool[slots[(turn + 2 * AHEAD) % RING]] - 1;
  const uint32_t soon = process->pool[slots[(turn + AHEAD) % RING]] - 1;
  if (clusters->links) {
    PREFETCH(clusters->links + later);
    PREFETCH(clusters->sets + clusters->links[soon].from);
    PREFETCH(clusters->sets + clusters->links[soon].to);
  } else {
    PREFETCH(graph->offsets + later);
    PREFETCH(graph->neighbors + graph->offsets[soon]);
  }
  return slot;
}

static void swap_slots(uint32_t *pool, int32_t one, int32_t two) {
  const uint32_t item = pool[one];
  pool[one] = pool[two];
  pool[two] = item;
}

const uint32_t *ep_general_realize(ep_general *process, random_t random,
                                   int32_t candidates, int32_t *count) {
  uint32_t *pool = process->pool;
  int32_t left = 0;
  clusters_clear(&process->clusters);
  for (int32_t item = 0; item < process->scenario->items; item++) {
    if (process->scenario->shielded[item]) {
      clusters_add(&process->clusters, item);
    } else {
      pool[left++] = (uint32_t)item + 1;
    }
  }
  *count = left;
  draws_t draws = {.random = random, .candidates = candidates, .left = left};
  for (int32_t at = 0; at < RING; at++) {
    draws.slots[at] = draw_slot(&draws);
  }
  for (uint32_t turn = 0; left > 1; left--) {
    int32_t best = left - 1;
    double least = 0;
    for (int32_t slot = left - 1; slot >= 0 && left - slot <= candidates;
         slot--) {
      swap_slots(pool, next_slot(process, &draws, turn), slot);
      const double value = value_with(process, (int32_t)pool[slot] - 1);
      if (slot == left - 1 || value < least * CLEARLY_LESS) {
        least = value;
        best = slot;
      }
      if (++turn % DRAWS_PER_TICK == 0 && !task_tick(process->task, 0)) {
        return pool;
      }
    }
    clusters_add(&process->clusters, (int32_t)pool[best] - 1);
    swap_slots(pool, best, left - 1);
  }
  return pool;
}
