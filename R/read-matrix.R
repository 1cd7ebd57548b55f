# Adjacency matrices as delimited text, with or without labels.

#' The values of fields, stopping at one that is not a number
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
#' @param sep String.
#' @param top The top of the table.
#' @noRd
read_matrix <- function(source, sep, top) {
  margins <- matrix_margins(top, source$options$header)
  rows <- scan_table(source, sep, skip = top$line[1] - 1L)
  shape <- matrix_shape(source, rows, margins)
  nodes <- matrix_modes(source, shape, top$line[1])
  index <- nodes$index
  cells <- matrix_cells(source, rows, shape, index)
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
  names <- nodes$names %||% shape$columns %||% numbers(shape$height)
  matrix_network("an adjacency matrix", links, names)
}

#' A matrix's labels, `height` and `width`, and where it is in the scanned rows
#'
#' `at` gives its rows, and `cell_columns` the positions of its cells in them.
#' @param rows Scanned rows.
#' @param margins List, from `matrix_margins()`.
#' @noRd
matrix_shape <- function(source, rows, margins) {
  at <- seq_along(rows$line)
  if (margins$header) at <- at[-1]
  shape <- margins[c("rows", "columns", "cell_columns")]
  if (!length(at) || !length(shape$cell_columns)) refuse_empty(source)
  if (length(shape$rows)) {
    shape$rows <- label_of(rows, column_codes(rows, margins$label_column, at))
  }
  shape$at <- at
  check_matrix_rows(source, rows, at, margins)
  if (length(margins$spare)) {
    add_note(source, "column ", excerpt(margins$spare[1]), " left out")
  }
  shape <- drop_totals(source, shape, c("rows", "at"))
  shape <- drop_totals(source, shape, c("columns", "cell_columns"))
  if (!all(nzchar(c(shape$rows, shape$columns)))) {
    line <- rows$line[c(shape$at[!nzchar(shape$rows)], 1L)[1]]
    abort_file(source, line, "A row or column of the matrix has no label.")
  }
  c(shape, height = length(shape$at), width = length(shape$cell_columns))
}

#' A matrix's shape without a last row or column of totals
#' @param shape List, as `matrix_shape()` makes it.
#' @param parts Two strings: the elements with the labels and the positions.
#' @noRd
drop_totals <- function(source, shape, parts) {
  labels <- shape[[parts[1]]]
  if (length(labels) > 1 && is_total(labels[length(labels)])) {
    add_note(source, "totals left out")
    shape[parts] <- lapply(shape[parts], utils::head, -1)
  }
  shape
}

#' Stop at a row that is too long, or short other than as part of a triangle
#' @inheritParams matrix_shape
#' @param at Integer vector: the rows of the matrix.
#' @noRd
check_matrix_rows <- function(source, rows, at, margins) {
  before <- min(margins$cell_columns) - 1L
  width <- max(margins$cell_columns) - before
  cells <- rows$fields[at] - before
  triangle <- all(cells == seq_along(at)) || all(cells == seq_along(at) - 1L)
  odd <- rows$filled[at] > margins$last_column | (cells < width & !triangle)
  if (any(odd)) {
    abort_file(source, rows$line[at[odd][1]], c(
      "It has {cells[odd][1]} cell{?s} where the matrix has {width}.",
      i = "If the file lists links, give {.code format = \"edgelist\"}."
    ))
  }
}

#' A matrix's nodes, as from `join_margins()`, or `NULL` if it is two-mode
#' @param shape List, from `matrix_shape()`.
#' @param line Whole number: where the matrix starts.
#' @noRd
matrix_modes <- function(source, shape, line) {
  two_mode <- source$options$bipartite
  square <- shape$height == shape$width
  labelled <- min(length(shape$rows), length(shape$columns)) > 0
  apart <- labelled && !any(tolower(shape$columns) %in% tolower(shape$rows))
  if (two_mode %||% (apart && !square)) {
    return(NULL)
  }
  index <- match_margins(shape$rows, shape$columns)
  if (square && !labelled) index <- seq_len(shape$width)
  if (length(index)) {
    return(list(names = shape$rows, index = index))
  }
  if (!labelled || is.null(two_mode)) refuse_modes(source, shape, line)
  join_margins(shape$rows, shape$columns)
}

#' Stop because a matrix's rows and columns do not match
#' @inheritParams matrix_modes
#' @noRd
refuse_modes <- function(source, shape, line) {
  stray <- c(
    setdiff(shape$columns, shape$rows), setdiff(shape$rows, shape$columns)
  )
  abort_ambiguous(source, line, c(
    "The matrix's {shape$height} row{?s} and {shape$width} column{?s} are not
     the same nodes.",
    i = if (length(stray)) "{excerpt(stray[1])} is on one side only.",
    i = "If they are two kinds of node, give {.code bipartite = TRUE}.",
    i = one_mode_advice(shape$rows, shape$columns),
    i = "If the file lists links, give {.code format = \"edgelist\"}."
  ))
}

#' The nonzero cells of a matrix: `from`, `to` and `value`
#' @param rows Scanned rows.
#' @param shape List, from `matrix_shape()`.
#' @param index Integer vector: the node of each column; `NULL` if two-mode.
#' @noRd
matrix_cells <- function(source, rows, shape, index) {
  value <- as_cell_values(rows$labels)
  position <- which(c(FALSE, !value %in% 0)[abs(rows$cells) + 1L])
  row <- findInterval(position - 1L, rows$before)
  cells <- list(
    from = match(row, shape$at), code = abs(rows$cells[position]), row = row,
    to = match(position - rows$before[row], shape$cell_columns)
  )
  cells <- lapply(cells, `[`, !is.na(cells$from) & !is.na(cells$to))
  if (!is.null(index)) {
    cells$to <- index[cells$to]
    # The diagonal, or all of one triangle, may be marked as not applicable.
    side <- sign(cells$from - cells$to)
    side[!is.na(value[cells$code])] <- NA
    blank <- Find(function(half) {
      sum(side %in% half) == choose(shape$height, 2)
    }, c(-1, 1))
    cells <- lapply(cells, `[`, !side %in% c(0, blank))
  }
  cells$value <- cell_values(source, rows, cells$code, rows$line[cells$row])
  cells
}
