/* A program that runs every kernel without R, and prints a digest of each
 * result. tools/platforms.R builds it for several platforms, and compares. */
#ifndef EPRANK_DRIVER_H
#define EPRANK_DRIVER_H

#include "../../src/core-digraph.h"
#include "../../src/core-scenario.h"

#define DRIVER_SEED 1

/* Each makes a graph of about `nodes` nodes. */
typedef graph_t graph_maker(task_t *task, int32_t nodes);
graph_maker lattice, scale_free, communities, fragments, lollipop;

/* Makes each link one arc, which goes either way by chance. */
digraph_t one_way(task_t *task, const graph_t *graph);

/* The parts of a scenario, to be combined with `|`. */
enum { PLAIN = 0, LINKS = 1, COSTS = 2, VALUES = 4, SHIELDS = 8 };
scenario_t make_scenario(task_t *task, const graph_t *graph, int32_t parts);

typedef struct {
  task_t *task;
  graph_t graph;
  scenario_t scenario;
  double amount; /* an effort or a count, as the kernel says */
  uint64_t digest;
} driver_trial_t;

/* Each runs its kernels and adds every bit of their results to the digest. */
typedef void kernel_runner(driver_trial_t *trial);
kernel_runner run_reading, run_merging, run_rewiring, run_local_scores,
    run_path_scores, run_adaptive_betweenness, run_eigenvector, run_ep,
    run_attack, run_critical_exact, run_critical_pairs, run_critical_largest,
    run_critical_cost, run_pinning_curve, run_pinning_rank, run_spreading,
    run_seeding, run_efficiency, run_within, run_arc_efficiency, run_reach,
    run_supplied, run_outbreak, run_arc_outbreak, run_known_outbreak,
    run_coextinction, run_strong, run_arc_spreading, run_arc_seeding;

#endif
