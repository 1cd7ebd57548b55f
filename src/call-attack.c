/* Entry points for attacks. */
#include "call.h"

#include "attack-rank.h"
#include "metric-attack.h"

static SEXP call_attack_curve(SEXP adjacency, SEXP order, SEXP protected) {
  const graph_t graph = arg_graph(adjacency);
  const int32_t *targets = arg_nodes(order, "order", graph.nodes);
  const bool *shielded = arg_node_flags(protected, "protected", graph.nodes);
  const int32_t steps = (int32_t)XLENGTH(order);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, steps + 1));
  int32_t *largest = INTEGER(result);
  call_t call;
  attack_curve(call_begin(&call, 1, R_NilValue), &graph, targets, steps,
               shielded, largest);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_attack_rank(SEXP adjacency, SEXP protected, SEXP effort,
                             SEXP seed, SEXP threads, SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  if (graph.nodes > ATTACK_MAX_NODES) {
    call_fail("graph",
              "An attack can be planned on at most 268 million nodes.");
  }
  const bool *shielded = arg_node_flags(protected, "protected", graph.nodes);
  const double work = arg_double(effort, "effort", 0, 1e6);
  const uint64_t key = arg_seed(seed);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, graph.nodes));
  int32_t *order = INTEGER(result);
  call_t call;
  attack_rank(call_begin(&call, thread_count, progress), &graph, shielded, work,
              key, order);
  call_end(&call);
  for (int32_t step = 0; step < graph.nodes; step++) {
    order[step]++;
  }
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef attack_entries[] = {
    CALL_ENTRY(attack_rank, 6), CALL_ENTRY(attack_curve, 3), CALL_END};
