/* What ep_rank() is measured against. Each function is called through .C() on
 * a compressed adjacency, and adds every node's activation steps to `sums`.
 * The generator is as cheap as eprank's, so that only the algorithms differ. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define ABSENT INT32_MIN

typedef struct {
  const int32_t *offsets;
  const int32_t *neighbors;
  int32_t *sets; /* a parent, minus the size at a root, or ABSENT */
  int32_t *pool;
  int32_t *stamps;
  int32_t *queue;
  int32_t stamp;
} baseline_t;

typedef enum { FLOOR, TEXTBOOK, BREADTH_FIRST } method_t;

/* SplitMix64, scaled to 0..bound-1. */
static inline int32_t random_below(uint64_t *state, int32_t bound) {
  uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
  bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
  return (int32_t)((bits >> 32) * (uint64_t)bound >> 32);
}

static inline int32_t find(int32_t *sets, int32_t node) {
  while (sets[node] >= 0) {
    if (sets[sets[node]] >= 0) {
      sets[node] = sets[sets[node]];
    }
    node = sets[node];
  }
  return node;
}

static inline void activate(const baseline_t *work, int32_t node) {
  int32_t *sets = work->sets;
  int32_t root = node;
  sets[node] = -1;
  for (int32_t at = work->offsets[node]; at < work->offsets[node + 1]; at++) {
    if (sets[work->neighbors[at]] == ABSENT) {
      continue;
    }
    const int32_t other = find(sets, work->neighbors[at]);
    if (other != root) {
      const int32_t larger = sets[other] < sets[root] ? other : root;
      const int32_t smaller = other ^ root ^ larger;
      sets[larger] += sets[smaller];
      sets[smaller] = root = larger;
    }
  }
}

static inline int32_t size_by_sets(baseline_t *work, int32_t node) {
  const int32_t stamp = ++work->stamp;
  int32_t size = 1;
  for (int32_t at = work->offsets[node]; at < work->offsets[node + 1]; at++) {
    if (work->sets[work->neighbors[at]] != ABSENT) {
      const int32_t root = find(work->sets, work->neighbors[at]);
      if (work->stamps[root] != stamp) {
        work->stamps[root] = stamp;
        size -= work->sets[root];
      }
    }
  }
  return size;
}

static int32_t size_by_search(baseline_t *work, int32_t start) {
  const int32_t stamp = ++work->stamp;
  int32_t size = 1;
  work->queue[0] = start;
  work->stamps[start] = stamp;
  for (int32_t head = 0; head < size; head++) {
    const int32_t node = work->queue[head];
    for (int32_t at = work->offsets[node]; at < work->offsets[node + 1]; at++) {
      const int32_t other = work->neighbors[at];
      if (work->sets[other] != ABSENT && work->stamps[other] != stamp) {
        work->stamps[other] = stamp;
        work->queue[size++] = other;
      }
    }
  }
  return size;
}

static inline int32_t choose(baseline_t *work, uint64_t *random, int32_t left,
                             method_t method) {
  const int32_t one = random_below(random, left);
  if (method == FLOOR || left == 1) {
    return one;
  }
  int32_t two = random_below(random, left - 1);
  two += two >= one;
  const int32_t *pool = work->pool;
  const bool second =
      method == TEXTBOOK
          ? size_by_sets(work, pool[two]) < size_by_sets(work, pool[one])
          : size_by_search(work, pool[two]) < size_by_search(work, pool[one]);
  return second ? two : one;
}

void baseline(const int32_t *method, const int32_t *nodes,
              const int32_t *offsets, const int32_t *neighbors,
              const int32_t *realizations, double *sums);

void baseline(const int32_t *method, const int32_t *nodes,
              const int32_t *offsets, const int32_t *neighbors,
              const int32_t *realizations, double *sums) {
  const int32_t count = *nodes;
  const method_t kind = (method_t)*method;
  const size_t size = (size_t)count;
  int32_t *memory = malloc(4 * size * sizeof *memory);
  if (!memory) {
    return;
  }
  baseline_t work = {
      offsets,           neighbors,         memory, memory + size,
      memory + 2 * size, memory + 3 * size, 0};
  uint64_t random = 1;
  for (int32_t run = 0; run < *realizations; run++) {
    work.stamp = 0;
    for (int32_t node = 0; node < count; node++) {
      work.sets[node] = ABSENT;
      work.pool[node] = node;
      work.stamps[node] = 0;
    }
    for (int32_t left = count; left > 0; left--) {
      const int32_t slot = choose(&work, &random, left, kind);
      const int32_t node = work.pool[slot];
      work.pool[slot] = work.pool[left - 1];
      if (kind == BREADTH_FIRST) {
        work.sets[node] = -1;
      } else {
        activate(&work, node);
      }
      /* The floor is a bare pass, so it keeps no score. */
      if (kind != FLOOR) {
        sums[node] += count - left + 1;
      }
    }
  }
  free(memory);
}
