#include "spread-descendants.h"

#include <math.h>
#include <string.h>

/* The ranks that a sketch keeps. An estimate's standard deviation is then 27%
 * of the count, which is less than outbreaks usually differ by. */
#define SKETCH_RANKS 16
#define NO_RANK INT32_MAX

enum { ABOVE_HUB = 1, BELOW_HUB = 2 };

descendants_t descendants_new(task_t *task, int32_t nodes, int32_t arcs) {
  return (descendants_t){.strong = strong_new(task, nodes),
                         .reached = TASK_ALLOC(task, nodes, int32_t),
                         .offsets = TASK_ALLOC(task, nodes + 1, int32_t),
                         .heads = TASK_ALLOC(task, arcs, int32_t),
                         .marks = TASK_ALLOC(task, nodes, int32_t),
                         .queue = TASK_ALLOC(task, nodes, int32_t),
                         .sides = TASK_ALLOC(task, nodes, uint8_t),
                         .nodes = nodes};
}

static inline int32_t part_size(const descendants_t *found, int32_t part) {
  return found->strong.starts[part + 1] - found->strong.starts[part];
}

/* Makes the graph of the components, with no loops or repeats, and returns the
 * largest of them, which is called the hub. */
static int32_t condense(descendants_t *found, const graph_t *out) {
  const strong_t *strong = &found->strong;
  int32_t arcs = 0;
  int32_t hub = 0;
  for (int32_t part = 0; part < strong->count; part++) {
    found->marks[part] = part;
    for (int32_t at = strong->starts[part]; at < strong->starts[part + 1];
         at++) {
      const int32_t *row = out->offsets + strong->members[at];
      for (int32_t arc = row[0]; arc < row[1]; arc++) {
        const int32_t head = strong->component[out->neighbors[arc]];
        if (found->marks[head] != part) {
          found->marks[head] = part;
          found->heads[arcs++] = head;
        }
      }
    }
    found->offsets[part + 1] = arcs;
    hub = part_size(found, part) > part_size(found, hub) ? part : hub;
  }
  return hub;
}

/* The nodes that a component reaches, apart from those on the side `skipped`.
 * It leaves the mark -1 - start on their components, and adds to `steps`. */
static int32_t search_below(const descendants_t *found, int32_t start,
                            uint8_t skipped, int64_t *steps) {
  int32_t nodes = 0;
  int32_t length = 1;
  found->queue[0] = start;
  found->marks[start] = -1 - start;
  for (int32_t at = 0; at < length; at++) {
    const int32_t *row = found->offsets + found->queue[at];
    nodes += part_size(found, found->queue[at]);
    *steps += 1 + row[1] - row[0];
    for (int32_t arc = row[0]; arc < row[1]; arc++) {
      const int32_t head = found->heads[arc];
      if (!(found->sides[head] & skipped) && found->marks[head] != -1 - start) {
        found->marks[head] = -1 - start;
        found->queue[length++] = head;
      }
    }
  }
  return nodes;
}

/* Counts what the hub reaches, and finds each component's side of it. */
static void survey_hub(const descendants_t *found, int32_t hub) {
  int64_t steps = 0;
  found->reached[hub] = search_below(found, hub, 0, &steps);
  for (int32_t part = 0; part < found->strong.count; part++) {
    uint8_t side = part == hub ? ABOVE_HUB : 0;
    for (int32_t arc = found->offsets[part]; arc < found->offsets[part + 1];
         arc++) {
      side |= found->sides[found->heads[arc]] & ABOVE_HUB;
    }
    found->sides[part] =
        side | (found->marks[part] == -1 - hub ? BELOW_HUB : 0);
  }
}

/* What a component reaches, once the hub and all before it are counted. */
static int32_t count_below(const descendants_t *found, int32_t part,
                           int32_t hub, int64_t *steps) {
  const int32_t *row = found->offsets + part;
  if (row[1] - row[0] < 2) {
    return part_size(found, part) +
           (row[1] > row[0] ? found->reached[found->heads[row[0]]] : 0);
  }
  if (found->sides[part] & ABOVE_HUB) {
    return found->reached[hub] + search_below(found, part, BELOW_HUB, steps);
  }
  return search_below(found, part, 0, steps);
}

bool descendants_count(task_t *task, descendants_t *found, const graph_t *out,
                       int64_t budget) {
  const int32_t parts = strong_components(&found->strong, out, NULL, NULL);
  if (parts == 0) {
    return true;
  }
  const int32_t hub = condense(found, out);
  survey_hub(found, hub);
  int64_t pending = 0;
  int32_t part = 0;
  for (; part < parts && budget >= 0; part++) {
    int64_t steps = 0;
    if (part != hub) {
      found->reached[part] = count_below(found, part, hub, &steps);
    }
    budget = task_pace(task, &pending, steps) ? budget - steps : -1;
  }
  found->counted = part;
  return part == parts;
}

/* Keeps the lowest distinct ranks of a sketch and of `count` others. Both lists
 * ascend, and a sketch is filled up with NO_RANK. */
static inline void merge_ranks(int32_t *sketch, const int32_t *others,
                               int32_t count) {
  if (others[0] >= sketch[SKETCH_RANKS - 1]) {
    return;
  }
  int32_t before[SKETCH_RANKS];
  memcpy(before, sketch, sizeof before);
  for (int32_t at = 0, own = 0, taken = 0; at < SKETCH_RANKS; at++) {
    const int32_t other = taken < count ? others[taken] : NO_RANK;
    sketch[at] = before[own] < other ? before[own] : other;
    own += before[own] == sketch[at];
    taken += other == sketch[at];
  }
}

/* If the k-th lowest of n uniform numbers is x, (k - 1) / x has the mean n. It
 * is rounded at random, which keeps that mean. */
static int32_t sketched_count(const int32_t *sketch, random_t *random) {
  for (int32_t at = 0; at < SKETCH_RANKS; at++) {
    if (sketch[at] == NO_RANK) {
      return at;
    }
  }
  const double count =
      (SKETCH_RANKS - 1.0) * NO_RANK / sketch[SKETCH_RANKS - 1];
  return (int32_t)fmin(count + random_unit(random), INT32_MAX);
}

void descendants_estimate(task_t *task, descendants_t *found,
                          random_t *random) {
  if (!found->sketches) {
    found->sketches =
        TASK_ALLOC(task, (size_t)found->nodes * SKETCH_RANKS, int32_t);
  }
  for (int32_t part = 0; found->sketches && part < found->strong.count;
       part++) {
    int32_t *sketch = found->sketches + (size_t)part * SKETCH_RANKS;
    for (int32_t at = 0; at < SKETCH_RANKS; at++) {
      sketch[at] = NO_RANK;
    }
    for (int32_t left = part_size(found, part); left > 0; left--) {
      const int32_t rank = 1 + random_below(random, NO_RANK - 1);
      merge_ranks(sketch, &rank, 1);
    }
    for (int32_t arc = found->offsets[part]; arc < found->offsets[part + 1];
         arc++) {
      const size_t head = (size_t)found->heads[arc];
      merge_ranks(sketch, found->sketches + head * SKETCH_RANKS, SKETCH_RANKS);
    }
    if (part >= found->counted) {
      found->reached[part] = sketched_count(sketch, random);
    }
  }
}
