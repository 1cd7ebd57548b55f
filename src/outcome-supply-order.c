/* The search for an order has three stages.
 *
 * 1. Minimum cuts split the network into blocks, the densest first
 *    (outcome-supply-blocks.c). For co-extinction, annealing then orders the
 *    species in each block (outcome-coextinction-order.c).
 * 2. That order is ranked with the sources-first order, the greedy one and the
 *    given starts.
 * 3. Chains of simulated annealing improve the best of them, on threads.
 *
 * An order lists every source, and any other vertices that are live at their
 * turn. A move takes a group of vertices, which is a stretch of the order or a
 * fence, to its best place. Two curves give the area at every place: one with
 * the group kept throughout, and one with it removed at the start. A move takes
 * linear time, so on large networks the result is mostly that of stage 1. */
#include "outcome-supply-order.h"

#include "core-assert.h"
#include "outcome-supply-blocks.h"
#include "outcome-supply-chain.h"
#include "outcome-supply-fence.h"
#include "outcome-supply-fit.h"
#include "outcome-supply-reach.h"
#include "outcome-supply-smith.h"

#include <string.h>

typedef struct {
  const supply_search_t *search;
  const supply_t *network;
  supply_inward_t inward;
  supply_answer_t *starts;
  int32_t start_count;
  supply_answer_t *results; /* by chain */
} supply_ordering_t;

typedef struct {
  double *left;
  bool *hit;
} supply_trace_t;

typedef struct {
  const supply_t *network;
  supply_reach_t reach;
  supply_fence_t fence; /* its posts are the group that moves */
  supply_answer_t current;
  supply_list_t others; /* the order without the group */
  supply_list_t trial;
  supply_trace_t kept;    /* the curve of the others */
  supply_trace_t removed; /* the curve of the group and then the others */
  bool *grouped;
  random_t random;
  int64_t work;
} order_chain_t;

static supply_trace_t trace_new(task_t *task, const supply_t *network) {
  return (supply_trace_t){TASK_ALLOC(task, network->vertices + 1, double),
                          TASK_ALLOC(task, network->vertices, bool)};
}

static void trace_free(task_t *task, const supply_trace_t *trace) {
  task_free(task, trace->left);
  task_free(task, trace->hit);
}

/* Drops from an order what makes no difference, and returns its area. */
static double tidy(const supply_reach_t *reach, const supply_trace_t *trace,
                   supply_list_t *order) {
  reach_curve(reach, order, trace->left, trace->hit);
  const double area =
      reach_area(reach->network, order, trace->left, trace->hit);
  ASSERT(trace->left[order->count] == 0);
  const int32_t count = order->count;
  order->count = 0;
  for (int32_t step = 0; step < count; step++) {
    const int32_t vertex = order->vertices[step];
    if (reach->network->source[vertex] ||
        (trace->hit[step] && trace->left[step] > 0)) {
      supply_append(order, vertex);
    }
  }
  return area;
}

static void append_stretch(supply_list_t *to, const supply_list_t *from,
                           int32_t first, int32_t end) {
  memcpy(to->vertices + to->count, from->vertices + first,
         (size_t)(end - first) * sizeof(int32_t));
  to->count += end - first;
}

/* Makes the group a fence around a vertex that is live at a random step. */
static bool choose_fence(order_chain_t *chain) {
  const supply_t *network = chain->network;
  supply_list_t before = chain->current.list;
  before.count = random_below(&chain->random, before.count);
  reach_without(&chain->reach, &before);
  chain->work += supply_size(network);
  supply_list_t *live = &chain->trial;
  live->count = 0;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    if (chain->reach.live[vertex]) {
      supply_append(live, vertex);
    }
  }
  if (live->count == 0) {
    return false;
  }
  const int32_t at = random_below(&chain->random, live->count);
  fence_around(&chain->fence, chain->reach.live, live->vertices[at],
               &chain->random);
  random_shuffle(&chain->random, chain->fence.posts.vertices,
                 chain->fence.posts.count);
  return true;
}

/* Makes the group a stretch of the order: half the time, of one vertex. */
static void choose_stretch(order_chain_t *chain) {
  const supply_list_t *order = &chain->current.list;
  const int32_t length = random_below(&chain->random, 2)
                             ? 1
                             : random_magnitude(&chain->random, order->count);
  const int32_t first = random_below(&chain->random, order->count - length + 1);
  chain->fence.posts.count = 0;
  append_stretch(&chain->fence.posts, order, first, first + length);
}

