/* A connected part's elimination tree, in a form that one node can be moved in
 * at the cost of its neighbourhood.
 *
 * The spine is the path from the root through the heaviest children: the nodes
 * that are taken from the giant cluster. Each has a time slot. The other nodes
 * form side clusters, each with its exact tree, which join the giant at the
 * earliest slot that they touch. The spine is assumed to stay connected, so the
 * cost here is an upper bound; storing and loading again makes it exact. */
#ifndef EPRANK_ATTACK_SPINE_H
#define EPRANK_ATTACK_SPINE_H

#include "attack-ledger.h"
#include "attack-tree.h"

#define SLOTS_PER_NODE 4

/* What a move can change about a node. Every mass is at least 1, so a node
 * that a move has taken out of the graph can have size 0, slot 0 and touch
 * `never`. */
typedef struct {
  int32_t parent; /* within a side cluster, else NO_NODE */
  int32_t size;   /* of the subtree; 0 on the spine */
  int32_t touch;  /* the earliest slot next to the subtree, or its own slot */
  int32_t slot;   /* from 1 on the spine, else 0 */
} place_t;

typedef struct {
  place_t at;
  uint32_t stamp;
  int32_t scratch;
  int32_t begin; /* its row of neighbours, here to save a cache miss */
  int32_t end;
} site_t;

typedef struct {
  int32_t node;
  place_t at;
} undo_t;

typedef struct {
  const attack_tuning_t *tuning;
  site_t *sites;
  const int32_t *neighbors;
  const int32_t *mass; /* NULL if each is 1, anchors apart */
  const int32_t *cost;
  int32_t anchors;
  int32_t never; /* the slot after all spine nodes */
  int32_t cap;   /* no side cluster may outgrow this */
  ledger_t ledger;
  int32_t *members; /* the spine's nodes, and some that have left it */
  int32_t member_count;
  int32_t member_room;
  int64_t work;

  /* The move under way */
  uint32_t stamp;
  undo_t *undo;
  int64_t undo_count;
  uint64_t *chain; /* the node's side neighbours and all their ancestors */
  int32_t chain_length;
  int32_t *pieces; /* the roots among them */
  int32_t piece_count;
  int32_t touch; /* the earliest slot among its spine neighbours */
} spine_t;

void spine_init(spine_t *spine, task_t *task, const target_t *whole);

/* Takes over a built, connected tree. Nodes with subtrees above `cap` join the
 * spine too, wherever they are. Returns the cost of the spine's nodes. */
int64_t spine_load(spine_t *spine, tree_t *tree, int32_t cap);

/* In a debug build, asserts that the sizes, slots and cost that the moves have
 * kept up equal a recount. */
void spine_check(const spine_t *spine, const tree_t *tree);

/* Writes the tree's order, and nothing else of it. */
void spine_store(const spine_t *spine, tree_t *tree);

#endif
