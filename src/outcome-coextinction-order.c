/* Here the sources are called partners, and the vertices that they feed are
 * called species. A partner is best removed only when the next species to fall
 * needs it gone, so the search orders the species. Each partner is charged to
 * the first of its species, and the aim is the least sum of each species' value
 * times the charges up to its own: the total weighted completion time. With
 * equal costs, that differs from the area by a constant.
 *
 * The first order is greedy. Simulated annealing then takes out one species at
 * a time and draws a new place for it by the heat-bath rule. The changes for
 * all places within reach come from one scan in each direction. */
#include "outcome-coextinction-order.h"

#include "attack-schedule.h"
#include "core-assert.h"
#include "core-heap.h"
#include "outcome-supply-reach.h"

#define NO_SPECIES (-1)

typedef struct {
  const supply_t *network;
  supply_inward_t partners;
  supply_list_t species; /* in their order */
  int32_t *place;        /* by species */
  int32_t *first;        /* by partner: the species that it is charged to */
  double *charge;        /* by species */
  double *shared; /* by place: the charge that passes to or from the mover */
  double *change; /* by place: what moving there adds to the sum */
  double sum;     /* the weighted completion time */
  int32_t reach;
  int64_t work;
  random_t random;
} species_order_t;

static void charge_to(const species_order_t *order, int32_t partner,
                      int32_t species) {
  const double cost = order->network->cost[partner];
  if (order->first[partner] != NO_SPECIES) {
    order->charge[order->first[partner]] -= cost;
  }
  order->first[partner] = species;
  order->charge[species] += cost;
}

/* A partner's first species in the order, other than `except`. */
static int32_t first_species(species_order_t *order, int32_t partner,
                             int32_t except) {
  const supply_t *network = order->network;
  int32_t first = NO_SPECIES;
  int32_t least = INT32_MAX;
  for (int32_t arc = network->offsets[partner];
       arc < network->offsets[partner + 1]; arc++) {
    const int32_t species = network->heads[arc];
    if (species != except && order->place[species] < least) {
      first = species;
      least = order->place[species];
    }
  }
  order->work += network->offsets[partner + 1] - network->offsets[partner];
  return first;
}

static double completion_sum(const species_order_t *order) {
  double time = 0;
  double sum = 0;
  for (int32_t at = 0; at < order->species.count; at++) {
    const int32_t species = order->species.vertices[at];
    time += order->charge[species];
    sum += order->network->value[species] * time;
  }
  return sum;
}

/* Takes next the species whose remaining partners cost least for its value. */
static void order_greedily(task_t *task, species_order_t *order) {
  const supply_t *network = order->network;
  const supply_inward_t *partners = &order->partners;
  heap_t heap = heap_new(task, network->vertices);
  double *owed = TASK_ALLOC(task, network->vertices, double);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    order->first[vertex] = NO_SPECIES;
    order->place[vertex] = INT32_MAX;
    for (int32_t at = partners->offsets[vertex];
         at < partners->offsets[vertex + 1]; at++) {
      owed[vertex] += network->cost[partners->tails[at]];
    }
    if (network->value[vertex] > 0) {
      heap_set(&heap, vertex, owed[vertex] / network->value[vertex]);
    }
  }
  while (heap.count > 0) {
    const int32_t species = heap_pop(&heap);
    order->place[species] = order->species.count;
    supply_append(&order->species, species);
    for (int32_t at = partners->offsets[species];
         at < partners->offsets[species + 1]; at++) {
      const int32_t partner = partners->tails[at];
      if (order->first[partner] != NO_SPECIES) {
        continue;
      }
      charge_to(order, partner, species);
      for (int32_t arc = network->offsets[partner];
           arc < network->offsets[partner + 1]; arc++) {
        const int32_t other = network->heads[arc];
        if (heap_holds(&heap, other)) {
          owed[other] -= network->cost[partner];
          heap_set(&heap, other, owed[other] / network->value[other]);
        }
      }
    }
  }
  order->sum = completion_sum(order);
  heap_free(task, &heap);
  task_free(task, owed);
}

/* Fills `shared` from `low` to `high`. A mover takes over the partners that it
 * shares with an earlier species, and hands its own to a later one. */
