/* A level is a set of pins, with a model that says what any one change to the
 * set would do to the lowest eigenvalue.
 *
 * The eigenvalue alone is a poor guide, because it is blind to every mode but
 * one. The model takes G, the inverse of A - shift I with the shift a little
 * below the eigenvalue, and the energy E = b'Gb, which sums all modes with
 * most weight on the lowest. The source b is a power of G's diagonal, so that
 * a mode on a few dangling nodes counts about as much as one on the whole
 * graph. A pin or a release changes G by a term of rank one, so the new E is
 * known at once, and 1 / E is nearly linear in the eigenvalue. */
#ifndef EPRANK_PIN_LEVEL_H
#define EPRANK_PIN_LEVEL_H

#include "pin-tuning.h"
#include "sparse-solver.h"

/* The most terms between two refreshes. With 8, it took up to 1.3 times as
 * long; 32 gained nothing. */
#define LEVEL_UPDATES 16

/* What releasing one pin adds to G: vector vector' / pivot. */
typedef struct {
  double *vector;
  double pivot;
  double sum;    /* b'vector */
  double own;    /* the pin's part of that, and so its least value */
  double square; /* vector'vector */
} release_t;

typedef struct {
  double sharpness; /* the shift over its distance from the eigenvalue */
  int32_t quarters; /* the source's power of the diagonal, times four */
} focus_t;

typedef struct {
  const block_t *whole;
  const pin_tuning_t *tuning;
  focus_t focus;
  bool rough; /* no column will be asked for, so solves may be loose */
  bool exact; /* whether the diagonal is, or is an estimate */
  bool stale; /* level_refresh() is due */
  bool *pinned;
  double shift;
  double energy;
  double fresh_energy; /* at the last refresh */
  double reach;        /* E over its derivative in the shift */
  double *source;
  double *response; /* G b */
  double *diagonal;
  double *column; /* of G, from level_column() */
  release_t release;
  double work; /* multiplications, roughly; the caller resets it */
  /* G at the last refresh, and the terms added since. */
  block_t block;
  solver_t solver;
  int32_t *members;
  int32_t *local;
  double *packed; /* three vectors in the block's numbering */
  double *terms[LEVEL_UPDATES];
  double scales[LEVEL_UPDATES];
  int32_t term_count;
} level_t;

bool level_init(task_t *task, const block_t *whole, const pin_tuning_t *tuning,
                level_t *level);
void level_free(task_t *task, level_t *level);

/* Sets the pins, which must reach every component and leave a node free. The
 * shift is kept as a first guess. */
void level_reset(level_t *level, const int32_t *pins, int32_t count);

/* Rebuilds the model if it is stale. Returns false if the task has stopped. */
bool level_refresh(task_t *task, level_t *level);

/* How much pinning a free node lowers the energy. */
static inline double level_gain(const level_t *level, int32_t node) {
  return level->response[node] * level->response[node] / level->diagonal[node];
}

/* Fills `column` for a free node, and makes its diagonal entry exact. */
void level_column(task_t *task, level_t *level, int32_t node);
/* Fills `release` for a pin. */
void level_release(task_t *task, level_t *level, int32_t pin);

/* The change in 1 / eigenvalue if a free node took the place of the pin last
 * given to level_release(). If that leaves a mode below the shift, the pivot
 * is negative, and a Rayleigh quotient says how far below. */
static inline double level_swap_cost(const level_t *level, int32_t node) {
  const release_t *release = &level->release;
  const double response = level->response[node];
  const double inverse = 1 / level->diagonal[node];
  const double ratio = release->vector[node] * inverse;
  const double pivot = release->pivot + release->vector[node] * ratio;
  const double left = release->sum - response * ratio;
  const double sum = left > release->own ? left : release->own;
  const double rest = level->energy - response * response * inverse;
  double rise;
  if (pivot > 0) {
    const double after = (rest > 0 ? rest : 0) * pivot + sum * sum;
    rise = level->reach * (level->energy * pivot / after - 1);
  } else {
    rise = pivot * release->sum / (release->square * sum) - level->reach;
  }
  /* Any small share keeps the cost finite; 1/4 and 1/1000 do the same. */
  const double least = level->shift / 16;
  const double shift = level->shift + rise;
  return 1 / (shift > least ? shift : least) - 1 / level->shift;
}

/* Pins the node last given to level_column(). */
void level_pin(task_t *task, level_t *level, int32_t node);
/* Also frees the pin last given to level_release(). */
void level_swap(task_t *task, level_t *level, int32_t pin, int32_t node);

#endif
