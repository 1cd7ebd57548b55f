/* Left-looking sparse LDL' for an M-matrix.
 *
 * Eliminating a node leaves a weighted graph with grounded nodes. Its weights
 * and row sums are carried, and each pivot is made from them rather than by
 * subtraction from the diagonal. So an eigenvalue of 1e-12, as on a long path,
 * keeps its relative accuracy. Up to four consecutive columns with one pattern
 * form a panel, and update later columns together. */
#include "sparse-ldl.h"

#include <string.h>

#define NONE (-1)
/* Columns that are applied in one pass; that loop is written out for four. */
#define PANEL 4

/* Row i of L is the union of the paths in the elimination tree from i's lower
 * neighbours. The first walk counts the entries, and the second lists them. */
static bool walk_rows(task_t *task, ldl_t *factor, double most) {
  const graph_t *graph = &factor->block->graph;
  int32_t *parents = factor->next;
  int32_t *visited = factor->waiting;
  int64_t *cursors = factor->cursors;
  int32_t *rows = factor->rows;
  int64_t pending = 0;
  int64_t cost = 0;
  for (int32_t row = 0; row < graph->nodes; row++) {
    int64_t steps = 1;
    parents[row] = NONE;
    visited[row] = row;
    for (int32_t at = graph->offsets[row];
         at < graph->offsets[row + 1] && graph->neighbors[at] < row; at++) {
      for (int32_t column = graph->neighbors[at];
           column < factor->columns && visited[column] != row;
           column = parents[column], steps++) {
        visited[column] = row;
        parents[column] = parents[column] == NONE ? row : parents[column];
        if (rows) {
          rows[cursors[column]++] = row;
        } else {
          cost += ++cursors[column];
        }
      }
    }
    if ((double)cost > most || !task_pace(task, &pending, 4 * steps)) {
      return false;
    }
  }
  factor->cost += (double)cost;
  return true;
}

static void lay_out_columns(ldl_t *factor) {
  int64_t *counts = factor->cursors;
  for (int32_t column = 0; column < factor->columns; column++) {
    factor->starts[column + 1] = factor->starts[column] + counts[column];
    if (column > 0 && factor->next[column - 1] == column &&
        counts[column - 1] == counts[column] + 1) {
      factor->places[column] = (factor->places[column - 1] + 1) % PANEL;
    }
  }
  memcpy(counts, factor->starts, (size_t)factor->columns * sizeof *counts);
  factor->entries = factor->starts[factor->columns];
}

bool ldl_symbolic(task_t *task, const block_t *block, int32_t columns,
                  double most, ldl_t *factor) {
  const int32_t nodes = block->graph.nodes;
  *factor = (ldl_t){.block = block,
                    .columns = columns,
                    .starts = TASK_ALLOC(task, columns + 1, int64_t),
                    .pivots = TASK_ALLOC(task, columns, double),
                    .excess = TASK_ALLOC(task, nodes, double),
                    .places = TASK_ALLOC(task, columns + 1, uint8_t),
                    .dense = TASK_ALLOC(task, nodes, double),
                    .waiting = TASK_ALLOC(task, nodes, int32_t),
                    .next = TASK_ALLOC(task, nodes, int32_t),
                    .cursors = TASK_ALLOC(task, columns, int64_t)};
  if (!task_stopped(task) && walk_rows(task, factor, most)) {
    lay_out_columns(factor);
    factor->rows = TASK_ALLOC(task, factor->entries, int32_t);
    factor->values = TASK_ALLOC(task, factor->entries, double);
    if (!task_stopped(task) && walk_rows(task, factor, most)) {
      return true;
    }
  }
  ldl_free(task, factor);
  return false;
}

void ldl_free(task_t *task, ldl_t *factor) {
  void *const arrays[] = {factor->starts, factor->rows,    factor->values,
                          factor->pivots, factor->excess,  factor->places,
                          factor->dense,  factor->waiting, factor->next,
                          factor->cursors};
  for (size_t at = 0; at < sizeof arrays / sizeof arrays[0]; at++) {
    task_free(task, arrays[at]);
  }
  *factor = (ldl_t){.block = NULL};
}

/* Adds the links that eliminating the panel up to `last` made between the row
 * at `entry` and the rows below it. Returns the number of those rows. */
