/* A move removes a group of vertices, and then drops weak members until the set
 * is within the budget again. The group is a fence or two, or the best cut
 * within a ball, which takes the place of the members that were there. */
#include "outcome-supply-swap.h"

#include "core-assert.h"
#include "outcome-supply-ball.h"
#include "outcome-supply-chain.h"
#include "outcome-supply-fence.h"
#include "outcome-supply-fit.h"

/* The most members that are compared for each one that is dropped. */
#define MOST_DRAWS 64
/* The fewest vertices in a ball, and the most for each one that is cut off. */
#define LEAST_BALL 8
#define BALL_FACTOR 16
/* A run has work for at least this many passes over its largest ball. */
#define RUN_PASSES 100
/* A ball's price is the set's damage for its cost, times a factor that is
 * spread over PRICE_HALVINGS halvings down from TOP_PRICE. */
#define TOP_PRICE 2
#define PRICE_HALVINGS 2.5
/* What a move costs in work, besides the vertices and arcs that it visits. */
#define MOVE_WORK 20

typedef struct {
  const supply_search_t *search;
  supply_state_t *state;
  random_t *random;
  double budget;
  supply_fence_t fence; /* its posts are the group to remove */
  supply_ball_t ball;
  int32_t most_ball;
  double price;
  int64_t cut_work; /* spent on balls */
  supply_list_t added;
  supply_list_t dropped;
  bool *pinned; /* by vertex: whether this move added it */
  supply_answer_t best;
} set_chain_t;

static int32_t random_tail(const set_chain_t *chain, int32_t vertex) {
  const supply_inward_t *inward = chain->state->inward;
  const int32_t *row = inward->offsets + vertex;
  return row[1] == row[0]
             ? vertex
             : inward->tails[row[0] +
                             random_below(chain->random, row[1] - row[0])];
}

static int32_t random_head(const set_chain_t *chain, int32_t vertex) {
  const supply_t *network = chain->state->network;
  const int32_t *row = network->offsets + vertex;
  return row[1] == row[0]
             ? vertex
             : network->heads[row[0] +
                              random_below(chain->random, row[1] - row[0])];
}

/* Any vertex, or half the time one beside a member. It may not be live. */
static int32_t random_target(const set_chain_t *chain) {
  const supply_state_t *state = chain->state;
  const supply_list_t *members = &state->members;
  const int32_t kind = random_below(chain->random, 4);
  if (kind < 2 || members->count == 0) {
    return random_below(chain->random, state->network->vertices);
  }
  const int32_t member =
      members->vertices[random_below(chain->random, members->count)];
  return kind == 2 ? random_tail(chain, member) : random_head(chain, member);
}

/* Removes the group, if the move can afford it. Returns whether it could. */
static bool add_group(set_chain_t *chain, double *damage) {
  supply_state_t *state = chain->state;
  const supply_list_t *group = &chain->fence.posts;
  if (supply_cost(state->network, &chain->added) +
          supply_cost(state->network, group) >
      chain->budget) {
    return false;
  }
  for (int32_t at = 0; at < group->count; at++) {
    const int32_t vertex = group->vertices[at];
    if (state->place[vertex] == 0) {
      *damage += supply_remove(state, vertex);
      supply_append(&chain->added, vertex);
      chain->pinned[vertex] = true;
    }
  }
  return true;
}

/* Adds one fence, or now and then more, and returns their damage. */
static double add_fences(set_chain_t *chain) {
  supply_state_t *state = chain->state;
  double damage = 0;
  do {
    const int32_t target = random_target(chain);
    if (state->live[target]) {
      state->work +=
          fence_around(&chain->fence, state->live, target, chain->random);
      add_group(chain, &damage);
    }
  } while (random_below(chain->random, 4) == 0);
  return damage;
}

/* Puts a ball's best cut in place of its members, and returns the net damage.
 * Half the time, the middle of the ball must be cut off. */
static double recut_ball(set_chain_t *chain) {
  supply_state_t *state = chain->state;
  random_t *random = chain->random;
  const int64_t before = state->work;
  const supply_list_t *inside = &chain->ball.inside;
  supply_list_t *cut = &chain->fence.posts;
  const int32_t centre = random_target(chain);
  ball_grow(&chain->ball, state, centre,
            LEAST_BALL *
                random_magnitude(random, chain->most_ball / LEAST_BALL));
  const int32_t core = random_below(random, 2)
                           ? random_magnitude(random, 1 + inside->count / 4)
                           : 0;
  const double price =
      chain->price * TOP_PRICE * halved(PRICE_HALVINGS * random_unit(random));
  state->work += ball_cut(chain->search->task, &chain->ball, state, core, price,
                          chain->budget, cut);
  double damage = 0;
  if (add_group(chain, &damage) && chain->added.count > 0) {
    /* The ball is done with, so it can forget the cut's vertices. */
    for (int32_t at = 0; at < cut->count; at++) {
      chain->ball.place[cut->vertices[at]] = 0;
    }
    for (int32_t at = 0; at < inside->count; at++) {
      const int32_t vertex = inside->vertices[at];
      const double most = price * state->network->cost[vertex];
      if (chain->ball.place[vertex] > 0 && state->place[vertex] > 0 &&
          supply_regain(state, vertex, most, NULL) <= most) {
        damage -= supply_restore(state, vertex);
        supply_append(&chain->dropped, vertex);
      }
    }
  }
  chain->cut_work += state->work - before;
  return damage;
}

