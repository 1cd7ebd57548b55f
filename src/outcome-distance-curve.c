#include "outcome-distance-curve.h"

#include "core-random.h"
#include "outcome-distance-matrix.h"
#include "outcome-distance-walk.h"
#include "outcome-reach-curve.h"
#include "outcome-reach-parts.h"
#include "outcome-reach-sketch.h"

#include <math.h>
#include <string.h>

/* What a block adds up for each step. */
enum { GAIN_WORTH, GAIN_DISTANCE, GAIN_PAIRS, GAIN_FIELDS };

void time_attack(const scenario_t *scenario, const int32_t *order,
                 int32_t steps, int32_t *until) {
  for (int32_t item = 0; item < scenario->items; item++) {
    until[item] = steps + 1;
  }
  for (int32_t step = 0; step < steps; step++) {
    if (!scenario->shielded[order[step]]) {
      until[order[step]] = step + 1;
    }
  }
}

typedef struct {
  const timed_attack_t *attack;
  int32_t first;
  const int32_t *drawn; /* the sampled sources, or NULL for all */
  const double *chance; /* by node: its weight in the draws, or NULL */
  int32_t sources;
  int32_t collected; /* blocks so far */
  sampled_curve_t curve;
  double total_chance;
  const timed_pivot_t *pivot; /* NULL if distance matters */
} curve_sum_t;

static int32_t source_at(const curve_sum_t *sum, int32_t place) {
  return sum->drawn ? sum->drawn[place] : place;
}

/* The sources whose work one source stands for. */
static double stands_for(const curve_sum_t *sum, int32_t source) {
  return sum->chance ? sum->total_chance / (sum->chance[source] * sum->sources)
                     : 1;
}

static void report_block(const curve_sum_t *sum, int32_t sources) {
  task_tick(sum->attack->problem->task,
            sum->attack->reports ? sources / fmax(sum->sources, 1) : 0);
}

/* One source's distances while the items return. */
typedef struct {
  const curve_sum_t *sum;
  walker_t walker;
  heap_t waiting;
  int32_t source;
  double *counted;  /* by node: the distance that the gains hold, or 0 */
  int32_t *reached; /* the nodes that have one */
  int32_t count;
} follower_t;

/* An ordered pair belongs to its first node, and a two-way pair is shared
 * between its ends. A sample gives most of it to the end that
 * is the likelier to be drawn, so that no rare draw has a large weight (the
 * balance heuristic of multiple importance sampling). */
static inline double pair_weight(const follower_t *follower, int32_t node) {
  const double *value = follower->walker.problem->scenario->value;
  const double *chance = follower->sum->chance;
  const int32_t source = follower->source;
  const double pair = amount_of(value, source) * amount_of(value, node);
  if (follower->walker.problem->directed) {
    return chance ? pair / chance[source] : pair;
  }
  return chance ? pair / (chance[source] + chance[node]) : pair / 2;
}

/* Walks on from what was offered, and adds what that gains. */
static void count_gains(follower_t *follower, double *gains) {
  walker_t *walker = &follower->walker;
  const distances_t *problem = walker->problem;
  const int32_t count = walker_spread(walker);
  double worth = 0;
  double distance = 0;
  double pairs = 0;
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = walker->settled[at];
    if (node == follower->source) {
      continue;
    }
    const double weight = pair_weight(follower, node);
    const double before = follower->counted[node];
    const double after = walker->distance[node];
    if (before == 0) {
      follower->reached[follower->count++] = node;
      pairs += weight;
    }
    worth += weight * (worth_of(problem, after) -
                       (before == 0 ? 0 : worth_of(problem, before)));
    distance += weight * (after - before);
    follower->counted[node] = after;
  }
  double *gain = gains + (size_t)GAIN_FIELDS * (size_t)walker->now;
  gain[GAIN_WORTH] += worth;
  gain[GAIN_DISTANCE] += distance;
  gain[GAIN_PAIRS] += pairs;
  walker->work += 40 + 4 * (int64_t)count;
}

static void offer_item(walker_t *walker, int32_t item) {
  const distances_t *problem = walker->problem;
  if (!problem->scenario->links) {
    walker_offer(walker, item, walker_approach(walker, item, -1));
    return;
  }
  const link_t ends = problem->ends[item];
  const double length = amount_of(problem->link_length, item);
  walker_offer(walker, ends.to, walker->distance[ends.from] + length);
  if (!problem->directed) {
    walker_offer(walker, ends.from, walker->distance[ends.to] + length);
  }
}

