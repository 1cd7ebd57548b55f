/* Entry points for spreading. */
#include "call.h"

#include "spread-curve.h"
#include "spread-score.h"
#include "spread-seeds.h"

typedef struct {
  digraph_t graph;
  const double *probability;
  bool alike;
  uint64_t seed;
  int32_t threads;
} spread_arguments;

static spread_arguments arg_spreading(SEXP adjacency, SEXP probability,
                                      SEXP seed, SEXP threads) {
  const digraph_t graph = arg_digraph(adjacency);
  const double *chances = arg_probabilities(probability, &graph);
  return (spread_arguments){graph, chances, XLENGTH(probability) == 1,
                            arg_seed(seed),
                            arg_int(threads, "threads", 1, INT32_MAX)};
}

static spread_model begin_spreading(call_t *call, const spread_arguments *given,
                                    SEXP progress) {
  return spread_model_of(call_begin(call, given->threads, progress),
                         &given->graph, given->probability, given->alike,
                         given->seed);
}

static SEXP call_spread_tally(SEXP adjacency, SEXP probability,
                              SEXP realizations, SEXP first, SEXP count,
                              SEXP measuring, SEXP seed, SEXP threads,
                              SEXP progress) {
  const spread_arguments given =
      arg_spreading(adjacency, probability, seed, threads);
  const int32_t total = arg_int(realizations, "realizations", 1, INT32_MAX);
  const int32_t begin = arg_int(first, "first", 0, total - 1);
  const int32_t samples = arg_int(count, "count", 1, total - begin);
  const spread_use use =
      arg_int(measuring, "measuring", 0, 1) ? SPREAD_MEASURING : SPREAD_SCORING;
  SEXP result = PROTECT(new_tally(given.graph.out.nodes, total));
  const tally_t tally = arg_tally(result, given.graph.out.nodes, total);
  call_t call;
  const spread_model model = begin_spreading(&call, &given, progress);
  spread_score(&call.task, &model, use, begin, samples, &tally);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_spread_curve(SEXP adjacency, SEXP probability, SEXP order,
                              SEXP realizations, SEXP seed, SEXP threads,
                              SEXP progress) {
  const spread_arguments given =
      arg_spreading(adjacency, probability, seed, threads);
  const int32_t *nodes = arg_nodes(order, "order", given.graph.out.nodes);
  const int32_t steps = (int32_t)XLENGTH(order);
  const int32_t samples = arg_int(realizations, "realizations", 1, INT32_MAX);
  const R_xlen_t width = (R_xlen_t)steps + 1;
  const char *names[] = {"mean", "se", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  double *mean =
      REAL(SET_VECTOR_ELT(result, 0, Rf_allocVector(REALSXP, width)));
  double *error =
      REAL(SET_VECTOR_ELT(result, 1, Rf_allocVector(REALSXP, width)));
  call_t call;
  const spread_model model = begin_spreading(&call, &given, progress);
  spread_curve(&call.task, &model, nodes, steps, samples, mean, error);
  call_end(&call);
  for (R_xlen_t at = 0; samples == 1 && at < width; at++) {
    error[at] = NA_REAL;
  }
  UNPROTECT(1);
  return result;
}

static SEXP call_spread_seeds(SEXP adjacency, SEXP probability, SEXP n,
                              SEXP effort, SEXP seed, SEXP threads,
                              SEXP progress) {
  const spread_arguments given =
      arg_spreading(adjacency, probability, seed, threads);
  const int32_t count = arg_int(n, "n", 1, given.graph.out.nodes);
  const double work = arg_double(effort, "effort", 0, 1e6);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, count));
  int32_t *seeds = INTEGER(result);
  call_t call;
  spread_seeds(call_begin(&call, given.threads, progress), &given.graph,
               given.probability, given.alike, given.seed, count, work, seeds);
  call_end(&call);
  for (int32_t at = 0; at < count; at++) {
    seeds[at]++;
  }
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef spread_entries[] = {
    CALL_ENTRY(spread_tally, 9), CALL_ENTRY(spread_curve, 7),
    CALL_ENTRY(spread_seeds, 7), CALL_END};
