#include "attack-move.h"

static inline int32_t earlier(int32_t one, int32_t two) {
  return one < two ? one : two;
}

static inline int32_t mass_of(const spine_t *spine, int32_t node) {
  return weight_of(spine->mass, node);
}

static inline int64_t cost_of(const spine_t *spine, int32_t node) {
  return weight_of(spine->cost, node);
}

static inline int32_t chain_node(const spine_t *spine, int32_t at) {
  return (int32_t)(uint32_t)spine->chain[at];
}

static inline place_t *edit(spine_t *spine, int32_t node) {
  place_t *place = &spine->sites[node].at;
  spine->undo[spine->undo_count++] = (undo_t){node, *place};
  return place;
}

/* Finds the chain, pieces and touch of a node that is out. Anchors get key 0,
 * so that they sort first. */
static void gather(spine_t *spine, int32_t node) {
  site_t *sites = spine->sites;
  const uint32_t stamp = ++spine->stamp;
  int32_t length = 0;
  int32_t touch = spine->never;
  spine->piece_count = 0;
  for (int32_t link = sites[node].begin; link < sites[node].end; link++) {
    int32_t other = spine->neighbors[link];
    if (sites[other].at.size == 0) {
      touch = earlier(touch, sites[other].at.touch);
      continue;
    }
    while (sites[other].stamp != stamp) {
      sites[other].stamp = stamp;
      const int32_t key = other < spine->anchors ? 0 : sites[other].at.size;
      spine->chain[length++] = (uint64_t)key << 32 | (uint32_t)other;
      if (sites[other].at.parent == node) {
        edit(spine, other)->parent = NO_NODE;
      }
      if (sites[other].at.parent == NO_NODE) {
        spine->pieces[spine->piece_count++] = other;
        break;
      }
      other = sites[other].at.parent;
    }
  }
  spine->chain_length = length;
  spine->touch = touch;
  spine->work += sites[node].end - sites[node].begin + length;
}

/* Activates a side node again, over the subtrees that are next to it. A subtree
 * whose parent is out counts as a root. */
static void reactivate(spine_t *spine, int32_t node) {
  site_t *sites = spine->sites;
  const uint32_t stamp = ++spine->stamp;
  int32_t size = mass_of(spine, node);
  int32_t touch = spine->never;
  int64_t walked = 0;
  for (int32_t link = sites[node].begin; link < sites[node].end; link++) {
    int32_t other = spine->neighbors[link];
    if (sites[other].at.size == 0) {
      touch = earlier(touch, sites[other].at.touch);
      continue;
    }
    for (; sites[other].stamp != stamp; walked++) {
      sites[other].stamp = stamp;
      const place_t at = sites[other].at;
      if (at.parent == NO_NODE || sites[at.parent].at.size == 0) {
        if (at.parent != node) {
          edit(spine, other)->parent = node;
        }
        size += at.size;
        touch = earlier(touch, at.touch);
        break;
      }
      other = at.parent;
    }
  }
  sites[node].at.size = size;
  sites[node].at.touch = touch;
  spine->ledger.delta += cost_of(spine, node) * size;
  spine->work += sites[node].end - sites[node].begin + walked;
}

/* Finds a side node's touch again, from neighbours and children. */
static void retouch(spine_t *spine, int32_t node) {
  site_t *sites = spine->sites;
  const uint32_t stamp = ++spine->stamp;
  const place_t old = sites[node].at;
  int32_t touch = spine->never;
  int64_t walked = 0;
  for (int32_t link = sites[node].begin; link < sites[node].end; link++) {
    int32_t other = spine->neighbors[link];
    if (sites[other].at.size == 0) {
      touch = earlier(touch, sites[other].at.touch);
      continue;
    }
    for (; sites[other].at.size < old.size && sites[other].stamp != stamp;
         walked++) {
      sites[other].stamp = stamp;
      touch = earlier(touch, sites[other].at.touch);
      other = sites[other].at.parent;
    }
  }
  if (old.parent == NO_NODE && touch != old.touch) {
    ledger_add_mass(&spine->ledger, old.touch, -old.size);
    ledger_add_mass(&spine->ledger, touch, old.size);
  }
  edit(spine, node)->touch = touch;
  spine->work += sites[node].end - sites[node].begin + walked;
}

