# Degree in and out.

#' The arcs that come in to each node, or go out of it
#' @inheritParams node_degrees
#' @noRd
one_way_degree <- function(adjacency, mode) {
  graph <- adjacency$origin$graph
  undirected <- inherits(graph, "igraph") && !igraph::is_directed(graph)
  unsaid <- length(graph) > 0 && is.null(adjacency$origin$directed)
  if (unsaid && !undirected && !has_direction(adjacency)) {
    warn(c(
      "Links are taken as two-way, so the {mode}-degree is just the degree.",
      i = "To count arcs by their direction, give {.code directed = TRUE}."
    ), "direction")
  }
  node_degrees(adjacency, mode)
}

add_method(
  "in_degree", "In-degree", about = "Counts the arcs that come in to a node.",
  fun = function(adjacency) one_way_degree(adjacency, "in"),
  colour = "#6699CC", linetype = "22", shape = 25, centrality = TRUE,
  reported = FALSE, arcs = TRUE
)

add_method(
  "out_degree", "Out-degree", about = "Counts the arcs that go out of a node.",
  fun = function(adjacency) one_way_degree(adjacency, "out"),
  colour = "#997700", linetype = "22", shape = 4, centrality = TRUE,
  reported = FALSE, arcs = TRUE
)
