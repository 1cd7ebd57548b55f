# Data frames and matrices, either of which may list links or be an adjacency
# matrix.

#' An igraph from a data frame or a matrix
#' @param x A data frame, a matrix or a `Matrix`.
#' @inheritParams to_igraph
#' @noRd
table_graph <- function(x, arg, options) {
  format <- options$format %||% if (length(options$columns)) "edgelist"
  format <- format %||% if (is.data.frame(x)) {
    frame_format(x, arg, options$bipartite)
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
#' @noRd
refuse_format <- function(x, arg) {
  abort(c(
    "{.arg {arg}} has {nrow(x)} row{?s} and {ncol(x)} column{?s} that could be a
     list of links or an adjacency matrix.",
    i = "Say which: {.code as_simple_graph({arg}, format = \"edgelist\")} or
         {.code as_simple_graph({arg}, format = \"adjacency\")}.",
    i = if (nrow(x) != ncol(x)) {
      "As a matrix, it also needs {.code bipartite = TRUE} for two kinds of
       node, or {.code bipartite = FALSE} for one node for each name."
    }
  ), c("ambiguous", "graph"))
}

#' Whether a vector could hold a matrix's cells
#' @param x Any object.
#' @noRd
is_cells <- function(x) {
  is.numeric(x) || is.logical(x)
}

#' Whether a data frame is an "edgelist" or an "adjacency" matrix
#' @inheritParams matrix_format
#' @noRd
frame_format <- function(x, arg, two_mode) {
  later <- vapply(as.list(x)[-1], is_cells, NA)
  paired <- !is.null(paired_columns(names(x)))
  if (min(dim(x)) < 2 || !all(later, is.atomic(x[[1]]), !paired)) {
    return("edgelist")
  }
  cells <- frame_as_matrix(x)
  if (length(match_margins(rownames(cells), colnames(cells)))) {
    return("adjacency")
  }
  if (all(is_cells(x[[1]]), has_named_rows(cells))) {
    return(named_rows_format(x, arg, two_mode))
  }
  if (is_numbered_series(cells)) refuse_format(x, arg)
  if (ncol(x) > 2 && could_be_cells(cells, !is_cells(x[[1]]))) {
    refuse_format(x, arg)
  }
  "edgelist"
}

#' Whether a matrix's row names are text, rather than row numbers
#' @param x A matrix.
#' @noRd
has_named_rows <- function(x) {
  !all(is_numeral(utils::head(rownames(x), top_rows)))
}

#' The format of a table of numbers whose row names are text
#' @inheritParams matrix_format
#' @noRd
named_rows_format <- function(x, arg, two_mode) {
  if (!isTRUE(two_mode) && !any(rownames(x) %in% colnames(x))) {
    refuse_format(x, arg)
  }
  "adjacency"
}

#' Whether named rows stand beside columns such as "sp1", "sp2" and "sp3"
#' @param cells A matrix.
#' @noRd
is_numbered_series <- function(cells) {
  stems <- unique(sub("\\d+$", "", colnames(cells)))
  ncol(cells) > 2 && length(stems) == 1 && has_named_rows(cells) &&
    !anyDuplicated(utils::head(rownames(cells), top_rows))
}

#' Whether the numbers in a data frame could be an adjacency matrix
#' @param cells Numeric or logical matrix.
#' @param labelled Logical: whether a column of text stands before them.
#' @noRd
could_be_cells <- function(cells, labelled) {
  zero <- cells[, 1:2] == 0
  # In a list of links, the two ends would rarely both be zero.
  sparse <- all(colMeans(zero) >= 0.2, labelled || any(zero[, 1] & zero[, 2]))
  square <- nrow(cells) == ncol(cells) && is_plain_square(cells)
  square || isTRUE(sparse) || all(cells %in% c(0, 1))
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
  matched <- length(match_margins(rownames(x), colnames(x))) > 0
  if (any(inherits(x, c("Matrix", "table")), is.logical(x), matched)) {
    return("adjacency")
  }
  if (!is.numeric(x) || !is.null(paired_columns(as.character(colnames(x))))) {
    return("edgelist")
  }
  if (all(has_named_rows(x), ncol(x) == 2 | nrow(x) != ncol(x))) {
    return(named_rows_format(x, arg, two_mode))
  }
  if (could_be_either(x, isTRUE(two_mode))) refuse_format(x, arg)
  if (ncol(x) == 2) "edgelist" else "adjacency"
}

#' Whether a matrix of numbers could both list links and be an adjacency matrix
#' @param x Numeric matrix.
#' @param two_mode Logical: whether the user said that it is.
#' @noRd
could_be_either <- function(x, two_mode) {
  if (ncol(x) == 2) {
    return(nrow(x) == 2 || (nrow(x) > 2 && all(x %in% 0:1)))
  }
  if (nrow(x) != ncol(x)) {
    return(!two_mode || (ncol(x) == 3 && is.null(rownames(x))))
  }
  # Three or four links, with their weights.
  ncol(x) %in% 3:4 && isTRUE(all(
    !is_plain_square(x), x[, 1:2] %% 1 == 0, x[, 1] != x[, 2], any(x > 1),
    is.null(rownames(x))
  ))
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
  ends <- Map(align_spelling, ends, table[rev(columns)])
  labels <- union(ends[[1]]$labels, ends[[2]]$labels)
  codes <- lapply(ends, function(end) match(end$labels, labels)[end$codes])
  links <- labelled_links(
    labels, codes[[1]], codes[[2]], two_mode = isTRUE(options$bipartite)
  )
  voice <- object_voice(arg)
  names <- rlang::names2(table)
  if (!all(vapply(table[columns], is.numeric, NA))) {
    check_padding(labels, voice)
    note_lookalikes(labels, voice)
  }
  if (is.null(options$bipartite)) check_kinds(links, names[columns], voice)
  others <- which(vapply(table, function(column) is.null(dim(column)), NA))
  others <- setdiff(others, columns)
  weights <- intersect(weight_columns(table), others)
  zeros <- lapply(Filter(is_cells, rlang::set_names(
    table[weights], column_titles(names, weights)
  )), function(weight) which(weight == 0))
  check_zeros(links, zeros, !is.null(options$format), voice)
  links$weights <- length(weights) > 0
  set_attributes(
    links_graph(links), table[setdiff(others, weights)], igraph::set_edge_attr
  )
}

#' Write in full the ids that R has spelt as "1e+05", beside a numeric column
#' @param end List, from `coded_ids()`.
#' @param other Vector: the column at the other end.
#' @noRd
align_spelling <- function(end, other) {
  if (is.numeric(other)) {
    spelt <- grep("^-?[1-9](\\.[0-9]+)?e\\+[0-9]{2}$", end$labels, perl = TRUE)
    end$labels[spelt] <- as_labels(as.double(end$labels[spelt]))
  }
  end
}

#' The positions of the columns that could hold weights or counts
#' @param table List of columns.
#' @noRd
weight_columns <- function(table) {
  names <- rlang::names2(table)
  unnamed_third <- seq_along(table) == 3 & names %in% c("", "V3", "X3")
  counts <- (is_count_name(names) | unnamed_third) & vapply(table, is_cells, NA)
  which(counts | tolower(names) %in% c("weight", "weights"))
}

#' The positions of the two columns that hold the ends of links
#' @param table List of columns.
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
    known <- if (is.character(wanted)) names else seq_along(table)
    found <- match(wanted, known)
    if (anyNA(found)) {
      abort("{.arg {arg}} has no column {describe(wanted[is.na(found)][1])}.")
    }
    return(found)
  }
  named <- paired_columns(names) %||% twin_columns(names)
  if (length(table) == 2 || any(named <= 2)) {
    return(named %||% 1:2)
  }
  top <- lapply(utils::head(table, 50), function(column) {
    if (is.atomic(column)) as_labels(utils::head(column, top_rows)) else ""
  })
  columns <- named %||% text_columns(top, 1:2)
  doubt <- if (length(named)) leading_pair else doubt_columns
  rival <- doubt(top, names, columns)
  if (length(rival)) {
    abort(c(
      "It is not clear which two columns of {.arg {arg}} are the ends of the
       links.",
      i = "Name them, as in
           {.code as_simple_graph({arg}, columns = c({toString(columns)}))} or
           {.code columns = c({toString(rival)})}.",
      i = if (all(vapply(table[-1], is_cells, NA))) {
        "For a matrix, give {.code format = \"adjacency\"}."
      }
    ), c("ambiguous", "graph"))
  }
  if (is.null(named)) {
    object_voice(arg)$tell(paste(
      "the ends of the links are taken to be",
      paste(column_titles(names, columns), collapse = " and ")
    ))
  }
  columns
}

#' A column of ids as its distinct `labels` and their `codes`
#' @param ids Any object.
#' @param column Whole number: its position.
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
  missing <- is.na(distinct) | is.infinite(distinct) | labels %in% c("", NA)
  if (any(missing)) {
    refuse(
      paste("lacks the end of the link in row", match(TRUE, missing[codes])),
      "Fill it in or remove the row, or choose other {.arg columns} in
       {.fn as_simple_graph}."
    )
  }
  rounded <- is.numeric(ids) && any(abs(distinct) >= 2^53)
  if (rounded || anyDuplicated(labels)) {
    refuse(
      "holds numbers with too many digits to tell ids apart",
      "Read the ids as text."
    )
  }
  list(labels = labels, codes = codes)
}
