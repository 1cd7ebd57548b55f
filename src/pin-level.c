#include "pin-level.h"

#include "core-assert.h"
#include "sparse-inverse.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Only ends a search that fails. After a quarter of them, any shift will do. */
#define MAX_SHIFTS 80

bool level_init(task_t *task, const block_t *whole, const pin_tuning_t *tuning,
                level_t *level) {
  const int64_t nodes = whole->graph.nodes;
  *level = (level_t){.whole = whole,
                     .tuning = tuning,
                     .stale = true,
                     .pinned = TASK_ALLOC(task, nodes, bool),
                     .response = TASK_ALLOC(task, nodes, double),
                     .source = TASK_ALLOC(task, nodes, double),
                     .diagonal = TASK_ALLOC(task, nodes, double),
                     .column = TASK_ALLOC(task, nodes, double),
                     .release.vector = TASK_ALLOC(task, nodes, double),
                     .members = TASK_ALLOC(task, nodes, int32_t),
                     .local = TASK_ALLOC(task, nodes, int32_t),
                     .packed = TASK_ALLOC(task, 3 * nodes, double)};
  return !task_stopped(task);
}

void level_free(task_t *task, level_t *level) {
  void *const arrays[] = {level->pinned, level->response,       level->diagonal,
                          level->column, level->release.vector, level->members,
                          level->local,  level->packed,         level->source};
  for (size_t at = 0; at < sizeof arrays / sizeof arrays[0]; at++) {
    task_free(task, arrays[at]);
  }
  for (int32_t term = 0; term < LEVEL_UPDATES; term++) {
    task_free(task, level->terms[term]);
  }
  solver_free(task, &level->solver);
  block_free(task, &level->block);
  *level = (level_t){.whole = NULL};
}

void level_reset(level_t *level, const int32_t *pins, int32_t count) {
  memset(level->pinned, 0, (size_t)level->whole->graph.nodes * sizeof(bool));
  for (int32_t at = 0; at < count; at++) {
    level->pinned[pins[at]] = true;
  }
  level->stale = true;
}

static void unpack(const level_t *level, const double *packed, double *vector) {
  memset(vector, 0, (size_t)level->whole->graph.nodes * sizeof *vector);
  for (int32_t at = 0; at < level->block.graph.nodes; at++) {
    vector[level->members[at]] = packed[at];
  }
}

static void sum_response(level_t *level) {
  const int32_t nodes = level->whole->graph.nodes;
  level->energy = dot_product(level->source, level->response, nodes);
  level->reach =
      level->energy / dot_product(level->response, level->response, nodes);
}

static double shift_error(const level_t *level) {
  return level->rough ? level->tuning->rough_error : level->tuning->shift_error;
}

static double column_error(const level_t *level) {
  return level->rough ? level->tuning->rough_error
                      : level->tuning->column_error;
}

/* Puts G 1 in the first packed vector, if the shift is low enough. The second
 * holds a guess at it. */
static bool respond(task_t *task, level_t *level) {
  const int32_t count = level->block.graph.nodes;
  double *response = level->packed;
  for (int32_t at = 0; at < count; at++) {
    response[at] = 1;
  }
  if (!solver_shift(task, &level->solver, level->shift) ||
      solver_positive(task, &level->solver, response, response + count,
                      shift_error(level)) != SOLVED) {
    return false;
  }
  memcpy(response + count, response, (size_t)count * sizeof *response);
  return true;
}

/* A rise of the shift that stays below the eigenvalue (Collatz-Wielandt). */
static double safe_rise(task_t *task, level_t *level) {
  const int32_t count = level->block.graph.nodes;
  const double *response = level->packed;
  double *next = level->packed + 2 * (int64_t)count;
  memcpy(next, response, (size_t)count * sizeof *next);
  const double error = shift_error(level);
  if (solver_positive(task, &level->solver, next, response, error) != SOLVED) {
    return 0;
  }
  double least = INFINITY;
  for (int32_t at = 0; at < count; at++) {
    const double ratio = response[at] / next[at];
    least = ratio < least ? ratio : least;
  }
  return (1 - error) * least;
}

static bool find_shift(task_t *task, level_t *level) {
  const double sharpness = level->focus.sharpness;
  const double slack = level->tuning->slack;
  double retreat = 1 / (1 + sharpness);
  for (int32_t tries = 0; tries < MAX_SHIFTS && !task_stopped(task); tries++) {
    if (!respond(task, level)) {
      level->shift *= 1 - retreat;
      retreat = fmin(4 * retreat, 0.75);
      continue;
    }
    const double gap = safe_rise(task, level);
    const double width = gap * sharpness;
    if ((width < slack * level->shift && width * slack > level->shift) ||
        (tries > MAX_SHIFTS / 4 && level->shift > 0)) {
      return true;
    }
    level->shift = (level->shift + gap) / (1 + 1 / sharpness);
  }
  return false;
}

