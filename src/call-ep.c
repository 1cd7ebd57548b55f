/* The entry point for the explosive-percolation ranking. */
#include "call.h"

#include "ep-rank.h"

static SEXP call_ep_tally(SEXP adjacency, SEXP realizations, SEXP first,
                          SEXP count, SEXP candidates, SEXP conditions,
                          SEXP seed, SEXP threads, SEXP progress) {
  const graph_t graph = arg_graph(adjacency);
  const int32_t total = arg_int(realizations, "realizations", 1, INT32_MAX);
  ep_settings settings = {.seed = arg_seed(seed),
                          .first = arg_int(first, "first", 0, total - 1),
                          .candidates =
                              arg_int(candidates, "candidates", 1, INT32_MAX),
                          .scenario = arg_scenario(conditions, &graph)};
  settings.count = arg_int(count, "count", 1, total - settings.first);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP result = PROTECT(new_tally(settings.scenario.items, total));
  const tally_t tally = arg_tally(result, settings.scenario.items, total);
  call_t call;
  ep_run(call_begin(&call, thread_count, progress), &graph, &settings, &tally);
  call_end(&call);
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef ep_entries[] = {CALL_ENTRY(ep_tally, 9), CALL_END};
