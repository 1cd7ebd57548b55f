#include "spread-sample.h"

#include "core-sets.h"

#include <string.h>

#define WORD 64
#define FETCH_AHEAD 12
#define STEPS_PER_JOB 20000

/* Sets the digits of the links in `mask`. The first digit is the units. */
static void set_digits(uint64_t *block, uint64_t mask, double probability) {
  const uint64_t fixed = (uint64_t)(probability * 0x1p63);
  for (int32_t digit = 0; digit < WORD; digit++) {
    block[digit] |= mask & (0 - (fixed >> (WORD - 1 - digit) & 1));
  }
}

static link_t *list_arcs(task_t *task, const graph_t *out) {
  link_t *arcs = TASK_ALLOC(task, out->offsets[out->nodes], link_t);
  for (int32_t tail = 0; arcs && tail < out->nodes; tail++) {
    for (int32_t at = out->offsets[tail]; at < out->offsets[tail + 1]; at++) {
      arcs[at] = (link_t){tail, out->neighbors[at]};
    }
  }
  return arcs;
}

spread_model spread_model_new(task_t *task, const graph_t *graph,
                              const double *probability, bool alike,
                              uint64_t seed) {
  const digraph_t two_way = digraph_two_way(graph);
  return spread_model_of(task, &two_way, probability, alike, seed);
}

spread_model spread_model_of(task_t *task, const digraph_t *graph,
                             const double *probability, bool alike,
                             uint64_t seed) {
  const int32_t links = digraph_links(graph);
  uint64_t *digits = TASK_ALLOC(task, WORD + (alike ? 0 : links), uint64_t);
  spread_model model = {.nodes = graph->out.nodes,
                        .links = links,
                        .ends = graph->directed
                                    ? list_arcs(task, &graph->out)
                                    : graph_links(task, &graph->out),
                        .digits = digits,
                        .alike = alike,
                        .directed = graph->directed,
                        .certain = true,
                        .cost = 1 + links / 32.0,
                        .seed = seed};
  if (!digits) {
    return model;
  }
  if (alike) {
    set_digits(digits, UINT64_MAX, probability[0]);
  }
  int64_t pending = 0;
  for (int32_t link = 0; link < links && task_pace(task, &pending, 8); link++) {
    if (!alike) {
      set_digits(digits + link - link % WORD, UINT64_C(1) << link % WORD,
                 probability[link]);
    }
    const double chance = probability[alike ? 0 : link];
    model.cost += chance;
    model.certain = model.certain && (chance == 0 || chance == 1);
  }
  return model;
}

spread_sample spread_sample_new(task_t *task, const spread_model *model) {
  const spread_sample sample = {
      .open = TASK_ALLOC(task, model->links, link_t),
      .sets = TASK_ALLOC(task, model->nodes, int32_t),
      .joined = TASK_ALLOC(task, model->nodes + 1, int32_t)};
  for (int32_t node = 0; sample.sets && node < model->nodes; node++) {
    sample.sets[node] = -1;
  }
  return sample;
}

void spread_sample_free(task_t *task, const spread_sample *sample) {
  task_free(task, sample->open);
  task_free(task, sample->sets);
  task_free(task, sample->joined);
}

/* Which of 64 uniform numbers are below their probabilities. They are drawn a
 * digit at a time, and each digit settles half of those in doubt, so this takes
 * about eight random words. */
static inline uint64_t draw_block(random_t *random, const uint64_t *digits) {
  uint64_t below = digits[0];
  uint64_t doubt = ~below;
  for (int32_t digit = 1; doubt && digit < WORD; digit++) {
    const uint64_t differ = random_bits(random) & doubt;
    below |= differ & digits[digit];
    doubt ^= differ;
  }
  return below;
}

/* A bit for each open link among the next 64. */
static inline uint64_t open_among(const spread_model *model, random_t *random,
                                  int32_t first) {
  const uint64_t mask =
      draw_block(random, model->digits + (model->alike ? 0 : first));
  const int32_t rest = model->links - first;
  return rest < WORD ? mask & ((UINT64_C(1) << rest) - 1) : mask;
}

void spread_open(const spread_model *model, spread_use use, int64_t number,
                 spread_sample *sample) {
  random_t random = spread_stream(model->seed, use, number);
  link_t *open = sample->open;
  for (int32_t first = 0; first < model->links; first += WORD) {
    for (uint64_t mask = open_among(model, &random, first); mask;
         mask &= mask - 1) {
      *open++ = model->ends[first + __builtin_ctzll(mask)];
    }
  }
  sample->opened = (int32_t)(open - sample->open);
}

int32_t spread_open_links(const spread_model *model, spread_use use,
                          int64_t number, int32_t *open) {
  random_t random = spread_stream(model->seed, use, number);
  int32_t count = 0;
  for (int32_t first = 0; first < model->links; first += WORD) {
    for (uint64_t mask = open_among(model, &random, first); mask;
         mask &= mask - 1) {
      open[count++] = first + __builtin_ctzll(mask);
    }
  }
  return count;
}

void spread_join(spread_sample *sample) {
  int32_t *sets = sample->sets;
  int32_t *joined = sample->joined;
  const link_t *open = sample->open;
  const int32_t opened = sample->opened;
  for (int32_t at = sample->count; at > 0; at--) {
    sets[joined[at - 1]] = -1;
  }
  int32_t count = 0;
  for (int32_t at = 0; at < opened; at++) {
    if (at + FETCH_AHEAD < opened) {
      PREFETCH(sets + open[at + FETCH_AHEAD].to);
    }
    const link_t link = open[at];
    joined[count] = link.from;
    count += sets[link.from] == -1;
    joined[count] = link.to;
    count += sets[link.to] == -1;
    const int32_t root = sets_find(sets, link.from);
    sets_join(sets, root, sets_find(sets, link.to));
  }
  sample->count = count;
}

graph_t spread_rows(const spread_model *model, const spread_sample *sample,
                    int32_t *rows) {
  int32_t *heads = rows + model->nodes + 1;
  memset(rows, 0, ((size_t)model->nodes + 1) * sizeof *rows);
  for (int32_t at = 0; at < sample->opened; at++) {
    rows[sample->open[at].from + 1]++;
    heads[at] = sample->open[at].to;
  }
  for (int32_t node = 0; node < model->nodes; node++) {
    rows[node + 1] += rows[node];
  }
  return (graph_t){model->nodes, rows, heads};
}

int32_t spread_batch(const spread_model *model, double extra) {
  return 1 + (int32_t)(STEPS_PER_JOB / (model->cost + extra + 8));
}
