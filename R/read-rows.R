# Scanned rows are a list: `labels`, the distinct fields; `cells`, row by row
# the code of each field (negative if it was quoted, 0 if empty); and for each
# row its `line`, its number of `fields`, the last of them that is `filled`,
# and how many cells come `before` it. A cell can be looked up by its row and
# column only if every column was kept.

#' Split a source into rows of fields, leaving out comments and empty rows
#' @param comment String: the characters that start a comment.
#' @param tight Logical: whether every line that starts so is one, even if it
#'   could be a row.
#' @param skip Whole number: lines to pass over.
#' @param max_rows Whole number.
#' @param keep Integer vector: the only columns to keep, or empty for all.
#' @param gml Logical: whether to split as GML does.
#' @param lenient Logical: whether to return the rows before an open quote.
#' @noRd
scan_rows <- function(source, sep = " ", comment = "", tight = TRUE,
                      skip = source$skip,
                      max_rows = .Machine$integer.max, keep = integer(),
                      gml = FALSE, lenient = FALSE) {
  rows <- .Call(
    C_scan_text, source$bytes, sep, comment, tight, gml, skip, max_rows,
    as.integer(keep)
  )
  if (rows$problem > as.integer(lenient)) {
    abort_input(source, rows$problem_line, scan_problems[[rows$problem]])
  }
  if (!length(keep)) rows$before <- cumsum(rows$fields) - rows$fields
  decode_labels(source, rows)
}

# In the order of `scan_problem` in the compiled code.
scan_problems <- list(
  c(
    "A quote opens a field, and nothing closes it.",
    i = "Close it, or write a quote within a quoted field as two quotes."
  ),
  c(
    "It holds a NUL byte, so it is damaged or is not text.",
    i = "If it is UTF-16 or UTF-32, give its {.arg encoding}."
  ),
  "It has more than 2 billion lines or fields."
)

# The labels that codes stand for, with "" for an empty field.
label_of <- function(rows, codes) {
  c("", rows$labels)[abs(codes) + 1L]
}

#' The codes in one column, with 0 where a row is too short
#' @param column Whole number.
#' @noRd
column_codes <- function(rows, column, at = seq_along(rows$line)) {
  codes <- rows$cells[rows$before[at] + column]
  codes[rows$fields[at] < column] <- 0L
  codes
}

#' The fields of one row, as text
#' @param at Whole number: which row.
#' @noRd
row_text <- function(rows, at) {
  label_of(rows, rows$cells[rows$before[at] + seq_len(rows$fields[at])])
}

#' The fields of some rows from a column on: their `row`, `column` and `code`
#' @param first Whole number: the first column.
#' @noRd
row_cells <- function(rows, at, first = 1L) {
  count <- pmax(rows$filled[at] - first + 1L, 0L)
  row <- rep.int(at, count)
  column <- sequence(count, from = first)
  code <- abs(rows$cells[rows$before[row] + column])
  list(row = row, column = column, code = code)
}

# Whether text is a decimal number.
is_numeral <- function(text) {
  grepl("^[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?$", text, perl = TRUE)
}

# Text as numbers, with NA for whatever is not a decimal number.
as_numbers <- function(text) {
  text[!is_numeral(text)] <- NA
  as.numeric(text)
}

# Text as counts, with NA for whatever is not one.
as_counts <- function(text) {
  number <- as_numbers(text)
  number[which(number < 0 | number != trunc(number))] <- NA
  number
}

# The values of matrix cells: 0 if empty, NA if not a number.
#
# A decimal comma and a thousands separator are not told apart, which is enough
# to know whether a value is 0 or 1.
as_cell_values <- function(text) {
  value <- as_numbers(text)
  other <- which(is.na(value))
  text <- tolower(text[other])
  digits <- gsub("(?<=\\d)[ '\u00a0\u202f](?=\\d)|%$", "", text, perl = TRUE)
  digits <- gsub("[.,](?=.*[.,])", "", digits, perl = TRUE)
  value[other] <- as_numbers(chartr(",", ".", digits))
  value[other[text %in% c("", "false")]] <- 0
  value[other[text == "true"]] <- 1
  value
}

# The values of a matrix's fields: NA for what is no number.
#
# If they are to be kept, none may be in doubt.
weight_values <- function(source, rows, codes) {
  distinct <- unique(codes)
  text <- label_of(rows, distinct)
  value <- as_cell_values(text)
  spelt <- which(!is_numeral(text) & grepl("\\d", text) & !is.na(value))
  if (length(spelt) && wants_values(source) &&
        !is.numeric(typed_text(text[spelt]))) {
    abort_ambiguous(source, NULL, c(
      "The value of {excerpt(text[spelt[1]])} is in doubt.",
      i = "Save the weights as plain numbers, such as 1200.5."
    ))
  }
  value[match(codes, distinct)]
}

#' The same, stopping at a field that is not a number
#' @param lines Integer vector: the line of each.
#' @noRd
cell_values <- function(source, rows, codes, lines) {
  value <- weight_values(source, rows, codes)
  if (anyNA(value)) {
    bad <- which.max(is.na(value))
    abort_input(source, lines[bad], c(
      "{excerpt(label_of(rows, codes[bad]))} is not a number.",
      i = "A matrix holds 0 for no link, and any other number for a link."
    ))
  }
  value
}

#' Vertex indices from fields that must be numbers from 1 to a limit
#' @param rows Scanned rows, with their labels as `counts`, and the `origin` of
#'   the numbers if it is not 1.
#' @param lines Integer vector: the line of each.
#' @noRd
as_indices <- function(source, rows, codes, lines, nodes) {
  origin <- rows$origin %||% 1L
  number <- c(NA, rows$counts) + 1 - origin
  number[which(number < 1 | number > nodes)] <- NA
  index <- as.integer(number)[abs(codes) + 1L]
  if (anyNA(index)) {
    bad <- which.max(is.na(index))
    abort_input(source, lines[bad], c(
      if (codes[bad] == 0) {
        "A node number is missing."
      } else {
        "{excerpt(label_of(rows, codes[bad]))} is not a node number from
         {origin} to {format_count(nodes - 1 + origin)}."
      },
      i = "Mend this line, or the number of nodes that the file declares."
    ))
  }
  index
}

#' The most common value, and of several the one that is seen last
#' @param x Integer vector, not empty.
#' @noRd
most_common <- function(x) {
  values <- unique(rev(x))
  values[which.max(tabulate(match(x, values)))]
}
