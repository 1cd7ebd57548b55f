/* Entry points for the outcomes that depend on distances. */
#include "call.h"

#include "outcome-distance-curve.h"
#include "outcome-distance-damage.h"
#include "outcome-distance-order.h"
#include "outcome-distance-set.h"
#include "outcome-reach-damage.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A list made by compiled_distances(). */
typedef struct {
  digraph_t graph;
  scenario_t scenario;
  const double *length;
  double within;
} distance_input_t;

static distance_input_t arg_distances(SEXP compiled) {
  arg_require(TYPEOF(compiled) == VECSXP && XLENGTH(compiled) == 4, "outcome");
  const digraph_t graph = arg_digraph(VECTOR_ELT(compiled, 0));
  SEXP within = VECTOR_ELT(compiled, 3);
  distance_input_t input = {
      graph, arg_digraph_scenario(VECTOR_ELT(compiled, 1), &graph), NULL,
      graph.directed && within == R_NilValue
          ? ANY_DISTANCE
          : arg_double(within, "within", 0, INFINITY)};
  SEXP length = VECTOR_ELT(compiled, 2);
  if (length != R_NilValue) {
    const int32_t links = digraph_links(&graph);
    arg_require(TYPEOF(length) == REALSXP && XLENGTH(length) == links,
                "length");
    input.length = REAL(length);
    for (int32_t link = 0; link < links; link++) {
      arg_require(input.length[link] > 0 && input.length[link] <= DBL_MAX / 4e9,
                  "length");
    }
  }
  return input;
}

static distances_t begin_distances(call_t *call, const distance_input_t *input,
                                   SEXP threads, SEXP progress) {
  task_t *task =
      call_begin(call, arg_int(threads, "threads", 1, INT32_MAX), progress);
  return distances_new(task, &input->graph, &input->scenario, input->length,
                       input->within);
}

/* A list of vectors of 1-based items, returned 0-based. The time does not grow
 * with the network, since there may be very many small sets. */
static const item_list_t *arg_item_lists(SEXP lists, const char *name,
                                         int32_t items) {
  arg_require(TYPEOF(lists) == VECSXP && XLENGTH(lists) < INT32_MAX, name);
  const int32_t count = (int32_t)XLENGTH(lists);
  size_t total = 0;
  for (int32_t at = 0; at < count; at++) {
    SEXP list = VECTOR_ELT(lists, at);
    arg_require(TYPEOF(list) == INTSXP && XLENGTH(list) < INT32_MAX, name);
    total += (size_t)XLENGTH(list);
  }
  item_list_t *read =
      (item_list_t *)R_alloc((size_t)count + 1, sizeof(item_list_t));
  int32_t *next = (int32_t *)R_alloc(total + 1, sizeof(int32_t));
  for (int32_t at = 0; at < count; at++) {
    SEXP list = VECTOR_ELT(lists, at);
    const int32_t *given = INTEGER(list);
    read[at] = (item_list_t){next, (int32_t)XLENGTH(list)};
    for (int32_t place = 0; place < read[at].count; place++) {
      arg_require(given[place] >= 1 && given[place] <= items, name);
      *next++ = given[place] - 1;
    }
  }
  return read;
}

static SEXP call_distance_evaluate(SEXP compiled, SEXP sets, SEXP threads) {
  const distance_input_t input = arg_distances(compiled);
  const item_list_t *lists = arg_item_lists(sets, "sets", input.scenario.items);
  const int32_t count = (int32_t)XLENGTH(sets);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, count));
  double *left = REAL(result);
  call_t call;
  const distances_t problem =
      begin_distances(&call, &input, threads, R_NilValue);
  distance_evaluate(&problem, lists, count, left);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_distance_work(SEXP compiled) {
  const distance_input_t input = arg_distances(compiled);
  SEXP one = PROTECT(Rf_ScalarInteger(1));
  call_t call;
  const distances_t problem = begin_distances(&call, &input, one, R_NilValue);
  const reach_pass_t pass = {.problem = &problem,
                             .standing = all_standing(&problem)};
  const distance_work_t work =
      problem.reach ? reach_work(&pass) : distance_work(&problem);
  call_end(&call);
  const char *names[] = {"walks", "damage", ""};
  SEXP result = PROTECT(Rf_mkNamed(REALSXP, names));
  REAL(result)[0] = work.walks;
  REAL(result)[1] = work.damage;
  UNPROTECT(2);
  return result;
}

static SEXP call_distance_damage(SEXP compiled, SEXP threads, SEXP progress) {
  const distance_input_t input = arg_distances(compiled);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, input.scenario.items));
  double *damage = REAL(result);
  call_t call;
  const distances_t problem = begin_distances(&call, &input, threads, progress);
  problem.task->total = input.graph.out.nodes;
  const damage_pass_t pass = {.problem = &problem,
                              .standing = all_standing(&problem),
                              .parallel = true,
                              .reports = true};
  distance_damage(&pass, damage);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

/* The damage to the pairs that any path joins, with or without a node's `own`.
 */
