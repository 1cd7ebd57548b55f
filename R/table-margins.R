# Telling a matrix from an edge list, and its labels from its cells.

# Whether the top of a table is that of a matrix rather than an edge list.
looks_like_matrix <- function(top) {
  top <- slice_top(top, !is_comment(top, most_common(top$fields)))
  if (nrow(top$text) < 2 || max(top$filled) < 3) {
    return(FALSE)
  }
  margins <- matrix_margins(top)
  text <- margins$cells
  value <- array(as_cell_values(text), dim(text))
  known <- !is.na(value) | is_missing_mark(text) | tolower(text) == "x"
  enough <- if (margins$matched) 0.5 else 0.95
  if (min(dim(text)) < 2 || mean(known) < enough) {
    return(FALSE)
  }
  # Two or three numbered links under "V1", "V2" and "V3" match by chance.
  by_name <- any(ncol(text) > 3, is_label(margins$rows))
  cornered <- all(
    margins$header, any(is_label(margins$rows)), top$text[1] == ""
  )
  (margins$matched && by_name) || (!length(paired_columns(top$text[1, ])) &&
    fits_matrix(value, margins$rows, top$whole, cornered))
}

#' Whether values make a matrix, where its labels do not tell
#' @param value Numeric matrix: the cells of the first rows.
#' @param rows Character vector of their labels, or `NULL`.
#' @param whole Logical: whether those are all the rows.
#' @param cornered Logical: whether a blank corner stands above labels.
#' @noRd
fits_matrix <- function(value, rows, whole, cornered = FALSE) {
  zero <- array(value %in% 0, dim(value))
  width <- ncol(value)
  square <- if (whole) nrow(value) == width else width > 50
  square <- square && if (width <= 3) {
    all(diag(value) %in% c(0, NA))
  } else {
    width > 7 || is_plain_square(value) || mean(zero) >= 0.2
  }
  # Too many zeros to hold the ends of links.
  sparse <- if (all(is_numeral(rows))) {
    width > 3 && mean(zero[, 1] & zero[, 2]) >= 0.1
  } else {
    mean(zero) >= 0.2 && (any(zero[, 1]) || width > 4)
  }
  # A wide table may repeat a label by mistake; a list of links does by design.
  !isTRUE(mean(duplicated(rows)) > 0.2 * (width > 4)) &&
    any(square, sparse, cornered, all(value %in% c(0, 1, NA)))
}

# Whether a square of values has no loops, or is symmetric.
is_plain_square <- function(value) {
  all(diag(value) %in% c(0, NA)) || isTRUE(all(value == t(value)))
}

# Whether text is a label rather than a cell of a matrix.
is_label <- function(text) {
  is.na(as_cell_values(text)) & !is_missing_mark(text)
}

#' A table split into `cells` and the labels of its `rows` and `columns`
#'
#' Labels that the table lacks are `NULL`. `label_column` and `cell_columns` are
#' positions in a row, `spare` names the columns left over, and `matched` tells
#' whether rows and columns have the same labels.
#' @param header Logical or `NULL`: whether the first row is labels.
#' @param sure Logical: whether the table is known to be a matrix.
#' @noRd
matrix_margins <- function(top, header = NULL, sure = FALSE) {
  used <- range(which(colSums(top$text != "") > 0))
  used <- used[1]:used[2]
  first <- top$text[1, ]
  # write.table() leaves out the corner.
  if (all(nrow(top$text) > 1, top$fields[-1] == top$fields[1] + 1)) {
    first <- c("", first[-length(first)])
  }
  body <- top$text[-1, , drop = FALSE]
  label_column <- if (!isFALSE(header)) matching_column(first, body, used)
  matched <- length(label_column) > 0
  header <- header %||% (matched || has_column_labels(first[used], top))
  if (!header) body <- top$text
  if (!matched && has_row_labels(first[used], body[, used[1]], header)) {
    label_column <- used[1]
  }
  rows <- if (length(label_column)) body[, label_column]
  columns <- setdiff(used, label_column)
  spare <- if (any(matched, sure)) text_columns(first, body, rows, columns)
  # A class may stand before the labels, as a family does before a species.
  worded <- c(label_column, spare)
  distinct <- Find(function(x) !anyDuplicated(body[, x]), worded)
  if (all(!matched, length(distinct) > 0)) {
    spare <- setdiff(worded, distinct)
    label_column <- distinct
    rows <- body[, label_column]
  }
  columns <- setdiff(used, c(label_column, spare))
  list(
    header = header, matched = matched, rows = rows,
    columns = if (header) first[columns], spare = first[spare],
    cells = body[, columns, drop = FALSE], label_column = label_column,
    cell_columns = columns, last_column = max(used)
  )
}

#' The column whose entries are the labels of the others, if any
#' @param body Character matrix: the later rows.
#' @noRd
matching_column <- function(first, body, used) {
  worded <- used[which(is_label(utils::head(body, 1)[, used]))]
  Find(function(column) {
    rows <- body[, column]
    columns <- first[setdiff(used, column)]
    # A symmetric matrix of weights also has its first row as its first column.
    corner <- !is_numeral(first[column]) ||
      (length(used) > 3 && all(first[used] == seq_along(used) - 1L))
    found <- tolower(rows) %in% setdiff(tolower(columns), "")
    corner && !anyDuplicated(rows[nzchar(rows)]) &&
      (isTRUE(mean(found) > 0.5) || length(match_margins(rows, columns)) > 0)
  }, unique(c(range(used), utils::head(worded, 4))))
}

# Whether the first row of a matrix labels its columns.
has_column_labels <- function(first, top) {
  later <- first[-1]
  if (isTRUE(mean(is_label(later)) > 0.5)) {
    return(TRUE)
  }
  # Numbers as labels: over a blank corner, or over a square with no loops.
  width <- length(first)
  extra_row <- if (top$whole) nrow(top$text) == width + 1 else width > 50
  square <- width > 2 && extra_row && !anyDuplicated(first) &&
    all(as_cell_values(diag(top$text[-1, , drop = FALSE])) %in% 0)
  all(nzchar(later), !duplicated(later), first[1] == "" || square)
}

#' Whether the first column of a matrix labels its rows
#' @param column Character vector: that column, below any header.
#' @noRd
has_row_labels <- function(first, column, header) {
  isTRUE(mean(is_label(column)) > 0.5) ||
    (header && (first[1] == "" || (is_label(first[1]) && length(first) > 3 &&
                                    !anyDuplicated(column))))
}

#' The columns that label no row and hold no number, such as remarks
#' @inheritParams matching_column
#' @param rows Character vector: the labels of the rows.
#' @param columns Integer vector: the columns besides that of the labels.
#' @noRd
text_columns <- function(first, body, rows, columns) {
  others <- columns[!tolower(first[columns]) %in% tolower(rows)]
  # An empty column is a node with no links, unless every row has its column.
  square <- length(columns) - length(others) == length(rows)
  Filter(function(column) {
    text <- setdiff(body[, column], c("", "x", "X"))
    words <- is_label(text)
    sum(words) > sum(!words & !is_missing_mark(text)) || square && !length(text)
  }, others)
}

# Say which columns beside a matrix were left out.
note_text_columns <- function(source, margins) {
  for (name in margins$spare) {
    add_note(source, "The column ", excerpt(name), " is text, and is left out.")
  }
}
