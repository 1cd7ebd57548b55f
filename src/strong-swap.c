/* Simulated annealing of a set that leaves one giant component.
 *
 * A move exchanges members within the budget, and the giant of strong-giant.h
 * tells what is left. The other components are not followed, so a record is
 * recounted whenever one of them could be the larger. For a target, the budget
 * is always just below the cost of the best set. */
#include "strong-swap.h"

#include "strong-giant.h"

enum { GONE, PRESENT };

/* The most items that a move removes to cut off one node. */
#define LONGEST_RUN 4

typedef struct {
  const strong_problem_t *problem;
  strong_run_t *run;
  giant_t giant;
  int32_t *members; /* the nodes of the giant's graph that are removed */
  int32_t count;
  double cost;
  double left;
  double *loss;       /* by node: what it last gave back, for its cost */
  strong_set_t moved; /* the set after the present move, as items */
} swap_t;

static void put(swap_t *swap, int32_t node, int32_t slot) {
  giant_move(&swap->giant, node, slot);
  swap->moved.cost +=
      (slot == GONE ? 1 : -1) * strong_cost(swap->giant.problem, node);
}

/* The value that the present move adds to the giant. */
static double rise(swap_t *swap) {
  giant_t *giant = &swap->giant;
  double sum = 0;
  for (int32_t at = 0; at < giant->change_count; at++) {
    const giant_change_t *change = giant->changes + at;
    sum += strong_value(giant->problem, change->node) *
           (giant_leaves(giant->node + change->node) -
            giant_leaves(&change->before));
  }
  giant->work += giant->change_count;
  return sum;
}

/* Puts back a member, more often one that was of little use. Returns it, or -1
 * if the one that was drawn is back already. */
static int32_t put_back(swap_t *swap) {
  random_t *random = &swap->run->random;
  int32_t node = swap->members[random_below(random, swap->count)];
  while (strong_chance(swap->run, 70)) {
    const int32_t other = swap->members[random_below(random, swap->count)];
    node = swap->loss[other] < swap->loss[node] ? other : node;
  }
  if (swap->giant.node[node].slot == PRESENT) {
    return -1;
  }
  const double before = rise(swap);
  put(swap, node, PRESENT);
  swap->loss[node] =
      (rise(swap) - before) / strong_cost(swap->giant.problem, node);
  return node;
}

/* Removes a random node of the giant, or some that support it. */
static void cut_off(swap_t *swap) {
  giant_t *giant = &swap->giant;
  int32_t node = giant->root;
  for (int32_t tries = 0;
       tries < 32 && (node == giant->root || !giant_leaves(giant->node + node));
       tries++) {
    node = random_below(&swap->run->random, giant->problem->nodes);
  }
  if (giant_can_take(giant, node, GONE) && strong_chance(swap->run, 40)) {
    put(swap, node, GONE);
    return;
  }
  const int32_t way = strong_chance(swap->run, 50);
  for (int32_t at = 0;
       at < LONGEST_RUN && (at == 0 || strong_chance(swap->run, 50)); at++) {
    const int32_t above = giant_supporter(giant, swap->run, node, way, GONE);
    if (above >= 0) {
      put(swap, above, GONE);
    }
  }
}

/* Makes a move, and returns whether it is within the budget. */
static bool propose(swap_t *swap, double budget) {
  swap->moved.cost = swap->cost;
  if (swap->count > 0 && strong_chance(swap->run, 50)) {
    const int32_t node = put_back(swap);
    const int32_t other = giant_stand_in(&swap->giant, swap->run, node, GONE);
    if (other >= 0) {
      put(swap, other, GONE);
    }
  } else {
    cut_off(swap);
  }
  for (int32_t tries = 0;
       tries < 4 * LONGEST_RUN && swap->count > 0 && swap->moved.cost > budget;
       tries++) {
    put_back(swap);
  }
  return swap->moved.cost <= budget;
}

static void list_moved(swap_t *swap) {
  giant_t *giant = &swap->giant;
  const int32_t first = strong_first_item(swap->problem);
  strong_set_t *moved = &swap->moved;
  moved->count = 0;
  for (int32_t at = 0; at < swap->count; at++) {
    if (giant->node[swap->members[at]].slot == GONE) {
      moved->items[moved->count++] = swap->members[at] - first;
    }
  }
  for (int32_t at = 0; at < giant->change_count; at++) {
    const giant_change_t *change = giant->changes + at;
    if (change->before.slot == PRESENT &&
        giant->node[change->node].slot == GONE) {
      moved->items[moved->count++] = change->node - first;
    }
  }
  moved->cost = strong_set_cost(swap->problem, moved->items, moved->count);
  giant->work += swap->count / 2;
}

