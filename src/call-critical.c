/* Entry points for critical sets. The `question` of each is a list of an
 * adjacency, a scenario, a goal and its limit. */
#include "call.h"

#include "attack-plan.h"
#include "attack-rank.h"
#include "critical-exact.h"
#include "critical-search.h"
#include "critical-ties.h"

typedef struct {
  graph_t graph;
  scenario_t scenario;
  int32_t free; /* how many items can be removed */
  plan_t plan;
  problem_t problem;
} question_t;

static question_t arg_question(SEXP list) {
  arg_require(TYPEOF(list) == VECSXP && XLENGTH(list) == 4, "question");
  question_t question = {.graph = arg_graph(VECTOR_ELT(list, 0))};
  const scenario_t scenario =
      arg_scenario(VECTOR_ELT(list, 1), &question.graph);
  if (question.graph.nodes >
      ATTACK_MAX_NODES - (scenario.links ? scenario.items : 0)) {
    call_fail("graph", "A set can be sought among at most 268 million nodes, "
                       "counting the links if they are attacked.");
  }
  question.scenario = scenario;
  question.problem.goal =
      (goal_t)arg_int(VECTOR_ELT(list, 2), "goal", GOAL_PAIRS, GOAL_COST);
  question.problem.limit = arg_double(VECTOR_ELT(list, 3), "limit", 0, 1e200);
  for (int32_t item = 0; item < scenario.items; item++) {
    question.free += !scenario.shielded[item];
  }
  return question;
}

/* Distinct items that can be removed, returned as their places among those. */
static set_t arg_items(SEXP items, const question_t *question) {
  const scenario_t *scenario = &question->scenario;
  const set_t set = {.nodes = arg_nodes(items, "items", scenario->items),
                     .count = Rf_length(items)};
  int32_t *place =
      (int32_t *)R_alloc((size_t)scenario->items + 1, sizeof *place);
  for (int32_t item = 0, count = 0; item < scenario->items; item++) {
    place[item] = scenario->shielded[item] ? -1 : count++;
  }
  for (int32_t at = 0; at < set.count; at++) {
    set.nodes[at] = place[set.nodes[at]];
    arg_require(set.nodes[at] >= 0, "items");
  }
  return set;
}

/* Makes the problem, and turns places in `sets` into its nodes. */
static bool pose(task_t *task, question_t *question, set_t *sets,
                 int32_t count) {
  question->plan = plan_new(task, &question->graph, &question->scenario);
  if (task_stopped(task)) {
    return false;
  }
  problem_t *problem = &question->problem;
  problem->graph = question->plan.target;
  problem->links = question->scenario.links;
  problem->anchors = question->plan.anchors;
  problem->mass = question->plan.value;
  problem->cost = plan_costs(&question->plan);
  for (int32_t index = 0; index < count; index++) {
    for (int32_t at = 0; at < sets[index].count; at++) {
      sets[index].nodes[at] += problem->anchors;
    }
  }
  return !task_stopped(task);
}

static void mark_set(const question_t *question, const set_t *set, int *marks) {
  for (int32_t at = 0; at < set->count; at++) {
    marks[question->plan.item[set->nodes[at] - question->plan.anchors]] = 1;
  }
}

/* Room for the number of `sets` that tie, the `counts` of each item in them,
 * and which items are `removed` in the best. */
static SEXP new_ties(const question_t *question) {
  const char *names[] = {"sets", "counts", "removed", ""};
  const size_t items = (size_t)question->scenario.items;
  SEXP ties = PROTECT(Rf_mkNamed(VECSXP, names));
  SET_VECTOR_ELT(ties, 0, Rf_ScalarReal(0));
  double *counts =
      REAL(SET_VECTOR_ELT(ties, 1, Rf_allocVector(REALSXP, (R_xlen_t)items)));
  int *marks =
      LOGICAL(SET_VECTOR_ELT(ties, 2, Rf_allocVector(LGLSXP, (R_xlen_t)items)));
  for (size_t item = 0; item < items; item++) {
    counts[item] = marks[item] = 0;
  }
  UNPROTECT(1);
  return ties;
}

