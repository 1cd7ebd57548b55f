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

distances_t distances_new(task_t *task, const graph_t *graph,
                          const scenario_t *scenario, const double *length,
                          double within) {
  const int32_t entries = graph->offsets[graph->nodes];
  const int32_t *link = links_by_entry(task, graph);
  double *by_entry = length ? TASK_ALLOC(task, entries, double) : NULL;
  double shortest = length ? INFINITY : 1;
  for (int32_t at = 0; link && by_entry && at < entries; at++) {
    by_entry[at] = length[link[at]];
    shortest = fmin(shortest, by_entry[at]);
  }
  return (distances_t){.task = task,
                       .graph = graph,
                       .scenario = scenario,
                       .efficiency = within == INFINITY,
                       .beyond = length ? nextafter(within, INFINITY)
                                        : floor(within) + 1,
                       .shortest = shortest,
                       .length = by_entry,
                       .link_length = length,
                       .item = scenario->links ? link : graph->neighbors,
                       .ends = graph_links(task, graph)};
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