static void find_shared(species_order_t *order, int32_t mover, int32_t low,
                        int32_t high) {
  const supply_inward_t *partners = &order->partners;
  for (int32_t at = low; at <= high; at++) {
    order->shared[at] = 0;
  }
  for (int32_t at = partners->offsets[mover]; at < partners->offsets[mover + 1];
       at++) {
    const int32_t partner = partners->tails[at];
    const int32_t other = order->first[partner] == mover
                              ? first_species(order, partner, mover)
                              : order->first[partner];
    if (other != NO_SPECIES && order->place[other] >= low &&
        order->place[other] <= high) {
      order->shared[order->place[other]] += order->network->cost[partner];
    }
  }
  order->work += partners->offsets[mover + 1] - partners->offsets[mover];
}

/* Fills `change` from `low` to `high`, one exchange of neighbours at a time. */
static void find_changes(const species_order_t *order, int32_t mover,
                         int32_t low, int32_t high) {
  const double *value = order->network->value;
  const int32_t from = order->place[mover];
  double *change = order->change;
  change[from] = 0;
  double own = order->charge[mover];
  for (int32_t at = from - 1; at >= low; at--) {
    const int32_t other = order->species.vertices[at];
    const double saved = order->charge[other] - order->shared[at];
    change[at] = change[at + 1] + (value[other] * own - value[mover] * saved);
    own += order->shared[at];
  }
  own = order->charge[mover];
  for (int32_t at = from + 1; at <= high; at++) {
    const int32_t other = order->species.vertices[at];
    own -= order->shared[at];
    change[at] = change[at - 1] +
                 (value[mover] * order->charge[other] - value[other] * own);
  }
}

/* About exp(-x) for x >= 0, as (1 - x / 8)^8, which is the same everywhere. */
static inline double boltzmann_weight(double x) {
  double weight = x < 8 ? 1 - x / 8 : 0;
  weight *= weight;
  weight *= weight;
  return weight * weight;
}

static int32_t draw_place(species_order_t *order, int32_t low, int32_t high,
                          double temperature) {
  const double *change = order->change;
  double least = 0;
  for (int32_t at = low; at <= high; at++) {
    least = change[at] < least ? change[at] : least;
  }
  double *cumulative = order->shared;
  const double coldness = 1 / temperature;
  double total = 0;
  for (int32_t at = low; at <= high; at++) {
    total += boltzmann_weight((change[at] - least) * coldness);
    cumulative[at] = total;
  }
  const double drawn = total * random_unit(&order->random);
  int32_t place = low;
  while (place < high && cumulative[place] <= drawn) {
    place++;
  }
  return place;
}

static void move_species(species_order_t *order, int32_t mover, int32_t to) {
  const supply_inward_t *partners = &order->partners;
  int32_t *species = order->species.vertices;
  const int32_t step = to > order->place[mover] ? 1 : -1;
  for (int32_t at = order->place[mover]; at != to; at += step) {
    species[at] = species[at + step];
    order->place[species[at]] = at;
  }
  species[to] = mover;
  order->place[mover] = to;
  for (int32_t at = partners->offsets[mover]; at < partners->offsets[mover + 1];
       at++) {
    const int32_t partner = partners->tails[at];
    if (step > 0 && order->first[partner] == mover) {
      charge_to(order, partner, first_species(order, partner, NO_SPECIES));
    } else if (order->place[order->first[partner]] > to) {
      charge_to(order, partner, mover);
    }
  }
  order->sum += order->change[to];
}

static void try_move(species_order_t *order, double temperature) {
  const int32_t last = order->species.count - 1;
  const int32_t from = random_below(&order->random, last + 1);
  const int32_t mover = order->species.vertices[from];
  const int32_t low = from > order->reach ? from - order->reach : 0;
  const int32_t high = last - from > order->reach ? from + order->reach : last;
  find_shared(order, mover, low, high);
  find_changes(order, mover, low, high);
  const int32_t to = draw_place(order, low, high, temperature);
  if (to != from) {
    move_species(order, mover, to);
  }
  order->work += high - low + 1;
}

