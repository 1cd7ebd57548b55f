#' Node rankings
#'
#' Every ranking function returns a `node_ranking`: a plain list, which
#' [saveRDS()] keeps whole.
#'
#' * `score`: higher is more vital. In vertex order, and named if the graph has
#'   names, so `V(g)$ep <- ranking$score` is right.
#' * `rank`: 1 for the most vital node. In vertex order too.
#' * `order`: vertex indices, most vital first.
#' * `se`: the standard error of each score for [ep_rank()], else `NULL`.
#' * `method`: the method's name.
#' * `params`: its settings, with the seed that was used.
#' * `version`: the format of this list, which is 1.
#'
#' Equal scores keep vertex order. Scores that agree to 10 digits are equal,
#' unless all are whole numbers. In a partial ranking, `order` is short, and
#' the other nodes have `NA` for score and rank.
#'
#' @param x,object A `node_ranking`.
#' @param n Whole number: how many nodes to show.
#' @param row.names `NULL`, or a character vector of row names.
#' @param optional Logical; not used.
#' @param ... Not used.
#' @return `as.data.frame()` gives one row for each ranked node, by rank, with
#'   the columns `rank`, `node` (vertex index), `name` (if the graph has names),
#'   `score` and `se` (if there is one). `summary()` gives a list of the
#'   `method`, `params`, number of `nodes`, quartiles of the `scores`, largest
#'   standard error `max_se` and the `top` rows.
#' @name node_ranking
#' @examples
#' ranking <- ep_rank(igraph::make_graph("Zachary"), seed = 1)
#' ranking
#' summary(ranking)
#' head(as.data.frame(ranking))
NULL

ranking_version <- 1L

#' Make a ranking from scores, from an order, or from both
#' @param adjacency An adjacency.
#' @param method String.
#' @param score Numeric vector in vertex order with no NA, or `NULL`.
#' @param order Integer vector of vertex indices, most vital first, or `NULL`.
#' @param se Numeric vector in vertex order, or `NULL`.
#' @param params Named list.
#' @noRd
new_ranking <- function(adjacency, method, score = NULL, order = NULL,
                        se = NULL, params = list()) {
  if (anyNA(score)) {
    abort("The method {.val {method}} gave a missing score.", "internal")
  }
  if (!is.null(score)) score <- as.double(score)
  order <- order %||% order_scores(score)
  rank <- rep(NA_integer_, adjacency$nodes)
  rank[order] <- seq_along(order)
  score <- score %||% (adjacency$nodes + 1 - rank)
  names(score) <- names(rank) <- adjacency$names
  if (!is.null(se)) names(se) <- adjacency$names
  structure(
    list(
      score = score, rank = rank, order = order, se = se, method = method,
      params = params, version = ranking_version
    ),
    class = "node_ranking"
  )
}

#' Vertex indices by descending score, ties in vertex order
#' @param score Double vector with no NA.
#' @noRd
order_scores <- function(score) {
  .Call(C_settle_ties, score, order(score, decreasing = TRUE, method = "radix"))
}

#' Check that an object is a ranking that this release can read
#' @param ranking Any object.
#' @param arg String: the argument's name.
#' @noRd
check_ranking <- function(ranking, arg = "ranking") {
  check_given(ranking, arg)
  if (!inherits(ranking, "node_ranking") || !is.list(ranking)) {
    abort(c(
      "{.arg {arg}} must be a {.cls node_ranking}, not {describe(ranking)}.",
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
  ranking
}

#' The first rows of a ranking's table
#' @param ranking A `node_ranking`.
#' @param n Number: how many rows at most.
#' @noRd
ranking_rows <- function(ranking, n = Inf) {
  node <- utils::head(ranking$order, n)
  columns <- list(
    rank = seq_along(node), node = node, name = names(ranking$score)[node],
    score = unname(ranking$score[node]), se = unname(ranking$se[node])
  )
  list2DF(Filter(Negate(is.null), columns))
}

#' @rdname node_ranking
#' @export
as.data.frame.node_ranking <- function(x,
                                       row.names = NULL, # nolint: object_name.
                                       optional = FALSE, ...) {
  rows <- ranking_rows(check_ranking(x, "x"))
  row.names(rows) <- row.names
  rows
}

#' @rdname node_ranking
#' @export
print.node_ranking <- function(x, n = 10, ...) {
  rows <- ranking_rows(check_ranking(x, "x"), check_count(n))
  cat_heading(x$method, length(x$score), x$params)
  if (nrow(rows)) print(rows, row.names = FALSE)
  hidden <- length(x$order) - nrow(rows)
  unranked <- length(x$score) - length(x$order)
  if (hidden) cat("... and", format_count(hidden), "more\n")
  if (unranked) cat("Not ranked: ", format_count(unranked), "\n", sep = "")
  invisible(x)
}

#' @rdname node_ranking
#' @export
summary.node_ranking <- function(object, ...) {
  check_ranking(object, "object")
  structure(
    list(
      method = object$method, params = object$params,
      nodes = length(object$score),
      scores = stats::quantile(object$score, na.rm = TRUE),
      max_se = if (length(object$se)) max(object$se),
      top = ranking_rows(object, 5)
    ),
    class = "summary_node_ranking"
  )
}

#' @export
print.summary_node_ranking <- function(x, ...) {
  cat_heading(x$method, x$nodes, x$params)
  if (nrow(x$top)) {
    cat("Scores:\n")
    print(x$scores)
    if (!is.null(x$max_se)) {
      cat("Largest standard error: ", format(x$max_se, digits = 3), "\n",
          sep = "")
    }
    cat("Most vital:\n")
    print(x$top, row.names = FALSE)
  }
  invisible(x)
}

#' Print the lines that say what a ranking is
#' @param method String.
#' @param nodes Whole number.
#' @param params Named list.
#' @noRd
cat_heading <- function(method, nodes, params) {
  cat("<node_ranking> ", method, ", ", counted(nodes, "node"), "\n", sep = "")
  protected <- length(params$protected)
  params$protected <- NULL
  params <- params[lengths(params) == 1]
  settings <- c(
    sprintf("%s = %s", names(params), vapply(params, format, "", digits = 4)),
    if (protected) paste(format_count(protected), "protected")
  )
  if (length(settings)) cat(paste(settings, collapse = ", "), "\n", sep = "")
}

#' The most vital nodes of a ranking
#'
#' @param ranking A [node_ranking].
#' @param n Whole number: how many nodes. If the ranking has fewer, or `n` is
#'   `Inf`, all are returned.
#' @return The nodes, most vital first: their names if the graph has names,
#'   else their vertex indices. Either can index `igraph::V(graph)`.
#' @export
#' @examples
#' top_nodes(ep_rank(igraph::make_graph("Zachary"), seed = 1), 3)
top_nodes <- function(ranking, n = 10) {
  check_ranking(ranking)
  node <- utils::head(ranking$order, check_count(n))
  names(ranking$score)[node] %||% node
}

#' Check a number of nodes to show, where `Inf` means all
#' @param n Any object.
#' @noRd
check_count <- function(n) {
  if (identical(n, Inf)) n else check_whole(n)
}
