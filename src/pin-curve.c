/* The pinning curve (Qiu et al. 2021, section 2.3.2): the lowest nonzero
 * eigenvalue of the Laplacian less the rows and columns of the first Q pins.
 *
 * Each component has a curve of its own, which is its Fiedler value until its
 * first pin and rises from there. The whole curve is the lowest of them. */
#include "pin-curve.h"

#include "pin-bisect.h"

#include <math.h>

/* A component above this size has the threads to itself, and smaller ones get
 * one each. It changes no result. */
#define LARGE 400
/* The largest component's share of a tolerance, if there are others. Any share
 * between 0 and 1 keeps the promise. */
#define MAIN_SHARE 0.75

typedef struct {
  task_t *task;
  block_t whole;
  const int32_t *pins;
  int32_t count;
  pin_options_t options;
  parts_t parts;
  int32_t largest;
  int32_t *position; /* of each node in its component */
  int32_t *starts;   /* of each component in the three arrays below */
  int32_t *steps;    /* at which the component gains a pin */
  int32_t *weights;  /* how many steps pass until its next pin */
  bounds_t *rows;
  double *fiedler;
  double *work;
  int32_t *local;
} components_t;

/* Lists the steps by component. */
static void group_steps(components_t *state) {
  const parts_t *parts = &state->parts;
  int32_t *owner = state->local;
  for (int32_t part = 0; part < parts->count; part++) {
    for (int32_t at = parts->starts[part]; at < parts->starts[part + 1]; at++) {
      owner[parts->members[at]] = part;
      state->position[parts->members[at]] = at - parts->starts[part];
    }
    if (parts_size(parts, part) > parts_size(parts, state->largest)) {
      state->largest = part;
    }
  }
  for (int32_t step = 0; step < state->count; step++) {
    state->starts[owner[state->pins[step]]]++;
  }
  for (int32_t part = 0; part < parts->count; part++) {
    state->starts[part + 1] += state->starts[part];
  }
  for (int32_t step = state->count - 1; step >= 0; step--) {
    state->steps[--state->starts[owner[state->pins[step]]]] = step;
  }
  for (int32_t part = 0; part < parts->count; part++) {
    int32_t next = state->count;
    for (int32_t at = state->starts[part + 1] - 1; at >= state->starts[part];
         at--) {
      state->weights[at] = next - state->steps[at];
      next = state->steps[at];
    }
  }
  for (int32_t node = 0; node < state->whole.graph.nodes; node++) {
    owner[node] = 0;
  }
}

static int32_t first_step(const components_t *state, int32_t part) {
  return state->starts[part] < state->starts[part + 1]
             ? state->steps[state->starts[part]]
             : state->count;
}

/* The error of the whole sum is at most that of the largest component's sum
 * plus the worst relative error in a row of another. */
static void share_tolerance(const components_t *state, int32_t part,
                            pinning_t *pinning) {
  const double share = state->parts.count > 1 ? MAIN_SHARE : 1;
  pinning->row_error = PIN_EXACT;
  if (state->options.tolerance < 10 * PIN_EXACT) {
    return;
  }
  if (part == state->largest) {
    pinning->sum_error = share * state->options.tolerance;
  } else {
    pinning->row_error = 2 * (1 - share) * state->options.tolerance;
  }
}

/* `numbers` holds the order of elimination, and room for as much again. */
static void solve_pins(const components_t *state, int32_t part,
                       const block_t *block, int32_t *numbers) {
  const int32_t size = block->graph.nodes;
  const int32_t first = state->starts[part];
  int32_t *renumbered = numbers + size;
  pinning_t pinning = {.block = block,
                       .pins = numbers,
                       .count = state->starts[part + 1] - first,
                       .weights = state->weights + first,
                       .progress = state->options.reports ? size : 0,
                       .parallel = state->options.parallel && size > LARGE};
  for (int32_t node = 0; node < size; node++) {
    renumbered[numbers[node]] = node;
  }
  for (int32_t at = 0; at < pinning.count; at++) {
    const int32_t pin = state->pins[state->steps[first + at]];
    numbers[at] = renumbered[state->position[pin]];
  }
  share_tolerance(state, part, &pinning);
  if (pinning.count > 0) {
    state->work[part] +=
        bisect_rows(state->task, &pinning, state->rows + first);
  }
}

/* Components share `local`, since no two touch the same entry. */
static void solve_component(const components_t *state, int32_t part) {
  task_t *task = state->task;
  const int32_t size = parts_size(&state->parts, part);
  const int32_t *members = state->parts.members + state->parts.starts[part];
  int32_t *numbers = TASK_ALLOC(task, 2 * (int64_t)size, int32_t);
  block_t component;
  block_t block;
  if (!numbers ||
      !block_extract(task, &state->whole, members, size, state->local,
                     &component) ||
      !block_reorder(task, &component, numbers, &block)) {
    return;
  }
  block_free(task, &component);
  state->work[part] = 100.0 * (double)block_size(&block);
  if (first_step(state, part) > 0) {
    state->fiedler[part] = fiedler_value(task, &block);
  }
  solve_pins(state, part, &block, numbers);
  block_free(task, &block);
  task_free(task, numbers);
}

