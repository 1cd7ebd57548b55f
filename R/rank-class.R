#' Node rankings
#'
#' Every ranking function returns a `node_ranking`: a plain list, which
#' [saveRDS()] keeps whole.
#'
#' * `score`: higher is more vital. In vertex order, and named if the graph has
#'   names, so `V(g)$ep <- ranking$score` is right.
#' * `rank`: 1 for the most vital node. In vertex order too.
#' * `order`: vertex indices, most vital first.
#' * `se`: the standard error of each score for [ep_rank()] and
#'   [spreading_rank()], else `NULL`.
#' * `method`: the method's name.
#' * `params`: its settings, with the seed that was used and its [scenario].
#' * `total`: for damage alone, what its scores are shares of.
#' * `version`: the format of this list, which is 1.
#'
#' Equal scores keep vertex order. Scores that agree to 10 digits are equal,
#' unless all are whole numbers. Protected nodes rank last, whatever their
#' scores. In a partial ranking, `order` is short, and the other nodes have `NA`
#' for score and rank.
#'
#' A ranking's order is noise if all its scores are equal, or if the network has
#' no links or nearly every possible one. A warning of class
#' `eprank_warning_noise` says so, and stays on the ranking as its `note`.
#'
#' @param x,object A `node_ranking`.
#' @param n Whole number: how many nodes to show.
#' @param row.names `NULL`, or a character vector of row names.
#' @param optional Logical; not used.
#' @param ... Not used.
#' @return `as.data.frame()` and `tibble::as_tibble()` give the ranking's table:
#'   a row for each ranked node, by rank, with the columns `rank`, `node`
#'   (vertex index), `name` (if the graph has names), `score`, `se` (if there is
#'   one), damage's `share` and, if the [scenario] has them, `protected`,
#'   `cost`, `value` and the name of the `outcome`. `head()` and `tail()` give
#'   its first and last rows. Every `ranking` argument takes this table, also
#'   after [write.csv()] and [read.csv()].
#'
#'   `summary()` gives a list of the `method`, `params`, number of `nodes`,
#'   quartiles of the `scores`, largest standard error `max_se` and the `top`
#'   rows, all without the protected nodes.
#' @name node_ranking
#' @examples
#' ranking <- ep_rank(igraph::make_graph("Zachary"), seed = 1)
#' ranking
#' summary(ranking)
#' head(ranking)
NULL

ranking_version <- 1L
ranking_classes <- c("node_ranking", "link_ranking")

#' Make a ranking from scores, from an order, or from both
#' @param method String.
#' @param score,se Numeric vectors by item, or `NULL`. The scores have no NA.
#' @param order Integer vector of items, most vital first, or `NULL`.
#' @param params Named list, with the parts of the scenario.
#' @param fresh Logical: whether it is new, and so is checked for noise.
#' @noRd
new_ranking <- function(adjacency, method, score = NULL, order = NULL,
                        se = NULL, params = list(), fresh = TRUE) {
  if (anyNA(score)) {
    abort("The method {.val {method}} gave a missing score.", "internal")
  }
  if (!is.null(score)) score <- as.double(score)
  note <- if (fresh) warn_of_noise(adjacency, params, method, score)
  count <- count_items(adjacency, params)
  links <- identical(params[["of"]], "links")
  order <- protected_last(
    order %||% order_scores(score), params[["protected"]], count
  )
  rank <- rep(NA_integer_, count)
  rank[order] <- seq_along(order)
  score <- score %||% (count + 1 - rank)
  names(score) <- names(rank) <- if (!links) adjacency$names
  if (!is.null(se)) names(se) <- names(score)
  ranking <- list(
    score = score, rank = rank, order = order, se = se, method = method,
    params = params, version = ranking_version
  )
  ranking$note <- note
  if (links) {
    return(by_edge(with_edges(ranking, adjacency)))
  }
  structure(ranking, class = "node_ranking")
}

#' Vertex indices by descending score, ties in vertex order
#' @param score Double vector with no NA.
#' @noRd
order_scores <- function(score) {
  .Call(C_settle_ties, score, order(score, decreasing = TRUE, method = "radix"))
}

# Check for a ranking that this release can read, and return it `by_link()`.
check_ranking <- function(ranking, arg = "ranking") {
  check_given(ranking, arg)
  if (!inherits(ranking, ranking_classes) || !is.list(ranking)) {
    abort(c(
      "{.arg {arg}} must be a ranking, not {describe(ranking)}.",
      i = "{.fn as_ranking} makes one from scores or an order."
    ), "ranking")
  }
  if (isTRUE(ranking$version > ranking_version)) {
    abort(
      "{.arg {arg}} was saved by a newer eprank. Update the package to use it.",
      "ranking"
    )
  }
  intact <- is.numeric(ranking$order) &&
    length(ranking$score) == length(ranking$rank) &&
    identical(unname(ranking$rank)[ranking$order], seq_along(ranking$order))
  if (!intact) {
    abort(c(
      "{.arg {arg}} has been altered: its {.field order}, {.field rank} and
       {.field score} do not agree.",
      i = "Make a new one with {.fn as_ranking}."
    ), "ranking")
  }
  by_link(ranking)
}

#' The most vital nodes of a ranking
#'
#' @param ranking A [node_ranking], or its table.
#' @param n Whole number: how many nodes. If the ranking has fewer, or `n` is
#'   `Inf`, all are returned. Protected nodes never are.
#' @return The nodes, most vital first: their names if the graph has names,
#'   else their vertex indices. Either can index `igraph::V(graph)`.
#' @export
#' @examples
#' top_nodes(ep_rank(igraph::make_graph("Zachary"), seed = 1), 3)
top_nodes <- function(ranking, n = 10) {
  ranking <- lone_ranking(ranking)
  check_of_nodes(ranking, "For its top links, use {.fn head}.")
  node <- top_order(ranking, check_count(n))
  names(ranking$score)[node] %||% node
}

#' Refuse a ranking of links
#' @param advice String: a cli template.
#' @noRd
check_of_nodes <- function(ranking, advice) {
  if (inherits(ranking, "link_ranking")) {
    abort(
      c("{.arg ranking} must rank nodes, not links.", i = advice), "ranking"
    )
  }
  ranking
}

#' The most vital items that are not protected
#' @param n Number: how many at most.
#' @noRd
top_order <- function(ranking, n, scenario = scenario_of(ranking)) {
  order <- utils::head(ranking$order, n + length(scenario$protected))
  utils::head(order[!order %in% scenario$protected], n)
}

# Check a number of nodes to show, where `Inf` means all.
check_count <- function(n) {
  if (identical(n, Inf)) n else check_whole(n)
}