static void fill_ties(SEXP ties, const question_t *question, double sets,
                      const double *counts, const set_t *best) {
  REAL(VECTOR_ELT(ties, 0))[0] = sets;
  double *by_item = REAL(VECTOR_ELT(ties, 1));
  for (int32_t at = 0; at < question->free; at++) {
    by_item[question->plan.item[at]] = counts[question->plan.anchors + at];
  }
  mark_set(question, best, LOGICAL(VECTOR_ELT(ties, 2)));
}

static SEXP call_critical_exact(SEXP list, SEXP budget, SEXP effort,
                                SEXP progress) {
  question_t question = arg_question(list);
  const double most = arg_double(budget, "budget", 0, 1e200);
  const double work = arg_double(effort, "effort", 0, 1e6);
  SEXP ties = PROTECT(new_ties(&question));
  call_t call;
  task_t *task = call_begin(&call, 1, progress);
  if (pose(task, &question, NULL, 0)) {
    state_t state;
    state_init(&state, task, &question.problem);
    set_t best = set_new(task, &question.problem);
    double *counts = TASK_ALLOC(task, question.problem.graph.nodes, double);
    if (!task_stopped(task)) {
      const double sets = critical_exact(&state, most, work, &best, counts);
      fill_ties(ties, &question, sets, counts, &best);
    }
  }
  call_end(&call);
  UNPROTECT(1);
  return ties;
}

static SEXP call_critical_ties(SEXP list, SEXP starts, SEXP seed) {
  question_t question = arg_question(list);
  arg_require(TYPEOF(starts) == VECSXP && Rf_length(starts) > 0, "starts");
  const int32_t count = Rf_length(starts);
  set_t *sets = (set_t *)R_alloc((size_t)count, sizeof *sets);
  for (int32_t at = 0; at < count; at++) {
    sets[at] = arg_items(VECTOR_ELT(starts, at), &question);
  }
  const uint64_t key = arg_seed(seed);
  SEXP ties = PROTECT(new_ties(&question));
  call_t call;
  task_t *task = call_begin(&call, 1, R_NilValue);
  if (pose(task, &question, sets, count)) {
    state_t state;
    state_init(&state, task, &question.problem);
    state.random = random_stream(key, UINT64_MAX);
    double *counts = TASK_ALLOC(task, question.problem.graph.nodes, double);
    if (!task_stopped(task)) {
      const double found = critical_ties(&state, sets, count, counts);
      fill_ties(ties, &question, found, counts, sets);
    }
  }
  call_end(&call);
  UNPROTECT(1);
  return ties;
}

/* Returns, for each restart, which items it removes. */
static SEXP call_critical_search(SEXP list, SEXP order, SEXP effort, SEXP seed,
                                 SEXP first, SEXP restarts, SEXP threads,
                                 SEXP progress) {
  question_t question = arg_question(list);
  set_t start = arg_items(order, &question);
  arg_require(start.count == question.free, "order");
  const double work = arg_double(effort, "effort", 0, 1e6);
  const uint64_t key = arg_seed(seed);
  const int32_t from = arg_int(first, "first", 0, 10000);
  const int32_t count = arg_int(restarts, "restarts", 1, 10000);
  const int32_t thread_count = arg_int(threads, "threads", 1, INT32_MAX);
  const int32_t items = question.scenario.items;
  SEXP result = PROTECT(Rf_allocVector(VECSXP, count));
  for (int32_t index = 0; index < count; index++) {
    int *marks =
        LOGICAL(SET_VECTOR_ELT(result, index, Rf_allocVector(LGLSXP, items)));
    for (int32_t item = 0; item < items; item++) {
      marks[item] = 0;
    }
  }
  call_t call;
  task_t *task = call_begin(&call, thread_count, progress);
  set_t *sets = TASK_ALLOC(task, count, set_t);
  if (pose(task, &question, &start, 1)) {
    critical_search(task, &question.problem, start.nodes, work, key, from,
                    count, sets);
  }
  for (int32_t index = 0; index < count && !task_stopped(task); index++) {
    mark_set(&question, sets + index, LOGICAL(VECTOR_ELT(result, index)));
  }
  call_end(&call);
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef critical_entries[] = {
    CALL_ENTRY(critical_exact, 4), CALL_ENTRY(critical_search, 8),
    CALL_ENTRY(critical_ties, 3), CALL_END};
