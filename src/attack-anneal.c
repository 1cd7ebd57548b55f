/* Simulated annealing of a spine. */
#include "attack-anneal.h"

#include "attack-move.h"

#define MOVES_PER_BATCH 16
#define MOVE_PERCENT 40
#define SWAP_PERCENT 53
#define CLIMB_PERCENT 70
#define SLOT_TRIES 6
/* Moves between two exact rebuilds, in passes over the part. */
#define PASSES_PER_EPOCH 12
/* A node of higher degree than this, and than twice the mean, is tried less
 * often, in proportion. */
#define BUSY_DEGREE 12
#define FETCH_FROM_NODES 40000
#define LONG_SPINE 600
#define FIRST_CAP 100

/* A random side node near a spine node: a neighbour or, more often, one of its
 * ancestors, since those are what holds a side cluster together. */
static int32_t pick_partner(const spine_t *spine, random_t *random,
                            int32_t node) {
  const site_t *sites = spine->sites;
  const int32_t degree = sites[node].end - sites[node].begin;
  int32_t other =
      spine->neighbors[sites[node].begin + random_below(random, degree)];
  if (sites[other].at.slot) {
    return NO_NODE;
  }
  while (
      sites[other].at.parent != NO_NODE &&
      (other < spine->anchors || random_below(random, 100) < CLIMB_PERCENT)) {
    other = sites[other].at.parent;
  }
  return other < spine->anchors ? NO_NODE : other;
}

/* Moves a spine node; or gives its slot to a partner and moves it, which shifts
 * a cut sideways; or moves the partner alone. */
static void try_move(spine_t *spine, random_t *random, int32_t node,
                     double heat, int32_t total) {
  const site_t *sites = spine->sites;

  const int32_t kind = random_below(random, 100);
  const int32_t partner =
      kind < MOVE_PERCENT ? node : pick_partner(spine, random, node);
  if (partner == NO_NODE) {
    return;
  }
  const int32_t slot = sites[node].at.slot;
  const int64_t scale =
      ((int64_t)total + ledger_mass_by(&spine->ledger, slot)) / 3 + 1;
  const int64_t limit = random_slack(random, heat * (double)scale);
  move_detach(spine, partner);
  bool kept = false;
  if (partner == node) {
    move_finish(spine, random, node, slot, SLOT_TRIES, limit);
  } else if (kind < MOVE_PERCENT + SWAP_PERCENT) {
    move_to_spine(spine, partner, slot);
    move_detach(spine, node);
    kept = move_finish(spine, random, node, slot, 2, limit);
  } else {
    kept = move_finish(spine, random, partner, slot, 2, limit);
  }
  if (kept && sites[partner].at.slot &&
      spine->member_count < spine->member_room) {
    spine->members[spine->member_count++] = partner;
  }
}

/* Fetches what moves on some spine nodes will read first, many cache misses at
 * a time: their neighbours, and those neighbours' nearest ancestors. */
static void fetch_around(const spine_t *spine, const int32_t *picks,
                         int32_t count) {
  const site_t *sites = spine->sites;
  int32_t near[MOVES_PER_BATCH * 2 * BUSY_DEGREE];
  int32_t found = 0;
  for (int32_t at = 0; at < count; at++) {
    const site_t *site = sites + picks[at];
    for (int32_t link = site->begin;
         link < site->end && link < site->begin + 2 * BUSY_DEGREE; link++) {
      near[found] = spine->neighbors[link];
      PREFETCH(sites + near[found++]);
    }
  }
  for (int32_t height = 0; height < 3; height++) {
    int32_t kept = 0;
    for (int32_t at = 0; at < found; at++) {
      const site_t *site = sites + near[at];
      near[kept] = site->at.parent;
      kept += site->at.parent != NO_NODE;
    }
    found = kept;
    for (int32_t at = 0; at < found; at++) {
      PREFETCH(sites + near[at]);
      KEEP_LOOP();
    }
  }
}

