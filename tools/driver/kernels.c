/* Calls each kernel as src/call-*.c does. Memory is the task's, and the graphs
 * are small, so a failed allocation is left to crash the program. */
#include "driver.h"

#include "../../src/attack-plan.h"
#include "../../src/attack-rank.h"
#include "../../src/centrality.h"
#include "../../src/core-random.h"
#include "../../src/critical-exact.h"
#include "../../src/critical-search.h"
#include "../../src/critical-ties.h"
#include "../../src/ep-rank.h"
#include "../../src/metric-attack.h"
#include "../../src/metric-kendall.h"
#include "../../src/model.h"
#include "../../src/outcome-coextinction.h"
#include "../../src/outcome-distance-curve.h"
#include "../../src/outcome-distance-damage.h"
#include "../../src/outcome-distance-order.h"
#include "../../src/outcome-distance-set.h"
#include "../../src/outcome-outbreak-curve.h"
#include "../../src/outcome-outbreak-damage.h"
#include "../../src/outcome-outbreak-greedy.h"
#include "../../src/outcome-outbreak-set.h"
#include "../../src/outcome-reach-damage.h"
#include "../../src/outcome-supply-damage.h"
#include "../../src/outcome-supply-order.h"
#include "../../src/outcome-supply-reach.h"
#include "../../src/outcome-supply-set.h"
#include "../../src/pin-curve.h"
#include "../../src/pin-rank.h"
#include "../../src/rank-ties.h"
#include "../../src/read-links.h"
#include "../../src/read-scan.h"
#include "../../src/spread-curve.h"
#include "../../src/spread-score.h"
#include "../../src/spread-seeds.h"
#include "../../src/strong-damage.h"
#include "../../src/strong-set.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define INTEGERS(count) TASK_ALLOC(trial->task, count, int32_t)
#define NUMBERS(count) TASK_ALLOC(trial->task, count, double)

static void record(driver_trial_t *trial, uint64_t bits) {
  trial->digest = random_mix(trial->digest + bits + 1);
}

static void record_integers(driver_trial_t *trial, const int32_t *values,
                            int64_t count) {
  for (int64_t at = 0; at < count; at++) {
    record(trial, (uint32_t)values[at]);
  }
}

/* The bits of a NaN are the processor's own, and mean nothing. */
static void record_numbers(driver_trial_t *trial, const double *values,
                           int64_t count) {
  for (int64_t at = 0; at < count; at++) {
    uint64_t bits = UINT64_MAX;
    if (!isnan(values[at])) {
      memcpy(&bits, values + at, sizeof bits);
    }
    record(trial, bits);
  }
}

static int32_t *shuffled(driver_trial_t *trial, int32_t count) {
  random_t random = random_stream(DRIVER_SEED, 2);
  int32_t *order = INTEGERS(count);
  for (int32_t at = 0; at < count; at++) {
    order[at] = at;
  }
  random_shuffle(&random, order, count);
  return order;
}

/* The graph as text, with comments, quotes, and bytes that a signed `char`
 * would take as negative. */
void run_reading(driver_trial_t *trial) {
  const graph_t *graph = &trial->graph;
  const int32_t count = graph->offsets[graph->nodes] / 2;
  record(trial, graph_is_valid(graph, 2 * count, INTEGERS(graph->nodes)));
  const link_t *links = graph_links(trial->task, graph);
  const size_t room = 100;
  char *text = TASK_ALLOC(trial->task, room * (size_t)count, char);
  size_t length = 0;
  for (int32_t at = 0; at < count; at++) {
    length +=
        (size_t)snprintf(text + length, room,
                         at % 7 < 6 ? "%d, Z\xc3\xbcrich %d\n"
                                    : "# note\r\n%d, \"a \"\"%d\"\"\"\r\n",
                         (int)links[at].from, (int)links[at].to);
  }
  for (int32_t style = 0; style < 3; style++) {
    const scan_options options = {.separator = style == 0 ? ',' : ' ',
                                  .markers = "#",
                                  .gml = style == 2,
                                  .max_rows = INT32_MAX,
                                  .kept_count = style == 0,
                                  .kept = {1}};
    scan_result result;
    scan_text(trial->task, (const uint8_t *)text, length, &options, &result);
    record_integers(trial, result.cells.items, (int64_t)result.cells.count);
    record_integers(trial, result.fields.items, (int64_t)result.fields.count);
    record_integers(trial, result.lines.items, (int64_t)result.lines.count);
    size_t bytes = 0;
    const uint8_t *label = labels_text(&result.labels, 1, &bytes);
    record(trial, label[bytes - 1]);
    record(trial, result.problem);
    task_free(trial->task, result.cells.items);
  }
}

