/* Greedy pins: always the node that takes most from the level's energy. */
#include "pin-greedy.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
  double gain;
  int32_t node;
} offer_t;

static int32_t best_position(const chain_t *chain, level_t *level,
                             int32_t first, int32_t last) {
  int32_t best = first;
  double most = 0;
  for (int32_t at = first; at < last; at++) {
    const double gain = level_gain(level, chain->order[at]);
    if (gain > most) {
      most = gain;
      best = at;
    }
  }
  level->work += 3.0 * (last - first);
  return best;
}

/* Fills one position from those before `last`. */
static bool pin_next(chain_t *chain, level_t *level, int32_t next,
                     int32_t last) {
  task_t *task = chain->problem->task;
  if (!level_refresh(task, level)) {
    return false;
  }
  chain_exchange(chain, next, best_position(chain, level, next, last));
  level_column(task, level, chain->order[next]);
  level_pin(task, level, chain->order[next]);
  return true;
}

void greedy_sort(chain_t *chain, level_t *level, int32_t first, int32_t end) {
  while (first + 1 < end && pin_next(chain, level, first, end)) {
    first++;
  }
}

static int compare_offers(const void *left, const void *right) {
  const offer_t *first = left;
  const offer_t *second = right;
  if (first->gain != second->gain) {
    return first->gain > second->gain ? -1 : 1;
  }
  return compare_int32(&first->node, &second->node);
}

/* Marks the free nodes nearest to a new pin, whose gains it has spoilt. */
static void mark_ball(const level_t *level, int32_t centre, int32_t links,
                      int32_t most_degree, int32_t mark, int32_t *marks,
                      int32_t *queue) {
  const graph_t *graph = &level->whole->graph;
  int32_t count = 1;
  queue[0] = centre;
  marks[centre] = mark;
  for (int32_t next = 0; next < count && (next == 0 || links > 0); next++) {
    const int32_t node = queue[next];
    const int32_t degree = graph_degree(graph, node);
    if (next > 0 && degree > links) {
      continue;
    }
    links -= degree;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (marks[other] != mark && !level->pinned[other] &&
          graph_degree(graph, other) <= most_degree) {
        marks[other] = mark;
        queue[count++] = other;
      }
    }
  }
}

/* Pins the best nodes that lie apart. Returns the position that it reached. */
static int32_t pin_batch(chain_t *chain, level_t *level, int32_t first,
                         int32_t end) {
  task_t *task = chain->problem->task;
  const pin_tuning_t *tuning = level->tuning;
  const graph_t *graph = &level->whole->graph;
  const int32_t count = graph->nodes - first;
  offer_t *offers = TASK_ALLOC(task, count, offer_t);
  int32_t *marks = TASK_ALLOC(task, 2 * (int64_t)graph->nodes, int32_t);
  if (!level_refresh(task, level)) {
    return end;
  }
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = chain->order[first + at];
    offers[at] = (offer_t){level_gain(level, node), node};
  }
  qsort(offers, (size_t)count, sizeof *offers, compare_offers);
  const int32_t links = (int32_t)fmin(
      (chain->problem->small_world ? tuning->small_ball : tuning->ball) *
          (double)graph->offsets[graph->nodes] / end,
      INT32_MAX);
  int32_t next = first;
  for (int32_t at = 0; at < count && next < end; at++) {
    const int32_t node = offers[at].node;
    if (!marks[node] && task_tick(task, 0)) {
      chain_exchange(chain, next++, chain->position[node]);
      mark_ball(level, node, links,
                chain->problem->small_world ? tuning->hub : INT32_MAX, next,
                marks, marks + graph->nodes);
    }
  }
  level_reset(level, chain->order, next);
  level->work += 100.0 * count;
  task_free(task, offers);
  task_free(task, marks);
  return next;
}

void greedy_extend(chain_t *chain, int32_t first, int32_t end, double growth) {
  task_t *task = chain->problem->task;
  const pin_tuning_t *tuning = &chain->problem->tuning;
  level_t level;
  if (first >= end ||
      !level_init(task, &chain->problem->block, tuning, &level)) {
    return;
  }
  level.focus =
      (focus_t){growth > tuning->coarse_growth ? tuning->batch_sharpness
                                               : chain->sharpness,
                tuning->quarters};
  level.rough = growth > 0;
  level_reset(&level, chain->order, first);
  while (first < end && !task_stopped(task)) {
    if (growth > 0) {
      const double least =
          chain->problem->small_world ? growth * end * tuning->head_share : 0;
      const double stop = fmin(end, first + 1 + fmax(least, growth * first));
      first = pin_batch(chain, &level, first, (int32_t)stop);
    } else {
      pin_next(chain, &level, first++, chain->problem->block.graph.nodes);
    }
    chain_charge(chain, level.work);
    level.work = 0;
  }
  level_free(task, &level);
}

double greedy_survey(pin_problem_t *problem, const int32_t *pins, bool rough) {
  level_t level;
  if (!level_init(problem->task, &problem->block, &problem->tuning, &level)) {
    return INFINITY;
  }
  level.focus = (focus_t){problem->tuning.blunt, problem->tuning.quarters};
  level.rough = rough;
  level_reset(&level, pins, problem->components);
  problem->small_world = level_refresh(problem->task, &level) &&
                         level.solver.core > 0 &&
                         block_depth(problem->task, &level.block) <=
                             2 * bit_length(problem->block.graph.nodes);
  const double work = level.work;
  level_free(problem->task, &level);
  return work;
}
