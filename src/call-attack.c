/* Entry points for attacks. */
#include "call.h"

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

const R_CallMethodDef attack_entries[] = {CALL_ENTRY(attack_curve, 3),
                                          CALL_END};