/* The amount is the assortativity to reach. */
void run_rewiring(driver_trial_t *trial) {
  const int32_t entries = trial->graph.offsets[trial->graph.nodes];
  int32_t *ends = INTEGERS(entries);
  const double reached =
      rewire_assortativity(trial->task, &trial->graph, trial->amount, 0.005,
                           DRIVER_SEED, ends, ends + entries / 2);
  record_numbers(trial, &reached, 1);
  record_integers(trial, ends, entries);
}

/* Ranks the scores as R does, to settle their ties and compare the order. */
static void record_ranking(driver_trial_t *trial, const double *score,
                           int32_t count) {
  int32_t *order = INTEGERS(count);
  for (int32_t node = 0; node < count; node++) {
    int32_t at = node;
    for (; at > 0 && score[order[at - 1]] < score[node]; at--) {
      order[at] = order[at - 1];
    }
    order[at] = node;
  }
  settle_ties(score, order, count);
  record_numbers(trial, score, count);
  record_integers(trial, order, count);
  record(trial, (uint64_t)count_inversions(trial->task, order, count));
}

void run_local_scores(driver_trial_t *trial) {
  const graph_t *graph = &trial->graph;
  double *score = NUMBERS(graph->nodes);
  count_triangles(trial->task, graph, score);
  record_ranking(trial, score, graph->nodes);
  const digraph_t two_way = digraph_two_way(graph);
  pagerank(trial->task, &two_way, score);
  record_ranking(trial, score, graph->nodes);
  const digraph_t arcs = one_way(trial->task, graph);
  record(trial, digraph_is_valid(&arcs.out, digraph_links(&arcs)));
  record(trial, task_tick(trial->task, 0));
  pagerank(trial->task, &arcs, score);
  record_ranking(trial, score, graph->nodes);
  collective_influence(trial->task, graph, 2, score);
  record_ranking(trial, score, graph->nodes);
  adaptive_degree(trial->task, graph, trial->scenario.shielded, score);
  record_ranking(trial, score, graph->nodes);
}

void run_path_scores(driver_trial_t *trial) {
  const graph_t *graph = &trial->graph;
  const scenario_t *scenario = &trial->scenario;
  double *score = NUMBERS(graph->nodes + scenario->items);
  closeness(trial->task, graph, score);
  record_ranking(trial, score, graph->nodes);
  harmonic_centrality(trial->task, graph, score);
  record_ranking(trial, score, graph->nodes);
  const digraph_t two_way = digraph_two_way(graph);
  betweenness(trial->task, &two_way, scenario, score);
  record_ranking(trial, score, scenario->items);
  const digraph_t arcs = one_way(trial->task, graph);
  const scenario_t of_nodes = make_scenario(trial->task, graph, PLAIN);
  betweenness(trial->task, &arcs, &of_nodes, score);
  record_ranking(trial, score, graph->nodes);
  cut_off(trial->task, graph, scenario, score);
  record_ranking(trial, score, scenario->items);
  damage(trial->task, graph, scenario, score);
  record_ranking(trial, score, scenario->items);
}