static SEXP call_reach_damage(SEXP compiled, SEXP own, SEXP threads,
                              SEXP progress) {
  const distance_input_t input = arg_distances(compiled);
  arg_require(input.within == ANY_DISTANCE, "within");
  const bool with_own = arg_int(own, "own", 0, 1);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, input.scenario.items));
  double *damage = REAL(result);
  call_t call;
  const distances_t problem = begin_distances(&call, &input, threads, progress);
  problem.task->total = input.graph.out.nodes;
  const reach_pass_t pass = {.problem = &problem,
                             .standing = all_standing(&problem),
                             .own = with_own,
                             .parallel = true,
                             .reports = true};
  reach_damage(&pass, damage);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static double *zero_column(SEXP table, int32_t column, int32_t rows) {
  double *values =
      REAL(SET_VECTOR_ELT(table, column, Rf_allocVector(REALSXP, rows)));
  memset(values, 0, (size_t)rows * sizeof *values);
  return values;
}

/* The curve from step `first` on, with `per_block` sampled sources in each
 * block. With none it is exact, and `pairs` and `error` stay 0. `work` is
 * that of the exact curve. */
static SEXP call_distance_curve(SEXP compiled, SEXP order, SEXP first,
                                SEXP per_block, SEXP seed, SEXP threads,
                                SEXP progress) {
  const distance_input_t input = arg_distances(compiled);
  const int32_t *targets = arg_nodes(order, "order", input.scenario.items);
  const int32_t steps = (int32_t)XLENGTH(order);
  const int32_t from = arg_int(first, "first", 0, steps);
  const int32_t sampled =
      arg_int(per_block, "per_block", 0, input.graph.out.nodes);
  arg_require(sampled <= INT32_MAX / SOURCE_BLOCKS, "per_block");
  const uint64_t key = arg_seed(seed);
  const char *names[] = {"worth", "distance", "pairs", "error", "work", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  double *worth = zero_column(result, 0, steps + 1);
  double *distance = zero_column(result, 1, steps + 1);
  sampled_curve_t curve = {NULL, zero_column(result, 2, steps + 1),
                           zero_column(result, 3, steps + 1)};
  double *work = zero_column(result, 4, 1);
  call_t call;
  const distances_t problem = begin_distances(&call, &input, threads, progress);
  task_t *task = problem.task;
  int32_t *until = TASK_ALLOC(task, input.scenario.items, int32_t);
  curve.sums = TASK_ALLOC(task, steps + 1, pair_sums_t);
  if (!task_stopped(task)) {
    const timed_attack_t attack = {&problem, steps, until, true, true};
    task->total = 1;
    time_attack(&input.scenario, targets, steps, until);
    *work = sampled > 0 ? sample_curve(&attack, from, sampled, key, &curve)
                        : distance_curve(&attack, from, curve.sums);
    for (int32_t step = from; step <= steps; step++) {
      worth[step] = curve.sums[step].worth;
      distance[step] = curve.sums[step].distance;
    }
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

/* All but the problem and the tuning, which need a task. */
static distance_search_t arg_search(const scenario_t *scenario, SEXP starts,
                                    SEXP effort, SEXP seed) {
  distance_search_t search = {
      .starts = arg_item_lists(starts, "starts", scenario->items),
      .start_count = (int32_t)XLENGTH(starts),
      .effort = arg_double(effort, "effort", 0, 1e6),
      .seed = arg_seed(seed)};
  for (int32_t item = 0; item < scenario->items; item++) {
    search.free_items += !scenario->shielded[item];
  }
  arg_require(search.start_count > 0, "starts");
  for (int32_t at = 0; at < search.start_count; at++) {
    const bool *listed =
        arg_node_flags(VECTOR_ELT(starts, at), "starts", scenario->items);
    for (int32_t item = 0; item < scenario->items; item++) {
      arg_require(listed[item] != scenario->shielded[item], "starts");
      arg_require(amount_of(scenario->cost, item) > 0, "cost");
    }
  }
  return search;
}

/* With a `budget` of NULL it gives an order, and otherwise a set. */
static SEXP call_distance_search(SEXP compiled, SEXP budget, SEXP starts,
                                 SEXP effort, SEXP seed, SEXP threads,
                                 SEXP progress) {
  const distance_input_t input = arg_distances(compiled);
  distance_search_t search = arg_search(&input.scenario, starts, effort, seed);
  const bool whole = budget == R_NilValue;
  const double limit = whole ? 0 : arg_double(budget, "budget", 0, DBL_MAX);
  int32_t count = search.free_items;
  int32_t *items = (int32_t *)R_alloc((size_t)count + 1, sizeof(int32_t));
  call_t call;
  const distances_t problem = begin_distances(&call, &input, threads, progress);
  search.problem = &problem;
  search.tuning = distance_tuning(problem.task);
  if (whole) {
    distance_order(&search, items);
  } else {
    count = distance_set(&search, limit, items);
  }
  call_end(&call);
  SEXP result = Rf_allocVector(INTSXP, count);
  for (int32_t at = 0; at < count; at++) {
    INTEGER(result)[at] = items[at] + 1;
  }
  return result;
}

const R_CallMethodDef distance_entries[] = {CALL_ENTRY(distance_evaluate, 3),
                                            CALL_ENTRY(distance_work, 1),
                                            CALL_ENTRY(distance_damage, 3),
                                            CALL_ENTRY(distance_curve, 7),
                                            CALL_ENTRY(distance_search, 7),
                                            CALL_ENTRY(reach_damage, 4),
                                            CALL_END};