/* Only the items that barred a walk can shorten a path when they return. */
static void follow_source(follower_t *follower, int32_t source, double *gains) {
  walker_t *walker = &follower->walker;
  const distances_t *problem = walker->problem;
  const timed_attack_t *attack = follower->sum->attack;
  const int32_t first = follower->sum->first;
  walker->now =
      problem->scenario->links ? attack->steps : attack->until[source] - 1;
  if (walker->now < first || amount_of(problem->scenario->value, source) == 0) {
    return;
  }
  follower->source = source;
  follower->count = 0;
  walker_offer(walker, source, 0);
  count_gains(follower, gains);
  while (follower->waiting.count > 0) {
    const int32_t item = heap_pop(&follower->waiting);
    walker->now = attack->until[item] - 1;
    if (walker->now >= first && walker_pace(walker)) {
      offer_item(walker, item);
      count_gains(follower, gains);
    }
  }
  walker->distance[source] = problem->beyond;
  for (int32_t at = 0; at < follower->count; at++) {
    walker->distance[follower->reached[at]] = problem->beyond;
    follower->counted[follower->reached[at]] = 0;
  }
}

static double follow_sources(const void *data, int32_t begin, int32_t end,
                             double *gains) {
  const curve_sum_t *sum = data;
  const distances_t *problem = sum->attack->problem;
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  follower_t follower = {.sum = sum,
                         .walker = walker_new(problem, sum->attack->until),
                         .waiting = heap_new(task, problem->scenario->items),
                         .counted = TASK_ALLOC(task, nodes, double),
                         .reached = TASK_ALLOC(task, nodes, int32_t)};
  follower.walker.waiting = &follower.waiting;
  double work = (double)follower.walker.work;
  for (int32_t at = begin; at < end && walker_pace(&follower.walker); at++) {
    const int32_t source = source_at(sum, at);
    const int64_t before = follower.walker.work;
    follow_source(&follower, source, gains);
    work += stands_for(sum, source) * (double)(follower.walker.work - before);
  }
  report_block(sum, end - begin);
  walker_free(&follower.walker);
  heap_free(task, &follower.waiting);
  task_free(task, follower.counted);
  task_free(task, follower.reached);
  return work;
}

/* The same where any path will do, for the pairs that outlast the pivot's. */
static double outlast_pivot(const void *data, int32_t begin, int32_t end,
                            double *gains) {
  const curve_sum_t *sum = data;
  const distances_t *problem = sum->attack->problem;
  lasting_search_t search = lasting_search_new(sum->pivot);
  double work = (double)search.work;
  for (int32_t at = begin; at < end && !task_stopped(problem->task); at++) {
    const int32_t source = source_at(sum, at);
    const double weight = amount_of(problem->scenario->value, source) /
                          amount_of(sum->chance, source);
    const int64_t before = search.work;
    if (weight > 0) {
      add_lasting_pairs(&search, source, weight, gains + GAIN_WORTH,
                        GAIN_FIELDS);
    }
    work += stands_for(sum, source) * (double)(search.work - before);
  }
  report_block(sum, end - begin);
  lasting_search_free(&search);
  return work;
}

static void collect_gains(void *data, const double *gains) {
  const curve_sum_t *sum = data;
  for (int32_t step = sum->first; step <= sum->attack->steps; step++) {
    const double *gain = gains + (size_t)GAIN_FIELDS * (size_t)step;
    sum->curve.sums[step].worth += gain[GAIN_WORTH];
    sum->curve.sums[step].distance += gain[GAIN_DISTANCE];
  }
}

/* Lets `collect` fill the sums from blocks of sources, and `finish` turn them
 * into the curve. Returns the work. */
static double sum_sources(curve_sum_t data, int32_t blocks,
                          void (*collect)(void *, const double *),
                          void (*finish)(const curve_sum_t *)) {
  const timed_attack_t *attack = data.attack;
  const distances_t *problem = attack->problem;
  timed_pivot_t pivot = {0};
  if (problem->reach) {
    pivot = timed_pivot_new(attack, data.first);
    data.pivot = &pivot;
  }
  const block_sum_t sum = {problem->reach ? outlast_pivot : follow_sources,
                           collect, &data, data.sources,
                           GAIN_FIELDS * ((size_t)attack->steps + 1)};
  const double work =
      sum_in_blocks(problem->task, attack->parallel, blocks, &sum);
  finish(&data);
  if (problem->reach) {
    add_pivot_pairs(&pivot, data.curve.sums);
    timed_pivot_free(&pivot);
  }
  return work + pivot.work;
}

static void accumulate_gains(const curve_sum_t *sum) {
  pair_sums_t *sums = sum->curve.sums;
  for (int32_t step = sum->attack->steps - 1; step >= sum->first; step--) {
    sums[step].worth += sums[step + 1].worth;
    sums[step].distance += sums[step + 1].distance;
  }
}

