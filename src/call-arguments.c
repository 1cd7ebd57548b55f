/* Argument readers. The R layer explains mistakes to users; these checks only
 * make sure that no argument, however wrong, can crash R. */
#include "call.h"

#include <stdio.h>
#include <string.h>

void call_fail(const char *kind, const char *message) {
  SEXP package = PROTECT(Rf_mkString("eprank"));
  SEXP namespace = PROTECT(R_FindNamespace(package));
  SEXP kind_text = PROTECT(Rf_mkString(kind));
  SEXP message_text = PROTECT(Rf_mkString(message));
  SEXP call =
      PROTECT(Rf_lang3(Rf_install("abort_from_c"), kind_text, message_text));
  Rf_eval(call, namespace);
  UNPROTECT(5);
  Rf_error("%s", message);
}

void arg_require(bool holds, const char *name) {
  if (!holds) {
    char message[128];
    snprintf(message, sizeof message,
             "The compiled code was given an invalid `%s`.", name);
    call_fail("internal", message);
  }
}

double arg_double(SEXP value, const char *name, double low, double high) {
  arg_require((TYPEOF(value) == INTSXP || TYPEOF(value) == REALSXP) &&
                  XLENGTH(value) == 1,
              name);
  const double number = Rf_asReal(value);
  arg_require(number >= low && number <= high, name);
  return number;
}

int32_t arg_int(SEXP value, const char *name, int32_t low, int32_t high) {
  const double number = arg_double(value, name, low, high);
  arg_require(number == (int32_t)number, name);
  return (int32_t)number;
}

uint64_t arg_seed(SEXP seed) {
  return (uint64_t)(int64_t)arg_int(seed, "seed", -INT32_MAX, INT32_MAX);
}

/* The rows of an adjacency, of which only the types are checked. */
static graph_t arg_rows(SEXP adjacency) {
  arg_require(TYPEOF(adjacency) == VECSXP && XLENGTH(adjacency) >= 2, "graph");
  SEXP offsets = VECTOR_ELT(adjacency, 0);
  SEXP neighbors = VECTOR_ELT(adjacency, 1);
  arg_require(TYPEOF(offsets) == INTSXP && TYPEOF(neighbors) == INTSXP &&
                  XLENGTH(offsets) >= 1 && XLENGTH(offsets) < INT32_MAX,
              "graph");
  return (graph_t){(int32_t)XLENGTH(offsets) - 1, INTEGER(offsets),
                   INTEGER(neighbors)};
}

static bool has_direction(SEXP adjacency) {
  return Rf_getAttrib(VECTOR_ELT(adjacency, 0), Rf_install("directed")) !=
         R_NilValue;
}

graph_t arg_graph(SEXP adjacency) {
  const graph_t graph = arg_rows(adjacency);
  arg_require(!has_direction(adjacency), "graph");
  SEXP neighbors = VECTOR_ELT(adjacency, 1);
  /* Not R_alloc(): that would stay with the process until a collection. */
  task_t check;
  task_init(&check, 1, NULL, NULL);
  int32_t *scratch = TASK_ALLOC(&check, graph.nodes, int32_t);
  const bool valid =
      scratch && graph_is_valid(&graph, XLENGTH(neighbors), scratch);
  task_release(&check);
  if (!scratch) {
    call_fail("memory", "There is not enough memory for this network.");
  }
  arg_require(valid, "graph");
  return graph;
}

digraph_t arg_digraph(SEXP adjacency) {
  const graph_t out = arg_rows(adjacency);
  if (!has_direction(adjacency)) {
    const graph_t graph = arg_graph(adjacency);
    return digraph_two_way(&graph);
  }
  arg_require(digraph_is_valid(&out, XLENGTH(VECTOR_ELT(adjacency, 1))),
              "graph");
  return digraph_from_rows(
      &out, (int32_t *)R_alloc(digraph_room(&out), sizeof(int32_t)));
}

const bool *arg_node_flags(SEXP indices, const char *name, int32_t nodes) {
  arg_require(TYPEOF(indices) == INTSXP && XLENGTH(indices) <= nodes, name);
  bool *flags = (bool *)R_alloc((size_t)nodes + 1, sizeof(bool));
  memset(flags, 0, (size_t)nodes * sizeof(bool));
  const int32_t *index = INTEGER(indices);
  const int32_t count = (int32_t)XLENGTH(indices);
  for (int32_t at = 0; at < count; at++) {
    arg_require(index[at] >= 1 && index[at] <= nodes && !flags[index[at] - 1],
                name);
    flags[index[at] - 1] = true;
  }
  return flags;
}

int32_t *arg_nodes(SEXP indices, const char *name, int32_t nodes) {
  arg_node_flags(indices, name, nodes);
  const int32_t *index = INTEGER(indices);
  const int32_t count = (int32_t)XLENGTH(indices);
  int32_t *shifted = (int32_t *)R_alloc((size_t)count + 1, sizeof(int32_t));
  for (int32_t at = 0; at < count; at++) {
    shifted[at] = index[at] - 1;
  }
  return shifted;
}

const double *arg_probabilities(SEXP probability, const digraph_t *graph) {
  arg_require(TYPEOF(probability) == REALSXP, "probability");
  const R_xlen_t count = XLENGTH(probability);
  arg_require(count == 1 || count == digraph_links(graph), "probability");
  const double *chances = REAL(probability);
  for (R_xlen_t at = 0; at < count; at++) {
    arg_require(chances[at] >= 0 && chances[at] <= 1, "probability");
  }
  return chances;
}

/* NULL, or `count` finite amounts that are not negative. */
static const double *arg_amounts(SEXP amounts, const char *name,
                                 int32_t count) {
  if (amounts == R_NilValue) {
    return NULL;
  }
  arg_require(TYPEOF(amounts) == REALSXP && XLENGTH(amounts) == count, name);
  const double *amount = REAL(amounts);
  for (int32_t at = 0; at < count; at++) {
    arg_require(amount[at] >= 0 && amount[at] <= 1e100, name);
  }
  return amount;
}

scenario_t arg_digraph_scenario(SEXP scenario, const digraph_t *graph) {
  arg_require(TYPEOF(scenario) == VECSXP && XLENGTH(scenario) == 4, "scenario");
  const bool links = arg_int(VECTOR_ELT(scenario, 0), "of", 0, 1);
  const int32_t nodes = graph->out.nodes;
  const int32_t items = links ? digraph_links(graph) : nodes;
  const bool *shielded =
      arg_node_flags(VECTOR_ELT(scenario, 1), "protected", items);
  const double *cost = arg_amounts(VECTOR_ELT(scenario, 2), "cost", items);
  return (scenario_t){links, items, shielded, cost,
                      arg_amounts(VECTOR_ELT(scenario, 3), "value", nodes)};
}

scenario_t arg_scenario(SEXP scenario, const graph_t *graph) {
  const digraph_t two_way = digraph_two_way(graph);
  return arg_digraph_scenario(scenario, &two_way);
}
