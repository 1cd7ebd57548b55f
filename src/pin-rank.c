/* The plan of the search for a pin order.
 *
 * A greedy order comes first. Then come passes, each about as long as all
 * before it. A pass works in stages: it improves the first few pins, extends
 * them greedily to three times as many, improves those, and so on, so that the
 * early pins, which weigh most in P, get the most descents. The passes do not
 * depend on the effort, which only says how many to run, and an order is
 * replaced only by one that is proven better. So more effort is never worse.
 *
 * Work is counted in multiplications. A `unit` is the work of one level. */
#include "pin-rank.h"

#include "pin-greedy.h"
#include "pin-search.h"
#include "pin-swap.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MAX_CHAINS 16
#define USUAL_CHAINS 4
#define MAX_STAGES 24
#define MAX_PASSES 32
#define FIRST_PASS 0.25 /* its effort */
#define AMPLE_DESCENTS 20
#define CHAIN_DESCENTS 16 /* the fewest that a chain should have work for */

typedef struct {
  pin_problem_t problem;
  int32_t count;
  uint64_t seed;
  uint64_t streams; /* used so far */
  double budget;    /* of an effort of 1 */
  bool small;       /* whether that is all that the search can use */
  double unit;
  double growth;   /* of greedy batches */
  chain_t *chains; /* the first also holds the order that is being built */
  int32_t *best;
  /* The stage in hand. */
  int32_t end;
  double work;
  double patience;
  double sums[MAX_CHAINS];
} campaign_t;

typedef struct {
  int32_t size;
  int32_t first; /* its lowest vertex index, which settles ties */
  int32_t part;
} component_t;

static int compare_components(const void *left, const void *right) {
  const component_t *first = left;
  const component_t *second = right;
  return first->size != second->size
             ? compare_int32(&second->size, &first->size)
             : compare_int32(&first->first, &second->first);
}

/* Numbers the components, and lists a node of highest degree from each. */
static bool find_components(pin_problem_t *problem, const int32_t *original,
                            int32_t *pins) {
  task_t *task = problem->task;
  const graph_t *graph = &problem->block.graph;
  parts_t parts;
  if (!parts_find(task, graph, NULL, graph->nodes, problem->component,
                  &parts)) {
    return false;
  }
  component_t *list = TASK_ALLOC(task, parts.count, component_t);
  if (!list) {
    return false;
  }
  for (int32_t part = 0; part < parts.count; part++) {
    int32_t first = INT32_MAX;
    for (int32_t at = parts.starts[part]; at < parts.starts[part + 1]; at++) {
      const int32_t vertex = original[parts.members[at]];
      first = vertex < first ? vertex : first;
    }
    list[part] = (component_t){parts_size(&parts, part), first, part};
  }
  qsort(list, (size_t)parts.count, sizeof *list, compare_components);
  for (int32_t number = 0; number < parts.count; number++) {
    const int32_t *members = parts.members + parts.starts[list[number].part];
    pins[number] = members[0];
    /* Ties go to the node eliminated last, which tends to be central. */
    for (int32_t at = 0; at < list[number].size; at++) {
      problem->component[members[at]] = number;
      if (graph_degree(graph, members[at]) >=
          graph_degree(graph, pins[number])) {
        pins[number] = members[at];
      }
    }
  }
  problem->components = parts.count;
  parts_free(task, &parts);
  task_free(task, list);
  return true;
}

/* Sets the budget, and batches that keep a greedy order to a share of it.
 * Returns the work that such an order is likely to take. */
static double size_up(campaign_t *plan) {
  const double size = (double)block_size(&plan->problem.block);
  const double added = plan->count - plan->problem.components;
  plan->budget = fmin(8e8 + 1e7 * sqrt(size) + 2e4 * size, 1.5e10);
  const bool rough = size > 2e5;
  plan->unit = greedy_survey(&plan->problem, plan->best, rough);
  const double singly = plan->unit * added / 10;
  if (singly <= plan->budget) {
    return singly;
  }
  /* Batches use rough levels, which can be many times cheaper. */
  const double unit =
      rough ? plan->unit : greedy_survey(&plan->problem, plan->best, true);
  const double batched = unit * bit_length(plan->count);
  plan->growth =
      fmin(2 * batched / plan->budget, plan->problem.tuning.max_growth);
  return batched / plan->growth;
}

static void greedy_job(void *data, int64_t index, int32_t thread) {
  campaign_t *plan = data;
  chain_t *chain = plan->chains + index;
  (void)thread;
  chain->parallel = false;
  greedy_extend(chain, plan->problem.components, plan->count, plan->growth);
  plan->sums[index] = chain_estimate(chain, chain->order, plan->count);
}

