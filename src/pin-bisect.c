/* A pin never lowers the lowest eigenvalue of a connected graph, so two solved
 * rows bound all between them. Bisection therefore skips plateaus, and stops
 * early when the sum is known well enough.
 *
 * Pins split the matrix into blocks. A block that is proven to lie above the
 * end of a span is left out of the rest of that span, so the work shrinks with
 * the spans. No solve depends on which thread ran another. */
#include "pin-bisect.h"

#include <math.h>

/* Spans that are made before each is finished alone: enough to share among
 * threads, and fixed, so that no result depends on their number. */
#define SHARES 16

/* The rows strictly between two solved ones. */
typedef struct {
  int32_t left;
  int32_t right;
  double doubt; /* the most that they can add to the error of the sum */
  double work;
} interval_t;

typedef struct {
  task_t *task;
  const pinning_t *pinning;
  bounds_t *rows;
  double precision;
  double solve_progress;
  int32_t *times;    /* the row that pins each node, or the number of rows */
  int32_t *all;      /* every node, ascending */
  int32_t **scratch; /* for each thread, a zero for each node */
  interval_t *spans;
  int32_t span_count;
  int32_t *chosen; /* the spans to split in this round */
} bisection_t;

typedef struct {
  int32_t *nodes; /* ascending */
  int32_t count;
} subset_t;

static bounds_t solve_part(const bisection_t *state, const parts_t *parts,
                           int32_t part, eigen_goal_t question, int32_t *local,
                           double *work) {
  const block_t *whole = state->pinning->block;
  const int32_t *members = parts->members + parts->starts[part];
  const int32_t size = parts_size(parts, part);
  if (size == 1) {
    const double degree = graph_degree(&whole->graph, members[0]);
    return (bounds_t){degree, degree};
  }
  block_t block;
  bounds_t bounds = {0, 0};
  if (block_extract(state->task, whole, members, size, local, &block)) {
    *work += 500 + 16.0 * (double)block_size(&block);
    bounds = lowest_eigenvalue(state->task, &block, question, work);
    block_free(state->task, &block);
  }
  return bounds;
}

/* Solves one row, given that only the nodes of `from` can matter. Returns
 * those that can still matter while the curve is below the ceiling. */
static subset_t solve_row(const bisection_t *state, int32_t row, subset_t from,
                          eigen_goal_t question, int32_t *local, double *work) {
  task_t *task = state->task;
  subset_t left = {TASK_ALLOC(task, from.count, int32_t), 0};
  for (int32_t at = 0; left.nodes && at < from.count; at++) {
    left.nodes[left.count] = from.nodes[at];
    left.count += state->times[from.nodes[at]] > row;
  }
  parts_t parts;
  if (!left.nodes || !parts_find(task, &state->pinning->block->graph,
                                 left.nodes, left.count, local, &parts)) {
    return (subset_t){NULL, 0};
  }
  *work += 8.0 * from.count;
  /* What was left out, or reaches the ceiling, is no lower than that. */
  const double ceiling = question.ceiling;
  bounds_t lowest = {ceiling, INFINITY};
  bool *matters = TASK_ALLOC(task, parts.count, bool);
  for (int32_t part = 0; part < parts.count && !task_stopped(task); part++) {
    question.hopeful = parts_size(&parts, part) < left.count / 2;
    const bounds_t bounds =
        solve_part(state, &parts, part, question, local, work);
    matters[part] = bounds.lower < ceiling;
    lowest.lower = fmin(lowest.lower, bounds.lower);
    lowest.upper = fmin(lowest.upper, bounds.upper);
    if (isinf(ceiling) || state->pinning->sum_error > 0) {
      question.ceiling = fmin(question.ceiling, lowest.upper);
    }
  }
  state->rows[row] = lowest;
  for (int32_t part = 0; part < parts.count && matters; part++) {
    for (int32_t at = parts.starts[part]; at < parts.starts[part + 1]; at++) {
      local[parts.members[at]] = matters[part];
    }
  }
  subset_t kept = {left.nodes, 0};
  for (int32_t at = 0; at < left.count; at++) {
    const int32_t node = left.nodes[at];
    kept.nodes[kept.count] = node;
    kept.count += local[node];
    local[node] = 0;
  }
  task_free(task, matters);
  parts_free(task, &parts);
  task_tick(task, state->solve_progress);
  return kept;
}

