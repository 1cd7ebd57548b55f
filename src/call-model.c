/* Entry points for model networks. */
#include "call.h"

#include "model.h"

static SEXP call_holme_kim(SEXP node_count, SEXP links_per_node,
                           SEXP probability, SEXP seed, SEXP progress) {
  const int32_t nodes = arg_int(node_count, "n", 2, INT32_MAX - 2);
  const int32_t per_node = arg_int(links_per_node, "m", 1, nodes - 1);
  const double triad = arg_double(probability, "p", 0, 1);
  const uint64_t key = arg_seed(seed);
  const int64_t links = (int64_t)per_node * (nodes - per_node);
  arg_require(links <= INT32_MAX / 2, "m");
  SEXP result = PROTECT(Rf_allocMatrix(INTSXP, (int)links, 2));
  int32_t *ends = INTEGER(result);
  call_t call;
  holme_kim(call_begin(&call, 1, progress), nodes, per_node, triad, key, ends,
            ends + links);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

static SEXP call_rewire(SEXP adjacency, SEXP target, SEXP tolerance, SEXP seed,
                        SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const double goal = arg_double(target, "target", -1, 1);
  const double slack = arg_double(tolerance, "tolerance", 0, 2);
  const uint64_t key = arg_seed(seed);
  const int32_t links = graph.offsets[graph.nodes] / 2;
  const char *names[] = {"links", "assortativity", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  int32_t *ends =
      INTEGER(SET_VECTOR_ELT(result, 0, Rf_allocMatrix(INTSXP, links, 2)));
  call_t call;
  const double reached =
      rewire_assortativity(call_begin(&call, 1, progress), &graph, goal, slack,
                           key, ends, ends + links);
  call_end(&call);
  SET_VECTOR_ELT(result, 1, Rf_ScalarReal(reached));
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef model_entries[] = {CALL_ENTRY(holme_kim, 5),
                                         CALL_ENTRY(rewire, 5), CALL_END};
