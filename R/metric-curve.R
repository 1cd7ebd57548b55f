#' A curve: a data frame with a row for each step of a ranking
#' @param class String: the curve's class.
#' @param q Integer vector: the steps.
#' @param node Integer vector: the vertex index taken at each step.
#' @param ... Vectors: the measured columns.
#' @noRd
new_curve <- function(class, adjacency, q, node, ...) {
  columns <- list(
    q = q, fraction = q / adjacency$nodes, node = node,
    name = adjacency$names[node], ...
  )
  curve <- list2DF(Filter(Negate(is.null), columns))
  class(curve) <- c(class, class(curve))
  curve
}

# Refuse the empty graph, where a measure would be 0 / 0.
check_has_nodes <- function(adjacency) {
  if (adjacency$nodes == 0) {
    abort("{.arg graph} has no nodes, so there is nothing to measure.", "graph")
  }
  adjacency
}

#' Refuse a partial order that is too short for a summary
#' @param order Integer vector.
#' @param needed Whole number: the length that the summary needs.
#' @param curve String: the function that gives the partial curve.
#' @noRd
check_long_enough <- function(order, needed, curve) {
  if (length(order) < needed) {
    abort(c(
      "{.arg ranking} orders {format_count(length(order))} of the
       {format_count(needed)} nodes that are needed.",
      i = "Give a longer order, or use {.fn {curve}} for a partial curve."
    ), "ranking")
  }
}
