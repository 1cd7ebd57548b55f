#' Make a ranking from your own scores or order
#'
#' Functions with a `ranking` argument take scores, names and vertex sequences
#' as they are. `as_ranking()` is for what they cannot tell apart: a
#' permutation of 1 to N could be scores, ranks or an order.
#'
#' @param graph An igraph object, or anything else that [as_simple_graph()]
#'   takes.
#' @param ... Must be empty: the arguments after it are given by name.
#' @param score Numeric vector with one score for each node, highest for the
#'   most vital. If it has names, it is matched by name. For ranks, where 1 is
#'   the most vital, give `score = -ranks`.
#' @param order Vertex indices (numbers), vertex names (text) or a vertex
#'   sequence, most vital first. It may leave nodes out.
#' @return A [node_ranking]. With `order`, the scores count down from N.
#' @export
#' @examples
#' g <- igraph::make_ring(5)
#' as_ranking(g, order = c(1, 3, 5, 2, 4))
#' as_ranking(g, score = c(1, 3, 5, 2, 4))
as_ranking <- function(graph, ..., score = NULL, order = NULL) {
  check_dots(...)
  if (is.null(score) == is.null(order)) {
    abort("Give exactly one of {.arg score} and {.arg order}.")
  }
  adjacency <- as_adjacency(graph)
  if (is.null(order)) {
    new_ranking(adjacency, "custom", check_scores(score, adjacency, "score"))
  } else {
    order <- check_order(order, adjacency, "order")
    new_ranking(adjacency, "custom", order = order)
  }
}

#' The vertex indices that a `ranking` argument stands for, most vital first
#' @param ranking A `node_ranking`, scores, names or a vertex sequence.
#' @param adjacency An adjacency.
#' @param arg String: the argument's name.
#' @noRd
resolve_order <- function(ranking, adjacency, arg = "ranking") {
  check_given(ranking, arg)
  if (inherits(ranking, "node_ranking")) {
    return(align_ranking(check_ranking(ranking, arg), adjacency, arg))
  }
  if (inherits(ranking, c("igraph.vs", "character", "factor"))) {
    return(check_order(ranking, adjacency, arg))
  }
  if (!is.numeric(ranking)) {
    abort(
      "{.arg {arg}} must be a {.cls node_ranking}, scores, vertex names or a
       vertex sequence, not {describe(ranking)}.", "ranking"
    )
  }
  score <- check_scores(ranking, adjacency, arg)
  order <- order_scores(score)
  if (could_be_ranks(score[rev(order)])) {
    abort(c(
      "{.arg {arg}} is a permutation of 1 to {length(order)}, ties apart, so it
       could be scores, ranks or an order.",
      i = "Say which: {.code as_ranking(graph, score = x)},
           {.code as_ranking(graph, score = -x)} for ranks, or
           {.code as_ranking(graph, order = x)}."
    ), "ranking")
  }
  order
}

#' Whether scores are just what `rank()` would make of them
#'
#' Ties may be averaged, or take their lowest rank. The degrees of a small graph
#' can look like the latter by chance, so it is not suspected there.
#' @param sorted Double vector, ascending.
#' @noRd
could_be_ranks <- function(sorted) {
  n <- length(sorted)
  if (n < 2 || any(sorted[1] == sorted[n], sorted[1] < 1, sorted[n] > n)) {
    return(FALSE)
  }
  first <- which(c(TRUE, sorted[-1] != sorted[-n]))
  last <- c(first[-1] - 1, n)
  all(sorted[first] == (first + last) / 2) ||
    all(n >= 30, length(first) > 3, sorted[first] == first)
}

#' A ranking's order in the vertex indices of a graph with the same vertices
#' @param ranking A `node_ranking`.
#' @inheritParams resolve_order
#' @noRd
align_ranking <- function(ranking, adjacency, arg) {
  labels <- names(ranking$score)
  if (length(ranking$score) != adjacency$nodes) {
    abort(c(
      "{.arg {arg}} was made for {format_count(length(ranking$score))} nodes,
       but {.arg graph} has {format_count(adjacency$nodes)}.",
      i = "Rank the graph that you are measuring."
    ), "ranking")
  }
  if (identical(labels, adjacency$names) || adjacency$nodes == 0) {
    return(as.integer(ranking$order))
  }
  if (is.null(labels) || is.null(adjacency$names)) {
    abort(c(
      "Only one of {.arg {arg}} and {.arg graph} has vertex names, so they may
       not have the same vertices.",
      i = "If they do, use {.code as_ranking(graph, order = ranking$order)}."
    ), "ranking")
  }
  check_order(labels, adjacency, arg)[ranking$order]
}

#' Distinct vertex indices from an order
#' @param order What `match_nodes()` takes.
#' @inheritParams resolve_order
#' @noRd
check_order <- function(order, adjacency, arg) {
  index <- match_nodes(order, adjacency, arg, "ranking")
  check_distinct(index, adjacency, arg, "ranking")
}

#' Scores as a plain double vector in vertex order
#' @param score Any object.
#' @inheritParams resolve_order
#' @noRd
check_scores <- function(score, adjacency, arg) {
  if (is.matrix(score)) score <- drop(score)
  if (!is.numeric(score) || length(score) != adjacency$nodes ||
        is.matrix(score) || inherits(score, c("igraph.vs", "igraph.es"))) {
    abort(c(
      "{.arg {arg}} must hold one score for each of the
       {format_count(adjacency$nodes)} nodes, not {describe(score)}.",
      i = "For vertex indices, use {.code as_ranking(graph, order = x)}."
    ), "ranking")
  }
  if (anyNA(score)) {
    abort(c(
      "{.arg {arg}} is missing (NA or NaN) at position
       {which(is.na(score))[1]}.",
      i = "Give every node a score; {.code -Inf} ranks a node last."
    ), "ranking")
  }
  as.double(in_vertex_order(score, adjacency, arg, "ranking"))
}