/* Leaves in `best` the best order that it has seen. */
static void anneal_species(const supply_search_t *search,
                           species_order_t *order, int64_t work,
                           supply_list_t *best) {
  const supply_tuning_t *tuning = &search->tuning;
  const double count = order->species.count;
  const double most_moves =
      search->effort * tuning->species_sweeps * count * (count - 1);
  /* The sum is about half the total value times the total cost. */
  const double heat = tuning->species_heat * 2 * order->sum / (count * count);
  double least = order->sum;
  supply_copy(best, &order->species);
  int64_t pending = 0;
  for (double moves = 0;
       moves < most_moves && order->work < work && heat > 0;) {
    const int64_t before = order->work;
    const double done =
        fmax(moves / most_moves, (double)order->work / (double)work);
    const double temperature = heat * halved(tuning->cooling * done);
    for (int32_t move = 0; move < count && order->work < work; move++) {
      try_move(order, temperature);
    }
    moves += count;
    ASSERT_NEAR(order->sum, completion_sum(order), 1e-6 * heat * count * count);
    if (order->sum < least) {
      least = order->sum;
      supply_copy(best, &order->species);
    }
    if (!task_pace(search->task, &pending, order->work - before)) {
      return;
    }
  }
}

/* Lists the partners species by species, the dearest of each last. */
static void list_partners(const species_order_t *order,
                          const supply_list_t *species, bool *listed,
                          supply_list_t *list) {
  const supply_t *network = order->network;
  const supply_inward_t *partners = &order->partners;
  for (int32_t index = 0; index < species->count; index++) {
    const int32_t own = species->vertices[index];
    const int32_t start = list->count;
    for (int32_t at = partners->offsets[own]; at < partners->offsets[own + 1];
         at++) {
      const int32_t partner = partners->tails[at];
      if (listed[partner]) {
        continue;
      }
      listed[partner] = true;
      supply_append(list, partner);
      int32_t *last = list->vertices + list->count - 1;
      if (list->count - start > 1 &&
          network->cost[last[-1]] > network->cost[partner]) {
        last[0] = last[-1];
        last[-1] = partner;
      }
    }
  }
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    if (network->source[vertex] && !listed[vertex]) {
      supply_append(list, vertex);
    }
  }
}

static double area_of(task_t *task, const supply_t *network,
                      const supply_list_t *list) {
  const supply_reach_t reach = reach_new(task, network);
  double *left = TASK_ALLOC(task, list->count + 1, double);
  bool *hit = TASK_ALLOC(task, list->count, bool);
  if (task_stopped(task)) {
    return 0;
  }
  reach_curve(&reach, list, left, hit);
  const double area = reach_area(network, list, left, hit);
  reach_free(task, &reach);
  task_free(task, left);
  task_free(task, hit);
  return area;
}

double coextinction_order(const supply_search_t *search,
                          const supply_t *network, int64_t work,
                          uint64_t stream, supply_list_t *list) {
  task_t *task = search->task;
  const int32_t vertices = network->vertices;
  species_order_t order = {.network = network,
                           .partners = supply_inward(task, network),
                           .species = supply_list(task, network),
                           .place = TASK_ALLOC(task, vertices, int32_t),
                           .first = TASK_ALLOC(task, vertices, int32_t),
                           .charge = TASK_ALLOC(task, vertices, double),
                           .shared = TASK_ALLOC(task, vertices, double),
                           .change = TASK_ALLOC(task, vertices, double),
                           .reach = search->tuning.species_reach,
                           .random = random_stream(search->seed, ~stream)};
  supply_list_t best = supply_list(task, network);
  bool *listed = TASK_ALLOC(task, vertices, bool);
  order_greedily(task, &order);
  if (task_stopped(task)) {
    return 0;
  }
  anneal_species(search, &order, work, &best);
  list_partners(&order, &best, listed, list);
  supply_inward_free(task, &order.partners);
  task_free(task, order.species.vertices);
  task_free(task, order.place);
  task_free(task, order.first);
  task_free(task, order.charge);
  task_free(task, order.shared);
  task_free(task, order.change);
  task_free(task, best.vertices);
  task_free(task, listed);
  return area_of(task, network, list);
}
