/* A set of removed nodes, with the rest in groups that no link joins. A group
 * may have fallen apart since the last survey, so its mass is an upper bound on
 * its clusters'. That is what lets a move take time in one node's degree.
 *
 * The searches lower an energy: the sum of the squares of the groups' masses
 * above a knee. With no knee, and less each node's own square, that is twice
 * the connected pairs. */
#ifndef EPRANK_CRITICAL_STATE_H
#define EPRANK_CRITICAL_STATE_H

#include "core-assert.h"
#include "core-heap.h"
#include "core-random.h"
#include "critical-problem.h"
#include "critical-tuning.h"

#define NO_GROUP (-1)
/* Work counts the links that are read. A step of a heap counts as so many. */
#define HEAP_WORK 16

typedef struct {
  double mass;
  int32_t up;   /* the group that it was merged into, or itself */
  int32_t side; /* its place from 1 among the sides, during state_sides() */
} group_t;

/* A group beside a node, and the sums over the neighbours that it holds. */
typedef struct {
  int32_t group;
  bool evict;
  double cost; /* infinite if one is an anchor */
  double mass;
  double own;
} side_t;

/* A node in the depth-first forest of the last survey, by its place in
 * preorder. Its pieces are the subtrees that hang on it alone. */
typedef struct {
  int32_t node;
  int32_t parent;
  int32_t low;   /* the first place that its subtree has a link to */
  int32_t end;   /* the place after its subtree; meanwhile, its next link */
  double mass;   /* of its subtree */
  double loose;  /* of its pieces */
  double energy; /* of its pieces */
  double widest; /* the mass of its largest piece */
} visit_t;

typedef struct {
  task_t *task;
  problem_t problem;
  critical_tuning_t tuning;
  random_t random;
  double cheapest; /* the least cost of a node that can be removed */
  double knee;
  double cost;
  int32_t *group; /* by node; below 0 if removed, as ~ its place in `removed` */
  int32_t *removed;
  int32_t count;
  group_t *groups;
  int32_t group_count;
  int32_t group_room;
  side_t *sides;
  visit_t *visits;
  int32_t *place; /* by node: its visit */
  int32_t *list;  /* scratch, with room for every node */
  uint8_t *naps;  /* by node: how many of its turns to pass over */
  double *around; /* scratch, by node: the cost of cutting it off */
  heap_t heap;
  int64_t work;
  int64_t reported;
} state_t;

/* A set to come back to. */
typedef struct {
  effect_t effect;
  int32_t count;
  int32_t *nodes;
} set_t;

void state_init(state_t *state, task_t *task, const problem_t *problem);

void state_free(const state_t *state);

/* Removes these nodes and no others. The groups then need a survey. */
void state_load(state_t *state, const int32_t *nodes, int32_t count);

set_t set_new(task_t *task, const problem_t *problem);

/* Copies the state's set into `best` if its effect is better. */
bool state_offer(state_t *state, effect_t effect, set_t *best);

/* Sets the knee for a spell of search from a set whose largest cluster is
 * given. To lower that cluster only those near it count, and how near is drawn.
 */
void state_draw_knee(state_t *state, double largest);

/* Reports the work done, now and then. Returns whether to go on. */
bool state_going(state_t *state);

/* Lists the groups beside a node in `sides`, and returns how many. */
int32_t state_sides(state_t *state, int32_t node);

/* Puts back a removed node, whose `count` sides are listed. Its neighbours on
 * the sides marked `evict` are removed, and the other sides become one. */
void state_restore(state_t *state, int32_t node, int32_t count);

#ifdef EPRANK_DEBUG
/* The rounding error that a running sum of costs or masses may gather. */
double drift(const state_t *state, const double *amounts);

/* Asserts that the cost and each group's mass equal a recount, and that no link
 * joins two groups. */
void assert_kept(const state_t *state);
#define ASSERT_KEPT(state) assert_kept(state)
#else
#define ASSERT_KEPT(state) ((void)0)
#endif

static inline void state_nap(state_t *state, int32_t node, double turns) {
  state->naps[node] = turns > UINT8_MAX ? UINT8_MAX
                      : turns > 0       ? (uint8_t)turns
                                        : 0;
}

static inline void state_clear_heap(state_t *state) {
  heap_t *heap = &state->heap;
  while (heap->count > 0) {
    heap->places[heap->items[--heap->count]] = 0;
  }
}

static inline double state_energy(const state_t *state, double mass) {
  const double excess = mass > state->knee ? mass - state->knee : 0;
  return excess * excess;
}

/* The part of its group's energy that is no pair, since it is a node's own. */
static inline double state_own(const state_t *state, int32_t node) {
  const double mass = state->problem.mass[node];
  return state->knee > 0 ? 0 : mass * mass;
}

/* The group of a node that is not removed. */
static inline int32_t state_group(state_t *state, int32_t node) {
  group_t *groups = state->groups;
  int32_t group = state->group[node];
  while (groups[group].up != group) {
    group = groups[group].up = groups[groups[group].up].up;
  }
  return group;
}

static inline int32_t state_new_group(state_t *state) {
  const int32_t group = state->group_count++;
  state->groups[group] = (group_t){0, group, 0};
  return group;
}

static inline void state_remove(state_t *state, int32_t node) {
  state->groups[state_group(state, node)].mass -= state->problem.mass[node];
  state->cost += state->problem.cost[node];
  state->group[node] = ~state->count;
  state->removed[state->count++] = node;
}

/* Puts a removed node in a group, which must hold all its kept neighbours. */
static inline void state_put(state_t *state, int32_t node, int32_t group) {
  const int32_t last = state->removed[--state->count];
  state->removed[~state->group[node]] = last;
  state->group[last] = state->group[node];
  state->group[node] = group;
  state->groups[group].mass += state->problem.mass[node];
  state->cost -= state->problem.cost[node];
}

#endif
