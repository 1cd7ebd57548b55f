/* Seeding as maximum coverage: the clusters of some samples, as far as some
 * candidate seeds are in them. A cluster is worth its size, once, if it holds a
 * seed. With direction, a cluster is a reverse-reachable set, and is worth its
 * weight. All sums are integers, so the order of the clusters changes nothing.
 */
#ifndef EPRANK_SPREAD_COVER_H
#define EPRANK_SPREAD_COVER_H

#include "spread-reverse.h"
#include "spread-sample.h"

/* Where the samples come from. One of the two models is NULL. */
typedef struct {
  int32_t nodes;
  const spread_model *two_way;
  const reverse_model_t *reverse;
} cover_source_t;

/* A cluster with several candidates is these words, then those candidates. */
enum { CLUSTER_SIZE, CLUSTER_MEMBERS, CLUSTER_SEEDS, CLUSTER_HEAD };

typedef struct {
  int32_t candidates;
  int64_t *gains; /* what each would add to the seeds, over all the samples */
  int32_t *words;
  int64_t length;
  int32_t *starts;   /* by candidate: where its part of `clusters` begins */
  int32_t *clusters; /* places in `words` */
} coverage_t;

/* For the seeding samples first .. first + count - 1, and no seeds yet.
 * Candidate i is nodes[i]. Each sample reports one unit of progress. */
coverage_t cover_new(task_t *task, const cover_source_t *source,
                     const int32_t *nodes, int32_t candidates, int64_t first,
                     int64_t count);
void cover_free(task_t *task, const coverage_t *cover);

#endif
