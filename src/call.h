/* The layer between R and the kernels. Only call-*.c files touch SEXP.
 *
 * An entry point reads its arguments, allocates its R results, and only then
 * runs the kernel between call_begin() and call_end(). Nothing between the two
 * may raise an R error; nothing outside them owns memory that R does not. */
#ifndef EPRANK_CALL_H
#define EPRANK_CALL_H

#define R_NO_REMAP
#define STRICT_R_HEADERS
#include <R.h>
#include <R_ext/Rdynload.h>
#include <Rinternals.h>

#include "core-digraph.h"
#include "core-scenario.h"
#include "core-tally.h"

/* Each family of entry points has a table that ends with CALL_END. R sees the
 * C function call_name() as C_name. */
#define CALL_ENTRY(name, arguments)                                            \
  { #name, (DL_FUNC)(void (*)(void))call_##name, arguments }
#define CALL_END                                                               \
  { NULL, NULL, 0 }
extern const R_CallMethodDef centrality_entries[];
extern const R_CallMethodDef model_entries[];
extern const R_CallMethodDef core_entries[];
extern const R_CallMethodDef distance_entries[];
extern const R_CallMethodDef ep_entries[];
extern const R_CallMethodDef read_entries[];
extern const R_CallMethodDef attack_entries[];
extern const R_CallMethodDef critical_entries[];
extern const R_CallMethodDef outbreak_entries[];
extern const R_CallMethodDef pin_entries[];
extern const R_CallMethodDef spread_entries[];
extern const R_CallMethodDef strong_entries[];
extern const R_CallMethodDef supply_entries[];
extern const R_CallMethodDef tally_entries[];
extern const R_CallMethodDef tuning_entries[];

/* Raises an `eprank_error` with the further class `eprank_error_<kind>`. */
void call_fail(const char *kind, const char *message);

/* Argument readers. Each raises an error unless the value is as described. */
void arg_require(bool holds, const char *name);
int32_t arg_int(SEXP value, const char *name, int32_t low, int32_t high);
double arg_double(SEXP value, const char *name, double low, double high);
uint64_t arg_seed(SEXP seed);
/* A list made by as_adjacency(), which must be two-way. */
graph_t arg_graph(SEXP adjacency);
/* The same, with or without direction. It lasts until the .Call() returns. */
digraph_t arg_digraph(SEXP adjacency);
/* Distinct 1-based vertex indices, returned 0-based. */
int32_t *arg_nodes(SEXP indices, const char *name, int32_t nodes);
/* Distinct 1-based vertex indices, returned as one flag for each node. */
const bool *arg_node_flags(SEXP indices, const char *name, int32_t nodes);
/* One probability for all of a graph's links, or one for each. */
const double *arg_probabilities(SEXP probability, const digraph_t *graph);
/* A list made by compiled_scenario(). */
scenario_t arg_scenario(SEXP scenario, const graph_t *graph);
scenario_t arg_digraph_scenario(SEXP scenario, const digraph_t *graph);

/* What options(eprank.tuning) asks for. It lasts until the .Call() returns. */
const task_override_t *option_overrides(int32_t *count);

/* `realizations` is the length of the whole run, which fixes the layout. */
SEXP new_tally(int32_t nodes, int32_t realizations);
tally_t arg_tally(SEXP raw, int32_t nodes, int32_t realizations);

typedef struct {
  task_t task;
  SEXP progress;
  SEXP unwind;
  double done;
  bool jumped;
} call_t;

/* `progress` is NULL or an R function of the share done. call_begin() protects
 * one object and call_end() unprotects it. call_end() frees the task's memory,
 * then resumes an interrupt or raises the task's failure. */
task_t *call_begin(call_t *call, int32_t threads, SEXP progress);
void call_end(call_t *call);

#endif