static int32_t middle_of(int32_t left, int32_t right) {
  return left + (right - left) / 2;
}

static subset_t solve_middle(const bisection_t *state, int32_t left,
                             int32_t right, subset_t from, int32_t *local,
                             double *work) {
  bounds_t *rows = state->rows;
  const int32_t middle = middle_of(left, right);
  const eigen_goal_t question = {.floor = rows[left].lower,
                                 .ceiling = rows[right].lower,
                                 .precision = state->precision};
  const subset_t kept = solve_row(state, middle, from, question, local, work);
  rows[middle].upper = fmin(rows[middle].upper, rows[right].upper);
  return kept;
}

static bool is_settled(const bisection_t *state, int32_t left, int32_t right) {
  return right - left < 2 ||
         state->rows[right].upper <=
             state->rows[left].lower * (1 + state->pinning->row_error);
}

static void fill_span(const bisection_t *state, int32_t left, int32_t right) {
  for (int32_t row = left + 1; row < right; row++) {
    state->rows[row] =
        (bounds_t){state->rows[left].lower, state->rows[right].upper};
  }
  if (right - left > 1 && state->pinning->sum_error == 0) {
    task_tick(state->task, state->pinning->progress * (right - left - 1));
  }
}

static void finish_span(const bisection_t *state, int32_t left, int32_t right,
                        subset_t from, int32_t *local, double *work) {
  if (task_stopped(state->task) || is_settled(state, left, right)) {
    fill_span(state, left, right);
    return;
  }
  const int32_t middle = middle_of(left, right);
  const subset_t kept = solve_middle(state, left, right, from, local, work);
  finish_span(state, middle, right, kept, local, work);
  task_free(state->task, kept.nodes);
  finish_span(state, left, middle, from, local, work);
}

static subset_t every_node(const bisection_t *state) {
  return (subset_t){state->all, state->pinning->block->graph.nodes};
}

static int32_t *scratch_of(const bisection_t *state, int32_t thread) {
  if (!state->scratch[thread]) {
    state->scratch[thread] =
        TASK_ALLOC(state->task, every_node(state).count, int32_t);
  }
  return state->scratch[thread];
}

static void end_job(void *data, int64_t index, int32_t thread) {
  const bisection_t *state = data;
  const eigen_goal_t question = {.ceiling = INFINITY,
                                 .precision = state->precision};
  int32_t *local = scratch_of(state, thread);
  if (local) {
    const subset_t kept = solve_row(
        state, index ? state->pinning->count - 1 : 0, every_node(state),
        question, local, &state->spans[index].work);
    task_free(state->task, kept.nodes);
  }
}

static void split_job(void *data, int64_t index, int32_t thread) {
  const bisection_t *state = data;
  interval_t *span = &state->spans[state->chosen[index]];
  int32_t *local = scratch_of(state, thread);
  if (local) {
    const subset_t kept = solve_middle(state, span->left, span->right,
                                       every_node(state), local, &span->work);
    task_free(state->task, kept.nodes);
  }
}

static void finish_job(void *data, int64_t index, int32_t thread) {
  const bisection_t *state = data;
  interval_t *span = &state->spans[index];
  int32_t *local = scratch_of(state, thread);
  if (state->pinning->sum_error > 0) {
    fill_span(state, span->left, span->right);
  } else if (local) {
    finish_span(state, span->left, span->right, every_node(state), local,
                &span->work);
  }
}

static void run_spans(bisection_t *state, int32_t count, task_job_fn job) {
  task_loop(state->task, state->pinning->parallel, count, job, state);
}

static double weigh_rows(const pinning_t *pinning, int32_t first, int32_t end) {
  double weight = end - first;
  for (int32_t row = first; pinning->weights && row < end; row++) {
    weight += pinning->weights[row] - 1;
  }
  return weight;
}

/* Chooses the spans with the most doubt, or none if the sum is known. A split
 * about halves the doubt. Solved rows are so precise that they take under a
 * tenth of the error allowed. */
