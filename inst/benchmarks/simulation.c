/* What spreading is measured against, called through .C() on a compressed
 * adjacency. No function shares any code with the package. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

/* SplitMix64. */
static inline uint64_t draw(uint64_t *state) {
  uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
  bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
  return bits ^ (bits >> 31);
}

/* `chance` is a probability that is scaled to 2^53. */
static inline bool passes(uint64_t *state, uint64_t chance) {
  return draw(state) >> 11 < chance;
}

void simulate(const int32_t *nodes, const int32_t *offsets,
              const int32_t *neighbors, const double *probability,
              const int32_t *runs, const int32_t *seeds, const int32_t *team,
              const int32_t *teams, double *means);
void simulate_arcs(const int32_t *nodes, const int32_t *offsets,
                   const int32_t *heads, const double *probability,
                   const int32_t *runs, const int32_t *seeds,
                   const int32_t *team, const int32_t *teams, double *means);
void bond_passes(const int32_t *nodes, const int32_t *links,
                 const int32_t *from, const int32_t *to,
                 const double *probability, const int32_t *runs, int32_t *sets);
void reverse_greedy(const int32_t *nodes, const int32_t *offsets,
                    const int32_t *neighbors, const double *probability,
                    int32_t *sets, const int32_t *room, const int32_t *team,
                    int32_t *seeds);

typedef struct {
  const int32_t *offsets;
  const int32_t *neighbors;
  const uint64_t *chances;
  bool own; /* whether each arc has its own chance, or all share the first */
  uint64_t state;
  int32_t *seen; /* by node: the last run that reached it */
} epidemic_t;

/* Spreads from the first `size` nodes of the queue, which then holds all that
 * were reached. Returns how many. Runs count from 1. */
static int32_t spread(epidemic_t *epidemic, int32_t run, int32_t *queue,
                      int32_t size) {
  int32_t *seen = epidemic->seen;
  uint64_t state = epidemic->state;
  for (int32_t at = 0; at < size; at++) {
    seen[queue[at]] = run;
  }
  for (int32_t head = 0; head < size; head++) {
    const int32_t end = epidemic->offsets[queue[head] + 1];
    for (int32_t at = epidemic->offsets[queue[head]]; at < end; at++) {
      if (passes(&state, epidemic->chances[epidemic->own ? at : 0]) &&
          seen[epidemic->neighbors[at]] != run) {
        seen[queue[size++] = epidemic->neighbors[at]] = run;
      }
    }
  }
  epidemic->state = state;
  return size;
}

/* The mean size of an epidemic from each team of 0-based seeds, step by step.
 */
static void simulate_teams(epidemic_t epidemic, int32_t nodes, int32_t runs,
                           const int32_t *seeds, int32_t team, int32_t teams,
                           double *means) {
  int32_t *queue = calloc((size_t)nodes, sizeof *queue);
  epidemic.seen = calloc((size_t)nodes, sizeof(int32_t));
  for (int32_t run = 1; queue && epidemic.seen && run <= runs * teams; run++) {
    const int32_t which = (run - 1) / runs;
    for (int32_t at = 0; at < team; at++) {
      queue[at] = seeds[which * team + at];
    }
    means[which] += (double)spread(&epidemic, run, queue, team) / runs;
  }
  free(queue);
  free(epidemic.seen);
}

/* With one probability for all links. */
void simulate(const int32_t *nodes, const int32_t *offsets,
              const int32_t *neighbors, const double *probability,
              const int32_t *runs, const int32_t *seeds, const int32_t *team,
              const int32_t *teams, double *means) {
  const uint64_t chance = (uint64_t)(*probability * 0x1p53);
  const epidemic_t epidemic = {offsets, neighbors, &chance, false, 1, NULL};
  simulate_teams(epidemic, *nodes, *runs, seeds, *team, *teams, means);
}

/* With one for each arc. */
void simulate_arcs(const int32_t *nodes, const int32_t *offsets,
                   const int32_t *heads, const double *probability,
                   const int32_t *runs, const int32_t *seeds,
                   const int32_t *team, const int32_t *teams, double *means) {
  uint64_t *chances = calloc((size_t)offsets[*nodes], sizeof *chances);
  if (!chances) {
    return;
  }
  for (int32_t arc = 0; arc < offsets[*nodes]; arc++) {
    chances[arc] = (uint64_t)(probability[arc] * 0x1p53);
  }
  const epidemic_t epidemic = {offsets, heads, chances, true, 1, NULL};
  simulate_teams(epidemic, *nodes, *runs, seeds, *team, *teams, means);
  free(chances);
}

/* Sets lie end to end, each a size and then its members. This drops those that
 * hold the seed from the `counts` of their members, and marks them by a
 * negative size. */
static void cover_sets(int32_t *words, int64_t length, int32_t seed,
                       int32_t *counts) {
  for (int32_t *set = words; set < words + length; set += 1 + abs(*set)) {
    bool holds = false;
    for (int32_t at = 1; at <= *set; at++) {
      holds |= set[at] == seed;
    }
    for (int32_t at = 1; holds && at <= *set; at++) {
      counts[set[at]]--;
    }
    *set = holds ? -*set : *set;
  }
}

/* Greedy on reverse-reachable sets (Borgs, Brautbar, Chayes and Lucier 2014).
 * Such a set is the nodes that would reach a random one; without directions,
 * those that it reaches. It draws `sets` of them, or as many as fit in `room`
 * words, and leaves their number there. Each seed is the node in the most sets
 * that hold no seed yet. */
void reverse_greedy(const int32_t *nodes, const int32_t *offsets,
                    const int32_t *neighbors, const double *probability,
                    int32_t *sets, const int32_t *room, const int32_t *team,
                    int32_t *seeds) {
  const uint64_t chance = (uint64_t)(*probability * 0x1p53);
  /* Not the stream of simulate(), which judges the seeds. */
  epidemic_t epidemic = {offsets, neighbors,
                         &chance, false,
                         2,       calloc((size_t)*nodes, sizeof(int32_t))};
  int32_t *words = calloc((size_t)*room + (size_t)*nodes + 1, sizeof *words);
  int32_t *counts = calloc((size_t)*nodes, sizeof *counts);
  const bool ready = epidemic.seen && words && counts;
  int64_t length = 0;
  int32_t drawn = 0;
  while (ready && drawn < *sets && length < *room) {
    int32_t *set = words + length;
    set[1] = (int32_t)(draw(&epidemic.state) % (uint64_t)*nodes);
    set[0] = spread(&epidemic, ++drawn, set + 1, 1);
    for (int32_t at = 1; at <= set[0]; at++) {
      counts[set[at]]++;
    }
    length += 1 + set[0];
  }
  *sets = drawn;
  for (int32_t at = 0; ready && at < *team; at++) {
    int32_t best = 0;
    for (int32_t node = 1; node < *nodes; node++) {
      best = counts[node] > counts[best] ? node : best;
    }
    cover_sets(words, length, seeds[at] = best, counts);
    counts[best] = -1;
  }
  free(epidemic.seen);
  free(words);
  free(counts);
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