static void list_others(order_chain_t *chain, const supply_list_t *group) {
  const supply_list_t *order = &chain->current.list;
  for (int32_t at = 0; at < group->count; at++) {
    chain->grouped[group->vertices[at]] = true;
  }
  chain->others.count = 0;
  for (int32_t at = 0; at < order->count; at++) {
    if (!chain->grouped[order->vertices[at]]) {
      supply_append(&chain->others, order->vertices[at]);
    }
  }
  for (int32_t at = 0; at < group->count; at++) {
    chain->grouped[group->vertices[at]] = false;
  }
}

static void insert_group(order_chain_t *chain, const supply_list_t *group,
                         int32_t place) {
  chain->trial.count = 0;
  append_stretch(&chain->trial, &chain->others, 0, place);
  append_stretch(&chain->trial, group, 0, group->count);
  append_stretch(&chain->trial, &chain->others, place, chain->others.count);
}

/* The place among the others at which the group gives the least area, with
 * noise. The group is taken to do all of its damage with its last attack. */
static int32_t best_place(order_chain_t *chain, const supply_list_t *group,
                          double temperature) {
  const double *cost = chain->network->cost;
  const supply_list_t *others = &chain->others;
  insert_group(chain, group, 0);
  reach_curve(&chain->reach, others, chain->kept.left, chain->kept.hit);
  reach_curve(&chain->reach, &chain->trial, chain->removed.left,
              chain->removed.hit);
  const double *kept = chain->kept.left;
  const double *removed = chain->removed.left + group->count;
  const bool *hit_after = chain->removed.hit + group->count;
  const supply_list_t leading = {group->vertices, group->count - 1};
  const double leading_cost = supply_cost(chain->network, &leading);
  const double last_cost = cost[group->vertices[leading.count]];

  int32_t best = 0;
  double least = INFINITY;
  double delay = 0; /* what the others add by going before the group */
  for (int32_t place = 0; place <= others->count; place++) {
    double area =
        delay + leading_cost * kept[place] + last_cost * removed[place];
    /* Noise of more than eight times the temperature is too rare to matter. */
    if (area - 8 * temperature < least) {
      area -= chain_slack(&chain->random, temperature);
    }
    if (area < least) {
      least = area;
      best = place;
    }
    if (place < others->count) {
      delay += cost[others->vertices[place]] *
               ((chain->kept.hit[place] ? kept[place + 1] : 0) -
                (hit_after[place] ? removed[place + 1] : 0));
    }
  }
  return best;
}

static void try_order_move(order_chain_t *chain, double temperature) {
  const bool fenced = random_below(&chain->random, 3) == 0;
  if (!fenced || !choose_fence(chain)) {
    choose_stretch(chain);
  }
  const supply_list_t *group = &chain->fence.posts;
  list_others(chain, group);
  /* A random place now and then leaves what the best place would keep. */
  const int32_t place =
      random_below(&chain->random, 8) == 0
          ? random_below(&chain->random, chain->others.count + 1)
          : best_place(chain, group, temperature);
  insert_group(chain, group, place);
  const double area = tidy(&chain->reach, &chain->kept, &chain->trial);
  chain->work += 3 * (supply_size(chain->network) + chain->trial.count);
  if (area <= chain->current.score + chain_slack(&chain->random, temperature)) {
    supply_copy(&chain->current.list, &chain->trial);
    chain->current.score = area;
  }
}

static void copy_answer(supply_answer_t *to, const supply_answer_t *from) {
  supply_copy(&to->list, &from->list);
  to->score = from->score;
}

static void anneal_order(const supply_search_t *search, order_chain_t *chain,
                         supply_answer_t *best) {
  const supply_tuning_t *tuning = &search->tuning;
  const int64_t work = supply_work(search, tuning->order_work, 0, 0);
  int64_t pending = 0;
  for (int64_t run = 0;
       run < chain_runs(search) && chain->work < work && best->score > 0;
       run++) {
    copy_answer(&chain->current, best);
    const double scale = best->score / best->list.count;
    /* Short orders also need moves that bring in new vertices. */
    const int64_t moves =
        tuning->order_sweeps * (best->list.count + INT64_C(8));
    for (int64_t move = 0; move < moves && chain->work < work; move++) {
      const int64_t before = chain->work;
      const double done = (double)move / (double)moves;
      try_order_move(chain, scale * chain_heat(tuning, run, done));
      if (chain->current.score < best->score) {
        copy_answer(best, &chain->current);
      }
      if (!task_pace(search->task, &pending, chain->work - before)) {
        return;
      }
    }
  }
}

