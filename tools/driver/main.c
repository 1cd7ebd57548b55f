/* The driver's cases. Each is about as small as it can be while it still
 * reaches its stage, because an emulator runs it many times as slowly.
 *
 *   driver threads [text]
 *
 * runs the cases whose name holds the text. It prints a line for each: its
 * name, its digest, how many threads it used, and its seconds. */
#include "driver.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  const char *name;
  kernel_runner *run;
  graph_maker *make;
  int32_t nodes;
  int32_t parts; /* of the scenario */
  double amount;
  task_override_t override; /* brings a large graph's stage to a small one */
} driver_case_t;

#define CASE(kernel, graph, size, scenario, number)                            \
  .name = #kernel " " #graph " " #size " " #scenario, .run = run_##kernel,     \
  .make = (graph), .nodes = (size), .parts = (scenario), .amount = (number)

static const driver_case_t cases[] = {
    {CASE(reading, scale_free, 3000, PLAIN, 0)},
    {CASE(merging, scale_free, 3000, PLAIN, 0)},
    {CASE(rewiring, scale_free, 500, PLAIN, 0.1)},
    {CASE(rewiring, fragments, 200, PLAIN, -1)},
    {CASE(local_scores, scale_free, 1000, SHIELDS, 0)},
    {CASE(local_scores, fragments, 500, PLAIN, 0)},
    {CASE(path_scores, lattice, 400, PLAIN, 0)},
    {CASE(path_scores, fragments, 400, LINKS | VALUES, 0)},
    {CASE(path_scores, scale_free, 300, VALUES | SHIELDS, 0)},
    {CASE(adaptive_betweenness, lattice, 64, LINKS, 0)},
    {CASE(adaptive_betweenness, fragments, 100, COSTS | VALUES | SHIELDS, 0)},
    {CASE(eigenvector, fragments, 1000, PLAIN, 0)},
    {CASE(eigenvector, lattice, 900, PLAIN, 0)},
    {CASE(eigenvector, lollipop, 600, PLAIN, 0)},
    {CASE(ep, fragments, 1000, SHIELDS, 40)},
    {CASE(ep, scale_free, 500, LINKS | VALUES | SHIELDS, 20)},
    {CASE(ep, lattice, 500, COSTS | VALUES, 20)},
    {CASE(ep, lattice, 210000, PLAIN, 2)},
    {CASE(attack, lattice, 12, COSTS, 1)},
    {CASE(attack, lattice, 64, PLAIN, 0.3)},
    {CASE(attack, scale_free, 300, COSTS | VALUES | SHIELDS, 0.1)},
    {CASE(attack, fragments, 2000, PLAIN, 0.03)},
    {CASE(attack, communities, 600, PLAIN, 0.1)},
    {CASE(attack, lattice, 100, LINKS, 0.1)},
    {CASE(attack, scale_free, 200, LINKS | COSTS | VALUES | SHIELDS, 0.05)},
    {CASE(attack, fragments, 50000, PLAIN, 0.2)},
    {CASE(critical_exact, lattice, 25, PLAIN, 0.17)},
    {CASE(critical_exact, fragments, 20, LINKS | COSTS | VALUES, 0.04)},
    {CASE(critical_pairs, fragments, 60, PLAIN, 0.5)},
    {CASE(critical_pairs, lattice, 25, LINKS, 0.5)},
    {CASE(critical_pairs, communities, 60, COSTS | VALUES, 0.15)},
    {CASE(critical_largest, scale_free, 40, COSTS | VALUES | SHIELDS, 0.3)},
    {CASE(critical_cost, fragments, 100, PLAIN, 0.6)},
    {CASE(critical_cost, lattice, 25, LINKS | COSTS, 0.3)},
    {CASE(supplied, lattice, 400, VALUES | SHIELDS, 0.05)},
    {CASE(supplied, fragments, 300, LINKS | COSTS, 0.05)},
    {CASE(outbreak, scale_free, 150, COSTS | VALUES | SHIELDS, 0.01)},
    {CASE(outbreak, lattice, 64, LINKS | COSTS, 0.01)},
    {CASE(arc_outbreak, scale_free, 150, VALUES, 0.01)},
    {CASE(known_outbreak, lattice, 100, LINKS | COSTS, 0.01)},
    {CASE(coextinction, scale_free, 400, COSTS | VALUES, 0.05)},
    {CASE(strong, scale_free, 300, PLAIN, 0.02)},
    {CASE(strong, lattice, 200, COSTS | VALUES | SHIELDS, 0.02)},
    {CASE(strong, communities, 60, LINKS | COSTS | SHIELDS, 0.02)},
    {CASE(pinning_curve, fragments, 600, PLAIN, 0)},
    {CASE(pinning_curve, communities, 60, PLAIN, 0)},
    {CASE(pinning_curve, scale_free, 1500, PLAIN, 0.05)},
    {CASE(pinning_rank, lattice, 64, PLAIN, 4)},
    {CASE(pinning_rank, fragments, 150, PLAIN, 1)},
    {CASE(pinning_rank, lattice, 900, PLAIN, 0.1),
     .override = {"pin", "work", 1e-3}},
    {CASE(pinning_rank, scale_free, 2000, PLAIN, 0.1),
     .override = {"pin", "work", 1e-3}},
    {CASE(pinning_rank, scale_free, 100, PLAIN, 1),
     .override = {"pin", "reuse", 0.01}},
    {CASE(spreading, scale_free, 5000, PLAIN, 30)},
    {CASE(spreading, fragments, 500, LINKS | COSTS, 200)},
    {CASE(efficiency, scale_free, 300, PLAIN, 0.002)},
    {CASE(efficiency, lattice, 36, LINKS | VALUES | SHIELDS, 0.004)},
    {CASE(efficiency, fragments, 60, COSTS | VALUES, 0.004)},
    {CASE(within, lattice, 200, SHIELDS, 0.004)},
    {CASE(within, scale_free, 50, LINKS | COSTS, 0.004)},
    {CASE(arc_efficiency, scale_free, 50, LINKS | COSTS, 0.004)},
    {CASE(reach, fragments, 1100, PLAIN, 0.004)},
    {CASE(reach, scale_free, 60, LINKS | VALUES | SHIELDS, 0.004)},
    {CASE(seeding, scale_free, 300, PLAIN, 0.05)},
    {CASE(seeding, fragments, 2000, PLAIN, 0.05),
     .override = {"seeding", "words", 1e5}},
    {CASE(seeding, lattice, 400, LINKS | COSTS, 0.02)},
    {CASE(arc_spreading, scale_free, 5000, PLAIN, 30)},
    {CASE(arc_spreading, lattice, 400, LINKS | COSTS, 200)},
    {CASE(arc_seeding, scale_free, 1000, PLAIN, 0.02)},
    {CASE(arc_seeding, communities, 200, LINKS | COSTS, 0.02)},
};

