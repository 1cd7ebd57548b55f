/* Closeness and harmonic centrality, by breadth-first search from 64 sources at
 * once, one bit of a word for each. O(N M) at worst, and up to 64 times less.
 *
 * Distance is symmetric, so each search adds to the sums of the nodes that it
 * reaches, and only the number of bits that arrive together matters. */
#include "centrality.h"

#define BATCH 64

typedef struct {
  uint64_t seen;
  uint64_t arriving;
} arrival_t;

typedef struct {
  task_t *task;
  const graph_t *graph;
  arrival_t *visits;
  int32_t *reached; /* the nodes with a bit in `seen` */
  int32_t *level;   /* the nodes with a bit in `arriving` */
  int32_t *senders;
  uint64_t *sent;
  int32_t *component_size;
  bool *searched;
  double *sums;
  bool harmonic;
  int64_t steps;
} wave_t;

static int32_t count_bits(uint64_t bits) {
  bits -= (bits >> 1) & UINT64_C(0x5555555555555555);
  bits = (bits & UINT64_C(0x3333333333333333)) +
         ((bits >> 2) & UINT64_C(0x3333333333333333));
  bits = (bits + (bits >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
  return (int32_t)((bits * UINT64_C(0x0101010101010101)) >> 56);
}

/* Passes each sender's bits to its neighbours; returns how many gained any. */
static int32_t spread(wave_t *search, int32_t senders) {
  const graph_t *graph = search->graph;
  int32_t *level = search->level;
  int32_t count = 0;
  for (int32_t index = 0; index < senders; index++) {
    const int32_t node = search->senders[index];
    const uint64_t sent = search->sent[index];
    const int32_t end = graph->offsets[node + 1];
    for (int32_t at = graph->offsets[node]; at < end; at++) {
      const int32_t other = graph->neighbors[at];
      arrival_t *visit = &search->visits[other];
      const uint64_t fresh = sent & ~visit->seen;
      level[count] = other;
      count += (fresh != 0) & (visit->arriving == 0);
      visit->arriving |= fresh;
    }
  }
  return count;
}

/* Searches from the first `count` nodes of `level`, and lists in `reached` the
 * nodes that it met, nearest first. Returns how many there are. */
static int32_t search_batch(wave_t *search, int32_t count) {
  int32_t reached = 0;
  for (int32_t index = 0; index < count; index++) {
    search->visits[search->level[index]].arriving = (uint64_t)1 << index;
  }
  for (int32_t distance = 0; count > 0; distance++) {
    const double term =
        search->harmonic && distance > 0 ? 1.0 / distance : distance;
    int64_t steps = count;
    for (int32_t index = 0; index < count; index++) {
      const int32_t node = search->level[index];
      arrival_t *visit = &search->visits[node];
      const int32_t sources = count_bits(visit->arriving);
      search->reached[reached] = node;
      reached += visit->seen == 0;
      search->sums[node] += term * sources;
      search->component_size[node] += sources;
      search->senders[index] = node;
      search->sent[index] = visit->arriving;
      *visit = (arrival_t){visit->seen | visit->arriving, 0};
      steps += graph_degree(search->graph, node);
    }
    const bool go_on = task_pace(search->task, &search->steps, steps);
    count = go_on ? spread(search, count) : 0;
  }
  return reached;
}

static void forget(wave_t *search, const int32_t *nodes, int32_t count) {
  for (int32_t index = 0; index < count; index++) {
    search->visits[nodes[index]].seen = 0;
  }
}

/* Puts in `level` the nodes nearest to `first` that have not been sources.
 * Sources that lie close together reach most nodes at the same few distances,
 * which is what makes a batch cheap. */
static int32_t gather_batch(wave_t *search, int32_t first) {
  const graph_t *graph = search->graph;
  int32_t *queue = search->reached;
  int32_t tail = 0;
  int32_t count = 0;
  queue[tail++] = first;
  search->visits[first].seen = 1;
  for (int32_t head = 0; head < tail && count < BATCH; head++) {
    const int32_t node = queue[head];
    if (!search->searched[node]) {
      search->searched[node] = true;
      search->level[count++] = node;
    }
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (!search->visits[other].seen) {
        search->visits[other].seen = 1;
        queue[tail++] = other;
      }
    }
  }
  forget(search, queue, tail);
  return count;
}

static void score_distances(task_t *task, const graph_t *graph, bool harmonic,
                            double *score) {
  const int32_t nodes = graph->nodes;
  wave_t search = {.task = task, .graph = graph, .harmonic = harmonic};
  search.visits = TASK_ALLOC(task, nodes, arrival_t);
  search.reached = TASK_ALLOC(task, nodes + 1, int32_t);
  search.level = TASK_ALLOC(task, nodes + 1, int32_t);
  search.senders = TASK_ALLOC(task, nodes, int32_t);
  search.sent = TASK_ALLOC(task, nodes, uint64_t);
  search.component_size = TASK_ALLOC(task, nodes, int32_t);
  search.searched = TASK_ALLOC(task, nodes, bool);
  search.sums = TASK_ALLOC(task, nodes, double);
  task->total = nodes;
  for (int32_t node = 0; node < nodes && !task_stopped(task); node++) {
    if (!search.searched[node]) {
      const int32_t count = gather_batch(&search, node);
      forget(&search, search.reached, search_batch(&search, count));
      task->done += count;
    }
  }
  if (task_stopped(task)) {
    return;
  }
  for (int32_t node = 0; node < nodes; node++) {
    const double others = search.component_size[node] - 1;
    const double sum = search.sums[node];
    score[node] = others == 0
                      ? 0
                      : (harmonic ? sum : others * others / sum) / (nodes - 1);
  }
}

void closeness(task_t *task, const graph_t *graph, double *score) {
  score_distances(task, graph, false, score);
}

void harmonic_centrality(task_t *task, const graph_t *graph, double *score) {
  score_distances(task, graph, true, score);
}
