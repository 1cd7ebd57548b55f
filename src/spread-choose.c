/* Maximum coverage: the greedy choice of Kempe, Kleinberg and Tardos (2003),
 * then exchanges of one seed for another candidate while any gains. A few seeds
 * are easily trapped that way, so they get fresh starts among other candidates.
 */
#include "spread-choose.h"

#include "core-assert.h"
#include "core-heap.h"
#include "spread-tuning.h"

#include <math.h>
#include <string.h>

typedef struct {
  task_t *task;
  const coverage_t *cover;
  bool *seeded;
  heap_t waiting; /* candidates by their gains, which may since have fallen */
  int64_t covered;
  int64_t pending;
} choice_t;

/* Makes a candidate a seed, or with a `change` of -1 takes it back. */
static void change_seed(choice_t *choice, int32_t seed, int32_t change) {
  const coverage_t *cover = choice->cover;
  int64_t steps = 1;
  choice->seeded[seed] = change > 0;
  choice->covered += change > 0 ? cover->gains[seed] : 0;
  for (int32_t at = cover->starts[seed]; at < cover->starts[seed + 1]; at++) {
    int32_t *cluster = cover->words + cover->clusters[at];
    cluster[CLUSTER_SEEDS] += change;
    if (cluster[CLUSTER_SEEDS] == (change > 0)) {
      const int32_t worth = change * cluster[CLUSTER_SIZE];
      const int32_t members = cluster[CLUSTER_MEMBERS];
      for (int32_t member = 0; member < members; member++) {
        cover->gains[cluster[CLUSTER_HEAD + member]] -= worth;
      }
      steps += members;
    }
  }
  choice->covered -= change > 0 ? 0 : cover->gains[seed];
  task_pace(choice->task, &choice->pending, steps);
}

static void offer(choice_t *choice, int32_t candidate) {
  heap_set(&choice->waiting, candidate,
           -(double)choice->cover->gains[candidate]);
}

/* The waiting candidate with the highest gain, or -1. It stays in the heap. */
static int32_t best_waiting(choice_t *choice) {
  heap_t *waiting = &choice->waiting;
  while (waiting->count > 0) {
    const int32_t top = waiting->items[0];
    if (choice->seeded[top]) {
      heap_pop(waiting);
    } else if (waiting->keys[0] < -(double)choice->cover->gains[top]) {
      offer(choice, top);
    } else {
      return top;
    }
  }
  return -1;
}

static void choose_greedily(choice_t *choice, int32_t count, int32_t *seeds) {
  for (int32_t at = 0; at < count && !task_stopped(choice->task); at++) {
    seeds[at] = best_waiting(choice);
    change_seed(choice, seeds[at], 1);
  }
}

/* The best candidate for the place of one that has just been taken back. Only
 * those that share a cluster with it can have gained by that. */
static int32_t best_heir(choice_t *choice, int32_t gone, double *merit) {
  const coverage_t *cover = choice->cover;
  const int64_t *gains = cover->gains;
  const int32_t waiting = best_waiting(choice);
  int32_t best = waiting < 0 ? gone : waiting;
  for (int32_t at = cover->starts[gone]; at < cover->starts[gone + 1]; at++) {
    const int32_t *cluster = cover->words + cover->clusters[at];
    const int32_t members =
        cluster[CLUSTER_SEEDS] ? 0 : cluster[CLUSTER_MEMBERS];
    for (int32_t member = 0; member < members; member++) {
      const int32_t heir = cluster[CLUSTER_HEAD + member];
      const double gain = (double)(gains[heir] - gains[gone]);
      merit[heir] = gain > merit[heir] ? gain : merit[heir];
      if (gains[heir] > gains[best] ||
          (gains[heir] == gains[best] && heir < best)) {
        best = heir;
      }
    }
  }
  return gains[best] > gains[gone] ? best : gone;
}

/* Offers each seed's place in turn. Returns whether any was taken. */
static bool exchange(choice_t *choice, int32_t count, int32_t *seeds,
                     double *merit) {
  const coverage_t *cover = choice->cover;
  for (int32_t at = 0; at < cover->candidates; at++) {
    merit[at] = -INFINITY;
    offer(choice, at);
  }
  bool changed = false;
  int64_t least = INT64_MAX;
  for (int32_t at = count - 1; at >= 0 && !task_stopped(choice->task); at--) {
    change_seed(choice, seeds[at], -1);
    const int32_t heir = best_heir(choice, seeds[at], merit);
    least = cover->gains[heir] < least ? cover->gains[heir] : least;
    changed = changed || heir != seeds[at];
    change_seed(choice, seeds[at] = heir, 1);
  }
  for (int32_t at = 0; at < cover->candidates; at++) {
    merit[at] = choice->seeded[at]
                    ? INFINITY
                    : fmax(merit[at], (double)(cover->gains[at] - least));
  }
  return changed;
}

