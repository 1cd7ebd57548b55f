/* Simulated annealing of a set that leaves only small components.
 *
 * The nodes lie in bins on a line. No bin holds more than the limit, and each
 * arc that is left stays in its bin or points to the right. So no component is
 * larger than a bin. A move puts one node in a neighbour's bin, or in a new one
 * beside it, and removes the nodes or arcs that then break the rule. With one
 * node to a bin, this is the search for a feedback set of Galinier, Lemamou and
 * Bouzidi (2013). Some moves carry such nodes along instead, while the bin has
 * room, which merges small components. */
#include "strong-bins.h"

#define REMOVED (-1)
#define NEW_BIN (-2)
#define STAGES 32
/* The most nodes that one move carries along. It bounds the move's work. */
#define MOST_CARRIED 32

enum { OUT, IN };

typedef struct {
  double place; /* from 0 to 1 */
  int32_t bin;
} bins_spot_t;

typedef struct {
  const strong_problem_t *problem;
  strong_run_t *run;
  double limit;
  bins_spot_t *spot; /* by node */
  double *load;      /* by bin */
  int32_t *held;     /* by bin: its nodes */
  int32_t *unused;   /* bins */
  int32_t unused_count;
  int32_t *removed; /* nodes */
  int32_t removed_count;
  int32_t *evicted; /* by the present move */
  int32_t evicted_count;
  int32_t carried[MOST_CARRIED + 1]; /* the moving node, and those it carries */
  int32_t carried_count;
  double room; /* for more of those */
  bool *taken; /* by node: whether it is evicted or carried */
  int64_t work;
} bins_t;

static inline const graph_t *rows_of(const bins_t *bins, int32_t way) {
  return way == OUT ? &bins->problem->graph.out : &bins->problem->graph.in;
}

/* Whether an arc breaks the rule, if it leads out of or in to a spot. */
static inline bool clashes(bins_spot_t own, bins_spot_t other, int32_t way) {
  return other.bin != REMOVED && other.bin != own.bin &&
         (way == OUT ? other.place <= own.place : other.place >= own.place);
}

static void leave_bin(bins_t *bins, int32_t node) {
  const int32_t bin = bins->spot[node].bin;
  if (bin == REMOVED) {
    return;
  }
  bins->load[bin] -= strong_value(bins->problem, node);
  if (--bins->held[bin] == 0) {
    bins->load[bin] = 0;
    bins->unused[bins->unused_count++] = bin;
  }
  bins->spot[node].bin = REMOVED;
}

static void enter_bin(bins_t *bins, int32_t node, bins_spot_t spot) {
  if (spot.bin == NEW_BIN) {
    spot.bin = bins->unused[--bins->unused_count];
  }
  bins->spot[node] = spot;
  bins->load[spot.bin] += strong_value(bins->problem, node);
  bins->held[spot.bin]++;
}

/* The spot of a node's leftmost head or rightmost tail, or of a random one. If
 * there is none, it is an end of the line. */
static bins_spot_t pick_anchor(const bins_t *bins, int32_t node, int32_t way,
                               bool any) {
  const graph_t *rows = rows_of(bins, way);
  int32_t begin = rows->offsets[node];
  int32_t end = rows->offsets[node + 1];
  if (any && begin < end) {
    begin += random_below(&bins->run->random, end - begin);
    end = begin + 1;
  }
  bins_spot_t anchor = {way == OUT ? 1 : 0, NEW_BIN};
  for (int32_t at = begin; at < end; at++) {
    const bins_spot_t other = bins->spot[rows->neighbors[at]];
    anchor = clashes(anchor, other, way) ? other : anchor;
  }
  return anchor;
}

/* The anchor's bin, which helps only a node with arcs both to and from it; or
 * else a new bin between the anchor and the next neighbour on the other side.
 */
static bins_spot_t pick_spot(const bins_t *bins, int32_t node) {
  strong_run_t *run = bins->run;
  const int32_t way = strong_chance(run, 50);
  const bool any = strong_chance(run, bins->problem->scenario.links ? 70 : 15);
  const bins_spot_t anchor = pick_anchor(bins, node, way, any);
  const graph_t *rows = rows_of(bins, !way);
  bins_spot_t next = {way == OUT ? 0 : 1, NEW_BIN};
  bool shares = false;
  for (int32_t at = rows->offsets[node]; at < rows->offsets[node + 1]; at++) {
    const bins_spot_t other = bins->spot[rows->neighbors[at]];
    shares |= other.bin == anchor.bin;
    next = clashes(anchor, other, way) && clashes(next, other, !way) ? other
                                                                     : next;
  }
  if (shares && strong_chance(run, 80)) {
    return anchor;
  }
  const double share = random_unit(&run->random);
  return (bins_spot_t){anchor.place + share * (next.place - anchor.place),
                       NEW_BIN};
}

