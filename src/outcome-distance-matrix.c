#include "outcome-distance-matrix.h"

#include "outcome-distance-columns.h"

#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* The matrix then takes 144 MB, and walks are about as quick. */
#define MAX_NODES 12000
#define APART 255
#define LANES 64
/* A row is fetched into the cache this many rows before its turn. */
#define FETCH_AHEAD 4
/* Rows go to the threads in chunks, if there are so many blocks to relax that
 * waking the threads pays. */
#define CHUNK_ROWS 128
#define PARALLEL_BLOCKS 50000

/* Bit i says whether offset + via[i] < row[i], for a block of columns. */
static inline uint64_t shorter_lanes(const uint8_t *row, const uint8_t *via,
                                     int32_t offset) {
#ifdef __SSE2__
  const __m128i added = _mm_set1_epi8((char)offset);
  uint64_t same = 0;
#pragma GCC unroll 4
  for (int32_t at = 0; at < LANES; at += 16) {
    const __m128i old = _mm_loadu_si128((const void *)(row + at));
    const __m128i path =
        _mm_adds_epu8(_mm_loadu_si128((const void *)(via + at)), added);
    const __m128i kept = _mm_cmpeq_epi8(_mm_min_epu8(old, path), old);
    same |= (uint64_t)_mm_movemask_epi8(kept) << at;
  }
  return ~same;
#else
  uint64_t shorter = 0;
  for (int32_t at = 0; at < LANES; at++) {
    shorter |= (uint64_t)(offset + via[at] < row[at]) << at;
  }
  return shorter;
#endif
}

/* row = min(row, offset + via), in a form that compilers vectorise. */
static inline void lower_lanes(uint8_t *restrict row,
                               const uint8_t *restrict via, uint8_t offset) {
  const uint8_t room = APART - offset;
  for (int32_t at = 0; at < LANES; at++) {
    const uint8_t path = (via[at] < room ? via[at] : room) + offset;
    row[at] = path < row[at] ? path : row[at];
  }
}

static inline void raise_lanes(uint8_t *restrict row,
                               const uint8_t *restrict other) {
  for (int32_t at = 0; at < LANES; at++) {
    row[at] = other[at] > row[at] ? other[at] : row[at];
  }
}

typedef struct {
  const timed_attack_t *attack;
  size_t stride;
  uint8_t *cells;
  column_plan_t plan;
  double *value;                  /* by column */
  pair_sums_t sums_at[APART + 1]; /* by distance, for a pair of value 1 */
  uint8_t *rows[2];               /* scratch */
  uint64_t *sides[3];             /* scratch sets of columns, by block */
  int32_t *row_list;
  int32_t *block_list;
  pair_sums_t *chunk_gains;
  pair_sums_t gain; /* of the item that is returning */
  int64_t work;
} hop_matrix_t;

static inline uint8_t *row_of(const hop_matrix_t *matrix, int32_t column) {
  return matrix->cells + (size_t)column * matrix->stride;
}

/* Paths from some rows through the new item: each is `to` the item, plus
 * `across` it, plus `from` it to a column. */
typedef struct {
  const hop_matrix_t *matrix;
  const uint8_t *to;
  int32_t across;
  const uint8_t *from;
  int32_t rows;
  int32_t blocks;
} relaxation_t;

/* A pair changes in both of its rows, and is counted in the later one. The row
 * `coming` is fetched meanwhile. */
