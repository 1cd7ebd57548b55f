/* Draws the candidates of each step and keeps the pool of inactive nodes. A
 * winner is swapped to the end of the pool, which so becomes the order. */
#include "ep-process.h"

#include "ep-clusters.h"

#include <string.h>

#define BLOCK 16
#define RING (8 * BLOCK) /* the slots of four blocks of steps */
#define STEPS_PER_TICK 8192
/* About where the rows, and then the clusters, outgrow a core's own cache. */
#define FAR_FROM_QUADS 40000
#define DEEP_FROM_NODES 200000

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

/* Two distinct slots for each step of a block that starts with `left` nodes in
 * the pool. Past the last step the slots are 0, which is safe to fetch. */
HOT void draw_block(random_t *random, int32_t left, int32_t *slots) {
  const int32_t steps = left - 1 < BLOCK ? left - 1 : BLOCK;
  if (steps < BLOCK) {
    memset(slots, 0, sizeof(int32_t[2 * BLOCK]));
  }
  for (int32_t at = 0; at < steps; at++) {
    const uint64_t bits = random_bits(random);
    const int32_t one = random_scale(random, (uint32_t)(bits >> 32), left - at);
    const int32_t two = random_scale(random, (uint32_t)bits, left - at - 1);
    slots[2 * at] = one;
    slots[2 * at + 1] = two + (two >= one);
  }
}

/* The draws do not depend on the state, and in a large pool a step seldom moves
 * a later candidate. So each link of the chain slot -> node -> row is fetched a
 * block before the next is read. */
HOT void fetch_rows(const ep_clusters *all, const uint32_t *pool,
                    const int32_t *ring, uint32_t at) {
  PREFETCH(pool + ring[(at + 6 * BLOCK) % RING]);
  PREFETCH(all->first + pool[ring[(at + 4 * BLOCK) % RING]]);
  const uint32_t *row = all->first + pool[ring[(at + 2 * BLOCK) % RING]];
  PREFETCH(all->quads + row[0]);
  PREFETCH(all->quads + row[1] - 1);
}

/* Fetches the clusters that a block will read, many cache misses at a time
 * instead of one after another. Returns how many there were. */
static size_t fetch_clusters(const ep_clusters *all, const uint32_t *pool,
                             const int32_t *slots, bool thin) {
  enum { ROOM = 16 * BLOCK };
  uint32_t near[ROOM + 4];
  size_t found = 0;
  for (int32_t at = 0; at < 2 * BLOCK; at++) {
    const uint32_t *row = all->first + pool[slots[at]];
    if (thin) {
      memcpy(near + found, all->quads + row[0], sizeof(ep_quad));
      found += 4;
      continue;
    }
    for (uint32_t quad = row[0]; quad < row[1] && found <= ROOM; quad++) {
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

/* The paper's process. The flags are constants wherever this is inlined. */
HOT void run_pairs(const ep_process *process, random_t random, int32_t left,
                   bool thin, bool far) {
  ep_clusters all = process->clusters;
  uint32_t *pool = process->pool;
  bool deep = far && (thin || process->network->nodes > DEEP_FROM_NODES);
  int32_t ring[RING];
  for (int32_t block = 0; block < 3; block++) {
    draw_block(&random, left - block * BLOCK, ring + 2 * BLOCK * block);
  }
  for (uint32_t begin = 0; left > 1; begin = (begin + 2 * BLOCK) % RING) {
    draw_block(&random, left - 3 * BLOCK, ring + (begin + 6 * BLOCK) % RING);
    if (deep) {
      deep =
          fetch_clusters(&all, pool, ring + begin, thin) > 0 || all.giant == 0;
    }
    const int32_t stop = left > BLOCK ? left - BLOCK : 1;
    for (uint32_t at = begin; left > stop; at += 2) {
      if (far) {
        fetch_rows(&all, pool, ring, at);
        fetch_rows(&all, pool, ring, at + 1);
      }
      const int32_t *pair = ring + at;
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
  const ep_network *network = process->network;
  const bool thin = network->thin && candidates == 2;
  const bool far = network->first[network->nodes] > FAR_FROM_QUADS;
  *count = restart(process, thin);
  if (candidates != 2) {
    run_many(process, random, *count, candidates);
  } else if (thin && far) {
    run_pairs(process, random, *count, true, true);
  } else if (thin) {
    run_pairs(process, random, *count, true, false);
  } else if (far) {
    run_pairs(process, random, *count, false, true);
  } else {
    run_pairs(process, random, *count, false, false);
  }
  return process->pool;
}
