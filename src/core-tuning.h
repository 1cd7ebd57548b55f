/* Each search has one struct of named constants, which a benchmark or a test
 * can override by name. A header lists them once, each with its type (bool,
 * int32_t or double), name, standard value, and the lowest and highest value
 * with which the search still runs safely:
 *
 *   #define WALK_TUNING(FIELD) \
 *     FIELD(int32_t, starts, 4, 1, 16) \
 *     FIELD(double, cooling, 0.9, 0.1, 1)
 *   DECLARE_TUNING(walk, WALK_TUNING)
 *
 * That declares the struct walk_tuning_t, walk_tuning(task), which fills one,
 * and walk_fields(), which must be listed in call-tuning.c. In R, the option
 * eprank.tuning = c(walk.starts = 2) then overrides a field. */
#ifndef EPRANK_CORE_TUNING_H
#define EPRANK_CORE_TUNING_H

#include "core-task.h"

#include <string.h>

typedef struct {
  const char *name;
  double standard;
  double low;
  double high;
  bool whole;
} tuning_field_t;

typedef struct {
  const char *search;
  const tuning_field_t *fields;
  int32_t count;
} tuning_table_t;

static inline double tuned_value(const task_t *task, const char *search,
                                 const char *field, double standard) {
  for (int32_t at = 0; at < task->override_count; at++) {
    const task_override_t *override = task->overrides + at;
    if (strcmp(override->search, search) == 0 &&
        strcmp(override->field, field) == 0) {
      return override->value;
    }
  }
  return standard;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): types take none */
#define TUNING_MEMBER(type, name, standard, low, high) type name;
#define TUNING_VALUE(type, name, standard, low, high)                          \
  (type) tuned_value(task, search, #name, standard),
#define TUNING_FIELD(type, name, standard, low, high)                          \
  {#name, standard, low, high, (type)0.5 != 0.5},

#define DECLARE_TUNING(prefix, LIST)                                           \
  typedef struct {                                                             \
    LIST(TUNING_MEMBER)                                                        \
  } prefix##_tuning_t;                                                         \
  static inline prefix##_tuning_t prefix##_tuning(const task_t *task) {        \
    const char *const search = #prefix;                                        \
    return (prefix##_tuning_t){LIST(TUNING_VALUE)};                            \
  }                                                                            \
  static inline tuning_table_t prefix##_fields(void) {                         \
    static const tuning_field_t fields[] = {LIST(TUNING_FIELD)};               \
    return (tuning_table_t){#prefix, fields, sizeof fields / sizeof *fields};  \
  }
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
