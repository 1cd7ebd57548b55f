/* What the searches for distance outcomes share: their question, and the greedy
 * removal of what does the most damage for its cost. */
#ifndef EPRANK_OUTCOME_DISTANCE_GREEDY_H
#define EPRANK_OUTCOME_DISTANCE_GREEDY_H

#include "outcome-distance-count.h"
#include "outcome-distance-tuning.h"

typedef struct {
  const distances_t *problem;
  distance_tuning_t tuning;
  int32_t free_items;        /* how many are not protected */
  const item_list_t *starts; /* orders of those, at least one */
  int32_t start_count;
  double effort;
  uint64_t seed;
} distance_search_t;

/* The most work that a search may do. */
double search_work(const distance_search_t *search);

/* A search takes a result as better only if it is lower by this share, which
 * rounding does not reach. */
#define SURE_GAIN 1e-13

static inline bool surely_lower(double found, double known) {
  return found < known * (1 - SURE_GAIN);
}

typedef struct {
  double score;
  int32_t item;
  int32_t place; /* breaks ties */
} scored_item_t;

/* Sorts by falling score, then by place, in about SORT_WORK steps an item. */
#define SORT_WORK 60
void sort_scored(scored_item_t *scored, int32_t count);

/* How a greedy removal goes. It takes several items for each pass of damage if
 * that is needed to keep to its work. */
typedef struct {
  const int32_t *guide; /* an order of the free items, which breaks ties */
  int32_t window;       /* it chooses among this many that come next in that */
  double budget;        /* infinite for an order */
  double work;
  bool load; /* whether it goes by load rather than by damage */
} greedy_plan_t;

/* Writes the items in the order of their removal, and returns their number. It
 * stops when nothing that fits the budget does any damage. */
int32_t remove_greedily(const distance_search_t *search, greedy_plan_t plan,
                        int32_t *removed);

#endif
