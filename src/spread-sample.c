#include "spread-sample.h"

#include "core-random.h"
#include "core-sets.h"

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

spread_model spread_model_new(task_t *task, const graph_t *graph,
                              const double *probability, bool alike,
                              uint64_t seed) {
  const int32_t links = graph->offsets[graph->nodes] / 2;
  uint64_t *digits = TASK_ALLOC(task, WORD + (alike ? 0 : links), uint64_t);
  spread_model model = {.nodes = graph->nodes,
                        .links = links,
                        .ends = graph_links(task, graph),
                        .digits = digits,
                        .alike = alike,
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
    model.cost += probability[alike ? 0 : link];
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

void spread_open(const spread_model *model, spread_use use, int64_t number,
                 spread_sample *sample) {
  random_t random =
      random_stream(model->seed, ((uint64_t)use + 1) << 56 | (uint64_t)number);
  link_t *open = sample->open;
  for (int32_t first = 0; first < model->links; first += WORD) {
    uint64_t mask =
        draw_block(&random, model->digits + (model->alike ? 0 : first));
    if (model->links - first < WORD) {
      mask &= (UINT64_C(1) << (model->links - first)) - 1;
    }
    for (; mask; mask &= mask - 1) {
      *open++ = model->ends[first + __builtin_ctzll(mask)];
    }
  }
  sample->opened = (int32_t)(open - sample->open);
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

int32_t spread_batch(const spread_model *model, double extra) {
  return 1 + (int32_t)(STEPS_PER_JOB / (model->cost + extra + 8));
}