/* Every link is listed from both of its ends, so each is repeated once. */
void run_merging(driver_trial_t *trial) {
  const graph_t *graph = &trial->graph;
  const int32_t rows = graph->offsets[graph->nodes];
  int32_t *from = INTEGERS(rows);
  int32_t *to = INTEGERS(rows);
  int32_t *link = INTEGERS(rows);
  for (int32_t node = 0; node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      from[at] = node + 1;
      to[at] = graph->neighbors[at] + 1;
    }
  }
  number_links(trial->task, graph->nodes, rows, from, to, false, link);
  record_integers(trial, link, rows);
  number_links(trial->task, graph->nodes, rows, from, to, true, link);
  record_integers(trial, link, rows);
}

void run_adaptive_betweenness(driver_trial_t *trial) {
  const int32_t items = trial->scenario.items;
  double *value = NUMBERS(items);
  int32_t *turn = INTEGERS(items);
  adaptive_betweenness(trial->task, &trial->graph, &trial->scenario, value,
                       turn);
  record_numbers(trial, value, items);
  record_integers(trial, turn, items);
}

void run_eigenvector(driver_trial_t *trial) {
  const int32_t nodes = trial->graph.nodes;
  double *score = NUMBERS(nodes);
  double *log_score = NUMBERS(nodes);
  eigenvector(trial->task, &trial->graph, score, log_score);
  record_ranking(trial, score, nodes);
  record_ranking(trial, log_score, nodes);
}

static tally_t empty_tally(driver_trial_t *trial, int32_t items) {
  return (tally_t){items, TASK_ALLOC(trial->task, items, tally_entry), NULL};
}

static void record_tally(driver_trial_t *trial, const tally_t *tally,
                         int32_t runs) {
  const tally_t merged = empty_tally(trial, tally->nodes);
  tally_merge(&merged, tally);
  record(trial, tally_needs_carries(tally->nodes, runs));
  double *moments = NUMBERS(2 * tally->nodes);
  tally_moments(&merged, runs, moments, moments + tally->nodes);
  record_numbers(trial, moments, 2 * tally->nodes);
  record(trial, tally_is_whole(tally, tally->nodes, runs));
}

/* The amount is the number of realizations. */
void run_ep(driver_trial_t *trial) {
  for (int32_t candidates = 2; candidates <= 3; candidates++) {
    const ep_settings settings = {.seed = DRIVER_SEED,
                                  .count = (int32_t)trial->amount,
                                  .candidates = candidates,
                                  .scenario = trial->scenario};
    const tally_t tally = empty_tally(trial, trial->scenario.items);
    ep_run(trial->task, &trial->graph, &settings, &tally);
    record_tally(trial, &tally, settings.count);
  }
}

/* The amount is the effort, here and in the other searches. */
void run_attack(driver_trial_t *trial) {
  const int32_t items = trial->scenario.items;
  int32_t *order = INTEGERS(items);
  double *curves = NUMBERS(2 * (items + 1));
  attack_rank(trial->task, &trial->graph, &trial->scenario, trial->amount,
              DRIVER_SEED, order);
  attack_curve(trial->task, &trial->graph, &trial->scenario, order, items,
               curves, curves + items + 1);
  record_integers(trial, order, items);
  record_numbers(trial, curves, 2 * (items + 1));
}

/* The limit is that `share` of all the cost, or for GOAL_COST of all value. */
static problem_t pose(const plan_t *plan, goal_t goal, double share) {
  problem_t problem = {.graph = plan->target,
                       .links = plan->scenario->links,
                       .anchors = plan->anchors,
                       .mass = plan->value,
                       .cost = plan_costs(plan),
                       .goal = goal};
  const double *amounts = goal == GOAL_COST ? problem.mass : problem.cost;
  for (int32_t node = 0; node < problem.graph.nodes; node++) {
    problem.limit += share * amounts[node];
  }
  return problem;
}

