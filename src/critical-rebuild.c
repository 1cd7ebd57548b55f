/* Iterated greedy, or ruin and recreate: put back a few nodes at random, cut
 * off a region, settle, and keep the result unless it is worse. It exchanges
 * whole cuts at once. Annealing moves one node at a time, so it can neither
 * begin a cut of many links nor trade one dear node for many cheap ones. */
#include "critical-rebuild.h"

#include "attack-schedule.h"
#include "critical-greedy.h"
#include "critical-region.h"
#include "critical-survey.h"

/* A round has at least two surveys and a pass of growing. */
#define ROUND_PASSES 3

/* Loads a set less a few nodes, and less those that only served with them. */
static void ruin(state_t *state, set_t *set) {
  const int32_t most = random_below(&state->random, state->tuning.ruin + 1);
  random_shuffle(&state->random, set->nodes, set->count);
  state_load(state, set->nodes, set->count > most ? set->count - most : 0);
  survey(state);
  put_back_spare(state, state->removed, state->count, 0);
}

/* What a region may cost: as often what the ruin has saved as any amount up to
 * the whole budget, evenly on a log scale. */
static double draw_allowance(state_t *state, double budget) {
  const double left = budget - state->cost;
  if (left >= state->cheapest && random_below(&state->random, 2) == 0) {
    return left;
  }
  const double least = fmax(left, state->cheapest);
  return budget * halved(halvings(fmin(least / budget, 1)) *
                         random_unit(&state->random));
}

void rebuild(state_t *state, int64_t work, set_t *best) {
  const problem_t *problem = &state->problem;
  const int64_t stop = state->work + work;
  double *sums = TASK_ALLOC(state->task, problem->graph.nodes, double);
  for (int32_t node = 0; sums && node < problem->graph.nodes; node++) {
    sums[node] = problem->mass[node] + (node > 0 ? sums[node - 1] : 0);
  }
  const int64_t round = ROUND_PASSES * problem_pass(problem);
  while (sums && state->work + round < stop && state_going(state)) {
    const double budget =
        problem->goal == GOAL_COST ? best->effect.cost : problem->limit;
    if (budget < state->cheapest) {
      break;
    }
    state_draw_knee(state, best->effect.largest);
    ruin(state, best);
    cut_region(state, sums, draw_allowance(state, budget));
    const effect_t effect = settle(state);
    if (!effect_beats(problem, best->effect, effect)) {
      best->effect = effect_none();
      state_offer(state, effect, best);
    }
  }
  task_free(state->task, sums);
}
