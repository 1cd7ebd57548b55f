/* A counting sort groups the rows by their lower end. Within a group, the first
 * row to reach each higher end leaves its mark there for the later ones. With
 * direction, an arc's tail counts as its lower end. */
#include "read-links.h"

typedef struct {
  int32_t row;
  int32_t higher;
} entry_t;

typedef struct {
  int32_t lower;
  int32_t row;
} mark_t;

static int32_t lower_end(int32_t from, int32_t to, bool directed) {
  return directed || from < to ? from : to;
}

int32_t number_links(task_t *task, int32_t nodes, int32_t rows,
                     const int32_t *from, const int32_t *to, bool directed,
                     int32_t *link) {
  int32_t *next = TASK_ALLOC(task, (size_t)nodes + 2, int32_t);
  mark_t *marks = TASK_ALLOC(task, (size_t)nodes + 1, mark_t);
  entry_t *entries = TASK_ALLOC(task, rows, entry_t);
  if (task_stopped(task)) {
    return 0;
  }
  for (int32_t row = 0; row < rows; row++) {
    next[lower_end(from[row], to[row], directed) + 1]++;
    link[row] = row;
  }
  for (int32_t node = 1; node <= nodes; node++) {
    next[node + 1] += next[node];
  }
  for (int32_t row = 0; row < rows; row++) {
    const int32_t lower = lower_end(from[row], to[row], directed);
    entries[next[lower]++] = (entry_t){row, from[row] - lower + to[row]};
  }
  if (!task_tick(task, 0)) {
    return 0;
  }
  /* For now, `link` holds the first row of each row's link. */
  for (int32_t lower = 1; lower <= nodes; lower++) {
    for (int32_t at = next[lower - 1]; at < next[lower]; at++) {
      mark_t *mark = marks + entries[at].higher;
      if (mark->lower == lower) {
        link[entries[at].row] = mark->row;
      } else {
        *mark = (mark_t){lower, entries[at].row};
      }
    }
  }
  int32_t count = 0;
  for (int32_t row = 0; row < rows; row++) {
    if (from[row] == to[row]) {
      link[row] = 0;
    } else {
      link[row] = link[row] == row ? ++count : link[link[row]];
    }
  }
  return count;
}
