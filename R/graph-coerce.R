#' Turn any supported object into an igraph, dropping nothing yet
#' @param x Any object.
#' @param options Named list: the checked options of `as_simple_graph()`.
#' @noRd
to_igraph <- function(x, arg = "graph", options = list()) {
  check_given(x, arg)
  if (is.data.frame(x) || is.matrix(x) || inherits(x, "Matrix")) {
    if (prod(dim(x)) > slow_count) busy_bar("Reading the table", TRUE)
    return(table_graph(x, arg, options))
  }
  if (!inherits(x, c("igraph", "network"))) {
    abort(c(
      "{.arg {arg}} must be an igraph, tidygraph or network object, a table of
       links or an adjacency matrix, not {describe(x)}.",
      i = if (rlang::is_string(x)) "To read a file, use {.fn read_network}."
    ), "graph")
  }
  given <- names(options)[lengths(options) > 0]
  if (length(given)) {
    abort("{.arg {given}} {?is/are} only for a table or a matrix.")
  }
  if (inherits(x, "network")) {
    return(statnet_graph(x, arg))
  }
  if (inherits(x, "tbl_graph")) {
    attributes(x) <- c(
      attributes(x)[intersect("names", names(attributes(x)))], class = "igraph"
    )
  }
  x
}

#' An igraph with given links, loops and repeats included
#' @param links Links, whose `names` may be `NULL`.
#' @param nodes Whole number.
#' @noRd
links_graph <- function(links, nodes = length(links$names)) {
  graph <- igraph::add_edges(
    igraph::make_empty_graph(nodes, directed = links$directed),
    as.vector(rbind(links$from, links$to))
  )
  graph <- set_attributes(
    graph, list(name = links$names, type = links$type), igraph::set_vertex_attr
  )
  # The values go no further; their presence is what the user is told of.
  if (links$weights) graph <- igraph::set_edge_attr(graph, "weight", value = 1)
  graph
}

#' Set several attributes of the vertices or links, passing over empty ones
#' @param values Named list of vectors.
#' @param set Function: `igraph::set_vertex_attr` or `igraph::set_edge_attr`.
#' @noRd
set_attributes <- function(graph, values, set) {
  for (name in setdiff(names(values)[lengths(values) > 0], c("", NA))) {
    graph <- set(graph, name, value = values[[name]])
  }
  graph
}

#' An igraph from one of statnet's network objects
#' @param x A `network`.
#' @noRd
statnet_graph <- function(x, arg) {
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
  graph <- links_graph(new_links(
    NULL, if (!all(is.na(names))) as_labels(names), ends[, 1], ends[, 2],
    directed = network::is.directed(x),
    weights = any(is_weight_name(network::list.edge.attributes(x))),
    type = if (is.numeric(first_mode)) seq_len(nodes) > first_mode
  ), nodes)
  others <- setdiff(
    network::list.vertex.attributes(x),
    c("na", "vertex.names", igraph::vertex_attr_names(graph))
  )
  values <- lapply(rlang::set_names(as.character(others)), function(name) {
    value <- network::get.vertex.attribute(x, name, unlist = FALSE)
    if (all(lengths(value) == 1)) unlist(value) else value
  })
  set_attributes(graph, values, igraph::set_vertex_attr)
}
