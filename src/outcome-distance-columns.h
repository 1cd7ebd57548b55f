/* The order in which the items of an attack return, and a numbering of the
 * nodes in which every cluster that ever forms is a run. */
#ifndef EPRANK_OUTCOME_DISTANCE_COLUMNS_H
#define EPRANK_OUTCOME_DISTANCE_COLUMNS_H

#include "outcome-distance-attack.h"

/* The columns of a cluster. */
typedef struct {
  int32_t begin;
  int32_t end;
} column_run_t;

typedef struct {
  int32_t *column;   /* by node */
  int32_t *sequence; /* the items, in the order of their return */
  column_run_t
      *clusters; /* by place in that order: the cluster that it joins */
} column_plan_t;

column_plan_t plan_columns(const timed_attack_t *attack);
void column_plan_free(task_t *task, const column_plan_t *plan);

/* Whether `other` is back when `node` returns. Those that
 * are never removed return first, by index. */
static inline bool is_back(const timed_attack_t *attack, int32_t other,
                           int32_t node) {
  return attack->until[other] > attack->until[node] ||
         (attack->until[other] == attack->until[node] && other < node);
}

#endif
