#include "attack-recipe.h"

#include <math.h>

/* A whole round's worth of annealing, with no cuts. A short run starts cooler,
 * since it could not recover from melting the order. */
static recipe_t annealing(const target_t *target, const pace_t *pace,
                          double heat) {
  const double passes = (double)pace->work / (double)pace->pass;
  const double bearable = passes / target->tuning->melting_passes;
  return (recipe_t){
      .schedule = {.work = pace->work, .heat = fmin(heat, bearable)}};
}

/* A heat at which annealing does little but descend. */
static double cold(const target_t *target) {
  return 2 * target->tuning->last_heat;
}

/* Cuts, and then annealing. Cuts use about half of the work that they are
 * allowed, or a third by flow, and annealing has the rest. */
static recipe_t cutting(const target_t *target, const pace_t *pace,
                        cut_kind_t kind, double heat) {
  const attack_tuning_t *tuning = target->tuning;
  recipe_t recipe = annealing(target, pace, heat);
  recipe.cuts = (dissection_t){
      .kind = kind,
      .least = kind == CUT_BRIDGE ? LEAST_NODES : tuning->least_piece,
      .work = pace->work};
  recipe.schedule.work -= pace->work / (kind == CUT_BORDER ? 2 : 3);
  return recipe;
}

/* Hot annealing of a new greedy order. Side clusters are capped, at first
 * tightly, or a large one would stay frozen. Which cap is best depends
 * on the network, so some melts are `loose`. */
static recipe_t melting(const target_t *target, const pace_t *pace,
                        bool loose) {
  recipe_t recipe = annealing(target, pace, target->tuning->most_heat);
  recipe.fresh = true;
  recipe.schedule.explore = true;
  recipe.schedule.first_cap =
      target->tuning->melt_cap * (loose ? target->tuning->loose_melt : 1);
  return recipe;
}

/* A large crowded target has no cuts that a flow can find. */
static cut_kind_t crowded_cut(const target_t *target, bool flow) {
  return flow && target->graph.nodes <= target->tuning->flow_nodes ? CUT_FLOW
                                                                   : CUT_BORDER;
}

/* After its opening rounds, a large crowded target mostly takes the way that
 * has done best. After a gain, one trial reheats the new order gently. */
static recipe_t follow_leader(const target_t *target, const pace_t *pace,
                              const lessons_t *lessons, int32_t index,
                              random_t *random) {
  const attack_tuning_t *tuning = target->tuning;
  const bool can_reheat =
      (double)pace->work >=
      tuning->reheat * tuning->melting_passes * (double)pace->pass;
  if (index == 0 && pace->gained == pace->spent && can_reheat) {
    return annealing(target, pace, tuning->reheat);
  }
  const bool wander = random_unit(random) < tuning->wander;
  const bool flow_leads = lessons->by_flow < lessons->by_border;
  const double by_cuts =
      (double)(flow_leads ? lessons->by_flow : lessons->by_border);
  if (!wander && (double)lessons->by_melting * tuning->melt_margin < by_cuts) {
    return melting(target, pace, random_below(random, 2));
  }
  const bool flow = wander ? random_below(random, 2) : flow_leads;
  return cutting(target, pace, crowded_cut(target, flow),
                 can_reheat ? tuning->reheat : cold(target));
}

/* New cuts: the first time all the way down, and later to a random depth. The
 * `second` such trial of a round favours another kind than flow. */
static recipe_t mixed_cutting(const target_t *target, const pace_t *pace,
                              bool second, double heat, random_t *random) {
  const attack_tuning_t *tuning = target->tuning;
  const bool first_round = pace->spent == 0;
  if (second && (first_round ? !pace->crowded : random_below(random, 2))) {
    return cutting(target, pace, CUT_BRIDGE, heat);
  }
  const bool flow =
      first_round ? !second : random_unit(random) >= tuning->wander;
  recipe_t recipe = cutting(
      target, pace, pace->crowded ? crowded_cut(target, flow) : CUT_FLOW, heat);
  if (!first_round && !(pace->crowded && random_below(random, 2))) {
    recipe.cuts.least +=
        target->graph.nodes >> (1 + random_below(random, tuning->cut_levels));
  }
  return recipe;
}

/* Odd trials start from new cuts, and even ones from heat alone. The heat is a
 * random power of two below the most, except that the first two trials of a
 * round anneal with all of it. */
static recipe_t mixed(const target_t *target, const pace_t *pace,
                      const lessons_t *lessons, int32_t index,
                      random_t *random) {
  const double most = target->tuning->most_heat;
  const double heat =
      most / (1 << random_below(random, target->tuning->heat_levels));
  if (index % 2 == 1 && (lessons->cuts_help || pace->spent == 0)) {
    return mixed_cutting(target, pace, index % 4 == 3, heat, random);
  }
  recipe_t recipe = annealing(target, pace, index < 2 ? most : heat);
  recipe.schedule.explore = true;
  return recipe;
}

recipe_t choose_recipe(const target_t *target, const pace_t *pace,
                       const lessons_t *lessons, int32_t index,
                       random_t *random) {
  if (pace->round == ROUND_CUT) {
    return cutting(target, pace, crowded_cut(target, index > 0), cold(target));
  }
  if (pace->round == ROUND_MELT) {
    return melting(target, pace, index > 0);
  }
  return pace->opened && index < 2
             ? follow_leader(target, pace, lessons, index, random)
             : mixed(target, pace, lessons, index, random);
}

void learn_from(lessons_t *lessons, const recipe_t *recipe, int64_t cost) {
  int64_t *least = recipe->fresh                     ? &lessons->by_melting
                   : recipe->cuts.kind == CUT_FLOW   ? &lessons->by_flow
                   : recipe->cuts.kind == CUT_BORDER ? &lessons->by_border
                                                     : NULL;
  if (least && cost < *least) {
    *least = cost;
  }
}
