#include "outcome-distance-order.h"

#include "core-assert.h"
#include "core-random.h"
#include "outcome-distance-curve.h"
#include "outcome-reach-return.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Each greedy start counts as this share of the progress. */
#define STAGE_SHARE 0.15
/* The starts that are improved, if there is work for two rounds of each. */
#define MOST_CHAINS 4
/* Each top of an order that is put back is this share of the last. */
#define TOP_SHARE 0.7

typedef struct {
  int32_t *items;
  double area;    /* the sum of cost x what is left after each step */
  int32_t active; /* the steps until nothing more is lost */
} scored_order_t;

typedef struct {
  const distance_search_t *search;
  bool parallel;
  random_t random;
  int32_t *until;
  int32_t *trial;
  int32_t *queue;         /* the items that are to be sifted */
  pair_sums_t *curves[2]; /* with an item removed first, and last */
  double *later;          /* by place: the area of the steps after it */
  double work;
} sifter_t;

static sifter_t sifter_new(const distance_search_t *search, bool parallel,
                           uint64_t stream) {
  task_t *task = search->problem->task;
  const int32_t items = search->problem->scenario->items;
  return (sifter_t){search,
                    parallel,
                    random_stream(search->seed, stream),
                    TASK_ALLOC(task, items, int32_t),
                    TASK_ALLOC(task, items, int32_t),
                    TASK_ALLOC(task, items, int32_t),
                    {TASK_ALLOC(task, items + 1, pair_sums_t),
                     TASK_ALLOC(task, items + 1, pair_sums_t)},
                    TASK_ALLOC(task, items, double),
                    0};
}

static void copy_items(const distance_search_t *search, int32_t *to,
                       const int32_t *from) {
  memcpy(to, from, (size_t)search->free_items * sizeof *to);
}

static void copy_order(const distance_search_t *search, scored_order_t *to,
                       const scored_order_t *from) {
  copy_items(search, to->items, from->items);
  to->area = from->area;
  to->active = from->active;
}

static void move_item(int32_t *order, int32_t from, int32_t to) {
  const int32_t item = order[from];
  if (from < to) {
    memmove(order + from, order + from + 1, (size_t)(to - from) * sizeof item);
  } else {
    memmove(order + to + 1, order + to, (size_t)(from - to) * sizeof item);
  }
  order[to] = item;
}

static void trace_curve(sifter_t *sifter, const int32_t *order,
                        pair_sums_t *curve) {
  const distance_search_t *search = sifter->search;
  const timed_attack_t attack = {search->problem, search->free_items,
                                 sifter->until, sifter->parallel, false};
  time_attack(search->problem->scenario, order, attack.steps, sifter->until);
  sifter->work += distance_curve(&attack, 0, curve) + 10.0 * attack.steps;
}

static void score_order(sifter_t *sifter, scored_order_t *order) {
  const double *cost = sifter->search->problem->scenario->cost;
  const int32_t steps = sifter->search->free_items;
  pair_sums_t *curve = sifter->curves[0];
  trace_curve(sifter, order->items, curve);
  order->area = 0;
  order->active = 1;
  for (int32_t step = 1; step <= steps; step++) {
    order->area += amount_of(cost, order->items[step - 1]) * curve[step].worth;
    if (curve[step].worth < curve[step - 1].worth) {
      order->active = step;
    }
  }
}

/* Moves an item to its best place. Returns whether that lowered the area. */
static bool sift(sifter_t *sifter, scored_order_t *order, int32_t item) {
  const distance_search_t *search = sifter->search;
  const double *cost = search->problem->scenario->cost;
  const int32_t last = search->free_items - 1;
  int32_t *others = sifter->trial;
  int32_t from = 0;
  while (order->items[from] != item) {
    from++;
  }
  copy_items(search, others, order->items);
  move_item(others, from, 0);
  trace_curve(sifter, others, sifter->curves[0]);
  move_item(others, 0, last);
  trace_curve(sifter, others, sifter->curves[1]);
  /* After so many of the others have gone, without the item and with it. */
  const pair_sums_t *without = sifter->curves[0] + 1;
  const pair_sums_t *with = sifter->curves[1];

  double *later = sifter->later;
  later[last] = 0;
  for (int32_t place = last; place > 0; place--) {
    later[place - 1] = later[place] + amount_of(cost, others[place - 1]) *
                                          without[place].worth;
  }
  int32_t best = from;
  double earlier = 0;
  for (int32_t place = 0; place <= last; place++) {
    const double area =
        earlier + amount_of(cost, item) * without[place].worth + later[place];
    if (surely_lower(area, order->area)) {
      order->area = area;
      best = place;
    }
    earlier += amount_of(cost, others[place]) * with[place + 1].worth;
  }
  move_item(order->items, from, best);
  return best != from;
}

/* Exchanges neighbours in the order wherever that lowers the area, from the end
 * to the start or the other way. Each takes one count, and an item can be
 * carried far. Returns whether any were exchanged. */
