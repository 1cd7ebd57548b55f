/* Splits text into rows of fields. Every text format is read through it. */
#ifndef EPRANK_READ_SCAN_H
#define EPRANK_READ_SCAN_H

#include "read-labels.h"

#define SCAN_MAX_KEPT 4

typedef struct {
  uint8_t separator;   /* ' ' stands for any run of spaces and tabs */
  const char *markers; /* the characters that start a comment */
  bool tight;          /* whether even a line that could be a row is one */
  bool gml;            /* brackets are fields, and strings have no escapes */
  int32_t skip;        /* lines to pass over */
  int32_t max_rows;
  int32_t kept_count;          /* 0 keeps every field */
  int32_t kept[SCAN_MAX_KEPT]; /* 0-based columns */
} scan_options;

typedef enum {
  SCAN_OK = 0,
  SCAN_OPEN_QUOTE,
  SCAN_NUL,
  SCAN_TOO_LARGE
} scan_problem;

/* Comments and rows with only empty fields are left out. Buffers of int32_t. */
typedef struct {
  labels_t labels;
  buffer_t cells;  /* by row: a label's code, negative if quoted, 0 if empty */
  buffer_t fields; /* for each row: how many fields it has, */
  buffer_t filled; /* the same without the empty ones at its end, */
  buffer_t lines;  /* and the line that it starts on */
  scan_problem problem;
  int32_t problem_line;
} scan_result;

/* The text is in any encoding that extends ASCII. On a problem, the result
 * holds the rows before it. Linear time and memory. */
void scan_text(task_t *task, const uint8_t *text, size_t length,
               const scan_options *options, scan_result *result);

#endif
