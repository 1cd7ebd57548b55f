/* Entry points for supply and co-extinction. The `problem` of each is a list of
 * an adjacency, a scenario, whether it is about co-extinction, and the primary
 * nodes if it is, or else the sources. */
#include "call.h"

#include "outcome-coextinction.h"
#include "outcome-supply-damage.h"
#include "outcome-supply-order.h"
#include "outcome-supply-reach.h"
#include "outcome-supply-set.h"

#include <string.h>

typedef struct {
  digraph_t graph;
  scenario_t scenario;
  bool coextinction;
  const bool *feeders; /* by node: the sources, or the primary nodes */
  int32_t first;       /* the vertex of the first item */
} supply_problem_t;

static supply_problem_t arg_problem(SEXP list) {
  arg_require(TYPEOF(list) == VECSXP && XLENGTH(list) == 4, "problem");
  supply_problem_t problem = {.graph = arg_digraph(VECTOR_ELT(list, 0))};
  const graph_t *graph = &problem.graph.out;
  if (graph->nodes + 2.0 * graph->offsets[graph->nodes] > SUPPLY_MAX_SIZE) {
    call_fail("limit", "This outcome takes networks of up to about 250 "
                       "million links.");
  }
  problem.scenario = arg_digraph_scenario(VECTOR_ELT(list, 1), &problem.graph);
  problem.coextinction = arg_int(VECTOR_ELT(list, 2), "coextinction", 0, 1);
  arg_require(!(problem.coextinction && problem.graph.directed), "graph");
  problem.feeders =
      arg_node_flags(VECTOR_ELT(list, 3), "sources", graph->nodes);
  problem.first = supply_first_item(graph, &problem.scenario);
  return problem;
}

/* Distinct 1-based items, returned as vertices. `seen` is false by item, both
 * before and after, so that many short lists cost no more than their length. */
static supply_list_t arg_vertices(SEXP items, const char *name,
                                  const supply_problem_t *problem, bool *seen) {
  const int32_t most = problem->scenario.items;
  arg_require(TYPEOF(items) == INTSXP && XLENGTH(items) <= most, name);
  const int32_t count = Rf_length(items);
  const int32_t *item = INTEGER(items);
  supply_list_t list = {(int32_t *)R_alloc((size_t)count + 1, sizeof(int32_t)),
                        0};
  for (int32_t at = 0; at < count; at++) {
    arg_require(item[at] >= 1 && item[at] <= most && !seen[item[at] - 1], name);
    seen[item[at] - 1] = true;
    supply_append(&list, problem->first + item[at] - 1);
  }
  for (int32_t at = 0; at < count; at++) {
    seen[item[at] - 1] = false;
  }
  return list;
}

static bool *item_flags(const supply_problem_t *problem) {
  const size_t room = (size_t)problem->scenario.items + 1;
  return memset(R_alloc(room, sizeof(bool)), 0, room * sizeof(bool));
}

static supply_list_t *arg_lists(SEXP lists, const char *name,
                                const supply_problem_t *problem) {
  arg_require(TYPEOF(lists) == VECSXP && XLENGTH(lists) < INT32_MAX / 2, name);
  const int32_t count = Rf_length(lists);
  supply_list_t *read =
      (supply_list_t *)R_alloc((size_t)count + 1, sizeof *read);
  bool *seen = item_flags(problem);
  for (int32_t at = 0; at < count; at++) {
    read[at] = arg_vertices(VECTOR_ELT(lists, at), name, problem, seen);
  }
  return read;
}

/* Orders, each of which holds every item that is not protected. */
static supply_list_t *arg_starts(SEXP starts, const supply_problem_t *problem) {
  supply_list_t *orders = arg_lists(starts, "starts", problem);
  const scenario_t *scenario = &problem->scenario;
  int32_t removable = 0;
  for (int32_t item = 0; item < scenario->items; item++) {
    removable += !scenario->shielded[item];
  }
  for (int32_t index = 0; index < Rf_length(starts); index++) {
    int32_t held = 0;
    for (int32_t at = 0; at < orders[index].count; at++) {
      held += !scenario->shielded[orders[index].vertices[at] - problem->first];
    }
    arg_require(held == removable, "starts");
  }
  return orders;
}

static supply_t whole_network(task_t *task, const supply_problem_t *problem) {
  if (problem->coextinction) {
    return supply_from_partners(task, &problem->graph.out, &problem->scenario,
                                problem->feeders);
  }
  return supply_from_sources(task, &problem->graph, &problem->scenario,
                             problem->feeders);
}

