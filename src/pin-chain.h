/* A pin order under search, and its measure. */
#ifndef EPRANK_PIN_CHAIN_H
#define EPRANK_PIN_CHAIN_H

#include "core-random.h"
#include "pin-level.h"
#include "sparse-eigen.h"

/* Room for millions of pins. Beyond that, the last level stands for more. */
#define MAX_LEVELS 64

typedef struct {
  task_t *task;
  pin_tuning_t tuning;
  block_t block;      /* the whole graph, in an order of elimination */
  int32_t *component; /* of each node, numbered from the largest */
  bool small_world;   /* every node is near every other, and factors fill in */
  int32_t components; /* the first pins are one in each, in that order */
} pin_problem_t;

/* One line of search. `order` lists every node; its front is the pins. */
typedef struct {
  const pin_problem_t *problem;
  bool parallel;    /* false inside a parallel loop */
  double sharpness; /* of its greedy pins */
  random_t random;
  int32_t *order;
  int32_t *position;
  double *costs; /* workspace, one value for each node */
  double work;
  int32_t level_count;
  int32_t sizes[MAX_LEVELS];  /* the pins in each level, ascending */
  double weights[MAX_LEVELS]; /* the rows of the curve that it stands for */
  level_t levels[MAX_LEVELS];
} chain_t;

static inline void chain_exchange(chain_t *chain, int32_t first,
                                  int32_t second) {
  const int32_t node = chain->order[first];
  chain->order[first] = chain->order[second];
  chain->order[second] = node;
  chain->position[chain->order[first]] = first;
  chain->position[node] = second;
}

/* Starts with the nodes in the order of their numbers. */
bool chain_init(const pin_problem_t *problem, chain_t *chain);
/* Frees the levels, which hold most of the memory; the search stays usable. */
void chain_rest(chain_t *chain);

/* Makes these the first pins. */
void chain_adopt(chain_t *chain, const int32_t *pins, int32_t count);

/* Counts work, and reports it as progress. Returns whether to go on. */
bool chain_charge(chain_t *chain, double work);

/* Bounds on the sum of 1 / eigenvalue over the rows of some pins. */
bounds_t chain_measure(chain_t *chain, const int32_t *pins, int32_t count,
                       double tolerance);

/* The same sum, closely enough to steer by. */
double chain_estimate(chain_t *chain, const int32_t *pins, int32_t count);

#endif
