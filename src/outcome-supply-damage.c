/* A vertex cuts off its subtree in the dominator tree from a root that feeds
 * every source. This is the simple version of Lengauer and Tarjan's (1979)
 * algorithm, which takes O(M log N) time. Vertices go by their depth-first
 * numbers, in which the root is 1 and 0 stands for none. */
#include "outcome-supply-damage.h"

enum { ROOT_NUMBER = 1 };

typedef struct {
  int32_t vertex;
  int32_t parent;    /* in the depth-first tree */
  int32_t semi;      /* its semidominator */
  int32_t dominator; /* its immediate one, in the end */
  int32_t ancestor;  /* in the forest of those that are done, compressed */
  int32_t label;     /* has the least `semi` on the way to that ancestor */
  int32_t bucket;    /* the first that has this one as its semidominator */
  int32_t next;      /* in the same bucket */
} supply_visit_t;

typedef struct {
  const supply_t *network;
  const bool *present;
  supply_visit_t *tree; /* by number */
  int32_t *number;      /* by vertex */
  int32_t *scratch;     /* by number: the next arc, and later a path */
  int32_t last;
} supply_dominators_t;

static bool is_new(const supply_dominators_t *search, int32_t vertex) {
  return search->number[vertex] == 0 &&
         (!search->present || search->present[vertex]);
}

static int32_t give_number(supply_dominators_t *search, int32_t vertex,
                           int32_t parent) {
  const int32_t number = search->number[vertex] = ++search->last;
  search->tree[number] = (supply_visit_t){
      .vertex = vertex, .parent = parent, .semi = number, .label = number};
  search->scratch[number] = search->network->offsets[vertex];
  return number;
}

static void number_from(supply_dominators_t *search, int32_t source) {
  const supply_t *network = search->network;
  for (int32_t at = give_number(search, source, ROOT_NUMBER);
       at != ROOT_NUMBER;) {
    if (search->scratch[at] == network->offsets[search->tree[at].vertex + 1]) {
      at = search->tree[at].parent;
      continue;
    }
    const int32_t head = network->heads[search->scratch[at]++];
    if (is_new(search, head)) {
      at = give_number(search, head, at);
    }
  }
}

/* The one with the least semidominator on the forest's path up from `from`. */
static int32_t least_above(const supply_dominators_t *search, int32_t from) {
  supply_visit_t *tree = search->tree;
  int32_t length = 0;
  for (int32_t at = from; tree[tree[at].ancestor].ancestor != 0;
       at = tree[at].ancestor) {
    search->scratch[length++] = at;
  }
  while (length > 0) {
    supply_visit_t *below = tree + search->scratch[--length];
    const supply_visit_t *above = tree + below->ancestor;
    if (tree[above->label].semi < tree[below->label].semi) {
      below->label = above->label;
    }
    below->ancestor = above->ancestor;
  }
  return tree[from].label;
}

static int32_t semidominator(const supply_dominators_t *search,
                             const supply_inward_t *inward, int32_t number) {
  const int32_t vertex = search->tree[number].vertex;
  int32_t semi = search->network->source[vertex] ? ROOT_NUMBER : number;
  for (int32_t at = inward->offsets[vertex];
       at < inward->offsets[vertex + 1] && semi != ROOT_NUMBER; at++) {
    const int32_t tail = search->number[inward->tails[at]];
    if (tail != 0) {
      const int32_t other = search->tree[least_above(search, tail)].semi;
      semi = other < semi ? other : semi;
    }
  }
  return semi;
}

static void find_dominators(task_t *task, const supply_dominators_t *search,
                            const supply_inward_t *inward) {
  supply_visit_t *tree = search->tree;
  int64_t pending = 0;
  for (int32_t number = search->last; number > ROOT_NUMBER; number--) {
    supply_visit_t *own = tree + number;
    own->semi = semidominator(search, inward, number);
    own->next = tree[own->semi].bucket;
    tree[own->semi].bucket = number;
    own->ancestor = own->parent;
    for (int32_t at = tree[own->parent].bucket; at != 0; at = tree[at].next) {
      const int32_t least = least_above(search, at);
      tree[at].dominator =
          tree[least].semi < tree[at].semi ? least : own->parent;
    }
    tree[own->parent].bucket = 0;
    if (!task_pace(task, &pending, 16)) {
      return;
    }
  }
  for (int32_t number = ROOT_NUMBER + 1; number <= search->last; number++) {
    if (tree[number].dominator != tree[number].semi) {
      tree[number].dominator = tree[tree[number].dominator].dominator;
    }
  }
}

void supply_damage(task_t *task, const supply_t *network,
                   const supply_inward_t *inward, const bool *present,
                   double *damage) {
  const int32_t vertices = network->vertices;
  supply_dominators_t search = {network,
                                present,
                                TASK_ALLOC(task, vertices + 2, supply_visit_t),
                                TASK_ALLOC(task, vertices, int32_t),
                                TASK_ALLOC(task, vertices + 2, int32_t),
                                ROOT_NUMBER};
  if (task_stopped(task)) {
    return;
  }
  for (int32_t vertex = 0; vertex < vertices; vertex++) {
    damage[vertex] = 0;
    if (network->source[vertex] && is_new(&search, vertex)) {
      number_from(&search, vertex);
    }
  }
  find_dominators(task, &search, inward);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t number = search.last; number > ROOT_NUMBER; number--) {
    const supply_visit_t *own = search.tree + number;
    damage[own->vertex] += network->value[own->vertex];
    if (own->dominator != ROOT_NUMBER) {
      damage[search.tree[own->dominator].vertex] += damage[own->vertex];
    }
  }
  task_free(task, search.tree);
  task_free(task, search.number);
  task_free(task, search.scratch);
}
