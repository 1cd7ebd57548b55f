#include "spread-reverse.h"

#include "spread-sample.h"
#include "spread-tuning.h"

/* A run ends here, far above where a product of doubles would lose digits. */
#define LEAST_CLOSED 0x1p-500
/* A set of this weight is spared, so that weights fit in a word. */
#define MOST_WEIGHT (1 << 30)
/* Each trial puts off the roulette by this factor. */
#define SAFER 4
/* Steps of this share of a circle stay evenly spread, however many they are. */
#define GOLDEN_SECTION 0.6180339887498949

static int32_t common_divisor(int32_t one, int32_t two) {
  while (two > 0) {
    const int32_t rest = one % two;
    one = two;
    two = rest;
  }
  return one;
}

static int32_t even_stride(int32_t nodes) {
  int32_t stride = (int32_t)(GOLDEN_SECTION * nodes);
  while (common_divisor(nodes, stride) > 1) {
    stride++;
  }
  return stride;
}

static void cut_into_runs(const digraph_t *graph, const double *probability,
                          bool alike, int32_t head, reverse_arc_t *arcs) {
  const int32_t end = graph->in.offsets[head + 1];
  int32_t first = graph->in.offsets[head];
  double closed = 1;
  for (int32_t at = first; at < end; at++) {
    closed *= 1 - probability[alike ? 0 : graph->in_arc[at]];
    arcs[at].closed = closed;
    arcs[at].tail = graph->in.neighbors[at];
    if (closed < LEAST_CLOSED || at + 1 == end) {
      while (first <= at) {
        arcs[first++].run_end = at + 1;
      }
      closed = 1;
    }
  }
}

reverse_model_t reverse_model_new(task_t *task, const digraph_t *graph,
                                  const double *probability, bool alike,
                                  uint64_t seed) {
  const reverse_model_t model = {
      .nodes = graph->in.nodes,
      .offsets = graph->in.offsets,
      .arcs = TASK_ALLOC(task, digraph_links(graph), reverse_arc_t),
      .stride = even_stride(graph->in.nodes),
      .safe_work = seeding_tuning(task).safe_work,
      .seed = seed};
  int64_t pending = 0;
  for (int32_t head = 0;
       model.arcs && head < model.nodes &&
       task_pace(task, &pending, 1 + graph_degree(&graph->in, head));
       head++) {
    cut_into_runs(graph, probability, alike, head, model.arcs);
  }
  return model;
}

reverse_set_t reverse_set_new(task_t *task, const reverse_model_t *model) {
  return (reverse_set_t){.members = TASK_ALLOC(task, model->nodes, int32_t),
                         .inside = TASK_ALLOC(task, model->nodes, bool)};
}

void reverse_set_free(task_t *task, const reverse_set_t *set) {
  task_free(task, set->members);
  task_free(task, set->inside);
}

void reverse_begin(const reverse_model_t *model, int64_t number,
                   reverse_set_t *set) {
  const int64_t place = number * REVERSE_SETS % model->nodes;
  set->root = (int32_t)(place * model->stride % model->nodes);
  set->random = spread_stream(model->seed, SPREAD_SEEDING, number);
}

/* The first open arc from `at` on, in a row from `first` to `end`; or `end`. */
static inline int32_t next_open(const reverse_arc_t *arcs, int32_t first,
                                int32_t at, int32_t end, random_t *random) {
  for (; at < end; at = arcs[at].run_end) {
    const bool midway = at > first && arcs[at - 1].run_end > at;
    const double level =
        (1 - random_unit(random)) * (midway ? arcs[at - 1].closed : 1);
    const int32_t run_end = arcs[at].run_end;
    if (arcs[run_end - 1].closed < level) {
      for (int32_t left = run_end - at; left > 1; left -= left / 2) {
        at += arcs[at + left / 2 - 1].closed < level ? 0 : left / 2;
      }
      return at;
    }
  }
  return end;
}

/* Adds the tails of the open arcs into a member, unless the set is given up. */
static inline void follow_arcs(const reverse_model_t *model, int32_t head,
                               reverse_set_t *set) {
  const reverse_arc_t *arcs = model->arcs;
  const int32_t first = model->offsets[head];
  const int32_t end = model->offsets[head + 1];
  for (int32_t at = first;
       (at = next_open(arcs, first, at, end, &set->random)) < end; at++) {
    if (++set->work > model->safe_work * set->weight &&
        set->weight < MOST_WEIGHT) {
      set->weight *= random_bits(&set->random) >> 63 ? 2 : 0;
      if (set->weight == 0) {
        return;
      }
    }
    const int32_t tail = arcs[at].tail;
    if (!set->inside[tail]) {
      PREFETCH(arcs + model->offsets[tail]);
      set->inside[tail] = true;
      set->members[set->size++] = tail;
    }
  }
}

void reverse_draw(const reverse_model_t *model, reverse_set_t *set) {
  reverse_set_t own = *set;
  own.members[0] = own.root;
  own.inside[own.root] = true;
  own.work = own.size = own.weight = 1;
  const int32_t back = model->nodes - model->stride;
  own.root += own.root < back ? model->stride : -back;
  PREFETCH(model->offsets + own.root);
  for (int32_t at = 0; at < own.size && own.weight > 0; at++) {
    follow_arcs(model, own.members[at], &own);
  }
  for (int32_t at = 0; at < own.size; at++) {
    own.inside[own.members[at]] = false;
  }
  *set = own;
}

/* The mean work of the first few samples. */
static double mean_work(task_t *task, const reverse_model_t *model,
                        int32_t samples) {
  reverse_set_t set = reverse_set_new(task, model);
  int64_t work = 1;
  for (int32_t number = 0; number < samples && task_tick(task, 0); number++) {
    reverse_begin(model, number, &set);
    for (int32_t at = 0; at < REVERSE_SETS; at++) {
      reverse_draw(model, &set);
      work += set.work;
    }
  }
  reverse_set_free(task, &set);
  return (double)work / samples;
}

double reverse_calibrate(task_t *task, reverse_model_t *model,
                         int32_t samples) {
  double work = mean_work(task, model, samples);
  const double allowed = work * seeding_tuning(task).safe_cost;
  reverse_model_t safer = *model;
  while (safer.safe_work < model->offsets[model->nodes] &&
         !task_stopped(task)) {
    safer.safe_work *= SAFER;
    const double dearer = mean_work(task, &safer, samples);
    if (dearer > allowed) {
      break;
    }
    *model = safer;
    work = dearer;
  }
  return work;
}
