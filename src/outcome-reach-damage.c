#include "outcome-reach-damage.h"

#include "core-random.h"
#include "outcome-distance-walk.h"
#include "outcome-reach-bowtie.h"

#include <math.h>
#include <string.h>

/* The square of a total up to this is exact in a double. */
#define MOST_WHOLE_TOTAL 9e7
/* The share of a sum that subtracting all of it may leave. */
#define RESIDUE 1e-12
/* The estimate of work stops after this many sources, or steps. Most sources
 * have little to do, so it takes many to meet those that have much. */
#define PILOT_SOURCES 2000
#define PILOT_WORK 2e8

typedef struct {
  const reach_pass_t *pass;
  bow_tie_t tie;
  double *damage;
} reach_sum_t;

/* What one thread needs for its sources. */
typedef struct {
  const reach_sum_t *sum;
  cut_tree_t tree;
  int32_t *standing; /* a copy, from which a walk takes one item */
  walker_t walker;
} source_room_t;

static source_room_t room_new(const reach_sum_t *sum) {
  const distances_t *problem = sum->pass->problem;
  int32_t *standing = all_standing(problem);
  if (!task_stopped(problem->task)) {
    memcpy(standing, sum->pass->standing,
           (size_t)problem->scenario->items * sizeof *standing);
  }
  return (source_room_t){sum, cut_tree_new(problem), standing,
                         walker_new(problem, standing)};
}

static void room_free(const source_room_t *room) {
  cut_tree_free(&room->tree);
  task_free(room->tree.problem->task, room->standing);
  walker_free(&room->walker);
}

static double room_work(const source_room_t *room) {
  return (double)(room->tree.work + room->walker.work);
}

/* The damage to the pairs from a source that do not pass the pivot. */
static void add_tree(source_room_t *room, int32_t source, double *damage) {
  const bow_tie_t *tie = &room->sum->tie;
  const scenario_t *scenario = tie->problem->scenario;
  const bool own = room->sum->pass->own && !scenario->links;
  const bool upstream =
      tie->pivot != NO_PIVOT && cut_tree_has(&tie->upstream, source);
  const double weight = amount_of(scenario->value, source);
  cut_tree_t *tree = &room->tree;
  cut_tree_grow(tree, source, upstream ? tie->aside : tie->node_present,
                tie->arc_present);
  for (int32_t at = 1; at < tree->found.reached; at++) {
    const int32_t node = tree->found.order[at];
    const int32_t item = tree->nodes[node].cut;
    const double itself = own ? amount_of(scenario->value, node) : 0;
    if (item != NO_CUT) {
      damage[item] += weight * (cut_tree_loss(tree, node) + itself);
    }
  }
  if (own && tree->found.reached > 0) {
    damage[source] += weight * tree->nodes[source].below;
  }
}

/* The value on the far `side` of the pivot that a node is still joined to
 * without `item`, leaving out the subtree of `counted` there. */
static double still_joined(source_room_t *room, const cut_tree_t *side,
                           int32_t start, int32_t item, int32_t counted) {
  walker_t *walker = &room->walker;
  walker->problem = side->problem;
  room->standing[item] = 0;
  const int32_t count = walker_flood(walker, start);
  room->standing[item] = 1;
  double sum = 0;
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = walker->settled[at];
    if (cut_tree_has(side, node) &&
        (counted == NO_CUT || !cut_tree_under(side, node, counted))) {
      sum += amount_of(side->problem->scenario->value, node);
    }
  }
  walker_clear(walker, count);
  return sum;
}

/* For each item that cuts a node of the `near` side off from the pivot, takes
 * off the node's pairs that have another way. A pair of which both nodes are
 * cut off belongs to the upstream one. */
static void spare_pairs(source_room_t *room, const cut_tree_t *near,
                        int32_t node, double *damage) {
  const bow_tie_t *tie = &room->sum->tie;
  const bool upstream = near == &tie->upstream;
  const cut_tree_t *far = upstream ? &tie->downstream : &tie->upstream;
  const scenario_t *scenario = tie->problem->scenario;
  const int32_t *above = near->found.dominator;
  for (int32_t top = scenario->links ? node : above[node];
       top >= 0 && walker_pace(&room->walker); top = above[top]) {
    const int32_t item = near->nodes[top].cut;
    if (item != NO_CUT) {
      const int32_t counted = upstream ? NO_CUT : cut_tree_top(far, item);
      damage[item] -= amount_of(scenario->value, node) *
                      still_joined(room, far, node, item, counted);
    }
    room->walker.work += 4;
  }
}

