#' Choosing the methods to compare
#'
#' The `methods` of [compare_rankings()] and of the studies is a character
#' vector of method names, or a list that mixes these three kinds:
#'
#' * Method names: `"ep"` for [ep_rank()], `"attack"` for [attack_rank()],
#'   `"pinning"` for [pinning_rank()], and the methods of [centrality_rank()].
#' * Your own complete rankings, in any form that [robustness()] takes.
#'   [noise_study()] and [model_study()] rank graphs that they make themselves,
#'   so they cannot use these.
#' * Functions that return such a ranking. Each is given a simple undirected
#'   igraph object, whose only attribute is the vertex names. It runs under the
#'   study's seed, so it may use random numbers. With `distribute = TRUE` it
#'   runs in another process, so write `igraph::degree()`, not `degree()`, and
#'   use no global variables.
#'
#' An element's name is its label in tables and plots. Your own scores, orders
#' and functions need one.
#'
#' @name ranking_methods
#' @examples
#' g <- igraph::make_graph("Zachary")
#' methods <- list(
#'   "ep", "degree",
#'   near = centrality_rank(g, "collective_influence", radius = 1),
#'   triangles = igraph::count_triangles
#' )
#' compare_rankings(g, methods, seed = 1)
NULL

search_methods <- c("ep", "attack", "pinning")

#' The methods as a list, named by label, of strings, functions and rankings
#' @param methods Any object.
#' @param adjacency The adjacency that fixed rankings are for, or `NULL` if they
#'   are not allowed.
#' @noRd
resolve_methods <- function(methods, adjacency = NULL) {
  if (is.character(methods)) methods <- as.list(methods)
  if (inherits(methods, "node_ranking")) methods <- list(methods)
  if (!is.list(methods) || length(methods) == 0) {
    abort(c(
      "{.arg methods} must be method names or a list, not {describe(methods)}.",
      i = "Give your own ranking as in {.code list(\"ep\", mine = scores)}."
    ))
  }
  parts <- Map(label_method, methods, rlang::names2(methods))
  methods <- do.call(c, unname(parts))
  twice <- names(methods)[anyDuplicated(names(methods))]
  if (length(twice)) {
    abort(c(
      "{.arg methods} has {describe(twice)} more than once.",
      i = "Give each element a name of its own."
    ))
  }
  Map(check_method, methods, names(methods), list(adjacency))
}

#' One element of `methods` as a named list, of several if it is method names
#' @param method Any object.
#' @param label String: its name, or "".
#' @noRd
label_method <- function(method, label) {
  if (nzchar(label)) {
    return(stats::setNames(list(method), label))
  }
  if (inherits(method, "node_ranking")) {
    return(stats::setNames(list(method), check_ranking(method)$method))
  }
  if (!is.character(method) || length(method) == 0) {
    abort(c(
      "{.arg methods} holds {describe(method)}, which needs a name.",
      i = "Name it as in {.code list(\"ep\", mine = scores)}."
    ))
  }
  lapply(stats::setNames(nm = method), check_method_name)
}

#' Check for the name of a method
#' @param method Any object.
#' @noRd
check_method_name <- function(method) {
  check_choice(method, c(search_methods, centrality_methods), "methods")
}

#' Check one method, and make a fixed one into a complete `node_ranking`
#' @param method Any object.
#' @param label String.
#' @inheritParams resolve_methods
#' @noRd
check_method <- function(method, label, adjacency) {
  if (is.function(method)) {
    return(method)
  }
  if (is.character(method) && length(method) == 1) {
    return(check_method_name(method))
  }
  if (is.null(adjacency)) {
    abort(c(
      "{.arg methods} gives {describe(label)} as a fixed ranking, but this study
       ranks graphs of its own.",
      i = "Give a function that takes a graph and returns its ranking."
    ))
  }
  complete_ranking(method, adjacency, paste0("methods$", label))
}

#' A user's ranking as a complete `node_ranking` in the graph's vertex order
#' @inheritParams resolve_order
#' @noRd
complete_ranking <- function(ranking, adjacency, arg) {
  order <- resolve_order(ranking, adjacency, arg)
  if (length(order) < adjacency$nodes) {
    abort(c(
      "{.arg {arg}} orders {format_count(length(order))} of the
       {format_count(adjacency$nodes)} nodes.",
      i = "Rank every node, or use {.fn attack_curve} for a partial curve."
    ), "ranking")
  }
  if (inherits(ranking, "node_ranking") && identical(ranking$order, order) &&
        identical(names(ranking$score), adjacency$names)) {
    return(ranking)
  }
  scored <- is.numeric(ranking) && !inherits(ranking, "igraph.vs")
  score <- if (scored) check_scores(ranking, adjacency, arg)
  new_ranking(adjacency, "custom", score, order)
}

#' The method behind each label, which decides its colour
#' @param methods List from `resolve_methods()`.
#' @noRd
method_kinds <- function(methods) {
  vapply(methods, function(method) {
    if (is.list(method)) method <- method$method
    if (is.function(method)) "custom" else method
  }, "")
}

#' Whether a method may give another ranking under another seed
#' @param method An element of the list from `resolve_methods()`.
#' @noRd
uses_seed <- function(method) {
  is.function(method) ||
    (is.character(method) && method %in% c(search_methods, "random"))
}

#' Check the options of the methods, before any work is done
#' @param realizations,effort,radius,fraction Any objects.
#' @noRd
method_options <- function(realizations, effort, radius, fraction) {
  list(
    realizations = check_whole(realizations, min = 1),
    effort = check_number(effort, 0, 1e6, open = "min"),
    radius = check_whole(radius),
    fraction = check_number(fraction, 0, 1, open = "min")
  )
}

#' Rank a graph by each method
#' @param adjacency An adjacency.
#' @param methods List from `resolve_methods()`.
#' @param options List from `method_options()`.
#' @param seed Integer, or `NULL` if no method uses one.
#' @param threads Integer, or `NULL`.
#' @return A list of `node_ranking`s, named by label.
#' @noRd
rank_by_methods <- function(adjacency, methods, options, seed, threads) {
  Map(function(method, label) {
    if (is.list(method)) {
      return(method)
    }
    if (is.function(method)) {
      ranking <- with_seed(seed, method(adjacency_graph(adjacency)))
      return(complete_ranking(ranking, adjacency, paste0("methods$", label)))
    }
    switch(method,
      ep = ep_rank(
        adjacency, options$realizations, seed = seed, threads = threads
      ),
      attack = attack_rank(
        adjacency, effort = options$effort, seed = seed, threads = threads
      ),
      pinning = pinning_rank(
        adjacency, options$fraction,
        effort = options$effort, seed = seed, threads = threads
      ),
      centrality_rank(adjacency, method, radius = options$radius, seed = seed)
    )
  }, methods, names(methods))
}