static pair_sums_t relax_row(const relaxation_t *paths, int32_t source,
                             const uint8_t *coming) {
  const hop_matrix_t *matrix = paths->matrix;
  const pair_sums_t *sums_at = matrix->sums_at;
  const int32_t offset = paths->to[source] + paths->across;
  pair_sums_t gain = {0, 0};
  for (int32_t at = 0; at < paths->blocks; at++) {
    const int32_t first = matrix->block_list[at];
    uint8_t *row = row_of(matrix, source) + first;
    const uint8_t *via = paths->from + first;
    PREFETCH(coming + first);
    uint64_t lanes = shorter_lanes(row, via, offset);
    if (!lanes) {
      continue;
    }
    if (first < source) {
      const double *value = matrix->value + first;
      if (source - first < LANES) {
        lanes &= (UINT64_C(1) << (source - first)) - 1;
      }
      for (; lanes; lanes &= lanes - 1) {
        const int32_t lane = lowest_set_bit(lanes);
        const pair_sums_t *before = sums_at + row[lane];
        const pair_sums_t *after = sums_at + offset + via[lane];
        gain.worth += value[lane] * (after->worth - before->worth);
        gain.distance += value[lane] * (after->distance - before->distance);
      }
    }
    lower_lanes(row, via, (uint8_t)offset);
  }
  return gain;
}

static inline void add_sums(pair_sums_t *total, pair_sums_t sums,
                            double weight) {
  total->worth += weight * sums.worth;
  total->distance += weight * sums.distance;
}

static void relax_chunk(void *data, int64_t chunk, int32_t thread) {
  (void)thread;
  const relaxation_t *paths = data;
  const hop_matrix_t *matrix = paths->matrix;
  pair_sums_t gain = {0, 0};
  for (int64_t at = chunk * CHUNK_ROWS;
       at < paths->rows && at < (chunk + 1) * CHUNK_ROWS; at++) {
    const int32_t source = matrix->row_list[at];
    const int64_t ahead =
        at + FETCH_AHEAD < paths->rows ? at + FETCH_AHEAD : at;
    const uint8_t *coming = row_of(matrix, matrix->row_list[ahead]);
    add_sums(&gain, relax_row(paths, source, coming), matrix->value[source]);
  }
  matrix->chunk_gains[chunk] = gain;
}

/* Relaxes some rows, in the blocks that hold some columns. Distances past the
 * limit are worth nothing, so they may stay too high. */
static void relax(hop_matrix_t *matrix, column_run_t run, relaxation_t paths,
                  const uint64_t *rows, const uint64_t *columns) {
  const distances_t *problem = matrix->attack->problem;
  const int32_t limit =
      problem->beyond < APART ? (int32_t)problem->beyond : APART;
  for (int32_t block = run.begin / LANES; block * LANES < run.end; block++) {
    if (columns[block]) {
      matrix->block_list[paths.blocks++] = block * LANES;
    }
    for (uint64_t lanes = rows[block]; lanes; lanes &= lanes - 1) {
      const int32_t source = block * LANES + lowest_set_bit(lanes);
      matrix->row_list[paths.rows] = source;
      paths.rows += paths.to[source] + paths.across < limit;
    }
  }
  const int32_t chunks = (paths.rows + CHUNK_ROWS - 1) / CHUNK_ROWS;
  const int64_t blocks = (int64_t)paths.rows * paths.blocks;
  const bool parallel = matrix->attack->parallel && blocks > PARALLEL_BLOCKS;
  if (parallel) {
    task_parallel(problem->task, chunks, relax_chunk, &paths);
  }
  for (int32_t chunk = 0; chunk < chunks; chunk++) {
    if (!parallel) {
      relax_chunk(&paths, chunk, 0);
    }
    add_sums(&matrix->gain, matrix->chunk_gains[chunk], 1);
  }
  matrix->work += 6 * blocks + 12 * (int64_t)paths.rows + 20;
}

/* The nodes that the link brings nearer to one end can only come nearer to
 * those that it brings nearer to the other. */
static void return_link(hop_matrix_t *matrix, column_run_t run, link_t link) {
  const uint8_t *one = row_of(matrix, matrix->plan.column[link.from]);
  const uint8_t *other = row_of(matrix, matrix->plan.column[link.to]);
  uint8_t *const *rows = matrix->rows;
  uint64_t *const *sides = matrix->sides;
  for (int32_t at = run.begin / LANES * LANES; at < run.end; at += LANES) {
    memcpy(rows[0] + at, one + at, LANES);
    memcpy(rows[1] + at, other + at, LANES);
    sides[0][at / LANES] = shorter_lanes(other + at, one + at, 1);
    sides[1][at / LANES] = shorter_lanes(one + at, other + at, 1);
  }
  for (int32_t end = 0; end < 2; end++) {
    const relaxation_t paths = {matrix, rows[end], 1, rows[1 - end], 0, 0};
    relax(matrix, run, paths, sides[end], sides[1 - end]);
  }
}

