#include "outcome-distance-greedy.h"

#include "outcome-distance-survey.h"

#include <math.h>
#include <stdlib.h>

/* In a whole order, the mean pass costs about this share of the present one,
 * since the network falls apart. */
#define ORDER_PASS_SHARE 0.25

double search_work(const distance_search_t *search) {
  const distance_tuning_t *tuning = &search->tuning;
  const double size = search->problem->graph->nodes / tuning->plain_nodes;
  /* Where any path will do, a pass grows only with the size. */
  const double growth = search->problem->reach ? 1 : size * size;
  return search->effort * tuning->work *
         fmax(1, fmin(growth, tuning->most_growth));
}

static int compare_scored(const void *left, const void *right) {
  const scored_item_t *first = left;
  const scored_item_t *second = right;
  if (first->score != second->score) {
    return first->score > second->score ? -1 : 1;
  }
  return (first->place > second->place) - (first->place < second->place);
}

void sort_scored(scored_item_t *scored, int32_t count) {
  qsort(scored, (size_t)count, sizeof *scored, compare_scored);
}

/* The items in the window that fit and do damage, the best first. */
static int32_t list_choices(const distance_search_t *search,
                            const greedy_plan_t *plan, const int32_t *standing,
                            const double *damage, scored_item_t *choices) {
  int32_t count = 0;
  for (int32_t at = 0; at < search->free_items && count < plan->window; at++) {
    const int32_t item = plan->guide[at];
    const double cost = amount_of(search->problem->scenario->cost, item);
    if (standing[item] && cost <= plan->budget && damage[item] > 0) {
      choices[count++] = (scored_item_t){damage[item] / cost, item, at};
    }
  }
  sort_scored(choices, count);
  return count;
}

/* How many items a pass must take, if the work is to last. */
static double batch_size(const distance_search_t *search,
                         const greedy_plan_t *plan, int32_t items_left,
                         int32_t next, double pass_work) {
  const double cost = amount_of(search->problem->scenario->cost, next);
  const double expected =
      fmin(plan->budget / cost, ORDER_PASS_SHARE * items_left);
  return plan->work > 0 ? ceil(expected * pass_work / plan->work) : items_left;
}

int32_t remove_greedily(const distance_search_t *search, greedy_plan_t plan,
                        int32_t *removed) {
  const distances_t *problem = search->problem;
  const scenario_t *scenario = problem->scenario;
  task_t *task = problem->task;
  int32_t *standing = all_standing(problem);
  damage_survey_t survey = survey_new(problem, plan.load, true);
  scored_item_t *choices = TASK_ALLOC(task, scenario->items, scored_item_t);

  int32_t count = 0;
  while (count < search->free_items && plan.budget > 0 && !task_stopped(task)) {
    const double work = survey_update(&survey, standing) +
                        (double)SORT_WORK * search->free_items;
    plan.work -= work;
    const int32_t choice_count =
        list_choices(search, &plan, standing, survey.damage, choices);
    if (choice_count == 0) {
      break;
    }
    const double last =
        count + batch_size(search, &plan, search->free_items - count,
                           choices[0].item, work);
    for (int32_t at = 0; at < choice_count && (at == 0 || count < last); at++) {
      const double cost = amount_of(scenario->cost, choices[at].item);
      if (cost <= plan.budget) {
        plan.budget -= cost;
        standing[choices[at].item] = 0;
        removed[count++] = choices[at].item;
      }
    }
  }
  task_free(task, standing);
  survey_free(&survey);
  task_free(task, choices);
  return count;
}
