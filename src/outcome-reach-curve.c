#include "outcome-reach-curve.h"

#include "outcome-reach-parts.h"

#include <math.h>

/* The steps that a node takes on the stack and in the heap, from profiles. */
#define STACK_WORK 16
#define HEAP_WORK 40
/* The pivot is from a step that is right to a thousandth of the attack. */
#define MOST_HALVINGS 10
/* See choose_pivot(). In a random graph the pairs that outlast the pivot grow
 * with the size of its component, so that is small; but a component that is
 * smaller still may be a stray cycle. */
#define ROOT_DIVISOR 8
#define LEAST_SIZEABLE 16

static inline int32_t earlier(int32_t one, int32_t other) {
  return one < other ? one : other;
}

lasting_search_t lasting_search_new(const timed_pivot_t *pivot) {
  task_t *task = pivot->attack->problem->task;
  const int32_t nodes = pivot->attack->problem->graph->nodes;
  return (lasting_search_t){.pivot = pivot,
                            .lasts = TASK_ALLOC(task, nodes, int32_t),
                            .reached = TASK_ALLOC(task, nodes, int32_t),
                            .stack = TASK_ALLOC(task, nodes, int32_t),
                            .heap = heap_new(task, nodes),
                            .work = 500 + 2 * (int64_t)nodes};
}

void lasting_search_free(const lasting_search_t *search) {
  task_t *task = search->pivot->attack->problem->task;
  task_free(task, search->lasts);
  task_free(task, search->reached);
  task_free(task, search->stack);
  heap_free(task, &search->heap);
}

/* A waiting node with the most lasting path, or -1. */
static int32_t next_waiting(lasting_search_t *search) {
  while (search->heap.count > 0) {
    const double key = search->heap.keys[0];
    const int32_t node = heap_pop(&search->heap);
    search->work += HEAP_WORK;
    if (-key == search->lasts[node]) {
      return node;
    }
  }
  return -1;
}

/* Fills `lasts` along some rows, and returns how many nodes it reached. The
 * source reaches the pivot until the step `to_pivot`. */
static int32_t search_lasting(lasting_search_t *search, const distances_t *rows,
                              int32_t source, int32_t to_pivot) {
  const timed_pivot_t *pivot = search->pivot;
  const int32_t *until = pivot->attack->until;
  const graph_t *graph = rows->graph;
  int32_t *lasts = search->lasts;
  const int32_t own =
      rows->scenario->links ? pivot->attack->steps + 1 : until[source];
  if (own <= pivot->first) {
    return 0;
  }
  int32_t count = 1;
  int32_t depth = 0;
  lasts[source] = own;
  search->reached[0] = source;
  for (int32_t node = source; node >= 0;
       node = depth > 0 ? search->stack[--depth] : next_waiting(search)) {
    const int32_t here = lasts[node];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t head = graph->neighbors[at];
      const int32_t there = earlier(here, until[rows->item[at]]);
      if (there <= pivot->first ||
          (there <= to_pivot && there <= pivot->from_pivot[head]) ||
          there <= lasts[head]) {
        continue;
      }
      if (lasts[head] == 0) {
        search->reached[count++] = head;
      }
      lasts[head] = there;
      if (there == here) {
        search->stack[depth++] = head;
      } else {
        heap_set(&search->heap, head, -there);
      }
    }
    search->work += STACK_WORK + 3 * (int64_t)graph_degree(graph, node);
  }
  return count;
}

void add_lasting_pairs(lasting_search_t *search, int32_t source, double weight,
                       double *gains, size_t stride) {
  const timed_pivot_t *pivot = search->pivot;
  const distances_t *problem = pivot->attack->problem;
  const int64_t before = search->work;
  const int32_t to_pivot = pivot->to_pivot[source];
  const int32_t count = search_lasting(search, problem, source, to_pivot);
  for (int32_t at = 1; at < count; at++) {
    const int32_t node = search->reached[at];
    const double pair = weight * amount_of(problem->scenario->value, node);
    const int32_t by_pivot = earlier(to_pivot, pivot->from_pivot[node]);
    gains[stride * (size_t)(search->lasts[node] - 1)] += pair;
    if (by_pivot > 0) {
      gains[stride * (size_t)(by_pivot - 1)] -= pair;
    }
    search->lasts[node] = 0;
  }
  search->lasts[source] = 0;
  task_pace(problem->task, &search->unpolled, search->work - before);
}

/* A node of the last sizeable strong component, or -1. Such a component soon
 * joins the largest as items return. Its size goes by the root of the first. */
