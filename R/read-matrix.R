# Adjacency matrices as delimited text, with or without labels.

#' Whether the top of a table is that of a matrix rather than an edge list
#' @param top The top of a table.
#' @noRd
looks_like_matrix <- function(top) {
  if (nrow(top$text) < 2 || max(top$fields) < 3 && top$fields[1] == 2) {
    return(FALSE)
  }
  margins <- matrix_margins(top)
  text <- margins$cells
  diagonal <- row(text) == col(text)
  value <- array(as_cell_values(text), dim(text))
  known <- !is.na(value) | diagonal | is_missing_mark(text) | tolower(text) == "x"
  if (ncol(text) < 2 || mean(known) < 0.8) {
    return(FALSE)
  }
  if (isTRUE(mean(margins$rows %in% margins$columns) > 0.5) ||
        length(match_margins(margins$rows, margins$columns))) {
    return(TRUE)
  }
  is.null(paired_columns(top$text[1, ])) && values_fit_matrix(value, margins, top)
}

#' Whether values make a matrix, where its labels do not tell
#' @param value Numeric matrix: the cells.
#' @param margins List, from `matrix_margins()`.
#' @param top The top of the table.
#' @noRd
values_fit_matrix <- function(value, margins, top) {
  labelled <- length(margins$rows) > 0
  if (anyDuplicated(margins$rows) && mean(duplicated(margins$rows)) > 0.2) {
    return(FALSE)
  }
  # In an edge list, two columns of ids would rarely both be zero.
  zeros <- colMeans(value == 0, na.rm = TRUE)
  binary <- all(value %in% c(0, 1, NA)) && ncol(value) + labelled > 2
  sparse <- if (labelled) {
    length(margins$columns) > 0 && sum(zeros >= 0.2, na.rm = TRUE) > 1 &&
      isTRUE(zeros[1] > 0)
  } else {
    ncol(value) > 3 && mean(value[, 1] == 0 & value[, 2] == 0) >= 0.2
  }
  square <- if (top$whole) nrow(value) == ncol(value) else ncol(value) >= top_rows
  plain <- all(diag(value) %in% c(0, NA)) || isTRUE(isSymmetric(value))
  binary || isTRUE(sparse) || (square && (plain || ncol(value) > 7))
}

#' A table split into `cells` and the labels of its `rows` and `columns`
#'
#' Labels that the table lacks are `NULL`.
#' @param top The top of a table.
#' @param header Logical or `NULL`: whether the first row is labels.
#' @noRd
matrix_margins <- function(top, header = NULL) {
  text <- top$text
  used <- which(colSums(text != "") > 0)
  text <- text[, min(used):max(used), drop = FALSE]
  first <- text[1, ]
  is_label <- function(x) is.na(as_cell_values(x)) & !is_missing_mark(x)
  counted <- all(diff(as_numbers(first)) %in% 1) && top$whole &&
    nrow(text) == ncol(text) + 1
  # write.table() leaves out the corner.
  short <- nrow(text) > 1 && all(top$fields[-1] == top$fields[1] + 1) &&
    !anyDuplicated(first) && first[1] != ""
  corner <- nrow(text) > 1 && !anyDuplicated(text[-1, 1]) &&
    all(nzchar(text[-1, 1])) && (first[1] == "" || is_label(first[1])) &&
    all(nzchar(first[-1])) && !anyDuplicated(first[-1])
  header <- header %||%
    (short || corner || counted || mean(is_label(first[-1])) > 0.5)
  header <- isTRUE(header)
  body <- if (header) text[-1, , drop = FALSE] else text
  labelled <- isTRUE(mean(is_label(body[, 1])) > 0.5) ||
    (header && (short || first[1] == "" || setequal(body[, 1], first[-1]) ||
                  (corner && !any(is_label(first[-1])))))
  columns <- if (short) first[-length(first)] else if (labelled) first[-1] else first
  list(
    rows = if (labelled) body[, 1], columns = if (header) columns,
    cells = if (labelled) body[, -1, drop = FALSE] else body,
    first_column = min(used) + labelled, header = header
  )
}

#' The values of fields, stopping at one that is not a number
#' @param source A source.
#' @param rows Scanned rows.
#' @param codes Integer vector: the fields.
#' @param lines Integer vector: the line of each.
#' @noRd
cell_values <- function(source, rows, codes, lines) {
  value <- c(0, as_cell_values(rows$labels))[abs(codes) + 1L]
  if (anyNA(value)) {
    bad <- which.max(is.na(value))
    abort_file(source, lines[bad], c(
      "{excerpt(label_of(rows, codes[bad]))} is not a number.",
      i = "A matrix holds 0 for no link, and any other number for a link."
    ))
  }
  value
}

#' Read an adjacency matrix
#' @param source A source.
#' @param sep String.
#' @param top The top of the table.
#' @noRd
read_matrix <- function(source, sep, top) {
  margins <- matrix_margins(top, source$options$header)
  rows <- scan_table(source, sep, skip = top$line[1] - 1L)
  shape <- matrix_shape(source, rows, margins)
  index <- matrix_modes(source, shape, top$line[1])
  cells <- matrix_cells(source, rows, shape, margins$first_column, index)
  links <- matrix_links(cells$from, cells$to, cells$value, !is.null(index))
  add_note(source, if (length(shape$rows) || length(shape$columns)) {
    "labelled"
  } else {
    "no labels"
  })
  numbers <- function(count) as.character(seq_len(count))
  if (is.null(index)) {
    return(matrix_network(
      "an adjacency matrix", links, shape$rows %||% numbers(shape$height),
      shape$columns %||% numbers(shape$width)
    ))
  }
  names <- shape$rows %||% shape$columns %||% numbers(shape$height)
  matrix_network("an adjacency matrix", links, names)
}

