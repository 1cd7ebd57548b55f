/* What spreading is measured against, called through .C() on a compressed
 * adjacency. Neither function shares any code with the package. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

/* SplitMix64, against a probability that is scaled to 2^53. */
static inline bool passes(uint64_t *state, uint64_t chance) {
  uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
  bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
  return (bits ^ (bits >> 31)) >> 11 < chance;
}

void simulate(const int32_t *nodes, const int32_t *offsets,
              const int32_t *neighbors, const double *probability,
              const int32_t *runs, const int32_t *seeds, const int32_t *team,
              const int32_t *teams, double *means);
void bond_passes(const int32_t *nodes, const int32_t *links,
                 const int32_t *from, const int32_t *to,
                 const double *probability, const int32_t *runs, int32_t *sets);

/* The mean size of an epidemic from each team of 0-based seeds, step by step.
 */
void simulate(const int32_t *nodes, const int32_t *offsets,
              const int32_t *neighbors, const double *probability,
              const int32_t *runs, const int32_t *seeds, const int32_t *team,
              const int32_t *teams, double *means) {
  const uint64_t chance = (uint64_t)(*probability * 0x1p53);
  int32_t *queue = calloc((size_t)*nodes, sizeof *queue);
  int32_t *seen = calloc((size_t)*nodes, sizeof *seen);
  uint64_t state = 1;
  for (int32_t run = 1; queue && seen && run <= *runs * *teams; run++) {
    const int32_t which = (run - 1) / *runs;
    int32_t size = 0;
    for (; size < *team; size++) {
      queue[size] = seeds[which * *team + size];
      seen[queue[size]] = run;
    }
    for (int32_t head = 0; head < size; head++) {
      const int32_t end = offsets[queue[head] + 1];
      for (int32_t at = offsets[queue[head]]; at < end; at++) {
        if (passes(&state, chance) && seen[neighbors[at]] != run) {
          seen[queue[size++] = neighbors[at]] = run;
        }
      }
    }
    means[which] += (double)size / *runs;
  }
  free(queue);
  free(seen);
}

static inline int32_t find_root(int32_t *sets, int32_t node) {
  while (sets[node] >= 0) {
    if (sets[sets[node]] >= 0) {
      sets[node] = sets[sets[node]];
    }
    node = sets[node];
  }
  return node;
}

/* Plain union-find passes: a draw for each link, and no scores. */
void bond_passes(const int32_t *nodes, const int32_t *links,
                 const int32_t *from, const int32_t *to,
                 const double *probability, const int32_t *runs,
                 int32_t *sets) {
  const uint64_t chance = (uint64_t)(*probability * 0x1p53);
  const int32_t count = *links;
  uint64_t state = 1;
  for (int32_t run = 0; run < *runs; run++) {
    for (int32_t node = *nodes - 1; node >= 0; node--) {
      sets[node] = -1;
    }
    for (int32_t link = 0; link < count; link++) {
      if (passes(&state, chance)) {
        const int32_t one = find_root(sets, from[link]);
        const int32_t two = find_root(sets, to[link]);
        const int32_t larger = sets[one] < sets[two] ? one : two;
        if (one != two) {
          sets[larger] = sets[one] + sets[two];
          sets[one ^ two ^ larger] = larger;
        }
      }
    }
  }
}
