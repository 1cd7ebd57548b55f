#include "spread-cover.h"

#include "core-sets.h"

#include <string.h>

/* The samples of reverse-reachable sets that are worth one job. */
#define REVERSE_BATCH 8

typedef struct {
  spread_sample sample;
  int32_t *marks; /* by root: its candidates, then -1 - its place in `words` */
  link_t *found;  /* a candidate that is not alone, and its root */
  reverse_set_t set; /* with direction, in place of those three */
  int64_t *gains;
  int32_t *words;
  int64_t length;
  int64_t room;
} cover_worker;

typedef struct {
  task_t *task;
  const cover_source_t *source;
  const int32_t *nodes;
  const int32_t *places; /* with direction, by node: its candidate, from 1 */
  int32_t candidates;
  cover_worker *workers;
  int64_t first;
  int64_t end;
  int32_t batch;
} cover_job;

static int32_t *new_words(task_t *task, int64_t count) {
  if (count > INT32_MAX) {
    task_fail(task, TASK_NO_MEMORY);
    return NULL;
  }
  return TASK_ALLOC(task, count, int32_t);
}

static bool make_room(task_t *task, cover_worker *worker, int64_t more) {
  if (worker->length + more > worker->room) {
    worker->room = 2 * (worker->length + more);
    int32_t *words = new_words(task, worker->room);
    if (words && worker->words) {
      memcpy(words, worker->words, (size_t)worker->length * sizeof(int32_t));
    }
    task_free(task, worker->words);
    worker->words = words;
  }
  return worker->words != NULL;
}

static void record_sample(const cover_job *job, cover_worker *worker) {
  int32_t *sets = worker->sample.sets;
  int32_t *marks = worker->marks;
  int32_t count = 0;
  for (int32_t at = 0; at < job->candidates; at++) {
    worker->found[count].from = at;
    count += sets[job->nodes[at]] != -1;
  }
  if (!make_room(job->task, worker, 1 + (int64_t)count * CLUSTER_HEAD)) {
    return;
  }
  for (int32_t at = 0; at < count; at++) {
    link_t *found = worker->found + at;
    found->to = sets_find(sets, job->nodes[found->from]);
    marks[found->to]++;
    worker->gains[found->from] -= sets[found->to] + 1;
  }
  for (int32_t at = 0; at < count; at++) {
    const int32_t root = worker->found[at].to;
    const int32_t members = marks[root];
    if (members > 1) {
      worker->words[worker->length + CLUSTER_SIZE] = -sets[root];
      marks[root] = (int32_t)(-1 - worker->length);
      worker->length += CLUSTER_HEAD + members;
    }
    if (members != 1) {
      int32_t *cluster = worker->words + (-1 - marks[root]);
      cluster[CLUSTER_HEAD + cluster[CLUSTER_MEMBERS]++] =
          worker->found[at].from;
    }
  }
  for (int32_t at = 0; at < count; at++) {
    marks[worker->found[at].to] = 0;
  }
}

static void record_set(const cover_job *job, cover_worker *worker) {
  const reverse_set_t *set = &worker->set;
  if (set->weight == 0 ||
      !make_room(job->task, worker, CLUSTER_HEAD + (int64_t)set->size)) {
    return;
  }
  int32_t *cluster = worker->words + worker->length;
  int32_t members = 0;
  for (int32_t at = 0; at < set->size; at++) {
    const int32_t place = job->places[set->members[at]];
    if (place > 0) {
      cluster[CLUSTER_HEAD + members++] = place - 1;
      worker->gains[place - 1] += set->weight;
    }
  }
  if (members > 1) {
    cluster[CLUSTER_SIZE] = set->weight;
    cluster[CLUSTER_MEMBERS] = members;
    cluster[CLUSTER_SEEDS] = 0;
    worker->length += CLUSTER_HEAD + members;
  }
}

static void draw_sample(const cover_job *job, cover_worker *worker,
                        int64_t number) {
  const cover_source_t *source = job->source;
  if (source->two_way) {
    spread_open(source->two_way, SPREAD_SEEDING, number, &worker->sample);
    spread_join(&worker->sample);
    record_sample(job, worker);
    return;
  }
  reverse_begin(source->reverse, number, &worker->set);
  for (int32_t at = 0; at < REVERSE_SETS; at++) {
    reverse_draw(source->reverse, &worker->set);
    record_set(job, worker);
  }
}

static cover_worker worker_new(const cover_job *job) {
  task_t *task = job->task;
  cover_worker worker = {.gains = TASK_ALLOC(task, job->candidates, int64_t)};
  if (job->source->two_way) {
    worker.sample = spread_sample_new(task, job->source->two_way);
    worker.marks = TASK_ALLOC(task, job->source->nodes, int32_t);
    worker.found = TASK_ALLOC(task, job->candidates, link_t);
  } else {
    worker.set = reverse_set_new(task, job->source->reverse);
  }
  return worker;
}

