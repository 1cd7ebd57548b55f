/* The density of a cut is the value behind it over its cost. A block is a part
 * of the network that falls with its sources. If one minimum cut finds a denser
 * cut inside a block, what lies behind that cut becomes a block of its own,
 * which goes first. Blocks are split in rounds, on threads, until none has a
 * denser part or the work is spent. Then each block's sources are ordered.
 *
 * With two layers, this is Sidney's (1975) decomposition for scheduling under
 * precedence constraints. With equal costs, some best order then follows the
 * blocks. Otherwise it is a heuristic. */
#include "outcome-supply-blocks.h"

#include "outcome-coextinction-order.h"
#include "outcome-supply-flow.h"
#include "outcome-supply-reach.h"
#include "outcome-supply-smith.h"

/* A cut must be denser by this factor, which is well above rounding errors. */
#define DENSER (1 + 1e-9)

typedef struct {
  supply_t network;
  double later;   /* the value of the blocks that follow */
  bool settled;   /* whether it is known to have no denser part */
  int64_t work;   /* spent on it in this round */
  supply_t front; /* its denser part, from the round that splits it off */
} supply_block_t;

typedef struct {
  const supply_search_t *search;
  supply_block_t *blocks;
  int32_t count;
  double size;  /* of the blocks that share `work` */
  int64_t work; /* for one round, or for one chain */
  int32_t chains;
  supply_list_t *orders; /* by block, then by chain */
  double *areas;         /* likewise */
} supply_blocks_t;

/* A source is removed in any case, so it is worth taking early if its share of
 * the value is above its share of the cost. Any other removal is an extra one.
 * It delays the later blocks too, and saves its damage only until the block's
 * last attack, for which the dearest source is kept. */
static void set_prices(const supply_flow_t *flow, const supply_block_t *block,
                       const supply_list_t *sources, double value) {
  const supply_t *network = &block->network;
  const double total = supply_cost(network, sources);
  double dearest = 0;
  for (int32_t at = 0; at < sources->count; at++) {
    const double cost = network->cost[sources->vertices[at]];
    dearest = cost > dearest ? cost : dearest;
  }
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    const double cost = network->cost[vertex];
    double price = cost / total;
    if (!network->source[vertex] && cost > 0) {
      price = cost / (total - dearest + cost) * (1 + block->later / value);
    }
    supply_flow_price(flow, vertex, DENSER * price,
                      network->value[vertex] / value);
  }
}

/* Moves what lies behind a cut to the block's `front`, if anything stays. */
static void split_at(task_t *task, supply_block_t *block,
                     const supply_list_t *cut) {
  const supply_t whole = block->network;
  const supply_reach_t reach = reach_new(task, &whole);
  bool *behind = TASK_ALLOC(task, whole.vertices, bool);
  if (task_stopped(task)) {
    return;
  }
  reach_without(&reach, cut);
  for (int32_t vertex = 0; vertex < whole.vertices; vertex++) {
    behind[vertex] = !reach.live[vertex];
    block->settled = block->settled && behind[vertex];
  }
  if (!block->settled) {
    block->front = supply_restrict(task, &whole, behind, reach.fed);
    block->network = supply_restrict(task, &whole, reach.live, whole.source);
    supply_free(task, &whole);
  }
  reach_free(task, &reach);
  task_free(task, behind);
}

static int64_t share_of_work(const supply_blocks_t *all,
                             const supply_block_t *block) {
  const double share = (double)supply_size(&block->network) / all->size;
  return (int64_t)(share * (double)all->work);
}

static void split_block(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const supply_blocks_t *all = data;
  task_t *task = all->search->task;
  supply_block_t *block = all->blocks + index;
  if (block->settled) {
    return;
  }
  block->settled = true;
  const supply_t *network = &block->network;
  const double value = supply_value(network);
  if (!(value > 0)) {
    return;
  }
  const supply_inward_t inward = supply_inward(task, network);
  const supply_flow_t flow = supply_flow_new(task, network, &inward);
  supply_list_t cut = supply_list(task, network);
  if (task_stopped(task)) {
    return;
  }
  supply_list_sources(network, &cut);
  set_prices(&flow, block, &cut, value);
  block->work = supply_flow_cut(&flow, share_of_work(all, block), &cut);
  supply_flow_free(&flow);
  supply_inward_free(task, &inward);
  if (cut.count > 0) {
    split_at(task, block, &cut);
  }
  task_free(task, cut.vertices);
  task_tick(task, 0);
}

