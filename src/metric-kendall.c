/* Inversions, counted with a Fenwick tree of the values seen. O(N log N). */
#include "metric-kendall.h"

int64_t count_inversions(task_t *task, const int32_t *order, int32_t count) {
  int32_t *tree = TASK_ALLOC(task, (size_t)count + 1, int32_t);
  int64_t inversions = 0;
  for (int32_t seen = 0; seen < count; seen++) {
    if (seen % 65536 == 0 && !task_tick(task, 0)) {
      break;
    }
    inversions += seen;
    for (int64_t at = order[seen]; at > 0; at &= at - 1) {
      inversions -= tree[at];
    }
    for (int64_t at = order[seen] + 1; at <= count; at += at & -at) {
      tree[at]++;
    }
  }
  return inversions;
}
