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
                                 of = "nodes", protected = NULL, cost = NULL,
                                 value = NULL, outcome = NULL, directed = FALSE,
                                 realizations = 500, effort = 1, fraction = 0.3,
                                 seed = NULL, threads = NULL,
                                 distribute = FALSE) {
  options <- given_options(...)
  n <- check_whole(n, min = 2)
  method <- check_choice(method, Filter(uses_seed, names(records$method)))
  adjacency <- scenario_adjacency(graph, given_parts())
  settings <- new_settings(
    adjacency, resolve_methods(method), options, given_parts(), "attack"
  )
  scenario <- settings$scenario
  free <- setdiff(seq_len(count_items(adjacency, scenario)), scenario$protected)
  if (length(free) < 2) {
    abort(
      "{.arg graph} needs two {scenario$of} or more, not counting protected
       ones, to have two rankings.", "graph"
    )
  }
  plan <- study_plan(n, seed, threads, distribute)
  rankings <- repeat_study(rank_once, settings, plan, "Alternative rankings")
  names(rankings) <- paste0("S", seq_len(n))
  values <- summarise_each(rankings, settings, plan$seed, plan$threads)[, 1]
  structure(
    list(
      rankings = rankings,
      robustness = stats::setNames(values, names(rankings)),
      tau = tau_matrix(rankings, free), method = method,
      params = study_params(settings, plan)
    ),
    class = "alternative_rankings"
  )
}

# One of the alternative rankings.
rank_once <- function(settings, seed, threads) {
  rank_by_methods(settings, seed, threads)[[1]]
}

#' Kendall's tau between each two rankings of one graph
#' @param rankings Named list of `node_ranking`s.
#' @param items Integer vector: those to compare.
#' @noRd
tau_matrix <- function(rankings, items) {
  levels <- lapply(
    rankings, function(x) unname(score_levels(by_link(x)))[items]
  )
  labels <- names(rankings)
  tau <- matrix(NA_real_, length(labels), length(labels),
                dimnames = list(labels, labels))
  progress <- progress_bar("Correlating")
  total <- choose(length(labels), 2)
  for (pair in utils::combn(length(labels), 2, simplify = FALSE)) {
    tau[rbind(pair, rev(pair))] <- tau_a(levels[[pair[1]]], levels[[pair[2]]])
    advance(progress, 1 - choose(length(labels) - pair[1], 2) / total)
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

#' @exportS3Method tibble::as_tibble
as_tibble.alternative_rankings <- function(x, ...) { # nolint: object_name.
  tibble::as_tibble(as.data.frame(x), ...)
}

#' @export
summary.alternative_rankings <- function(object, ...) {
  rows <- as.data.frame(object)
  n <- nrow(rows)
  # Leaving out one ranking moves the mean tau by 2 / (n - 2) times the
  # difference between that and the ranking's own mean.
  jackknife <- 2 * (n - 1) / (n - 2) * mean_error(rows$tau)
  data.frame(
    method = object$method, rankings = n, robustness = mean(rows$robustness),
    se = mean_error(rows$robustness), sd = stats::sd(rows$robustness),
    tau = mean(rows$tau),
    tau_se = if (n > 2) jackknife else NA_real_
  )
}

#' @export
print.alternative_rankings <- function(x, ...) {
  n <- length(x$robustness)
  shown <- seq_len(min(n, 8))
  tau <- formatC(x$tau[shown, shown], 3, format = "f")
  tau[!upper.tri(tau)] <- ""
  rows <- cbind(
    ranking = rownames(tau), robustness = signif(x$robustness[shown], 4),
    as.data.frame(tau[, -1, drop = FALSE])
  )
  print_result(
    "alternative_rankings",
    toString(c(
      x$method, counted(n, "ranking"), describe_scenario(scenario_of(x)),
      paste("seed =", x$params$seed)
    )),
    before = "Robustness, and Kendall's tau between each two:", rows = rows,
    count = n
  )
  invisible(x)
}
