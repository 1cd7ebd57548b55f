# Centralities that use the links' weights or lengths.

#' The option `length` or `weight`, with one amount for each link
#' @param x Any object: the user's option.
#' @noRd
link_option <- function(x, adjacency, arg) {
  rule <- c(length = "min", weight = "sum")[[arg]]
  resolve_amounts(x, adjacency, "links", arg, zero = arg == "weight", rule)
}

#' Each link's length: the option's, or else that of the scenario's outcome
#' @param length Any object: the user's option.
#' @noRd
link_lengths <- function(adjacency, length, outcome) {
  lengths <- if (is.null(length)) {
    outcome[["length"]]
  } else {
    link_option(length, adjacency, "length")
  }
  if (is.null(lengths)) {
    abort(c(
      "A weighted centrality needs the {.arg length} of each link.",
      i = "Give it by name, or as part of the {.arg outcome}. If a strong link
           is a short one, give {.code function(g) 1 / igraph::E(g)$weight}."
    ))
  }
  lengths
}

length_option <- list(length = function(length = NULL) length)

add_method(
  "strength", "Strength", about = "Adds up the weights of a node's links.",
  fun = function(adjacency, weight) {
    weight <- link_option(weight, adjacency, "weight")
    igraph::strength(adjacency_graph(adjacency), weights = weight)
  },
  colour = "#0072B2", linetype = "22", shape = 22, centrality = TRUE,
  options = list(weight = function(weight = "weight") weight),
  reported = FALSE, weighted = TRUE
)

add_method(
  "weighted_betweenness", "Weighted betweenness",
  about = "Counts the shortest paths, by length, that pass through a node.",
  fun = function(adjacency, of, length, outcome) {
    count <- switch(of, links = igraph::edge_betweenness, igraph::betweenness)
    # igraph ties paths by a tolerance, which must not depend on the unit.
    lengths <- link_lengths(adjacency, length, outcome)
    count(adjacency_graph(adjacency), weights = lengths / min(lengths))
  },
  colour = "#882255", linetype = "22", shape = 23, centrality = TRUE,
  options = length_option, affordable = records$method$betweenness$affordable,
  seconds = function(size, scenario) 1e-7 * size$nodes * size$links,
  reported = FALSE, weighted = TRUE
)

add_method(
  "weighted_closeness", "Weighted closeness",
  about = "Ranks a node by how near it is to the others, by length.",
  fun = function(adjacency, length, outcome) {
    graph <- adjacency_graph(adjacency)
    pieces <- igraph::components(graph)
    others <- pieces$csize[pieces$membership] - 1
    near <- igraph::closeness(
      graph, weights = link_lengths(adjacency, length, outcome)
    )
    ifelse(others > 0, near * others^2 / (adjacency$nodes - 1), 0)
  },
  colour = "#009E73", linetype = "22", shape = 24, centrality = TRUE,
  options = length_option, affordable = records$method$betweenness$affordable,
  seconds = records$method$weighted_betweenness$seconds, reported = FALSE,
  weighted = TRUE
)
