/* The developer option `eprank.tuning`, a named numeric vector that overrides
 * the searches' constants. See core-tuning.h. */
#include "call.h"

#include "attack-tuning.h"
#include "critical-tuning.h"
#include "outcome-distance-tuning.h"
#include "outcome-outbreak-tuning.h"
#include "outcome-supply-tuning.h"
#include "pin-tuning.h"
#include "spread-tuning.h"
#include "strong-tuning.h"

#include <stdio.h>

#define NAME_BYTES 96

/* The fields of every search, in turn. Past the last, it returns NULL. */
static const tuning_field_t *field_at(int32_t index, const char **search) {
  const tuning_table_t tables[] = {
      attack_fields(),  distance_fields(), critical_fields(), pin_fields(),
      seeding_fields(), supply_fields(),   strong_fields(),   outbreak_fields(),
  };
  for (size_t at = 0; at < sizeof tables / sizeof *tables; at++) {
    if (index < tables[at].count) {
      *search = tables[at].search;
      return tables[at].fields + index;
    }
    index -= tables[at].count;
  }
  return NULL;
}

static void refuse(const char *name, const char *reason) {
  char message[256];
  snprintf(message, sizeof message, "In `options(eprank.tuning)`, `%.*s` %s.",
           NAME_BYTES, name, reason);
  call_fail("argument", message);
}

static const tuning_field_t *find_field(const char *name, const char **search) {
  const tuning_field_t *field = NULL;
  for (int32_t index = 0; (field = field_at(index, search)); index++) {
    char full[NAME_BYTES];
    snprintf(full, sizeof full, "%s.%s", *search, field->name);
    if (strcmp(full, name) == 0) {
      return field;
    }
  }
  return NULL;
}

static task_override_t read_override(const char *name, double value) {
  const char *search = NULL;
  const tuning_field_t *field = find_field(name, &search);
  if (!field) {
    refuse(name, "is not a constant of any search");
    return (task_override_t){NULL, NULL, 0};
  }
  if (!(value >= field->low && value <= field->high) ||
      (field->whole && value != (double)(int64_t)value)) {
    char reason[NAME_BYTES];
    snprintf(reason, sizeof reason, "must be a %snumber from %g to %g",
             field->whole ? "whole " : "", field->low, field->high);
    refuse(name, reason);
  }
  return (task_override_t){search, field->name, value};
}

const task_override_t *option_overrides(int32_t *count) {
  SEXP option = Rf_GetOption1(Rf_install("eprank.tuning"));
  *count = 0;
  if (Rf_xlength(option) == 0) {
    return NULL;
  }
  SEXP names = PROTECT(Rf_getAttrib(option, R_NamesSymbol));
  if (!Rf_isNumeric(option) || TYPEOF(names) != STRSXP ||
      Rf_any_duplicated(names, FALSE)) {
    call_fail("argument", "`options(eprank.tuning)` must be a numeric vector "
                          "with a different name for each value.");
  }
  SEXP values = PROTECT(Rf_coerceVector(option, REALSXP));
  *count = Rf_length(values);
  task_override_t *overrides =
      (task_override_t *)R_alloc((size_t)*count, sizeof(task_override_t));
  for (int32_t at = 0; at < *count; at++) {
    overrides[at] =
        read_override(CHAR(STRING_ELT(names, at)), REAL(values)[at]);
  }
  UNPROTECT(2);
  return overrides;
}

/* Every field, as the columns of a data frame. */
static SEXP call_tuning_fields(void) {
  const char *search = NULL;
  int32_t count = 0;
  while (field_at(count, &search)) {
    count++;
  }
  const char *names[] = {"search", "field", "standard", "low",
                         "high",   "whole", ""};
  const SEXPTYPE types[] = {STRSXP, STRSXP, REALSXP, REALSXP, REALSXP, LGLSXP};
  SEXP table = PROTECT(Rf_mkNamed(VECSXP, names));
  for (int32_t column = 0; column < Rf_length(table); column++) {
    SET_VECTOR_ELT(table, column, Rf_allocVector(types[column], count));
  }
  const tuning_field_t *field = NULL;
  for (int32_t row = 0; (field = field_at(row, &search)); row++) {
    SET_STRING_ELT(VECTOR_ELT(table, 0), row, Rf_mkChar(search));
    SET_STRING_ELT(VECTOR_ELT(table, 1), row, Rf_mkChar(field->name));
    REAL(VECTOR_ELT(table, 2))[row] = field->standard;
    REAL(VECTOR_ELT(table, 3))[row] = field->low;
    REAL(VECTOR_ELT(table, 4))[row] = field->high;
    LOGICAL(VECTOR_ELT(table, 5))[row] = field->whole;
  }
  UNPROTECT(1);
  return table;
}

const R_CallMethodDef tuning_entries[] = {CALL_ENTRY(tuning_fields, 0),
                                          CALL_END};