static bool bubble(sifter_t *sifter, counter_t *counter, scored_order_t *order,
                   bool backwards) {
  const distances_t *problem = sifter->search->problem;
  const double *cost = problem->scenario->cost;
  pair_sums_t *curve = sifter->curves[0];
  int32_t *items = order->items;
  score_order(sifter, order);
  const int32_t pairs =
      order->active - (order->active == sifter->search->free_items);
  for (int32_t at = 0; at < sifter->search->free_items; at++) {
    counter->standing[items[at]] = !backwards || at > pairs;
  }
  const int64_t before = counter->walker.work;
  bool gained = false;
  for (int32_t turn = 0; turn < pairs && !task_stopped(problem->task); turn++) {
    const int32_t at = backwards ? pairs - 1 - turn : turn;
    const int32_t first = items[at];
    const int32_t second = items[at + 1];
    counter->standing[first] = 1;
    counter->standing[second] = 0;
    const double left = counter_sum(counter);
    const double both = curve[at + 2].worth;
    if (surely_lower(amount_of(cost, second) * left +
                         amount_of(cost, first) * both,
                     amount_of(cost, first) * curve[at + 1].worth +
                         amount_of(cost, second) * both)) {
      move_item(items, at, at + 1);
      curve[at + 1].worth = left;
      gained = true;
    }
    counter->standing[items[at]] = 0;
    counter->standing[items[at + 1]] = 1;
  }
  sifter->work += (double)(counter->walker.work - before);
  return gained;
}

static bool has_work(const sifter_t *sifter, double limit) {
  return sifter->work < limit && task_tick(sifter->search->problem->task, 0);
}

/* Bubbles to and fro, if a pass fits in the work. Counts grow cheaper as the
 * network falls apart, so the first one bounds it. */
static void bubble_rounds(sifter_t *sifter, scored_order_t *order,
                          double limit) {
  counter_t counter = counter_new(sifter->search->problem);
  if (has_work(sifter, limit)) {
    counter_sum(&counter);
    bool gained = (double)counter.walker.work * order->active < 2 * limit;
    for (int32_t pass = 0; gained && has_work(sifter, limit); pass++) {
      gained = bubble(sifter, &counter, order, pass % 2 == 0);
    }
    score_order(sifter, order);
  }
  counter_free(&counter);
}

/* Sifts every item, the first first, until a round gains nothing. */
static void sift_rounds(sifter_t *sifter, scored_order_t *order, double limit) {
  const distance_search_t *search = sifter->search;
  for (bool gained = true; gained && has_work(sifter, limit);) {
    gained = false;
    copy_items(search, sifter->queue, order->items);
    for (int32_t at = 0; at < search->free_items && has_work(sifter, limit);
         at++) {
      gained |= sift(sifter, order, sifter->queue[at]);
    }
    scored_order_t recount = *order;
    score_order(sifter, &recount);
    ASSERT(task_stopped(search->problem->task) ||
           fabs(recount.area - order->area) <= 1e-9 * order->area);
    *order = recount;
  }
}

/* Moves a run of items, and sifts those that it passed and then the run. */
static void kick(sifter_t *sifter, scored_order_t *order) {
  const distance_search_t *search = sifter->search;
  random_t *random = &sifter->random;
  const int32_t most = search->tuning.most_kicked;
  const int32_t from = random_below(
      random, random_below(random, 4) ? order->active : search->free_items);
  const int32_t to = random_below(random, from + 1);
  const int32_t wanted = 1 + random_below(random, most);
  const int32_t length =
      wanted < search->free_items - from ? wanted : search->free_items - from;
  for (int32_t at = 0; at < length; at++) {
    move_item(order->items, from + at, to + at);
  }
  int32_t *queue = sifter->queue;
  const int32_t passed = from - to < most ? from - to : most;
  memcpy(queue, order->items + to + length,
         (size_t)(from - to) * sizeof *queue);
  random_shuffle(random, queue, from - to);
  memcpy(queue + passed, order->items + to, (size_t)length * sizeof *queue);
  score_order(sifter, order);
  for (int32_t at = 0; at < passed + length; at++) {
    sift(sifter, order, queue[at]);
  }
}

typedef struct {
  const distance_search_t *search;
  scored_order_t *orders;
  int32_t count;
  double work; /* of each chain */
} order_chains_t;

/* The last tenth of the work is kept for whole rounds. */
static void run_chain(void *data, int64_t chain, int32_t thread) {
  (void)thread;
  const order_chains_t *chains = data;
  const distance_search_t *search = chains->search;
  task_t *task = search->problem->task;
  scored_order_t *best = chains->orders + chain;
  sifter_t sifter = sifter_new(search, chains->count == 1, (uint64_t)chain);
  scored_order_t kicked = {TASK_ALLOC(task, search->free_items, int32_t), 0, 0};
  bubble_rounds(&sifter, best, search->tuning.bubble_share * chains->work);
  sift_rounds(&sifter, best, chains->work);
  while (best->area > 0 && has_work(&sifter, 0.9 * chains->work)) {
    copy_order(search, &kicked, best);
    kick(&sifter, &kicked);
    if (kicked.area <= best->area) {
      copy_order(search, best, &kicked);
    }
  }
  sift_rounds(&sifter, best, chains->work);
  task_tick(task, (1 - 3 * STAGE_SHARE) / chains->count);
}