static inline double price_of(const bins_t *bins, int32_t item) {
  return bins->problem->scenario.shielded[item]
             ? INFINITY
             : strong_cost(bins->problem, item);
}

/* Carries a node that is in the way, or else evicts it. Returns the cost. */
static inline double displace(bins_t *bins, int32_t node) {
  if (bins->taken[node]) {
    return 0;
  }
  bins->taken[node] = true;
  const double value = strong_value(bins->problem, node);
  if (value <= bins->room && bins->carried_count <= MOST_CARRIED) {
    bins->room -= value;
    bins->carried[bins->carried_count++] = node;
    return 0;
  }
  bins->evicted[bins->evicted_count++] = node;
  return price_of(bins, node);
}

/* The cost of what breaks the rule with a node at a spot. It stops counting
 * above `most`. */
static double clash_cost(bins_t *bins, int32_t node, bins_spot_t spot,
                         double most) {
  const strong_problem_t *problem = bins->problem;
  double cost = 0;
  for (int32_t way = OUT; way <= IN; way++) {
    const graph_t *rows = rows_of(bins, way);
    bins->work += 4 + graph_degree(rows, node);
    for (int32_t at = rows->offsets[node];
         at < rows->offsets[node + 1] && cost <= most; at++) {
      if (clashes(spot, bins->spot[rows->neighbors[at]], way)) {
        cost +=
            problem->scenario.links
                ? price_of(bins, way == OUT ? at : problem->graph.in_arc[at])
                : displace(bins, rows->neighbors[at]);
      }
    }
  }
  return cost;
}

/* The cost of room for a node in a bin, which a neighbour there may give up. It
 * also decides whether the move carries other nodes. */
static double room_cost(bins_t *bins, int32_t node, int32_t bin) {
  const strong_problem_t *problem = bins->problem;
  strong_run_t *run = bins->run;
  const bool links = problem->scenario.links;
  const double added =
      bin == bins->spot[node].bin ? 0 : strong_value(problem, node);
  const double room =
      bins->limit - added - (bin == NEW_BIN ? 0 : bins->load[bin]);
  bins->room = !links && strong_chance(run, run->tuning->carries) ? room : -1;
  if (room >= 0) {
    return 0;
  }
  if (links || bin == NEW_BIN) {
    return INFINITY;
  }
  const graph_t *rows = rows_of(bins, strong_chance(run, 50));
  const int32_t other =
      rows->neighbors[rows->offsets[node] +
                      random_below(&run->random, graph_degree(rows, node))];
  const bool helps =
      bins->spot[other].bin == bin && room + strong_value(problem, other) >= 0;
  return helps ? displace(bins, other) : INFINITY;
}

/* Carries out a move, or forgets it. */
static void end_move(bins_t *bins, bins_spot_t spot, bool keep) {
  for (int32_t at = 0; at < bins->carried_count; at++) {
    const int32_t node = bins->carried[at];
    bins->taken[node] = false;
    if (keep) {
      leave_bin(bins, node);
      enter_bin(bins, node, spot);
      spot = bins->spot[node];
    }
  }
  while (bins->evicted_count > 0) {
    const int32_t node = bins->evicted[--bins->evicted_count];
    bins->taken[node] = false;
    if (keep) {
      leave_bin(bins, node);
      bins->removed[bins->removed_count++] = node;
    }
  }
}

