/* Fields follow RFC 4180, widened to what programs really write: any mix of
 * line ends, blanks around fields, and quotes escaped by a backslash. General
 * table readers guess types, drop lines that do not fit and lose the line
 * numbers, any of which would change a network without a word. */
#include "read-scan.h"

#include <string.h>

#define BATCH 64
#define BYTES_PER_TICK (1 << 18)
#define MAX_COUNT (INT32_MAX - 8)
#define MAX_TUPLE 200
#define DOS_END_OF_FILE 0x1A

enum { BLANK = 1, LINE_END = 2, FIELD_END = 4, MARKER = 8 };

typedef enum { ESCAPE_NONE, ESCAPE_DOUBLED, ESCAPE_BACKSLASH } escape_t;

typedef struct {
  const uint8_t *text;
  size_t length;
  bool quoted;
  escape_t escape;
  uint64_t key;
  size_t cell;
} field_t;

typedef struct {
  task_t *task;
  const scan_options *options;
  scan_result *result;
  const uint8_t *at;
  const uint8_t *end;
  const uint8_t *last_tick;
  int64_t line;
  bool stopped;
  bool marked; /* the row may be a comment, so its quotes need not close */
  uint8_t kind[UINT8_MAX + 1];
  field_t waiting[BATCH]; /* fields whose slots are being fetched */
  int32_t waiting_count;
  buffer_t unescaped;
} scanner_t;

static void classify_bytes(scanner_t *scanner) {
  const scan_options *options = scanner->options;
  uint8_t *kind = scanner->kind;
  const uint8_t blank = options->separator == ' ' ? BLANK | FIELD_END : BLANK;
  kind[' '] = kind['\t'] = kind['\f'] = kind[DOS_END_OF_FILE] = blank;
  if (options->separator != ' ') {
    kind[options->separator] = FIELD_END;
  }
  if (options->gml) {
    kind['['] = kind[']'] = kind['"'] = FIELD_END;
  }
  for (const char *marker = options->markers; *marker; marker++) {
    kind[(uint8_t)*marker] |= MARKER;
  }
  kind['\n'] = kind['\r'] = LINE_END | FIELD_END;
}

/* The end of the text counts as a line end. */
static uint8_t kind_at(const scanner_t *scanner, const uint8_t *at) {
  return at < scanner->end ? scanner->kind[*at] : LINE_END | FIELD_END;
}

static const uint8_t *find_kind(const scanner_t *scanner, const uint8_t *at,
                                uint8_t kind) {
  while (!(kind_at(scanner, at) & kind)) {
    at++;
  }
  return at;
}

static const uint8_t *after_blanks(const scanner_t *scanner,
                                   const uint8_t *at) {
  while (kind_at(scanner, at) & BLANK) {
    at++;
  }
  return at;
}

static int64_t count_line_ends(const uint8_t *from, const uint8_t *to) {
  int64_t count = 0;
  for (const uint8_t *at = from; at < to; at++) {
    count += *at == '\r' || (*at == '\n' && (at == from || at[-1] != '\r'));
  }
  return count;
}

static void next_line(scanner_t *scanner) {
  const uint8_t *at = find_kind(scanner, scanner->at, LINE_END);
  if (at < scanner->end) {
    at += *at == '\r' && at + 1 < scanner->end && at[1] == '\n' ? 2 : 1;
    scanner->line++;
  }
  scanner->at = at;
}

static void give_up(scanner_t *scanner, scan_problem problem) {
  scanner->result->problem = problem;
  scanner->result->problem_line =
      scanner->line < MAX_COUNT ? (int32_t)scanner->line : MAX_COUNT;
  scanner->stopped = true;
}

static bool at_comment(const scanner_t *scanner, bool tight) {
  return (kind_at(scanner, scanner->at) & MARKER) &&
         (tight || (kind_at(scanner, scanner->at + 1) & (LINE_END | MARKER)) ||
          scanner->at[1] == ' ');
}

/* Whether the line at the cursor is a comment that could not be a row: it has
 * no separator, or white space separates its markers from the rest. */
