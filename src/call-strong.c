/* Entry points for the most valuable strongly connected component. */
#include "call.h"

#include "strong-damage.h"
#include "strong-set.h"

#include <string.h>

/* A problem whose task is still to be set. */
static strong_problem_t arg_problem(SEXP adjacency, SEXP conditions) {
  const digraph_t graph = arg_digraph(adjacency);
  arg_require(graph.directed, "graph");
  const scenario_t scenario = arg_digraph_scenario(conditions, &graph);
  const strong_problem_t problem = strong_problem(NULL, &graph, &scenario);
  if (problem.nodes + 2.0 * problem.arcs > 1e9) {
    call_fail("graph", "With direction, the nodes and twice the arcs may come "
                       "to at most a billion.");
  }
  return problem;
}

static SEXP call_strong_left(SEXP adjacency, SEXP conditions, SEXP sets) {
  strong_problem_t problem = arg_problem(adjacency, conditions);
  const int32_t items = problem.scenario.items;
  arg_require(TYPEOF(sets) == VECSXP, "sets");
  const R_xlen_t count = XLENGTH(sets);
  const int32_t **members =
      (const int32_t **)R_alloc((size_t)count + 1, sizeof(const int32_t *));
  for (R_xlen_t set = 0; set < count; set++) {
    SEXP given = VECTOR_ELT(sets, set);
    arg_require(TYPEOF(given) == INTSXP, "sets");
    members[set] = INTEGER(given);
    for (R_xlen_t at = 0; at < XLENGTH(given); at++) {
      arg_require(members[set][at] >= 1 && members[set][at] <= items, "sets");
    }
  }
  SEXP result = PROTECT(Rf_allocVector(REALSXP, count));
  double *left = REAL(result);
  call_t call;
  task_t *task = problem.task = call_begin(&call, 1, R_NilValue);
  strong_t pieces = strong_new(task, problem.nodes);
  bool *gone = TASK_ALLOC(task, items, bool);
  int64_t pending = 0;
  for (R_xlen_t set = 0; set < count && !task_stopped(task); set++) {
    memset(gone, 0, (size_t)items * sizeof *gone);
    for (R_xlen_t at = XLENGTH(VECTOR_ELT(sets, set)) - 1; at >= 0; at--) {
      const int32_t item = members[set][at] - 1;
      gone[item] = !problem.scenario.shielded[item];
    }
    left[set] = strong_largest(&problem, gone, &pieces);
    task_pace(task, &pending, (int64_t)strong_pass(&problem));
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_strong_curve(SEXP adjacency, SEXP conditions, SEXP order) {
  strong_problem_t problem = arg_problem(adjacency, conditions);
  const int32_t *items = arg_nodes(order, "order", problem.scenario.items);
  const int32_t steps = (int32_t)XLENGTH(order);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, (R_xlen_t)steps + 1));
  double *largest = REAL(result);
  call_t call;
  problem.task = call_begin(&call, 1, R_NilValue);
  forest_t forest = forest_new(&problem);
  if (!task_stopped(problem.task)) {
    forest_curve(&forest, items, steps, largest);
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_strong_damage(SEXP adjacency, SEXP conditions) {
  strong_problem_t problem = arg_problem(adjacency, conditions);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, problem.scenario.items));
  double *left = REAL(result);
  call_t call;
  problem.task = call_begin(&call, 1, R_NilValue);
  strong_damage(&problem, NULL, left);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

/* At least one order of all the free items. */
static strong_starts_t arg_starts(SEXP starts,
                                  const strong_problem_t *problem) {
  arg_require(TYPEOF(starts) == VECSXP && XLENGTH(starts) > 0 &&
                  XLENGTH(starts) < 1000,
              "starts");
  const int32_t count = Rf_length(starts);
  const int32_t **orders =
      (const int32_t **)R_alloc((size_t)count, sizeof(const int32_t *));
  for (int32_t index = 0; index < count; index++) {
    SEXP order = VECTOR_ELT(starts, index);
    orders[index] = arg_nodes(order, "starts", problem->scenario.items);
    arg_require(XLENGTH(order) == problem->free_items, "starts");
    for (int32_t at = 0; at < problem->free_items; at++) {
      arg_require(!problem->scenario.shielded[orders[index][at]], "starts");
    }
  }
  return (strong_starts_t){orders, count};
}

/* Returns the items of a set within a `budget`, or of one that leaves at most a
 * `limit`, or NULL if none does. With neither, it returns an order. */
static SEXP call_strong_search(SEXP adjacency, SEXP conditions, SEXP budget,
                               SEXP limit, SEXP starts, SEXP effort, SEXP seed,
                               SEXP threads, SEXP progress) {
  strong_problem_t problem = arg_problem(adjacency, conditions);
  arg_require(Rf_isNull(budget) || Rf_isNull(limit), "limit");
  const strong_goal_t goal = {
      Rf_isNull(budget) ? INFINITY : arg_double(budget, "budget", 0, 1e300),
      Rf_isNull(limit) ? INFINITY : arg_double(limit, "limit", 0, 1e300)};
  const strong_starts_t orders = arg_starts(starts, &problem);
  strong_search_t search = {.effort = arg_double(effort, "effort", 0, 1e6),
                            .seed = arg_seed(seed)};
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP items = PROTECT(Rf_allocVector(INTSXP, problem.free_items));
  int32_t *found = INTEGER(items);
  int32_t count = problem.free_items;
  call_t call;
  task_t *task = problem.task = call_begin(&call, thread_count, progress);
  search.tuning = strong_tuning(task);
  task->total = strong_allowance(&search, &problem);
  if (Rf_isNull(budget) && Rf_isNull(limit)) {
    strong_order(&problem, &search, orders, found);
  } else {
    task->total *= 1 + search.tuning.order_share;
    const strong_set_t set = strong_set(&problem, &search, orders, goal);
    count = set.cost < INFINITY ? set.count : -1;
    for (int32_t at = 0; at < count; at++) {
      found[at] = set.items[at];
    }
  }
  call_end(&call);
  for (int32_t at = 0; at < count; at++) {
    found[at]++;
  }
  SEXP result = count < 0 ? R_NilValue : Rf_lengthgets(items, count);
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef strong_entries[] = {
    CALL_ENTRY(strong_left, 3), CALL_ENTRY(strong_curve, 3),
    CALL_ENTRY(strong_damage, 2), CALL_ENTRY(strong_search, 9), CALL_END};
