/* Entry points for centralities and for comparing them. */
#include "call.h"

#include "centrality.h"
#include "metric-kendall.h"

typedef void (*scorer_fn)(task_t *task, const graph_t *graph, double *score);

static SEXP score_with(scorer_fn scorer, SEXP adjacency, SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, graph.nodes));
  double *score = REAL(result);
  call_t call;
  scorer(call_begin(&call, 1, progress), &graph, score);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

typedef void (*item_scorer_fn)(task_t *task, const graph_t *graph,
                               const scenario_t *scenario, double *score);

static SEXP score_items(item_scorer_fn scorer, SEXP adjacency, SEXP conditions,
                        SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const scenario_t scenario = arg_scenario(conditions, &graph);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, scenario.items));
  double *score = REAL(result);
  call_t call;
  scorer(call_begin(&call, 1, progress), &graph, &scenario, score);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_adaptive_degree(SEXP adjacency, SEXP protected_nodes,
                                 SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const bool *shielded =
      arg_node_flags(protected_nodes, "protected", graph.nodes);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, graph.nodes));
  double *score = REAL(result);
  call_t call;
  adaptive_degree(call_begin(&call, 1, progress), &graph, shielded, score);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_betweenness(SEXP adjacency, SEXP conditions, SEXP progress) {
  const digraph_t graph = arg_digraph(adjacency);
  const scenario_t scenario = arg_digraph_scenario(conditions, &graph);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, scenario.items));
  double *score = REAL(result);
  call_t call;
  betweenness(call_begin(&call, 1, progress), &graph, &scenario, score);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_damage(SEXP adjacency, SEXP conditions, SEXP progress) {
  return score_items(damage, adjacency, conditions, progress);
}

static SEXP call_cut_off(SEXP adjacency, SEXP conditions, SEXP progress) {
  return score_items(cut_off, adjacency, conditions, progress);
}

static SEXP call_adaptive_betweenness(SEXP adjacency, SEXP conditions,
                                      SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const scenario_t scenario = arg_scenario(conditions, &graph);
  const char *names[] = {"value", "turn", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  double *value =
      REAL(SET_VECTOR_ELT(result, 0, Rf_allocVector(REALSXP, scenario.items)));
  int32_t *turn = INTEGER(
      SET_VECTOR_ELT(result, 1, Rf_allocVector(INTSXP, scenario.items)));
  for (int32_t item = 0; item < scenario.items; item++) {
    value[item] = 0;
    turn[item] = 0;
  }
  call_t call;
  adaptive_betweenness(call_begin(&call, 1, progress), &graph, &scenario, value,
                       turn);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_closeness(SEXP adjacency, SEXP progress) {
  return score_with(closeness, adjacency, progress);
}

static SEXP call_harmonic(SEXP adjacency, SEXP progress) {
  return score_with(harmonic_centrality, adjacency, progress);
}

static SEXP call_pagerank(SEXP adjacency, SEXP progress) {
  const digraph_t graph = arg_digraph(adjacency);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, graph.out.nodes));
  double *score = REAL(result);
  call_t call;
  pagerank(call_begin(&call, 1, progress), &graph, score);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_triangles(SEXP adjacency, SEXP progress) {
  return score_with(count_triangles, adjacency, progress);
}

static SEXP call_collective_influence(SEXP adjacency, SEXP radius,
                                      SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const int32_t distance = arg_int(radius, "radius", 0, INT32_MAX);
  SEXP result = PROTECT(Rf_allocVector(REALSXP, graph.nodes));
  double *score = REAL(result);
  call_t call;
  collective_influence(call_begin(&call, 1, progress), &graph, distance, score);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_eigenvector(SEXP adjacency, SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const char *names[] = {"score", "log_score", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  double *score =
      REAL(SET_VECTOR_ELT(result, 0, Rf_allocVector(REALSXP, graph.nodes)));
  double *log_score =
      REAL(SET_VECTOR_ELT(result, 1, Rf_allocVector(REALSXP, graph.nodes)));
  call_t call;
  eigenvector(call_begin(&call, 1, progress), &graph, score, log_score);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_inversions(SEXP permutation) {
  arg_require(Rf_xlength(permutation) < INT32_MAX, "permutation");
  const int32_t count = (int32_t)Rf_xlength(permutation);
  const int32_t *order = arg_nodes(permutation, "permutation", count);
  call_t call;
  const int64_t inversions =
      count_inversions(call_begin(&call, 1, R_NilValue), order, count);
  call_end(&call);
  return Rf_ScalarReal((double)inversions);
}

const R_CallMethodDef centrality_entries[] = {
    CALL_ENTRY(adaptive_degree, 3),
    CALL_ENTRY(betweenness, 3),
    CALL_ENTRY(adaptive_betweenness, 3),
    CALL_ENTRY(damage, 3),
    CALL_ENTRY(cut_off, 3),
    CALL_ENTRY(closeness, 2),
    CALL_ENTRY(harmonic, 2),
    CALL_ENTRY(pagerank, 2),
    CALL_ENTRY(triangles, 2),
    CALL_ENTRY(collective_influence, 3),
    CALL_ENTRY(eigenvector, 2),
    CALL_ENTRY(inversions, 1),
    CALL_END};