static bool rebuild_block(task_t *task, level_t *level) {
  solver_free(task, &level->solver);
  block_free(task, &level->block);
  int32_t count = 0;
  for (int32_t node = 0; node < level->whole->graph.nodes; node++) {
    level->members[count] = node;
    count += !level->pinned[node];
  }
  if (!block_extract(task, level->whole, level->members, count, level->local,
                     &level->block)) {
    return false;
  }
  for (int32_t at = 0; at < count; at++) {
    const double last = level->response[level->members[at]];
    level->packed[count + at] = last > 0 ? last : 1;
  }
  return solver_init(task, &level->block,
                     level->rough ? 1 : level->tuning->reuse, &level->solver);
}

static void collect_work(level_t *level) {
  level->work += level->solver.work;
  level->solver.work = 0;
}

static void find_diagonal(task_t *task, level_t *level) {
  const ldl_t *factor = &level->solver.factor;
  const double size = (double)block_size(&level->block);
  double *diagonal = level->packed + level->block.graph.nodes;
  level->exact =
      level->solver.core == 0 &&
      (!level->rough || factor->cost <= level->tuning->exact_cost * size);
  level->work += level->exact
                     ? selected_inversion(task, factor, diagonal)
                     : estimate_inverse(task, &level->block, level->shift,
                                        level->packed, diagonal);
  unpack(level, diagonal, level->diagonal);
}

/* By square roots, which unlike pow() round alike on every machine. */
static double quarter_power(double value, int32_t quarters) {
  const double root = sqrt(sqrt(value));
  double power = 1;
  for (int32_t done = 0; done < quarters; done++) {
    power *= root;
  }
  return power;
}

/* A pin gets the source that it would have as a block by itself. */
static void find_response(task_t *task, level_t *level) {
  const graph_t *graph = &level->whole->graph;
  const int32_t count = level->block.graph.nodes;
  const double least = level->shift / level->focus.sharpness;
  double *response = level->packed + 2 * (int64_t)count;
  for (int32_t node = 0, at = 0; node < graph->nodes; node++) {
    const double pivot = graph_degree(graph, node) - level->shift;
    const double diagonal = level->pinned[node]
                                ? 1 / (pivot > least ? pivot : least)
                                : level->diagonal[node];
    level->source[node] = quarter_power(diagonal, level->focus.quarters);
    if (!level->pinned[node]) {
      response[at++] = level->source[node];
    }
  }
  if (solver_positive(task, &level->solver, response, level->packed,
                      column_error(level)) != SOLVED) {
    task_fail(task, TASK_NOT_CONVERGED);
  }
  unpack(level, response, level->response);
  sum_response(level);
  level->fresh_energy = level->energy;
}

bool level_refresh(task_t *task, level_t *level) {
  if (!level->stale || task_stopped(task)) {
    return !task_stopped(task);
  }
  if (!rebuild_block(task, level) || !find_shift(task, level)) {
    task_fail(task, TASK_NOT_CONVERGED);
    return false;
  }
  find_diagonal(task, level);
  find_response(task, level);
  level->work += 4000 + 20.0 * (double)block_size(level->whole) +
                 4.0 * (double)level->solver.factor.entries;
  collect_work(level);
  level->term_count = 0;
  level->stale = false;
  return !task_stopped(task);
}

static void add_multiple(double *restrict vector, double scale,
                         const double *restrict other, int32_t count) {
  int32_t at = 0;
  for (; at + 1 < count; at += 2) {
    vector[at] += scale * other[at];
    vector[at + 1] += scale * other[at + 1];
  }
  if (at < count) {
    vector[at] += scale * other[at];
  }
}

/* The sum of the columns of G for those of `sources` that are free. */
static void sum_columns(task_t *task, level_t *level, const int32_t *sources,
                        int32_t count, double *vector) {
  const int32_t nodes = level->whole->graph.nodes;
  const int32_t size = level->block.graph.nodes;
  memset(level->packed, 0, (size_t)size * sizeof *level->packed);
  for (int32_t at = 0; at < count; at++) {
    const int32_t *member = bsearch(&sources[at], level->members, (size_t)size,
                                    sizeof *member, compare_int32);
    if (member && !level->pinned[*member]) {
      level->packed[member - level->members] = 1;
    }
  }
  /* A loose column can only mislead the search, whose result is measured. */
  solver_general(task, &level->solver, level->packed, column_error(level));
  unpack(level, level->packed, vector);
  for (int32_t term = 0; term < level->term_count; term++) {
    double scale = 0;
    for (int32_t at = 0; at < count; at++) {
      scale += level->pinned[sources[at]] ? 0 : level->terms[term][sources[at]];
    }
    if (scale != 0) {
      add_multiple(vector, scale * level->scales[term], level->terms[term],
                   nodes);
    }
  }
  level->work += (4 + level->term_count / 4.0) * nodes;
  collect_work(level);
}

