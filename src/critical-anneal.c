/* Simulated annealing of a set. Moves near the removed nodes shift cuts and
 * merge groups; a survey now and then finds the removals that split them.
 *
 * A budget is kept by a price on cost, which rises steeply as the cost passes
 * the budget, and drifts until the two agree on average. */
#include "critical-anneal.h"

#include "attack-schedule.h"
#include "critical-survey.h"

/* A move this many temperatures uphill has a chance of 2^-16, and gets no draw.
 */
#define HOPELESS 16

typedef struct {
  state_t *state;
  double budget;
  double price;
  double stiffness; /* the share by which a unit of cost raises the price */
  double temperature;
  double unit;   /* the mean cost of a removed node */
  double shifts; /* as in run_t */
} bath_t;

static double price_at(const bath_t *bath, double cost) {
  const double over = (cost - bath->budget) * bath->stiffness;
  return over > 0 ? bath->price * (1 + over) : bath->price / (1 - over);
}

/* The energy that a change in cost is worth. */
static double worth(const bath_t *bath, double change) {
  return change * price_at(bath, bath->state->cost + change / 2);
}

/* How much worse a move may be. */
static double slack(const bath_t *bath) {
  return bath->temperature * halvings(1 - random_unit(&bath->state->random));
}

/* The same, drawn only for a move that has a chance. */
static bool accepts(const bath_t *bath, double rise) {
  return rise <= 0 ||
         (rise < HOPELESS * bath->temperature && rise < slack(bath));
}

/* Puts a removed node back on one side. Each other side joins it or loses the
 * node's neighbours, whichever is better; the heaviest chooses last. */
static void try_restore(const bath_t *bath, int32_t node) {
  state_t *state = bath->state;
  side_t *sides = state->sides;
  const int32_t count = state_sides(state, node);
  const int32_t first = count > 1 ? random_below(&state->random, count) : 0;
  const double price = price_at(bath, state->cost);
  int32_t last = first;
  for (int32_t at = 0; at < count; at++) {
    if (state->groups[sides[at].group].mass >
        state->groups[sides[last].group].mass) {
      last = at;
    }
  }
  double mass = state->problem.mass[node];
  double rise = -state_own(state, node);
  double change = -state->problem.cost[node];
  for (int32_t turn = 0; turn < count + (last != first); turn++) {
    const int32_t at = turn == count
                           ? last
                           : first + turn - (first + turn < count ? 0 : count);
    if (at == last && turn > 0 && turn < count) {
      continue;
    }
    side_t *side = sides + at;
    const double whole = state->groups[side->group].mass;
    const double left = state_energy(state, whole - side->mass) + side->own;
    side->evict = turn > 0 && left + price * side->cost <
                                  state_energy(state, mass + whole) -
                                      state_energy(state, mass);
    rise += (side->evict ? left : 0) - state_energy(state, whole);
    change += side->evict ? side->cost : 0;
    mass += side->evict ? 0 : whole;
  }
  state->work += 10 + 2 * count;
  rise += state_energy(state, mass) + worth(bath, change);
  if (accepts(bath, rise)) {
    state_restore(state, node, count);
  } else {
    const double nap =
        state->tuning.nap * rise / (price * state->problem.cost[node]);
    state_nap(state, node, nap);
  }
}

/* Whether a removed node's kept neighbours are all in a group, but for one. */
static bool is_freed(state_t *state, int32_t node, int32_t group, int32_t but) {
  const graph_t *graph = &state->problem.graph;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    const int32_t other = graph->neighbors[at];
    state->work++;
    if (other != but && state->group[other] >= 0 &&
        state_group(state, other) != group) {
      return false;
    }
  }
  return true;
}

/* Moves a kept node to another group, or to a new one for NO_GROUP. Its kept
 * neighbours are removed, and the removed ones that can follow it do. This is
 * how an anchor, and so a cut of links, moves. */
