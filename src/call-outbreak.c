/* Entry points for outbreaks. The `problem` of each is a list of an adjacency,
 * a scenario, the probabilities, the sources, whether to list every state of
 * the links, whether the samples are for measuring or for choosing, and a seed.
 */
#include "call.h"

#include "outcome-outbreak-curve.h"
#include "outcome-outbreak-damage.h"
#include "outcome-outbreak-greedy.h"
#include "outcome-outbreak-set.h"

/* With a vertex in the middle of each contact, they must still fit an index. */
#define MOST_CONTACTS 5e8

static outbreak_question_t arg_question(SEXP list) {
  arg_require(TYPEOF(list) == VECSXP && XLENGTH(list) == 7, "problem");
  outbreak_question_t question = {.graph = arg_digraph(VECTOR_ELT(list, 0))};
  const graph_t *rows = &question.graph.out;
  arg_require(rows->nodes > 0, "graph");
  if (rows->nodes + (double)rows->offsets[rows->nodes] > MOST_CONTACTS) {
    call_fail("limit", "This outcome takes networks of up to about 250 "
                       "million links.");
  }
  question.scenario =
      arg_digraph_scenario(VECTOR_ELT(list, 1), &question.graph);
  question.probability =
      arg_probabilities(VECTOR_ELT(list, 2), &question.graph);
  question.alike = XLENGTH(VECTOR_ELT(list, 2)) == 1;
  question.sources = arg_nodes(VECTOR_ELT(list, 3), "sources", rows->nodes);
  question.source_count = Rf_length(VECTOR_ELT(list, 3));
  for (int32_t at = 0; at < question.source_count; at++) {
    arg_require(question.scenario.links ||
                    question.scenario.shielded[question.sources[at]],
                "sources");
  }
  question.exact =
      arg_int(VECTOR_ELT(list, 4), "exact", 0,
              outbreak_doubtful(&question) <= OUTBREAK_MOST_DOUBTFUL);
  question.use = arg_int(VECTOR_ELT(list, 5), "measuring", 0, 1)
                     ? SPREAD_MEASURING
                     : SPREAD_SCORING;
  question.seed = arg_seed(VECTOR_ELT(list, 6));
  return question;
}

/* A list of a `mean` and its `se`. */
static SEXP new_estimates(R_xlen_t count) {
  const char *names[] = {"mean", "se", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  SET_VECTOR_ELT(result, 0, Rf_allocVector(REALSXP, count));
  SET_VECTOR_ELT(result, 1, Rf_allocVector(REALSXP, count));
  UNPROTECT(1);
  return result;
}

/* A sum over every state has no error, and that of one sample is unknown. */
static void settle_errors(SEXP errors, bool exact, int32_t samples) {
  for (R_xlen_t at = 0; (exact || samples == 1) && at < XLENGTH(errors); at++) {
    REAL(errors)[at] = exact ? 0 : NA_REAL;
  }
}

static SEXP call_outbreak_curve(SEXP problem, SEXP order, SEXP realizations,
                                SEXP threads, SEXP progress) {
  const outbreak_question_t question = arg_question(problem);
  const int32_t *items = arg_nodes(order, "order", question.scenario.items);
  const int32_t steps = Rf_length(order);
  const int32_t samples = arg_int(realizations, "realizations", 1, INT32_MAX);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP result = PROTECT(new_estimates((R_xlen_t)steps + 2));
  double *mean = REAL(VECTOR_ELT(result, 0));
  double *error = REAL(VECTOR_ELT(result, 1));
  call_t call;
  const outbreak_t model =
      outbreak_new(call_begin(&call, thread_count, progress), &question);
  outbreak_curve(&model, items, steps, samples, mean, error);
  call_end(&call);
  settle_errors(VECTOR_ELT(result, 1), question.exact, samples);
  UNPROTECT(1);
  return result;
}

static SEXP call_outbreak_damage(SEXP problem, SEXP realizations, SEXP threads,
                                 SEXP progress) {
  const outbreak_question_t question = arg_question(problem);
  const int32_t samples = arg_int(realizations, "realizations", 1, INT32_MAX);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP result = PROTECT(new_estimates((R_xlen_t)question.scenario.items + 1));
  double *mean = REAL(VECTOR_ELT(result, 0));
  double *error = REAL(VECTOR_ELT(result, 1));
  call_t call;
  const outbreak_t model =
      outbreak_new(call_begin(&call, thread_count, progress), &question);
  outbreak_damage(&model, samples, mean, error);
  call_end(&call);
  settle_errors(VECTOR_ELT(result, 1), question.exact, samples);
  UNPROTECT(1);
  return result;
}

static item_list_t *arg_starts(SEXP starts, int32_t items) {
  arg_require(TYPEOF(starts) == VECSXP && XLENGTH(starts) < INT32_MAX,
              "starts");
  const int32_t count = Rf_length(starts);
  item_list_t *orders =
      (item_list_t *)R_alloc((size_t)count + 1, sizeof *orders);
  for (int32_t at = 0; at < count; at++) {
    orders[at].items = arg_nodes(VECTOR_ELT(starts, at), "starts", items);
    orders[at].count = Rf_length(VECTOR_ELT(starts, at));
  }
  return orders;
}

/* Returns the items of a set within `budget`. If that is NULL, it returns the
 * start of an order, after which no one item prevents a case. */
static SEXP call_outbreak_search(SEXP problem, SEXP budget, SEXP starts,
                                 SEXP effort, SEXP threads, SEXP progress) {
  const outbreak_question_t question = arg_question(problem);
  const bool ordering = budget == R_NilValue;
  const double most =
      ordering ? R_PosInf : arg_double(budget, "budget", 0, 1e200);
  const item_list_t *orders = arg_starts(starts, question.scenario.items);
  const int32_t order_count = Rf_length(starts);
  const double work = arg_double(effort, "effort", 0, 1e6);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  SEXP items = PROTECT(Rf_allocVector(INTSXP, question.scenario.items));
  int32_t *found = INTEGER(items);
  call_t call;
  const outbreak_t model =
      outbreak_new(call_begin(&call, thread_count, progress), &question);
  outbreak_ledger_t *ledger = ledger_new(&model, work);
  if (ledger && ordering) {
    outbreak_greedy(ledger, most, ledger->allowance);
  } else if (ledger) {
    outbreak_set(ledger, most, orders, order_count);
  }
  const int32_t count = ledger ? ledger->taken.count : 0;
  for (int32_t at = 0; at < count; at++) {
    found[at] = ledger->taken.items[at] + 1;
  }
  call_end(&call);
  SEXP result = Rf_lengthgets(items, count);
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef outbreak_entries[] = {
    CALL_ENTRY(outbreak_curve, 5), CALL_ENTRY(outbreak_damage, 4),
    CALL_ENTRY(outbreak_search, 6), CALL_END};
