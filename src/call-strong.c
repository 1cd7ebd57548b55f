/* Entry points for the most valuable strongly connected component. */
#include "call.h"

#include "strong-damage.h"
#include "strong-forest.h"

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
    forest_curve(&forest, items, 0, steps, largest);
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

const R_CallMethodDef strong_entries[] = {
    CALL_ENTRY(strong_left, 3), CALL_ENTRY(strong_curve, 3),
    CALL_ENTRY(strong_damage, 2), CALL_END};
