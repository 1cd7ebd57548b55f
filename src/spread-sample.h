/* Samples of a spreading process. If each link passes it on with its own
 * probability, independently and once, then an outbreak is a cluster of bond
 * percolation (Grassberger 1983; Newman 2002). So one pass of disjoint sets
 * gives a sample for every start at once. With direction, an outbreak is what
 * the open arcs lead to: see spread-descendants.h for the scores, and
 * spread-reverse.h for the seeds. */
#ifndef EPRANK_SPREAD_SAMPLE_H
#define EPRANK_SPREAD_SAMPLE_H

#include "core-digraph.h"
#include "core-random.h"

/* Each purpose has its own streams, so that no choice is judged on the samples
 * that it was made on. */
typedef enum { SPREAD_SCORING, SPREAD_MEASURING, SPREAD_SEEDING } spread_use;

/* The stream of one sample, for a `number` below 2^56. */
static inline random_t spread_stream(uint64_t seed, spread_use use,
                                     int64_t number) {
  return random_stream(seed, ((uint64_t)use + 1) << 56 | (uint64_t)number);
}

typedef struct {
  int32_t nodes;
  int32_t links;
  link_t *ends;
  /* For each 64 links, the 64 binary digits of their probabilities, as a word
   * for each digit. Links that are all alike share the first such block. */
  const uint64_t *digits;
  bool alike;
  bool directed; /* whether the links are arcs, which are in order of tail */
  bool certain;  /* whether every probability is 0 or 1 */
  double cost;   /* a sample's expected steps */
  uint64_t seed;
} spread_model;

/* `probability` holds one number if `alike`, else one for each link. */
spread_model spread_model_new(task_t *task, const graph_t *graph,
                              const double *probability, bool alike,
                              uint64_t seed);

/* The same for a graph that may have direction. */
spread_model spread_model_of(task_t *task, const digraph_t *graph,
                             const double *probability, bool alike,
                             uint64_t seed);

typedef struct {
  link_t *open; /* the links that pass it on */
  int32_t opened;
  int32_t *sets;
  int32_t *joined; /* the nodes that are not alone */
  int32_t count;   /* of those */
} spread_sample;

spread_sample spread_sample_new(task_t *task, const spread_model *model);
void spread_sample_free(task_t *task, const spread_sample *sample);

/* Draws the open links of a sample, which depend on the model's seed, the use
 * and the number alone. */
void spread_open(const spread_model *model, spread_use use, int64_t number,
                 spread_sample *sample);

/* The same links by number. Returns their count. */
int32_t spread_open_links(const spread_model *model, spread_use use,
                          int64_t number, int32_t *open);

/* Makes the clusters of the open links, in time that is linear in those. */
void spread_join(spread_sample *sample);

/* The open arcs of a sample as rows of heads. `rows` has room for the model's
 * nodes + 1 + links values. */
graph_t spread_rows(const spread_model *model, const spread_sample *sample,
                    int32_t *rows);

/* How many samples, of `extra` further steps each, are worth one job. */
int32_t spread_batch(const spread_model *model, double extra);

#endif