static void record_batch(void *data, int64_t index, int32_t thread) {
  const cover_job *job = data;
  task_t *task = job->task;
  cover_worker worker =
      job->workers[thread].gains ? job->workers[thread] : worker_new(job);
  const int64_t begin = job->first + index * job->batch;
  int64_t at = begin;
  for (; at < begin + job->batch && at < job->end && !task_stopped(task);
       at++) {
    draw_sample(job, &worker, at);
  }
  job->workers[thread] = worker;
  task_tick(task, (double)(at - begin));
}

/* Moves the workers' clusters and gains into the cover. */
static void gather(const cover_job *job, coverage_t *cover) {
  task_t *task = job->task;
  for (int32_t thread = 0; thread < task->threads; thread++) {
    const cover_worker *worker = job->workers + thread;
    if (worker->words) {
      memcpy(cover->words + cover->length, worker->words,
             (size_t)worker->length * sizeof(int32_t));
      cover->length += worker->length;
      for (int32_t at = 0; at < cover->candidates; at++) {
        cover->gains[at] += worker->gains[at];
      }
    }
    spread_sample_free(task, &worker->sample);
    reverse_set_free(task, &worker->set);
    task_free(task, worker->marks);
    task_free(task, worker->found);
    task_free(task, worker->gains);
    task_free(task, worker->words);
  }
}

/* Counts each candidate's clusters up to the end of its list, or if there are
 * lists, fills each from its end. */
static void list_clusters(task_t *task, const coverage_t *cover) {
  int64_t pending = 0;
  for (int32_t at = 0; at < cover->length;) {
    const int32_t *members = cover->words + at + CLUSTER_HEAD;
    const int32_t count = cover->words[at + CLUSTER_MEMBERS];
    for (int32_t member = 0; member < count; member++) {
      if (cover->clusters) {
        cover->clusters[--cover->starts[members[member]]] = at;
      } else {
        cover->starts[members[member]]++;
      }
    }
    at += CLUSTER_HEAD + count;
    if (!task_pace(task, &pending, count)) {
      return;
    }
  }
  for (int32_t at = 0; !cover->clusters && at < cover->candidates; at++) {
    cover->starts[at + 1] += cover->starts[at];
  }
}

static int32_t *candidate_places(task_t *task, const cover_source_t *source,
                                 const int32_t *nodes, int32_t candidates) {
  int32_t *places = TASK_ALLOC(task, source->nodes, int32_t);
  for (int32_t at = 0; places && at < candidates; at++) {
    places[nodes[at]] = at + 1;
  }
  return places;
}

coverage_t cover_new(task_t *task, const cover_source_t *source,
                     const int32_t *nodes, int32_t candidates, int64_t first,
                     int64_t count) {
  const spread_model *two_way = source->two_way;
  int32_t *places =
      two_way ? NULL : candidate_places(task, source, nodes, candidates);
  cover_job job = {.task = task,
                   .source = source,
                   .nodes = nodes,
                   .places = places,
                   .candidates = candidates,
                   .workers = TASK_ALLOC(task, task->threads, cover_worker),
                   .first = first,
                   .end = first + count,
                   .batch = two_way ? spread_batch(two_way, candidates)
                                    : REVERSE_BATCH};
  task_parallel(task, (count + job.batch - 1) / job.batch, record_batch, &job);
  task_free(task, places);
  int64_t length = 0;
  for (int32_t at = 0; at < task->threads && !task_stopped(task); at++) {
    length += job.workers[at].length;
  }
  coverage_t cover = {.candidates = candidates,
                      .gains = TASK_ALLOC(task, candidates, int64_t),
                      .words = new_words(task, length),
                      .starts = TASK_ALLOC(task, candidates + 1, int32_t)};
  if (task_stopped(task) || !cover.words) {
    return cover;
  }
  /* A two-way sample leaves out that each candidate reaches itself. */
  for (int32_t at = 0; two_way && at < candidates; at++) {
    cover.gains[at] = count;
  }
  gather(&job, &cover);
  task_free(task, job.workers);
  list_clusters(task, &cover);
  cover.clusters = TASK_ALLOC(task, cover.starts[candidates], int32_t);
  if (!task_stopped(task)) {
    list_clusters(task, &cover);
  }
  return cover;
}

void cover_free(task_t *task, const coverage_t *cover) {
  task_free(task, cover->gains);
  task_free(task, cover->words);
  task_free(task, cover->starts);
  task_free(task, cover->clusters);
}
