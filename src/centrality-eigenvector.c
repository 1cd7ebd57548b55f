/* Eigenvector centrality: the limit of power iteration on A + I from a vector
 * of ones, which is that vector's projection on the dominant eigenspace.
 *
 * The limit is constant on the cells of an equitable partition, so the work is
 * done on the cells. That makes the ties that symmetry causes exact, and takes
 * away the tiny gaps that symmetry causes, as in a barbell. Each dominant block
 * is solved twice, from different starts and with the eigenvalue moved by its
 * rounding error. If the two disagree, double precision cannot find the vector,
 * and the task fails. */
#include "perron.h"

#include "core-random.h"

#include <float.h>
#include <math.h>

#define TIED_EIGENVALUES 1e-12
#define AGREEMENT 1e-6

/* Cells are numbered block by block; block b starts at cell first[b]. */
typedef struct {
  int32_t blocks;
  int32_t *first;
  int32_t *cell;
  int32_t *member; /* one node of each cell */
  int32_t *offsets;
  int32_t *columns;
  int32_t *counts;
  double *sizes;
} quotient_t;

/* Renumbers the cells in breadth-first order. `number` starts as zeros. */
static void find_blocks(quotient_t *quotient, const graph_t *graph,
                        int32_t *number) {
  int32_t *cell = quotient->cell;
  int32_t found = 0;
  for (int32_t root = 0; root < graph->nodes; root++) {
    if (number[cell[root]]) {
      continue;
    }
    int32_t head = found;
    quotient->member[found] = root;
    number[cell[root]] = ++found;
    for (; head < found; head++) {
      const int32_t node = quotient->member[head];
      for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
           at++) {
        const int32_t other = graph->neighbors[at];
        if (!number[cell[other]]) {
          quotient->member[found] = other;
          number[cell[other]] = ++found;
        }
      }
    }
    quotient->first[++quotient->blocks] = found;
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    cell[node] = number[cell[node]] - 1;
    quotient->sizes[cell[node]]++;
  }
}

/* slot[c] is one past where cell c last stood in `columns`, or 0. */
static void fill_rows(quotient_t *quotient, const graph_t *graph, int32_t block,
                      int32_t *slot) {
  const int32_t first = quotient->first[block];
  for (int32_t row = first; row < quotient->first[block + 1]; row++) {
    const int32_t node = quotient->member[row];
    int32_t end = quotient->offsets[row];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = quotient->cell[graph->neighbors[at]];
      if (slot[other] <= quotient->offsets[row]) {
        quotient->columns[end] = other - first;
        slot[other] = ++end;
      }
      quotient->counts[slot[other] - 1]++;
    }
    quotient->offsets[row + 1] = end;
  }
}

static quotient_t make_quotient(task_t *task, const graph_t *graph) {
  quotient_t quotient = {.cell = TASK_ALLOC(task, graph->nodes, int32_t)};
  if (!quotient.cell) {
    return quotient;
  }
  const int32_t cells = equitable_cells(task, graph, quotient.cell);
  quotient.first = TASK_ALLOC(task, cells + 1, int32_t);
  quotient.member = TASK_ALLOC(task, cells, int32_t);
  quotient.offsets = TASK_ALLOC(task, cells + 1, int32_t);
  quotient.columns = TASK_ALLOC(task, graph->offsets[graph->nodes], int32_t);
  quotient.counts = TASK_ALLOC(task, graph->offsets[graph->nodes], int32_t);
  quotient.sizes = TASK_ALLOC(task, cells, double);
  int32_t *scratch = TASK_ALLOC(task, 2 * (size_t)cells, int32_t);
  if (!task_stopped(task)) {
    find_blocks(&quotient, graph, scratch);
  }
  for (int32_t block = 0; block < quotient.blocks && task_tick(task, 0);
       block++) {
    fill_rows(&quotient, graph, block, scratch + cells);
  }
  task_free(task, scratch);
  return quotient;
}

static perron_block_t block_at(const quotient_t *quotient, int32_t block) {
  const int32_t first = quotient->first[block];
  return (perron_block_t){quotient->first[block + 1] - first,
                          quotient->offsets + first, quotient->columns,
                          quotient->counts, quotient->sizes + first};
}

/* A block's eigenvalue is at most its largest degree. */
static int32_t largest_degree(const quotient_t *quotient, const graph_t *graph,
                              int32_t block) {
  int32_t largest = 0;
  for (int32_t at = quotient->first[block]; at < quotient->first[block + 1];
       at++) {
    const int32_t degree = graph_degree(graph, quotient->member[at]);
    largest = degree > largest ? degree : largest;
  }
  return largest;
}

