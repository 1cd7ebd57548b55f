/* The search for an attack order: rounds of trials that all start from the best
 * order so far, and whose gains are then merged into it. A trial's recipe and
 * random stream depend only on its number, and rounds end by counted work, so
 * the threads make no difference and more effort only adds rounds. */
#include "attack-search.h"

#include "attack-greedy.h"
#include "attack-linkage.h"
#include "attack-operators.h"
#include "attack-pace.h"
#include "attack-window.h"

#include <math.h>

#define LARGE_NODES 30000
#define MOST_HEAT 3.0
#define LEAST_HEAT 0.03
#define MELTING_PASSES 600 /* a run this long can recover from a heat of 1 */
/* A larger crowded target has no cuts that a flow can find. */
#define FLOW_NODES 10000
/* It needs more heat to melt, and less time to recover. */
#define CROWDED_HEAT 4.0
#define CROWDED_MELTING 250
#define POLISH_WIDTH 8
#define POLISH_NODES 4000

typedef struct {
  int32_t most;      /* only subtrees up to this many nodes change */
  bool fresh;        /* whether it starts from a new greedy order */
  dissection_t cuts; /* none if its `least` is 0 */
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
  pace_t pace;
  trial_t trials[MOST_TRIALS];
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
  worker_t *worker = worker_for(search, thread);
  if (!worker) {
    return;
  }
  const int64_t start = worker->tree.work;
  const size_t nodes = (size_t)search->target->graph.nodes;
  worker->random = random_stream(
      search->seed, 2 * (uint64_t)(search->trials_run + index) + 1);
  memcpy(trial->order, search->best, nodes * sizeof(int32_t));
  if (trial->fresh) {
    order_afresh(worker, trial->order);
  }
  schedule_t schedule = trial->schedule;
  trial->cost = search->best_cost;
  trial->own_cost = INT64_MAX;
  bool changed = true;
  if (trial->cuts.least > 0) {
    changed = dissect(worker, trial->order, trial->cuts, trial->most,
                      schedule.work) > 0;
    schedule.work -= trial->cuts.sources > 0
                         ? 0
                         : schedule.work / (trial->cuts.crowded ? 2 : 3);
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
  const bool crowded = search->pace.crowded;
  double heat = MOST_HEAT;
  trial->most = nodes;
  trial->fresh = false;
  trial->cuts =
      (dissection_t){.crowded = crowded && (nodes > FLOW_NODES ||
                                            random_below(&random, 4) == 0)};
  if ((index % 4 >= 2 || (index == 0 && nodes > LARGE_NODES)) &&
      search->cuts_help) {
    /* One draw to a statement: C leaves the order of two unspecified. */
    trial->most = nodes / 2 + random_below(&random, nodes / 2 + 1);
    trial->most >>= random_below(&random, 4);
  }
  if (cut && index % 4 == 3 && (first || random_below(&random, 2))) {
    trial->cuts.sources = affordable_sources(search, passes);
  }
  if (trial->cuts.sources > 0) {
    trial->cuts.least = 3;
    heat = LEAST_HEAT;
  } else if (cut) {
    const bool deep = first || (crowded && random_below(&random, 2));
    trial->cuts.least =
        16 + (deep ? 0 : trial->most >> (1 + random_below(&random, 6)));
    heat /= 1 << (random_below(&random, 4));
  } else if (index >= 2) {
    heat /= 1 << random_below(&random, 5);
  }
  /* A short run cannot afford to melt the order. */
  heat = fmax(LEAST_HEAT, fmin(heat, (double)passes / MELTING_PASSES));
  trial->schedule = (schedule_t){work, heat, !cut};
}

/* A trial of the rounds that a large, crowded target starts with. */
static void plan_opening(const search_t *search, trial_t *trial, int64_t work) {
  const bool melt = search->pace.round == ROUND_MELT;
  const int64_t passes = work / search->pace.pass;
  const double heat = (double)passes / CROWDED_MELTING;
  trial->most = search->target->graph.nodes;
  trial->fresh = melt;
  trial->cuts = (dissection_t){.least = melt ? 0 : 16,
                               .crowded = trial == search->trials ||
                                          trial->most > FLOW_NODES};
  trial->schedule =
      (schedule_t){melt ? work : work - work / 4,
                   melt ? fmin(heat, CROWDED_HEAT) : LEAST_HEAT, melt};
}

/* Returns the work done. */
static int64_t run_round(search_t *search, int32_t count, int64_t work) {
  const size_t bytes = (size_t)search->target->graph.nodes * sizeof(int32_t);
  for (int32_t index = 0; index < count; index++) {
    trial_t *trial = search->trials + index;
    if (!trial->order) {
      trial->order = task_alloc(search->task, bytes, 1);
    }
    if (search->pace.round == ROUND_MIXED) {
      plan_trial(search, trial, index, work);
    } else {
      plan_opening(search, trial, work);
    }
  }
  task_parallel(search->task, count, run_trial, search);
  worker_t *worker = worker_for(search, 0);
  if (!worker) {
    return 0;
  }
  if (search->trials_run == 0) {
    const int64_t heated = search->trials[0].cost;
    search->cuts_help = search->pace.round == ROUND_CUT ||
                        search->trials[1].own_cost < heated + heated / 10;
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
  memcpy(search->best, search->chosen,
         (size_t)search->target->graph.nodes * sizeof(int32_t));
  search->best_cost = order_afresh(worker, search->best);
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
                     .workers = TASK_ALLOC(task, MOST_TRIALS, worker_t),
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
  worker_t *worker = task_stopped(task) ? NULL : worker_for(&search, 0);
  if (!worker) {
    return;
  }
  start_search(&search, worker);
  search.pace = pace_new(target, effort, search.best_cost);
  task->total = search.pace.total;
  while (!task_stopped(task)) {
    const bool last = !pace_next(&search.pace);
    if (rounded || last) {
      consider_best(&search, worker);
    }
    if (last) {
      break;
    }
    const int64_t work =
        run_round(&search, search.pace.trials, search.pace.work);
    pace_record(&search.pace, work, search.best_cost);
  }
}