/* Files an order among `count` others, which go from best to worst. */
static void file_order(scored_order_t *orders, int32_t count,
                       scored_order_t order) {
  int32_t place = count;
  for (; place > 0 && order.area < orders[place - 1].area; place--) {
    orders[place] = orders[place - 1];
  }
  orders[place] = order;
}

/* Scores the order in sifter->trial, and files it. */
static void add_start(sifter_t *sifter, scored_order_t *orders, int32_t count) {
  const distance_search_t *search = sifter->search;
  task_t *task = search->problem->task;
  scored_order_t order = {TASK_ALLOC(task, search->free_items, int32_t), 0, 0};
  if (task_stopped(task)) {
    return;
  }
  copy_items(search, order.items, sifter->trial);
  score_order(sifter, &order);
  file_order(orders, count, order);
}

/* A greedy order in sifter->trial. What does no damage follows the guide. */
static void order_greedily(sifter_t *sifter, const int32_t *guide,
                           int32_t window, bool load) {
  const distance_search_t *search = sifter->search;
  const greedy_plan_t plan = {guide, window, INFINITY,
                              search->tuning.greedy_share * search_work(search),
                              load};
  int32_t count = remove_greedily(search, plan, sifter->trial);
  const int32_t taken = count;
  time_attack(search->problem->scenario, sifter->trial, taken, sifter->until);
  for (int32_t at = 0; at < search->free_items; at++) {
    if (sifter->until[guide[at]] > taken) {
      sifter->trial[count++] = guide[at];
    }
  }
  task_tick(search->problem->task, STAGE_SHARE);
}

/* Puts back ever shorter tops of an order, and takes the reverse of the order
 * in which they return wherever that lowers the area. */
static void reinsert_tops(sifter_t *sifter, scored_order_t *order,
                          double limit) {
  const distance_search_t *search = sifter->search;
  for (int32_t length = order->active; length > 1 && has_work(sifter, limit);
       length = (int32_t)(TOP_SHARE * length)) {
    scored_order_t trial = {sifter->trial, 0, 0};
    item_list_t top = {trial.items, length};
    copy_items(search, trial.items, order->items);
    sifter->work +=
        return_items(search->problem, &top, 0, limit - sifter->work);
    score_order(sifter, &trial);
    if (surely_lower(trial.area, order->area)) {
      copy_order(search, order, &trial);
    }
  }
}

/* Does that for each start while the work lasts, and keeps them sorted. */
static void reinsert_starts(sifter_t *sifter, scored_order_t *orders,
                            int32_t count) {
  const distance_search_t *search = sifter->search;
  const double limit =
      sifter->work + search->tuning.greedy_share * search_work(search);
  for (int32_t at = 0; at < count && has_work(sifter, limit); at++) {
    reinsert_tops(sifter, orders + at, limit);
    file_order(orders, at, orders[at]);
  }
}

void distance_order(const distance_search_t *search, int32_t *order) {
  task_t *task = search->problem->task;
  const distance_tuning_t *tuning = &search->tuning;
  const int32_t items = search->free_items;
  task->total = 1;
  sifter_t sifter = sifter_new(search, true, 0);
  scored_order_t *orders =
      TASK_ALLOC(task, search->start_count + 3, scored_order_t);
  int32_t count = 0;
  for (; count < search->start_count && !task_stopped(task); count++) {
    copy_items(search, sifter.trial, search->starts[count].items);
    add_start(&sifter, orders, count);
  }
  if (task_stopped(task) || items == 0) {
    return;
  }
  const scored_order_t guide = orders[0];
  order_greedily(&sifter, guide.items, items, true);
  add_start(&sifter, orders, count++);
  /* This one breaks ties by index, so that the greedy orders differ more. */
  copy_items(search, sifter.queue, guide.items);
  qsort(sifter.queue, (size_t)items, sizeof *sifter.queue, compare_int32);
  order_greedily(&sifter, sifter.queue, items, false);
  add_start(&sifter, orders, count++);
  order_greedily(&sifter, guide.items,
                 (int32_t)ceil(tuning->window * guide.active) + 1, false);
  add_start(&sifter, orders, count++);

  const double round = 2.0 * items * sifter.work / count;
  if (search->problem->reach) {
    reinsert_starts(&sifter, orders, count);
  }
  const double work = fmin((1 - 2 * tuning->greedy_share) * search_work(search),
                           search->effort * tuning->order_rounds * round);
  const int32_t chain_count =
      (int32_t)fmax(1, fmin(work / (2 * round), fmin(count, MOST_CHAINS)));
  order_chains_t chains = {search, orders, chain_count, work / chain_count};
  task_loop(task, chain_count > 1, chain_count, run_chain, &chains);
  if (task_stopped(task)) {
    return;
  }
  const scored_order_t *best = orders;
  for (int32_t chain = 1; chain < chain_count; chain++) {
    best = surely_lower(orders[chain].area, best->area) ? orders + chain : best;
  }
  copy_items(search, order, best->items);
}
