layout_node_limit <- 20000

#' Each node's `x` and `y`, as a data frame
#'
#' Its attributes may say that the places are `free` to be moved, give the
#' `ratio` of a unit of y to one of x, and hold a `note` for the reader.
#' @param layout Any object: the user's argument.
#' @noRd
choose_layout <- function(layout, adjacency) {
  if (!is.null(layout) && !identical(layout, "force")) {
    return(as_map(check_layout(layout, adjacency), colnames(layout)))
  }
  (if (is.null(layout)) own_layout(adjacency)) %||%
    structure(open_core(default_layout(adjacency)), free = TRUE)
}

#' A layout whose nodes are moved along their radii, part of the way to an even
#' spread, since forces pack the hubs into a knot
#' @param layout A matrix of two columns.
#' @noRd
open_core <- function(layout) {
  z <- complex(real = layout[, 1], imaginary = layout[, 2])
  z <- z - mean(z)
  even <- sqrt((rank(Mod(z)) - 0.5) / length(z)) * max(Mod(z))
  z <- complex(modulus = 0.4 * Mod(z) + 0.6 * even, argument = Arg(z))
  data.frame(x = Re(z), y = Im(z))
}

coordinate_names <- list(
  c("x", "y"), c("longitude", "latitude"), c("lon", "lat"), c("long", "lat"),
  c("lng", "lat")
)

# The coordinates that a graph carries, or NULL.
own_layout <- function(adjacency) {
  graph <- adjacency$origin$graph
  kept <- if (inherits(graph, "igraph")) igraph::graph_attr(graph, "layout")
  if (identical(dim(kept), c(adjacency$nodes, 2L))) kept <- as.matrix(kept)
  paired <- all(is.numeric(kept), identical(dim(kept), c(adjacency$nodes, 2L)))
  if (paired && all(is.finite(kept))) {
    return(as_map(data.frame(x = kept[, 1], y = kept[, 2]), colnames(kept)))
  }
  columns <- Filter(is.numeric, origin_tables(adjacency)$nodes)
  names(columns) <- tolower(names(columns))
  pair <- Find(function(x) all(x %in% names(columns)), coordinate_names)
  z <- complex(real = unlist(columns[pair[1]]),
               imaginary = unlist(columns[pair[2]]))
  known <- is.finite(z)
  if (any(length(unique(z[known])) < 2, mean(known) < 0.5)) {
    return(NULL)
  }
  z <- place_the_rest(z, adjacency)
  structure(
    as_map(data.frame(x = Re(z), y = Im(z)), pair),
    note = if (!all(known)) {
      paste0("With no coordinates: ", counted(sum(!known), "node"), ".")
    }
  )
}

#' Places with the `ratio` of a map, if they are longitudes and latitudes
#'
#' Unless their names say so, they must look like degrees: in range, not whole,
#' and clear of the equator, near which a layout's own units would lie.
#' @param places Data frame of `x` and `y`.
#' @param names Character vector: what the two were called; or `NULL`.
#' @noRd
as_map <- function(places, names) {
  north <- abs(range(places$y))
  like_degrees <- all(
    abs(places$x) <= 180, north <= 90, any(places$y %% 0.5 != 0),
    min(abs(places$y)) > diff(range(places$y)) / 2
  )
  if (like_degrees || any(tolower(names) %in% c("lat", "latitude"))) {
    attr(places, "ratio") <- 1 / max(0.2, cospi(mean(range(places$y)) / 180))
  }
  places
}

#' Places, with each missing one among its neighbours, or else off a corner
#' @param z Complex vector.
#' @noRd
place_the_rest <- function(z, adjacency) {
  from <- rep.int(seq_len(adjacency$nodes), diff(adjacency$offsets))
  to <- adjacency$neighbors + 1L
  repeat {
    known <- is.finite(z)
    border <- !known[from] & known[to]
    if (!any(border)) break
    means <- vapply(split(z[to[border]], from[border]), mean, 0i)
    z[as.integer(names(means))] <- means
  }
  corner <- complex(real = min(Re(z[known])), imaginary = min(Im(z[known])))
  step <- max(Mod(z[known] - corner)) * (0.1 + 0.1i)
  replace(z, !known, corner - step)
}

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
