#include "outcome-distance-moves.h"

#include "outcome-reach-return.h"

#include <string.h>

/* The most passes in which a move spends its budget. Putting back one dear item
 * can pay for hundreds of cheap ones, which the last pass takes together. */
#define FILL_PASSES 8
/* The draws that a swap makes to find an item that it can take. */
#define DRAWS 8

removal_t removal_new(const distance_search_t *search) {
  return (removal_t){
      TASK_ALLOC(search->problem->task, search->free_items, int32_t), 0, 0};
}

void removal_copy(removal_t *to, const removal_t *from) {
  memcpy(to->items, from->items, (size_t)from->count * sizeof *to->items);
  to->count = from->count;
  to->left = from->left;
}

mover_t mover_new(const distance_search_t *search, double budget, bool parallel,
                  uint64_t stream) {
  const distances_t *problem = search->problem;
  return (mover_t){.search = search,
                   .budget = budget,

                   .random = random_stream(search->seed, stream),
                   .counter = counter_new(problem),
                   .set = removal_new(search),
                   .surveys = {survey_new(problem, false, parallel),
                               survey_new(problem, true, parallel)},
                   .shortlist = TASK_ALLOC(problem->task, search->free_items,
                                           scored_item_t)};
}

void mover_free(const mover_t *mover) {
  task_t *task = mover->search->problem->task;
  counter_free(&mover->counter);
  task_free(task, mover->set.items);
  survey_free(mover->surveys);
  survey_free(mover->surveys + 1);
  task_free(task, mover->shortlist);
}

static double cost_of(const mover_t *mover, int32_t item) {
  return amount_of(mover->search->problem->scenario->cost, item);
}

/* The costs are added afresh, so that no rounding builds up. */
static double unspent(const mover_t *mover) {
  double spent = 0;
  for (int32_t at = 0; at < mover->set.count; at++) {
    spent += cost_of(mover, mover->set.items[at]);
  }
  return mover->budget - spent;
}

static void take(mover_t *mover, int32_t item) {
  mover->counter.standing[item] = 0;
  mover->set.items[mover->set.count++] = item;
}

/* The other members keep their order. Returns the item. */
static int32_t put_back(mover_t *mover, int32_t place) {
  removal_t *set = &mover->set;
  const int32_t item = set->items[place];
  mover->counter.standing[item] = 1;
  set->count--;
  memmove(set->items + place, set->items + place + 1,
          (size_t)(set->count - place) * sizeof *set->items);
  return item;
}

void mover_load(mover_t *mover, const removal_t *set) {
  while (mover->set.count > 0) {
    put_back(mover, mover->set.count - 1);
  }
  for (int32_t at = 0; at < set->count; at++) {
    take(mover, set->items[at]);
  }
  mover->set.left = set->left;
}

void mover_survey(mover_t *mover, bool load) {
  const distance_search_t *search = mover->search;
  mover->damage = mover->surveys[load].damage;
  mover->pass_work +=
      survey_update(mover->surveys + load, mover->counter.standing) +
      (double)SORT_WORK * search->free_items;
  for (int32_t at = 0; at < search->free_items; at++) {
    const int32_t item = search->starts->items[at];
    mover->shortlist[at] =
        (scored_item_t){mover->damage[item] / cost_of(mover, item), item,
                        random_below(&mover->random, INT32_MAX)};
  }
  sort_scored(mover->shortlist, search->free_items);
}

static bool can_take(const mover_t *mover, int32_t item, double room) {
  return mover->counter.standing[item] && cost_of(mover, item) <= room &&
         !mover->search->problem->scenario->shielded[item];
}

static bool anything_fits(const mover_t *mover, int32_t barred) {
  const double room = unspent(mover);
  for (int32_t at = 0; at < mover->search->free_items; at++) {
    const int32_t item = mover->search->starts->items[at];
    if (item != barred && can_take(mover, item, room)) {
      return true;
    }
  }
  return false;
}

/* The item with the most damage for its cost, unless one alone does more damage
 * than the shortlist would if its damages added up (the knapsack's rule). */
