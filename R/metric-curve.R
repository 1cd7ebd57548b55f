#' A curve: a data frame with a row for each step of a ranking
#' @param class String: the curve's class.
#' @param q Integer vector: the steps.
#' @param items Integer vector: the node or link taken at each step.
#' @param ... Vectors: the measured columns.
#' @noRd
new_curve <- function(class, adjacency, q, items, scenario = NULL, ...) {
  columns <- c(
    list(q = q, fraction = q / count_items(adjacency, scenario)),
    item_columns(adjacency, items, scenario), list(...)
  )
  curve <- list2DF(Filter(Negate(is.null), columns))
  class(curve) <- c(class, class(curve))
  curve
}

#' The columns of a table that say which node or link a row is
#' @inheritParams new_curve
#' @noRd
item_columns <- function(adjacency, items, scenario) {
  if (identical(scenario$of, "links")) {
    return(link_columns(adjacency, items))
  }
  list(node = items, name = adjacency$names[items])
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
#' @param of String: what is ordered.
#' @noRd
check_long_enough <- function(order, needed, curve, of = "nodes") {
  if (length(order) < needed) {
    abort(c(
      "{.arg ranking} orders {format_count(length(order))} of the
       {format_count(needed)} {of} that are needed.",
      i = "Give a longer order, or use {.fn {curve}} for a partial curve."
    ), "ranking")
  }
}

#' The row at which a curve has made nearly all of its fall
#' @param values Double vector.
#' @param rest Number: the share of the fall that may remain.
#' @noRd
end_of_fall <- function(values, rest) {
  last <- values[length(values)]
  match(TRUE, values - last <= rest * (values[1] - last), length(values))
}
