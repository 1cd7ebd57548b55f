/* A large, crowded network is first cut at the borders of its communities,
 * which annealing cannot find. If it has no such structure, only a long, hot
 * run gets it out of the greedy order's trap. */
#include "attack-pace.h"

#include <math.h>
#include <stdlib.h>

/* That many samples give the share of links in triangles to within 5%. */
#define SAMPLED_LINKS 512

static int64_t least_of(int64_t one, int64_t two) {
  return one < two ? one : two;
}

static int64_t most_of(int64_t one, int64_t two) {
  return one > two ? one : two;
}

static bool in_triangle(const graph_t *graph, int32_t one, int32_t two) {
  const bool swap = graph_degree(graph, one) > graph_degree(graph, two);
  const int32_t *narrow = graph->offsets + (swap ? two : one);
  const int32_t *wide = graph->offsets + (swap ? one : two);
  for (int32_t at = narrow[0]; at < narrow[1]; at++) {
    if (bsearch(graph->neighbors + at, graph->neighbors + wide[0],
                (size_t)(wide[1] - wide[0]), sizeof(int32_t), compare_int32)) {
      return true;
    }
  }
  return false;
}

/* Whether a node has many links on average, those in triangles counting for
 * several. Evenly spaced links stand for all. */
static bool is_crowded(const graph_t *graph, const attack_tuning_t *tuning) {
  const int64_t entries = graph->offsets[graph->nodes];
  int64_t weight = 0;
  for (int32_t sample = 0, node = 0; entries > 0 && sample < SAMPLED_LINKS;
       sample++) {
    const int64_t at = entries * sample / SAMPLED_LINKS;
    while (graph->offsets[node + 1] <= at) {
      node++;
    }
    weight += in_triangle(graph, node, graph->neighbors[at])
                  ? tuning->triangle_weight
                  : 1;
  }
  return weight * entries >=
         tuning->crowded_degree * (int64_t)SAMPLED_LINKS * graph->nodes;
}

/* The work of effort 1 is a base, of which a small target gets a part, plus one
 * short run of annealing. */
pace_t pace_new(const target_t *target, double effort, int64_t cost) {
  const attack_tuning_t *tuning = target->tuning;
  const int64_t pass = tree_pass_work(&target->graph);
  const int64_t base = least_of(tuning->base_passes * pass, tuning->base_work);
  /* A link is in the target as a node and two links, so its passes are dear. */
  const int64_t run = tuning->run_passes * pass / (target->links ? 2 : 1);
  const int64_t usual = most_of(base / tuning->base_trials, run);
  const int64_t first = tuning->first_passes * pass;
  /* Small enough that a whole first round is less than one usual trial */
  const bool small = usual > USUAL_TRIALS * first;
  const bool crowded = is_crowded(&target->graph, tuning);
  const bool opened = crowded && !small;
  const double share = opened ? tuning->crowded_share : 1;
  /* Two melts may take the whole of the base. */
  const int64_t melt = most_of((int64_t)(share * (double)base / 2), run);
  return (pace_t){
      .tuning = tuning,
      .crowded = crowded,
      .opened = opened,
      .effort = effort,
      .total = effort * (share * (double)base + (double)run),
      .pass = pass,
      .least = small ? first : usual,
      .usual = usual,
      .melt = least_of(tuning->melt_passes * pass, melt),
      /* Where two usual rounds would not fit, a round has two long trials. */
      .fewest = 2 * USUAL_TRIALS * run > base || opened ? 2 : USUAL_TRIALS,
      .head_start = target->weighted ? tuning->head_start : 0,
      .gain_cost = cost,
      .round = opened ? ROUND_CUT : ROUND_MIXED};
}

/* Trials lengthen with the work that has been spent: quickly up to the usual
 * length, and then slowly. Very long ones are made more and shorter. */
bool pace_next(pace_t *pace) {
  const attack_tuning_t *tuning = pace->tuning;
  pace->trials = pace->fewest;
  const int64_t share = pace->spent / pace->trials;
  const int64_t grown = least_of(pace->least + share, pace->usual) +
                        (int64_t)(tuning->trial_growth * (double)share);
  pace->work = pace->round == ROUND_CUT    ? tuning->run_passes * pace->pass
               : pace->round == ROUND_MELT ? pace->melt
                                           : grown;
  while (pace->round == ROUND_MIXED && pace->trials < MOST_TRIALS &&
         pace->work > tuning->long_passes * pace->pass) {
    pace->trials *= 2;
    pace->work -= pace->work / 3;
  }
  const double patience = tuning->patience * fmax(1, pace->effort);
  const double gained = fmax((double)pace->gained, pace->head_start);
  /* A round starts if one trial still fits. The opening ones are a pair. */
  const int64_t needed =
      pace->work + (pace->round == ROUND_MELT ? 0 : pace->spent);
  return (double)needed <= pace->total &&
         (double)pace->spent <= patience * gained;
}

void pace_record(pace_t *pace, int64_t work, int64_t cost) {
  const attack_tuning_t *tuning = pace->tuning;
  const double left = (double)cost / (double)pace->gain_cost;
  const bool opening = pace->round != ROUND_MIXED;
  if (opening) {
    /* Later trials must be longer than these to do better. */
    const double longer = pace->round == ROUND_CUT ? tuning->recut : 1;
    pace->least = pace->usual =
        most_of((int64_t)(longer * (double)pace->work), pace->usual);
  }
  pace->round = pace->round == ROUND_CUT && left >= tuning->decisive
                    ? ROUND_MELT
                    : ROUND_MIXED;
  const bool gain =
      pace->spent == 0 || opening || left < 1 - tuning->least_gain;
  pace->spent += work;
  if (gain) {
    pace->gained = pace->spent;
    pace->gain_cost = cost;
  }
}