static bool at_plain_comment(const scanner_t *scanner) {
  const uint8_t *at = scanner->at;
  if (scanner->options->separator != ' ') {
    return kind_at(scanner, find_kind(scanner, at, FIELD_END)) & LINE_END;
  }
  while (kind_at(scanner, at) & MARKER) {
    at++;
  }
  return kind_at(scanner, at) & FIELD_END;
}

/* The quote that closes the field at the cursor, or NULL. */
static const uint8_t *closing_quote(const scanner_t *scanner, escape_t escape) {
  const bool one_line =
      escape == ESCAPE_BACKSLASH || scanner->marked ||
      (scanner->options->separator == ' ' && !scanner->options->gml);
  const uint8_t lead = escape == ESCAPE_DOUBLED ? '"' : '\\';
  for (const uint8_t *at = scanner->at + 1; at < scanner->end; at++) {
    if (escape != ESCAPE_NONE && *at == lead && at + 1 < scanner->end &&
        at[1] == '"') {
      at++;
    } else if (*at == '"') {
      return at;
    } else if (one_line && (scanner->kind[*at] & LINE_END)) {
      break;
    }
  }
  return NULL;
}

static const uint8_t *last_quote_in_line(const scanner_t *scanner) {
  const uint8_t *at = find_kind(scanner, scanner->at, LINE_END) - 1;
  while (*at != '"') {
    at--;
  }
  return at > scanner->at ? at : NULL;
}

/* Takes the field up to `quote`, if a field can end there. */
static bool take_quoted(scanner_t *scanner, const uint8_t *quote,
                        escape_t escape, field_t *field) {
  if (!quote) {
    return false;
  }
  const uint8_t *next = scanner->options->separator == ' '
                            ? quote + 1
                            : after_blanks(scanner, quote + 1);
  if (!scanner->options->gml && !(kind_at(scanner, next) & FIELD_END)) {
    return false;
  }
  field->text = scanner->at + 1;
  field->length = (size_t)(quote - field->text);
  field->quoted = true;
  field->escape =
      memchr(field->text, '"', field->length) ? escape : ESCAPE_NONE;
  scanner->line += count_line_ends(field->text, quote);
  scanner->at = next;
  return true;
}

static bool try_quoted(scanner_t *scanner, escape_t escape, field_t *field) {
  return take_quoted(scanner, closing_quote(scanner, escape), escape, field);
}

static void take_bare(scanner_t *scanner, const uint8_t *end, field_t *field) {
  field->text = scanner->at;
  scanner->at = end;
  while (end > field->text && (scanner->kind[end[-1]] & BLANK)) {
    end--;
  }
  field->length = (size_t)(end - field->text);
}

static bool read_quoted(scanner_t *scanner, field_t *field) {
  if (scanner->options->gml) {
    return try_quoted(scanner, ESCAPE_NONE, field);
  }
  if (scanner->options->separator == ' ') {
    return try_quoted(scanner, ESCAPE_BACKSLASH, field) ||
           try_quoted(scanner, ESCAPE_DOUBLED, field) ||
           take_quoted(scanner, last_quote_in_line(scanner), ESCAPE_NONE,
                       field);
  }
  if (try_quoted(scanner, ESCAPE_DOUBLED, field) ||
      try_quoted(scanner, ESCAPE_BACKSLASH, field)) {
    return true;
  }
  /* In a field such as `"Big" Joe`, the quotes are part of the text. */
  const uint8_t *end = find_kind(scanner, scanner->at + 1, FIELD_END);
  if (!memchr(scanner->at + 1, '"', (size_t)(end - scanner->at - 1))) {
    return false;
  }
  take_bare(scanner, end, field);
  return true;
}

/* networkx ends a link with its attributes: {} or {'weight': 2}. */
static bool at_dictionary(const scanner_t *scanner) {
  const uint8_t *at = scanner->at;
  return scanner->end - at >= 2 && at[0] == '{' &&
         (at[1] == '\'' || at[1] == '"' || at[1] == '}');
}

/* networkx names the nodes of a grid as in (0, 1), between spaces. Returns the
 * bracket that closes such a name at the cursor, or else the cursor. */