static void add_source(source_room_t *room, int32_t source, double *damage) {
  const bow_tie_t *tie = &room->sum->tie;
  if (amount_of(tie->problem->scenario->value, source) == 0) {
    return;
  }
  add_tree(room, source, damage);
  if (tie->pivot != NO_PIVOT && cut_tree_has(&tie->upstream, source)) {
    spare_pairs(room, &tie->upstream, source, damage);
  }
  if (tie->pivot != NO_PIVOT && cut_tree_has(&tie->downstream, source)) {
    spare_pairs(room, &tie->downstream, source, damage);
  }
  room->walker.work += 20;
}

static double add_block(const void *data, int32_t begin, int32_t end,
                        double *sums) {
  const reach_sum_t *sum = data;
  task_t *task = sum->pass->problem->task;
  source_room_t room = room_new(sum);
  for (int32_t source = begin; source < end && walker_pace(&room.walker);
       source++) {
    add_source(&room, source, sums);
  }
  task_tick(task, sum->pass->reports ? end - begin : 0);
  room_free(&room);
  return room_work(&room);
}

static void collect_block(void *data, const double *sums) {
  const reach_sum_t *sum = data;
  for (int32_t item = 0; item < sum->pass->problem->scenario->items; item++) {
    const double rest = sum->damage[item] + sums[item];
    const bool residue = sum->pass->guides && rest < -RESIDUE * sums[item];
    sum->damage[item] = residue ? 0 : rest;
  }
}

static bool has_whole_sums(const distances_t *problem) {
  double total = 0;
  for (int32_t node = 0; node < problem->graph->nodes; node++) {
    const double value = amount_of(problem->scenario->value, node);
    total += value == floor(value) ? value : INFINITY;
  }
  return total <= MOST_WHOLE_TOTAL;
}

static reach_sum_t begin_sum(const reach_pass_t *pass, double *damage) {
  const bool wanted = pass->guides || has_whole_sums(pass->problem);
  return (reach_sum_t){pass, bow_tie_new(pass->problem, pass->standing, wanted),
                       damage};
}

double reach_damage(const reach_pass_t *pass, double *damage) {
  const distances_t *problem = pass->problem;
  const int32_t nodes = problem->graph->nodes;
  const size_t items = (size_t)problem->scenario->items;
  reach_sum_t data = begin_sum(pass, damage);
  if (task_stopped(problem->task)) {
    return 0;
  }
  memset(damage, 0, items * sizeof *damage);
  if (data.tie.pivot != NO_PIVOT) {
    bow_tie_closed(&data.tie, pass->standing, damage);
    for (int32_t node = 0;
         pass->own && !problem->scenario->links && node < nodes; node++) {
      damage[node] += bow_tie_own_pairs(&data.tie, node);
    }
  }
  const block_sum_t sum = {add_block, collect_block, &data, nodes, items};
  const double work =
      sum_in_blocks(problem->task, pass->parallel, reach_blocks(nodes), &sum);
  bow_tie_free(&data.tie);
  return work + bow_tie_work(&data.tie);
}

distance_work_t reach_work(const reach_pass_t *pass) {
  const distances_t *problem = pass->problem;
  const int32_t nodes = problem->graph->nodes;
  reach_sum_t sum = begin_sum(
      pass, TASK_ALLOC(problem->task, problem->scenario->items, double));
  source_room_t room = room_new(&sum);
  const double before = room_work(&room);
  random_t random = random_stream(0, 0);
  double pilots = 0;
  for (; pilots < fmin(PILOT_SOURCES, nodes) &&
         room_work(&room) - before < PILOT_WORK && walker_pace(&room.walker);
       pilots++) {
    add_source(&room, random_below(&random, nodes), sum.damage);
  }
  const double each = (room_work(&room) - before) / fmax(pilots, 1);
  const double damage = bow_tie_work(&sum.tie) + each * nodes;
  const double count = reach_count_work(&sum.tie.counter, pass->standing);
  room_free(&room);
  bow_tie_free(&sum.tie);
  task_free(problem->task, sum.damage);
  return (distance_work_t){count, damage};
}
