#include "outcome-distance.h"

#include <math.h>
#include <string.h>

/* A block sets up arrays for the whole network, which this many sources repay.
 */
#define BLOCK_SOURCES 48

/* Rows ascend, so a node's links to lower nodes turn up in its row's order. */
static int32_t *links_by_entry(task_t *task, const graph_t *graph) {
  int32_t *link = TASK_ALLOC(task, graph->offsets[graph->nodes], int32_t);
  int32_t *filled = TASK_ALLOC(task, graph->nodes, int32_t);
  if (!link || !filled) {
    return NULL;
  }
  for (int32_t node = 0, count = 0; node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node] + filled[node];
         at < graph->offsets[node + 1]; at++) {
      const int32_t other = graph->neighbors[at];
      link[at] = count;
      link[graph->offsets[other] + filled[other]++] = count++;
    }
  }
  task_free(task, filled);
  return link;
}

/* An arc's number is its entry among the rows of heads. */
static int32_t *arcs_by_entry(task_t *task, const graph_t *graph) {
  const int32_t arcs = graph->offsets[graph->nodes];
  int32_t *numbers = TASK_ALLOC(task, arcs, int32_t);
  for (int32_t arc = 0; numbers && arc < arcs; arc++) {
    numbers[arc] = arc;
  }
  return numbers;
}

static link_t *arc_ends(task_t *task, const graph_t *graph) {
  link_t *ends = TASK_ALLOC(task, graph->offsets[graph->nodes], link_t);
  for (int32_t tail = 0; ends && tail < graph->nodes; tail++) {
    for (int32_t arc = graph->offsets[tail]; arc < graph->offsets[tail + 1];
         arc++) {
      ends[arc] = (link_t){tail, graph->neighbors[arc]};
    }
  }
  return ends;
}

/* Gives a problem its rows, where `link` is the link of each entry. */
static void set_rows(distances_t *problem, const graph_t *rows,
                     const int32_t *link) {
  const int32_t entries = rows->offsets[rows->nodes];
  const double *length = problem->link_length;
  double *by_entry = length ? TASK_ALLOC(problem->task, entries, double) : NULL;
  problem->shortest = length ? INFINITY : 1;
  for (int32_t at = 0; link && by_entry && at < entries; at++) {
    by_entry[at] = length[link[at]];
    problem->shortest = fmin(problem->shortest, by_entry[at]);
  }
  problem->graph = rows;
  problem->length = by_entry;
  problem->item = problem->scenario->links ? link : rows->neighbors;
}

distances_t distances_new(task_t *task, const digraph_t *graph,
                          const scenario_t *scenario, const double *length,
                          double within) {
  const bool reach = within == ANY_DISTANCE;
  const double limit = reach ? INFINITY : within;
  const graph_t *out = &graph->out;
  distances_t problem = {
      .task = task,
      .scenario = scenario,
      .directed = graph->directed,
      .efficiency = within == INFINITY,
      .reach = reach,
      .beyond = length ? nextafter(limit, INFINITY) : floor(limit) + 1,
      .link_length = length,
      .ends = (graph->directed ? arc_ends : graph_links)(task, out)};
  set_rows(&problem, out,
           (graph->directed ? arcs_by_entry : links_by_entry)(task, out));
  distances_t *reverse =
      graph->directed ? TASK_ALLOC(task, 1, distances_t) : NULL;
  if (reverse) {
    *reverse = problem;
    set_rows(reverse, &graph->in, graph->in_arc);
  }
  problem.reverse = reverse;
  return problem;
}

int32_t *all_standing(const distances_t *problem) {
  const int32_t items = problem->scenario->items;
  int32_t *standing = TASK_ALLOC(problem->task, items, int32_t);
  for (int32_t item = 0; standing && item < items; item++) {
    standing[item] = 1;
  }
  return standing;
}

int32_t count_blocks(int32_t sources) {
  const int32_t blocks = 1 + sources / BLOCK_SOURCES;
  return blocks < SOURCE_BLOCKS ? blocks : SOURCE_BLOCKS;
}

/* The blocks that are summed at once, one for each thread. */
typedef struct {
  const block_sum_t *sum;
  int32_t blocks;
  int32_t first;
  double *sums;
  double work[SOURCE_BLOCKS];
} block_wave_t;

static void add_block(void *data, int64_t index, int32_t thread) {
  (void)thread;
  block_wave_t *wave = data;
  const block_sum_t *sum = wave->sum;
  const int64_t block = wave->first + index;
  double *sums = wave->sums + (size_t)index * sum->width;
  memset(sums, 0, sum->width * sizeof *sums);
  wave->work[index] =
      sum->add(sum->data, (int32_t)(block * sum->sources / wave->blocks),
               (int32_t)((block + 1) * sum->sources / wave->blocks), sums);
}

double sum_in_blocks(task_t *task, bool parallel, int32_t blocks,
                     const block_sum_t *sum) {
  const int32_t threads = parallel ? task->threads : 1;
  const int32_t at_once = threads < blocks ? threads : blocks;
  block_wave_t wave = {
      sum, blocks, 0, TASK_ALLOC(task, at_once * sum->width, double), {0}};
  double work = 0;
  for (; wave.first < blocks && !task_stopped(task); wave.first += at_once) {
    const int32_t rest = blocks - wave.first;
    const int32_t count = rest < at_once ? rest : at_once;
    task_loop(task, parallel, count, add_block, &wave);
    for (int32_t index = 0; index < count; index++) {
      sum->collect(sum->data, wave.sums + (size_t)index * sum->width);
      work += wave.work[index] + (double)sum->width;
    }
  }
  task_free(task, wave.sums);
  return work;
}
