/* Bottom-up partitioning. All nodes are removed, and put back from the deepest
 * level of a breadth-first search upwards, unless their cluster would pass a
 * cap. On a forest with even costs no fewer cuts meet the cap (Kundu and Misra
 * 1977). It packs long, thin graphs as annealing cannot: there, a cut is saved
 * only if all the others shift together. */
#include "critical-carve.h"

#include "critical-greedy.h"
#include "critical-survey.h"

/* Lists the nodes that can be removed, level by level within each cluster of
 * the whole graph. `level` is by node, and rises along the list. */
static int32_t list_levels(state_t *state, int32_t *queue, int32_t *level) {
  const graph_t *graph = &state->problem.graph;
  const int32_t first = random_below(&state->random, graph->nodes);
  int32_t count = 0;
  for (int32_t head = 0, turn = 0; turn < graph->nodes; turn++) {
    const int32_t root = (first + turn) % graph->nodes;
    if (level[root] == 0) {
      level[root] = count + 1;
      queue[count++] = root;
    }
    for (; head < count; head++) {
      const int32_t *row = graph->offsets + queue[head];
      for (int32_t at = row[0]; at < row[1]; at++) {
        const int32_t other = graph->neighbors[at];
        if (level[other] == 0) {
          level[queue[count++] = other] = level[queue[head]] + 1;
        }
      }
    }
  }
  state->work += problem_pass(&state->problem);
  count = 0;
  for (int32_t at = 0; at < graph->nodes; at++) {
    if (queue[at] >= state->problem.anchors) {
      queue[count++] = queue[at];
    }
  }
  return count;
}

static effect_t pack(state_t *state, const int32_t *nodes, int32_t count,
                     const int32_t *level, double cap) {
  state->knee = cap;
  state_load(state, nodes, count);
  survey(state);
  for (int32_t end = count, at = count - 1; at >= 0; at--) {
    if (at == 0 || level[nodes[at - 1]] != level[nodes[at]]) {
      put_back_spare(state, nodes + at, end - at, cap);
      end = at;
    }
  }
  return survey(state);
}

void carve(state_t *state, int64_t work, set_t *best) {
  const problem_t *problem = &state->problem;
  const int64_t stop = state->work + work;
  const double knee = state->knee;
  int32_t *nodes = TASK_ALLOC(state->task, problem->graph.nodes, int32_t);
  int32_t *level = TASK_ALLOC(state->task, problem->graph.nodes, int32_t);
  if (task_stopped(state->task)) {
    return;
  }
  const int32_t count = list_levels(state, nodes, level);
  if (problem->goal == GOAL_COST) {
    state_offer(state, pack(state, nodes, count, level, problem->limit), best);
  } else {
    /* Bisection for the lowest cap that the budget buys. It begins at the best
     * set's largest cluster, so on most graphs it ends after one step. */
    double low = 0;
    double high = best->effect.largest;
    for (double cap = high; is_below(low, high) && state_going(state);
         cap = (low + high) / 2) {
      const effect_t effect = pack(state, nodes, count, level, cap);
      state_offer(state, effect, best);
      if (effect.cost <= problem->limit && effect.largest <= cap) {
        high = effect.largest;
      } else {
        low = cap;
      }
      low = state->work < stop ? low : high;
    }
  }
  state->knee = knee;
  task_free(state->task, nodes);
  task_free(state->task, level);
}