double distance_curve(const timed_attack_t *attack, int32_t first,
                      pair_sums_t *sums) {
  const int32_t nodes = attack->problem->graph->nodes;
  const curve_sum_t data = {
      .attack = attack, .first = first, .sources = nodes, .curve.sums = sums};
  double work = 0;
  if (matrix_gains(attack, sums, &work)) {
    accumulate_gains(&data);
    return work;
  }
  memset(sums, 0, ((size_t)attack->steps + 1) * sizeof *sums);
  const int32_t blocks =
      attack->problem->reach ? reach_blocks(nodes) : count_blocks(nodes);
  return work + sum_sources(data, blocks, collect_gains, accumulate_gains);
}

/* Each block is one estimate of the curve. Their mean and squared deviations
 * are kept by Welford's method. */
static void collect_estimate(void *data, const double *gains) {
  curve_sum_t *sum = data;
  const sampled_curve_t *curve = &sum->curve;
  const double blocks = ++sum->collected;
  double own[GAIN_FIELDS] = {0, 0, 0};
  for (int32_t step = sum->attack->steps; step >= sum->first; step--) {
    for (size_t field = 0; field < GAIN_FIELDS; field++) {
      own[field] += gains[GAIN_FIELDS * (size_t)step + field];
    }
    pair_sums_t *mean = curve->sums + step;
    const double deviation = own[GAIN_WORTH] - mean->worth;
    mean->worth += deviation / blocks;
    curve->error[step] += deviation * (own[GAIN_WORTH] - mean->worth);
    mean->distance += (own[GAIN_DISTANCE] - mean->distance) / blocks;
    curve->pairs[step] += (own[GAIN_PAIRS] - curve->pairs[step]) / blocks;
  }
}

/* By node: the value of its connected pairs after `first` steps. */
static double *pair_values(const timed_attack_t *attack, int32_t first) {
  const distances_t *problem = attack->problem;
  const double *value = problem->scenario->value;
  const int32_t nodes = problem->graph->nodes;
  double *pairs = TASK_ALLOC(problem->task, nodes, double);
  walker_t walker = walker_new(problem, attack->until);
  walker.now = first;
  for (int32_t start = 0; start < nodes && walker_pace(&walker); start++) {
    if (walker.distance[start] == 0 || !walker_has_node(&walker, start)) {
      continue;
    }
    const int32_t count = walker_flood(&walker, start);
    double cluster = 0;
    for (int32_t at = 0; at < count; at++) {
      cluster += amount_of(value, walker.settled[at]);
    }
    for (int32_t at = 0; at < count; at++) {
      const double own = amount_of(value, walker.settled[at]);
      pairs[walker.settled[at]] = own * (cluster - own);
    }
  }
  walker_free(&walker);
  return pairs;
}

/* Draws sources in proportion to their chances, and returns the sum of those.
 */
static double draw_sources(const distances_t *problem, const double *chance,
                           random_t random, int32_t count, int32_t *drawn) {
  const int32_t nodes = problem->graph->nodes;
  double *running = TASK_ALLOC(problem->task, nodes, double);
  if (task_stopped(problem->task)) {
    return 0;
  }
  double total = 0;
  for (int32_t node = 0; node < nodes; node++) {
    total += chance[node];
    running[node] = total;
  }
  for (int32_t at = 0; at < count; at++) {
    const double point = random_unit(&random) * total;
    int32_t low = 0;
    for (int32_t high = nodes - 1; low < high;) {
      const int32_t middle = low + (high - low) / 2;
      if (running[middle] > point) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    drawn[at] = low;
  }
  task_free(problem->task, running);
  return total;
}

static void scale_estimates(const curve_sum_t *sum) {
  const sampled_curve_t *curve = &sum->curve;
  const int32_t per_block = sum->sources / SOURCE_BLOCKS;
  const double scale = sum->total_chance / per_block;
  for (int32_t step = sum->first; step <= sum->attack->steps; step++) {
    curve->sums[step].worth *= scale;
    curve->sums[step].distance *= scale;
    curve->pairs[step] *= scale;
    curve->error[step] = scale * sqrt(curve->error[step] /
                                      (SOURCE_BLOCKS * (SOURCE_BLOCKS - 1)));
  }
}

double sample_curve(const timed_attack_t *attack, int32_t first,
                    int32_t per_block, uint64_t seed,
                    const sampled_curve_t *curve) {
  const distances_t *problem = attack->problem;
  const int32_t count = per_block * SOURCE_BLOCKS;
  int32_t *drawn = TASK_ALLOC(problem->task, count, int32_t);
  const double *chance =
      (problem->directed ? source_chances : pair_values)(attack, first);
  const double total = draw_sources(
      problem, chance, random_stream(seed, (uint64_t)first), count, drawn);
  if (total == 0) {
    return 0;
  }
  const curve_sum_t data = {.attack = attack,
                            .first = first,
                            .drawn = drawn,
                            .chance = chance,
                            .sources = count,
                            .curve = *curve,
                            .total_chance = total};
  return sum_sources(data, SOURCE_BLOCKS, collect_estimate, scale_estimates);
}