/* The amount is the share of all the cost that may be spent. */
void run_critical_exact(driver_trial_t *trial) {
  const plan_t plan = plan_new(trial->task, &trial->graph, &trial->scenario);
  const problem_t problem = pose(&plan, GOAL_PAIRS, trial->amount);
  state_t state;
  state_init(&state, trial->task, &problem);
  set_t best = set_new(trial->task, &problem);
  double *counts = NUMBERS(problem.graph.nodes);
  const double sets = critical_exact(&state, problem.limit, 1, &best, counts);
  record_numbers(trial, &sets, 1);
  record_numbers(trial, counts, problem.graph.nodes);
  record_integers(trial, best.nodes, best.count);
}

/* The search starts from a random order, which leaves it all of the work. */
static void run_critical(driver_trial_t *trial, goal_t goal) {
  const plan_t plan = plan_new(trial->task, &trial->graph, &trial->scenario);
  const problem_t problem = pose(&plan, goal, 0.1);
  const int32_t removable = problem.graph.nodes - problem.anchors;
  int32_t *order = shuffled(trial, removable);
  for (int32_t at = 0; at < removable; at++) {
    order[at] += problem.anchors;
  }
  set_t sets[2];
  critical_search(trial->task, &problem, order, trial->amount, DRIVER_SEED, 0,
                  2, sets);
  record_integers(trial, sets[0].nodes, sets[0].count);
  record_integers(trial, sets[1].nodes, sets[1].count);
  state_t state;
  state_init(&state, trial->task, &problem);
  state.random = random_stream(DRIVER_SEED, UINT64_MAX);
  double *counts = NUMBERS(problem.graph.nodes);
  const double ties = critical_ties(&state, sets, 1, counts);
  record_numbers(trial, &ties, 1);
  record_numbers(trial, counts, problem.graph.nodes);
}

void run_critical_pairs(driver_trial_t *trial) {
  run_critical(trial, GOAL_PAIRS);
}

void run_critical_largest(driver_trial_t *trial) {
  run_critical(trial, GOAL_LARGEST);
}

void run_critical_cost(driver_trial_t *trial) {
  run_critical(trial, GOAL_COST);
}

static void run_distance_curves(driver_trial_t *trial,
                                const distances_t *problem) {
  const int32_t steps = trial->scenario.items;
  int32_t *until = INTEGERS(steps);
  time_attack(&trial->scenario, shuffled(trial, steps), steps, until);
  const timed_attack_t attack = {problem, steps, until, true, false};
  const sampled_curve_t curve = {
      TASK_ALLOC(trial->task, steps + 1, pair_sums_t), NUMBERS(steps + 1),
      NUMBERS(steps + 1)};
  sample_curve(&attack, 0, 1, DRIVER_SEED, &curve);
  record_numbers(trial, curve.error, steps + 1);
  distance_curve(&attack, 0, curve.sums);
  for (int32_t step = 0; step <= steps; step++) {
    record_numbers(trial, &curve.sums[step].worth, 1);
    record_numbers(trial, &curve.sums[step].distance, 1);
  }
}

static void run_distance_searches(driver_trial_t *trial,
                                  const distances_t *problem) {
  const scenario_t *scenario = &trial->scenario;
  item_list_t start = {INTEGERS(scenario->items), 0};
  double total = 0;
  for (int32_t item = 0; item < scenario->items; item++) {
    if (!scenario->shielded[item]) {
      start.items[start.count++] = item;
      total += amount_of(scenario->cost, item);
    }
  }
  const distance_search_t search = {problem,     distance_tuning(trial->task),
                                    start.count, &start,
                                    1,           trial->amount,
                                    DRIVER_SEED};
  item_list_t found = {INTEGERS(start.count), 0};
  distance_order(&search, found.items);
  record_integers(trial, found.items, start.count);
  found.count = distance_set(&search, total / 20, found.items);
  record_integers(trial, found.items, found.count);
  double left = 0;
  distance_evaluate(problem, &found, 1, &left);
  record_numbers(trial, &left, 1);
}