static const uint8_t *past_tuple(const scanner_t *scanner) {
  const uint8_t *at = scanner->at;
  if (at == scanner->end || *at != '(' || scanner->options->separator != ' ' ||
      scanner->options->gml) {
    return at;
  }
  for (int32_t depth = 0; !(kind_at(scanner, at) & LINE_END); at++) {
    depth += (*at == '(') - (*at == ')');
    if (depth == 0) {
      return at;
    }
    if ((kind_at(scanner, at) & BLANK) && at[-1] != ',') {
      break;
    }
    if (at - scanner->at > MAX_TUPLE) {
      break;
    }
  }
  return scanner->at;
}

static field_t read_field(scanner_t *scanner, int32_t column) {
  field_t field = {0};
  const uint8_t *at = scanner->at;
  const bool gml = scanner->options->gml;
  if (at < scanner->end && *at == '"') {
    const bool closed = read_quoted(scanner, &field);
    if (!closed && scanner->marked) {
      take_bare(scanner, find_kind(scanner, at, FIELD_END), &field);
    } else if (!closed) {
      give_up(scanner, SCAN_OPEN_QUOTE);
    }
  } else if (gml && at < scanner->end && (*at == '[' || *at == ']')) {
    take_bare(scanner, at + 1, &field);
  } else {
    const bool rest = !gml && column >= 2 && at_dictionary(scanner);
    take_bare(
        scanner,
        find_kind(scanner, past_tuple(scanner), rest ? LINE_END : FIELD_END),
        &field);
  }
  return field;
}

static void settle_waiting(scanner_t *scanner) {
  int32_t *cells = scanner->result->cells.items;
  for (int32_t at = 0; at < scanner->waiting_count; at++) {
    const field_t *field = scanner->waiting + at;
    const int32_t code = labels_code(scanner->task, &scanner->result->labels,
                                     field->key, field->text, field->length);
    cells[field->cell] = field->quoted ? -code : code;
    scanner->stopped |= code == 0;
  }
  scanner->waiting_count = 0;
}

static bool unescape(scanner_t *scanner, field_t *field) {
  if (!buffer_reserve(scanner->task, &scanner->unescaped, field->length, 1)) {
    return false;
  }
  const uint8_t lead = field->escape == ESCAPE_DOUBLED ? '"' : '\\';
  uint8_t *plain = scanner->unescaped.items;
  size_t length = 0;
  for (size_t at = 0; at < field->length; at++) {
    at += field->text[at] == lead && at + 1 < field->length &&
          field->text[at + 1] == '"';
    plain[length++] = field->text[at];
  }
  field->text = plain;
  field->length = length;
  return true;
}

static void store_field(scanner_t *scanner, field_t field, size_t cell) {
  if (field.escape != ESCAPE_NONE && !unescape(scanner, &field)) {
    scanner->stopped = true;
    return;
  }
  field.key = labels_key(&scanner->result->labels, field.text, field.length);
  field.cell = cell;
  scanner->waiting[scanner->waiting_count++] = field;
  if (scanner->waiting_count == BATCH || field.escape != ESCAPE_NONE) {
    settle_waiting(scanner);
  }
}

static void append(scanner_t *scanner, buffer_t *buffer, int32_t value) {
  if (buffer->count >= MAX_COUNT) {
    give_up(scanner, SCAN_TOO_LARGE);
  } else if (buffer->count < buffer->capacity ||
             buffer_reserve(scanner->task, buffer, 1, sizeof(int32_t))) {
    ((int32_t *)buffer->items)[buffer->count++] = value;
  } else {
    scanner->stopped = true;
  }
}

static void keep_field(scanner_t *scanner, field_t field, size_t first_cell,
                       int32_t column) {
  const scan_options *options = scanner->options;
  if (options->kept_count == 0) {
    append(scanner, &scanner->result->cells, 0);
  }
  if (field.length > MAX_COUNT) {
    give_up(scanner, SCAN_TOO_LARGE);
  }
  if (field.length == 0 || scanner->stopped) {
    return;
  }
  if (options->kept_count == 0) {
    store_field(scanner, field, first_cell + (size_t)column);
  }
  for (int32_t at = 0; at < options->kept_count; at++) {
    if (options->kept[at] == column) {
      store_field(scanner, field, first_cell + (size_t)at);
    }
  }
}