/* Tries both focuses where that is cheap, and keeps the better from then on. */
static void start_greedily(campaign_t *plan) {
  chain_t *lead = plan->chains;
  const int32_t first = plan->problem.components;
  swap_descend(lead, (descent_t){.count = first,
                                 .focus = {4, 2},
                                 .sweeps = 3,
                                 .work = plan->budget / 8,
                                 .spared = -1});
  chain_rest(lead);
  chain_t *rival = lead + 1;
  lead->focus = BLUNT_FOCUS;
  if (plan->growth > COARSE_GROWTH) {
    greedy_extend(lead, first, plan->count, plan->growth);
  } else if (chain_init(&plan->problem, rival)) {
    chain_adopt(rival, lead->order, first);
    rival->focus = SHARP_FOCUS;
    task_parallel(plan->problem.task, 2, greedy_job, plan);
    lead->parallel = true;
    if (plan->sums[1] < plan->sums[0]) {
      chain_adopt(lead, rival->order, plan->count);
      lead->focus = rival->focus;
    }
  }
  memcpy(plan->best, lead->order, (size_t)plan->count * sizeof *plan->best);
}

/* The least work that a descent on `end` pins and its measure can take. */
static double descent_work(const campaign_t *plan, int32_t end) {
  const double added = end - plan->problem.components;
  return plan->unit * (6 + fmin(added, 200) + added / 8);
}

/* Lists the ends of the stages that the work allows, from the first. */
static int32_t list_stages(const campaign_t *plan, double work, int32_t *ends) {
  const int32_t base = plan->problem.components - 1;
  int32_t count = 1;
  int32_t shrink = 1;
  while ((plan->count - base) / shrink >=
         3 * plan->problem.tuning.first_stage) {
    shrink *= 3;
    count++;
  }
  for (int32_t stage = 0; stage < count; stage++, shrink /= 3) {
    ends[stage] = base + (plan->count - base) / shrink;
    if (2 * descent_work(plan, ends[stage]) > work / (stage + 1)) {
      return stage;
    }
  }
  return count;
}

static bool has_best(const campaign_t *plan, int32_t count) {
  return memcmp(plan->chains->order, plan->best,
                (size_t)count * sizeof *plan->best) == 0;
}

static void chain_job(void *data, int64_t index, int32_t thread) {
  campaign_t *plan = data;
  (void)thread;
  plan->sums[index] = search_iterate(&plan->chains[index], plan->end,
                                     plan->work, plan->patience);
}

/* How many descents each must have work for, for so many chains to pay. A small
 * graph's descents are too short to share among threads. */
static double least_descents(const campaign_t *plan, int32_t chains) {
  return chains > USUAL_CHAINS        ? CHAIN_DESCENTS * chains
         : chains == 2 && plan->small ? 2
                                      : CHAIN_DESCENTS;
}

/* Shares the work among as many chains as can each make several descents. The
 * last of several starts from the best order so far, the others from the new
 * one. A lone chain has the threads to itself. */
static void run_stage(campaign_t *plan, int32_t end, double work,
                      double share) {
  chain_t *chains = plan->chains;
  task_t *task = plan->problem.task;
  int32_t count = MAX_CHAINS;
  while (count > 1 &&
         work < count * least_descents(plan, count) * descent_work(plan, end)) {
    count /= 2;
  }
  for (int32_t at = 0; at < count; at++) {
    if (!chains[at].problem && !chain_init(&plan->problem, &chains[at])) {
      return;
    }
    if (at > 0) {
      chain_adopt(&chains[at], at + 1 < count ? chains->order : plan->best,
                  end);
    }
    chains[at].random = random_stream(plan->seed, ++plan->streams);
    chains[at].parallel = count == 1;
    chains[at].focus = chains->focus;
  }
  plan->end = end;
  plan->work = work / count;
  plan->patience = share * (10 + 3.0 * end);
  task_loop(task, count > 1, count, chain_job, plan);
  int32_t winner = 0;
  for (int32_t at = 1; at < count; at++) {
    winner = plan->sums[at] < plan->sums[winner] ? at : winner;
  }
  chain_adopt(chains, chains[winner].order, end);
  chains->parallel = true;
  /* A gain on fewer pins may have been a loss on these. */
  if (!has_best(plan, end) &&
      chain_estimate(chains, plan->best, end) < plan->sums[winner]) {
    chain_adopt(chains, plan->best, end);
  }
}

/* Measures both orders, as closely as their difference seems to need, until
 * the new one is proven better, looks no better, or costs too much to prove.
 * `rows` are those that count in P. */