/* Tries one move, which may add `slack` to the cost. */
static void try_move(bins_t *bins, double slack) {
  const strong_problem_t *problem = bins->problem;
  const bool back = bins->removed_count > 0 && strong_chance(bins->run, 60);
  const int32_t at = random_below(&bins->run->random,
                                  back ? bins->removed_count : problem->nodes);
  const int32_t node = back ? bins->removed[at] : at;
  if (!back && bins->spot[node].bin == REMOVED) {
    return;
  }
  const bins_spot_t spot = pick_spot(bins, node);
  if (problem->scenario.links) {
    slack += clash_cost(bins, node, bins->spot[node], INFINITY);
  } else if (back) {
    slack += strong_cost(problem, node);
  }
  bins->carried[0] = node;
  bins->carried_count = 1;
  bins->taken[node] = true;
  slack -= room_cost(bins, node, spot.bin);
  for (int32_t next = 0; next < bins->carried_count && slack >= 0; next++) {
    slack -= clash_cost(bins, bins->carried[next], spot, slack);
  }
  if (slack >= 0 && back) {
    bins->removed[at] = bins->removed[--bins->removed_count];
  }
  end_move(bins, spot, slack >= 0);
}

/* Gives each component that a set leaves a bin, in topological order. */
static void fill_bins(bins_t *bins, const int32_t *set, int32_t count) {
  const strong_problem_t *problem = bins->problem;
  strong_t pieces = strong_new(problem->task, problem->nodes);
  bool *gone = strong_flags(problem, set, count);
  if (task_stopped(problem->task)) {
    return;
  }
  strong_split(problem, gone, &pieces);
  for (int32_t node = 0; node < problem->nodes; node++) {
    const int32_t piece = pieces.component[node];
    if (piece == STRONG_GONE) {
      bins->spot[node].bin = REMOVED;
      bins->removed[bins->removed_count++] = node;
    } else {
      enter_bin(bins, node,
                (bins_spot_t){1 - (piece + 0.5) / pieces.count, piece});
    }
  }
  for (int32_t bin = pieces.count; bin < problem->nodes; bin++) {
    bins->unused[bins->unused_count++] = bin;
  }
  strong_free(problem->task, &pieces);
  task_free(problem->task, gone);
}

/* Lists the items that are removed at present, and returns their number. */
static int32_t list_set(const bins_t *bins, int32_t *set) {
  const graph_t *out = rows_of(bins, OUT);
  int32_t count = bins->removed_count;
  memcpy(set, bins->removed, (size_t)count * sizeof *set);
  for (int32_t node = 0; bins->problem->scenario.links && node < out->nodes;
       node++) {
    for (int32_t arc = out->offsets[node]; arc < out->offsets[node + 1];
         arc++) {
      if (clashes(bins->spot[node], bins->spot[out->neighbors[arc]], OUT)) {
        set[count++] = arc;
      }
    }
  }
  return count;
}

int32_t strong_bins(const strong_problem_t *problem, strong_run_t *run,
                    double work, double limit, int32_t *set, int32_t count) {
  task_t *task = problem->task;
  const int32_t nodes = problem->nodes;
  bins_t bins = {.problem = problem,
                 .run = run,
                 .limit = limit,
                 .spot = TASK_ALLOC(task, nodes, bins_spot_t),
                 .load = TASK_ALLOC(task, nodes, double),
                 .held = TASK_ALLOC(task, nodes, int32_t),
                 .unused = TASK_ALLOC(task, nodes, int32_t),
                 .removed = TASK_ALLOC(task, nodes, int32_t),
                 .evicted = TASK_ALLOC(task, nodes, int32_t),
                 .taken = TASK_ALLOC(task, nodes, bool)};
  int32_t *present = TASK_ALLOC(task, problem->free_items, int32_t);
  fill_bins(&bins, set, count);
  const double hottest = run->tuning->bins_heat *
                         strong_typical_cost(problem, set, count) *
                         halved(random_unit(&run->random));
  int64_t pending = 0;
  for (int32_t stage = 1; stage <= STAGES && !task_stopped(task); stage++) {
    const double heat =
        stage == STAGES
            ? 0
            : hottest * halved(run->tuning->bins_cooling * stage / STAGES);
    for (double spent = 0; spent < work / STAGES;) {
      bins.work = 24;
      try_move(&bins, strong_slack(run, heat));
      spent +=
          task_pace(task, &pending, 4 * bins.work) ? (double)bins.work : work;
    }
    const int32_t size = list_set(&bins, present);
    if (strong_set_cost(problem, present, size) <=
        strong_set_cost(problem, set, count)) {
      count = size;
      memcpy(set, present, (size_t)count * sizeof *set);
    }
  }
  task_free(task, bins.spot);
  task_free(task, bins.load);
  task_free(task, bins.held);
  task_free(task, bins.unused);
  task_free(task, bins.removed);
  task_free(task, bins.evicted);
  task_free(task, bins.taken);
  task_free(task, present);
  return count;
}
