#include "strong-goal.h"

#include <math.h>
#include <string.h>

strong_set_t strong_set_new(const strong_problem_t *problem) {
  return (strong_set_t){TASK_ALLOC(problem->task, problem->free_items, int32_t),
                        0, INFINITY, INFINITY};
}

double strong_set_left(const strong_problem_t *problem, const int32_t *items,
                       int32_t count) {
  task_t *task = problem->task;
  if (task_stopped(task)) {
    return INFINITY;
  }
  strong_t pieces = strong_new(task, problem->nodes);
  bool *gone = strong_flags(problem, items, count);
  const double left =
      task_stopped(task) ? INFINITY : strong_largest(problem, gone, &pieces);
  strong_free(task, &pieces);
  task_free(task, gone);
  return left;
}

static bool is_better(strong_goal_t goal, const strong_set_t *one,
                      const strong_set_t *two) {
  if (goal.limit < INFINITY && one->cost != two->cost) {
    return one->cost < two->cost;
  }
  return one->left != two->left ? one->left < two->left : one->cost < two->cost;
}

bool strong_set_keep(strong_goal_t goal, const strong_set_t *other,
                     strong_set_t *best) {
  if (other->left == INFINITY || other->left > goal.limit ||
      other->cost > goal.budget || is_better(goal, best, other)) {
    return false;
  }
  const bool better = is_better(goal, other, best);
  memcpy(best->items, other->items, (size_t)other->count * sizeof(int32_t));
  *best = (strong_set_t){best->items, other->count, other->cost, other->left};
  return better;
}

bool strong_set_offer(const strong_problem_t *problem, strong_goal_t goal,
                      int32_t *items, int32_t count, strong_set_t *best) {
  const double left = strong_set_left(problem, items, count);
  if (task_stopped(problem->task)) {
    return false;
  }
  const strong_set_t other = {items, count,
                              strong_set_cost(problem, items, count), left};
  return strong_set_keep(goal, &other, best);
}
