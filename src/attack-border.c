/* Separators for crowded networks, where all distances are alike and a flow is
 * dear. A random field diffuses along the links. Clipping it at each step keeps
 * it from gathering on a few dangling nodes, and sharpens it at the borders of
 * communities, as in the scheme of Merriman, Bence and Osher (1992). Its sign
 * gives two sides, and the border between them is then annealed. */
#include "attack-border.h"

#include "attack-schedule.h"
#include "core-assert.h"

#include <stdlib.h>
#include <string.h>

#define FIELD_RANGE (1 << 20) /* the field is in fixed point */
/* A rise of this many temperatures is taken once in 4,096 tries, so it is
 * refused without a logarithm. */
#define HOPELESS 12
#define BORDER FLOW_INNER

typedef struct {
  tree_t *tree;
  uint8_t *side;  /* BORDER, 1 or 2 */
  int32_t *touch; /* for each node and side: the cost of its neighbours there */
  int32_t *members;
  int32_t count;
  double mass[3]; /* by side */
  double cost;
} border_t;

static void diffuse(const graph_t *graph, int32_t *field, double clip) {
  int64_t centre = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    int64_t sum = field[node];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      sum += field[graph->neighbors[at]];
    }
    field[node] = (int32_t)(sum / (1 + graph_degree(graph, node)));
    centre += field[node];
  }
  centre /= graph->nodes;
  int64_t spread = 1;
  for (int32_t node = 0; node < graph->nodes; node++) {
    spread += llabs(field[node] - centre);
  }
  const double scale = clip * FIELD_RANGE * graph->nodes / (double)spread;
  for (int32_t node = 0; node < graph->nodes; node++) {
    const double value = (double)(field[node] - centre) * scale;
    field[node] = value > FIELD_RANGE    ? FIELD_RANGE
                  : value < -FIELD_RANGE ? -FIELD_RANGE
                                         : (int32_t)value;
  }
}

static int32_t *touch_of(const border_t *border, int32_t node, uint8_t side) {
  return border->touch + 2 * (size_t)node + side - 1;
}

/* Tells a node's neighbours that it has joined its side, or is leaving it. */
static void announce(border_t *border, int32_t node, int32_t sign) {
  const target_t *part = &border->tree->part;
  const uint8_t side = border->side[node];
  const int32_t cost = sign * weight_of(part->cost, node);
  for (int32_t at = part->graph.offsets[node];
       at < part->graph.offsets[node + 1]; at++) {
    *touch_of(border, part->graph.neighbors[at], side) += cost;
  }
  border->mass[side] += sign * part->mass[node];
  border->tree->work += graph_degree(&part->graph, node) / 2;
}

static void enlist(border_t *border, int32_t node) {
  border->side[node] = BORDER;
  border->members[border->count++] = node;
  border->cost += weight_of(border->tree->part.cost, node);
}

/* Of each link between the sides, the end of higher degree is on the border,
 * unless that is an anchor. */
static void draw_border(border_t *border) {
  const target_t *part = &border->tree->part;
  const graph_t *graph = &part->graph;
  for (int32_t node = part->anchors; node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (border->side[other] == 3 - border->side[node] &&
          (other < part->anchors ||
           graph_degree(graph, other) <= graph_degree(graph, node))) {
        enlist(border, node);
        break;
      }
    }
  }
  memset(border->touch, 0, 2 * (size_t)graph->nodes * sizeof(int32_t));
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (border->side[node] != BORDER) {
      announce(border, node, 1);
    }
  }
}

