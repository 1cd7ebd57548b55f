#' A source for an object, which has a `name` but no `path`
#' @param options Named list: the checked options of `as_simple_graph()`.
#' @noRd
object_source <- function(arg, options = list()) {
  fields <- list(name = arg, options = options, arguments = options)
  # Every offer repeats this, since one that lost it would give another network.
  if (isTRUE(options$directed)) fields$settled <- list(directed = TRUE)
  list2env(fields, parent = emptyenv())
}

#' A source for an object that is read with or without direction
#' @param directed Logical.
#' @noRd
direction_source <- function(arg, directed) {
  object_source(arg, if (directed) list(directed = TRUE) else list())
}

object_advice <-
  "Options go to `as_simple_graph()`, whose result any function takes."

#' The tables of any supported object
#' @param x Any object.
#' @noRd
as_tables <- function(source, x) {
  arg <- source$name
  check_given(x, arg)
  if (is.data.frame(x) || is.matrix(x) || inherits(x, "Matrix")) {
    if (prod(dim(x)) > slow_count) busy_bar("Reading the table", TRUE)
    source$object <- x
    return(as_arcs(source, object_tables(source, x)))
  }
  if (!inherits(x, c("igraph", "network"))) {
    abort(c(
      "{.arg {arg}} must be an igraph, tidygraph or network object, a table of
       links or an adjacency matrix, not {describe(x)}.",
      i = if (rlang::is_string(x)) "To read a file, use {.fn read_network}."
    ), "graph")
  }
  given <- intersect(names(source$options), c("format", "columns", "bipartite"))
  if (length(given)) {
    abort("{.arg {given}} {?is/are} only for a table or a matrix.")
  }
  read <- if (inherits(x, "network")) statnet_tables else igraph_tables
  tables <- read(x, arg)
  if (follows_arcs(source)) check_has_arcs(tables, arg)
  tables
}

# Stop if a graph is undirected, which usually means that its file was read
# without direction.
check_has_arcs <- function(tables, arg) {
  if (!tables$directed) {
    abort(c(
      "{.code directed = TRUE} was asked for, but {.arg {arg}} is undirected.",
      i = "To keep a file's direction, read it with
           {.code read_network(path, directed = TRUE)}.",
      i = "For two-way links, give {.code directed = FALSE}."
    ), c("direction", "graph"))
  }
}

# The tables of an igraph.
igraph_tables <- function(graph, arg) {
  nodes <- igraph::vcount(graph)
  listed <- igraph::ecount(graph)
  if (max(nodes + 2, 2 * listed) > .Machine$integer.max) {
    abort(
      "{.arg {arg}} has {format_count(nodes)} nodes and {format_count(listed)}
       links; the limits are about 2 billion and 1 billion.", "graph"
    )
  }
  if (listed > slow_count) busy_bar("Preparing the network", TRUE)
  ends <- link_ends(graph)
  columns <- igraph::vertex_attr(graph)
  new_tables(
    if ("name" %in% names(columns)) as_labels(columns[["name"]]), ends$from,
    ends$to, igraph::is_directed(graph),
    weighted = "weight" %in% igraph::edge_attr_names(graph),
    nodes = columns[names(columns) != "name"], count = nodes,
    # igraph 1.3 would index every column by a sequence of all the links.
    links = if (length(igraph::edge_attr_names(graph))) igraph::edge_attr(graph)
  )
}

#' The tables of one of statnet's network objects
#' @param x A `network`.
#' @noRd
statnet_tables <- function(x, arg) {
  check_installed("network", "to convert a network object")
  if (network::is.hyper(x)) {
    abort("{.arg {arg}} is a hypergraph; a link must have two ends.", "graph")
  }
  if (network::network.naedgecount(x) > 0) {
    abort(c(
      "{.arg {arg}} marks {network::network.naedgecount(x)} link{?s} as missing,
       so {?it/they} may or may not exist.",
      i = "Remove them with {.fn network::delete.edges}, or keep them with
           {.code network::set.edge.attribute({arg}, \"na\", FALSE)}."
    ), c("ambiguous", "graph"))
  }
  nodes <- network::network.size(x)
  ends <- network::as.matrix.network.edgelist(x)
  names <- if (nodes > 0) network::get.vertex.attribute(x, "vertex.names")
  first_mode <- network::get.network.attribute(x, "bipartite")
  type <- if (is.numeric(first_mode)) seq_len(nodes) > first_mode
  own <- c("na", "vertex.names", "name", if (length(type)) "type")
  links <- statnet_columns(
    x, setdiff(network::list.edge.attributes(x), "na"),
    network::get.edge.attribute, null.na = TRUE, deleted.edges.omit = TRUE
  )
  weights <- names(links)[weight_columns(names(links))]
  tables <- new_tables(
    if (!all(is.na(names))) as_labels(names), ends[, 1], ends[, 2],
    network::is.directed(x), length(weights) > 0, type, links = links,
    nodes = statnet_columns(
      x, setdiff(network::list.vertex.attributes(x), own),
      network::get.vertex.attribute
    ),
    count = nodes
  )
  c(tables, list(weights = weights))
}

#' Some attributes of a `network`'s vertices or edges, as columns
#' @param names Character vector.
#' @param get Function: statnet's own for one attribute.
#' @param ... Its other arguments, of any type.
#' @inheritParams statnet_tables
#' @noRd
statnet_columns <- function(x, names, get, ...) {
  lapply(rlang::set_names(as.character(names)), function(name) {
    value <- get(x, name, unlist = FALSE, ...)
    if (all(lengths(value) == 1)) unlist(value) else value
  })
}
