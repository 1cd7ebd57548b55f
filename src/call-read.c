/* Entry points for reading files. */
#include "call.h"

#include <string.h>

#include "read-links.h"
#include "read-scan.h"

typedef struct {
  call_t call;
  scan_result result;
} reading_t;

static const char *arg_string(SEXP value, const char *name) {
  arg_require(TYPEOF(value) == STRSXP && XLENGTH(value) == 1, name);
  return CHAR(STRING_ELT(value, 0));
}

static bool arg_flag(SEXP value, const char *name) {
  arg_require(TYPEOF(value) == LGLSXP && XLENGTH(value) == 1, name);
  return LOGICAL(value)[0] == TRUE;
}

static SEXP integers_for_r(const buffer_t *buffer) {
  SEXP vector = Rf_allocVector(INTSXP, (R_xlen_t)buffer->count);
  if (buffer->count) {
    memcpy(INTEGER(vector), buffer->items, buffer->count * sizeof(int32_t));
  }
  return vector;
}

/* Labels are marked as UTF-8 unchecked: the R layer decodes any that are not.
 */
static SEXP result_for_r(void *data) {
  reading_t *reading = data;
  scan_result *result = &reading->result;
  const char *names[] = {"cells",  "fields",  "filled",       "line",
                         "labels", "problem", "problem_line", ""};
  SEXP list = PROTECT(Rf_mkNamed(VECSXP, names));
  buffer_t *const buffers[] = {&result->cells, &result->fields, &result->filled,
                               &result->lines};
  for (int32_t at = 0; at < 4; at++) {
    SET_VECTOR_ELT(list, at, integers_for_r(buffers[at]));
    task_free(&reading->call.task, buffers[at]->items);
  }
  const int32_t count = (int32_t)result->labels.ends.count;
  SEXP labels = SET_VECTOR_ELT(list, 4, Rf_allocVector(STRSXP, count));
  for (int32_t at = 0; at < count; at++) {
    size_t length;
    const uint8_t *text = labels_text(&result->labels, at + 1, &length);
    SET_STRING_ELT(labels, at,
                   Rf_mkCharLenCE((const char *)text, (int)length, CE_UTF8));
    if (at % 65536 == 0) {
      R_CheckUserInterrupt();
    }
  }
  SET_VECTOR_ELT(list, 5, Rf_ScalarInteger((int)result->problem));
  SET_VECTOR_ELT(list, 6, Rf_ScalarInteger(result->problem_line));
  UNPROTECT(1);
  return list;
}

static void release_reading(void *data) {
  task_release(&((reading_t *)data)->call.task);
}

static SEXP call_scan_text(SEXP bytes, SEXP separator, SEXP markers, SEXP tight,
                           SEXP gml, SEXP skip, SEXP max_rows, SEXP kept) {
  arg_require(TYPEOF(bytes) == RAWSXP, "bytes");
  arg_require(TYPEOF(kept) == INTSXP && XLENGTH(kept) <= SCAN_MAX_KEPT, "kept");
  scan_options options = {
      .separator = (uint8_t)arg_string(separator, "separator")[0],
      .markers = arg_string(markers, "markers"),
      .tight = arg_flag(tight, "tight"),
      .gml = arg_flag(gml, "gml"),
      .skip = arg_int(skip, "skip", 0, INT32_MAX),
      .max_rows = arg_int(max_rows, "max_rows", 0, INT32_MAX),
      .kept_count = (int32_t)XLENGTH(kept)};
  arg_require(options.separator != '"' &&
                  (!options.gml || options.separator == ' '),
              "separator");
  for (int32_t at = 0; at < options.kept_count; at++) {
    arg_require(INTEGER(kept)[at] >= 1, "kept");
    options.kept[at] = INTEGER(kept)[at] - 1;
  }
  const uint8_t *text = RAW(bytes);
  reading_t reading;
  SEXP list = R_NilValue;
  PROTECT_INDEX place;
  PROTECT_WITH_INDEX(list, &place);
  task_t *task = call_begin(&reading.call, 1, R_NilValue);
  scan_text(task, text, (size_t)XLENGTH(bytes), &options, &reading.result);
  if (!task_stopped(task)) {
    /* Only now are the sizes known, so R allocates while the task holds
     * memory. The clean-up frees it even if R fails. */
    list = R_ExecWithCleanup(result_for_r, &reading, release_reading, &reading);
    REPROTECT(list, place);
  }
  call_end(&reading.call);
  UNPROTECT(1);
  return list;
}

/* The ends of each link's first row, as igraph takes them: two by two. */
static SEXP first_pairs(const int32_t *link, const int32_t *tails,
                        const int32_t *heads, R_xlen_t rows, int32_t links) {
  SEXP pairs = Rf_allocVector(REALSXP, 2 * (R_xlen_t)links);
  double *ends = REAL(pairs);
  int32_t found = 0;
  for (R_xlen_t row = 0; row < rows; row++) {
    if (link[row] > found) {
      *ends++ = tails[row];
      *ends++ = heads[row];
      found++;
    }
  }
  return pairs;
}

static SEXP call_number_links(SEXP node_count, SEXP from, SEXP to,
                              SEXP directed) {
  const int32_t nodes = arg_int(node_count, "nodes", 0, INT32_MAX - 2);
  const bool arcs = arg_int(directed, "directed", 0, 1);
  const R_xlen_t rows = Rf_xlength(from);
  arg_require(rows <= INT32_MAX / 2 && TYPEOF(from) == INTSXP &&
                  TYPEOF(to) == INTSXP && XLENGTH(to) == rows,
              "links");
  const int32_t *tails = INTEGER(from);
  const int32_t *heads = INTEGER(to);
  bool inside = true;
  for (R_xlen_t row = 0; row < rows; row++) {
    inside &= tails[row] >= 1 && tails[row] <= nodes;
    inside &= heads[row] >= 1 && heads[row] <= nodes;
  }
  arg_require(inside, "links");
  const char *names[] = {"link", "pairs", ""};
  SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
  int32_t *link =
      INTEGER(SET_VECTOR_ELT(result, 0, Rf_allocVector(INTSXP, rows)));
  call_t call;
  const int32_t links = number_links(call_begin(&call, 1, R_NilValue), nodes,
                                     (int32_t)rows, tails, heads, arcs, link);
  call_end(&call);
  SET_VECTOR_ELT(result, 1, first_pairs(link, tails, heads, rows, links));
  UNPROTECT(1);
  return result;
}

const R_CallMethodDef read_entries[] = {CALL_ENTRY(scan_text, 8),
                                        CALL_ENTRY(number_links, 4), CALL_END};