static void small_job(void *data, int64_t part, int32_t thread) {
  const components_t *state = data;
  const int32_t size = parts_size(&state->parts, (int32_t)part);
  (void)thread;
  if (size > 1 && size <= LARGE) {
    solve_component(state, (int32_t)part);
  }
}

static void lower_to(bounds_t *bounds, bounds_t other) {
  bounds->lower = fmin(bounds->lower, other.lower);
  bounds->upper = fmin(bounds->upper, other.upper);
}

/* The steps are the leaves of a binary tree, and each takes the lowest bounds
 * on its path to the root. */
static void lower_steps(bounds_t *tree, int64_t leaves, int64_t first,
                        int64_t end, bounds_t bounds) {
  for (first += leaves, end += leaves; first < end; first /= 2, end /= 2) {
    if (first % 2) {
      lower_to(&tree[first++], bounds);
    }
    if (end % 2) {
      lower_to(&tree[--end], bounds);
    }
  }
}

static void combine(const components_t *state, bounds_t *tree,
                    pin_curve_t curve) {
  const int64_t count = state->count;
  for (int64_t at = 0; at < 2 * count; at++) {
    tree[at] = (bounds_t){INFINITY, INFINITY};
  }
  for (int32_t step = 0; step < count; step++) {
    curve.uncontrolled[step] = 0;
  }
  for (int32_t part = 0; part < state->parts.count; part++) {
    const int32_t size = parts_size(&state->parts, part);
    const int32_t first = first_step(state, part);
    if (first < count) {
      curve.uncontrolled[first] = size;
    }
    if (size == 1) {
      continue;
    }
    lower_steps(tree, count, 0, first,
                (bounds_t){state->fiedler[part], state->fiedler[part]});
    for (int32_t at = state->starts[part]; at < state->starts[part + 1]; at++) {
      lower_steps(tree, count, state->steps[at],
                  state->steps[at] + state->weights[at], state->rows[at]);
    }
  }
  for (int64_t at = 2; at < 2 * count; at++) {
    lower_to(&tree[at], tree[at / 2]);
  }
  int32_t uncontrolled = state->whole.graph.nodes;
  for (int32_t step = 0; step < count; step++) {
    const bounds_t bounds = tree[count + step];
    uncontrolled -= curve.uncontrolled[step];
    curve.uncontrolled[step] = uncontrolled;
    curve.lower[step] = fmin(bounds.lower, bounds.upper);
    curve.upper[step] = bounds.upper;
  }
}

static double release(components_t *state) {
  double work = 0;
  for (int32_t part = 0; part < state->parts.count; part++) {
    work += state->work[part];
  }
  void *const arrays[] = {state->position, state->starts, state->steps,
                          state->weights,  state->rows,   state->fiedler,
                          state->work,     state->local};
  for (size_t at = 0; at < sizeof arrays / sizeof arrays[0]; at++) {
    task_free(state->task, arrays[at]);
  }
  parts_free(state->task, &state->parts);
  return work;
}

double pinning_curve(task_t *task, const graph_t *graph, const int32_t *pins,
                     int32_t count, pin_options_t options, pin_curve_t curve) {
  const int32_t nodes = graph->nodes;
  components_t state = {.task = task,
                        .whole = {.graph = *graph},
                        .pins = pins,
                        .count = count,
                        .options = options,
                        .position = TASK_ALLOC(task, nodes, int32_t),
                        .starts = TASK_ALLOC(task, nodes + 1, int32_t),
                        .steps = TASK_ALLOC(task, count, int32_t),
                        .weights = TASK_ALLOC(task, count, int32_t),
                        .rows = TASK_ALLOC(task, count, bounds_t),
                        .fiedler = TASK_ALLOC(task, nodes, double),
                        .work = TASK_ALLOC(task, nodes, double),
                        .local = TASK_ALLOC(task, nodes, int32_t)};
  bounds_t *tree = TASK_ALLOC(task, 2 * (int64_t)count, bounds_t);
  if (count == 0 || task_stopped(task) ||
      !parts_find(task, graph, NULL, nodes, state.local, &state.parts)) {
    return 0;
  }
  group_steps(&state);
  for (int32_t part = 0; part < state.parts.count && options.reports; part++) {
    task->total += (double)parts_size(&state.parts, part) *
                   (state.starts[part + 1] - state.starts[part]);
  }
  task_loop(task, options.parallel, state.parts.count, small_job, &state);
  for (int32_t part = 0; part < state.parts.count; part++) {
    if (parts_size(&state.parts, part) > LARGE && !task_stopped(task)) {
      solve_component(&state, part);
    }
  }
  combine(&state, tree, curve);
  task_free(task, tree);
  return release(&state);
}
