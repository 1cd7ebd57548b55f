/* The true area under an attack curve, which counts the most valuable cluster
 * after each removal, with the costs and values as they were given. */
#ifndef EPRANK_ATTACK_WINDOW_H
#define EPRANK_ATTACK_WINDOW_H

#include "attack-tree.h"
#include "core-clusters.h"

#define WINDOW_NODES 16

typedef struct {
  task_t *task;
  const target_t *target;
  clusters_t clusters;
  uint32_t *touched; /* by root: the window's nodes that are next to it */
  /* By subset of a window */
  double *joined; /* the value of a connected one, with its clusters */
  double *largest;
  double *area;
  uint32_t *reach; /* its nodes' neighbours, directly or through a cluster */
} window_t;

window_t window_new(task_t *task, const target_t *target);

/* Takes an order of activation, anchors first. Among its last `count` nodes, it
 * gives each window of `width` its best arrangement, which is optimal if one
 * window holds them all. Returns the area. */
double polish_order(window_t *window, int32_t *order, int32_t width,
                    int32_t count);

#endif