/* The amount is the effort. Where there are costs, links have lengths too. */
static void run_distances(driver_trial_t *trial, digraph_t graph,
                          double within) {
  const int32_t links = trial->graph.offsets[trial->graph.nodes] / 2;
  double *length = trial->scenario.cost ? NUMBERS(links) : NULL;
  for (int32_t link = 0; length && link < links; link++) {
    length[link] = (link % 7 + 4) / 10.0;
  }
  const distances_t problem =
      distances_new(trial->task, &graph, &trial->scenario, length, within);
  const damage_pass_t pass = {.problem = &problem,
                              .standing = all_standing(&problem),
                              .parallel = true};
  double *damage = NUMBERS(trial->scenario.items);
  const double work[] = {distance_damage(&pass, damage),
                         distance_work(&problem).damage};
  record_numbers(trial, work, 2);
  record_numbers(trial, damage, trial->scenario.items);
  run_distance_curves(trial, &problem);
  run_distance_searches(trial, &problem);
}

void run_efficiency(driver_trial_t *trial) {
  run_distances(trial, digraph_two_way(&trial->graph), INFINITY);
}

void run_within(driver_trial_t *trial) {
  run_distances(trial, digraph_two_way(&trial->graph), 2);
}

void run_arc_efficiency(driver_trial_t *trial) {
  run_distances(trial, one_way(trial->task, &trial->graph), INFINITY);
}

void run_reach(driver_trial_t *trial) {
  const digraph_t graph = one_way(trial->task, &trial->graph);
  const distances_t problem =
      distances_new(trial->task, &graph, &trial->scenario, NULL, ANY_DISTANCE);
  const reach_pass_t pass = {.problem = &problem,
                             .standing = all_standing(&problem),
                             .parallel = true};
  double *damage = NUMBERS(trial->scenario.items);
  const double work[] = {reach_damage(&pass, damage), reach_work(&pass).damage};
  record_numbers(trial, work, 2);
  record_numbers(trial, damage, trial->scenario.items);
  run_distance_curves(trial, &problem);
  run_distance_searches(trial, &problem);
}

/* The amount is the tolerance. */
void run_pinning_curve(driver_trial_t *trial) {
  const int32_t count = trial->graph.nodes / 4;
  const pin_curve_t curve = {NUMBERS(count), NUMBERS(count), INTEGERS(count)};
  pinning_curve(trial->task, &trial->graph, shuffled(trial, trial->graph.nodes),
                count, (pin_options_t){trial->amount, true, true}, curve);
  record_numbers(trial, curve.lower, count);
  record_numbers(trial, curve.upper, count);
  record_integers(trial, curve.uncontrolled, count);
}

void run_pinning_rank(driver_trial_t *trial) {
  int32_t *pins = INTEGERS(trial->graph.nodes);
  const int32_t count =
      pinning_rank(trial->task, &trial->graph, trial->graph.nodes / 4,
                   trial->amount, DRIVER_SEED, pins);
  record_integers(trial, pins, count);
}

/* Where links have costs, each has its own probability. */
/* A curve, the damage, an order and a set. The amount is the effort. */
static void run_supply(driver_trial_t *trial, const supply_t *whole) {
  task_t *task = trial->task;
  const int32_t vertices = whole->vertices;
  const supply_list_t all = {shuffled(trial, vertices), vertices};
  const supply_list_t some = {all.vertices, vertices / 10};
  const supply_reach_t reach = reach_new(task, whole);
  double *numbers = NUMBERS(vertices + 1);
  reach_curve(&reach, &all, numbers, NULL);
  record_numbers(trial, numbers, vertices + 1);
  numbers[0] = reach_without(&reach, &some);
  record_numbers(trial, numbers, 1);
  supply_evaluate(task, whole, &some, 1, numbers);
  record_numbers(trial, numbers, 1);
  supply_damage(task, whole, NULL, numbers);
  record_numbers(trial, numbers, vertices);

  const supply_search_t search = {task, supply_tuning(task), trial->amount,
                                  DRIVER_SEED};
  const supply_t part = supply_at_risk(task, whole, NULL, 0);
  supply_list_t found = supply_list(task, &part);
  supply_order(&search, &part, NULL, 0, &found);
  record_integers(trial, found.vertices, found.count);
  supply_set(&search, &part, supply_cost(&part, &found) / 3, NULL, 0, &found);
  record_integers(trial, found.vertices, found.count);
  supply_free(task, &part);
}