static void try_shift(const bath_t *bath, int32_t node, int32_t to) {
  state_t *state = bath->state;
  const problem_t *problem = &state->problem;
  const int32_t *row = problem->graph.offsets + node;
  const int32_t *neighbors = problem->graph.neighbors;
  const double source = state->groups[state_group(state, node)].mass;
  const double there = to == NO_GROUP ? 0 : state->groups[to].mass;
  double left = source - problem->mass[node];
  double arrived = there + problem->mass[node];
  double rise = -state_energy(state, source) - state_energy(state, there);
  double change = 0;
  double hope = 0;
  state->work += 8 + row[1] - row[0];
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = neighbors[at];
    if (state->group[other] < 0) {
      hope += problem->cost[other];
    } else if (other < problem->anchors) {
      return;
    } else {
      left -= problem->mass[other];
      rise += state_own(state, other);
      change += problem->cost[other];
    }
  }
  rise += state_energy(state, left) - slack(bath);
  if (rise + state_energy(state, arrived) + worth(bath, change - hope) > 0) {
    return;
  }
  int32_t freed = 0;
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = neighbors[at];
    const double more = arrived + problem->mass[other];
    if (state->group[other] < 0 &&
        state_energy(state, more) - state_energy(state, arrived) <
            state_own(state, other) + bath->price * problem->cost[other] &&
        is_freed(state, other, to, node)) {
      state->list[freed++] = other;
      arrived = more;
      rise -= state_own(state, other);
      change -= problem->cost[other];
    }
  }
  if (rise + state_energy(state, arrived) + worth(bath, change) > 0) {
    return;
  }
  for (int32_t at = row[0]; at < row[1]; at++) {
    if (state->group[neighbors[at]] >= 0) {
      state_remove(state, neighbors[at]);
    }
  }
  to = to == NO_GROUP ? state_new_group(state) : to;
  state_remove(state, node);
  state_put(state, node, to);
  while (freed > 0) {
    state_put(state, state->list[--freed], to);
  }
}

static bool is_tried(state_t *state, int32_t node) {
  const int32_t degree = graph_degree(&state->problem.graph, node);
  return degree <= state->tuning.busy_degree ||
         random_below(&state->random, degree) < state->tuning.busy_degree;
}

static int32_t draw_neighbor(state_t *state, int32_t node) {
  const graph_t *graph = &state->problem.graph;
  return graph
      ->neighbors[graph->offsets[node] +
                  random_below(&state->random, graph_degree(graph, node))];
}

/* Shifts one of a removed node's neighbours to the group of another. */
static void try_shift_beside(const bath_t *bath, int32_t node) {
  state_t *state = bath->state;
  const int32_t near = draw_neighbor(state, node);
  state->work += 2;
  if (state->group[near] >= 0 && state->group_count < state->group_room &&
      is_tried(state, near)) {
    const int32_t far = draw_neighbor(state, node);
    const int32_t to =
        state->group[far] < 0 ? NO_GROUP : state_group(state, far);
    try_shift(bath, near, to == state_group(state, near) ? NO_GROUP : to);
  }
}

/* Gives a random removed node a turn. */
static void try_move(const bath_t *bath) {
  state_t *state = bath->state;
  const uint64_t bits = random_bits(&state->random);
  const int32_t node = state->removed[random_scale(
      &state->random, (uint32_t)(bits >> 32), state->count)];
  const double kind = (double)(uint32_t)bits * 0x1p-32;
  const bool restoring = kind < state->tuning.restores;
  state->work += 2;
  if (state->naps[node] > 0 && (restoring || bath->shifts == 0)) {
    state->naps[node]--;
    return;
  }
  const int32_t degree = graph_degree(&state->problem.graph, node);
  state->work += 2;
  if (restoring || degree == 0) {
    try_restore(bath, node);
  } else {
    for (int32_t more = (int32_t)(degree * bath->shifts); more >= 0; more--) {
      try_shift_beside(bath, node);
    }
  }
}

