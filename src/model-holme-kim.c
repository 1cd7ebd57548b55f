/* Holme and Kim's growing network. Each new node makes its first link by
 * preferential attachment. Each further link, with probability `triad`, goes to
 * a neighbour of the last node that was chosen that way, and is otherwise (or
 * if there is none left) preferential too. */
#include "model.h"

#include "core-random.h"

#include <string.h>

#define NO_NODE (-1)

/* A node's neighbours lie together in `arena`, and move to a place twice the
 * size whenever their number is a power of two: under 4 slots for each. */
typedef struct {
  random_t random;
  int32_t *arena;
  int64_t used;
  int64_t *start;
  int32_t *degree;
  int32_t *chosen_by; /* the last node to choose each node */
} growth_t;

static void add_neighbor(growth_t *growth, int32_t node, int32_t other) {
  const int32_t degree = growth->degree[node]++;
  if ((degree & (degree - 1)) == 0) {
    memcpy(growth->arena + growth->used, growth->arena + growth->start[node],
           (size_t)degree * sizeof(int32_t));
    growth->start[node] = growth->used;
    growth->used += degree > 0 ? 2 * (int64_t)degree : 1;
  }
  growth->arena[growth->start[node] + degree] = other;
}

/* A random neighbour of `anchor` that `node` has not chosen, or NO_NODE. */
static int32_t close_triad(growth_t *growth, int32_t node, int32_t anchor) {
  const int32_t *row = growth->arena + growth->start[anchor];
  const int32_t degree = growth->degree[anchor];
  int32_t at = 0;
  while (at < degree && growth->chosen_by[row[at]] == node) {
    at++;
  }
  if (at == degree) {
    return NO_NODE;
  }
  do {
    at = random_below(&growth->random, degree);
  } while (growth->chosen_by[row[at]] == node);
  return row[at];
}

/* A random end of a random link is a node drawn in proportion to its degree. */
static int32_t attach(growth_t *growth, int32_t node, const int32_t *from,
                      const int32_t *to, int32_t links) {
  int32_t other;
  do {
    const int32_t end = random_below(&growth->random, 2 * links);
    other = (end % 2 ? from : to)[end / 2] - 1;
  } while (growth->chosen_by[other] == node);
  return other;
}

void holme_kim(task_t *task, int32_t nodes, int32_t per_node, double triad,
               uint64_t seed, int32_t *from, int32_t *to) {
  const size_t ends = 2 * (size_t)per_node * (size_t)(nodes - per_node);
  growth_t growth = {.random = random_stream(seed, 0),
                     .arena = TASK_ALLOC(task, 4 * ends, int32_t),
                     .start = TASK_ALLOC(task, nodes, int64_t),
                     .degree = TASK_ALLOC(task, nodes, int32_t),
                     .chosen_by = TASK_ALLOC(task, nodes, int32_t)};
  int32_t links = 0;
  for (int32_t node = per_node; node < nodes && !task_stopped(task); node++) {
    int32_t anchor = NO_NODE;
    for (int32_t made = 0; made < per_node; made++) {
      int32_t other = links == 0 ? made : NO_NODE;
      if (anchor != NO_NODE && random_unit(&growth.random) < triad) {
        other = close_triad(&growth, node, anchor);
      }
      if (other == NO_NODE) {
        other = anchor = attach(&growth, node, from, to, links);
      }
      growth.chosen_by[other] = node;
      from[links + made] = other + 1;
      to[links + made] = node + 1;
    }
    for (const int32_t end = links + per_node; links < end; links++) {
      add_neighbor(&growth, node, from[links] - 1);
      add_neighbor(&growth, from[links] - 1, node);
      if (links % 4096 == 0) {
        task_tick(task, 0);
      }
    }
  }
}