static void detach_from_spine(spine_t *spine, int32_t node) {
  const int32_t slot = spine->sites[node].at.slot;
  ledger_add_cost(&spine->ledger, slot, -weight_of(spine->cost, node));
  ledger_add_mass(&spine->ledger, slot, -mass_of(spine, node));
  *edit(spine, node) = (place_t){NO_NODE, 0, spine->never, 0};
  gather(spine, node);
  uint64_t *stale = spine->chain + spine->chain_length;
  int32_t count = 0;
  for (int32_t at = 0; at < spine->chain_length; at++) {
    stale[count] = spine->chain[at];
    count += spine->sites[chain_node(spine, at)].at.touch == slot;
  }
  sort_keys(stale, count);
  for (int32_t at = 0; at < count; at++) {
    retouch(spine, (int32_t)(uint32_t)stale[at]);
  }
}

/* Only the node's ancestors change: they go out with it, and come back in the
 * order that they had. */
static void detach_from_side(spine_t *spine, int32_t node) {
  const int64_t first = spine->undo_count;
  place_t root = spine->sites[node].at;
  for (int32_t above = node; above != NO_NODE; above = root.parent) {
    root = spine->sites[above].at;
    spine->ledger.delta -= cost_of(spine, above) * root.size;
    *edit(spine, above) = (place_t){NO_NODE, 0, spine->never, 0};
  }
  ledger_add_mass(&spine->ledger, root.touch, -root.size);
  const int64_t end = spine->undo_count;
  for (int64_t at = first + 1; at < end; at++) {
    reactivate(spine, spine->undo[at].node);
  }
  gather(spine, node);
  for (int32_t at = 0; at < spine->piece_count; at++) {
    const place_t piece = spine->sites[spine->pieces[at]].at;
    ledger_add_mass(&spine->ledger, piece.touch, piece.size);
  }
}

void move_detach(spine_t *spine, int32_t node) {
  if (spine->sites[node].at.slot) {
    detach_from_spine(spine, node);
  } else {
    detach_from_side(spine, node);
  }
}

/* The cost of the node, and of its pieces that would join later, joining the
 * giant at `slot`. A piece's scratch holds the spine's costs from its touch on.
 */
static int64_t joining_cost(const spine_t *spine, int32_t node, int32_t slot,
                            bool on_spine) {
  const int64_t after =
      ledger_cost_from(&spine->ledger, slot) + on_spine * cost_of(spine, node);
  int64_t cost = after * mass_of(spine, node);
  for (int32_t at = 0; at < spine->piece_count; at++) {
    const site_t *piece = spine->sites + spine->pieces[at];
    const int32_t mass = piece->at.size & -(int32_t)(piece->at.touch > slot);
    cost += (int64_t)mass * (after - piece->scratch);
  }
  return cost;
}

static void join_at(spine_t *spine, int32_t node, int32_t slot) {
  int32_t mass = mass_of(spine, node);
  for (int32_t at = 0; at < spine->piece_count; at++) {
    const place_t piece = spine->sites[spine->pieces[at]].at;
    if (piece.touch > slot) {
      ledger_add_mass(&spine->ledger, piece.touch, -piece.size);
      mass += piece.size;
    }
  }
  ledger_add_mass(&spine->ledger, slot, mass);
}

void move_to_spine(spine_t *spine, int32_t node, int32_t slot) {
  join_at(spine, node, slot);
  ledger_add_cost(&spine->ledger, slot, weight_of(spine->cost, node));
  for (int32_t at = 0; at < spine->chain_length; at++) {
    if (spine->sites[chain_node(spine, at)].at.touch > slot) {
      edit(spine, chain_node(spine, at))->touch = slot;
    }
  }
  spine->sites[node].at.slot = spine->sites[node].at.touch = slot;
}

/* In a side cluster, the chain nodes after the node become one path. Returns
 * the least cost of that, and in `below` how many come before it. A chain
 * node's scratch gets the mass that it adds to its chain children. */
static int64_t best_height(spine_t *spine, int32_t node, int32_t mass,
                           int32_t *below) {
  site_t *sites = spine->sites;
  sort_keys(spine->chain, spine->chain_length);
  for (int32_t at = spine->chain_length - 1; at >= 0; at--) {
    site_t *site = sites + chain_node(spine, at);
    site->scratch = site->at.size;
    if (site->at.parent != NO_NODE) {
      sites[site->at.parent].scratch -= site->at.size;
    }
  }
  int64_t growth = 0;
  const int64_t cost = cost_of(spine, node);
  int64_t best = cost * mass;
  *below = spine->chain_length;
  for (int32_t at = spine->chain_length - 1; at >= 0 && spine->chain[at] >> 32;
       at--) {
    const site_t *site = sites + chain_node(spine, at);
    growth += cost_of(spine, chain_node(spine, at)) * (mass - site->at.size);
    mass -= site->scratch;
    if (growth + cost * mass <= best) {
      best = growth + cost * mass;
      *below = at;
    }
  }
  spine->work += 2 * (int64_t)spine->chain_length;
  return best;
}