static int32_t best_choice(const mover_t *mover, int32_t barred) {
  const double room = unspent(mover);
  int32_t first = -1;
  int32_t heaviest = -1;
  double packed_room = room;
  double packed = 0;
  for (int32_t at = 0; at < mover->search->free_items; at++) {
    const int32_t item = mover->shortlist[at].item;
    if (item == barred || !can_take(mover, item, room)) {
      continue;
    }
    first = first < 0 ? item : first;
    if (heaviest < 0 || mover->damage[item] > mover->damage[heaviest]) {
      heaviest = item;
    }
    if (cost_of(mover, item) <= packed_room) {
      packed_room -= cost_of(mover, item);
      packed += mover->damage[item];
    }
  }
  return first >= 0 && mover->damage[heaviest] > packed ? heaviest : first;
}

/* Takes what fits from the top of the shortlist, as it stands. */
static void fill_from_shortlist(mover_t *mover, int32_t barred) {
  double room = unspent(mover);
  for (int32_t at = 0; at < mover->search->free_items && room > 0; at++) {
    const int32_t item = mover->shortlist[at].item;
    if (item != barred && can_take(mover, item, room)) {
      take(mover, item);
      room -= cost_of(mover, item);
    }
  }
}

/* Spends the rest of the budget, on anything but the item `barred`. Going by
 * `load` opens a cut that later items complete, so the last of the room goes by
 * damage. */
static void fill_greedily(mover_t *mover, int32_t barred, bool load) {
  for (int32_t pass = 0; pass < FILL_PASSES && anything_fits(mover, barred);
       pass++) {
    const bool roomy =
        barred >= 0 && unspent(mover) >= 2 * cost_of(mover, barred);
    mover_survey(mover, load && roomy);
    take(mover, best_choice(mover, barred));
  }
  fill_from_shortlist(mover, barred);
  mover->set.left = counter_sum(&mover->counter);
}

void move_replace(mover_t *mover, int32_t place) {
  put_back(mover, place);
  fill_greedily(mover, -1, false);
}

/* A link at one end of a link, or a neighbour of a node. */
static int32_t draw_adjacent(mover_t *mover, int32_t item) {
  const distances_t *problem = mover->search->problem;
  if (problem->directed && random_below(&mover->random, 2)) {
    problem = reverse_of(problem);
  }
  int32_t node = item;
  if (problem->scenario->links) {
    node = random_below(&mover->random, 2) ? problem->ends[item].from
                                           : problem->ends[item].to;
  }
  const int32_t degree = graph_degree(problem->graph, node);
  if (degree == 0) {
    return item;
  }
  return problem->item[problem->graph->offsets[node] +
                       random_below(&mover->random, degree)];
}

/* A number below `count`. Each doubling is about as likely as the last. */
static int32_t draw_rank(mover_t *mover, int32_t count) {
  int32_t doublings = 1;
  while ((INT64_C(2) << doublings) < count) {
    doublings++;
  }
  const int64_t top = INT64_C(4) << random_below(&mover->random, doublings);
  return random_below(&mover->random, top < count ? (int32_t)top : count);
}

static int32_t draw_shortlisted(mover_t *mover) {
  return mover->shortlist[draw_rank(mover, mover->search->free_items)].item;
}

/* An item to take, one or two steps from `near` or from the shortlist; or -1.
 */
static int32_t draw_item(mover_t *mover, int32_t near) {
  for (int32_t draw = 0; draw < DRAWS; draw++) {
    const int32_t steps = near < 0 ? 0 : random_below(&mover->random, 5) - 2;
    int32_t item = steps > 0 ? near : draw_shortlisted(mover);
    for (int32_t step = 0; step < steps; step++) {
      item = draw_adjacent(mover, item);
    }
    if (item != near && can_take(mover, item, mover->budget)) {
      return item;
    }
  }
  return -1;
}

/* Puts back a random member and returns it, or -1 if there is none. */
static int32_t put_back_any(mover_t *mover) {
  const int32_t count = mover->set.count;
  return count > 0 ? put_back(mover, random_below(&mover->random, count)) : -1;
}

