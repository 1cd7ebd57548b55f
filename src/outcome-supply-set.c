/* The search for a set has three stages.
 *
 * 1. Lagrangian relaxation. For any price of cost, one minimum cut gives the
 *    set with the least sum of value left and cost, which is the best set for
 *    its own cost. Eisner and Severance's (1976) method finds the two such cuts
 *    on either side of the budget.
 * 2. Those cuts, the given orders and the empty set (for co-extinction, the
 *    order of outcome-supply-blocks.c) are fitted to the budget greedily
 *    (outcome-supply-fit.c), and ranked.
 * 3. Chains of simulated annealing improve the best of them, on threads
 *    (outcome-supply-swap.c). After each epoch, the best set is merged with
 *    that of each other chain. */
#include "outcome-supply-set.h"

#include "outcome-supply-blocks.h"
#include "outcome-supply-chain.h"
#include "outcome-supply-fit.h"
#include "outcome-supply-flow.h"
#include "outcome-supply-reach.h"
#include "outcome-supply-swap.h"

/* With work for fewer passes than this, merging sets would take most of it. */
#define EPOCH_PASSES 100

enum { CUT_WITHIN, CUT_BEYOND, PLAIN_START, OWN_SETS };

typedef struct {
  const supply_search_t *search;
  const supply_t *network;
  supply_inward_t inward;
  double budget;
  supply_answer_t *starts;
  int32_t start_count;
  supply_answer_t *results; /* by chain */
  int32_t epoch;
  int64_t epoch_work; /* of each chain */
} supply_choice_t;

/* Narrows the cuts on either side of the budget, from none and all sources. */
static void bracket_budget(const supply_choice_t *all) {
  const supply_search_t *search = all->search;
  task_t *task = search->task;
  const supply_t *network = all->network;
  const supply_flow_t flow = supply_flow_new(task, network, &all->inward);
  const supply_reach_t reach = reach_new(task, network);
  supply_list_t cut = supply_list(task, network);
  if (task_stopped(task)) {
    return;
  }
  supply_answer_t *within = all->starts + CUT_WITHIN;
  supply_answer_t *beyond = all->starts + CUT_BEYOND;
  const double value = within->score = supply_value(network);
  supply_list_sources(network, &beyond->list);
  int64_t work = supply_work(search, search->tuning.cut_work,
                             search->tuning.cut_passes, supply_size(network));
  while (work > 0 && within->score > beyond->score && task_tick(task, 0)) {
    const double low = supply_cost(network, &within->list);
    const double high = supply_cost(network, &beyond->list);
    const double fall = (within->score - beyond->score) / value;
    for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
      supply_flow_price(&flow, vertex,
                        fall * (network->cost[vertex] / (high - low)),
                        network->value[vertex] / value);
    }
    work -= supply_flow_cut(&flow, work / 2, &cut);
    const double cost = supply_cost(network, &cut);
    if (cost <= low || cost >= high) {
      break;
    }
    supply_answer_t *side = cost <= all->budget ? within : beyond;
    supply_copy(&side->list, &cut);
    side->score = reach_without(&reach, &cut);
  }
  supply_flow_free(&flow);
  reach_free(task, &reach);
  task_free(task, cut.vertices);
}

/* Keeps from an order each vertex that the budget still allows. */
static void take_affordable(const supply_choice_t *all,
                            const supply_list_t *order, supply_list_t *set) {
  double spent = 0;
  for (int32_t at = 0; at < order->count; at++) {
    const double cost = all->network->cost[order->vertices[at]];
    if (spent + cost <= all->budget) {
      spent += cost;
      supply_append(set, order->vertices[at]);
    }
  }
}

/* With two layers, the start of a good order is a good set. */
static void start_from_blocks(const supply_choice_t *all) {
  task_t *task = all->search->task;
  supply_list_t order = supply_list(task, all->network);
  supply_block_order(all->search, all->network, &order);
  take_affordable(all, &order, &all->starts[PLAIN_START].list);
  task_free(task, order.vertices);
}

/* Spends what the set's idle members cost, and saves the result. */
static void finish(const supply_choice_t *all, supply_state_t *state,
                   supply_answer_t *answer) {
  const supply_search_t *search = all->search;
  fit_prune(search->task, state);
  fit_fill(search, state, all->budget);
  fit_prune(search->task, state);
  supply_copy(&answer->list, &state->members);
  supply_state_reset(state, &answer->list);
  answer->score = state->left;
}