static void move_to_side(spine_t *spine, int32_t node, int32_t below,
                         int32_t slot) {
  site_t *sites = spine->sites;
  join_at(spine, node, slot);
  const uint32_t above = ++spine->stamp;
  for (int32_t at = below; at < spine->chain_length; at++) {
    sites[chain_node(spine, at)].stamp = above;
  }
  place_t grown = {NO_NODE, mass_of(spine, node), spine->touch, 0};
  for (int32_t at = 0; at < below; at++) {
    const site_t *site = sites + chain_node(spine, at);
    grown.size += site->scratch;
    grown.touch = earlier(grown.touch, site->at.touch);
    if (site->at.parent == NO_NODE || sites[site->at.parent].stamp == above) {
      edit(spine, chain_node(spine, at))->parent = node;
    }
  }
  place_t *last = &sites[node].at;
  *last = grown;
  spine->ledger.delta += cost_of(spine, node) * grown.size;
  for (int32_t at = below; at < spine->chain_length; at++) {
    last->parent = chain_node(spine, at);
    last = edit(spine, chain_node(spine, at));
    grown.size += sites[chain_node(spine, at)].scratch;
    grown.touch = earlier(grown.touch, last->touch);
    spine->ledger.delta +=
        cost_of(spine, chain_node(spine, at)) * (grown.size - last->size);
    *last = grown;
  }
}

/* A slot at a distance from `slot` that is as likely short as long. */
static int32_t slot_near(const spine_t *spine, random_t *random, int32_t slot) {
  const uint64_t bits = random_bits(random);
  const uint32_t scales = 4 * (uint32_t)spine->ledger.mass.levels - 2;
  const uint32_t reach =
      1 + (((uint32_t)spine->never - 2) >> ((bits & 0xffff) * scales >> 16));
  const int32_t distance = 1 + (int32_t)((bits >> 32) * reach >> 32);
  slot += bits & 0x10000 ? distance : -distance;
  slot = slot >= spine->never ? 2 * spine->never - 1 - slot : slot;
  return slot < 1 ? 1 - slot : slot;
}

static int64_t best_slot(spine_t *spine, random_t *random, int32_t node,
                         int32_t tries, int32_t *slot) {
  int64_t best = INT64_MAX;
  for (int32_t turn = 0; turn < tries; turn++) {
    const int32_t tried = turn % 2 ? 1 + random_below(random, spine->never - 1)
                                   : slot_near(spine, random, *slot);
    const int64_t cost =
        cost_of(spine, node) * ledger_mass_by(&spine->ledger, tried) +
        joining_cost(spine, node, tried, true);
    *slot = cost < best ? tried : *slot;
    best = cost < best ? cost : best;
  }
  spine->work += 20 + (int64_t)tries * (6 + spine->piece_count);
  return best;
}

bool move_finish(spine_t *spine, random_t *random, int32_t node, int32_t slot,
                 int32_t tries, int64_t limit) {
  ledger_t *ledger = &spine->ledger;
  int32_t touch = spine->touch;
  int32_t mass = mass_of(spine, node);
  for (int32_t at = 0; at < spine->piece_count; at++) {
    site_t *piece = spine->sites + spine->pieces[at];
    piece->scratch = ledger_cost_from(ledger, piece->at.touch);
    touch = earlier(touch, piece->at.touch);
    mass += piece->at.size;
  }
  const int64_t allowed = limit - ledger->delta;
  const int64_t on_spine = best_slot(spine, random, node, tries, &slot);
  const int64_t to_beat = on_spine <= allowed ? on_spine : allowed + 1;
  const int64_t joining = joining_cost(spine, node, touch, false);
  int32_t below = 0;
  if (mass <= spine->cap && joining < to_beat &&
      joining + best_height(spine, node, mass, &below) < to_beat) {
    move_to_side(spine, node, below, touch);
  } else if (on_spine <= allowed) {
    move_to_spine(spine, node, slot);
  } else {
    while (spine->undo_count > 0) {
      const undo_t undo = spine->undo[--spine->undo_count];
      spine->sites[undo.node].at = undo.at;
    }
    ledger_discard(ledger);
    return false;
  }
  spine->undo_count = 0;
  ledger_commit(ledger);
  return true;
}