/* Whether it met the budget while giving back no more than `allowance`. */
static bool drop_members(set_chain_t *chain, double allowance) {
  supply_state_t *state = chain->state;
  const int32_t most = state->members.count < MOST_DRAWS / 2
                           ? 2 * state->members.count
                           : MOST_DRAWS;
  const int32_t draws = 1 + random_magnitude(chain->random, most);
  const supply_dropper_t dropper = {
      chain->random, draws, chain->pinned,
      random_below(chain->random, 2) ? &chain->fence.posts : NULL,
      &chain->dropped};
  while (state->spent > chain->budget && allowance >= 0) {
    allowance -= fit_drop(state, &dropper, chain->budget, allowance);
  }
  return allowance >= 0;
}

static void try_swap(set_chain_t *chain, double temperature) {
  supply_state_t *state = chain->state;
  const double left = state->left;
  const double spent = state->spent;
  chain->added.count = chain->dropped.count = 0;
  state->work += MOVE_WORK;
  const double damage =
      (double)chain->cut_work <
              chain->search->tuning.cut_share * (double)state->work
          ? recut_ball(chain)
          : add_fences(chain);
  if (chain->added.count > 0 &&
      !drop_members(chain, damage + chain_slack(chain->random, temperature))) {
    for (int32_t at = 0; at < chain->dropped.count; at++) {
      supply_remove(state, chain->dropped.vertices[at]);
    }
    for (int32_t at = 0; at < chain->added.count; at++) {
      supply_restore(state, chain->added.vertices[at]);
    }
    state->left = left;
    state->spent = spent;
  }
  for (int32_t at = 0; at < chain->added.count; at++) {
    chain->pinned[chain->added.vertices[at]] = false;
  }
}

/* Fits the size and price of balls to the present set, and to a run's work. */
static void scale_balls(set_chain_t *chain, double lost, int64_t work) {
  const supply_t *network = chain->state->network;
  double size = BALL_FACTOR * LEAST_BALL;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    size += chain->state->live[vertex] ? 0 : BALL_FACTOR;
  }
  const double passes = (double)work / (double)supply_size(network);
  size = fmin(size, network->vertices * fmin(1, passes / RUN_PASSES));
  chain->most_ball = LEAST_BALL + (int32_t)size;
  chain->price = lost / chain->budget;
}

/* Counts the state afresh, which clears rounding errors, and saves it if it is
 * the best so far. */
static void settle(set_chain_t *chain) {
  supply_state_t *state = chain->state;
  const double kept = state->left;
  supply_state_reset(state, &state->members);
  ASSERT_NEAR(kept, state->left, 1e-9 * supply_value(state->network));
  (void)kept;
  if (state->left < chain->best.score && state->spent <= chain->budget) {
    supply_copy(&chain->best.list, &state->members);
    chain->best.score = state->left;
  }
}

static void anneal_set(set_chain_t *chain, int64_t run, int64_t end) {
  const supply_tuning_t *tuning = &chain->search->tuning;
  supply_state_t *state = chain->state;
  const supply_t *network = state->network;
  const double value = supply_value(network);
  /* The damage of a mean member, or the value of a mean vertex. */
  const double scale =
      fmax(fmin(value - state->left, state->left) / (state->members.count + 1),
           state->left / network->vertices);
  const int64_t moves = (int64_t)tuning->set_sweeps * network->vertices;
  const int64_t start = state->work;
  scale_balls(chain, fmax(value - state->left, scale), end - start);
  int64_t settled = start;
  int64_t pending = 0;
  for (int64_t move = 0; move < moves && state->work < end; move++) {
    const int64_t before = state->work;
    const double done = fmax((double)move / (double)moves,
                             (double)(before - start) / (double)(end - start));
    try_swap(chain, scale * chain_heat(tuning, run, done));
    /* A new record is saved at once, unless saving would take most of the time.
     */
    if (state->left < chain->best.score &&
        state->work - settled > network->vertices) {
      settle(chain);
      settled = state->work;
    }
    if (!task_pace(chain->search->task, &pending, state->work - before)) {
      return;
    }
  }
  settle(chain);
}

void supply_swap(const supply_search_t *search, supply_state_t *state,
                 random_t *random, double budget, int64_t work) {
  task_t *task = search->task;
  const supply_t *network = state->network;
  set_chain_t chain = {.search = search,
                       .state = state,
                       .random = random,
                       .budget = budget,
                       .fence = fence_new(task, network, state->inward),
                       .ball = ball_new(task, network),
                       .added = supply_list(task, network),
                       .dropped = supply_list(task, network),
                       .pinned = TASK_ALLOC(task, network->vertices, bool),
                       .best = {supply_list(task, network), state->left}};
  if (task_stopped(task)) {
    return;
  }
  supply_copy(&chain.best.list, &state->members);
  state->work = 0;
  /* No run may take so much work that some temperature gets none. */
  const int64_t run_work = work / search->tuning.heats + 1;
  for (int64_t run = 0; run < chain_runs(search) && state->work < work &&
                        chain.best.score > 0 && !task_stopped(task);
       run++) {
    anneal_set(&chain, run, state->work + run_work);
    supply_state_reset(state, &chain.best.list);
  }
  fence_free(task, &chain.fence);
  ball_free(task, &chain.ball);
  task_free(task, chain.added.vertices);
  task_free(task, chain.dropped.vertices);
  task_free(task, chain.pinned);
  task_free(task, chain.best.list.vertices);
}
