/* The driver's graphs and scenarios. They are drawn with the package's own
 * generator and no mathematical library, so they are the same everywhere. */
#include "driver.h"

#include "../../src/core-random.h"
#include "../../src/model.h"

typedef struct {
  int32_t count;
  int32_t *from; /* from 1 */
  int32_t *to;
} link_list_t;

static link_list_t new_links(task_t *task, int32_t room) {
  return (link_list_t){0, TASK_ALLOC(task, room, int32_t),
                       TASK_ALLOC(task, room, int32_t)};
}

static void add_link(link_list_t *links, int32_t from, int32_t to) {
  links->from[links->count] = from + 1;
  links->to[links->count++] = to + 1;
}

static graph_t compress(task_t *task, int32_t nodes, link_list_t links) {
  int32_t *offsets = TASK_ALLOC(task, nodes + 1, int32_t);
  int32_t *neighbors = TASK_ALLOC(task, 2 * links.count, int32_t);
  graph_compress(task, nodes, links.count, links.from, links.to, offsets,
                 neighbors);
  return (graph_t){nodes, offsets, neighbors};
}

graph_t lattice(task_t *task, int32_t nodes) {
  int32_t side = 1;
  while (side * side < nodes) {
    side++;
  }
  link_list_t links = new_links(task, 2 * nodes);
  for (int32_t node = 1; node < nodes; node++) {
    if (node % side > 0) {
      add_link(&links, node - 1, node);
    }
    if (node >= side) {
      add_link(&links, node - side, node);
    }
  }
  return compress(task, nodes, links);
}

graph_t scale_free(task_t *task, int32_t nodes) {
  const int32_t per_node = 3;
  link_list_t links = new_links(task, per_node * nodes);
  holme_kim(task, nodes, per_node, 0.2, DRIVER_SEED, links.from, links.to);
  links.count = per_node * (nodes - per_node);
  return compress(task, nodes, links);
}

/* Four dense groups in a row. The last has no link to the others. */
graph_t communities(task_t *task, int32_t nodes) {
  random_t random = random_stream(DRIVER_SEED, 0);
  link_list_t links = new_links(task, nodes * nodes / 2);
  for (int32_t to = 0; to < nodes; to++) {
    for (int32_t from = 0; from < to; from++) {
      const int32_t group = 4 * to / nodes;
      const int32_t apart = group - 4 * from / nodes;
      const double chance = apart == 0                ? 0.5
                            : apart == 1 && group < 3 ? 0.02
                                                      : 0;
      if (random_unit(&random) < chance) {
        add_link(&links, from, to);
      }
    }
  }
  return compress(task, nodes, links);
}

/* A random graph with a giant component, small ones and isolated nodes. */
graph_t fragments(task_t *task, int32_t nodes) {
  random_t random = random_stream(DRIVER_SEED, 0);
  link_list_t links = new_links(task, 2 * nodes);
  while (links.count < nodes + nodes / 4) {
    const int32_t from = random_below(&random, nodes);
    add_link(&links, from, random_below(&random, nodes));
  }
  return compress(task, nodes, links);
}

/* A clique with a long tail, along which an eigenvector underflows. */
graph_t lollipop(task_t *task, int32_t nodes) {
  const int32_t clique = 12;
  link_list_t links = new_links(task, clique * clique + nodes);
  for (int32_t node = 1; node < nodes; node++) {
    for (int32_t other = node < clique ? 0 : node - 1; other < node; other++) {
      add_link(&links, other, node);
    }
  }
  return compress(task, nodes, links);
}

/* Heavy-tailed, and not whole, so that sums round. */
static const double *draw_amounts(task_t *task, random_t *random,
                                  int32_t count) {
  double *amounts = TASK_ALLOC(task, count, double);
  for (int32_t at = 0; at < count; at++) {
    amounts[at] = 1 / (0.01 + random_unit(random));
  }
  return amounts;
}

scenario_t make_scenario(task_t *task, const graph_t *graph, int32_t parts) {
  random_t random = random_stream(DRIVER_SEED, 1);
  scenario_t scenario = {.links = parts & LINKS};
  scenario.items =
      scenario.links ? graph->offsets[graph->nodes] / 2 : graph->nodes;
  bool *shielded = TASK_ALLOC(task, scenario.items, bool);
  for (int32_t item = 0; item < scenario.items && (parts & SHIELDS); item++) {
    shielded[item] = random_below(&random, 20) == 0;
  }
  scenario.shielded = shielded;
  if (parts & COSTS) {
    scenario.cost = draw_amounts(task, &random, scenario.items);
  }
  if (parts & VALUES) {
    scenario.value = draw_amounts(task, &random, graph->nodes);
  }
  return scenario;
}

digraph_t one_way(task_t *task, const graph_t *graph) {
  link_list_t arcs = new_links(task, graph->offsets[graph->nodes]);
  for (int32_t tail = 0; tail < graph->nodes; tail++) {
    for (int32_t at = graph->offsets[tail]; at < graph->offsets[tail + 1];
         at++) {
      const int32_t head = graph->neighbors[at];
      const bool rises = random_mix((uint64_t)tail * head + tail + head) & 1;
      if (rises == (tail < head)) {
        add_link(&arcs, tail, head);
      }
    }
  }
  int32_t *offsets = TASK_ALLOC(task, graph->nodes + 1, int32_t);
  int32_t *heads = TASK_ALLOC(task, arcs.count, int32_t);
  graph_compress_arcs(task, graph->nodes, arcs.count, arcs.from, arcs.to,
                      offsets, heads);
  const graph_t out = {graph->nodes, offsets, heads};
  return digraph_from_rows(&out, TASK_ALLOC(task, digraph_room(&out), int32_t));
}
