/* Rounds of trials that all start from the best tree so far, and whose gains
 * are then merged into it. A trial's recipe and random stream depend only on
 * its number, and rounds end by counted work, so the threads make no difference
 * and more effort only adds rounds.
 *
 * The search keeps two orders. `best` has the least cost as a tree, and steers
 * the trials. `chosen` has the least true area, and is the result. */
#include "attack-search.h"

#include "attack-area.h"
#include "attack-greedy.h"
#include "attack-linkage.h"
#include "attack-recipe.h"
#include "core-assert.h"

#include <math.h>

/* What a random stream is for. */
enum { STREAM_RECIPE, STREAM_TRIAL, STREAM_SHAKE, STREAM_START, STREAM_KINDS };

typedef struct {
  recipe_t recipe;
  int32_t *order;
  int64_t own_cost; /* before it took anything from the best order */
  int64_t cost;
  int64_t work;
} trial_t;

/* An order that competes for the least true area. */
typedef struct {
  area_t room;
  int32_t *order;
  double area;
} rival_t;

typedef struct {
  task_t *task;
  const target_t *target;
  uint64_t seed;
  int64_t trials_run;
  worker_t *workers;
  pace_t pace;
  lessons_t lessons;
  trial_t trials[MOST_TRIALS];
  int32_t *best;
  int64_t best_cost;
  int32_t *chosen;
  double chosen_area;
  rival_t rivals[2]; /* from the best order, and from the chosen one */
  int64_t moves;     /* that each rival may make */
} search_t;

static random_t stream_for(const search_t *search, int32_t kind,
                           int64_t index) {
  const int64_t trial = search->trials_run + index;
  return random_stream(search->seed, (uint64_t)(STREAM_KINDS * trial + kind));
}

static void copy_order(const search_t *search, int32_t *to,
                       const int32_t *from) {
  memcpy(to, from, (size_t)search->target->graph.nodes * sizeof *to);
}

static worker_t *worker_for(const search_t *search, int32_t thread) {
  worker_t *worker = search->workers + thread;
  if (!worker->tree.task) {
    worker_init(worker, search->task, search->target);
  }
  return task_stopped(search->task) ? NULL : worker;
}

/* Returns the order's new cost. Merging takes dozens of passes, which is not
 * worth it for a large network whose cost is all in one spine. */
static int64_t merge_with_best(const search_t *search, worker_t *worker,
                               int32_t *order, int64_t cost) {
  const target_t *target = search->target;
  const bool large = target->graph.nodes > target->tuning->large_nodes;
  return large && !search->lessons.cuts_help
             ? cost
             : recombine(worker, order, search->best);
}

/* Replaces an order of all nodes by a greedy one, and returns its cost. */
static int64_t order_afresh(worker_t *worker, int32_t *order) {
  tree_t *tree = &worker->tree;
  tree_load(tree, order, tree->whole->graph.nodes);
  if (tree->whole->links) {
    order_by_linkage(&worker->hierarchy, tree, &worker->random);
  } else {
    order_greedily(tree, &worker->random, worker->keys);
  }
  const int64_t cost = tree_build(tree);
  tree_store(tree, order);
  return cost;
}

static void run_trial(void *data, int64_t index, int32_t thread) {
  search_t *search = data;
  trial_t *trial = search->trials + index;
  const recipe_t *recipe = &trial->recipe;
  worker_t *worker = worker_for(search, thread);
  if (!worker) {
    return;
  }
  const int64_t start = worker->tree.work;
  worker->random = stream_for(search, STREAM_TRIAL, index);
  copy_order(search, trial->order, search->best);
  if (recipe->fresh) {
    order_afresh(worker, trial->order);
  }
  trial->cost = search->best_cost;
  trial->own_cost = INT64_MAX;
  if (recipe->cuts.kind == CUT_NONE ||
      dissect(worker, trial->order, recipe->cuts) > 0) {
    refine(worker, trial->order, recipe->schedule);
    trial->own_cost =
        tree_settle(&worker->tree, trial->order, search->target->graph.nodes);
    trial->cost =
        merge_with_best(search, worker, trial->order, trial->own_cost);
  }
  trial->work = worker->tree.work - start;
}

/* Merges each trial that has gained into the best order. */
static void merge_trials(search_t *search, worker_t *worker) {
  const int64_t old_cost = search->best_cost;
  for (int32_t index = 0; index < search->pace.trials; index++) {
    trial_t *trial = search->trials + index;
    if (trial->cost >= old_cost || task_stopped(search->task)) {
      continue;
    }
    if (search->best_cost < old_cost) {
      trial->cost = merge_with_best(search, worker, trial->order, trial->cost);
    }
    if (trial->cost < search->best_cost) {
      search->best_cost = trial->cost;
      copy_order(search, search->best, trial->order);
    }
  }
}