static void take_set(swap_t *swap, const strong_set_t *set) {
  for (int32_t at = 0; at < set->count; at++) {
    swap->members[at] = strong_first_item(swap->problem) + set->items[at];
  }
  swap->count = set->count;
  swap->cost = set->cost;
  swap->left = set->left;
}

/* A random node of the largest component that a set leaves, of high degree so
 * that it is hard to cut off; or -1 if the set leaves no node. */
static int32_t pick_root(const strong_problem_t *problem, strong_run_t *run,
                         const strong_set_t *set) {
  strong_t pieces = strong_new(problem->task, problem->nodes);
  bool *gone = strong_flags(problem, set->items, set->count);
  if (task_stopped(problem->task)) {
    return -1;
  }
  const double largest = strong_largest(problem, gone, &pieces);
  int32_t root = -1;
  for (int32_t piece = 0; piece < pieces.count && root < 0; piece++) {
    const int32_t size = pieces.starts[piece + 1] - pieces.starts[piece];
    const bool giant = strong_piece_value(problem, &pieces, piece) == largest;
    for (int32_t tries = 0; giant && tries < 3; tries++) {
      const int32_t node =
          pieces
              .members[pieces.starts[piece] + random_below(&run->random, size)];
      if (root < 0 || graph_degree(&problem->graph.out, node) >
                          graph_degree(&problem->graph.out, root)) {
        root = node;
      }
    }
  }
  strong_free(problem->task, &pieces);
  task_free(problem->task, gone);
  return root;
}

/* Lowers the `record`, where `whole` is the largest component when intact. */
static void anneal(swap_t *swap, double work, double whole, strong_goal_t goal,
                   strong_set_t *record) {
  const strong_problem_t *problem = swap->problem;
  const strong_tuning_t *tuning = swap->run->tuning;
  giant_t *giant = &swap->giant;
  const double hottest = tuning->swap_heat * (whole - record->left) /
                         fmax(1, record->count) *
                         halved(2 * random_unit(&swap->run->random));
  int64_t pending = 0;
  for (double spent = 0;
       spent < work && task_pace(problem->task, &pending, 4 * giant->work);
       spent += (double)giant->work) {
    const bool target = goal.limit < INFINITY;
    const double heat = hottest * halved(tuning->swap_cooling * spent / work);
    giant->work = 20;
    bool keep = propose(swap, target ? record->cost * (1 - 1e-9) : goal.budget);
    const double left = swap->moved.left = swap->left + rise(swap);
    keep = keep && (left - swap->left <= strong_slack(swap->run, heat) ||
                    (target && swap->cost >= record->cost));
    if (keep) {
      list_moved(swap);
    }
    if (keep && (target ? left <= goal.limit : left < record->left)) {
      if (2 * left < whole) {
        giant->work += (int64_t)strong_pass(problem);
        keep = strong_set_left(problem, swap->moved.items, swap->moved.count) <=
               (target ? goal.limit : left * (1 + 1e-9));
      }
      if (keep) {
        strong_set_keep(goal, &swap->moved, record);
      }
    }
    if (keep) {
      take_set(swap, &swap->moved);
      giant_keep(giant);
    } else {
      giant_undo(giant);
    }
  }
}

void strong_swap(const strong_problem_t *problem, strong_run_t *run,
                 double work, strong_goal_t goal, strong_set_t *best) {
  task_t *task = problem->task;
  const int32_t root = pick_root(problem, run, best);
  if (root < 0) {
    return;
  }
  const double whole = strong_set_left(problem, NULL, 0);
  const strong_part_t flat = strong_on_nodes(problem);
  swap_t swap = {.problem = problem,
                 .run = run,
                 .giant = giant_new(&flat.problem, root),
                 .members = TASK_ALLOC(task, problem->free_items, int32_t),
                 .loss = TASK_ALLOC(task, flat.problem.nodes, double),
                 .moved = strong_set_new(problem)};
  strong_set_t record = strong_set_new(problem);
  if (task_stopped(task)) {
    return;
  }
  strong_set_keep(goal, best, &record);
  take_set(&swap, best);
  giant_load(&swap.giant, swap.members, swap.count, 0, PRESENT);
  anneal(&swap, work, whole, goal, &record);
  strong_set_offer(problem, goal, record.items, record.count, best);
  giant_free(&swap.giant);
  task_free(task, swap.members);
  task_free(task, swap.loss);
  task_free(task, swap.moved.items);
  task_free(task, record.items);
  strong_part_free(&flat);
}