static int32_t choose_doubtful(bisection_t *state) {
  const pinning_t *pinning = state->pinning;
  const bounds_t *rows = state->rows;
  double least_sum = weigh_rows(pinning, 0, 1) / rows[0].upper;
  double doubt = 0;
  double most = 0;
  for (int32_t at = 0; at < state->span_count; at++) {
    interval_t *span = &state->spans[at];
    const double least = 1 / rows[span->right].upper;
    span->doubt = weigh_rows(pinning, span->left + 1, span->right) *
                  (1 / rows[span->left].lower - least) / 2;
    least_sum += weigh_rows(pinning, span->left + 1, span->right + 1) * least;
    doubt += span->doubt;
    most = fmax(most, span->doubt);
  }
  const double allowed = 0.9 * pinning->sum_error * least_sum;
  int32_t count = 0;
  for (int32_t at = 0; at < state->span_count && doubt > allowed; at++) {
    if (state->spans[at].doubt >= most / 1.5) {
      state->chosen[count++] = at;
      doubt -= state->spans[at].doubt / 2;
    }
  }
  return count;
}

static int32_t choose_unsettled(bisection_t *state) {
  int32_t count = 0;
  for (int32_t at = 0; at < state->span_count; at++) {
    if (!is_settled(state, state->spans[at].left, state->spans[at].right)) {
      state->chosen[count++] = at;
    }
  }
  return count < SHARES && state->span_count < 4 * SHARES ? count : 0;
}

static void split_spans(bisection_t *state) {
  while (!task_stopped(state->task)) {
    const int32_t count = state->pinning->sum_error > 0
                              ? choose_doubtful(state)
                              : choose_unsettled(state);
    if (count == 0) {
      return;
    }
    run_spans(state, count, split_job);
    for (int32_t at = 0; at < count; at++) {
      interval_t *span = &state->spans[state->chosen[at]];
      interval_t *added = &state->spans[state->span_count++];
      added->left = middle_of(span->left, span->right);
      added->right = span->right;
      span->right = added->left;
    }
  }
}

/* Each row takes the best of the bounds that its neighbours imply. */
static void share_bounds(bounds_t *rows, int32_t count) {
  for (int32_t row = 1; row < count; row++) {
    const int32_t back = count - 1 - row;
    rows[row].lower = fmax(rows[row].lower, rows[row - 1].lower);
    rows[back].upper = fmin(rows[back].upper, rows[back + 1].upper);
  }
}

double bisect_rows(task_t *task, const pinning_t *pinning, bounds_t *rows) {
  const int32_t nodes = pinning->block->graph.nodes;
  const int32_t count = pinning->count;
  bisection_t state = {
      .task = task,
      .pinning = pinning,
      .rows = rows,
      .precision = fmax(pinning->row_error / 2, pinning->sum_error / 6),
      /* A tolerance seldom takes more than 1.5 / sum_error solves. */
      .solve_progress =
          pinning->progress * fmax(1, count * pinning->sum_error / 1.5),
      .times = TASK_ALLOC(task, nodes, int32_t),
      .all = TASK_ALLOC(task, nodes, int32_t),
      .scratch = TASK_ALLOC(task, task->threads, int32_t *),
      .spans = TASK_ALLOC(task, count, interval_t),
      .span_count = count > 1,
      .chosen = TASK_ALLOC(task, count, int32_t)};
  if (task_stopped(task)) {
    return 0;
  }
  for (int32_t node = 0; node < nodes; node++) {
    state.times[node] = count;
    state.all[node] = node;
  }
  for (int32_t row = 0; row < count; row++) {
    state.times[pinning->pins[row]] = row;
  }
  state.spans[0].right = count - 1;
  run_spans(&state, count > 1 ? 2 : 1, end_job);
  split_spans(&state);
  run_spans(&state, state.span_count, finish_job);
  share_bounds(rows, count);
  double work = 0;
  for (int32_t at = 0; at < count; at++) {
    work += state.spans[at].work;
  }
  for (int32_t thread = 0; thread < task->threads; thread++) {
    task_free(task, state.scratch[thread]);
  }
  task_free(task, state.times);
  task_free(task, state.all);
  task_free(task, (void *)state.scratch);
  task_free(task, state.spans);
  task_free(task, state.chosen);
  return work;
}
