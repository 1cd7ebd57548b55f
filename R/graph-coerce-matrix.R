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
#' @param two_mode Logical or `NULL`.
#' @noRd
matrix_graph <- function(x, arg, two_mode) {
  entries <- matrix_entries(x, arg)
  totals <- find_totals(x, entries, object_voice(arg))
  if (any(totals)) {
    x <- x[seq_len(nrow(x) - totals[1]), seq_len(ncol(x) - totals[2]),
           drop = FALSE]
    entries <- matrix_entries(x, arg)
  }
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
  nodes <- matrix_nodes(x, arg, two_mode)
  column <- nodes$index[entries$column]
  known <- !is.na(entries$value)
  check_entries_known(entries, known | entries$row == column, arg)
  links <- matrix_links(entries$row[known], column[known], entries$value[known])
  links_graph(
    matrix_network(NULL, links, nodes$names), max(nrow(x), length(nodes$names))
  )
}

#' The nodes of a one-mode matrix, as from `join_margins()`
#' @inheritParams matrix_graph
#' @noRd
matrix_nodes <- function(x, arg, two_mode) {
  rows <- rownames(x)
  columns <- colnames(x)
  labelled <- length(rows) && length(columns)
  index <- match_margins(rows, columns)
  if (length(index) || (!labelled && nrow(x) == ncol(x))) {
    return(list(names = rows %||% columns, index = index %||% seq_len(ncol(x))))
  }
  if (!labelled || is.null(two_mode)) {
    abort(c(
      "The {nrow(x)} row{?s} and {ncol(x)} column{?s} of {.arg {arg}} are not
       the same nodes.",
      i = "If they are two kinds of node, use
           {.code as_simple_graph({arg}, bipartite = TRUE)}.",
      i = one_mode_advice(rows, columns)
    ), c("ambiguous", "graph"))
  }
  join_margins(rows, columns)
}

#' Whether a matrix's last row, and its last column, hold totals
#' @param x A matrix or a `Matrix`.
#' @param entries List, from `matrix_entries()`.
#' @param voice A voice.
#' @noRd
find_totals <- function(x, entries, voice) {
  last <- c(rownames(x)[nrow(x)], "")[1]
  last[2] <- c(colnames(x)[ncol(x)], "")[1]
  named <- dim(x) > 1 & is_total(trimws(chartr(".", " ", last)))
  if (!any(named)) {
    return(named)
  }
  at <- entries[c("row", "column")]
  corner <- all(named) & at$row == nrow(x) & at$column == ncol(x)
  value <- replace(entries$value, corner | is.na(entries$value), 0)
  sums <- vapply(1:2, function(side) {
    inner <- !named[3 - side] | at[[3 - side]] < dim(x)[3 - side]
    signed <- value * inner * ifelse(at[[side]] == dim(x)[side], -1, 1)
    all(abs(rowsum(signed, at[[3 - side]])) <= 1e-6 * max(abs(value), 0))
  }, NA)
  if (all(sums[named])) {
    voice$tell("totals left out")
    return(named)
  }
  voice$tell(paste(
    excerpt(last[named][1]), "is kept as a node, as it is not a sum of the rest"
  ))
  c(FALSE, FALSE)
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