/* Solves the blocks that could be dominant, those with the largest degree first
 * so that most others are ruled out. Returns the least dominant eigenvalue. */
static double solve_blocks(task_t *task, const quotient_t *quotient,
                           const graph_t *graph, double *eigenvalues,
                           double *vector) {
  const int32_t top_degree = graph_max_degree(graph);
  double needed = 0;
  for (int32_t pass = 0; pass < 2; pass++) {
    for (int32_t at = 0; at < quotient->blocks && !task_stopped(task); at++) {
      const int32_t degree = largest_degree(quotient, graph, at);
      if ((degree == top_degree) != (pass == 0) || degree < needed) {
        continue;
      }
      const perron_block_t block = block_at(quotient, at);
      double *part = vector + quotient->first[at];
      for (int32_t cell = 0; cell < block.cells; cell++) {
        part[cell] = 1;
      }
      eigenvalues[at] = perron_lanczos(task, &block, part);
      needed = fmax(needed, eigenvalues[at] * (1 - TIED_EIGENVALUES));
    }
  }
  return needed;
}

static double scale_by(double value, double exponent) {
  return ldexp(value, (int)fmax(fmin(exponent, 4000), -4000));
}

static void confirm(task_t *task, const perron_block_t *block,
                    double eigenvalue, const double *vector,
                    const double *exponent) {
  double *again = TASK_ALLOC(task, 2 * (size_t)block->cells, double);
  if (task_stopped(task)) {
    return;
  }
  double *again_exponent = again + block->cells;
  random_t random = random_stream(0, 0);
  for (int32_t cell = 0; cell < block->cells; cell++) {
    again[cell] = 0.1 + random_unit(&random);
  }
  perron_lanczos(task, block, again);
  perron_tail(task, block, eigenvalue * (1 + 2 * DBL_EPSILON), again,
              again_exponent);
  for (int32_t cell = 0; cell < block->cells && !task_stopped(task); cell++) {
    const double ratio = scale_by(again[cell] / vector[cell],
                                  again_exponent[cell] - exponent[cell]);
    if (!(fabs(ratio - 1) <= AGREEMENT)) {
      task_fail(task, TASK_NOT_CONVERGED);
    }
  }
  task_free(task, again);
}

/* Makes a unit eigenvector into the projection of a vector of ones on it, and
 * returns its largest entry. */
static double project_ones(const perron_block_t *block, double *vector,
                           const double *exponent) {
  double overlap = 0;
  double largest = 0;
  for (int32_t cell = 0; cell < block->cells; cell++) {
    overlap += block->sizes[cell] * scale_by(vector[cell], exponent[cell]);
  }
  for (int32_t cell = 0; cell < block->cells; cell++) {
    vector[cell] *= overlap;
    largest = fmax(largest, scale_by(vector[cell], exponent[cell]));
  }
  return largest;
}

void eigenvector(task_t *task, const graph_t *graph, double *score,
                 double *log_score) {
  const quotient_t quotient = make_quotient(task, graph);
  double *eigenvalues = TASK_ALLOC(task, quotient.blocks, double);
  double *vector = TASK_ALLOC(task, graph->nodes, double);
  double *exponent = TASK_ALLOC(task, graph->nodes, double);
  if (task_stopped(task)) {
    return;
  }
  const double needed =
      solve_blocks(task, &quotient, graph, eigenvalues, vector);
  double largest = 0;
  for (int32_t at = 0; at < quotient.blocks && !task_stopped(task); at++) {
    const perron_block_t block = block_at(&quotient, at);
    double *part = vector + quotient.first[at];
    double *powers = exponent + quotient.first[at];
    if (eigenvalues[at] >= needed) {
      perron_tail(task, &block, eigenvalues[at], part, powers);
      confirm(task, &block, eigenvalues[at], part, powers);
      largest = fmax(largest, project_ones(&block, part, powers));
    } else {
      for (int32_t cell = 0; cell < block.cells; cell++) {
        part[cell] = 0;
      }
    }
  }
  for (int32_t node = 0; node < graph->nodes && !task_stopped(task); node++) {
    const int32_t cell = quotient.cell[node];
    const double value = vector[cell] / largest;
    score[node] = scale_by(value, exponent[cell]);
    log_score[node] = value > 0 ? log2(value) + exponent[cell] : -HUGE_VAL;
  }
}