/* Sets rows[0] to the distances from a returning node, and rows[1] to those
 * from the farthest of its neighbours. Returns the row of the neighbour that is
 * nearest to the middle of the cluster, or NULL if none is back. */
static const uint8_t *merge_neighbors(hop_matrix_t *matrix, column_run_t run,
                                      int32_t node) {
  const graph_t *graph = matrix->attack->problem->graph;
  const int32_t first = run.begin / LANES * LANES;
  const size_t width = (size_t)(run.end - first + LANES - 1) / LANES * LANES;
  const int32_t middle = (run.begin + run.end - 1) / 2;
  const uint8_t *central = NULL;
  memset(matrix->rows[0] + first, APART, width);
  memset(matrix->rows[1] + first, 0, width);
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    if (!is_back(matrix->attack, graph->neighbors[at], node)) {
      continue;
    }
    const uint8_t *row =
        row_of(matrix, matrix->plan.column[graph->neighbors[at]]);
    for (int32_t block = first; block < run.end; block += LANES) {
      lower_lanes(matrix->rows[0] + block, row + block, 1);
      raise_lanes(matrix->rows[1] + block, row + block);
    }
    central = !central || row[middle] < central[middle] ? row : central;
    matrix->work += 10 + (int64_t)width / 16;
  }
  return central;
}

/* Only nodes that the new node brings nearer to one of its neighbours come
 * nearer to any other. Two that lie behind the same neighbour do not come
 * nearer to each other, which spares most of the work for the central one. */
static void return_node(hop_matrix_t *matrix, column_run_t run, int32_t node) {
  const uint8_t *central = merge_neighbors(matrix, run, node);
  if (!central) {
    return;
  }
  const uint8_t *via = matrix->rows[0];
  uint64_t *nearer = matrix->sides[0];
  uint64_t *behind = matrix->sides[1];
  uint64_t *others = matrix->sides[2];
  for (int32_t block = run.begin / LANES; block * LANES < run.end; block++) {
    const int32_t at = block * LANES;
    nearer[block] = shorter_lanes(matrix->rows[1] + at, via + at, 1);
    behind[block] = nearer[block] & shorter_lanes(via + at, central + at, 0);
    others[block] = nearer[block] & ~behind[block];
  }
  const relaxation_t paths = {matrix, via, 0, via, 0, 0};
  relax(matrix, run, paths, behind, others);
  relax(matrix, run, paths, others, nearer);

  const int32_t own = matrix->plan.column[node];
  uint8_t *row = row_of(matrix, own);
  pair_sums_t gain = {0, 0};
  for (int32_t other = run.begin; other < run.end; other++) {
    row[other] = row_of(matrix, other)[own] = via[other];
    add_sums(&gain, matrix->sums_at[via[other]], matrix->value[other]);
  }
  row[own] = 0;
  add_sums(&matrix->gain, gain, matrix->value[own]);
  matrix->work += 3 * (int64_t)(run.end - run.begin);
}

static uint8_t farthest(const uint8_t *row, column_run_t run) {
  uint8_t most = 0;
  for (int32_t at = run.begin; at < run.end; at++) {
    most = row[at] > most ? row[at] : most;
  }
  return most;
}

/* Whether a cluster holds a pair that is too far apart for a byte. Only nodes
 * that are far from `node`, one of its members, can be in one. */
static bool overflows(const hop_matrix_t *matrix, column_run_t run,
                      int32_t node) {
  const uint8_t *row = row_of(matrix, matrix->plan.column[node]);
  const size_t size = (size_t)(run.end - run.begin);
  const int32_t reach = farthest(row, run);
  for (int32_t other = run.begin; 2 * reach >= APART && other < run.end;
       other++) {
    if (row[other] + reach >= APART &&
        memchr(row_of(matrix, other) + run.begin, APART, size)) {
      return true;
    }
  }
  return false;
}

