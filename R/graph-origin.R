# The graph that an adjacency came from, as users' own functions get it.

#' An adjacency's `origin`: its `graph`, and whatever is worked out from that
#' @param graph Any object that `as_tables()` takes.
#' @noRd
new_origin <- function(graph) list2env(list(graph = graph), parent = emptyenv())

# An igraph with every edge and attribute that was given. If that was an igraph,
# it is the very one.
origin_graph <- function(adjacency) {
  graph <- adjacency$origin$graph
  if (inherits(graph, "igraph")) graph else whole_graph(adjacency)
}

# The same, with direction only if the adjacency has it. It is made when first
# needed.
whole_graph <- function(adjacency) {
  origin <- adjacency$origin %||% new.env()
  directed <- has_direction(adjacency)
  if (inherits(origin$graph, "igraph") &&
        igraph::is_directed(origin$graph) == directed) {
    return(origin$graph)
  }
  if (is.null(origin$whole)) {
    tables <- origin_tables(adjacency)
    ends <- as.vector(rbind(tables$from, tables$to))
    graph <- igraph::make_graph(ends, adjacency$nodes, directed = directed)
    own <- list(name = adjacency$names, type = tables[["type"]])
    graph <- set_attributes(graph, tables$nodes, igraph::set_vertex_attr)
    graph <- set_attributes(graph, own, igraph::set_vertex_attr)
    origin$whole <- set_attributes(graph, tables$links, igraph::set_edge_attr)
  }
  origin$whole
}

# The simple graph with its attributes, where repeated links are merged as
# `as_simple_graph()` merges them.
merged_graph <- function(adjacency) {
  suppressMessages(as_simple_graph(
    whole_graph(adjacency), directed = has_direction(adjacency),
    attributes = TRUE
  ))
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