static SEXP call_supply_evaluate(SEXP list, SEXP sets, SEXP threads) {
  const supply_problem_t problem = arg_problem(list);
  const supply_list_t *removals = arg_lists(sets, "sets", &problem);
  const int32_t count = Rf_length(sets);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, count));
  call_t call;
  task_t *task = call_begin(&call, thread_count, R_NilValue);
  const supply_t network = whole_network(task, &problem);
  if (!task_stopped(task)) {
    supply_evaluate(task, &network, removals, count, REAL(result));
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

/* Whether each node is live without some items. */
static SEXP call_supply_live(SEXP list, SEXP gone) {
  const supply_problem_t problem = arg_problem(list);
  const supply_list_t removals =
      arg_vertices(gone, "gone", &problem, item_flags(&problem));
  const int32_t nodes = problem.graph.out.nodes;
  SEXP result = PROTECT(Rf_allocVector(LGLSXP, nodes));
  call_t call;
  task_t *task = call_begin(&call, 1, R_NilValue);
  const supply_t network = whole_network(task, &problem);
  const supply_reach_t reach = reach_new(task, &network);
  if (!task_stopped(task)) {
    reach_without(&reach, &removals);
    for (int32_t node = 0; node < nodes; node++) {
      LOGICAL(result)[node] = reach.live[node];
    }
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

/* Removes every item of `order`, protected or not. */
static SEXP call_supply_curve(SEXP list, SEXP order) {
  const supply_problem_t problem = arg_problem(list);
  const supply_list_t removals =
      arg_vertices(order, "order", &problem, item_flags(&problem));
  SEXP result = PROTECT(Rf_allocVector(REALSXP, removals.count + 1));
  call_t call;
  task_t *task = call_begin(&call, 1, R_NilValue);
  const supply_t network = whole_network(task, &problem);
  const supply_reach_t reach = reach_new(task, &network);
  if (!task_stopped(task)) {
    reach_curve(&reach, &removals, REAL(result), NULL);
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_supply_damage(SEXP list) {
  const supply_problem_t problem = arg_problem(list);
  const int32_t items = problem.scenario.items;
  SEXP result = PROTECT(Rf_allocVector(REALSXP, items));
  call_t call;
  task_t *task = call_begin(&call, 1, R_NilValue);
  const supply_t network = whole_network(task, &problem);
  double *damage = TASK_ALLOC(task, network.vertices, double);
  if (!task_stopped(task)) {
    supply_damage(task, &network, NULL, damage);
  }
  for (int32_t item = 0; item < items && !task_stopped(task); item++) {
    REAL(result)[item] = damage[problem.first + item];
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

/* The part of the network that removals within a budget can cut off. */
static supply_t network_at_risk(task_t *task, const supply_problem_t *problem,
                                double budget, supply_list_t *starts,
                                int32_t count) {
  const supply_t whole = whole_network(task, problem);
  if (task_stopped(task)) {
    return whole;
  }
  for (int32_t vertex = 0; vertex < whole.vertices; vertex++) {
    if (whole.cost[vertex] > budget) {
      whole.cost[vertex] = 0;
    }
  }
  const supply_t part = supply_at_risk(task, &whole, starts, count);
  supply_free(task, &whole);
  return part;
}

/* Returns the items of a set within `budget`. If that is NULL, it returns the
 * start of an order, after which no removal makes a difference. */
static SEXP call_supply_search(SEXP list, SEXP budget, SEXP starts, SEXP effort,
                               SEXP seed, SEXP threads, SEXP progress) {
  const supply_problem_t problem = arg_problem(list);
  const bool ordering = budget == R_NilValue;
  const double most =
      ordering ? R_PosInf : arg_double(budget, "budget", 0, 1e200);
  supply_list_t *orders = arg_starts(starts, &problem);
  const int32_t count = Rf_length(starts);
  supply_search_t search = {.effort = arg_double(effort, "effort", 0, 1e6),
                            .seed = arg_seed(seed)};
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP items = PROTECT(Rf_allocVector(INTSXP, problem.scenario.items));
  supply_list_t found = {INTEGER(items), 0};
  call_t call;
  search.task = call_begin(&call, thread_count, progress);
  search.tuning = supply_tuning(search.task);
  const supply_t network =
      network_at_risk(search.task, &problem, most, orders, count);
  if (!task_stopped(search.task)) {
    if (ordering) {
      supply_order(&search, &network, orders, count, &found);
    } else {
      supply_set(&search, &network, most, orders, count, &found);
    }
  }
  for (int32_t at = 0; at < found.count; at++) {
    found.vertices[at] = network.origin[found.vertices[at]] - problem.first + 1;
  }
  call_end(&call);
  SEXP result = Rf_lengthgets(items, found.count);
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef supply_entries[] = {
    CALL_ENTRY(supply_evaluate, 3), CALL_ENTRY(supply_live, 2),
    CALL_ENTRY(supply_curve, 2),    CALL_ENTRY(supply_damage, 1),
    CALL_ENTRY(supply_search, 7),   CALL_END};
