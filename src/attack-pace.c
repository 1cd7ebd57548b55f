/* A large, crowded network is first cut at the borders of its communities,
 * which annealing cannot find. If it has no such structure, only a long, hot
 * run gets it out of the greedy order's trap. */
#include "attack-pace.h"

#include <stdlib.h>

/* The work of effort 1 is a base, which small targets get a part of, plus one
 * short annealing run. Runs are in passes over the target. */
#define BASE_WORK 400000000
#define BASE_PASSES 30000
#define RUN_PASSES 150
#define FIRST_PASSES 250
/* A crowded target gets this many times the base. */
#define CROWDED_SHARE 2.7
#define MELT_PASSES 1300
/* Cuts that leave at most this share of the cost have found its structure. */
#define DECISIVE 0.7
/* Past this length, a trial gains less from more time than from company. */
#define LONG_PASSES 8000
/* The search ends once it has spent this many times what its last gain took,
 * for each unit of effort. A gain is at least this share of the cost. */
#define PATIENCE 2.5
#define LEAST_GAIN 0.002
#define SAMPLED_LINKS 512

static int64_t least_of(int64_t one, int64_t two) {
  return one < two ? one : two;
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
 * four. Evenly spaced links stand for all. */
static bool is_crowded(const graph_t *graph) {
  const int64_t entries = graph->offsets[graph->nodes];
  int64_t weight = 0;
  for (int32_t sample = 0, node = 0; entries > 0 && sample < SAMPLED_LINKS;
       sample++) {
    const int64_t at = entries * sample / SAMPLED_LINKS;
    while (graph->offsets[node + 1] <= at) {
      node++;
    }
    weight += in_triangle(graph, node, graph->neighbors[at]) ? 4 : 1;
  }
  return weight * entries >= 16 * (int64_t)SAMPLED_LINKS * graph->nodes;
}

pace_t pace_new(const target_t *target, double effort, int64_t cost) {
  const int64_t pass = tree_pass_work(&target->graph);
  const int64_t base = least_of(BASE_PASSES * pass, BASE_WORK);
  /* A link is in the target three times over: as a node and two links. */
  const int64_t run = RUN_PASSES * pass / (target->links ? 2 : 1);
  const int64_t usual = base / 12 > run ? base / 12 : run;
  const bool small = usual > 4 * FIRST_PASSES * pass;
  const bool crowded = is_crowded(&target->graph);
  const bool special = crowded && !small;
  return (pace_t){
      .crowded = crowded,
      .effort = effort,
      .total =
          effort * ((special ? CROWDED_SHARE : 1) * (double)base + (double)run),
      .pass = pass,
      .least = small ? FIRST_PASSES * pass : usual,
      .usual = usual,
      .melt = least_of(MELT_PASSES * pass,
                       13 * base / 10 > run ? 13 * base / 10 : run),
      /* Where one run is dear, a round has two long trials rather than four. */
      .fewest = 8 * run > base || special ? 2 : 4,
      .gain_cost = cost,
      .round = special ? ROUND_CUT : ROUND_MIXED};
}

bool pace_next(pace_t *pace) {
  pace->trials = pace->round == ROUND_MIXED ? pace->fewest : 2;
  const int64_t share = pace->spent / pace->trials;
  pace->work = pace->round == ROUND_CUT ? RUN_PASSES * pace->pass
               : pace->round == ROUND_MELT
                   ? pace->melt
                   : least_of(pace->least + share, pace->usual) + share / 4;
  while (pace->trials < MOST_TRIALS && pace->work > LONG_PASSES * pace->pass) {
    pace->trials *= 2;
    pace->work -= pace->work / 3;
  }
  const double patience = PATIENCE * (pace->effort > 1 ? pace->effort : 1);
  /* A round starts if one trial still fits. The opening ones are a pair. */
  const int64_t needed =
      pace->work + (pace->round == ROUND_MELT ? 0 : pace->spent);
  return (double)needed <= pace->total &&
         (double)pace->spent <= patience * (double)pace->gained;
}

void pace_record(pace_t *pace, int64_t work, int64_t cost) {
  const bool decisive = (double)cost < DECISIVE * (double)pace->gain_cost;
  const bool patient = pace->spent == 0 || pace->round != ROUND_MIXED;
  if (pace->round == ROUND_MELT) {
    pace->least = pace->usual =
        pace->melt > pace->usual ? pace->melt : pace->usual;
  }
  pace->round =
      pace->round == ROUND_CUT && !decisive ? ROUND_MELT : ROUND_MIXED;
  pace->spent += work;
  if (patient || (double)cost < (1 - LEAST_GAIN) * (double)pace->gain_cost) {
    pace->gained = pace->spent;
    pace->gain_cost = cost;
  }
}
