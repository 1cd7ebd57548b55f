/* Maximum coverage: the greedy choice of Kempe, Kleinberg and Tardos (2003),
 * then exchanges of one seed for another candidate while any gains. A few seeds
 * are easily trapped that way, so they get fresh starts among other candidates.
 */
#include "spread-choose.h"

#include "core-heap.h"

#include <math.h>
#include <string.h>

#define MOST_PASSES 8
#define FEW_SEEDS 12
#define STARTS 4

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

/* One start, from the candidates that are not `used`. Returns what it covers.
 */
static int64_t descend(choice_t *choice, const bool *used, int32_t count,
                       int32_t *seeds, double *merit) {
  for (int32_t at = 0; at < choice->cover->candidates; at++) {
    if (!used[at]) {
      offer(choice, at);
    }
  }
  choose_greedily(choice, count, seeds);
  for (int32_t pass = 0; pass < MOST_PASSES && task_tick(choice->task, 0) &&
                         exchange(choice, count, seeds, merit);
       pass++) {
  }
  const int64_t covered = choice->covered;
  clear_choice(choice, count, seeds);
  return covered;
}

void cover_choose(task_t *task, const coverage_t *cover, int32_t count,
                  int32_t *seeds, double *merit) {
  const int32_t candidates = cover->candidates;
  choice_t choice = {.task = task,
                     .cover = cover,
                     .seeded = TASK_ALLOC(task, candidates, bool),
                     .waiting = heap_new(task, candidates)};
  bool *used = TASK_ALLOC(task, candidates, bool);
  int32_t *trial = TASK_ALLOC(task, count, int32_t);
  const int32_t starts = !merit && count > 1 && count <= FEW_SEEDS ? STARTS : 1;
  double *unwanted = merit ? NULL : TASK_ALLOC(task, candidates, double);
  int64_t most = -1;
  for (int32_t start = 0, unused = candidates;
       start < starts && unused >= count && !task_stopped(task); start++) {
    const int64_t covered =
        descend(&choice, used, count, trial, merit ? merit : unwanted);
    if (covered > most) {
      most = covered;
      memcpy(seeds, trial, (size_t)count * sizeof(int32_t));
    }
    for (int32_t at = 0; at < count && !task_stopped(task); at++) {
      unused -= !used[trial[at]];
      used[trial[at]] = true;
    }
  }
  for (int32_t at = 0; at < count && !task_stopped(task); at++) {
    offer(&choice, seeds[at]);
  }
  choose_greedily(&choice, count, seeds);
  task_free(task, choice.seeded);
  heap_free(task, &choice.waiting);
  task_free(task, used);
  task_free(task, trial);
  task_free(task, unwanted);
}
