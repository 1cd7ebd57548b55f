/* Entry points for pinning. */
#include "call.h"

#include "pin-curve.h"

static SEXP call_pinning_curve(SEXP adjacency, SEXP order, SEXP tolerance,
                               SEXP threads, SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const int32_t *pins = arg_nodes(order, "order", graph.nodes);
  const double error = arg_double(tolerance, "tolerance", 0, 1);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  const int32_t count = (int32_t)XLENGTH(order);
  const char *names[] = {"lower", "upper", "uncontrolled", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  pin_curve_t curve;
  curve.lower = REAL(SET_VECTOR_ELT(result, 0, Rf_allocVector(REALSXP, count)));
  curve.upper = REAL(SET_VECTOR_ELT(result, 1, Rf_allocVector(REALSXP, count)));
  curve.uncontrolled =
      INTEGER(SET_VECTOR_ELT(result, 2, Rf_allocVector(INTSXP, count)));
  call_t call;
  pinning_curve(call_begin(&call, thread_count, progress), &graph, pins, count,
                error, curve);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef pin_entries[] = {CALL_ENTRY(pinning_curve, 5), CALL_END};