/* Moves a member to a side. Its neighbours on the other join the border. */
static void cross(border_t *border, int32_t place, uint8_t side) {
  const target_t *part = &border->tree->part;
  const int32_t node = border->members[place];
  const int32_t *row = part->graph.offsets + node;
  const int32_t *neighbors = part->graph.neighbors;
  for (int32_t at = row[0]; part->anchors > 0 && at < row[1]; at++) {
    if (neighbors[at] < part->anchors && border->side[neighbors[at]] != side) {
      return;
    }
  }
  border->members[place] = border->members[--border->count];
  border->cost -= weight_of(part->cost, node);
  for (int32_t at = row[0]; *touch_of(border, node, 3 - side) > 0; at++) {
    if (border->side[neighbors[at]] == 3 - side) {
      announce(border, neighbors[at], -1);
      enlist(border, neighbors[at]);
    }
  }
  border->side[node] = side;
  announce(border, node, 1);
  border->tree->work += (row[1] - row[0]) / 2;
}

/* Taking a side apart costs about its mass squared, at a rate that the border
 * itself suggests. That is what keeps the sides even. */
static void sweep(border_t *border, random_t *random, double heat) {
  const target_t *part = &border->tree->part;
  const double whole = border->mass[1] + border->mass[2] + 1;
  const double rate = part->tuning->evenness * border->cost / (whole * whole);
  const double temperature = heat * border->cost / border->count;
  for (int32_t left = border->count; left > 0 && border->count > 0; left--) {
    const uint64_t bits = random_bits(random);
    const int32_t place =
        random_scale(random, (uint32_t)(bits >> 32), border->count);
    const int32_t node = border->members[place];
    const uint8_t side = (uint8_t)(1 + (bits & 1));
    const double rise =
        *touch_of(border, node, 3 - side) - weight_of(part->cost, node) +
        rate * part->mass[node] * (border->mass[side] - border->mass[3 - side]);
    if (rise < HOPELESS * temperature &&
        rise < temperature * halvings(1 - (double)(uint32_t)bits * 0x1p-32)) {
      cross(border, place, side);
    }
  }
}

#ifdef EPRANK_DEBUG
/* Whether the border's cost, and the sides' masses and touches, equal a
 * recount.
 */
static bool border_is_right(const border_t *border) {
  const target_t *part = &border->tree->part;
  double mass[3] = {0};
  double cost = 0;
  bool right = true;
  for (int32_t node = 0; node < part->graph.nodes; node++) {
    mass[border->side[node]] += part->mass[node];
    cost += border->side[node] == BORDER ? weight_of(part->cost, node) : 0;
    int64_t touch[3] = {0};
    for (int32_t at = part->graph.offsets[node];
         at < part->graph.offsets[node + 1]; at++) {
      const int32_t other = part->graph.neighbors[at];
      touch[border->side[other]] += weight_of(part->cost, other);
    }
    right &= touch[1] == *touch_of(border, node, 1) &&
             touch[2] == *touch_of(border, node, 2);
  }
  return right && cost == border->cost && mass[1] == border->mass[1] &&
         mass[2] == border->mass[2];
}
#endif

bool find_border(tree_t *tree, flow_t *flow, random_t *random, int64_t passes) {
  const graph_t *graph = &tree->part.graph;
  const int64_t pass = tree_pass_work(graph);
  int32_t *field = flow->cursor;
  for (int32_t node = 0; node < graph->nodes; node++) {
    field[node] = random_below(random, 2 * FIELD_RANGE) - FIELD_RANGE;
  }
  for (int32_t step = 0; step < tree->part.tuning->diffusion_steps; step++) {
    diffuse(graph, field, tree->part.tuning->field_clip);
    if (!tree_spend(tree, pass / 5)) {
      return false;
    }
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    flow->role[node] = field[node] > 0 ? 1 : 2;
  }
  border_t border = {tree, flow->role, flow->level, flow->queue, 0, {0}, 0};
  draw_border(&border);
  const int64_t work = pass * (2 + passes * 2 / 3);
  const int64_t end = tree->work + work;
  while (tree->work < end && border.count > 0 &&
         tree_spend(tree, 8 + border.count)) {
    sweep(&border, random,
          tree->part.tuning->border_heat * (double)(end - tree->work) /
              (double)work);
  }
  ASSERT(border_is_right(&border));
  return !task_stopped(tree->task);
}
