#include "strong-forest.h"

#include <string.h>

#define UNLABELLED (-1)

/* The arcs in places begin .. end - 1, whose ends are joined at some time from
 * `early` to `late`. */
typedef struct {
  int32_t begin;
  int32_t end;
  int32_t early;
  int32_t late;
} forest_span_t;

forest_t forest_new(const strong_problem_t *problem) {
  task_t *task = problem->task;
  const size_t nodes = (size_t)problem->nodes;
  const size_t items = (size_t)problem->scenario.items;
  return (forest_t){.problem = problem,
                    .birth = TASK_ALLOC(task, items, int32_t),
                    .node = TASK_ALLOC(task, nodes, forest_node_t),
                    .joined = TASK_ALLOC(task, nodes, int32_t),
                    .value = TASK_ALLOC(task, nodes, double),
                    .made = TASK_ALLOC(task, items + 1, double),
                    .children = TASK_ALLOC(task, nodes, int32_t),
                    .arcs = TASK_ALLOC(task, problem->arcs, forest_arc_t),
                    .offsets = TASK_ALLOC(task, nodes + 1, int32_t),
                    .heads = TASK_ALLOC(task, problem->arcs, int32_t),
                    .labelled = TASK_ALLOC(task, nodes, int32_t),
                    .pieces = strong_new(task, problem->nodes)};
}

void forest_free(const forest_t *forest) {
  task_t *task = forest->problem->task;
  task_free(task, forest->birth);
  task_free(task, forest->node);
  task_free(task, forest->joined);
  task_free(task, forest->value);
  task_free(task, forest->made);
  task_free(task, forest->children);
  task_free(task, forest->arcs);
  task_free(task, forest->offsets);
  task_free(task, forest->heads);
  task_free(task, forest->labelled);
  strong_free(task, &forest->pieces);
}

static inline int32_t root_of(const forest_t *forest, int32_t node) {
  while (forest->node[node].parent >= 0) {
    node = forest->node[node].parent;
  }
  return node;
}

static inline void note_made(forest_t *forest, int32_t time, double value) {
  forest->made[time] = value > forest->made[time] ? value : forest->made[time];
}

static void forest_clear(forest_t *forest) {
  for (int32_t node = 0; node < forest->problem->nodes; node++) {
    forest->node[node] = (forest_node_t){-1, UNLABELLED};
    forest->joined[node] = FOREST_NEVER;
    forest->value[node] = strong_value(forest->problem, node);
  }
  forest->joins = 0;
  memset(forest->made, 0,
         ((size_t)forest->problem->scenario.items + 1) * sizeof(double));
}

/* Times must not fall from call to call. */
static void forest_join(forest_t *forest, int32_t one, int32_t two,
                        int32_t time) {
  one = root_of(forest, one);
  two = root_of(forest, two);
  if (one == two) {
    return;
  }
  forest_node_t *node = forest->node;
  const int32_t root = node[one].parent <= node[two].parent ? one : two;
  const int32_t child = one ^ two ^ root;
  node[root].parent += node[child].parent;
  node[child].parent = root;
  forest->joined[child] = time;
  forest->children[forest->joins++] = child;
  forest->value[root] += forest->value[child];
  note_made(forest, time, forest->value[root]);
}

/* Numbers the roots that a span's arcs touch, from 0. */
static inline int32_t label_of(forest_t *forest, int32_t root, int32_t *count) {
  if (forest->node[root].label == UNLABELLED) {
    forest->offsets[*count] = 0;
    forest->labelled[*count] = root;
    forest->node[root].label = (*count)++;
  }
  return forest->node[root].label;
}

/* Puts the arcs that are born by some time first, and returns their end. Those
 * then run between labels, and `offsets` counts them by tail. Arcs inside a
 * component are dropped from the span. */
static int32_t gather_born(forest_t *forest, forest_span_t *span, int32_t time,
                           int32_t *labels) {
  forest_arc_t *arcs = forest->arcs;
  int32_t born = span->begin;
  int32_t kept = span->begin;
  for (int32_t at = span->begin; at < span->end; at++) {
    const forest_arc_t arc = arcs[at];
    if (arc.birth > time) {
      arcs[kept++] = arc;
      continue;
    }
    const int32_t tail = root_of(forest, arc.tail);
    const int32_t head = root_of(forest, arc.head);
    if (tail != head) {
      const int32_t from = label_of(forest, tail, labels);
      const int32_t to = label_of(forest, head, labels);
      forest->offsets[from]++;
      arcs[kept++] = arcs[born];
      arcs[born++] = (forest_arc_t){from, to, arc.birth};
    }
  }
  span->end = kept;
  return born;
}

/* Puts the arcs that lie on a cycle at some time first, and returns their end.
 */
