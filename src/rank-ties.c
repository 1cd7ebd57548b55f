/* Ties between scores. Scores that agree to 10 digits are equal, unless all
 * are whole numbers, which carry no rounding error.
 *
 * Rounding each score would part two neighbours that straddle a rounding
 * boundary, so a run is measured from its first score instead. */
#include "rank-ties.h"

#include "core-graph.h"

#include <math.h>
#include <stdlib.h>

static bool all_whole(const double *score, int32_t count) {
  for (int32_t node = 0; node < count; node++) {
    if (score[node] != floor(score[node]) ||
        (fabs(score[node]) > 0x1p53 && isfinite(score[node]))) {
      return false;
    }
  }
  return true;
}

/* Whether they differ by less than half a unit of the tenth digit. */
static bool agree(double high, double low) {
  const double gap = high - low;
  return high == low || (gap < 5e-10 * fabs(high) &&
                         gap < 5e-10 * pow(10, floor(log10(fabs(high)))));
}

void settle_ties(const double *score, int32_t *order, int32_t count) {
  if (all_whole(score, count)) {
    return;
  }
  for (int32_t begin = 0, end = 0; begin < count; begin = end) {
    const double high = score[order[begin]];
    for (end = begin + 1; end < count && agree(high, score[order[end]]);) {
      end++;
    }
    if (score[order[end - 1]] != high) {
      qsort(order + begin, (size_t)(end - begin), sizeof *order, compare_int32);
    }
  }
}