static int32_t choose_pivot(timed_pivot_t *pivot) {
  const timed_attack_t *attack = pivot->attack;
  task_t *task = attack->problem->task;
  reach_parts_t parts = reach_parts_new(attack->problem);
  if (task_stopped(task)) {
    return -1;
  }
  int32_t low = pivot->first;
  int32_t high = attack->steps + 1;
  reach_parts_find(&parts, attack->until, low);
  const double root = sqrt(reach_parts_largest(&parts));
  const double sizeable = fmax(root / ROOT_DIVISOR, fmin(root, LEAST_SIZEABLE));
  /* Each halving costs about a search, so few pay on a small component. */
  for (int32_t halving = 0; halving < MOST_HALVINGS && high - low > 1 &&
                            root > 2 + halving && task_tick(task, 0);
       halving++) {
    const int32_t middle = low + (high - low) / 2;
    reach_parts_find(&parts, attack->until, middle);
    *(reach_parts_largest(&parts) >= sizeable ? &low : &high) = middle;
  }
  reach_parts_find(&parts, attack->until, low);
  const int32_t node = reach_parts_pivot(&parts);
  pivot->work += (double)parts.work;
  reach_parts_free(&parts);
  return node;
}

static void time_side(lasting_search_t *search, const distances_t *rows,
                      int32_t pivot, int32_t *side) {
  const int32_t count = search_lasting(search, rows, pivot, 0);
  for (int32_t at = 0; at < count; at++) {
    const int32_t node = search->reached[at];
    side[node] = search->lasts[node];
    search->lasts[node] = 0;
  }
}

timed_pivot_t timed_pivot_new(const timed_attack_t *attack, int32_t first) {
  const distances_t *problem = attack->problem;
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  timed_pivot_t pivot = {attack, first, TASK_ALLOC(task, nodes, int32_t),
                         TASK_ALLOC(task, nodes, int32_t), 0};
  const int32_t node = choose_pivot(&pivot);
  lasting_search_t search = lasting_search_new(&pivot);
  if (node >= 0 && !task_stopped(task)) {
    time_side(&search, reverse_of(problem), node, pivot.to_pivot);
    time_side(&search, problem, node, pivot.from_pivot);
  }
  pivot.work += (double)search.work;
  lasting_search_free(&search);
  return pivot;
}

void timed_pivot_free(const timed_pivot_t *pivot) {
  task_free(pivot->attack->problem->task, pivot->to_pivot);
  task_free(pivot->attack->problem->task, pivot->from_pivot);
}

/* The nodes on one side of the pivot, as the items return. The greatest value
 * is kept apart, so that the rest is not lost when it is left out. */
typedef struct {
  int32_t *joining; /* by step: 1 + a node that lasts until then, or 0 */
  int32_t *next;    /* by node: the same for the next such node */
  double greatest;
  double rest;
} pivot_side_t;

static pivot_side_t side_new(const timed_attack_t *attack,
                             const int32_t *lasts) {
  task_t *task = attack->problem->task;
  const int32_t nodes = attack->problem->graph->nodes;
  const pivot_side_t side = {
      TASK_ALLOC(task, (size_t)attack->steps + 2, int32_t),
      TASK_ALLOC(task, nodes, int32_t), 0, 0};
  const int32_t listed = task_stopped(task) ? 0 : nodes;
  for (int32_t node = 0; node < listed; node++) {
    side.next[node] = side.joining[lasts[node]];
    side.joining[lasts[node]] = node + 1;
  }
  return side;
}

/* The side's value, without that of one member, or of none if that is 0. */
static double side_less(const pivot_side_t *side, double member) {
  return member == side->greatest ? side->rest
                                  : side->greatest + (side->rest - member);
}

/* Lets the nodes of one step join a side, and returns their pairs with the
 * other side, which holds the nodes whose `other_lasts` is at least `held`. */
static double join_side(pivot_side_t *side, int32_t step, const double *value,
                        const pivot_side_t *other, const int32_t *other_lasts,
                        int32_t held) {
  double pairs = 0;
  for (int32_t node = side->joining[step] - 1; node >= 0;
       node = side->next[node] - 1) {
    const double own = amount_of(value, node);
    pairs += own * side_less(other, other_lasts[node] >= held ? own : 0);
    side->rest += fmin(own, side->greatest);
    side->greatest = fmax(own, side->greatest);
  }
  return pairs;
}

void add_pivot_pairs(const timed_pivot_t *pivot, pair_sums_t *sums) {
  const timed_attack_t *attack = pivot->attack;
  task_t *task = attack->problem->task;
  const double *value = attack->problem->scenario->value;
  pivot_side_t up = side_new(attack, pivot->to_pivot);
  pivot_side_t down = side_new(attack, pivot->from_pivot);
  const int32_t last = task_stopped(task) ? 0 : attack->steps + 1;
  double pairs = 0;
  for (int32_t step = last; step > pivot->first; step--) {
    pairs += join_side(&up, step, value, &down, pivot->from_pivot, step + 1);
    pairs += join_side(&down, step, value, &up, pivot->to_pivot, step);
    sums[step - 1].worth += pairs;
  }
  task_free(task, up.joining);
  task_free(task, up.next);
  task_free(task, down.joining);
  task_free(task, down.next);
}