/* Returns the work done. */
static int64_t run_round(search_t *search, worker_t *worker) {
  const target_t *target = search->target;
  const int32_t count = search->pace.trials;
  for (int32_t index = 0; index < count; index++) {
    trial_t *trial = search->trials + index;
    if (!trial->order) {
      trial->order = TASK_ALLOC(search->task, target->graph.nodes, int32_t);
    }
    random_t random = stream_for(search, STREAM_RECIPE, index);
    trial->recipe =
        choose_recipe(target, &search->pace, &search->lessons, index, &random);
  }
  task_parallel(search->task, count, run_trial, search);
  if (search->trials_run == 0) {
    search->lessons.cuts_help =
        search->pace.round == ROUND_CUT ||
        (double)search->trials[1].own_cost <
            (double)search->trials[0].cost * target->tuning->cuts_margin;
  }
  search->trials_run += count;
  int64_t spent = 0;
  for (int32_t index = 0; index < count; index++) {
    const trial_t *trial = search->trials + index;
    learn_from(&search->lessons, &trial->recipe, trial->own_cost);
    spent += trial->work;
  }
  const int64_t start = worker->tree.work;
  merge_trials(search, worker);
  return spent + worker->tree.work - start;
}

/* Writes the best tree as an attack: anchors first, then by ascending size. */
static void unfold_best(const search_t *search, tree_t *tree, int32_t *order) {
  const target_t *target = search->target;
  tree_load(tree, search->best, target->graph.nodes);
  const int64_t recount = tree_build(tree);
  tree_sort(tree);
  if (task_stopped(search->task)) {
    return;
  }
  ASSERT(recount == search->best_cost);
  (void)recount;
  int32_t count = 0;
  for (; count < target->anchors; count++) {
    order[count] = count;
  }
  for (int32_t step = 0; step < target->graph.nodes; step++) {
    if (tree->order[step] >= target->anchors) {
      order[count++] = tree->global[tree->order[step]];
    }
  }
}

static void improve_rival(void *data, int64_t index, int32_t thread) {
  (void)thread;
  search_t *search = data;
  rival_t *rival = search->rivals + index;
  if (index == 1 && search->trials_run > 0) {
    random_t random = stream_for(search, STREAM_SHAKE, 0);
    area_shake(&rival->room, rival->order, &random, search->moves / 2);
  }
  rival->area =
      area_descend(&rival->room, rival->order, search->moves / (1 + index));
}

/* Improves the best and the chosen order by their true areas, and chooses the
 * better. `work` is that of the last round. Returns its own work. */
static int64_t choose_by_area(search_t *search, worker_t *worker,
                              int64_t work) {
  const target_t *target = search->target;
  rival_t *rivals = search->rivals;
  const int32_t count =
      search->chosen_area < INFINITY && target->weighted ? 2 : 1;
  const double share = target->weighted ? target->tuning->area_share : 0;
  search->moves = (int64_t)(share * (double)work) / search->pace.pass;
  unfold_best(search, &worker->tree, rivals[0].order);
  if (count == 2) {
    copy_order(search, rivals[1].order, search->chosen);
  }
  task_parallel(search->task, count, improve_rival, search);
  for (int32_t index = 0; index < count; index++) {
    if (rivals[index].area < search->chosen_area &&
        !task_stopped(search->task)) {
      search->chosen_area = rivals[index].area;
      copy_order(search, search->chosen, rivals[index].order);
    }
  }
  return search->moves * search->pace.pass;
}

/* The first tree is greedy, or that of the given order if this is cheaper. */
static void start_search(search_t *search, worker_t *worker, bool given) {
  const int32_t nodes = search->target->graph.nodes;
  for (int32_t node = 0; node < nodes; node++) {
    search->best[node] = node;
  }
  worker->random = stream_for(search, STREAM_START, 0);
  search->best_cost = order_afresh(worker, search->best);
  if (given) {
    search->chosen_area = area_of(&search->rivals[0].room, search->chosen);
    tree_load(&worker->tree, search->chosen, nodes);
    const int64_t cost = tree_build(&worker->tree);
    if (cost < search->best_cost) {
      search->best_cost = cost;
      tree_store(&worker->tree, search->best);
    }
  }
}

void attack_search(task_t *task, const target_t *target, double effort,
                   uint64_t seed, bool given, int32_t *order) {
  const int32_t nodes = target->graph.nodes;
  search_t search = {.task = task,
                     .target = target,
                     .seed = seed,
                     .workers = TASK_ALLOC(task, MOST_TRIALS, worker_t),
                     .lessons = {false, INT64_MAX, INT64_MAX, INT64_MAX},
                     .best = TASK_ALLOC(task, nodes, int32_t),
                     .chosen_area = INFINITY};
  search.chosen = order;
  for (int32_t index = 0; index < 1 + target->weighted; index++) {
    search.rivals[index] =
        (rival_t){area_new(task, target), TASK_ALLOC(task, nodes, int32_t), 0};
  }
  worker_t *worker = task_stopped(task) ? NULL : worker_for(&search, 0);
  if (!worker) {
    return;
  }
  start_search(&search, worker, given);
  search.pace = pace_new(target, effort, search.best_cost);
  task->total = search.pace.total;
  /* Unless the weights are rounded, a cheaper tree has a smaller area, so only
   * the last one needs to be measured. */
  const bool rounded = target->cost || target->uneven_mass;
  if (rounded) {
    choose_by_area(&search, worker, search.pace.least);
  }
  while (!task_stopped(task) && pace_next(&search.pace)) {
    int64_t work = run_round(&search, worker);
    work += rounded ? choose_by_area(&search, worker, work) : 0;
    pace_record(&search.pace, work, search.best_cost);
  }
  if (!rounded) {
    choose_by_area(&search, worker, 0);
  }
}