void level_column(task_t *task, level_t *level, int32_t node) {
  sum_columns(task, level, &node, 1, level->column);
  if (level->exact && !task_stopped(task)) {
    ASSERT_NEAR(level->diagonal[node], level->column[node],
                1e-6 * level->column[node]);
  }
  if (level->column[node] > 0) {
    level->diagonal[node] = level->column[node];
  }
}

void level_release(task_t *task, level_t *level, int32_t pin) {
  const graph_t *graph = &level->whole->graph;
  const int32_t *neighbors = graph->neighbors + graph->offsets[pin];
  const int32_t degree = graph_degree(graph, pin);
  release_t *release = &level->release;
  sum_columns(task, level, neighbors, degree, release->vector);
  release->pivot = degree - level->shift;
  release->sum = release->own = level->source[pin];
  for (int32_t at = 0; at < degree; at++) {
    if (!level->pinned[neighbors[at]]) {
      release->pivot -= release->vector[neighbors[at]];
      release->sum += level->response[neighbors[at]];
    }
  }
  release->vector[pin] = 1;
  release->square = dot_product(release->vector, release->vector, graph->nodes);
}

/* G += scale vector vector', where `sum` is b'vector. */
static void add_term(task_t *task, level_t *level, const double *vector,
                     double scale, double sum) {
  const graph_t *graph = &level->whole->graph;
  const int32_t nodes = graph->nodes;
  double **term = &level->terms[level->term_count];
  if (!*term && !(*term = TASK_ALLOC(task, nodes, double))) {
    return;
  }
  level->scales[level->term_count++] = scale;
  memcpy(*term, vector, (size_t)nodes * sizeof *vector);
  for (int32_t node = 0; node < nodes; node++) {
    const double diagonal =
        level->diagonal[node] + scale * vector[node] * vector[node];
    /* No true entry is this low, but an estimate can lose more than it held. */
    const double least = 1 / (graph_degree(graph, node) + level->shift);
    level->response[node] += scale * sum * vector[node];
    level->diagonal[node] = diagonal > least ? diagonal : least;
  }
  level->work += 4.0 * nodes;
}

#ifdef EPRANK_DEBUG
/* If the response x solves (A - shift I) x = b, the energy b'x is also
 * x'(A - shift I) x, which needs none of the terms. */
static double recount_energy(const level_t *level) {
  const graph_t *graph = &level->whole->graph;
  double energy = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    const double own = level->pinned[node] ? 0 : level->response[node];
    energy -= level->shift * own * own;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      const double step =
          own - (level->pinned[other] ? 0 : level->response[other]);
      energy += step * step / 2;
    }
  }
  return energy;
}
#endif

/* The model serves while the shift is near its target and terms are few. */
static void review(const task_t *task, level_t *level) {
  sum_response(level);
  const double ratio = level->energy / level->fresh_energy;
  const double drift = level->tuning->drift;
  level->stale = !(ratio * drift > 1 && ratio < drift) ||
                 level->term_count + 2 > LEVEL_UPDATES;
  if (level->exact && !level->stale && !task_stopped(task)) {
    ASSERT_NEAR(level->energy, recount_energy(level), 1e-6 * level->energy);
  }
}

static void remove_node(task_t *task, level_t *level, int32_t node) {
  add_term(task, level, level->column, -1 / level->diagonal[node],
           level->response[node]);
  level->response[node] = 0;
  level->pinned[node] = true;
}

void level_pin(task_t *task, level_t *level, int32_t node) {
  remove_node(task, level, node);
  review(task, level);
}

void level_swap(task_t *task, level_t *level, int32_t pin, int32_t node) {
  release_t *release = &level->release;
  const double ratio = release->vector[node] / level->diagonal[node];
  release->pivot += release->vector[node] * ratio;
  release->sum -= level->response[node] * ratio;
  add_multiple(release->vector, -ratio, level->column,
               level->whole->graph.nodes);
  remove_node(task, level, node);
  level->pinned[pin] = false;
  level->diagonal[pin] = 0;
  level->stale = true;
  if (release->pivot > 0) {
    add_term(task, level, release->vector, 1 / release->pivot, release->sum);
    review(task, level);
  }
}
