# Centralities that use the links' weights or lengths.

#' The option `length` or `weight`, with one amount for each link
#' @param x Any object: the user's option.
#' @noRd
link_option <- function(x, adjacency, arg) {
  rule <- c(length = "min", weight = "sum")[[arg]]
  resolve_amounts(x, adjacency, "links", arg, zero = arg == "weight", rule)
}

#' A weighted method's amount for each link. With none, each link counts as 1,
#' so that a program which runs every method works on any network.
#' @param x Any object: the user's option.
#' @param known `NULL`, or a double vector: the amounts to use without it.
#' @noRd
method_amounts <- function(x, adjacency, arg, known = NULL) {
  amounts <- if (is.null(x)) known else link_option(x, adjacency, arg)
  if (is.null(amounts)) {
    numbers <- names(Filter(is.numeric, origin_tables(adjacency)$links))
    (if (length(numbers)) warn else inform)(c(
      "A weighted centrality has no {.arg {arg}}, so every link counts as 1.",
      i = if (length(numbers)) "The links have {.val {numbers}}."
    ), "unweighted")
  }
  amounts %||% rep(1, adjacency$links)
}

length_option <- list(length = function(length = NULL) length)

add_method(
  "strength", "Strength", about = "Adds up the weights of a node's links.",
  fun = function(adjacency, weight) {
    named <- is.numeric(origin_tables(adjacency)$links[["weight"]])
    weight <- weight %||% if (named) "weight"
    weight <- method_amounts(weight, adjacency, "weight")
    igraph::strength(adjacency_graph(adjacency), weights = weight)
  },
  colour = "#004488", linetype = "22", shape = 22, centrality = TRUE,
  options = list(weight = function(weight = NULL) weight),
  reported = FALSE, weighted = TRUE, arcs = TRUE
)

add_method(
  "weighted_betweenness", "Weighted betweenness",
  about = "Counts the shortest paths, by length, that pass through a node.",
  fun = function(adjacency, of, length, outcome) {
    count <- switch(of, links = igraph::edge_betweenness, igraph::betweenness)
    # igraph ties paths by a tolerance, which must not depend on the unit.
    lengths <- method_amounts(length, adjacency, "length", outcome[["length"]])
    count(adjacency_graph(adjacency), weights = lengths / min(lengths, Inf))
  },
  colour = "#AA3377", linetype = "22", shape = 23, centrality = TRUE,
  options = length_option, affordable = records$method$betweenness$affordable,
  seconds = function(size, scenario) 1e-7 * size$nodes * size$links,
  reported = FALSE, weighted = TRUE, arcs = TRUE
)

add_method(
  "weighted_closeness", "Weighted closeness",
  about = "Ranks a node by how near it is to the others, by length.",
  fun = function(adjacency, length, outcome) {
    graph <- adjacency_graph(adjacency)
    pieces <- igraph::components(graph)
    others <- pieces$csize[pieces$membership] - 1
    lengths <- method_amounts(length, adjacency, "length", outcome[["length"]])
    near <- igraph::closeness(graph, weights = lengths)
    ifelse(others > 0, near * others^2 / (adjacency$nodes - 1), 0)
  },
  colour = "#225555", linetype = "22", shape = 24, centrality = TRUE,
  options = length_option, affordable = records$method$betweenness$affordable,
  seconds = records$method$weighted_betweenness$seconds, reported = FALSE,
  weighted = TRUE
)
