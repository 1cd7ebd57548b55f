/* A set of removed items within a budget, and the moves that change it. */
#ifndef EPRANK_OUTCOME_DISTANCE_MOVES_H
#define EPRANK_OUTCOME_DISTANCE_MOVES_H

#include "core-random.h"
#include "outcome-distance-greedy.h"
#include "outcome-distance-survey.h"

typedef struct {
  int32_t *items;
  int32_t count;
  double left; /* the sum without them */
} removal_t;

removal_t removal_new(const distance_search_t *search);
void removal_copy(removal_t *to, const removal_t *from);

typedef struct {
  const distance_search_t *search;
  double budget;
  random_t random;
  counter_t counter; /* its `standing` follows `set` */
  removal_t set;
  damage_survey_t surveys[2]; /* of damage, and of load */
  const double *damage;       /* that of the last survey */
  scored_item_t *shortlist; /* the free items, by that damage for their cost */
  double pass_work;         /* of all passes of damage so far */
} mover_t;

/* Starts with the empty set, which is not yet counted. */
mover_t mover_new(const distance_search_t *search, double budget, bool parallel,
                  uint64_t stream);
void mover_free(const mover_t *mover);

static inline double mover_work(const mover_t *mover) {
  return mover->pass_work + (double)mover->counter.walker.work;
}

void mover_load(mover_t *mover, const removal_t *set);

/* Ranks the shortlist by the damage, or the load, at the present set. */
void mover_survey(mover_t *mover, bool load);

/* Each move leaves a set within the budget, with its `left` counted. */

/* Puts back the member at a place, and spends what is left greedily. */
void move_replace(mover_t *mover, int32_t place);
/* Puts back a few members, and spends what is left greedily, by damage or by
 * load, on something else (ruin and recreate). */
void move_rebuild(mover_t *mover);
/* Swaps a member for an item near it or from the shortlist, or two for two. */
void move_swap(mover_t *mover);
/* Only where any path will do: takes many more items, by damage or by load, and
 * puts back the least useful members. */
void move_overshoot(mover_t *mover);

/* Loads a set that costs too much, and puts back its least useful members. Only
 * where any path will do. It leaves the set uncounted. */
void mover_load_trimmed(mover_t *mover, removal_t *set);

/* Puts back each member whose removal makes no difference. */
void mover_prune(mover_t *mover);

#endif
