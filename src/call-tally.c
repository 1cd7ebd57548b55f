/* A tally crosses to R as one raw vector, so that workers can send theirs back.
 */
#include "call.h"

#include <string.h>

static R_xlen_t tally_bytes(int32_t nodes, int32_t realizations) {
  const size_t carry = tally_needs_carries(nodes, realizations) ? 4 : 0;
  return (R_xlen_t)nodes * (R_xlen_t)(sizeof(tally_entry) + carry);
}

tally_t arg_tally(SEXP raw, int32_t nodes, int32_t realizations) {
  arg_require(TYPEOF(raw) == RAWSXP &&
                  XLENGTH(raw) == tally_bytes(nodes, realizations),
              "tally");
  tally_t tally = {nodes, nodes ? (tally_entry *)(void *)RAW(raw) : NULL, NULL};
  if (tally_needs_carries(nodes, realizations)) {
    tally.carries = (uint32_t *)(tally.entries + nodes);
  }
  return tally;
}

SEXP new_tally(int32_t nodes, int32_t realizations) {
  SEXP raw = Rf_allocVector(RAWSXP, tally_bytes(nodes, realizations));
  if (nodes > 0) {
    memset(RAW(raw), 0, (size_t)XLENGTH(raw));
  }
  return raw;
}

static SEXP call_tally_merge(SEXP one, SEXP two, SEXP node_count,
                             SEXP realizations) {
  const int32_t nodes = arg_int(node_count, "nodes", 0, INT32_MAX);
  const int32_t total = arg_int(realizations, "realizations", 1, INT32_MAX);
  const tally_t first = arg_tally(one, nodes, total);
  const tally_t second = arg_tally(two, nodes, total);
  SEXP result = PROTECT(new_tally(nodes, total));
  const tally_t sum = arg_tally(result, nodes, total);
  tally_merge(&sum, &first);
  tally_merge(&sum, &second);
  UNPROTECT(1);
  return result;
}

/* If the counts are the steps of an order, `ranked` is how many it holds. */
static SEXP call_tally_moments(SEXP raw, SEXP node_count, SEXP ranked,
                               SEXP realizations) {
  const int32_t nodes = arg_int(node_count, "nodes", 0, INT32_MAX);
  const int32_t total = arg_int(realizations, "realizations", 1, INT32_MAX);
  const tally_t tally = arg_tally(raw, nodes, total);
  if (ranked != R_NilValue &&
      !tally_is_whole(&tally, arg_int(ranked, "ranked", 0, nodes), total)) {
    call_fail("worker", "Some realizations are missing or damaged, so there "
                        "is no result. Check the workers and run it again.");
  }
  const char *names[] = {"score", "se", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  double *mean =
      REAL(SET_VECTOR_ELT(result, 0, Rf_allocVector(REALSXP, nodes)));
  double *error =
      REAL(SET_VECTOR_ELT(result, 1, Rf_allocVector(REALSXP, nodes)));
  tally_moments(&tally, total, mean, error);
  for (int32_t node = 0; total == 1 && node < nodes; node++) {
    error[node] = NA_REAL;
  }
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef tally_entries[] = {
    CALL_ENTRY(tally_merge, 4), CALL_ENTRY(tally_moments, 4), CALL_END};
