/* The cost of a spine, and what a move would do to it.
 *
 * Time is cut into slots. A slot holds the costs of its spine nodes, and the
 * mass that joins the giant cluster then. The spine's cost is the sum, over its
 * nodes, of the cost times the mass that has joined by their slot. A move's
 * changes are noted first, and reach the prefix sums only if it is accepted. */
#ifndef EPRANK_ATTACK_LEDGER_H
#define EPRANK_ATTACK_LEDGER_H

#include "core-task.h"

#include <string.h>

#define FAN 16
#define MAX_LEVELS 8

/* Prefix sums in a tree of fan-out 16: a query reads one value on each level,
 * and an update is one vector addition on each. */
typedef struct {
  int32_t levels;
  int32_t *level[MAX_LEVELS];
} sums_t;

typedef struct {
  int32_t slot;
  int32_t amount;
} change_t;

typedef struct {
  sums_t mass;
  sums_t cost;
  int32_t total_cost;
  int64_t kept;  /* the cost of the spine and its side clusters */
  int64_t delta; /* the pending change in cost */
  change_t *mass_changes;
  int32_t mass_pending;
  change_t cost_changes[4];
  int32_t cost_pending;
} ledger_t;

static inline size_t sums_room(int32_t slots) {
  return (size_t)slots + (size_t)slots / (FAN - 1) + 2 * FAN * MAX_LEVELS;
}

static inline void sums_clear(sums_t *sums, int32_t slots) {
  int32_t *memory = sums->level[0];
  memset(memory, 0, sums_room(slots) * sizeof *memory);
  sums->levels = 0;
  do {
    sums->level[sums->levels++] = memory;
    slots = (slots + FAN - 1) / FAN;
    memory += slots * FAN;
  } while (slots > 1);
}

static inline int32_t sums_before(const sums_t *sums, int32_t slot) {
  int32_t total = 0;
  for (int32_t level = 0; level < sums->levels; level++, slot >>= 4) {
    total += sums->level[level][slot];
  }
  return total;
}

static inline void sums_add(const sums_t *sums, int32_t slot, int32_t amount) {
  for (int32_t level = 0; level < sums->levels; level++, slot >>= 4) {
    const int32_t place = slot & (FAN - 1);
    int32_t *block = sums->level[level] + (slot - place);
    for (int32_t at = 0; at < FAN; at++) {
      block[at] += amount & -(int32_t)(at > place);
    }
  }
}

/* The costs at or after a slot, pending changes included. */
static inline int32_t ledger_cost_from(const ledger_t *ledger, int32_t slot) {
  int32_t total = ledger->total_cost - sums_before(&ledger->cost, slot);
  for (int32_t at = 0; at < ledger->cost_pending; at++) {
    const change_t change = ledger->cost_changes[at];
    total += change.amount & -(int32_t)(change.slot >= slot);
  }
  return total;
}

/* The mass at or before a slot, pending changes included. */
static inline int32_t ledger_mass_by(const ledger_t *ledger, int32_t slot) {
  int32_t total = sums_before(&ledger->mass, slot + 1);
  for (int32_t at = 0; at < ledger->mass_pending; at++) {
    const change_t change = ledger->mass_changes[at];
    total += change.amount & -(int32_t)(change.slot <= slot);
  }
  return total;
}

static inline void ledger_add_mass(ledger_t *ledger, int32_t slot,
                                   int32_t mass) {
  ledger->delta += (int64_t)mass * ledger_cost_from(ledger, slot);
  ledger->mass_changes[ledger->mass_pending++] = (change_t){slot, mass};
}

static inline void ledger_add_cost(ledger_t *ledger, int32_t slot,
                                   int32_t cost) {
  ledger->delta += (int64_t)cost * ledger_mass_by(ledger, slot);
  ledger->cost_changes[ledger->cost_pending++] = (change_t){slot, cost};
}

static inline void ledger_discard(ledger_t *ledger) {
  ledger->mass_pending = ledger->cost_pending = 0;
  ledger->delta = 0;
}

static inline void ledger_commit(ledger_t *ledger) {
  for (int32_t at = 0; at < ledger->mass_pending; at++) {
    const change_t change = ledger->mass_changes[at];
    sums_add(&ledger->mass, change.slot, change.amount);
  }
  for (int32_t at = 0; at < ledger->cost_pending; at++) {
    const change_t change = ledger->cost_changes[at];
    sums_add(&ledger->cost, change.slot, change.amount);
    ledger->total_cost += change.amount;
  }
  ledger->kept += ledger->delta;
  ledger_discard(ledger);
}

#endif
