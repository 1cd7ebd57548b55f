/* How the attack search shares its work out into rounds, and when it stops. The
 * rounds do not depend on the effort, which only says how many to run. */
#ifndef EPRANK_ATTACK_PACE_H
#define EPRANK_ATTACK_PACE_H

#include "attack-tree.h"

/* The trials in a round, which is as many threads as it can use */
#define USUAL_TRIALS 4
#define MOST_TRIALS 16

typedef enum {
  ROUND_MIXED, /* trials of every kind */
  ROUND_CUT,   /* short trials that cut at the borders of communities */
  ROUND_MELT   /* long, hot trials from a fresh start */
} round_t;

typedef struct {
  const attack_tuning_t *tuning;
  bool crowded; /* dense or clustered */
  bool opened;  /* whether it starts with ROUND_CUT */
  double effort;
  double total; /* the work that the effort allows */
  int64_t pass;
  int64_t least; /* the work of the shortest trial */
  int64_t usual; /* that up to which trials grow quickly */
  int64_t melt;  /* that of a trial in ROUND_MELT */
  int32_t fewest;
  int64_t spent;
  int64_t gained;    /* what had been spent at the last gain worth having */
  double head_start; /* it counts as at least this much */
  int64_t gain_cost; /* the cost of the best order then */
  /* The next round. */
  round_t round;
  int32_t trials;
  int64_t work; /* of each */
} pace_t;

/* `cost` is that of the first order. */
pace_t pace_new(const target_t *target, double effort, int64_t cost);

/* Plans the next round. Returns false if there is none. */
bool pace_next(pace_t *pace);

/* Records a round's work, and the cost of the best order after it. */
void pace_record(pace_t *pace, int64_t work, int64_t cost);

#endif