/* Lists each front as a block, and returns the work that the round took. */
static int64_t gather_blocks(supply_blocks_t *all) {
  task_t *task = all->search->task;
  supply_block_t *blocks = TASK_ALLOC(task, 2 * all->count, supply_block_t);
  if (task_stopped(task)) {
    return 0;
  }
  int32_t count = 0;
  int64_t work = 0;
  all->size = 0;
  for (int32_t at = 0; at < all->count; at++) {
    const supply_block_t *block = all->blocks + at;
    work += block->work;
    if (!block->settled) {
      blocks[count++] = (supply_block_t){
          .network = block->front,
          .later = block->later + supply_value(&block->network)};
      all->size += supply_size(&block->front) + supply_size(&block->network);
    }
    blocks[count++] = (supply_block_t){.network = block->network,
                                       .later = block->later,
                                       .settled = block->settled};
  }
  task_free(task, all->blocks);
  all->blocks = blocks;
  all->count = count;
  return work;
}

static void decompose(supply_blocks_t *all) {
  const supply_search_t *search = all->search;
  int64_t work = supply_work(search, search->tuning.cut_work,
                             search->tuning.cut_passes, (int64_t)all->size);
  while (work > 0 && all->size > 0 && !task_stopped(search->task)) {
    /* One hard flow must leave work for the rounds that follow. */
    all->work = work / 2;
    task_parallel(search->task, all->count, split_block, all);
    work -= gather_blocks(all);
  }
}

static void order_block(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const supply_blocks_t *all = data;
  const supply_search_t *search = all->search;
  const supply_block_t *block = all->blocks + index / all->chains;
  supply_list_t *order = all->orders + index;
  *order = supply_list(search->task, &block->network);
  if (task_stopped(search->task)) {
    return;
  }
  if (block->network.two_layers) {
    all->areas[index] =
        coextinction_order(search, &block->network, share_of_work(all, block),
                           (uint64_t)index, order);
  } else {
    smith_order(search->task, &block->network, order);
  }
}

/* Joins the best order of each block, as vertices of the whole network. */
static void join_orders(const supply_blocks_t *all, supply_list_t *order) {
  order->count = 0;
  for (int32_t block = 0; block < all->count; block++) {
    const int64_t first = (int64_t)block * all->chains;
    int64_t best = first;
    for (int64_t at = first; at < first + all->chains; at++) {
      best = all->areas[at] < all->areas[best] ? at : best;
    }
    const supply_t *network = &all->blocks[block].network;
    for (int32_t at = 0; at < all->orders[best].count; at++) {
      supply_append(order, network->origin[all->orders[best].vertices[at]]);
    }
    for (int64_t at = first; at < first + all->chains; at++) {
      task_free(all->search->task, all->orders[at].vertices);
    }
    supply_free(all->search->task, network);
  }
}

/* A copy of a network, whose parts will have their origins in that network. */
static supply_t first_block(task_t *task, const supply_t *network) {
  supply_t whole = *network;
  whole.origin = NULL;
  bool *kept = TASK_ALLOC(task, whole.vertices, bool);
  if (!kept) {
    return whole;
  }
  for (int32_t vertex = 0; vertex < whole.vertices; vertex++) {
    kept[vertex] = true;
  }
  const supply_t copy = supply_restrict(task, &whole, kept, whole.source);
  task_free(task, kept);
  return copy;
}

void supply_block_order(const supply_search_t *search, const supply_t *network,
                        supply_list_t *order) {
  task_t *task = search->task;
  const supply_tuning_t *tuning = &search->tuning;
  supply_blocks_t all = {.search = search,
                         .blocks = TASK_ALLOC(task, 1, supply_block_t),
                         .count = 1,
                         .size = (double)supply_size(network),
                         .chains = network->two_layers ? tuning->chains : 1};
  if (task_stopped(task)) {
    return;
  }
  all.blocks[0].network = first_block(task, network);
  decompose(&all);

  const int64_t jobs = (int64_t)all.count * all.chains;
  all.size = (double)supply_size(network);
  all.work = supply_work(search, tuning->species_work, tuning->passes,
                         supply_size(network));
  all.orders = TASK_ALLOC(task, jobs, supply_list_t);
  all.areas = TASK_ALLOC(task, jobs, double);
  task_parallel(task, jobs, order_block, &all);
  if (!task_stopped(task)) {
    join_orders(&all, order);
  }
}
