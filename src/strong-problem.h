/* An attack on the strongly connected components of a directed graph.
 *
 * Files named strong-* share these terms. An item is a node or an arc, and is
 * free unless it is protected. An order lists free items, the first to be
 * removed first. A part is one component, taken out as a problem of its own.
 * Start at strong-forest.h for curves, strong-order.c for the search for an
 * order, and strong-set.c for the search for a set. */
#ifndef EPRANK_STRONG_PROBLEM_H
#define EPRANK_STRONG_PROBLEM_H

#include "core-digraph.h"
#include "core-scenario.h"
#include "core-strong.h"

typedef struct {
  task_t *task;
  digraph_t graph;
  scenario_t scenario;
  int32_t nodes;
  int32_t arcs;
  int32_t free_items;
} strong_problem_t;

strong_problem_t strong_problem(task_t *task, const digraph_t *graph,
                                const scenario_t *scenario);

static inline double strong_value(const strong_problem_t *problem,
                                  int32_t node) {
  return amount_of(problem->scenario.value, node);
}

static inline double strong_cost(const strong_problem_t *problem,
                                 int32_t item) {
  return amount_of(problem->scenario.cost, item);
}

/* The steps of one pass over the graph, which is the unit of work. */
static inline double strong_pass(const strong_problem_t *problem) {
  return 4.0 * problem->nodes + problem->arcs;
}

double strong_total_value(const strong_problem_t *problem);

double strong_set_cost(const strong_problem_t *problem, const int32_t *set,
                       int32_t count);

/* A new array that tells for each item whether it is in a set. */
bool *strong_flags(const strong_problem_t *problem, const int32_t *set,
                   int32_t count);

/* Finds the components without the items that are `gone`, which may be NULL. */
void strong_split(const strong_problem_t *problem, const bool *gone,
                  strong_t *pieces);

double strong_piece_value(const strong_problem_t *problem,
                          const strong_t *pieces, int32_t piece);

/* The value of the most valuable component without some items. */
double strong_largest(const strong_problem_t *problem, const bool *gone,
                      strong_t *pieces);

/* Moves some distinct items to the front of an order, where they stand as in
 * `front`. The others keep their order. */
void strong_promote(const strong_problem_t *problem, const int32_t *front,
                    int32_t count, int32_t *order);

typedef struct {
  strong_problem_t problem;
  int32_t *item; /* by the part's item: its number in the whole */
  int32_t *rows; /* holds both adjacencies */
  double *amounts;
  bool *shielded;
} strong_part_t;

/* One of the `pieces` that strong_split() found without `gone`. `local` is
 * scratch, with a value for each node of the whole. */
strong_part_t strong_part(const strong_problem_t *whole, const bool *gone,
                          const strong_t *pieces, int32_t piece,
                          int32_t *local);

/* The same attack as one on nodes. For nodes it is a view of `whole`. For arcs,
 * arc a becomes node N + a, of no value, in the middle of that arc, and the
 * first N nodes are protected. It has no `item`. */
strong_part_t strong_on_nodes(const strong_problem_t *whole);

/* The node that stands for item 0 in strong_on_nodes(). */
static inline int32_t strong_first_item(const strong_problem_t *whole) {
  return whole->scenario.links ? whole->nodes : 0;
}

void strong_part_free(const strong_part_t *part);

#endif