/* Takes back every seed, and empties the heap. */
static void clear_choice(choice_t *choice, int32_t count,
                         const int32_t *seeds) {
  heap_t *waiting = &choice->waiting;
  while (waiting->count > 0) {
    waiting->places[waiting->items[--waiting->count]] = 0;
  }
  for (int32_t at = 0; at < count && !task_stopped(choice->task); at++) {
    change_seed(choice, seeds[at], -1);
  }
}

#ifdef EPRANK_DEBUG
/* A seed's gain is what no other candidate could cover for it. */
static int64_t recount_covered(const choice_t *choice) {
  const coverage_t *cover = choice->cover;
  int64_t covered = 0;
  for (int32_t at = 0; at < cover->candidates; at++) {
    covered += choice->seeded[at] ? cover->gains[at] : 0;
  }
  for (int64_t at = 0; at < cover->length;) {
    const int32_t *cluster = cover->words + at;
    int32_t seeds = 0;
    for (int32_t member = 0; member < cluster[CLUSTER_MEMBERS]; member++) {
      seeds += choice->seeded[cluster[CLUSTER_HEAD + member]];
    }
    ASSERT(seeds == cluster[CLUSTER_SEEDS]);
    covered += seeds > 0 ? cluster[CLUSTER_SIZE] : 0;
    at += CLUSTER_HEAD + cluster[CLUSTER_MEMBERS];
  }
  return covered;
}
#endif

/* Exchanges until none gains, which ends because each covers more. Returns what
 * the seeds then cover, and takes them back. */
static int64_t descend(choice_t *choice, int32_t count, int32_t *seeds,
                       double *merit) {
  while (task_tick(choice->task, 0) && exchange(choice, count, seeds, merit)) {
  }
  ASSERT(task_stopped(choice->task) ||
         choice->covered == recount_covered(choice));
  const int64_t covered = choice->covered;
  clear_choice(choice, count, seeds);
  return covered;
}

static choice_t choice_new(task_t *task, const coverage_t *cover) {
  return (choice_t){.task = task,
                    .cover = cover,
                    .seeded = TASK_ALLOC(task, cover->candidates, bool),
                    .waiting = heap_new(task, cover->candidates)};
}

void cover_judge(task_t *task, const coverage_t *cover, int32_t count,
                 int32_t *seeds, double *merit) {
  choice_t choice = choice_new(task, cover);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t at = 0; at < cover->candidates; at++) {
    offer(&choice, at);
  }
  choose_greedily(&choice, count, seeds);
  descend(&choice, count, seeds, merit);
  task_free(task, choice.seeded);
  heap_free(task, &choice.waiting);
}

/* The best of some greedy starts, each among the candidates that no earlier one
 * ended with. Returns what it covers. */
static int64_t best_start(choice_t *choice, int32_t count, int32_t *seeds,
                          double *merit) {
  task_t *task = choice->task;
  const seeding_tuning_t tuning = seeding_tuning(task);
  const int32_t starts =
      count > 1 && count <= tuning.few_seeds ? tuning.starts : 1;
  const int32_t candidates = choice->cover->candidates;
  bool *used = TASK_ALLOC(task, candidates, bool);
  int32_t *trial = TASK_ALLOC(task, count, int32_t);
  int64_t most = -1;
  for (int32_t start = 0, unused = candidates;
       start < starts && unused >= count && !task_stopped(task); start++) {
    for (int32_t at = 0; at < candidates; at++) {
      if (!used[at]) {
        offer(choice, at);
      }
    }
    choose_greedily(choice, count, trial);
    const int64_t covered = descend(choice, count, trial, merit);
    if (covered > most) {
      most = covered;
      memcpy(seeds, trial, (size_t)count * sizeof *seeds);
    }
    for (int32_t at = 0; at < count && !task_stopped(task); at++) {
      unused -= !used[trial[at]];
      used[trial[at]] = true;
    }
  }
  return most;
}

void cover_choose(task_t *task, const coverage_t *cover, const int32_t *members,
                  int32_t teams, int32_t count, int32_t *seeds) {
  choice_t choice = choice_new(task, cover);
  double *merit = TASK_ALLOC(task, cover->candidates, double);
  int64_t most = best_start(&choice, count, seeds, merit);
  for (int32_t index = 0; index < teams; index++) {
    const int32_t *team = members + (int64_t)index * count;
    for (int32_t at = 0; at < count && !task_stopped(task); at++) {
      change_seed(&choice, team[at], 1);
    }
    if (choice.covered > most && !task_stopped(task)) {
      memcpy(seeds, team, (size_t)count * sizeof *seeds);
      most = descend(&choice, count, seeds, merit);
    } else {
      clear_choice(&choice, count, team);
    }
  }
  for (int32_t at = 0; at < count && !task_stopped(task); at++) {
    offer(&choice, seeds[at]);
  }
  choose_greedily(&choice, count, seeds);
}
