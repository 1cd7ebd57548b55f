/* Entry points for pinning. */
#include "call.h"

#include "pin-curve.h"
#include "pin-rank.h"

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
                (pin_options_t){error, true, true}, curve);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_pinning_rank(SEXP adjacency, SEXP pin_count, SEXP effort,
                              SEXP seed, SEXP threads, SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const int32_t count = arg_int(pin_count, "count", 0, graph.nodes);
  const double work = arg_double(effort, "effort", 0, 1e6);
  const uint64_t key = arg_seed(seed);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, graph.nodes));
  int32_t *order = INTEGER(result);
  call_t call;
  const int32_t chosen = pinning_rank(call_begin(&call, thread_count, progress),
                                      &graph, count, work, key, order);
  call_end(&call);
  for (int32_t at = 0; at < chosen; at++) {
    order[at]++;
  }
  result = Rf_xlengthgets(result, chosen);
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef pin_entries[] = {CALL_ENTRY(pinning_rank, 6),
                                       CALL_ENTRY(pinning_curve, 5), CALL_END};
