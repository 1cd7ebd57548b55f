/* The search for an attack order: rounds of trials that all start from the best
 * order so far, and whose gains are then merged into it. A trial's recipe and
 * random stream depend only on its number, and rounds end by counted work, so
 * the threads make no difference and more effort only adds rounds. */
#include "attack-search.h"

#include "attack-greedy.h"
#include "attack-linkage.h"
#include "attack-operators.h"
#include "attack-window.h"

#include <math.h>

#define TRIALS 4
#define LARGE_NODES 30000
#define MOST_HEAT 3.0
#define LEAST_HEAT 0.03
#define MELTING_PASSES 600 /* a run this long can recover from a heat of 1 */
/* The work of effort 1 is a base, which small targets get a part of, plus one
 * short annealing run. Both are in passes over the target. */
#define BASE_WORK 400000000
#define BASE_PASSES 30000
#define RUN_PASSES 150
#define POLISH_WIDTH 8
#define POLISH_NODES 4000

typedef struct {
  int32_t most;    /* only subtrees up to this many nodes change */
  int32_t least;   /* if above 0, they are first dissected down to this many */
  int32_t sources; /* if above 0, by betweenness rather than by flow */
  schedule_t schedule;
  int32_t *order;
  int64_t own_cost; /* before it took anything from the best order */
  int64_t cost;
  int64_t work;
} trial_t;

typedef struct {
  task_t *task;
  const target_t *target;
  uint64_t seed;
  int64_t trials_run;
  worker_t *workers;
  trial_t trials[TRIALS];
  int32_t *best;
  int64_t best_cost;
  bool cuts_help;
  window_t window;
  int32_t *chosen; /* the order with the least true area so far */
  double chosen_area;
} search_t;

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
  const bool large = search->target->graph.nodes > LARGE_NODES;
  return large && !search->cuts_help ? cost
                                     : recombine(worker, order, search->best);
}

static void run_trial(void *data, int64_t index, int32_t thread) {
  search_t *search = data;
  trial_t *trial = search->trials + index;
  worker_t *worker = worker_for(search, thread);
  if (!worker) {
    return;
  }
  const int64_t start = worker->tree.work;
  const size_t nodes = (size_t)search->target->graph.nodes;
  worker->random = random_stream(
      search->seed, 2 * (uint64_t)(search->trials_run + index) + 1);
  memcpy(trial->order, search->best, nodes * sizeof(int32_t));
  schedule_t schedule = trial->schedule;
  trial->cost = search->best_cost;
  trial->own_cost = INT64_MAX;
  bool changed = true;
  if (trial->least > 0) {
    changed = dissect(worker, trial->order, trial->least, trial->most,
                      trial->sources, schedule.work) > 0;
    schedule.work -= trial->sources > 0 ? 0 : schedule.work / 3;
  }
  if (changed) {
    refine(worker, trial->order, trial->most, schedule);
    trial->own_cost = tree_settle(&worker->tree, trial->order, (int32_t)nodes);
    trial->cost =
        merge_with_best(search, worker, trial->order, trial->own_cost);
  }
  trial->work = worker->tree.work - start;
}

/* Dissecting by betweenness takes, for each source, as many passes as a node
 * has ancestors. The first time, it is exact if that costs a few trials' work.
 */
static int32_t affordable_sources(const search_t *search, int64_t passes) {
  const int32_t nodes = search->target->graph.nodes;
  const int64_t cost =
      search->best_cost / search->target->mass_unit / search->target->cost_unit;
  const int64_t sources = passes / (1 + cost / nodes);
  if (search->trials_run == 0 && 10 * sources >= nodes) {
    return nodes;
  }
  return sources < 8 ? 0 : sources < 1024 ? (int32_t)sources : 1024;
}

/* Where cuts help, some trials take on only the lower parts of the order. Odd
 * ones start from new cuts, and even ones from heat alone. */
static void plan_trial(const search_t *search, trial_t *trial, int32_t index,
                       int64_t work) {
  random_t random =
      random_stream(search->seed, 2 * (uint64_t)(search->trials_run + index));
  const int32_t nodes = search->target->graph.nodes;
  const int64_t passes = work / tree_pass_work(&search->target->graph);
  const bool first = search->trials_run == 0;
  const bool cut = index % 2 == 1 && (search->cuts_help || first);
  double heat = MOST_HEAT;
  trial->most = nodes;
  trial->least = trial->sources = 0;
  if ((index >= 2 || (index == 0 && nodes > LARGE_NODES)) &&
      search->cuts_help) {
    /* One draw to a statement: C leaves the order of two unspecified. */
    trial->most = nodes / 2 + random_below(&random, nodes / 2 + 1);
    trial->most >>= random_below(&random, 4);
  }
  if (cut && index == 3 && (first || random_below(&random, 2))) {
    trial->sources = affordable_sources(search, passes);
  }
  if (trial->sources > 0) {
    trial->least = 3;
    heat = LEAST_HEAT;
  } else if (cut) {
    trial->least =
        16 + (first ? 0 : trial->most >> (1 + random_below(&random, 6)));
    heat /= 1 << (random_below(&random, 4));
  } else if (index >= 2) {
    heat /= 1 << random_below(&random, 5);
  }
  /* A short run cannot afford to melt the order. */
  heat = fmax(LEAST_HEAT, fmin(heat, (double)passes / MELTING_PASSES));
  trial->schedule = (schedule_t){work, heat, !cut};
}

