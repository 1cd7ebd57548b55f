/* What each trial of the attack search does. A recipe depends only on the
 * trial's number and on the results of earlier rounds. */
#ifndef EPRANK_ATTACK_RECIPE_H
#define EPRANK_ATTACK_RECIPE_H

#include "attack-operators.h"
#include "attack-pace.h"

/* A trial takes the best order, or a new greedy one. It dissects that, and then
 * anneals it. */
typedef struct {
  bool fresh; /* whether it starts from a new greedy order */
  dissection_t cuts;
  schedule_t schedule;
} recipe_t;

/* What earlier trials have shown. */
typedef struct {
  bool cuts_help; /* whether the first cuts were a match for annealing alone */
  /* The least cost that a trial reached by itself, or INT64_MAX, for each way
   * to find a new order. */
  int64_t by_flow;
  int64_t by_border;
  int64_t by_melting;
} lessons_t;

/* The recipe of trial `index` in the round that the pace has planned. */
recipe_t choose_recipe(const target_t *target, const pace_t *pace,
                       const lessons_t *lessons, int32_t index,
                       random_t *random);

/* Records the cost that a recipe reached before any recombination. */
void learn_from(lessons_t *lessons, const recipe_t *recipe, int64_t cost);

#endif
