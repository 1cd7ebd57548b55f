layout_node_limit <- 20000

# A force-directed layout, as a matrix.
default_layout <- function(adjacency) {
  if (adjacency$nodes > layout_node_limit) {
    abort(c(
      "{.arg graph} has {format_count(adjacency$nodes)} nodes, and only
       {format_count(layout_node_limit)} are laid out for you.",
      i = "Give a {.arg layout}, or draw part of the graph."
    ), "graph")
  }
  busy_bar("Laying out", adjacency$nodes > 2000)
  graph <- adjacency_graph(adjacency)
  with_seed(1, if (adjacency$nodes <= 1000) {
    igraph::layout_with_fr(graph)
  } else {
    igraph::layout_with_fr(
      graph, coords = rough_layout(graph), niter = 200, start.temp = 3
    )
  })
}

#' Classical scaling of the distances from a few random nodes
#'
#' From a random start, a force-directed layout leaves a large graph tangled.
#' @param graph An igraph of at least 50 nodes.
#' @noRd
rough_layout <- function(graph) {
  nodes <- igraph::vcount(graph)
  squares <- igraph::distances(graph, sample.int(nodes, 50))^2
  squares[is.infinite(squares)] <- max(1, squares[is.finite(squares)])
  centred <- scale(squares - rowMeans(squares), scale = FALSE)
  svd(centred, nu = 0, nv = 2)$v * nodes + stats::runif(2 * nodes)
}

# Check a layout, and return its `x` and `y` in vertex order, as a data frame.
check_layout <- function(layout, adjacency) {
  rows <- layout_rows(layout, adjacency)
  places <- layout
  if (is.data.frame(places)) {
    named <- all(c("x", "y") %in% names(places)) && ncol(places) > 2
    places <- as.matrix(if (named) places[c("x", "y")] else places)
  }
  paired <- all(is.numeric(places), identical(ncol(places), 2L))
  if (paired && !is.null(rows)) places <- places[rows, , drop = FALSE]
  if (!paired || nrow(places) != adjacency$nodes || !all(is.finite(places))) {
    abort(
      "{.arg layout} must hold two finite numbers, x and y, for each of the
       {format_count(adjacency$nodes)} nodes, not {describe(layout)}."
    )
  }
  data.frame(x = as.vector(places[, 1]), y = as.vector(places[, 2]))
}

#' The row of a layout for each vertex, or `NULL` if they go by position
#' @inheritParams check_layout
#' @noRd
layout_rows <- function(layout, adjacency) {
  wanted <- adjacency$names %||% as.character(seq_len(adjacency$nodes))
  column <- if (is.data.frame(layout)) layout[["name"]]
  labels <- if (is.null(column)) layout_names(layout) else as_labels(column)
  if (is.null(labels) || identical(labels, wanted)) {
    return(NULL)
  }
  rows <- match(wanted, labels)
  # Taking rows of a data frame leaves their old numbers as its row names.
  numbered <- all(is.null(column), is.integer(attr(layout, "row.names")))
  if (anyNA(rows) && any(numbered, is.null(adjacency$names))) {
    return(NULL)
  }
  unmatched <- wanted[
    is.na(rows) | duplicated(rows) | wanted %in% labels[duplicated(labels)]
  ]
  if (length(unmatched)) {
    abort(c(
      "{.arg layout} must have exactly one row of its own for the node
       {describe(unmatched[1])}.",
      i = "If its rows are in vertex order, take their names off."
    ))
  }
  if (numbered) {
    inform(c(
      "Matching the row numbers of {.arg layout} to the nodes' ids.",
      i = "If its rows are in vertex order, use {.code cbind(x, y)}."
    ), "layout")
  }
  rows
}

#' A layout's row names, or `NULL` if they only count its rows
#' @inheritParams check_layout
#' @noRd
layout_names <- function(layout) {
  counted <- is.data.frame(layout) && .row_names_info(layout) < 0
  if (!counted) rownames(layout)
}
