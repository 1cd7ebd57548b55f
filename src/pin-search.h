/* The moves of the search for a pin order. */
#ifndef EPRANK_PIN_SEARCH_H
#define EPRANK_PIN_SEARCH_H

#include "core-random.h"
#include "pin-eigen.h"
#include "pin-level.h"

#define MAX_LEVELS 64

typedef struct {
  task_t *task;
  block_t block;      /* the whole graph, in an order of elimination */
  int32_t *component; /* of each node, numbered from the largest */
  bool small_world;   /* every node is near every other, and factors fill in */
  int32_t components; /* the first pins are one in each, in that order */
} problem_t;

/* One line of search. `order` lists every node; its front is the pins. */
typedef struct {
  const problem_t *problem;
  bool parallel; /* false inside a parallel loop */
  random_t random;
  int32_t *order;
  int32_t *position;
  double *costs; /* workspace, one value for each node */
  double work;
  int32_t level_count;
  int32_t sizes[MAX_LEVELS];  /* the pins in each level, ascending */
  double weights[MAX_LEVELS]; /* the rows of the curve that it stands for */
  level_t levels[MAX_LEVELS];
} search_t;

static inline void search_exchange(search_t *search, int32_t first,
                                   int32_t second) {
  const int32_t node = search->order[first];
  search->order[first] = search->order[second];
  search->order[second] = node;
  search->position[search->order[first]] = first;
  search->position[node] = second;
}

/* Starts with the nodes in the order of their numbers. */
bool search_init(const problem_t *problem, search_t *search);
/* Frees the levels, which hold most of the memory; the search stays usable. */
void search_rest(search_t *search);

/* Makes these the first pins. */
void search_adopt(search_t *search, const int32_t *pins, int32_t count);

/* Counts work, and reports it as progress. Returns whether to go on. */
bool search_charge(search_t *search, double work);

/* Bounds on the sum of 1 / eigenvalue over the rows of some pins. */
bounds_t search_measure(search_t *search, const int32_t *pins, int32_t count,
                        double tolerance);

/* The same sum, closely enough to steer by. */
double search_estimate(search_t *search, const int32_t *pins, int32_t count);

/* Improves the first `count` pins by descents from random changes, until the
 * work is spent or `patience` descents in a row have failed. Returns the sum
 * of their rows. */
double search_iterate(search_t *search, int32_t count, double work,
                      double patience);

/* Chooses the pins from position `first` to before `end`, each the one that
 * gains most. A `growth` above 0 takes them in batches, each that share of the
 * pins before it. */
void greedy_extend(search_t *search, int32_t first, int32_t end, double growth);

/* Models the first pins once, to set `small_world`. Returns the work that it
 * took, by which other work is foreseen. */
double greedy_survey(problem_t *problem, const int32_t *pins, bool rough);

/* How often a count can be halved before nothing is left. */
static inline int32_t halvings(int32_t count) {
  int32_t times = 0;
  for (; count > 0; count /= 2) {
    times++;
  }
  return times;
}

/* Puts the pins from `first` to before `end` in greedy order. The level holds
 * the pins before them, and is spent. */
void greedy_sort(search_t *search, level_t *level, int32_t first, int32_t end);

typedef struct {
  int32_t count; /* the pins to improve */
  focus_t focus;
  double spacing; /* the ratio between the sizes of levels */
  int32_t sweeps; /* at most */
  double work;    /* at most, on the sweeps */
  int32_t spared; /* a node to leave in place in the first sweep, or -1 */
} descent_t;

/* Swaps pins with later nodes while the levels say that it lowers the sum. */
void swap_descend(search_t *search, descent_t descent);

#endif