/* Whether each node's number is a multiple of `step`. */
static const bool *every(driver_trial_t *trial, int32_t step) {
  bool *flags = TASK_ALLOC(trial->task, trial->graph.nodes, bool);
  for (int32_t node = 0; node < trial->graph.nodes; node += step) {
    flags[node] = true;
  }
  return flags;
}

void run_supplied(driver_trial_t *trial) {
  const digraph_t graph = digraph_two_way(&trial->graph);
  const supply_t whole = supply_from_sources(
      trial->task, &graph, &trial->scenario, every(trial, 13));
  run_supply(trial, &whole);
}

void run_coextinction(driver_trial_t *trial) {
  const supply_t whole = supply_from_partners(
      trial->task, &trial->graph, &trial->scenario, every(trial, 2));
  run_supply(trial, &whole);
}

/* What the kernels of spreading take, on a graph with or without direction. */
typedef struct {
  digraph_t graph;
  double *probability;
  bool alike;
} cascade_t;

/* If the links have costs, those set their probabilities. */
static cascade_t cascade_on(driver_trial_t *trial, digraph_t graph) {
  const scenario_t *scenario = &trial->scenario;
  const bool alike = !(scenario->links && scenario->cost);
  const int32_t count = alike ? 1 : digraph_links(&graph);
  double *probability = NUMBERS(count);
  for (int32_t link = 0; link < count; link++) {
    probability[link] =
        alike ? 0.15 : 1 / (1 + scenario->cost[link % scenario->items]);
  }
  return (cascade_t){graph, probability, alike};
}

static spread_model cascade_model(driver_trial_t *trial,
                                  const cascade_t *cascade) {
  return spread_model_of(trial->task, &cascade->graph, cascade->probability,
                         cascade->alike, DRIVER_SEED);
}

/* The amount is the number of realizations. */
static void spread_on(driver_trial_t *trial, digraph_t graph) {
  const int32_t runs = (int32_t)trial->amount;
  const int32_t nodes = trial->graph.nodes;
  const cascade_t cascade = cascade_on(trial, graph);
  const spread_model model = cascade_model(trial, &cascade);
  const tally_t tally = empty_tally(trial, nodes);
  spread_score(trial->task, &model, SPREAD_SCORING, 0, runs, &tally);
  record_tally(trial, &tally, runs);
  double *mean = NUMBERS(nodes + 1);
  double *error = NUMBERS(nodes + 1);
  spread_curve(trial->task, &model, shuffled(trial, nodes), nodes, runs, mean,
               error);
  record_numbers(trial, mean, nodes + 1);
  record_numbers(trial, error, nodes + 1);
}

void run_spreading(driver_trial_t *trial) {
  spread_on(trial, digraph_two_way(&trial->graph));
}

void run_arc_spreading(driver_trial_t *trial) {
  spread_on(trial, one_way(trial->task, &trial->graph));
}

/* The amount is the effort. */
static void seed_on(driver_trial_t *trial, digraph_t graph) {
  const int32_t count = 8;
  const cascade_t cascade = cascade_on(trial, graph);
  int32_t *seeds = INTEGERS(count);
  spread_seeds(trial->task, &graph, cascade.probability, cascade.alike,
               DRIVER_SEED, count, trial->amount, seeds);
  record_integers(trial, seeds, count);
}

void run_seeding(driver_trial_t *trial) {
  seed_on(trial, digraph_two_way(&trial->graph));
}

