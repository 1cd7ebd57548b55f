/* Entry points for graphs, ties and threads. */
#include "call.h"

#include "rank-ties.h"

static const int32_t *arg_ends(SEXP ends, R_xlen_t links, int32_t nodes) {
  arg_require(TYPEOF(ends) == INTSXP && XLENGTH(ends) == links, "links");
  const int32_t *end = INTEGER(ends);
  bool inside = true;
  for (R_xlen_t link = 0; link < links; link++) {
    inside &= end[link] >= 1 && end[link] <= nodes;
  }
  arg_require(inside, "links");
  return end;
}

static SEXP call_compress(SEXP node_count, SEXP from, SEXP to, SEXP direction) {
  const int32_t nodes = arg_int(node_count, "nodes", 0, INT32_MAX - 2);
  const R_xlen_t links = Rf_xlength(from);
  arg_require(links <= INT32_MAX / 2, "links");
  const int32_t *tails = arg_ends(from, links, nodes);
  const int32_t *heads = arg_ends(to, links, nodes);
  const bool directed = arg_int(direction, "directed", 0, 1);
  const R_xlen_t entries = directed ? links : 2 * links;
  const char *names[] = {"offsets", "neighbors", "loops", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  int32_t *offsets =
      INTEGER(SET_VECTOR_ELT(result, 0, Rf_allocVector(INTSXP, nodes + 1)));
  int32_t *neighbors =
      INTEGER(SET_VECTOR_ELT(result, 1, Rf_allocVector(INTSXP, entries)));
  call_t call;
  const int32_t loops = (directed ? graph_compress_arcs : graph_compress)(
      call_begin(&call, 1, R_NilValue), nodes, (int32_t)links, tails, heads,
      offsets, neighbors);
  call_end(&call);
  if (offsets[nodes] < entries) {
    SET_VECTOR_ELT(result, 1,
                   Rf_xlengthgets(VECTOR_ELT(result, 1), offsets[nodes]));
  }
  SET_VECTOR_ELT(result, 2, Rf_ScalarInteger(loops));
  UNPROTECT(1);
  return result;
}

/* Each link once, as igraph takes them: 1-based ends, two by two. */
static SEXP call_link_pairs(SEXP adjacency) {
  const digraph_t arcs = arg_digraph(adjacency);
  const graph_t graph = arcs.out;
  const R_xlen_t count = 2 * (R_xlen_t)digraph_links(&arcs);
  SEXP pairs = Rf_allocVector(REALSXP, count);
  double *ends = REAL(pairs);
  R_xlen_t filled = 0;
  for (int32_t node = 0; node < graph.nodes; node++) {
    for (int32_t at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      if ((arcs.directed || graph.neighbors[at] > node) &&
          count - filled >= 2) {
        ends[filled++] = node + 1;
        ends[filled++] = graph.neighbors[at] + 1;
      }
    }
  }
  arg_require(filled == count, "graph");
  return pairs;
}

static SEXP call_settle_ties(SEXP score, SEXP order) {
  arg_require(TYPEOF(score) == REALSXP && XLENGTH(score) < INT32_MAX &&
                  Rf_xlength(order) == XLENGTH(score),
              "score");
  const int32_t nodes = (int32_t)XLENGTH(score);
  arg_node_flags(order, "order", nodes);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, nodes));
  const int32_t *given = INTEGER(order);
  int32_t *settled = INTEGER(result);
  for (int32_t at = 0; at < nodes; at++) {
    settled[at] = given[at] - 1;
  }
  settle_ties(REAL(score), settled, nodes);
  for (int32_t at = 0; at < nodes; at++) {
    settled[at]++;
  }
  UNPROTECT(1);
  return result;
}

static SEXP call_processors(void) {
  return Rf_ScalarInteger(task_processors());
}

const R_CallMethodDef core_entries[] = {
    CALL_ENTRY(compress, 4), CALL_ENTRY(link_pairs, 1),
    CALL_ENTRY(settle_ties, 2), CALL_ENTRY(processors, 0), CALL_END};
