/* Draws the candidates of each step and keeps the pool of inactive nodes. A
 * winner is swapped to the end of the pool, which so becomes the order. */
#include "ep-process.h"

#include "ep-clusters.h"

#include <string.h>

#define BLOCK 64
#define STEPS_PER_TICK 8192
/* From about this many quads, the working set outgrows the core's own cache. */
#define FETCH_FROM_QUADS 40000

struct ep_process {
  task_t *task;
  const ep_network *network;
  const bool *shielded;
  uint32_t *pool;
  ep_clusters clusters;
};

ep_process *ep_process_new(task_t *task, const ep_network *network,
                           const bool *shielded) {
  ep_process *process = TASK_ALLOC(task, 1, ep_process);
  if (!process) {
    return NULL;
  }
  const int32_t slots = network->nodes + 1;
  *process = (ep_process){
      .task = task,
      .network = network,
      .shielded = shielded,
      .pool = TASK_ALLOC(task, slots, uint32_t),
      .clusters = {.first = network->first,
                   .quads = network->quads,
                   .label = TASK_ALLOC(task, slots, uint32_t),
                   .next = TASK_ALLOC(task, slots, uint32_t),
                   .cluster = TASK_ALLOC(task, slots, ep_cluster),
                   .state = TASK_ALLOC(task, slots, uint8_t),
                   .found = {TASK_ALLOC(task, network->widest, uint32_t),
                             TASK_ALLOC(task, network->widest, uint32_t)}}};
  return process;
}

/* Leaves only the shielded nodes active, and returns the size of the pool. */
static int32_t restart(ep_process *process, bool thin) {
  ep_clusters *all = &process->clusters;
  const size_t nodes = (size_t)process->network->nodes;
  memset(all->label, 0, (nodes + 1) * sizeof *all->label);
  memset(all->cluster, 0, (nodes + 1) * sizeof *all->cluster);
  memset(all->state, INACTIVE, nodes + 1);
  all->scans = 0;
  all->giant = 0;
  all->promote_at = (uint32_t)(8 + nodes / 256);
  int32_t left = 0;
  for (uint32_t node = 1; node <= nodes; node++) {
    if (!process->shielded[node - 1]) {
      process->pool[left++] = node;
    } else if (thin) {
      activate_thin(all, node, weigh_thin(all, node));
    } else {
      const wide_offer offer = weigh_wide(all, node, all->found[0]);
      activate_wide(all, &offer);
    }
  }
  return left;
}

HOT void swap_slots(uint32_t *pool, int32_t one, int32_t two) {
  const uint32_t node = pool[one];
  pool[one] = pool[two];
  pool[two] = node;
}

/* The draws do not depend on the state, and in a large pool a block's steps
 * seldom move each other's candidates. So what the block will read can be
 * fetched first, many cache misses at a time instead of one after another.
 * With `deep`, that includes the clusters; returns how many were seen. */
static size_t fetch_block(const ep_clusters *all, const uint32_t *pool,
                          const int32_t *slots, int32_t count, bool thin,
                          bool deep) {
  uint32_t nodes[2 * BLOCK];
  uint32_t rows[2 * BLOCK][2];
  uint32_t near[16 * BLOCK + 4];
  size_t found = 0;
  for (int32_t at = 0; at < count; at++) {
    nodes[at] = pool[slots[at]];
  }
  for (int32_t at = 0; at < count; at++) {
    memcpy(rows[at], all->first + nodes[at], sizeof rows[at]);
  }
  for (int32_t at = 0; at < count; at++) {
    PREFETCH(all->quads + rows[at][0]);
    PREFETCH(all->quads + rows[at][1] - 1);
    KEEP_LOOP();
  }
  for (int32_t at = 0; deep && at < count; at++) {
    if (thin) {
      memcpy(near + found, all->quads + rows[at][0], sizeof(ep_quad));
      found += 4;
      continue;
    }
    for (uint32_t quad = rows[at][0]; quad < rows[at][1] && found <= 16 * BLOCK;
         quad++) {
      collect_minors(all->state, all->quads + quad, near, &found);
    }
  }
  for (size_t at = 0; at < found; at++) {
    near[at] = all->label[near[at]];
  }
  for (size_t at = 0; at < found; at++) {
    PREFETCH(all->cluster + near[at]);
    PREFETCH(all->next + near[at]);
    KEEP_LOOP();
  }
  return found;
}

/* The paper's process. `thin` is a constant wherever this is inlined. */
HOT void run_pairs(const ep_process *process, random_t random, int32_t left,
                   bool thin) {
  ep_clusters all = process->clusters;
  uint32_t *pool = process->pool;
  const bool fetch = all.first[process->network->nodes] > FETCH_FROM_QUADS;
  bool deep = true;
  while (left > 1) {
    const int32_t steps = left - 1 < BLOCK ? left - 1 : BLOCK;
    int32_t slots[2 * BLOCK];
    for (int32_t at = 0; at < steps; at++) {
      const uint64_t bits = random_bits(&random);
      const int32_t one =
          random_scale(&random, (uint32_t)(bits >> 32), left - at);
      const int32_t two = random_scale(&random, (uint32_t)bits, left - at - 1);
      slots[2 * at] = one;
      slots[2 * at + 1] = two + (two >= one);
    }
    if (fetch) {
      const size_t seen = fetch_block(&all, pool, slots, 2 * steps, thin, deep);
      deep = all.giant == 0 || seen >= BLOCK / 4;
    }
    for (const int32_t *pair = slots; pair < slots + 2 * steps; pair += 2) {
      const bool second = thin ? step_thin(&all, pool[pair[0]], pool[pair[1]])
                               : step_wide(&all, pool[pair[0]], pool[pair[1]]);
      swap_slots(pool, pair[second], --left);
    }
    if (left > BLOCK && left % STEPS_PER_TICK < BLOCK &&
        !task_tick(process->task, 0)) {
      return;
    }
  }
}

/* Any number of candidates. They are shuffled to the end of the pool one by
 * one, and the first of the lightest wins. */
static void run_many(ep_process *process, random_t random, int32_t left,
                     int32_t candidates) {
  ep_clusters *all = &process->clusters;
  uint32_t *pool = process->pool;
  for (; left > 1; left--) {
    if (all->scans > UINT32_MAX - (uint32_t)left) {
      for (int32_t node = 0; node <= process->network->nodes; node++) {
        all->cluster[node].stamp = 0;
      }
      all->scans = 0;
    }
    wide_offer best = {.weight = UINT32_MAX};
    int32_t best_slot = 0;
    int32_t slot = left - 1;
    do {
      swap_slots(pool, random_below(&random, slot + 1), slot);
      const wide_offer offer =
          weigh_wide(all, pool[slot], all->found[best.labels == all->found[0]]);
      if (offer.weight < best.weight) {
        best = offer;
        best_slot = slot;
      }
      if (all->scans % STEPS_PER_TICK == 0 && !task_tick(process->task, 0)) {
        return;
      }
    } while (--slot >= 0 && left - slot <= candidates && best.weight > 0);
    activate_wide(all, &best);
    swap_slots(pool, best_slot, left - 1);
  }
}

const uint32_t *ep_realize(ep_process *process, random_t random,
                           int32_t candidates, int32_t *count) {
  const bool thin = process->network->thin && candidates == 2;
  *count = restart(process, thin);
  if (candidates != 2) {
    run_many(process, random, *count, candidates);
  } else if (thin) {
    run_pairs(process, random, *count, true);
  } else {
    run_pairs(process, random, *count, false);
  }
  return process->pool;
}
