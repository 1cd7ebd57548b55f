#' A curve as users get it: a data frame with a row for each step
#' @param class String: its class.
#' @param taken Integer vector: the node or link taken at each step.
#' @param ... Vectors: the measured columns.
#' @noRd
curve_table <- function(class, curve, adjacency, taken, scenario = NULL, ...) {
  columns <- c(
    list(q = curve$q, fraction = curve_fraction(curve)),
    item_columns(adjacency, taken, scenario), list(...)
  )
  table <- list2DF(Filter(Negate(is.null), columns))
  structure(table, class = c(class, class(table)))
}

#' The columns of a table that say which node or link a row is
#' @inheritParams curve_table
#' @noRd
item_columns <- function(adjacency, taken, scenario) {
  if (identical(scenario$of, "links")) {
    return(link_columns(adjacency, taken))
  }
  list(node = taken, name = adjacency$names[taken])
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
