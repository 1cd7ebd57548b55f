#ifndef EPRANK_ATTACK_LINKAGE_H
#define EPRANK_ATTACK_LINKAGE_H

#include "attack-hierarchy.h"
#include "core-random.h"

/* Gives the loaded part a first order of its links. */
void order_by_linkage(hierarchy_t *hierarchy, tree_t *tree, random_t *random);

#endif
