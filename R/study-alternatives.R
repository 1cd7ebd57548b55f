#' Different rankings that attack about equally well
#'
#' Section 2.6 and Table 6 of Qiu et al. (2021). Runs a method that uses random
#' numbers `n` times, measures the [robustness()] of each ranking, and compares
#' each pair by [kendall_tau()]. Where some nodes cannot be acted on, one of the
#' other rankings may serve.
#'
#' @inheritParams protection_study
#' @param n Whole number, at least 2: how many rankings.
#' @param method String: `"ep"`, `"attack"`, `"pinning"` or `"random"`.
#' @return A list of class `alternative_rankings`, which prints like Table 6 and
#'   [plots][autoplot.alternative_rankings]:
#'   * `rankings`: the [node_ranking]s, named `S1`, `S2` and so on.
#'   * `robustness`: theirs, as a named vector.
#'   * `tau`: the symmetric matrix of their correlations, with `NA` on the
#'     diagonal.
#'   * `method`, and `params` with the seed that was used.
#'
#'   [as.data.frame()] gives a row for each ranking: its label `ranking`, its
#'   `seed`, its `robustness` and its mean `tau` with the others. [summary()]
#'   gives one row: the `method`, the number of `rankings`, the mean
#'   `robustness` with its `se` and `sd`, and the mean `tau` with its jackknife
#'   standard error `tau_se`.
#' @export
#' @examples
#' alternatives <- alternative_rankings(igraph::make_graph("Zachary"), seed = 1)
#' alternatives
#' summary(alternatives)
#' top_nodes(alternatives$rankings$S2, 5)
alternative_rankings <- function(graph, n = 4, ..., method = "ep",
                                 realizations = 500, effort = 1, fraction = 0.3,
                                 seed = NULL, threads = NULL,
                                 distribute = FALSE) {
  check_dots(...)
  n <- check_whole(n, min = 2)
  method <- check_choice(method, c(search_methods, "random"))
  options <- method_options(realizations, effort, radius = 0, fraction)
  adjacency <- as_adjacency(graph)
  if (adjacency$nodes < 2) {
    abort("{.arg graph} needs two nodes or more to have two rankings.", "graph")
  }
  plan <- study_plan(n, seed, threads, distribute)
  settings <- list(
    adjacency = adjacency, methods = resolve_methods(method), options = options
  )
  rankings <- repeat_study(rank_once, settings, plan, "Alternative rankings")
  names(rankings) <- paste0("S", seq_len(n))
  values <- robustness_of_each(adjacency, rankings)
  structure(
    list(
      rankings = rankings,
      robustness = stats::setNames(values, names(rankings)),
      tau = tau_matrix(rankings), method = method,
      params = c(options[names(options) != "radius"], plan["seed"])
    ),
    class = "alternative_rankings"
  )
}

#' One of the alternative rankings
#' @param settings List: `adjacency`, `methods` (just one) and `options`.
#' @param seed,threads Integers.
#' @noRd
rank_once <- function(settings, seed, threads) {
  rank_by_methods(
    settings$adjacency, settings$methods, settings$options, seed, threads
  )[[1]]
}

#' Kendall's tau between each two rankings of one graph
#' @param rankings Named list of `node_ranking`s.
#' @noRd
tau_matrix <- function(rankings) {
  levels <- lapply(rankings, function(ranking) unname(score_levels(ranking)))
  labels <- names(rankings)
  tau <- matrix(NA_real_, length(labels), length(labels),
                dimnames = list(labels, labels))
  for (pair in utils::combn(length(labels), 2, simplify = FALSE)) {
    tau[rbind(pair, rev(pair))] <-
      kendall_tau(levels[[pair[1]]], levels[[pair[2]]])
  }
  tau
}

#' @export
as.data.frame.alternative_rankings <- function(x, ...) {
  rows <- data.frame(
    ranking = names(x$robustness),
    seed = derive_seeds(x$params$seed, length(x$robustness)),
    robustness = unname(x$robustness),
    tau = unname(rowMeans(x$tau, na.rm = TRUE))
  )
  as.data.frame(rows, ...)
}

#' @export
summary.alternative_rankings <- function(object, ...) {
  rows <- as.data.frame(object)
  n <- nrow(rows)
  spread <- stats::sd(rows$robustness)
  # Leaving out one ranking moves the mean tau by 2 / (n - 2) times the
  # difference between that and the ranking's own mean.
  jackknife <- 2 * (n - 1) / (n - 2) * stats::sd(rows$tau) / sqrt(n)
  data.frame(
    method = object$method, rankings = n, robustness = mean(rows$robustness),
    se = spread / sqrt(n), sd = spread, tau = mean(rows$tau),
    tau_se = if (n > 2) jackknife else NA_real_
  )
}

#' @export
print.alternative_rankings <- function(x, ...) {
  n <- length(x$robustness)
  cat(
    "<alternative_rankings> ", x$method, ", ", format_count(n),
    " rankings, seed = ", x$params$seed, "\n",
    "Robustness, and Kendall's tau between each two:\n", sep = ""
  )
  shown <- seq_len(min(n, 8))
  tau <- x$tau[shown, shown]
  tau[lower.tri(tau)] <- NA
  robustness <- signif(x$robustness[shown], 4)
  print(cbind(robustness, round(tau[, -1, drop = FALSE], 3)), na.print = "")
  if (n > 8) cat("... and", format_count(n - 8), "more\n")
  invisible(x)
}
