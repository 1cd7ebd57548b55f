#' The cells of a data frame, labelled by its row names or its first column
#' @param x A data frame.
#' @noRd
frame_as_matrix <- function(x) {
  x <- as.data.frame(x)
  labels <- if (.row_names_info(x) > 0) row.names(x)
  if (ncol(x) > 1 && is.atomic(x[[1]])) {
    first <- if (!is_cells(x[[1]]) || ncol(x) == nrow(x) + 1) as_labels(x[[1]])
    if (!is_cells(x[[1]]) || length(match_margins(first, names(x)[-1]))) {
      labels <- first
      x <- list2DF(as.list(x)[-1])
    }
  }
  cells <- as.matrix(x, rownames.force = FALSE)
  rownames(cells) <- labels
  cells
}

#' An igraph from an adjacency matrix
#' @param x A matrix or a `Matrix`.
#' @param arg String: the argument's name.
#' @param two_mode Logical or `NULL`.
#' @noRd
matrix_graph <- function(x, arg, two_mode) {
  entries <- matrix_entries(x, arg)
  rows <- rownames(x)
  columns <- colnames(x)
  if (isTRUE(two_mode)) {
    check_entries_known(entries, !is.na(entries$value), arg)
    return(links_graph(matrix_network(
      NULL, matrix_links(entries$row, entries$column, entries$value, FALSE),
      rows %||% as.character(seq_len(nrow(x))),
      columns %||% as.character(seq_len(ncol(x)))
    )))
  }
  index <- match_margins(rows, columns)
  unmatched <- length(rows) && length(columns) && is.null(index)
  if (nrow(x) != ncol(x) || (unmatched && is.null(two_mode))) {
    abort(c(
      "The {nrow(x)} row{?s} and {ncol(x)} column{?s} of {.arg {arg}} are not
       the same nodes.",
      i = "If they are two kinds of node, use
           {.code as_simple_graph({arg}, bipartite = TRUE)}.",
      i = if (nrow(x) == ncol(x)) {
        "If only their names differ, use {.code bipartite = FALSE}."
      }
    ), c("ambiguous", "graph"))
  }
  index <- index %||% seq_len(ncol(x))
  column <- index[entries$column]
  known <- !is.na(entries$value)
  check_entries_known(entries, known | entries$row == column, arg)
  links <- matrix_links(entries$row[known], column[known], entries$value[known])
  links_graph(matrix_network(NULL, links, rows %||% columns), nrow(x))
}

#' The `row`, `column` and `value` of each entry that is not zero
#' @inheritParams matrix_graph
#' @noRd
matrix_entries <- function(x, arg) {
  if (inherits(x, "Matrix")) {
    check_installed("Matrix", "to convert a sparse matrix")
    at <- Matrix::which(x != 0 | is.na(x), arr.ind = TRUE)
  } else if (is_cells(x)) {
    at <- which(x != 0 | is.na(x), arr.ind = TRUE)
  } else {
    abort(
      "The cells of an adjacency matrix must be numbers or logical, but
       {.arg {arg}} holds {typeof(x)} values.", "graph"
    )
  }
  at <- matrix(at, ncol = 2)
  list(
    row = at[, 1], column = at[, 2],
    value = if (nrow(at)) as.numeric(x[at]) else numeric()
  )
}

#' Stop at an entry that is missing
#' @param entries List, from `matrix_entries()`.
#' @param fine Logical vector: which entries are acceptable.
#' @param arg String: the argument's name.
#' @noRd
check_entries_known <- function(entries, fine, arg) {
  bad <- match(FALSE, fine)
  if (!is.na(bad)) {
    abort(c(
      "{.arg {arg}} is NA in row {entries$row[bad]}, column
       {entries$column[bad]}, so that link may or may not exist.",
      i = "If NA means no link, use {.code {arg}[is.na({arg})] <- 0}."
    ), "graph")
  }
}
