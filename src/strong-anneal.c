/* The moves and the cooling of simulated annealing on a spine. Each move
 * returns the slot near which it acts, since the temperature there is in
 * proportion to the giant. */
#include "strong-anneal.h"

#include "strong-spine.h"

/* The most items that one move adds, drops or shifts together. */
#define LONGEST_RUN 6
/* Slots get crowded, so they are spread again after this many passes. */
#define PASSES_PER_STAGE 100

/* An empty slot at or near one, or 0. */
static int32_t empty_near(const strong_spine_t *spine, int32_t slot) {
  for (int32_t away = 0; away < 16; away++) {
    const int32_t near = slot + (away % 2 ? -1 : 1) * ((away + 1) / 2);
    if (near > 0 && near < spine->giant.never && spine->occupant[near] < 0) {
      return near;
    }
  }
  return 0;
}

static void place_near(strong_spine_t *spine, int32_t node, int32_t slot) {
  const int32_t empty = empty_near(spine, slot);
  if (empty) {
    spine_place(spine, node, empty);
  }
}

/* The first occupied slot from one on, or `never`. */
static int32_t next_occupied(strong_spine_t *spine, int32_t slot) {
  for (; slot < spine->giant.never && spine->occupant[slot] < 0; slot++) {
    spine->giant.work++;
  }
  return slot;
}

/* Usually one, since nodes act alone. Arcs cut off a node together. */
static int32_t run_length(strong_run_t *run, bool links) {
  int32_t length = 1;
  while (length < LONGEST_RUN && strong_chance(run, links ? 50 : 15)) {
    length++;
  }
  return length;
}

/* Moves some successive items to `to`, which may be `never`. */
static void shift(strong_spine_t *spine, int32_t slot, int32_t length,
                  int32_t to) {
  const int32_t never = spine->giant.never;
  int32_t nodes[LONGEST_RUN];
  int32_t count = 0;
  for (; count < length && slot < never;
       slot = next_occupied(spine, slot + 1)) {
    nodes[count++] = spine->occupant[slot];
  }
  for (int32_t at = 0; at < count; at++) {
    if (to < never) {
      place_near(spine, nodes[at], to + at);
    } else {
      spine_place(spine, nodes[at], never);
    }
  }
}

/* Gives a slot to a stand-in, and its own slot, if any, to the occupant. */
static void swap(strong_spine_t *spine, strong_run_t *run, int32_t slot) {
  giant_t *giant = &spine->giant;
  const int32_t node = spine->occupant[slot];
  spine_place(spine, node, giant->never);
  const int32_t other = giant_stand_in(giant, run, node, slot);
  if (other < 0) {
    return;
  }
  const int32_t vacated = giant->node[other].slot;
  const int32_t room = giant_leaves(giant->node + other) - slot;
  if (strong_chance(run, 70)) {
    spine_place(spine, other, slot);
  } else {
    const int32_t later = random_below(&run->random, room);
    place_near(spine, other,
               strong_chance(run, 70)
                   ? slot + later
                   : slot - random_below(&run->random, slot));
  }
  if (vacated < giant->never && spine->occupant[vacated] < 0 &&
      strong_chance(run, 50)) {
    spine_place(spine, node, vacated);
  }
}

/* Makes a random node leave earlier, by removing it or its supporters. */
static int32_t add(strong_spine_t *spine, strong_run_t *run, int32_t length) {
  giant_t *giant = &spine->giant;
  const int32_t node = random_below(&run->random, giant->problem->nodes);
  const int32_t leaves = giant_leaves(giant->node + node);
  const int32_t slot = leaves - random_magnitude(&run->random, leaves);
  if (length == 1 && giant_can_take(giant, node, slot)) {
    place_near(spine, node, slot);
    return slot;
  }
  const int32_t way = strong_chance(run, 50);
  for (int32_t at = 0; at < length; at++) {
    const int32_t above =
        giant_supporter(giant, run, node, way, slot + 2 * LONGEST_RUN);
    if (above >= 0) {
      place_near(spine, above, slot + at);
    }
  }
  return slot;
}

static int32_t propose(strong_spine_t *spine, strong_run_t *run, bool links) {
  const strong_tuning_t *tuning = run->tuning;
  const int32_t never = spine->giant.never;
  const int32_t length = run_length(run, links);
  const int32_t kind = random_below(&run->random, 100);
  const int32_t slot = next_occupied(spine, random_below(&run->random, never));
  if (slot == never || kind >= tuning->shifts + tuning->swaps + tuning->drops) {
    return add(spine, run, length);
  }
  if (kind < tuning->shifts) {
    const bool later = strong_chance(run, 50);
    const int32_t by =
        random_magnitude(&run->random, later ? never - slot : slot);
    shift(spine, slot, length, later ? slot + by : slot - by);
  } else if (kind < tuning->shifts + tuning->swaps) {
    swap(spine, run, slot);
  } else {
    shift(spine, slot, length, never);
  }
  return slot;
}

void strong_anneal(const strong_problem_t *problem, strong_run_t *run,
                   double work, double least, strong_order_t *order) {
  task_t *task = problem->task;
  const strong_tuning_t *tuning = run->tuning;
  const strong_part_t flat = strong_on_nodes(problem);
  if (task_stopped(task)) {
    return;
  }
  strong_spine_t spine = spine_new(problem, &flat.problem, order, least);
  const double hottest = tuning->spine_heat * halved(tuning->spine_spread *
                                                     random_unit(&run->random));
  const double stage = PASSES_PER_STAGE * strong_pass(&flat.problem);
  double spent = 0;
  int64_t pending = 0;
  while (spent < work && !task_stopped(task)) {
    spine_spread(&spine, tuning->spacing);
    const double cost =
        strong_typical_cost(&flat.problem, spine.items, spine.count);
    const double end = fmin(work, spent + stage);
    for (bool going = !task_stopped(task); going && spent < end;) {
      spine.giant.work = 20;
      const int32_t slot = propose(&spine, run, problem->scenario.links);
      const double heat =
          hottest * halved(tuning->spine_cooling * spent / work);
      spine_decide(&spine,
                   strong_slack(run, heat * cost * spine_giant(&spine, slot)));
      spent += (double)spine.giant.work;
      going = task_pace(task, &pending, 4 * spine.giant.work);
    }
    if (!task_stopped(task)) {
      spine_collect(&spine);
    }
  }
  for (int32_t at = 0; at < spine.count; at++) {
    spine.items[at] -= strong_first_item(problem);
  }
  strong_promote(problem, spine.items, spine.count, order->items);
  spine_free(&spine);
  strong_part_free(&flat);
}
