/* Sets of sources, one bit for each, so that one pass serves a whole batch. */
#ifndef EPRANK_OUTCOME_DISTANCE_BITS_H
#define EPRANK_OUTCOME_DISTANCE_BITS_H

#include "core-rounding.h"

#include <stdint.h>

#define BATCH_WORDS 4
#define BATCH (64 * BATCH_WORDS)

typedef struct {
  uint64_t word[BATCH_WORDS];
} source_bits_t;

static inline void add_sources(source_bits_t *to, const source_bits_t *from) {
  to->word[0] |= from->word[0];
  to->word[1] |= from->word[1];
  to->word[2] |= from->word[2];
  to->word[3] |= from->word[3];
}

/* Each 8 sources have a table of the values of their 256 subsets. The sources
 * must be entered in order, into tables that start as zeros. */
static inline void tabulate_source(double *tables, int32_t source,
                                   double value) {
  double *subsets = tables + 256 * (source / 8);
  const int32_t bit = 1 << (source % 8);
  for (int32_t lower = 0; lower < bit; lower++) {
    subsets[bit + lower] = subsets[lower] + value;
  }
}

static inline double value_of_sources(const source_bits_t *bits,
                                      const double *tables) {
  double sum = 0;
  for (int32_t at = 0; at < BATCH_WORDS; at++) {
    int32_t byte = 8 * at;
    for (uint64_t word = bits->word[at]; word; word >>= 8) {
      sum += tables[256 * byte++ + (int32_t)(word & 255)];
    }
  }
  return sum;
}

#endif