void run_arc_seeding(driver_trial_t *trial) {
  seed_on(trial, one_way(trial->task, &trial->graph));
}

/* A curve, the damage, an order and a set. The amount is the effort. */
static void immunise_on(driver_trial_t *trial, digraph_t graph,
                        int32_t source_count) {
  const int32_t samples = 50;
  const int32_t items = trial->scenario.items;
  const cascade_t cascade = cascade_on(trial, graph);
  const outbreak_question_t question = {.graph = graph,
                                        .scenario = trial->scenario,
                                        .probability = cascade.probability,
                                        .alike = cascade.alike,
                                        .sources =
                                            shuffled(trial, graph.out.nodes),
                                        .source_count = source_count,
                                        .seed = DRIVER_SEED};
  record(trial, (uint64_t)outbreak_doubtful(&question));
  const outbreak_t model = outbreak_new(trial->task, &question);
  const item_list_t order = {shuffled(trial, items), items};
  double *mean = NUMBERS(items + 2);
  double *error = NUMBERS(items + 2);
  outbreak_curve(&model, order.items, items, samples, mean, error);
  record_numbers(trial, mean, items + 2);
  record_numbers(trial, error, items + 2);
  outbreak_damage(&model, samples, mean, error);
  record_numbers(trial, mean, items + 1);

  outbreak_ledger_t *ledger = ledger_new(&model, trial->amount);
  outbreak_greedy(ledger, INFINITY, ledger->allowance);
  record_integers(trial, ledger->taken.items, ledger->taken.count);
  const double budget = ledger_spent(ledger) / 40;
  ledger = ledger_new(&model, trial->amount);
  outbreak_set(ledger, budget, &order, 1);
  record_integers(trial, ledger->taken.items, ledger->taken.count);
}

void run_outbreak(driver_trial_t *trial) {
  immunise_on(trial, digraph_two_way(&trial->graph), 0);
}

void run_arc_outbreak(driver_trial_t *trial) {
  immunise_on(trial, one_way(trial->task, &trial->graph), 0);
}

/* Only links can go, so the sources need not be shielded. */
void run_known_outbreak(driver_trial_t *trial) {
  immunise_on(trial, digraph_two_way(&trial->graph), 3);
}

/* A curve, the damage, an order and two sets. The amount is the effort. */
void run_strong(driver_trial_t *trial) {
  task_t *task = trial->task;
  const digraph_t graph = one_way(task, &trial->graph);
  scenario_t scenario = trial->scenario;
  scenario.items = scenario.links ? digraph_links(&graph) : scenario.items;
  const strong_problem_t problem = strong_problem(task, &graph, &scenario);
  int32_t *start = shuffled(trial, scenario.items);
  double *numbers = NUMBERS(scenario.items + 1);
  forest_t forest = forest_new(&problem);
  forest_curve(&forest, start, scenario.items, numbers);
  record_numbers(trial, numbers, scenario.items + 1);
  strong_damage(&problem, NULL, numbers);
  record_numbers(trial, numbers, scenario.items);
  strong_t pieces = strong_new(task, problem.nodes);
  const double intact = strong_largest(&problem, NULL, &pieces);

  for (int32_t at = 0, count = 0; at < scenario.items; at++) {
    start[count] = start[at];
    count += !scenario.shielded[start[at]];
  }
  const int32_t *orders[] = {start};
  const strong_starts_t starts = {orders, 1};
  const strong_search_t search = {strong_tuning(task), trial->amount,
                                  DRIVER_SEED};
  int32_t *order = INTEGERS(problem.free_items);
  strong_order(&problem, &search, starts, order);
  record_integers(trial, order, problem.free_items);
  const strong_goal_t goals[] = {{8, INFINITY}, {INFINITY, intact / 4}};
  for (int32_t at = 0; at < 2; at++) {
    const strong_set_t set = strong_set(&problem, &search, starts, goals[at]);
    record_integers(trial, set.items, set.count);
  }
}
