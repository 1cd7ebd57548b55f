#include "core-tally.h"

#include "core-graph.h"

#include <math.h>

#define PREFETCH_AHEAD 24

bool tally_needs_carries(int32_t nodes, int32_t realizations) {
  return (double)nodes * nodes * realizations >= 0x1p63;
}

tally_t tally_for_thread(task_t *task, const tally_t *tally, int32_t thread) {
  tally_t own = *tally;
  if (thread > 0) {
    own.entries = TASK_ALLOC(task, own.nodes, tally_entry);
    own.carries = own.carries ? TASK_ALLOC(task, own.nodes, uint32_t) : NULL;
  }
  return own;
}

void tally_record(const tally_t *tally, const uint32_t *order, int32_t count) {
  const tally_t local = *tally;
  for (int32_t at = 0; at < count; at++) {
    if (at < count - PREFETCH_AHEAD) {
      PREFETCH(local.entries + order[at + PREFETCH_AHEAD] - 1);
    }
    const uint64_t step = (uint64_t)(local.nodes - at);
    tally_add(&local, (int32_t)order[at] - 1, step, step * step);
  }
}

void tally_merge(const tally_t *into, const tally_t *from) {
  for (int32_t node = 0; node < into->nodes; node++) {
    tally_add(into, node, from->entries[node].sum, from->entries[node].squares);
    if (into->carries && from->carries) {
      into->carries[node] += from->carries[node];
    }
  }
}

bool tally_is_whole(const tally_t *tally, int32_t ranked,
                    int32_t realizations) {
  /* Each run hands out the steps nodes - ranked + 1 .. nodes. Both sides may
   * wrap around, and do so alike. */
  const uint64_t per_run = (uint64_t)ranked *
                           (2 * (uint64_t)tally->nodes - (uint64_t)ranked + 1) /
                           2;
  uint64_t total = 0;
  for (int32_t node = 0; node < tally->nodes; node++) {
    total += tally->entries[node].sum;
  }
  return total == per_run * (uint64_t)realizations;
}

/* With sum = whole * count + rest, the squared deviations add up to
 * squares - whole * (sum + rest) - rest^2 / count. The first two terms nearly
 * cancel, so they are subtracted exactly, in 128 bits. */
static double squared_deviations(tally_entry entry, uint64_t carry,
                                 uint64_t count) {
  const uint64_t whole = entry.sum / count;
  const uint64_t rest = entry.sum % count;
  const uint64_t factor = entry.sum + rest;
  const uint64_t low = whole * factor;
  const uint64_t high =
      (whole * (factor >> 32) + (whole * (factor & UINT32_MAX) >> 32)) >> 32;
  const uint64_t upper = carry - high - (entry.squares < low);
  return (double)upper * 0x1p64 + (double)(entry.squares - low) -
         (double)(rest * rest) / (double)count;
}

void tally_moments(const tally_t *tally, int32_t realizations, double *mean,
                   double *error) {
  const double count = realizations;
  for (int32_t node = 0; node < tally->nodes; node++) {
    const double spread = squared_deviations(
        tally->entries[node], tally->carries ? tally->carries[node] : 0,
        (uint64_t)realizations);
    mean[node] = (double)tally->entries[node].sum / count;
    error[node] = realizations > 1 ? sqrt(spread / (count - 1) / count) : NAN;
  }
}
