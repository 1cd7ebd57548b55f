# Data frames and matrices, either of which may list links or be an adjacency
# matrix.

#' An igraph from a data frame or a matrix
#' @param x A data frame, a matrix or a `Matrix`.
#' @inheritParams to_igraph
#' @noRd
table_graph <- function(x, arg, options) {
  format <- options$format %||% if (length(options$columns)) "edgelist"
  format <- format %||% if (is.data.frame(x)) {
    frame_format(x, arg)
  } else {
    matrix_format(x, arg, options$bipartite)
  }
  if (format == "edgelist") {
    return(edgelist_graph(x, arg, options))
  }
  if (length(options$columns)) {
    abort("{.arg columns} is for a table of links, not an adjacency matrix.")
  }
  if (is.data.frame(x)) x <- frame_as_matrix(x)
  matrix_graph(x, arg, options$bipartite)
}

#' Stop because a table could list links or be an adjacency matrix
#' @param x A data frame or a matrix.
#' @param arg String: the argument's name.
#' @noRd
refuse_format <- function(x, arg) {
  rest <- if (nrow(x) != ncol(x)) ", bipartite = TRUE" else ""
  abort(c(
    "{.arg {arg}} has {nrow(x)} row{?s} and {ncol(x)} column{?s} that could be a
     list of links or an adjacency matrix.",
    i = "Say which: {.code as_simple_graph({arg}, format = \"edgelist\")} or
         {.code as_simple_graph({arg}, format = \"adjacency\"{rest})}."
  ), c("ambiguous", "graph"))
}

#' Whether a vector could hold a matrix's cells
#' @param x Any object.
#' @noRd
is_cells <- function(x) {
  is.numeric(x) || is.logical(x)
}

#' Whether a data frame is an "edgelist" or an "adjacency" matrix
#' @inheritParams refuse_format
#' @noRd
frame_format <- function(x, arg) {
  if (ncol(x) < 2 || nrow(x) < 2 || !all(vapply(as.list(x)[-1], is_cells, NA)) ||
        !is.null(paired_columns(names(x))) || !is.atomic(x[[1]])) {
    return("edgelist")
  }
  cells <- frame_as_matrix(x)
  if (length(match_margins(rownames(cells), colnames(cells)))) {
    return("adjacency")
  }
  zeros <- colMeans(cells == 0, na.rm = TRUE)
  square <- nrow(cells) == ncol(cells) && is_plain_square(cells)
  sparse <- isTRUE(all(zeros[1:2] >= 0.2)) &&
    (!is_cells(x[[1]]) || isTRUE(any(cells[, 1] == 0 & cells[, 2] == 0)))
  if (ncol(x) > 2 && (square || sparse || all(cells %in% c(0, 1)))) {
    refuse_format(x, arg)
  }
  "edgelist"
}

#' Whether a square matrix has no loops, or is symmetric
#' @param x Numeric or logical matrix.
#' @noRd
is_plain_square <- function(x) {
  all(diag(x) %in% c(0, NA)) || isTRUE(all(x == t(x)))
}

#' Whether a matrix is an "edgelist" or an "adjacency" matrix
#' @inheritParams refuse_format
#' @param two_mode Logical or `NULL`.
#' @noRd
matrix_format <- function(x, arg, two_mode) {
  if (inherits(x, c("Matrix", "table")) || is.logical(x) ||
        length(match_margins(rownames(x), colnames(x)))) {
    return("adjacency")
  }
  if (!is.numeric(x) || !is.null(paired_columns(as.character(colnames(x))))) {
    return("edgelist")
  }
  square <- nrow(x) == ncol(x)
  doubtful <- if (ncol(x) == 2) {
    square || (nrow(x) > 2 && all(x %in% 0:1))
  } else if (square) {
    # Three links and their weights.
    ncol(x) == 3 && !is_plain_square(x) && all(x[, 1:2] %in% 1:1000) &&
      is.null(rownames(x))
  } else {
    !isTRUE(two_mode) || ncol(x) == 3
  }
  if (doubtful) refuse_format(x, arg)
  if (ncol(x) == 2) "edgelist" else "adjacency"
}

#' An igraph from a table with a link in each row
#' @inheritParams table_graph
#' @noRd
edgelist_graph <- function(x, arg, options) {
  if (inherits(x, "Matrix")) x <- as.matrix(x)
  table <- if (is.data.frame(x)) {
    as.list(x)
  } else {
    lapply(seq_len(ncol(x)), function(at) unclass(x)[, at])
  }
  names(table) <- colnames(x)
  columns <- end_columns(table, arg, options$columns)
  ends <- lapply(columns, function(at) coded_ids(table[[at]], at, arg))
  labels <- union(ends[[1]]$labels, ends[[2]]$labels)
  codes <- lapply(ends, function(end) match(end$labels, labels)[end$codes])
  links <- labelled_links(
    labels, codes[[1]], codes[[2]], two_mode = isTRUE(options$bipartite)
  )
  others <- Filter(function(column) is.null(dim(column)), table[-columns])
  is_weight <- tolower(rlang::names2(others)) %in% c("weight", "weights")
  links$weights <- any(is_weight)
  set_attributes(links_graph(links), others[!is_weight], igraph::set_edge_attr)
}

#' The positions of the two columns that hold the ends of links
#' @param table List of columns.
#' @param arg String: the argument's name.
#' @param wanted `NULL`, or two column names or numbers.
#' @noRd
end_columns <- function(table, arg, wanted) {
  names <- rlang::names2(table)
  if (length(table) < 2) {
    abort(
      "{.arg {arg}} has {length(table)} column{?s}; a table of links needs one
       for each end.", "graph"
    )
  }
  if (length(wanted)) {
    found <- match(wanted, if (is.character(wanted)) names else seq_along(table))
    if (anyNA(found)) {
      abort("{.arg {arg}} has no column {describe(wanted[is.na(found)][1])}.")
    }
    return(found)
  }
  named <- paired_columns(names) %||% twin_columns(names)
  if (length(named) || length(table) == 2) {
    return(named %||% 1:2)
  }
  top <- lapply(utils::head(table, 50), function(column) {
    if (is.atomic(column)) as_labels(utils::head(column, top_rows)) else ""
  })
  columns <- text_columns(top, 1:2)
  rival <- doubt_columns(top, names, columns)
  if (length(rival)) {
    abort(c(
      "It is not clear which two columns of {.arg {arg}} are the ends of the
       links.",
      i = "Name them, as in
           {.code as_simple_graph({arg}, columns = c({toString(columns)}))} or
           {.code columns = c({toString(rival)})}."
    ), c("ambiguous", "graph"))
  }
  columns
}

#' A column of ids as its distinct `labels` and their `codes`
#' @param ids Any object.
#' @param column Whole number: its position.
#' @param arg String: the argument's name.
#' @noRd
coded_ids <- function(ids, column, arg) {
  refuse <- function(fault, advice) {
    abort(c("Column {column} of {.arg {arg}} {fault}.", i = advice), "graph")
  }
  if (!is.atomic(ids) || length(dim(ids)) > 1) {
    refuse(paste("is", describe(ids)), "Give ids as text, numbers or a factor.")
  }
  if (inherits(ids, "integer64")) {
    if (!isNamespaceLoaded("bit64")) {
      refuse("holds 64-bit integers", "Load the bit64 package first.")
    }
    ids <- as.character(ids)
  }
  if (inherits(ids, "AsIs")) class(ids) <- setdiff(class(ids), "AsIs")
  distinct <- unique(ids)
  codes <- match(ids, distinct)
  labels <- as_labels(distinct)
  missing <- is.na(distinct) | labels %in% c("", NA)
  if (any(missing)) {
    refuse(
      paste("lacks the end of the link in row", match(TRUE, missing[codes])),
      "Fill it in or remove the row, or choose other {.arg columns} in
       {.fn as_simple_graph}."
    )
  }
  if (anyDuplicated(labels) || (is.numeric(ids) && any(abs(distinct) >= 2^53))) {
    refuse(
      "holds numbers with too many digits to tell ids apart",
      "Read the ids as text."
    )
  }
  list(labels = labels, codes = codes)
}
