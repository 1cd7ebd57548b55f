/* Greedy graph growing (Karypis and Kumar 1998). A region starts from one node,
 * and takes in whichever node adds least to the cost of its border. That finds
 * cuts of which no part gains anything alone, such as the links round a corner
 * of a lattice. An anchor cannot be in a border, so it is taken in before the
 * border passes it. */
#include "critical-region.h"

#include <string.h>

enum { OUTSIDE = 0, BORDER, INSIDE };

typedef struct {
  state_t *state;
  uint8_t *zone;    /* by node */
  int32_t *blocks;  /* by border node: the anchors outside that it touches */
  int32_t *reached; /* the nodes that are not outside */
  int32_t count;
  random_t random; /* breaks ties */
  double mass;     /* inside */
  double border_cost;
  double border_mass;
  double border_own;
} grower_t;

/* The step at which a region gained most. */
typedef struct {
  int32_t seed;
  random_t random;
  int32_t steps;
  double gain;
  double cost;
} region_step_t;

static bool is_outside(const grower_t *region, int32_t node) {
  return region->state->group[node] >= 0 && region->zone[node] == OUTSIDE;
}

/* What taking in a node adds to the border's cost, with a little noise to break
 * ties. It also counts the node's blocks. */
static double added_cost(grower_t *region, int32_t node) {
  state_t *state = region->state;
  const problem_t *problem = &state->problem;
  const int32_t *row = problem->graph.offsets + node;
  double cost = -problem->cost[node];
  region->blocks[node] = 0;
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = problem->graph.neighbors[at];
    if (is_outside(region, other)) {
      cost += problem->cost[other];
      region->blocks[node] += other < problem->anchors;
    }
  }
  state->work += HEAP_WORK + row[1] - row[0];
  return cost + state->cheapest * random_unit(&region->random);
}

/* Changes what a node adds. It is a candidate unless an anchor blocks it. */
static void requeue(const grower_t *region, int32_t node, double change) {
  state_t *state = region->state;
  state->around[node] += change;
  if (region->blocks[node] == 0) {
    heap_set(&state->heap, node, state->around[node]);
  }
}

static void tally_border(grower_t *region, int32_t node, double sign) {
  const state_t *state = region->state;
  region->border_cost += sign * state->problem.cost[node];
  region->border_mass += sign * state->problem.mass[node];
  region->border_own += sign * state_own(state, node);
}

static void add_to_border(grower_t *region, int32_t node) {
  state_t *state = region->state;
  const problem_t *problem = &state->problem;
  const int32_t *row = problem->graph.offsets + node;
  const double cost = problem->cost[node];
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = problem->graph.neighbors[at];
    if (region->zone[other] == BORDER) {
      requeue(region, other, -cost);
    } else if (other < problem->anchors && region->zone[other] == OUTSIDE) {
      if (!heap_holds(&state->heap, other)) {
        state->around[other] = added_cost(region, other);
      }
      /* Taking in the anchor would now free this node, not add it. */
      requeue(region, other, -2 * cost);
    }
  }
  state->work += 2 * (int64_t)(row[1] - row[0]);
  region->zone[region->reached[region->count++] = node] = BORDER;
  tally_border(region, node, 1);
  state->around[node] = added_cost(region, node);
  requeue(region, node, 0);
}

static void take_in(grower_t *region, int32_t node) {
  const problem_t *problem = &region->state->problem;
  const int32_t *row = problem->graph.offsets + node;
  if (region->zone[node] == BORDER) {
    tally_border(region, node, -1);
  } else {
    region->reached[region->count++] = node;
  }
  region->zone[node] = INSIDE;
  region->mass += problem->mass[node];
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = problem->graph.neighbors[at];
    if (is_outside(region, other)) {
      add_to_border(region, other);
    } else if (node < problem->anchors && region->zone[other] == BORDER) {
      region->blocks[other]--;
      requeue(region, other, 0);
    }
  }
  region->state->work += HEAP_WORK + row[1] - row[0];
}

static void clear_region(grower_t *region) {
  while (region->count > 0) {
    region->zone[region->reached[--region->count]] = OUTSIDE;
  }
  region->mass = 0;
  region->border_cost = region->border_mass = region->border_own = 0;
  state_clear_heap(region->state);
}

/* Grows a region for at most `growth.steps`, and returns its best step. */
static region_step_t grow(grower_t *region, region_step_t growth,
                          double allowance) {
  state_t *state = region->state;
  heap_t *heap = &state->heap;
  const int32_t most = growth.steps;
  const double whole = state->groups[state_group(state, growth.seed)].mass;
  region->random = growth.random;
  if (growth.seed < state->problem.anchors) {
    heap_set(heap, growth.seed, 0);
  } else {
    add_to_border(region, growth.seed);
  }
  for (int32_t step = 1; step <= most && heap->count > 0; step++) {
    take_in(region, heap_pop(heap));
    const double rest = whole - region->mass - region->border_mass;
    const double gain = state_energy(state, whole) - region->border_own -
                        state_energy(state, region->mass) -
                        state_energy(state, rest);
    if (region->border_cost <= allowance && gain > growth.gain) {
      growth.steps = step;
      growth.gain = gain;
      growth.cost = region->border_cost;
    }
    const bool shrinking = heap->count > 0 && heap->keys[0] < 0;
    if (!shrinking &&
        (region->mass > rest || region->border_cost > allowance)) {
      break;
    }
  }
  return growth;
}

/* A random node: in half of the draws in proportion to mass, and else evenly.
 */
static int32_t draw_seed(state_t *state, const double *sums) {
  const int32_t nodes = state->problem.graph.nodes;
  if (random_below(&state->random, 2) == 0) {
    return random_below(&state->random,
                        state->problem.links ? state->problem.anchors : nodes);
  }
  const double drawn = sums[nodes - 1] * random_unit(&state->random);
  int32_t low = 0;
  for (int32_t high = nodes - 1; low < high;) {
    const int32_t middle = low + (high - low) / 2;
    if (sums[middle] > drawn) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

#ifdef EPRANK_DEBUG
static double recount_border(const grower_t *region) {
  const problem_t *problem = &region->state->problem;
  double cost = 0;
  for (int32_t node = 0; node < problem->graph.nodes; node++) {
    cost += region->zone[node] == BORDER ? problem->cost[node] : 0;
  }
  return cost;
}
#endif

void cut_region(state_t *state, const double *sums, double allowance) {
  const int32_t nodes = state->problem.graph.nodes;
  grower_t region = {.state = state,
                     .zone = state->naps,
                     .blocks = state->place,
                     .reached = state->list};
  memset(region.zone, OUTSIDE, (size_t)nodes);
  region_step_t best = {.gain = 0, .cost = 1};
  const int64_t stop = state->work + problem_pass(&state->problem);
  for (; state->work < stop; state->work += HEAP_WORK) {
    const int32_t seed = draw_seed(state, sums);
    if (state->group[seed] < 0) {
      continue;
    }
    const random_t random = random_stream(random_bits(&state->random), 0);
    const region_step_t growth = grow(
        &region, (region_step_t){seed, random, INT32_MAX, 0, 1}, allowance);
    clear_region(&region);
    if (growth.gain * best.cost > best.gain * growth.cost) {
      best = growth;
    }
  }
  if (best.gain > 0) {
    grow(&region, best, allowance);
    ASSERT_NEAR(region.border_cost, recount_border(&region),
                drift(state, state->problem.cost));
    for (int32_t at = 0; at < region.count; at++) {
      if (region.zone[region.reached[at]] == BORDER) {
        state_remove(state, region.reached[at]);
      }
    }
    clear_region(&region);
  }
}