/* Takes an item, if there is one, and puts back others to pay for it. */
static void force_in(mover_t *mover, int32_t item) {
  if (item < 0) {
    return;
  }
  while (unspent(mover) < cost_of(mover, item)) {
    put_back_any(mover);
  }
  take(mover, item);
}

void move_rebuild(mover_t *mover) {
  const int32_t ruined =
      1 + random_below(&mover->random, mover->search->tuning.most_ruined);
  int32_t last = -1;
  for (int32_t at = 0; at < ruined; at++) {
    last = put_back_any(mover);
  }
  if (ruined > 1 && random_below(&mover->random, 2)) {
    force_in(mover, draw_item(mover, last));
  }
  fill_greedily(mover, last, random_below(&mover->random, 2));
}

/* The second of two swaps takes an item near the first one's, since it often
 * takes two to close a route. */
void move_swap(mover_t *mover) {
  const bool twice = random_below(&mover->random, 8) == 0;
  const int32_t out = put_back_any(mover);
  if (twice) {
    put_back_any(mover);
  }
  const int32_t in = draw_item(mover, out);
  force_in(mover, in);
  if (twice) {
    force_in(mover, draw_item(mover, in));
  }
  fill_from_shortlist(mover, out);
  mover->set.left = counter_sum(&mover->counter);
  mover->counter.walker.work += 200 + 4 * (int64_t)mover->set.count;
}

/* Puts back the least useful members, until the rest fit the budget. */
static void trim(mover_t *mover) {
  const distance_search_t *search = mover->search;
  removal_t *set = &mover->set;
  item_list_t kept = {set->items, set->count};
  mover->counter.walker.work += (int64_t)return_items(
      search->problem, &kept, mover->budget,
      search->tuning.overshoot_share * search_work(search));
  while (set->count > kept.count) {
    put_back(mover, set->count - 1);
  }
}

void mover_load_trimmed(mover_t *mover, removal_t *set) {
  mover_load(mover, set);
  trim(mover);
  removal_copy(set, &mover->set);
}

void move_overshoot(mover_t *mover) {
  const distance_search_t *search = mover->search;
  const int32_t passes = search->tuning.overshoot_passes;
  const int32_t each = 1 + draw_rank(mover, 1 + mover->set.count / passes);
  for (int32_t pass = 0; pass < passes; pass++) {
    mover_survey(mover, random_below(&mover->random, 2));
    for (int32_t at = 0, taken = 0; at < search->free_items && taken < each;
         at++) {
      const int32_t item = mover->shortlist[at].item;
      if (can_take(mover, item, mover->budget) &&
          random_below(&mover->random, 2)) {
        take(mover, item);
        taken++;
      }
    }
  }
  trim(mover);
  fill_from_shortlist(mover, -1);
  mover->set.left = counter_sum(&mover->counter);
}

/* Whether putting back a member raises the sum. A walk from the member itself
 * mostly shows that it does, and so spares a whole count. */
static bool makes_difference(mover_t *mover, int32_t item) {
  counter_t *counter = &mover->counter;
  const distances_t *problem = mover->search->problem;
  const int32_t source =
      problem->scenario->links ? problem->ends[item].from : item;
  const double without = walker_sum(&counter->walker, source);
  counter->standing[item] = 1;
  const bool differs =
      (amount_of(problem->scenario->value, source) > 0 &&
       surely_lower(without, walker_sum(&counter->walker, source))) ||
      surely_lower(mover->set.left, counter_sum(counter));
  counter->standing[item] = 0;
  return differs;
}

/* Putting one back can make another matter, but never the reverse for a sum
 * that stays as it is, so one round is enough. */
void mover_prune(mover_t *mover) {
  for (int32_t place = mover->set.count - 1;
       place >= 0 && walker_pace(&mover->counter.walker); place--) {
    if (!makes_difference(mover, mover->set.items[place])) {
      put_back(mover, place);
    }
  }
}
