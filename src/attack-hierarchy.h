/* An order of links as a hierarchy of clusters.
 *
 * Where links are attacked, the target's anchors are the network's nodes, and
 * its other nodes are the links between them. It never pays to cut a link
 * except as part of a split, so an order is a binary tree over the anchors. Its
 * cost is that of Dasgupta (2016): the sum, over the links, of the cost times
 * the mass of the smallest cluster that holds both ends. */
#ifndef EPRANK_ATTACK_HIERARCHY_H
#define EPRANK_ATTACK_HIERARCHY_H

#include "attack-tree.h"

/* The first clusters are the part's anchors. */
typedef struct {
  int32_t parent;
  int32_t child[2];
  int32_t mass;
  int32_t count; /* of anchors */
  int32_t cut;   /* the cost of the links between its children */
  int32_t place; /* scratch, NO_NODE between uses */
} cluster_t;

/* A link as one of its ends sees it. */
typedef struct {
  int32_t far;
  int32_t cost;
} arc_t;

typedef struct {
  cluster_t *clusters;
  int32_t count;
  arc_t *arcs; /* by entry of an anchor's row */
  /* Disjoint sets of anchors, whose paths are never shortened. */
  int32_t *sets;
  int32_t *top;    /* by root: its cluster */
  int32_t *joined; /* by any other: the cluster in which it ceased to be one */
  int32_t *listed; /* room for every cluster */
} hierarchy_t;

void hierarchy_init(hierarchy_t *hierarchy, task_t *task,
                    const target_t *whole);

/* Makes each anchor of the part a cluster, and a set. */
void hierarchy_clear(hierarchy_t *hierarchy, const target_t *part);

int32_t hierarchy_find(const hierarchy_t *hierarchy, int32_t anchor);

/* Makes one cluster of those of two roots, and returns its root. */
int32_t hierarchy_join(hierarchy_t *hierarchy, int32_t one, int32_t two);

/* Takes the hierarchy that the tree's order makes. */
void hierarchy_load(hierarchy_t *hierarchy, tree_t *tree);

/* Writes the tree's order, and nothing else of it. */
void hierarchy_store(hierarchy_t *hierarchy, tree_t *tree);

#endif
