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
#'   sequence, most vital first. It may leave nodes out. Numbers that are also
#'   the names of other vertices are taken as indices, with a warning of class
#'   `eprank_warning_ambiguous`.
#' @param of String: whether to rank the `"nodes"` or the `"links"`. For links,
#'   `score`, `order` and `protected` go by edge; see [scenario].
#' @param protected `NULL`, or nodes that cannot be removed: vertex names
#'   (text), vertex indices (numbers), a vertex sequence or a logical vector.
#'   They stay in the network throughout and rank last; see [scenario]. Numbers
#'   that are also the names of other vertices are refused as ambiguous.
#' @param directed Logical: whether to follow the arcs of a directed graph, or
#'   to read a table as from its first column to its second; see [scenario].
#' @return A [node_ranking] or a [link_ranking]. With `order`, the scores count
#'   down from N.
#' @export
#' @examples
#' g <- igraph::make_ring(5)
#' as_ranking(g, order = c(1, 3, 5, 2, 4))
#' as_ranking(g, score = c(1, 3, 5, 2, 4))
as_ranking <- function(graph, ..., score = NULL, order = NULL, of = "nodes",
                       protected = NULL, directed = FALSE) {
  check_dots(...)
  if (is.null(score) == is.null(order)) {
    abort("Give exactly one of {.arg score} and {.arg order}.")
  }
  adjacency <- as_adjacency(graph, directed = asked_direction(given_parts()))
  if (missing(of) && inherits(order, "igraph.es")) of <- "links"
  scenario <- resolve_scenario(list(of = of, protected = protected), adjacency)
  by_edge(
    custom_ranking(adjacency, score, order, scenario, c("score", "order"))
  )
}

#' A ranking from a user's scores or order
#' @param score,order Any objects, one of them `NULL`.
#' @param args Two strings: what the user calls them.
#' @noRd
custom_ranking <- function(adjacency, score, order, scenario, args) {
  items <- items_of(adjacency, scenario$of)
  by_link(new_ranking(
    adjacency, "custom",
    if (!is.null(score)) resolve_scores(score, items, args[1]),
    if (!is.null(order)) resolve_order(order, items, args[2]),
    params = scenario_params(scenario)
  ))
}

#' Whether an object is a ranking or its table, and so has its own scenario
#' @param x Any object.
#' @noRd
is_ranking <- function(x) {
  inherits(x, c(ranking_classes, "data.frame"))
}

