/* The outcome "outbreak": the mean value of the nodes that are infected, when
 * each link passes the infection on with its own probability.
 *
 * A sample says which links are open, and an outbreak is what the open links
 * lead to. No sample is stored: whether a link is open is worked out when an
 * outbreak gets to it. So a small outbreak in a large network costs little, and
 * memory does not grow with the samples. If only a few links are in doubt, the
 * samples can instead be all of their states, each with its chance as a weight.
 *
 *   outcome-outbreak-curve   the outbreak after each step of an order
 *   outcome-outbreak-trace   what each item would prevent, in one sample
 *   outcome-outbreak-damage  the mean of that
 *   outcome-outbreak-ledger  its sum, kept up to date while a search runs
 *   outcome-outbreak-greedy  an order of priority
 *   outcome-outbreak-set     a set within a budget */
#ifndef EPRANK_OUTCOME_OUTBREAK_H
#define EPRANK_OUTCOME_OUTBREAK_H

#include "core-digraph.h"
#include "core-scenario.h"
#include "spread-sample.h"

/* The most links in doubt whose states can be listed. */
#define OUTBREAK_MOST_DOUBTFUL 30

typedef struct {
  digraph_t graph;
  scenario_t scenario;       /* sources must be shielded */
  const double *probability; /* one number if `alike`, else one for each link */
  bool alike;
  const int32_t *sources;
  int32_t source_count; /* 0 for a start at one node, drawn evenly */
  bool exact;           /* whether the samples are all the states */
  spread_use use;
  uint64_t seed;
} outbreak_question_t;

static inline double outbreak_chance(const outbreak_question_t *question,
                                     int32_t link) {
  return question->probability[question->alike ? 0 : link];
}

/* The links whose probability is neither 0 nor 1. */
int32_t outbreak_doubtful(const outbreak_question_t *question);

typedef enum {
  OUTBREAK_SOURCES,  /* one outbreak in each sample */
  OUTBREAK_CLUSTERS, /* two-way, from every node: an outbreak is a cluster */
  OUTBREAK_ROOTS     /* along the arcs, from every `stride`-th node in turn */
} outbreak_kind;

/* A link, as seen from one of its ends. */
typedef struct {
  uint64_t key;
  uint64_t threshold;
  int32_t other; /* end */
  int32_t link;
} contact_t;

typedef struct {
  task_t *task;
  outbreak_question_t question;
  outbreak_kind kind;
  int32_t nodes;
  link_t *ends;
  contact_t *by_link; /* as seen from `ends[].from` */
  contact_t *out;     /* by place in the graph's rows */
  contact_t *in;      /* the same against the arcs; only for OUTBREAK_ROOTS */
  int32_t doubtful;   /* if `exact`, the links in doubt and their chances */
  double chances[OUTBREAK_MOST_DOUBTFUL];
  int32_t stride;
  double starts; /* the mean number of outbreaks in a sample */
  uint64_t salt;
} outbreak_t;

outbreak_t outbreak_new(task_t *task, const outbreak_question_t *question);

/* The samples to take when some number is wanted. */
static inline int64_t outbreak_samples(const outbreak_t *model,
                                       int64_t wanted) {
  return model->question.exact ? INT64_C(1) << model->doubtful : wanted;
}

typedef struct {
  uint64_t multiplier;
  double weight;
  int32_t first_root; /* below `stride` */
} outbreak_sample_t;

outbreak_sample_t outbreak_sample(const outbreak_t *model, int64_t number);

/* Multiply-shift hashing (Dietzfelbinger and others 1997). Keys are random and
 * multipliers are odd, so the links of a sample are independent. To list the
 * states, a key is instead the power of 2 that brings one binary digit of the
 * sample's number to the top. */
static inline bool contact_is_open(const contact_t *contact,
                                   uint64_t multiplier) {
  return (contact->key * multiplier) >> 1 < contact->threshold;
}

/* The item whose removal keeps an outbreak from passing along a contact. */
static inline int32_t contact_item(const contact_t *contact, bool links) {
  return links ? contact->link : contact->other;
}

/* Starts to load a node's first contacts. Three fill about one cache line. */
static inline void outbreak_fetch(const outbreak_t *model, int32_t node) {
  const int32_t *row = model->question.graph.out.offsets + node;
  for (int32_t at = row[0]; at < row[1] && at < row[0] + 9; at += 3) {
    PREFETCH(model->out + at);
    KEEP_LOOP();
  }
}

/* How many samples, of so many steps each, are worth one job. */
int32_t outbreak_batch(double steps);

#endif