static bool beats_best(const campaign_t *plan, int32_t rows, double work) {
  chain_t *lead = plan->chains;
  double tolerance = 0.01;
  for (;;) {
    const bounds_t fresh = chain_measure(lead, lead->order, rows, tolerance);
    const bounds_t best = chain_measure(lead, plan->best, rows, tolerance);
    const double gain =
        1 - (fresh.lower + fresh.upper) / (best.lower + best.upper);
    if (fresh.upper < best.lower || !(gain > 0) || tolerance == 0) {
      return fresh.upper < best.lower;
    }
    tolerance = fmin(gain / 2.2, tolerance / 2);
    tolerance = tolerance * rows < 1 ? 0 : tolerance;
    if (plan->unit * (tolerance > 0 ? 1 / tolerance : rows) > work) {
      return false;
    }
  }
}

static void run_pass(campaign_t *plan, int32_t rows, double share) {
  chain_t *lead = plan->chains;
  const double work = share * plan->budget;
  int32_t ends[MAX_STAGES + 1];
  const int32_t stages = list_stages(plan, work, ends);
  ends[stages] = plan->count;
  chain_adopt(lead, plan->best, plan->count);
  for (int32_t stage = 0; stage < stages && !task_stopped(plan->problem.task);
       stage++) {
    run_stage(plan, ends[stage], work / stages, share);
    if (has_best(plan, ends[stage])) {
      chain_adopt(lead, plan->best, plan->count);
    } else {
      greedy_extend(lead, ends[stage], ends[stage + 1], plan->growth);
    }
  }
  if (!has_best(plan, rows) && beats_best(plan, rows, work)) {
    memcpy(plan->best, lead->order, (size_t)plan->count * sizeof *plan->best);
  }
}

/* Passes end at an effort of 1/4, 1, 2, 4 and so on. */
static double next_effort(double spent) {
  return spent == 0 ? FIRST_PASS : fmax(1, 2 * spent);
}

/* The effort in the pass that follows `spent`, or 0 if it is skipped. On a
 * larger graph, the short first pass is not worth measuring its result, and a
 * small one goes straight to the second. */
static double pass_share(const campaign_t *plan, double spent) {
  const double share = next_effort(spent) - spent;
  const double work = share * plan->budget;
  int32_t ends[MAX_STAGES];
  const bool worthwhile =
      spent > 0 || (!plan->small && work > 2 * descent_work(plan, plan->count));
  return worthwhile && list_stages(plan, work, ends) > 0 ? share : 0;
}

static void run_plan(campaign_t *plan, int32_t rows, double effort) {
  task_t *task = plan->problem.task;
  chain_t *lead = plan->chains;
  if (!chain_init(&plan->problem, lead)) {
    return;
  }
  chain_adopt(lead, plan->best, plan->problem.components);
  lead->random = random_stream(plan->seed, 0);
  lead->parallel = true;
  const double greedy = size_up(plan);
  /* Past some descents on all the pins, more work finds next to nothing. */
  const double ample = AMPLE_DESCENTS * descent_work(plan, plan->count);
  plan->small = plan->budget > ample;
  effort = plan->small && effort >= FIRST_PASS ? fmax(1, effort) : effort;
  plan->budget = fmin(plan->budget, ample);
  double shares[MAX_PASSES];
  int32_t passes = 0;
  double spent = 0;
  task->total = greedy;
  while (next_effort(spent) <= effort && passes < MAX_PASSES) {
    shares[passes] = pass_share(plan, spent);
    if (shares[passes] > 0) {
      task->total += 1.4 * shares[passes++] * plan->budget + greedy;
    }
    spent = next_effort(spent);
  }
  start_greedily(plan);
  for (int32_t pass = 0; pass < passes && !task_stopped(task); pass++) {
    run_pass(plan, rows, shares[pass]);
  }
}

int32_t pinning_rank(task_t *task, const graph_t *graph, int32_t count,
                     double effort, uint64_t seed, int32_t *pins) {
  const int32_t nodes = graph->nodes;
  const block_t whole = {.graph = *graph};
  campaign_t plan = {.problem = {.task = task,
                                 .tuning = pin_tuning(task),
                                 .component = TASK_ALLOC(task, nodes, int32_t)},
                     .seed = seed,
                     .chains = TASK_ALLOC(task, MAX_CHAINS, chain_t),
                     .best = pins};
  int32_t *original = TASK_ALLOC(task, nodes, int32_t);
  if (count == 0 || task_stopped(task) ||
      !block_reorder(task, &whole, original, &plan.problem.block) ||
      !find_components(&plan.problem, original, pins)) {
    return 0;
  }
  /* The last node is no choice, and a level needs one that is free. */
  const int32_t rows = count < nodes ? count : nodes - 1;
  plan.count = rows > plan.problem.components ? rows : plan.problem.components;
  if (plan.count < nodes) {
    run_plan(&plan, rows, effort);
  }
  if (task_stopped(task)) {
    return 0;
  }
  for (int32_t at = 0; at < plan.count; at++) {
    pins[at] = original[pins[at]];
  }
  return plan.count;
}