#' What a `ranking` argument stands for, by the graph's own items
#' @param ranking A ranking, its table, scores, names or a sequence.
#' @param of String: what scores and names are of.
#' @noRd
resolve_ranking <- function(ranking, adjacency, arg = "ranking", of = "nodes") {
  check_given(ranking, arg)
  if (inherits(ranking, "critical_set")) {
    ranking <- check_set(ranking, arg)$ranking
  }
  if (inherits(ranking, "guard_set")) {
    abort(c(
      "{.arg {arg}} is a guard, whose members are kept, not removed.",
      i = "Give its {.field attack} to follow the worst attack on it, or give
           its {.field nodes} or {.field links} as {.arg protected}."
    ), "ranking")
  }
  if (inherits(ranking, ranking_classes)) {
    return(align_ranking(check_ranking(ranking, arg), adjacency, arg))
  }
  if (is.data.frame(ranking)) {
    return(table_ranking(ranking, adjacency, arg))
  }
  scenario <- list(of = if (inherits(ranking, "igraph.es")) "links" else of)
  if (inherits(ranking, c("igraph.vs", "igraph.es", "character", "factor"))) {
    return(custom_ranking(adjacency, NULL, ranking, scenario, c(arg, arg)))
  }
  if (!is.numeric(ranking)) {
    abort(
      "{.arg {arg}} must be a ranking or its table, scores, vertex names or a
       sequence, not {describe(ranking)}.", "ranking"
    )
  }
  ranking <- custom_ranking(adjacency, ranking, NULL, scenario, c(arg, arg))
  if (could_be_ranks(unname(ranking$score)[rev(ranking$order)])) {
    abort(c(
      "{.arg {arg}} is a permutation of 1 to {length(ranking$order)}, ties
       apart, so it could be scores, ranks or an order.",
      i = "Say which: {.code as_ranking(graph, score = x)},
           {.code as_ranking(graph, score = -x)} for ranks, or
           {.code as_ranking(graph, order = x)}."
    ), "ranking")
  }
  ranking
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

# A ranking in the vertex order of a graph with the same vertices.
align_ranking <- function(ranking, adjacency, arg) {
  if (inherits(ranking, "link_ranking")) {
    return(align_links(ranking, adjacency, arg))
  }
  labels <- names(ranking$score)
  if (length(ranking$score) != adjacency$nodes) {
    refuse_other_graph(length(ranking$score), labels, adjacency, arg)
  }
  if (identical(labels, adjacency$names) || adjacency$nodes == 0) {
    return(ranking)
  }
  index <- place_nodes(labels, adjacency, arg, "ranking$order")
  move_ranking(ranking, index, index)
}

#' A ranking whose items and nodes have other indices
#' @param items,nodes Integer vectors: the new index of each.
#' @noRd
move_ranking <- function(ranking, items, nodes) {
  ranking$order <- items[ranking$order]
  own <- set_parts(scenario_of(ranking, names(scenario_parts)))
  moved <- Map(
    function(x, part) part$move(x, items, nodes),
    own, scenario_parts[names(own)]
  )
  ranking$params <- scenario_params(moved, ranking$params)
  index_ranking(ranking, order(items))
}

#' Stop because a ranking has other nodes than the graph, and say what to do
#' @param nodes Whole number: how many it has.
#' @param labels Character vector of their names, or `NULL`.
#' @param scores Logical: whether it has a score for each.
#' @noRd
refuse_other_graph <- function(nodes, labels, adjacency, arg, scores = TRUE) {
  named <- !is.null(labels) && !is.null(adjacency$names)
  abort(c(
    "{.arg {arg}} was made for {format_count(nodes)} nodes, but {.arg graph} has
     {format_count(adjacency$nodes)}.",
    i = "Rank the graph that you are measuring: what is vital in a network need
         not be in a part of it.",
    i = if (named && all(adjacency$names %in% labels)) {
      "To keep the whole network's order in this part, use
       {.code as_ranking(graph, score = -ranking$rank[igraph::V(graph)$name])},
       with {.arg protected} again if any nodes are."
    } else if (scores && !named && nodes > adjacency$nodes) {
      "To keep the whole network's order in the subgraph of the vertices
       {.code kept}, use
       {.code as_ranking(graph, score = -ranking$rank[sort(kept)])}."
    }
  ), "ranking")
}

#' Refuse a ranking with names for a graph with none, or the reverse
#' @param labels Vector of the ranking's names, or `NULL`.
#' @param indices String: the code that gives the ranking's order.
#' @noRd
check_both_named <- function(labels, adjacency, arg, indices) {
  if (is.null(labels) != is.null(adjacency$names)) {
    abort(c(
      "Only one of {.arg {arg}} and {.arg graph} has vertex names, so they may
       not have the same vertices.",
      i = "If they do, use {.code as_ranking(graph, order = {indices})}."
    ), "ranking")
  }
}

#' The vertex index of each of a ranking's nodes, from their names
#' @param names Character vector, or `NULL` if they have none.
#' @param indices String: the code that gives the ranking's order.
#' @noRd
place_nodes <- function(names, adjacency, arg, indices) {
  check_both_named(names, adjacency, arg, indices)
  if (identical(names, adjacency$names)) {
    return(seq_len(adjacency$nodes))
  }
  resolve_order(names, items_of(adjacency, "nodes"), arg)
}