/* Stands in for R's check for interrupts, so that polling runs too. */
static bool keep_going(void *data, double done) {
  (void)data;
  return done >= 0;
}

static bool run_case(const driver_case_t *item, int32_t threads) {
  const clock_t start = clock();
  task_t task;
  task_init(&task, threads, keep_going, NULL);
  task.overrides = &item->override;
  task.override_count = item->override.search != NULL;
  driver_trial_t trial = {.task = &task, .amount = item->amount};
  trial.graph = item->make(&task, item->nodes);
  trial.scenario = make_scenario(&task, &trial.graph, item->parts);
  item->run(&trial);
  printf("%s\t%016" PRIx64 "\t%d\t%.2f\n", item->name, trial.digest,
         task.crew ? (int)threads : 1,
         (double)(clock() - start) / CLOCKS_PER_SEC);
  fflush(stdout);
  task_release(&task);
  return !task_stopped(&task);
}

int main(int count, char **arguments) {
  const int32_t threads =
      count > 1 ? (int32_t)strtol(arguments[1], NULL, 10) : 0;
  if (task_processors() < 1) {
    fputs("No processor was counted.\n", stderr);
    return EXIT_FAILURE;
  }
  if (threads < 1) {
    fputs("Usage: driver threads [text]\n", stderr);
    return EXIT_FAILURE;
  }
  for (size_t at = 0; at < sizeof cases / sizeof *cases; at++) {
    if ((count < 3 || strstr(cases[at].name, arguments[2])) &&
        !run_case(cases + at, threads)) {
      fprintf(stderr, "The task failed in: %s\n", cases[at].name);
      return EXIT_FAILURE;
    }
  }
  return EXIT_SUCCESS;
}
