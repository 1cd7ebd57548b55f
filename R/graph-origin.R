# The graph that an adjacency came from, as users' own functions get it.

#' An adjacency's `origin`: its `graph`, and whatever is worked out from that
#' @param graph Any object that `as_tables()` takes.
#' @noRd
new_origin <- function(graph) list2env(list(graph = graph), parent = emptyenv())

# An igraph with every edge and attribute that was given. If that was an igraph,
# it is the very one.
origin_graph <- function(adjacency) {
  graph <- adjacency$origin$graph
  if (inherits(graph, "igraph")) graph else two_way_graph(adjacency)
}

# The same, with every edge two-way. It is made when first needed.
two_way_graph <- function(adjacency) {
  origin <- adjacency$origin %||% new.env()
  if (inherits(origin$graph, "igraph") && !igraph::is_directed(origin$graph)) {
    return(origin$graph)
  }
  if (is.null(origin$two_way)) {
    tables <- origin_tables(adjacency)
    ends <- as.vector(rbind(tables$from, tables$to))
    graph <- igraph::make_graph(ends, adjacency$nodes, directed = FALSE)
    own <- list(name = adjacency$names, type = tables[["type"]])
    graph <- set_attributes(graph, tables$nodes, igraph::set_vertex_attr)
    graph <- set_attributes(graph, own, igraph::set_vertex_attr)
    origin$two_way <- set_attributes(graph, tables$links, igraph::set_edge_attr)
  }
  origin$two_way
}

# The simple graph with its attributes, where repeated links are merged as
# `as_simple_graph()` merges them.
merged_graph <- function(adjacency) {
  suppressMessages(as_simple_graph(two_way_graph(adjacency), attributes = TRUE))
}

#' An argument's value, which a user may give as a function of the graph
#' @param x Any object.
#' @noRd
of_graph <- function(x, adjacency, arg) {
  if (!is.function(x)) {
    return(x)
  }
  tryCatch(x(origin_graph(adjacency)), error = function(error) {
    abort("The function given as {.arg {arg}} failed.", parent = error)
  })
}
