/* In a dense network a budget cannot break the core, and only chips pieces off
 * its rim. Yet most links, and so most of the work, lie within the core. Here
 * they give way to one link from each core node to a new anchor. Core nodes can
 * still be removed, and a set does no better here than in the true problem. */
#include "critical-core.h"

#include "critical-survey.h"

#include <string.h>

/* Marks the k-core of the largest cluster, by peeling, and the removed nodes
 * with k links to it. A node is in the core if its `links` are at least k.
 * Returns whether the cluster has both a core and a rim. */
static bool find_core(state_t *state, int32_t k, int32_t *links) {
  const graph_t *graph = &state->problem.graph;
  const double largest = survey(state).largest;
  int32_t count = 0;
  int32_t size = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    const int32_t group = state->group[node];
    const bool out = node < state->problem.anchors ||
                     (group >= 0 && state->groups[group].mass < largest);
    size += !out && group >= 0;
    links[node] = out ? 0 : graph_degree(graph, node);
    if (group < 0 || links[node] < k) {
      state->list[count++] = node;
    }
  }
  int32_t core = graph->nodes;
  for (; count > 0; core--) {
    const int32_t *row = graph->offsets + state->list[--count];
    for (int32_t at = row[0]; at < row[1]; at++) {
      const int32_t other = graph->neighbors[at];
      if (links[other]-- == k && state->group[other] >= 0) {
        state->list[count++] = other;
      }
    }
  }
  state->work += problem_pass(&state->problem);
  return core > 0 && size - core >= state->tuning.rim_share * size;
}

/* Fills the rows of the smaller graph, and counts their entries. */
static int64_t write_rows(const graph_t *graph, const int32_t *links, int32_t k,
                          int32_t *offsets, int32_t *neighbors) {
  int64_t count = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (links[node] >= k) {
      neighbors[count++] = node + 1;
    }
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    offsets[node + 1] = (int32_t)count;
    if (links[node] >= k) {
      neighbors[count++] = 0;
    }
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      if (links[node] < k || links[graph->neighbors[at]] < k) {
        neighbors[count++] = graph->neighbors[at] + 1;
      }
    }
  }
  offsets[graph->nodes + 1] = (int32_t)count;
  return count;
}

static const double *after_zero(task_t *task, const double *amounts,
                                int32_t count) {
  double *copy = TASK_ALLOC(task, count + 1, double);
  if (copy) {
    memcpy(copy + 1, amounts, (size_t)count * sizeof *copy);
  }
  return copy;
}

bool core_contract(state_t *state, problem_t *rim) {
  const problem_t *problem = &state->problem;
  const int32_t nodes = problem->graph.nodes;
  const int32_t entries = problem->graph.offsets[nodes];
  const int32_t least = state->tuning.core_links;
  const int32_t k = least + random_below(&state->random, least);
  if (!find_core(state, k, state->place)) {
    return false;
  }
  int32_t *offsets = TASK_ALLOC(state->task, nodes + 2, int32_t);
  /* With k of 2 or more, the core loses at least as many links as it gains. */
  int32_t *neighbors = TASK_ALLOC(state->task, entries, int32_t);
  *rim = *problem;
  rim->graph = (graph_t){nodes + 1, offsets, neighbors};
  rim->anchors++;
  rim->mass = after_zero(state->task, problem->mass, nodes);
  rim->cost = after_zero(state->task, problem->cost, nodes);
  state->work += problem_pass(problem);
  if (task_stopped(state->task) ||
      write_rows(&problem->graph, state->place, k, offsets, neighbors) >
          (1 - state->tuning.core_saving) * entries) {
    core_free(state->task, rim);
    return false;
  }
  return true;
}

void core_free(task_t *task, const problem_t *rim) {
  task_free(task, (void *)rim->graph.offsets);
  task_free(task, (void *)rim->graph.neighbors);
  task_free(task, (void *)rim->mass);
  task_free(task, (void *)rim->cost);
}