/* Returns false if the spine has emptied. */
static bool run_batch(spine_t *spine, random_t *random, double heat,
                      int32_t total, int32_t busy, bool large) {
  int32_t picks[MOVES_PER_BATCH];
  for (int32_t at = 0; at < MOVES_PER_BATCH; at++) {
    picks[at] = random_below(random, spine->member_count);
    PREFETCH(spine->sites + spine->members[picks[at]]);
  }
  int32_t count = 0;
  for (int32_t at = 0; at < MOVES_PER_BATCH; at++) {
    if (picks[at] >= spine->member_count) {
      continue;
    }
    const int32_t node = spine->members[picks[at]];
    const site_t *site = spine->sites + node;
    const int32_t degree = site->end - site->begin;
    if (!site->at.slot) {
      spine->members[picks[at]] = spine->members[--spine->member_count];
    } else if (degree <= busy || random_below(random, degree) < busy) {
      picks[count++] = node;
      PREFETCH(spine->neighbors + site->begin);
    }
  }
  if (large) {
    fetch_around(spine, picks, count);
  }
  for (int32_t at = 0; at < count; at++) {
    if (spine->sites[picks[at]].at.slot) {
      try_move(spine, random, picks[at], heat, total);
    }
  }
  spine->work += 6 * MOVES_PER_BATCH;
  return spine->member_count > 0;
}

/* Where a long spine ends in a collapse, large side clusters make each move
 * slow and add little to the cost. Their tops then go on the spine, as far as
 * that overstates the cost by under 5%. */
static int32_t choose_cap(spine_t *spine, tree_t *tree, int32_t total) {
  const int32_t unit = tree->part.mass_unit;
  if (total / unit < LONG_SPINE) {
    return INT32_MAX;
  }
  const int64_t exact = spine_load(spine, tree, INT32_MAX);
  if (spine->member_count < LONG_SPINE) {
    return INT32_MAX;
  }
  for (int64_t cap = (int64_t)FIRST_CAP * unit;
       cap < total / 8 && !task_stopped(tree->task); cap *= 4) {
    if (spine_load(spine, tree, (int32_t)cap) <= exact + exact / 20) {
      return (int32_t)cap;
    }
  }
  return INT32_MAX;
}

void anneal(spine_t *spine, tree_t *tree, random_t *random,
            const schedule_t *schedule, int32_t *best) {
  const graph_t *graph = &tree->part.graph;
  const size_t bytes = (size_t)graph->nodes * sizeof *best;
  const int64_t start = tree->work;
  int64_t best_cost = tree_build(tree);
  if (task_stopped(tree->task)) {
    return;
  }
  memcpy(best, tree->order, bytes);
  const int32_t total = tree->size[tree->order[graph->nodes - 1]];
  const int32_t cap = choose_cap(spine, tree, total);
  const bool large = total / tree->part.mass_unit > FETCH_FROM_NODES;
  const int32_t typical = 2 * (graph->offsets[graph->nodes] / graph->nodes);
  const int32_t busy = typical > BUSY_DEGREE ? typical : BUSY_DEGREE;
  int64_t epoch = PASSES_PER_EPOCH * tree_pass_work(graph);
  /* Stamps are 32 bits, and each one costs at least a unit of work. */
  epoch = epoch < INT32_MAX ? epoch : INT32_MAX;
  bool forget = schedule->explore;
  int64_t spent = 0;
  while (spent < schedule->work && !task_stopped(tree->task)) {
    spine_load(spine, tree, cap);
    /* Heat is in units of the mean cost of a spine node. */
    const double unit = (double)spine->ledger.total_cost / spine->member_count;
    const int64_t stop =
        spent + epoch < schedule->work ? spent + epoch : schedule->work;
    for (bool going = !task_stopped(tree->task); going;) {
      going = run_batch(spine, random, schedule_heat(schedule, spent) * unit,
                        total, busy, large);
      going &= tree_spend(tree, spine->work);
      spine->work = 0;
      spent = tree->work - start;
      going &= spent < stop;
    }
    if (task_stopped(tree->task)) {
      return;
    }
    spine_store(spine, tree);
    const int64_t cost = tree_build(tree);
    if (cost <= best_cost || (forget && 2 * spent >= schedule->work)) {
      forget = forget && 2 * spent < schedule->work;
      best_cost = cost;
      memcpy(best, tree->order, bytes);
    }
  }
  memcpy(tree->order, best, bytes);
  tree_build(tree);
}
