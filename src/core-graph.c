/* Building and checking compressed adjacency: O(N + M log(max degree)). */
#include "core-graph.h"

#include <stdlib.h>
#include <string.h>

#define TICK_MASK 0xfffff

int compare_int32(const void *left, const void *right) {
  const int32_t first = *(const int32_t *)left;
  const int32_t second = *(const int32_t *)right;
  return (first > second) - (first < second);
}

static void sort_keys_by_insertion(uint64_t *keys, int32_t count) {
  for (int32_t next = 1; next < count; next++) {
    const uint64_t key = keys[next];
    int32_t at = next;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
    }
    keys[at] = key;
  }
}

static int compare_keys(const void *left, const void *right) {
  const uint64_t first = *(const uint64_t *)left;
  const uint64_t second = *(const uint64_t *)right;
  return (first > second) - (first < second);
}

void sort_keys(uint64_t *keys, int32_t count) {
  if (count <= 96) {
    sort_keys_by_insertion(keys, count);
  } else {
    qsort(keys, (size_t)count, sizeof *keys, compare_keys);
  }
}

int32_t graph_max_degree(const graph_t *graph) {
  int32_t largest = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    const int32_t degree = graph_degree(graph, node);
    largest = degree > largest ? degree : largest;
  }
  return largest;
}

/* Insertion sort while the row is nearly in order, as most are. */
static void sort_row(int32_t *row, int32_t length) {
  int64_t moves_left = 8 * (int64_t)length;
  for (int32_t next = 1; next < length; next++) {
    const int32_t node = row[next];
    int32_t at = next;
    for (; at > 0 && row[at - 1] > node; at--) {
      row[at] = row[at - 1];
    }
    row[at] = node;
    moves_left -= next - at;
    if (moves_left < 0) {
      qsort(row, (size_t)length, sizeof *row, compare_int32);
      return;
    }
  }
}

static void sort_and_merge_rows(task_t *task, int32_t nodes, int32_t *offsets,
                                int32_t *neighbors) {
  int32_t kept = 0;
  for (int32_t node = 0; node < nodes; node++) {
    const int32_t begin = offsets[node];
    const int32_t end = offsets[node + 1];
    sort_row(neighbors + begin, end - begin);
    offsets[node] = kept;
    int32_t previous = -1;
    for (int32_t at = begin; at < end; at++) {
      const int32_t other = neighbors[at];
      neighbors[kept] = other;
      kept += other != previous;
      previous = other;
    }
    if ((begin ^ end) > TICK_MASK && !task_tick(task, 0)) {
      return;
    }
  }
  offsets[nodes] = kept;
}

static inline int32_t compress(task_t *task, int32_t nodes, int32_t links,
                               const int32_t *from, const int32_t *to,
                               bool two_way, int32_t *offsets,
                               int32_t *neighbors) {
  int32_t loops = 0;
  memset(offsets, 0, ((size_t)nodes + 1) * sizeof *offsets);
  for (int32_t link = 0; link < links; link++) {
    const int32_t proper = from[link] != to[link];
    offsets[from[link] - 1] += proper;
    offsets[to[link] - 1] += proper && two_way;
    loops += !proper;
  }
  for (int32_t node = 0; node < nodes; node++) {
    offsets[node + 1] += offsets[node];
  }
  /* Each offset now ends its row, and counts down to its start. */
  for (int32_t link = links - 1; link >= 0; link--) {
    if (from[link] != to[link]) {
      neighbors[--offsets[from[link] - 1]] = to[link] - 1;
      if (two_way) {
        neighbors[--offsets[to[link] - 1]] = from[link] - 1;
      }
    }
    if ((link & TICK_MASK) == 0 && !task_tick(task, 0)) {
      return loops;
    }
  }
  sort_and_merge_rows(task, nodes, offsets, neighbors);
  return loops;
}

int32_t graph_compress(task_t *task, int32_t nodes, int32_t links,
                       const int32_t *from, const int32_t *to, int32_t *offsets,
                       int32_t *neighbors) {
  return compress(task, nodes, links, from, to, true, offsets, neighbors);
}

int32_t graph_compress_arcs(task_t *task, int32_t nodes, int32_t arcs,
                            const int32_t *from, const int32_t *to,
                            int32_t *offsets, int32_t *heads) {
  return compress(task, nodes, arcs, from, to, false, offsets, heads);
}

/* Rows are walked in node order, so the links to lower nodes must turn up in
 * each row in just the order that they are stored in. */
bool graph_is_valid(const graph_t *graph, int64_t entries, int32_t *scratch) {
  const int32_t *offsets = graph->offsets;
  int32_t *unmatched = scratch;
  if (offsets[0] != 0 || offsets[graph->nodes] > entries) {
    return false;
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (offsets[node] > offsets[node + 1]) {
      return false;
    }
    unmatched[node] = offsets[node];
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    int32_t previous = node;
    for (int32_t at = unmatched[node]; at < offsets[node + 1]; at++) {
      const int32_t other = graph->neighbors[at];
      if (other <= previous || other >= graph->nodes ||
          unmatched[other] == offsets[other + 1] ||
          graph->neighbors[unmatched[other]++] != node) {
        return false;
      }
      previous = other;
    }
  }
  return true;
}

link_t *graph_links(task_t *task, const graph_t *graph) {
  link_t *links = TASK_ALLOC(task, graph->offsets[graph->nodes] / 2, link_t);
  for (int32_t node = 0, count = 0; links && node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      if (graph->neighbors[at] > node) {
        links[count++] = (link_t){node, graph->neighbors[at]};
      }
    }
  }
  return links;
}
