/* The coarsest equitable partition, by colour refinement. A cell splits every
 * cell whose nodes differ in their number of neighbours in it. The largest part
 * of a split need not split others in turn, since the whole and the other parts
 * imply it, so each node is scanned O(log N) times. */
#include "perron.h"

#include <stdlib.h>

typedef struct {
  int32_t cell;
  int32_t count;
  int32_t node;
} touch_t;

/* Cell c is order[begin[c] .. begin[c] + size[c] - 1]. */
typedef struct {
  int32_t cells;
  int32_t *cell;
  int32_t *order;
  int32_t *position;
  int32_t *begin;
  int32_t *size;
  int32_t *count;
  touch_t *touched;
  int32_t *pending;
  int32_t waiting;
  bool *is_pending;
} partition_t;

static int compare_touches(const void *left, const void *right) {
  const touch_t *first = left;
  const touch_t *second = right;
  if (first->cell != second->cell) {
    return first->cell - second->cell;
  }
  return first->count != second->count ? first->count - second->count
                                       : first->node - second->node;
}

static void schedule(partition_t *parts, int32_t cell) {
  if (!parts->is_pending[cell]) {
    parts->is_pending[cell] = true;
    parts->pending[parts->waiting++] = cell;
  }
}

/* Lists the splitter's neighbours that are in a cell with others. */
static int32_t touch_neighbors(partition_t *parts, const graph_t *graph,
                               int32_t splitter) {
  const int32_t *members = parts->order + parts->begin[splitter];
  int32_t touched = 0;
  for (int32_t index = 0; index < parts->size[splitter]; index++) {
    const int32_t node = members[index];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (parts->size[parts->cell[other]] > 1 && parts->count[other]++ == 0) {
        parts->touched[touched++].node = other;
      }
    }
  }
  for (int32_t index = 0; index < touched; index++) {
    const int32_t node = parts->touched[index].node;
    parts->touched[index] =
        (touch_t){parts->cell[node], parts->count[node], node};
    parts->count[node] = 0;
  }
  qsort(parts->touched, (size_t)touched, sizeof(touch_t), compare_touches);
  return touched;
}

/* Moves some nodes of a cell to its end, as a new cell. */
static void carve(partition_t *parts, const touch_t *group, int32_t count) {
  const int32_t parent = group->cell;
  const int32_t fresh = parts->cells++;
  for (int32_t index = 0; index < count; index++) {
    const int32_t node = group[index].node;
    const int32_t last = parts->begin[parent] + --parts->size[parent];
    const int32_t displaced = parts->order[last];
    parts->order[parts->position[node]] = displaced;
    parts->position[displaced] = parts->position[node];
    parts->order[last] = node;
    parts->position[node] = last;
    parts->cell[node] = fresh;
  }
  parts->begin[fresh] = parts->begin[parent] + parts->size[parent];
  parts->size[fresh] = count;
}

/* Splits the cell of the touch at `at`; returns the next cell's first touch. */
static int32_t split_cell(partition_t *parts, int32_t at, int32_t end) {
  const touch_t *touched = parts->touched;
  const int32_t parent = touched[at].cell;
  const int32_t first_new = parts->cells;
  while (at < end && touched[at].cell == parent) {
    const int32_t from = at;
    while (at < end && touched[at].cell == parent &&
           touched[at].count == touched[from].count) {
      at++;
    }
    if (at - from < parts->size[parent]) {
      carve(parts, touched + from, at - from);
    }
  }
  int32_t spared = parent;
  for (int32_t part = first_new; part < parts->cells; part++) {
    if (!parts->is_pending[parent] && parts->size[part] > parts->size[spared]) {
      spared = part;
    }
  }
  if (spared != parent) {
    schedule(parts, parent);
  }
  for (int32_t part = first_new; part < parts->cells; part++) {
    if (part != spared) {
      schedule(parts, part);
    }
  }
  return at;
}

static void refine(task_t *task, partition_t *parts, const graph_t *graph) {
  for (int32_t node = 0; node < graph->nodes; node++) {
    parts->order[node] = parts->position[node] = node;
    parts->cell[node] = 0;
  }
  parts->cells = 1;
  parts->size[0] = graph->nodes;
  schedule(parts, 0);
  int64_t steps = 0;
  while (parts->waiting > 0 && parts->cells < graph->nodes) {
    const int32_t splitter = parts->pending[--parts->waiting];
    parts->is_pending[splitter] = false;
    const int32_t touched = touch_neighbors(parts, graph, splitter);
    for (int32_t at = 0; at < touched;) {
      at = split_cell(parts, at, touched);
    }
    if (!task_pace(task, &steps, 16 * ((int64_t)touched + 16))) {
      return;
    }
  }
}

int32_t equitable_cells(task_t *task, const graph_t *graph, int32_t *cell) {
  const size_t nodes = (size_t)graph->nodes;
  int32_t *arrays = TASK_ALLOC(task, 6 * nodes, int32_t);
  partition_t parts = {.touched = TASK_ALLOC(task, nodes, touch_t),
                       .is_pending = TASK_ALLOC(task, nodes, bool)};
  if (nodes > 0 && !task_stopped(task)) {
    parts.cell = cell;
    parts.order = arrays;
    parts.position = arrays + nodes;
    parts.begin = arrays + 2 * nodes;
    parts.size = arrays + 3 * nodes;
    parts.count = arrays + 4 * nodes;
    parts.pending = arrays + 5 * nodes;
    refine(task, &parts, graph);
  }
  task_free(task, arrays);
  task_free(task, parts.touched);
  task_free(task, parts.is_pending);
  return parts.cells;
}