#' A matrix's labels, `height` and `width`, and which scanned rows it is `at`
#' @param source A source.
#' @param rows Scanned rows.
#' @param margins List, from `matrix_margins()`.
#' @noRd
matrix_shape <- function(source, rows, margins) {
  at <- seq_along(rows$line)
  if (margins$header) at <- at[-1]
  if (!length(at)) refuse_empty(source)
  first <- margins$first_column
  columns <- margins$columns
  labels <- if (length(margins$rows)) {
    label_of(rows, column_codes(rows, first - 1L, at))
  }
  width <- if (length(columns)) {
    max(which(nzchar(columns)), 0L)
  } else {
    max(rows$filled[at], min(rows$fields[at], length(at) + first - 1L)) - first + 1L
  }
  check_matrix_rows(source, rows, at, first + width - 1L, first)
  columns <- columns[seq_len(width)]
  if (isTRUE(is_total(labels[length(at)]))) {
    add_note(source, "a row of totals left out")
    labels <- labels[-length(at)]
    at <- at[-length(at)]
  }
  if (isTRUE(is_total(columns[width]))) {
    add_note(source, "a column of totals left out")
    columns <- columns[-width]
    width <- width - 1L
  }
  if (!all(nzchar(c(labels, columns)))) {
    line <- rows$line[c(at[!nzchar(labels)], 1L)[1]]
    abort_file(source, line, "A row or column of the matrix has no label.")
  }
  list(rows = labels, columns = columns, at = at, height = length(at),
       width = width)
}

#' Stop at a row that is too long, or short other than as part of a triangle
#' @param source A source.
#' @param rows Scanned rows.
#' @param at Integer vector: the rows of the matrix.
#' @param first,last Whole numbers: the columns that the cells take up.
#' @noRd
check_matrix_rows <- function(source, rows, at, last, first) {
  cells <- rows$fields[at] - first + 1L
  triangle <- all(cells == seq_along(at)) || all(cells == seq_along(at) - 1L)
  odd <- match(TRUE, rows$filled[at] > last | (rows$fields[at] < last & !triangle))
  if (!is.na(odd)) {
    abort_file(source, rows$line[at[odd]], c(
      "It has {cells[odd]} cell{?s} where the matrix has {last - first + 1}.",
      i = "If the file lists links, give {.code format = \"edgelist\"}."
    ))
  }
}

#' The row that each column stands for, or `NULL` for a two-mode matrix
#' @param source A source.
#' @param shape List, from `matrix_shape()`.
#' @param line Whole number: where the matrix starts.
#' @noRd
matrix_modes <- function(source, shape, line) {
  two_mode <- source$options$bipartite
  square <- shape$height == shape$width
  both <- length(shape$rows) && length(shape$columns)
  shared <- sum(shape$columns %in% shape$rows)
  if (two_mode %||% (both && !square && shared == 0)) {
    return(NULL)
  }
  index <- if (both) match_margins(shape$rows, shape$columns)
  if (square && (!both || (isFALSE(two_mode) && is.null(index)))) {
    index <- seq_len(shape$width)
  }
  if (is.null(index)) {
    stray <- c(setdiff(shape$columns, shape$rows), setdiff(shape$rows, shape$columns))
    abort_ambiguous(source, line, c(
      "The matrix's {shape$height} row{?s} and {shape$width} column{?s} are not
       the same nodes.",
      i = if (both && length(stray)) "{excerpt(stray[1])} labels only one.",
      i = "If they are two kinds of node, give {.code bipartite = TRUE}.",
      i = if (square) {
        "If they are the same nodes in the same order, give
         {.code bipartite = FALSE}."
      },
      i = "If the file lists links, give {.code format = \"edgelist\"}."
    ))
  }
  index
}

#' The nonzero cells of a matrix: `from`, `to` and `value`
#' @param source A source.
#' @param rows Scanned rows.
#' @param shape List, from `matrix_shape()`.
#' @param first Whole number: the column of the first cell.
#' @param index Integer vector or `NULL`, from `matrix_modes()`.
#' @noRd
matrix_cells <- function(source, rows, shape, first, index) {
  value <- as_cell_values(rows$labels)
  position <- which(c(FALSE, !value %in% 0)[abs(rows$cells) + 1L])
  row <- findInterval(position - 1L, rows$before)
  column <- position - rows$before[row] - first + 1L
  from <- match(row, shape$at)
  inside <- !is.na(from) & column >= 1 & column <= shape$width
  cells <- lapply(
    list(from = from, to = column, code = abs(rows$cells[position]), row = row),
    `[`, inside
  )
  if (!is.null(index)) {
    cells$to <- index[cells$to]
    # The diagonal, or all of one triangle, may be marked as not applicable.
    unknown <- is.na(value[cells$code])
    side <- sign(cells$from - cells$to)
    idle <- unknown & side == 0
    for (half in c(-1, 1)) {
      if (sum(unknown & side == half) == choose(shape$height, 2)) {
        idle <- idle | side == half
        break
      }
    }
    cells <- lapply(cells, `[`, !idle)
  }
  cells$value <- cell_values(source, rows, cells$code, rows$line[cells$row])
  cells
}