/* Gives every kept node a chance to be removed, straight after a survey. */
static void try_cuts(const bath_t *bath) {
  state_t *state = bath->state;
  const problem_t *problem = &state->problem;
  const int32_t kept = problem->graph.nodes - state->count;
  const double price = price_at(bath, state->cost);
  double *gains = state->heap.keys;
  int32_t count = 0;
  for (int32_t place = 0; place < kept; place++) {
    const visit_t *visit = state->visits + place;
    const double gain = survey_gain(state, visit);
    const double lack = price * problem->cost[visit->node] - gain;
    if (visit->node >= problem->anchors && gain > 0 &&
        lack < HOPELESS * bath->temperature) {
      const double luck = slack(bath);
      if (lack < luck) {
        state->list[count++] = place;
        gains[place] = gain;
        state->visits[place].widest = luck;
      }
    }
  }
  state->work += 2 * (int64_t)kept;
  random_shuffle(&state->random, state->list, count);
  const int64_t stop = state->work + problem_pass(problem);
  for (int32_t at = 0; at < count && state->work < stop; at++) {
    const int32_t place = state->list[at];
    const visit_t *visit = state->visits + place;
    const double least =
        worth(bath, problem->cost[visit->node]) - visit->widest;
    if (gains[place] > least) {
      survey_cut(state, place, least);
    }
  }
}

/* A number that falls geometrically from `first` to `last` with `share`. */
static double falling(double first, double last, double share) {
  return first > last ? first * halved(halvings(last / first) * share) : first;
}

/* Sets the bath for a share of the run. Returns the temperature over the price.
 * A cap is soft: for the price of a node, a cluster may pass it by the run's
 * slack at first, and in the end by `grain`, the mass of a mean node.
 * A budget starts generous, and is exact well before the quench. */
static double cool(bath_t *bath, run_t run, double share, double grain) {
  const state_t *state = bath->state;
  const critical_tuning_t *tuning = &state->tuning;
  const double quench = fmin(1, (1 - share) / tuning->quench);
  bath->unit = state->count > 0 ? state->cost / state->count : bath->unit;
  if (state->problem.goal == GOAL_COST) {
    const double excess =
        falling(run.slack * state->problem.limit + grain, grain, share);
    bath->price = excess * excess * quench / bath->unit;
  } else {
    const double extra = tuning->generosity * run.slack *
                         fmax(0, 1 - share - 2 * tuning->quench);
    bath->budget = state->problem.limit * (1 + extra);
    bath->stiffness =
        1 / (bath->unit * (tuning->give + tuning->give_share * state->count));
  }
  return falling(run.heat, tuning->final_heat, share) * quench * bath->unit;
}

/* Cuts, and then moves for about as long as a survey takes. */
static void run_epoch(bath_t *bath, double heat) {
  state_t *state = bath->state;
  const int64_t stop =
      state->work +
      (int64_t)(state->tuning.epoch * (double)problem_pass(&state->problem));
  bath->temperature = heat * bath->price;
  try_cuts(bath);
  while (state->work < stop && state_going(state)) {
    /* The price drifts about four times while each node gets a turn. */
    for (int32_t moves = 16 + state->count / 4;
         moves > 0 && state->count > 0 &&
         state->group_count < state->group_room;
         moves--) {
      try_move(bath);
    }
    const double over = (state->cost - bath->budget) * bath->stiffness;
    bath->price *= 1 + state->tuning.price_drift * fmax(-1, fmin(over, 1));
    bath->price = fmax(1e-300, fmin(bath->price, 1e300));
    bath->temperature = heat * bath->price;
    state->work += 16;
  }
}

void anneal_set(state_t *state, run_t run, double *price, set_t *best) {
  const problem_t *problem = &state->problem;
  const int64_t start = state->work;
  survey(state);
  if (state->count == 0) {
    return;
  }
  double energy = 0;
  double mass = 0;
  for (int32_t group = 0; group < state->group_count; group++) {
    energy += state_energy(state, state->groups[group].mass);
    mass += state->groups[group].mass;
  }
  const double grain = mass / (problem->graph.nodes - state->count + 1);
  bath_t bath = {.state = state,
                 .shifts = run.shifts,
                 .price = *price > 0 ? *price : energy / state->cost};
  while (state->work - start < run.work && state_going(state)) {
    const double share = (double)(state->work - start) / (double)run.work;
    run_epoch(&bath, cool(&bath, run, share, grain));
    ASSERT_KEPT(state);
    state_offer(state, survey(state), best);
  }
  *price = bath.price;
}