static void run_order_chain(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const supply_ordering_t *all = data;
  task_t *task = all->search->task;
  const supply_t *network = all->network;
  order_chain_t chain = {.network = network,
                         .reach = reach_new(task, network),
                         .fence = fence_new(task, network, &all->inward),
                         .current = {supply_list(task, network), 0},
                         .others = supply_list(task, network),
                         .trial = supply_list(task, network),
                         .kept = trace_new(task, network),
                         .removed = trace_new(task, network),
                         .grouped = TASK_ALLOC(task, network->vertices, bool),
                         .random =
                             random_stream(all->search->seed, (uint64_t)index)};
  supply_answer_t *best = all->results + index;
  best->list = supply_list(task, network);
  if (task_stopped(task)) {
    return;
  }
  copy_answer(best, all->starts + chain_start(index, all->start_count));
  anneal_order(all->search, &chain, best);
  reach_free(task, &chain.reach);
  fence_free(task, &chain.fence);
  task_free(task, chain.current.list.vertices);
  task_free(task, chain.others.vertices);
  task_free(task, chain.trial.vertices);
  trace_free(task, &chain.kept);
  trace_free(task, &chain.removed);
  task_free(task, chain.grouped);
  task_tick(task, 1);
}

enum { BLOCK_START, SOURCES_START, GREEDY_START, OWN_STARTS };

/* With fewer rounds, a greedy order is both slow and poor. */
#define LEAST_ROUNDS 16

/* The most damage for the cost in turn, and then the other `sources`. */
static void greedy_order(const supply_ordering_t *all,
                         const supply_list_t *sources, supply_list_t *order) {
  task_t *task = all->search->task;
  const supply_t *network = all->network;
  supply_state_t state = supply_state_new(task, network, &all->inward);
  if (task_stopped(task)) {
    return;
  }
  supply_state_reset(&state, order);
  if (fit_rounds(all->search, network) >= LEAST_ROUNDS) {
    double total = 0;
    for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
      total += network->cost[vertex];
    }
    fit_fill(all->search, &state, total);
  }
  supply_copy(order, &state.members);
  for (int32_t at = 0; at < sources->count; at++) {
    if (state.place[sources->vertices[at]] == 0) {
      supply_append(order, sources->vertices[at]);
    }
  }
  supply_state_free(task, &state);
}

static void rank_starts(const supply_ordering_t *all,
                        const supply_list_t *given) {
  task_t *task = all->search->task;
  const supply_t *network = all->network;
  supply_answer_t *starts = all->starts;
  const supply_reach_t reach = reach_new(task, network);
  const supply_trace_t trace = trace_new(task, network);
  for (int32_t at = 0; at < OWN_STARTS; at++) {
    starts[at].list = supply_list(task, network);
  }
  if (task_stopped(task)) {
    return;
  }
  supply_block_order(all->search, network, &starts[BLOCK_START].list);
  smith_order(task, network, &starts[SOURCES_START].list);
  greedy_order(all, &starts[SOURCES_START].list, &starts[GREEDY_START].list);
  for (int32_t at = 0; at < all->start_count && task_tick(task, 0); at++) {
    if (at >= OWN_STARTS) {
      starts[at].list = given[at - OWN_STARTS];
    }
    starts[at].score = tidy(&reach, &trace, &starts[at].list);
  }
  rank_answers(starts, all->start_count);
  reach_free(task, &reach);
  trace_free(task, &trace);
}

void supply_order(const supply_search_t *search, const supply_t *network,
                  const supply_list_t *starts, int32_t count,
                  supply_list_t *order) {
  task_t *task = search->task;
  const int32_t chains = search->tuning.chains;
  supply_ordering_t all = {
      .search = search,
      .network = network,
      .inward = supply_inward(task, network),
      .starts = TASK_ALLOC(task, OWN_STARTS + count, supply_answer_t),
      .start_count = OWN_STARTS + count,
      .results = TASK_ALLOC(task, chains, supply_answer_t)};
  if (task_stopped(task) || network->vertices == 0) {
    return;
  }
  /* The starts count for as much progress as all the chains. */
  task->total = 2.0 * chains;
  rank_starts(&all, starts);
  if (!task_tick(task, chains)) {
    return;
  }
  task_parallel(task, chains, run_order_chain, &all);
  if (!task_stopped(task)) {
    rank_answers(all.results, chains);
    supply_copy(order, &all.results[0].list);
  }
}