static void fit_start(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const supply_choice_t *all = data;
  const supply_search_t *search = all->search;
  task_t *task = search->task;
  supply_state_t state = supply_state_new(task, all->network, &all->inward);
  if (task_stopped(task)) {
    return;
  }
  random_t random = random_stream(search->seed, ~(uint64_t)index);
  supply_state_reset(&state, &all->starts[index].list);
  fit_shrink(search, &state, &random, all->budget);
  finish(all, &state, all->starts + index);
  supply_state_free(task, &state);
  task_tick(task, 1);
}

/* Sets that cut off different regions combine well: all of them are removed,
 * and the weakest fences are dropped. */
static void merge_with(const supply_choice_t *all, supply_state_t *state,
                       const supply_list_t *other, random_t *random) {
  supply_list_t *members = &state->members;
  for (int32_t at = 0; at < other->count; at++) {
    if (state->place[other->vertices[at]] == 0) {
      supply_append(members, other->vertices[at]);
    }
  }
  supply_state_reset(state, members);
  fit_prune(all->search->task, state);
  fit_shrink(all->search, state, random, all->budget);
}

static void run_set_chain(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const supply_choice_t *all = data;
  const supply_search_t *search = all->search;
  const supply_tuning_t *tuning = &search->tuning;
  task_t *task = search->task;
  supply_state_t state = supply_state_new(task, all->network, &all->inward);
  all->results[index].list = supply_list(task, all->network);
  if (task_stopped(task)) {
    return;
  }
  random_t random = random_stream(
      search->seed, (uint64_t)(all->epoch * tuning->chains + index));
  const int32_t own =
      all->epoch == 0 ? chain_start(index, all->start_count) : 0;
  supply_state_reset(&state, &all->starts[own].list);
  if (all->epoch > 0 && index > 0) {
    merge_with(all, &state, &all->starts[index].list, &random);
  }
  supply_swap(search, &state, &random, all->budget, all->epoch_work);
  finish(all, &state, all->results + index);
  supply_state_free(task, &state);
  task_tick(task, 1);
}

/* Runs every chain once. Their results, ranked, become the starts. */
static void run_epoch(supply_choice_t *all) {
  task_t *task = all->search->task;
  const int32_t chains = all->search->tuning.chains;
  all->results = TASK_ALLOC(task, chains, supply_answer_t);
  task_parallel(task, chains, run_set_chain, all);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t at = 0; at < all->start_count; at++) {
    task_free(task, all->starts[at].list.vertices);
  }
  rank_answers(all->results, chains);
  all->starts = all->results;
  all->start_count = chains;
}

void supply_set(const supply_search_t *search, const supply_t *network,
                double budget, const supply_list_t *starts, int32_t count,
                supply_list_t *set) {
  task_t *task = search->task;
  const int32_t chains = search->tuning.chains;
  if (network->vertices == 0) {
    return;
  }
  supply_choice_t all = {
      .search = search,
      .network = network,
      .inward = supply_inward(task, network),
      .budget = budget,
      .starts = TASK_ALLOC(task, OWN_SETS + count, supply_answer_t),
      .start_count = OWN_SETS + count};
  for (int32_t at = 0; at < all.start_count && !task_stopped(task); at++) {
    all.starts[at].list = supply_list(task, network);
  }
  if (task_stopped(task)) {
    return;
  }
  const int64_t size = supply_size(network);
  const int64_t work =
      supply_work(search, search->tuning.set_work, search->tuning.passes, size);
  const int32_t epochs = work < EPOCH_PASSES * size ? 1 : search->tuning.epochs;
  all.epoch_work = work / epochs;
  task->total = all.start_count + chains * epochs;
  for (int32_t at = 0; at < count; at++) {
    take_affordable(&all, starts + at, &all.starts[OWN_SETS + at].list);
  }
  bracket_budget(&all);
  if (network->two_layers) {
    start_from_blocks(&all);
  }
  task_parallel(task, all.start_count, fit_start, &all);
  rank_answers(all.starts, all.start_count);
  for (; all.epoch < epochs && !task_stopped(task); all.epoch++) {
    run_epoch(&all);
  }
  if (!task_stopped(task)) {
    supply_copy(set, &all.starts[0].list);
  }
}