static hop_matrix_t matrix_new(const timed_attack_t *attack) {
  const distances_t *problem = attack->problem;
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  /* An odd number keeps a column from falling in one set of the cache. */
  const size_t blocks = (size_t)(nodes + LANES - 1) / LANES | 1;
  const size_t stride = blocks * LANES;
  hop_matrix_t matrix = {
      .attack = attack,
      .stride = stride,
      .cells = TASK_ALLOC(task, stride * (size_t)nodes, uint8_t),
      .rows = {TASK_ALLOC(task, stride, uint8_t),
               TASK_ALLOC(task, stride, uint8_t)},
      .plan = plan_columns(attack),
      .value = TASK_ALLOC(task, stride, double),
      .sides = {TASK_ALLOC(task, blocks, uint64_t),
                TASK_ALLOC(task, blocks, uint64_t),
                TASK_ALLOC(task, blocks, uint64_t)},
      .row_list = TASK_ALLOC(task, stride, int32_t),
      .block_list = TASK_ALLOC(task, blocks, int32_t),
      .chunk_gains = TASK_ALLOC(task, nodes / CHUNK_ROWS + 1, pair_sums_t),
      .work = 2000 + (int64_t)stride * nodes / 4};
  if (task_stopped(task)) {
    return matrix;
  }
  memset(matrix.cells, APART, stride * (size_t)nodes);
  for (int32_t column = 0; column < nodes; column++) {
    row_of(&matrix, column)[column] = 0;
  }
  for (int32_t hops = 1; hops < APART; hops++) {
    matrix.sums_at[hops] = (pair_sums_t){worth_of(problem, hops), hops};
  }
  for (int32_t node = 0; node < nodes; node++) {
    matrix.value[matrix.plan.column[node]] =
        amount_of(problem->scenario->value, node);
  }
  return matrix;
}

static void matrix_free(const hop_matrix_t *matrix) {
  task_t *task = matrix->attack->problem->task;
  task_free(task, matrix->cells);
  column_plan_free(task, &matrix->plan);
  task_free(task, matrix->value);
  task_free(task, matrix->rows[0]);
  task_free(task, matrix->rows[1]);
  for (int32_t at = 0; at < 3; at++) {
    task_free(task, matrix->sides[at]);
  }
  task_free(task, matrix->row_list);
  task_free(task, matrix->block_list);
  task_free(task, matrix->chunk_gains);
}

bool matrix_gains(const timed_attack_t *attack, pair_sums_t *gains,
                  double *work) {
  const distances_t *problem = attack->problem;
  const scenario_t *scenario = problem->scenario;
  if (problem->length || problem->directed ||
      problem->graph->nodes > MAX_NODES) {
    return false;
  }
  hop_matrix_t matrix = matrix_new(attack);
  memset(gains, 0, ((size_t)attack->steps + 1) * sizeof *gains);
  bool fits = true;
  int64_t pending = 0;
  for (int32_t at = 0;
       fits && at < scenario->items && !task_stopped(problem->task); at++) {
    const int32_t item = matrix.plan.sequence[at];
    const column_run_t run = matrix.plan.clusters[at];
    const int64_t before = matrix.work;
    matrix.gain = (pair_sums_t){0, 0};
    if (scenario->links) {
      return_link(&matrix, run, problem->ends[item]);
    } else {
      return_node(&matrix, run, item);
    }
    add_sums(gains + attack->until[item] - 1, matrix.gain, 1);
    fits = problem->beyond <= APART || run.end - run.begin <= APART ||
           !overflows(&matrix, run,
                      scenario->links ? problem->ends[item].from : item);
    task_pace(problem->task, &pending, matrix.work - before);
  }
  *work += (double)matrix.work;
  matrix_free(&matrix);
  return fits;
}
