/* Simulated annealing of a spine. */
#include "attack-anneal.h"

#include "attack-move.h"

/* These only say what is fetched into the cache ahead of time, and when. */
#define MOVES_PER_BATCH 16
#define FETCHED_NEIGHBORS 24
#define FETCH_FROM_NODES 40000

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
  while (sites[other].at.parent != NO_NODE &&
         (other < spine->anchors ||
          random_below(random, 100) < spine->tuning->climb_percent)) {
    other = sites[other].at.parent;
  }
  return other < spine->anchors ? NO_NODE : other;
}

/* Moves a spine node; or gives its slot to a partner and moves it, which shifts
 * a cut sideways. The temperature grows with the giant's mass at that slot. */
static void try_move(spine_t *spine, random_t *random, int32_t node,
                     double heat, int32_t bulk) {
  const site_t *sites = spine->sites;
  const bool swap = random_below(random, 100) < spine->tuning->swap_percent;
  const int32_t partner = swap ? pick_partner(spine, random, node) : node;
  if (partner == NO_NODE) {
    return;
  }
  const int32_t slot = sites[node].at.slot;
  const int64_t scale =
      ((int64_t)bulk + ledger_mass_by(&spine->ledger, slot)) / 3 + 1;
  const int64_t limit = random_slack(random, heat * (double)scale);
  if (swap) {
    move_detach(spine, partner);
    move_to_spine(spine, partner, slot);
  }
  move_detach(spine, node);
  const bool kept = move_finish(
      spine, random, node, slot,
      swap ? spine->tuning->swap_tries : spine->tuning->slot_tries, limit);
  if (kept && swap && spine->member_count < spine->member_room) {
    spine->members[spine->member_count++] = partner;
  }
}

/* Fetches what moves on some spine nodes will read first, many cache misses at
 * a time: their neighbours, and those neighbours' nearest ancestors. */
static void fetch_around(const spine_t *spine, const int32_t *picks,
                         int32_t count) {
  const site_t *sites = spine->sites;
  int32_t near[MOVES_PER_BATCH * FETCHED_NEIGHBORS];
  int32_t found = 0;
  for (int32_t at = 0; at < count; at++) {
    const site_t *site = sites + picks[at];
    for (int32_t link = site->begin;
         link < site->end && link < site->begin + FETCHED_NEIGHBORS; link++) {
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

/* A node of higher degree than `busy` is tried less often, in proportion.
 * Returns false if the spine has emptied. */
static bool run_batch(spine_t *spine, random_t *random, double heat,
                      int32_t bulk, int32_t busy, bool large) {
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
      try_move(spine, random, picks[at], heat, bulk);
    }
  }
  spine->work += 6 * MOVES_PER_BATCH;
  return spine->member_count > 0;
}

/* Where a long spine ends in a collapse, large side clusters make each move
 * slow and add little to the cost. Their tops then go on the spine, as far as
 * that overstates the cost only a little. */
static int32_t choose_cap(spine_t *spine, tree_t *tree, int32_t total) {
  const attack_tuning_t *tuning = spine->tuning;
  const int64_t least = (int64_t)tuning->least_cap * tree->part.mass_unit;
  if (total / tree->part.mass_unit < tuning->long_spine) {
    return INT32_MAX;
  }
  const double exact = (double)spine_load(spine, tree, INT32_MAX);
  if (spine->member_count < tuning->long_spine) {
    return INT32_MAX;
  }
  for (int64_t cap = least; cap < total / 8 && !task_stopped(tree->task);
       cap *= 4) {
    if ((double)spine_load(spine, tree, (int32_t)cap) <=
        exact * tuning->cap_error) {
      return (int32_t)cap;
    }
  }
  return INT32_MAX;
}

/* The cap of a melt, which grows geometrically over the run. */
static int32_t melting_cap(const spine_t *spine, const schedule_t *schedule,
                           int32_t total, int64_t spent) {
  const double share = (double)spent / (double)schedule->work;
  const double growth = halved(-spine->tuning->melt_doublings * share);
  return (int32_t)(total * fmin(1, schedule->first_cap * growth));
}

/* The mass that sets the temperature: that of the whole part, unless most of it
 * is in a few valuable nodes that go early. */
static int32_t bulk_of(const spine_t *spine, int32_t total) {
  const double midway = ledger_mass_by(&spine->ledger, spine->never / 2);
  return spine->mass ? (int32_t)fmin(total, spine->tuning->bulk * midway)
                     : total;
}

/* Makes moves on a loaded spine until the tree's work reaches `stop`. The run
 * began at `start`. */
static void run_epoch(spine_t *spine, tree_t *tree, random_t *random,
                      const schedule_t *schedule, int64_t start, int64_t stop) {
  const graph_t *graph = &tree->part.graph;
  const int32_t total = tree->size[tree->order[graph->nodes - 1]];
  const int32_t bulk = bulk_of(spine, total);
  const bool large = total / tree->part.mass_unit > FETCH_FROM_NODES;
  const int32_t busy = (int32_t)ceil(
      spine->tuning->busy_degree * graph->offsets[graph->nodes] / graph->nodes);
  /* Heat is in units of the mean cost of a spine node. */
  const double unit = (double)spine->ledger.total_cost / spine->member_count;
  for (bool going = true; going;) {
    const double heat =
        schedule_heat(schedule, spine->tuning, tree->work - start);
    going = run_batch(spine, random, heat * unit, bulk, busy, large);
    going &= tree_spend(tree, spine->work) && tree->work < stop;
    spine->work = 0;
  }
  spine_check(spine, tree);
}

void anneal(spine_t *spine, tree_t *tree, random_t *random,
            const schedule_t *schedule, int32_t *best) {
  const graph_t *graph = &tree->part.graph;
  const size_t bytes = (size_t)graph->nodes * sizeof *best;
  const int64_t start = tree->work;
  const int64_t end = start + schedule->work;
  int64_t best_cost = tree_build(tree);
  if (task_stopped(tree->task)) {
    return;
  }
  memcpy(best, tree->order, bytes);
  const int32_t total = tree->size[tree->order[graph->nodes - 1]];
  const bool melt = schedule->first_cap > 0;
  const int32_t cap = melt ? 0 : choose_cap(spine, tree, total);
  int64_t epoch = spine->tuning->epoch_passes * tree_pass_work(graph);
  /* Stamps are 32 bits, and each one costs at least a unit of work. */
  epoch = epoch < INT32_MAX ? epoch : INT32_MAX;
  /* A run that explores gives up, half way, the best tree until then. */
  bool forget = schedule->explore;
  for (bool over = false; !over;) {
    spine_load(spine, tree,
               melt ? melting_cap(spine, schedule, total, tree->work - start)
                    : cap);
    if (task_stopped(tree->task)) {
      return;
    }
    run_epoch(spine, tree, random, schedule, start,
              tree->work + epoch < end ? tree->work + epoch : end);
    if (task_stopped(tree->task)) {
      return;
    }
    const bool late = 2 * (tree->work - start) >= schedule->work;
    over = tree->work >= end;
    spine_store(spine, tree);
    const int64_t cost = tree_build(tree);
    if (cost <= best_cost || (forget && late)) {
      forget = forget && !late;
      best_cost = cost;
      memcpy(best, tree->order, bytes);
    }
  }
  memcpy(tree->order, best, bytes);
  tree_build(tree);
}