static int32_t gather_cyclic(forest_t *forest, forest_span_t *span,
                             int32_t time) {
  forest_arc_t *arcs = forest->arcs;
  int32_t *offsets = forest->offsets;
  int32_t labels = 0;
  const int32_t born = gather_born(forest, span, time, &labels);
  offsets[labels] = 0;
  for (int32_t label = 0; label < labels; label++) {
    offsets[label + 1] += offsets[label];
    forest->node[forest->labelled[label]].label = UNLABELLED;
  }
  for (int32_t at = span->begin; at < born; at++) {
    forest->heads[--offsets[arcs[at].tail]] = arcs[at].head;
  }
  const graph_t graph = {labels, offsets, forest->heads};
  strong_components(&forest->pieces, &graph, NULL, NULL);
  const int32_t *component = forest->pieces.component;
  int32_t cyclic = span->begin;
  for (int32_t at = span->begin; at < born; at++) {
    const forest_arc_t arc = arcs[at];
    const int32_t place =
        component[arc.tail] == component[arc.head] ? cyclic++ : at;
    arcs[at] = arcs[place];
    arcs[place] = (forest_arc_t){forest->labelled[arc.tail],
                                 forest->labelled[arc.head], arc.birth};
  }
  forest->work += 20 + 4.0 * labels + 2.0 * (born - span->begin);
  return cyclic;
}

/* Halves the span of time until it is one moment. `never` is the moment after
 * the last. The earlier half goes first, so the later one finds it merged. */
static void merge_all(forest_t *forest, int32_t arcs, int32_t never) {
  forest_span_t waiting[34] = {{0, arcs, 0, never}};
  int32_t count = 1;
  while (count > 0) {
    forest_span_t span = waiting[--count];
    if (span.begin == span.end || span.early == never) {
      continue;
    }
    if (!task_pace(forest->problem->task, &forest->pending,
                   8 * (int64_t)(span.end - span.begin))) {
      return;
    }
    if (span.early == span.late) {
      for (int32_t at = span.begin; at < span.end; at++) {
        const forest_arc_t arc = forest->arcs[at];
        forest_join(forest, arc.tail, arc.head, span.early);
      }
      continue;
    }
    const int32_t middle = span.early + (span.late - span.early) / 2;
    const int32_t cyclic = gather_cyclic(forest, &span, middle);
    waiting[count++] = (forest_span_t){cyclic, span.end, middle + 1, span.late};
    waiting[count++] = (forest_span_t){span.begin, cyclic, span.early, middle};
  }
}

/* Lists the arcs with their births, and notes the births of the nodes. */
static void list_arcs(forest_t *forest) {
  const graph_t *out = &forest->problem->graph.out;
  const bool links = forest->problem->scenario.links;
  const int32_t *birth = forest->birth;
  for (int32_t tail = 0; tail < out->nodes; tail++) {
    const int32_t own = links ? 0 : birth[tail];
    note_made(forest, own, forest->value[tail]);
    for (int32_t arc = out->offsets[tail]; arc < out->offsets[tail + 1];
         arc++) {
      const int32_t head = out->neighbors[arc];
      const int32_t other = birth[links ? arc : head];
      forest->arcs[arc] = (forest_arc_t){tail, head, other > own ? other : own};
    }
  }
}

void forest_grow(forest_t *forest, const int32_t *order, int32_t steps) {
  const scenario_t *scenario = &forest->problem->scenario;
  forest_clear(forest);
  memset(forest->birth, 0, (size_t)scenario->items * sizeof(int32_t));
  for (int32_t step = 0; step < steps; step++) {
    if (!scenario->shielded[order[step]]) {
      forest->birth[order[step]] = steps - step;
    }
  }
  forest->work += strong_pass(forest->problem);
  list_arcs(forest);
  merge_all(forest, forest->problem->arcs, steps + 1);
}

void forest_curve(forest_t *forest, const int32_t *order, int32_t steps,
                  double *largest) {
  forest_grow(forest, order, steps);
  double most = 0;
  for (int32_t step = steps; step >= 0; step--) {
    const double made = forest->made[steps - step];
    most = made > most ? made : most;
    largest[step] = most;
  }
}

void forest_sizes(forest_t *forest, const int32_t *order, double *sizes) {
  const strong_problem_t *problem = forest->problem;
  const int32_t steps = problem->free_items;
  if (!problem->scenario.links) {
    for (int32_t step = 0; step < steps; step++) {
      sizes[step] = forest->made[steps - step];
    }
    return;
  }
  list_arcs(forest);
  for (int32_t node = 0; node < problem->nodes; node++) {
    forest->value[node] = strong_value(problem, node);
  }
  const int32_t *child = forest->children;
  const int32_t *end = child + forest->joins;
  for (int32_t time = 1; time <= steps; time++) {
    for (; child < end && forest->joined[*child] <= time; child++) {
      forest->value[forest->node[*child].parent] += forest->value[*child];
    }
    const forest_arc_t arc = forest->arcs[order[steps - time]];
    const int32_t root = forest_root(forest, arc.tail, time);
    const bool cyclic = root == forest_root(forest, arc.head, time);
    sizes[steps - time] = cyclic ? forest->value[root] : 0;
  }
}