/* Moves to the next field of the row, if there is one. */
static bool next_field(scanner_t *scanner, int32_t fields) {
  const scan_options *options = scanner->options;
  if (options->separator != ' ') {
    if (kind_at(scanner, scanner->at) & LINE_END) {
      return false;
    }
    scanner->at = after_blanks(scanner, scanner->at + 1);
    return true;
  }
  scanner->at = after_blanks(scanner, scanner->at);
  return !(kind_at(scanner, scanner->at) & LINE_END) &&
         !(fields >= 2 && at_comment(scanner, options->gml));
}

static void keep_time(scanner_t *scanner) {
  if (scanner->line >= MAX_COUNT) {
    give_up(scanner, SCAN_TOO_LARGE);
  }
  if (scanner->at - scanner->last_tick > BYTES_PER_TICK) {
    scanner->last_tick = scanner->at;
    scanner->stopped |= !task_tick(scanner->task, 0);
  }
}

static void read_row(scanner_t *scanner) {
  scan_result *result = scanner->result;
  const size_t first_cell = result->cells.count;
  const int32_t line = (int32_t)scanner->line;
  int32_t fields = 0;
  int32_t filled = 0;
  for (int32_t at = 0; at < scanner->options->kept_count; at++) {
    append(scanner, &result->cells, 0);
  }
  do {
    const field_t field = read_field(scanner, fields);
    keep_field(scanner, field, first_cell, fields++);
    filled = field.length ? fields : filled;
    if (fields == MAX_COUNT) {
      give_up(scanner, SCAN_TOO_LARGE);
    }
    keep_time(scanner);
  } while (!scanner->stopped && next_field(scanner, fields));
  if (filled == 0 || scanner->stopped) {
    settle_waiting(scanner);
    result->cells.count = first_cell;
    return;
  }
  append(scanner, &result->fields, fields);
  append(scanner, &result->filled, filled);
  append(scanner, &result->lines, line);
}

/* Growing the rows as they come would copy them and double their memory. The
 * line feeds are a cheap estimate of how many there are. */
static void reserve_rows(scanner_t *scanner) {
  scan_result *result = scanner->result;
  size_t rows = 1;
  for (const uint8_t *at = scanner->at;
       rows < (size_t)scanner->options->max_rows &&
       (at = memchr(at, '\n', (size_t)(scanner->end - at)));
       at++) {
    rows++;
  }
  task_t *task = scanner->task;
  const size_t cells = rows * (size_t)scanner->options->kept_count;
  scanner->stopped |=
      !buffer_reserve(task, &result->cells, cells, sizeof(int32_t)) ||
      !buffer_reserve(task, &result->fields, rows, sizeof(int32_t)) ||
      !buffer_reserve(task, &result->filled, rows, sizeof(int32_t)) ||
      !buffer_reserve(task, &result->lines, rows, sizeof(int32_t));
}

void scan_text(task_t *task, const uint8_t *text, size_t length,
               const scan_options *options, scan_result *result) {
  *result = (scan_result){0};
  if (length == 0) {
    return;
  }
  scanner_t scanner = {.task = task,
                       .options = options,
                       .result = result,
                       .at = text,
                       .end = text + length,
                       .last_tick = text,
                       .line = 1};
  const uint8_t *nul = memchr(text, 0, length);
  if (nul) {
    scanner.line += count_line_ends(text, nul);
    give_up(&scanner, SCAN_NUL);
  }
  classify_bytes(&scanner);
  reserve_rows(&scanner);
  while (!scanner.stopped && scanner.at < scanner.end &&
         result->lines.count < (size_t)options->max_rows) {
    scanner.at = after_blanks(&scanner, scanner.at);
    scanner.marked = kind_at(&scanner, scanner.at) & MARKER;
    const bool comment =
        scanner.marked && (options->tight || at_plain_comment(&scanner));
    if (scanner.line > options->skip && !comment) {
      read_row(&scanner);
    }
    next_line(&scanner);
    keep_time(&scanner);
  }
  settle_waiting(&scanner);
}