/* Returns the work done. */
static int64_t run_round(search_t *search, int32_t count, int64_t work) {
  const size_t bytes = (size_t)search->target->graph.nodes * sizeof(int32_t);
  for (int32_t index = 0; index < count; index++) {
    plan_trial(search, search->trials + index, index, work);
  }
  task_parallel(search->task, count, run_trial, search);
  worker_t *worker = worker_for(search, 0);
  if (!worker) {
    return 0;
  }
  if (search->trials_run == 0) {
    const int64_t heated = search->trials[0].cost;
    search->cuts_help = search->trials[1].own_cost < heated + heated / 10;
  }
  search->trials_run += count;
  const int64_t old_cost = search->best_cost;
  int64_t spent = -worker->tree.work;
  for (trial_t *trial = search->trials; trial < search->trials + count;
       trial++) {
    spent += trial->work;
    if (trial->cost < old_cost && !task_stopped(search->task)) {
      if (search->best_cost < old_cost) {
        trial->cost =
            merge_with_best(search, worker, trial->order, trial->cost);
      }
      if (trial->cost < search->best_cost) {
        search->best_cost = trial->cost;
        memcpy(search->best, trial->order, bytes);
      }
    }
  }
  return spent + worker->tree.work;
}

/* The tree's cost counts a cluster before each removal, in rounded weights.
 * That steers the search, and the true area chooses among what it finds. */
static void consider_best(search_t *search, worker_t *worker) {
  const target_t *target = search->target;
  const int32_t nodes = target->graph.nodes;
  tree_t *tree = &worker->tree;
  tree_load(tree, search->best, nodes);
  tree_build(tree);
  tree_sort(tree);
  if (task_stopped(search->task)) {
    return;
  }
  int32_t *order = worker->copy;
  int32_t count = 0;
  for (; count < target->anchors; count++) {
    order[count] = count;
  }
  for (int32_t step = 0; step < nodes; step++) {
    if (tree->order[step] >= target->anchors) {
      order[count++] = tree->global[tree->order[step]];
    }
  }
  const double area = !search->window.task
                          ? 0
                          : polish_order(&search->window, order, POLISH_WIDTH,
                                         target->cost ? POLISH_NODES : 0);
  if (area <= search->chosen_area) {
    search->chosen_area = area;
    memcpy(search->chosen, order, (size_t)nodes * sizeof *order);
  }
}

static void start_search(search_t *search, worker_t *worker) {
  tree_t *tree = &worker->tree;
  worker->random = random_stream(search->seed, UINT64_MAX);
  tree_load(tree, search->chosen, search->target->graph.nodes);
  if (search->target->links) {
    order_by_linkage(&worker->hierarchy, tree, &worker->random);
  } else {
    order_greedily(tree, &worker->random, worker->keys);
  }
  search->best_cost = tree_build(tree);
  tree_store(tree, search->best);
  if (!search->target->links &&
      (search->target->cost || search->target->uneven_mass)) {
    order_by_price(tree, worker->keys);
    const int64_t cost = tree_build(tree);
    if (cost < search->best_cost) {
      search->best_cost = cost;
      tree_store(tree, search->best);
    }
  }
}

void attack_search(task_t *task, const target_t *target, double effort,
                   uint64_t seed, int32_t *order) {
  const int32_t nodes = target->graph.nodes;
  const bool small = nodes - target->anchors <= WINDOW_NODES;
  const bool rounded = target->cost || target->uneven_mass;
  search_t search = {.task = task,
                     .target = target,
                     .seed = seed,
                     .best = TASK_ALLOC(task, nodes, int32_t),
                     .workers = TASK_ALLOC(task, TRIALS, worker_t),
                     .chosen = order,
                     .chosen_area = INFINITY};
  for (int32_t node = 0; node < nodes; node++) {
    order[node] = node;
  }
  if (small || rounded) {
    search.window = window_new(task, target);
  }
  if (small && !task_stopped(task)) {
    polish_order(&search.window, order, WINDOW_NODES, nodes);
    return;
  }
  for (int32_t index = 0; index < TRIALS; index++) {
    search.trials[index].order = TASK_ALLOC(task, nodes, int32_t);
  }
  worker_t *worker = task_stopped(task) ? NULL : worker_for(&search, 0);
  if (!worker) {
    return;
  }
  const int64_t pass = tree_pass_work(&target->graph);
  const int64_t base =
      BASE_PASSES * pass < BASE_WORK ? BASE_PASSES * pass : BASE_WORK;
  /* A link is in the target three times over: as a node and two links. */
  const int64_t run = RUN_PASSES * pass / (target->links ? 2 : 1);
  task->total = effort * (double)(base + run);
  start_search(&search, worker);

  /* Where one run is dear, a round has two long trials rather than four. It
   * starts if one trial still fits. */
  const int32_t count = 8 * run > base ? 2 : TRIALS;
  for (int64_t spent = 0; !task_stopped(task);) {
    int64_t work = base / 12 + spent / (4 * count);
    work = work > run ? work : run;
    const bool last = (double)(spent + work) > task->total;
    if (rounded || last) {
      consider_best(&search, worker);
    }
    if (last) {
      break;
    }
    spent += run_round(&search, count, work);
  }
}
