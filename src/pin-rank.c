/* The search for a pin order with a low P, the mean over its prefixes of one
 * over the lowest eigenvalue of the grounded Laplacian. Every step works on
 * levels (pin-level.h): a level costs a sparse factorisation or a few iterative
 * solves, F, and then prices all N nodes at once. For Q pins:
 *
 * 1. Each component gets a first pin, placed by local search: O(F) for each.
 * 2. Greedy construction (pin-greedy.c) adds the others, one at a time in
 *    O(Q F) if the budget allows, and else in geometric batches, O(F log Q).
 * 3. The floor: the orders by degree and by adaptive degree take its place if
 *    they are better. Curves are bounded by bisection (pin-bisect.c), in
 *    O(F log Q) unless they are close; on a large network, a close call that
 *    would cost more than the budget is left undecided.
 * 4. Passes of iterated local search (pin-search.c), whose descents exchange
 *    pins (pin-swap.c) at O(F log Q) for each pin, spend the effort. A pass
 *    improves the first few pins, extends them greedily to three times as many,
 *    improves those, and so on, as the early pins weigh most in P.
 *
 * Each pass is about as long as all before it. The effort only says how many to
 * run, and an order is replaced only by one that is proven better. So more
 * effort is never worse. Work is counted in multiplications. */
#include "pin-rank.h"

#include "pin-greedy.h"
#include "pin-search.h"
#include "pin-swap.h"
#include "rank-plain.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MAX_CHAINS 4
#define MAX_STAGES 24   /* 3^24 pins would not fit in 31 bits */
#define MAX_PASSES 32   /* nor 2^32 in an effort */
#define FIRST_PASS 0.25 /* its effort, as ?pinning_rank promises */
/* A pass seldom gains more, so a looser first measure would be wasted. */
#define PASS_TOLERANCE 0.01

