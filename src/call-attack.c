/* Entry points for attacks. */
#include "call.h"

#include "attack-rank.h"
#include "metric-attack.h"

static SEXP call_attack_curve(SEXP adjacency, SEXP order, SEXP conditions) {
  const graph_t graph = arg_graph(adjacency);
  const scenario_t scenario = arg_scenario(conditions, &graph);
  const int32_t *targets = arg_nodes(order, "order", scenario.items);
  const int32_t steps = (int32_t)XLENGTH(order);
  const char *names[] = {"largest", "pairs", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  double *largest =
      REAL(SET_VECTOR_ELT(result, 0, Rf_allocVector(REALSXP, steps + 1)));
  double *pairs =
      REAL(SET_VECTOR_ELT(result, 1, Rf_allocVector(REALSXP, steps + 1)));
  call_t call;
  attack_curve(call_begin(&call, 1, R_NilValue), &graph, &scenario, targets,
               steps, largest, pairs);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_attack_rank(SEXP adjacency, SEXP conditions, SEXP effort,
                             SEXP seed, SEXP threads, SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const scenario_t scenario = arg_scenario(conditions, &graph);
  if (graph.nodes > ATTACK_MAX_NODES - (scenario.links ? scenario.items : 0)) {
    call_fail("graph", "An attack can be planned on at most 268 million nodes, "
                       "counting the links if they are attacked.");
  }
  const double work = arg_double(effort, "effort", 0, 1e6);
  const uint64_t key = arg_seed(seed);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, scenario.items));
  int32_t *order = INTEGER(result);
  call_t call;
  attack_rank(call_begin(&call, thread_count, progress), &graph, &scenario,
              work, key, order);
  call_end(&call);
  for (int32_t step = 0; step < scenario.items; step++) {
    order[step]++;
  }
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef attack_entries[] = {
    CALL_ENTRY(attack_rank, 6), CALL_ENTRY(attack_curve, 3), CALL_END};
