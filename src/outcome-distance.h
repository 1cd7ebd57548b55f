/* Outcomes that depend on distances: global efficiency, and the pairs within a
 * limit. Both add up value(u) x value(v) x worth(distance) over the unordered
 * pairs, where the worth is 1 / distance, or 1 up to the limit and then 0.
 * With direction the pairs are ordered, and paths follow the arcs.
 *
 *   -walk    shortest paths from one source, which all of the others use
 *   -count   the sum for one set of removed items
 *   -damage  the fall in the sum for every single item, by dominator trees
 *   -curve   the sum after each step of an attack, source by source
 *   -matrix  the same from a distance matrix, where distance counts links
 *   -columns the numbering of the nodes in that matrix
 *   -near    the sources that a change can matter to
 *   -survey, -greedy, -moves, -set, -order  the searches
 *
 * The ordered pairs that any path joins start at outcome-reach-parts.h.
 *
 * Work is counted in steps, each about that of looking along one link. */
#ifndef EPRANK_OUTCOME_DISTANCE_H
#define EPRANK_OUTCOME_DISTANCE_H

#include "core-digraph.h"
#include "core-scenario.h"

/* An entry is a place in graph->neighbors: a link, seen from one end. */
typedef struct distances {
  task_t *task;
  const graph_t *graph; /* the rows that a walk follows */
  const scenario_t *scenario;
  const struct distances *reverse; /* see reverse_of() */
  bool directed;
  bool efficiency;
  bool reach;                /* whether every distance is worth the same */
  double beyond;             /* the least distance that is worth nothing */
  double shortest;           /* the length of the shortest link */
  const double *length;      /* by entry; NULL if each is 1 */
  const double *link_length; /* the same by link */
  const int32_t *item;       /* by entry: the item whose removal closes it */
  const link_t *ends;        /* by link */
} distances_t;

/* The `within` that counts the pairs which any path joins. */
#define ANY_DISTANCE (-1)

/* `length` is by link, or NULL. `within` is infinite for efficiency. */
distances_t distances_new(task_t *task, const digraph_t *graph,
                          const scenario_t *scenario, const double *length,
                          double within);

/* The same problem with the rows of the arcs that come in, for a walk against
 * the arcs. A two-way problem is its own reverse. */
static inline const distances_t *reverse_of(const distances_t *problem) {
  return problem->reverse ? problem->reverse : problem;
}

/* The share of a pair that one source sees. Two-way, both ends see it. */
static inline double source_share(const distances_t *problem) {
  return problem->directed ? 1 : 0.5;
}

static inline double worth_of(const distances_t *problem, double distance) {
  if (distance >= problem->beyond) {
    return 0;
  }
  return problem->efficiency ? 1 / distance : 1;
}

/* One flag for each item, all set: the intact network. */
int32_t *all_standing(const distances_t *problem);

/* The index of the lowest bit that is set, of which there must be one. */
static inline int32_t lowest_set_bit(uint64_t bits) {
  return __builtin_ctzll(bits);
}

/* A sum of vectors over blocks of sources. add() gets `width` zeros to add to,
 * on any thread, and returns its work. collect() then gets the blocks' vectors
 * in order, so that the sum does not depend on the threads. */
typedef struct {
  double (*add)(const void *data, int32_t begin, int32_t end, double *sums);
  void (*collect)(void *data, const double *sums);
  void *data;
  int32_t sources;
  size_t width;
} block_sum_t;

/* The most blocks that there are. A sample has just this many. */
#define SOURCE_BLOCKS 64

/* Returns the work. */
double sum_in_blocks(task_t *task, bool parallel, int32_t blocks,
                     const block_sum_t *sum);

/* How many blocks to split all of the sources into. */
int32_t count_blocks(int32_t sources);

#endif
