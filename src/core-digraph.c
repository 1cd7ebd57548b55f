#include "core-digraph.h"

#include <string.h>

bool digraph_is_valid(const graph_t *out, int64_t entries) {
  const int32_t *offsets = out->offsets;
  if (offsets[0] != 0) {
    return false;
  }
  for (int32_t node = 0; node < out->nodes; node++) {
    if (offsets[node] > offsets[node + 1] || offsets[node + 1] > entries) {
      return false;
    }
    int32_t previous = -1;
    for (int32_t at = offsets[node]; at < offsets[node + 1]; at++) {
      const int32_t head = out->neighbors[at];
      if (head <= previous || head >= out->nodes || head == node) {
        return false;
      }
      previous = head;
    }
  }
  return true;
}

digraph_t digraph_from_rows(const graph_t *out, int32_t *room) {
  const int32_t nodes = out->nodes;
  const int32_t arcs = out->offsets[nodes];
  int32_t *offsets = room;
  int32_t *tails = offsets + nodes + 1;
  int32_t *in_arc = tails + arcs;
  memset(offsets, 0, ((size_t)nodes + 1) * sizeof *offsets);
  for (int32_t arc = 0; arc < arcs; arc++) {
    offsets[out->neighbors[arc]]++;
  }
  for (int32_t node = 0; node < nodes; node++) {
    offsets[node + 1] += offsets[node];
  }
  /* Each offset now ends its row, and counts down to its start. */
  for (int32_t tail = nodes - 1; tail >= 0; tail--) {
    for (int32_t arc = out->offsets[tail]; arc < out->offsets[tail + 1];
         arc++) {
      const int32_t place = --offsets[out->neighbors[arc]];
      tails[place] = tail;
      in_arc[place] = arc;
    }
  }
  return (digraph_t){*out, {nodes, offsets, tails}, true, in_arc};
}