static int64_t apply_panel(const ldl_t *factor, int32_t last, int64_t entry) {
  const int64_t length = factor->starts[last + 1] - entry;
  const int32_t *rows = factor->rows + entry;
  const int32_t width = factor->places[last] + 1;
  double *dense = factor->dense;
  const double *values[PANEL];
  double scales[PANEL];
  for (int32_t back = 0; back < width; back++) {
    values[back] = factor->values + factor->starts[last - back + 1] - length;
    scales[back] = values[back][0] * factor->pivots[last - back];
  }
  if (width == PANEL) {
    for (int64_t at = 1; at < length; at++) {
      dense[rows[at]] +=
          (scales[0] * values[0][at] + scales[1] * values[1][at]) +
          (scales[2] * values[2][at] + scales[3] * values[3][at]);
    }
    return length;
  }
  for (int32_t back = 0; back < width; back++) {
    for (int64_t at = 1; at < length; at++) {
      dense[rows[at]] += scales[back] * values[back][at];
    }
  }
  return length;
}

/* A panel waits in the list of the next row that it updates. */
static void queue_panel(const ldl_t *factor, int32_t last, int64_t entry) {
  if (entry < factor->starts[last + 1]) {
    const int32_t row = factor->rows[entry];
    factor->cursors[last] = entry;
    factor->next[last] = factor->waiting[row];
    factor->waiting[row] = last;
  }
}

/* Sums in `dense` the weights from a column's node to later nodes. */
static int64_t gather_column(const ldl_t *factor, int32_t column) {
  const graph_t *graph = &factor->block->graph;
  int64_t steps = 8;
  for (int32_t at = graph->offsets[column + 1] - 1;
       at >= graph->offsets[column] && graph->neighbors[at] > column; at--) {
    factor->dense[graph->neighbors[at]] = 1;
  }
  if (factor->places[column]) {
    steps += apply_panel(factor, column - 1, factor->starts[column - 1]);
  }
  for (int32_t last = factor->waiting[column]; last != NONE;) {
    const int32_t following = factor->next[last];
    steps += apply_panel(factor, last, factor->cursors[last]);
    queue_panel(factor, last, factor->cursors[last] + 1);
    last = following;
  }
  return steps;
}

static bool finish_column(const ldl_t *factor, int32_t column) {
  const int64_t begin = factor->starts[column];
  const int64_t end = factor->starts[column + 1];
  const double excess = factor->excess[column];
  double pivot = excess;
  for (int64_t at = begin; at < end; at++) {
    factor->values[at] = factor->dense[factor->rows[at]];
    factor->dense[factor->rows[at]] = 0;
    pivot += factor->values[at];
  }
  if (!(pivot > 0)) {
    return false;
  }
  factor->pivots[column] = pivot;
  const double scale = 1 / pivot;
  for (int64_t at = begin; at < end; at++) {
    factor->values[at] *= scale;
    factor->excess[factor->rows[at]] += factor->values[at] * excess;
  }
  if (!factor->places[column + 1]) {
    queue_panel(factor, column, begin);
  }
  return true;
}

bool ldl_numeric(task_t *task, ldl_t *factor, double shift) {
  for (int32_t node = 0; node < factor->block->graph.nodes; node++) {
    factor->excess[node] = factor->block->ground[node] - shift;
    factor->waiting[node] = NONE;
  }
  int64_t pending = 0;
  for (int32_t column = 0; column < factor->columns; column++) {
    const int64_t steps = gather_column(factor, column);
    if (!finish_column(factor, column) || !task_pace(task, &pending, steps)) {
      return false;
    }
  }
  return true;
}

void ldl_forward(const ldl_t *factor, double *vector) {
  const int32_t *rows = factor->rows;
  const double *values = factor->values;
  for (int32_t column = 0; column < factor->columns; column++) {
    const double value = vector[column];
    if (value != 0) {
      const int64_t end = factor->starts[column + 1];
      for (int64_t at = factor->starts[column]; at < end; at++) {
        vector[rows[at]] += values[at] * value;
      }
    }
  }
}

void ldl_backward(const ldl_t *factor, double *vector) {
  const int32_t *rows = factor->rows;
  const double *values = factor->values;
  for (int32_t column = factor->columns - 1; column >= 0; column--) {
    const int64_t begin = factor->starts[column];
    int64_t at = factor->starts[column + 1] - 1;
    double first = vector[column] / factor->pivots[column];
    double second = 0;
    for (; at > begin; at -= 2) {
      first += values[at] * vector[rows[at]];
      second += values[at - 1] * vector[rows[at - 1]];
    }
    if (at == begin) {
      first += values[at] * vector[rows[at]];
    }
    vector[column] = first + second;
  }
}