typedef struct {
  const graph_t *graph;
  int32_t *renumbered; /* each vertex's node in the problem's block */
  pin_problem_t problem;
  int32_t count; /* of the pins */
  int32_t rows;  /* those that count in P */
  uint64_t seed;
  uint64_t streams; /* used so far */
  double budget;    /* of an effort of 1 */
  bool small;       /* whether that is all that the search can use */
  double unit;      /* the work of one level */
  double growth;    /* of greedy batches */
  chain_t *chains;  /* the first also holds the order that is being built */
  int32_t *best;
  bounds_t best_sum;  /* of its rows, */
  double measured_to; /* to this tolerance */
  /* The stage in hand. */
  int32_t end;
  double work;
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
 * Returns the work that such an order is likely to take. The budget is a choice
 * of running time: about a second on a thousand nodes, and ten at most. A level
 * serves some ten single pins. */
static double size_up(campaign_t *plan) {
  const double size = (double)block_size(&plan->problem.block);
  const double added = plan->count - plan->problem.components;
  plan->budget = plan->problem.tuning.work *
                 fmin(8e8 + 1e7 * sqrt(size) + 2e4 * size, 1.5e10);
  /* At this size, a level that gives columns is too dear to try. */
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

/* Tries both focuses where that is cheap, and keeps the better from
 * then on. */
static void start_greedily(campaign_t *plan) {
  chain_t *lead = plan->chains;
  const int32_t first = plan->problem.components;
  const pin_tuning_t *tuning = &plan->problem.tuning;
  /* Left at the highest degree, the first pins made the greedy order 13% worse.
   */
  swap_descend(
      lead,
      (descent_t){.count = first, .focus = {4, 2}, .work = plan->budget / 8});
  chain_rest(lead);
  chain_t *rival = lead + 1;
  lead->sharpness = tuning->blunt;
  if (plan->growth > tuning->coarse_growth) {
    greedy_extend(lead, first, plan->count, plan->growth);
  } else if (chain_init(&plan->problem, rival)) {
    chain_adopt(rival, lead->order, first);
    rival->sharpness = tuning->sharp;
    task_parallel(plan->problem.task, 2, greedy_job, plan);
    lead->parallel = true;
    if (plan->sums[1] < plan->sums[0]) {
      chain_adopt(lead, rival->order, plan->count);
      lead->sharpness = rival->sharpness;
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
  plan->sums[index] =
      search_iterate(&plan->chains[index], plan->end, plan->work);
}

/* Shares the work among as many chains as can each make several descents. A
 * lone chain has the threads to itself. */
static void run_stage(campaign_t *plan, int32_t end, double work) {
  chain_t *chains = plan->chains;
  task_t *task = plan->problem.task;
  const double least =
      plan->problem.tuning.chain_descents * descent_work(plan, end);
  int32_t count = MAX_CHAINS;
  while (count > 1 && work < count * least) {
    count /= 2;
  }
  for (int32_t at = 0; at < count; at++) {
    if (!chains[at].problem && !chain_init(&plan->problem, &chains[at])) {
      return;
    }
    chain_adopt(&chains[at], chains->order, end);
    chains[at].random = random_stream(plan->seed, ++plan->streams);
    chains[at].parallel = count == 1;
  }
  plan->end = end;
  plan->work = work / count;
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

/* About how many rows of a curve are solved, of those between which it is
 * bounded. The first and the last always are. */
static double rows_solved(const campaign_t *plan, double tolerance) {
  return tolerance > 0 ? 2 + 1 / tolerance : plan->rows;
}

/* Makes an order the best if it is proven better. Both are measured ever more
 * closely, from `tolerance` on, until their bounds part or that costs too much.
 */
static void challenge(campaign_t *plan, const int32_t *pins, double tolerance,
                      double work) {
  chain_t *lead = plan->chains;
  for (;;) {
    const double before = lead->work;
    const bounds_t fresh = chain_measure(lead, pins, plan->rows, tolerance);
    const double row_work =
        (lead->work - before) / rows_solved(plan, tolerance);
    if (!(plan->measured_to <= tolerance)) {
      plan->best_sum = chain_measure(lead, plan->best, plan->rows, tolerance);
      plan->measured_to = tolerance;
    }
    const bounds_t best = plan->best_sum;
    if (fresh.upper < best.lower) {
      memcpy(plan->best, pins, (size_t)plan->count * sizeof *pins);
      plan->best_sum = fresh;
      plan->measured_to = tolerance;
      return;
    }
    if (fresh.lower >= best.upper || tolerance == 0 ||
        task_stopped(plan->problem.task)) {
      return;
    }
    /* Two intervals part when each is under half of the gap between them. The
     * loosest bounds say nothing of that gap. */
    const double gain =
        1 - (fresh.lower + fresh.upper) / (best.lower + best.upper);
    tolerance = tolerance > 1 ? 1 : fmin(fabs(gain) / 2.2, tolerance / 2);
    tolerance = tolerance * plan->rows < 1 ? 0 : tolerance;
    const double cost = row_work * rows_solved(plan, tolerance);
    if (cost > (gain > 0 ? 1 : plan->problem.tuning.doubt_share) * work) {
      return;
    }
  }
}

/* Turns an order of the graph's vertices into pins: the first of each component
 * go to the front, and the others keep their order. */
static void pins_of_order(const campaign_t *plan, const int32_t *order,
                          int32_t *pins) {
  const pin_problem_t *problem = &plan->problem;
  for (int32_t at = 0; at < problem->components; at++) {
    pins[at] = -1;
  }
  for (int32_t at = 0, next = problem->components; at < plan->graph->nodes;
       at++) {
    const int32_t node = plan->renumbered[order[at]];
    const int32_t component = problem->component[node];
    pins[pins[component] < 0 ? component : next++] = node;
  }
}

/* A plain order is usually far worse, as bounds within a factor of 3 show.
 * Where distances are long it is worse by so much that a factor of 15 does. */
static void try_plain_orders(campaign_t *plan, double work) {
  task_t *task = plan->problem.task;
  int32_t *pins = TASK_ALLOC(task, plan->graph->nodes, int32_t);
  for (int32_t method = 0; method < PLAIN_METHODS; method++) {
    int32_t *order = plain_order(task, plan->graph, method);
    if (!task_stopped(task)) {
      pins_of_order(plan, order, pins);
      challenge(plan, pins, plan->problem.small_world ? 1 : 8, work);
    }
    task_free(task, order);
  }
  task_free(task, pins);
}

static void run_pass(campaign_t *plan, double share) {
  chain_t *lead = plan->chains;
  const double work = share * plan->budget;
  int32_t ends[MAX_STAGES + 1];
  const int32_t stages = list_stages(plan, work, ends);
  ends[stages] = plan->count;
  chain_adopt(lead, plan->best, plan->count);
  for (int32_t stage = 0; stage < stages && !task_stopped(plan->problem.task);
       stage++) {
    run_stage(plan, ends[stage], work / stages);
    if (has_best(plan, ends[stage])) {
      chain_adopt(lead, plan->best, plan->count);
    } else {
      greedy_extend(lead, ends[stage], ends[stage + 1], plan->growth);
    }
  }
  if (!has_best(plan, plan->rows)) {
    challenge(plan, lead->order, PASS_TOLERANCE, work);
  }
}

/* Passes end at an effort of 1/4, 1, 2, 4 and so on. */
static double next_effort(double spent) {
  return spent == 0 ? FIRST_PASS : fmax(1, 2 * spent);
}

/* The effort in the pass that follows `spent`, or 0 if it is skipped. On a
 * larger graph, the short first pass is not worth measuring its result, and a
 * small one goes straight to the second. Where pins come in batches, a pass
 * must also outweigh the `greedy` order and the two curves that follow it. */
static double pass_share(const campaign_t *plan, double spent, double greedy) {
  const double share = next_effort(spent) - spent;
  const double work = share * plan->budget;
  int32_t ends[MAX_STAGES];
  const bool worthwhile =
      spent > 0 || (!plan->small && work > 2 * descent_work(plan, plan->count));
  const double overhead =
      plan->growth > 0
          ? greedy + 2 * plan->unit * rows_solved(plan, PASS_TOLERANCE)
          : 0;
  return worthwhile && work > overhead && list_stages(plan, work, ends) > 0
             ? share
             : 0;
}

static void run_plan(campaign_t *plan, double effort) {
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
  const double ample =
      plan->problem.tuning.ample_descents * descent_work(plan, plan->count);
  plan->small = plan->budget > ample;
  effort = plan->small && effort >= FIRST_PASS ? fmax(1, effort) : effort;
  const double whole_budget = plan->budget;
  plan->budget = fmin(plan->budget, ample);
  double shares[MAX_PASSES];
  int32_t passes = 0;
  double spent = 0;
  task->total = greedy;
  while (next_effort(spent) <= effort && passes < MAX_PASSES) {
    shares[passes] = pass_share(plan, spent, greedy);
    if (shares[passes] > 0) {
      task->total += 1.4 * shares[passes++] * plan->budget + greedy;
    }
    spent = next_effort(spent);
  }
  start_greedily(plan);
  if (plan->problem.tuning.floor) {
    try_plain_orders(plan, whole_budget);
  }
  for (int32_t pass = 0; pass < passes && !task_stopped(task); pass++) {
    run_pass(plan, shares[pass]);
  }
}

int32_t pinning_rank(task_t *task, const graph_t *graph, int32_t count,
                     double effort, uint64_t seed, int32_t *pins) {
  const int32_t nodes = graph->nodes;
  const block_t whole = {.graph = *graph};
  campaign_t plan = {.graph = graph,
                     .renumbered = TASK_ALLOC(task, nodes, int32_t),
                     .problem = {.task = task,
                                 .tuning = pin_tuning(task),
                                 .component = TASK_ALLOC(task, nodes, int32_t)},
                     .seed = seed,
                     .chains = TASK_ALLOC(task, MAX_CHAINS, chain_t),
                     .best = pins,
                     .measured_to = INFINITY};
  int32_t *original = TASK_ALLOC(task, nodes, int32_t);
  if (count == 0 || task_stopped(task) ||
      !block_reorder(task, &whole, original, &plan.problem.block) ||
      !find_components(&plan.problem, original, pins)) {
    return 0;
  }
  for (int32_t node = 0; node < nodes; node++) {
    plan.renumbered[original[node]] = node;
  }
  /* The last node is no choice, and a level needs one that is free. */
  plan.rows = count < nodes ? count : nodes - 1;
  plan.count =
      plan.rows > plan.problem.components ? plan.rows : plan.problem.components;
  if (plan.count < nodes) {
    run_plan(&plan, effort);
  }
  if (task_stopped(task)) {
    return 0;
  }
  for (int32_t at = 0; at < plan.count; at++) {
    pins[at] = original[pins[at]];
  }
  return plan.count;
}
