#include "core-strong.h"

/* During the search, `component` also tells the state of a node that has none
 * yet. An open node has been reached, and waits at the far end of `members`.
 * Its mark is UNSEEN + its place among those that wait, from 1. */
#define UNSEEN INT32_MIN

typedef struct {
  strong_t *strong;
  const graph_t *out;
  const bool *arc_gone;
  int32_t open;
} component_search_t;

strong_t strong_new(task_t *task, int32_t nodes) {
  return (strong_t){0, TASK_ALLOC(task, nodes, int32_t),
                    TASK_ALLOC(task, nodes, int32_t),
                    TASK_ALLOC(task, (size_t)nodes + 1, int32_t),
                    TASK_ALLOC(task, nodes, strong_step_t)};
}

void strong_free(task_t *task, const strong_t *strong) {
  task_free(task, strong->component);
  task_free(task, strong->members);
  task_free(task, strong->starts);
  task_free(task, strong->path);
}

static inline strong_step_t open_node(component_search_t *search,
                                      int32_t node) {
  const int32_t mark = UNSEEN + ++search->open;
  search->strong->component[node] = mark;
  search->strong->members[search->out->nodes - search->open] = node;
  return (strong_step_t){node, search->out->offsets[node], mark};
}

/* Makes a component of `root` and of the open nodes that came after it. */
static inline void close_component(component_search_t *search, int32_t root) {
  strong_t *strong = search->strong;
  int32_t place = strong->starts[strong->count];
  int32_t node = -1;
  while (node != root) {
    node = strong->members[search->out->nodes - search->open--];
    strong->component[node] = strong->count;
    strong->members[place++] = node;
  }
  strong->starts[++strong->count] = place;
}

/* Follows a node's arcs up to the first unseen head, and returns it, or -1. The
 * marks of closed and absent nodes are above those of open ones. */
static inline int32_t next_unseen(const component_search_t *search,
                                  strong_step_t *step) {
  const int32_t *marks = search->strong->component;
  const int32_t end = search->out->offsets[step->node + 1];
  while (step->arc < end) {
    const int32_t arc = step->arc++;
    if (search->arc_gone && search->arc_gone[arc]) {
      continue;
    }
    const int32_t head = search->out->neighbors[arc];
    if (marks[head] == UNSEEN) {
      return head;
    }
    step->low = marks[head] < step->low ? marks[head] : step->low;
  }
  return -1;
}

static void search_from(component_search_t *search, int32_t start) {
  strong_t *strong = search->strong;
  int32_t depth = 0;
  strong_step_t step = open_node(search, start);
  for (;;) {
    const int32_t head = next_unseen(search, &step);
    if (head >= 0) {
      strong->path[depth++] = step;
      step = open_node(search, head);
      continue;
    }
    const int32_t low = step.low;
    if (low == strong->component[step.node]) {
      close_component(search, step.node);
    }
    if (depth == 0) {
      return;
    }
    step = strong->path[--depth];
    step.low = low < step.low ? low : step.low;
  }
}

int32_t strong_components(strong_t *strong, const graph_t *out,
                          const bool *node_gone, const bool *arc_gone) {
  component_search_t search = {strong, out, arc_gone, 0};
  strong->count = 0;
  strong->starts[0] = 0;
  for (int32_t node = 0; node < out->nodes; node++) {
    strong->component[node] =
        node_gone && node_gone[node] ? STRONG_GONE : UNSEEN;
  }
  for (int32_t node = 0; node < out->nodes; node++) {
    if (strong->component[node] == UNSEEN) {
      search_from(&search, node);
    }
  }
  return strong->count;
}
