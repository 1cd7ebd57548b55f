#' Compare rankings of one network
#'
#' Ranks a network by several methods and measures each ranking by its
#' [robustness()] \eqn{R} and its [pinning_efficiency()] \eqn{P}. Lower is
#' better for both. These are Tables 2 and 3 and Figures 1 and 2 of Qiu et al.
#' (2021), and the default methods are the paper's. Random orders give a
#' baseline.
#'
#' Each method gets the same `seed`, so its ranking is the one that, say,
#' `ep_rank(graph, seed = seed)` gives, whatever the other methods are. That is
#' one run: [alternative_rankings()] shows how much runs differ.
#'
#' @inheritParams as_ranking
#' @inheritParams sample_holme_kim
#' @param methods Method names, or a list that may also hold your own rankings
#'   and functions. See [ranking_methods].
#' @param pinning `TRUE` or `FALSE`: whether to measure \eqn{P}, which takes far
#'   longer than \eqn{R}. `NULL` measures it on up to 5,000 nodes, and on more
#'   if `tolerance` is above 0 or `"pinning"` is among the methods.
#' @param baseline Whole number: how many random orders make the baseline, whose
#'   label is `"random"`. 0 leaves it out.
#' @param realizations Whole number: for [ep_rank()].
#' @param effort Number: for [attack_rank()] and [pinning_rank()].
#' @param radius Whole number: for `"collective_influence"`.
#' @param fraction Number: the share of the nodes to pin, as in
#'   [pinning_rank()].
#' @param tolerance Number: the relative error allowed in \eqn{P}, as in
#'   [pinning_efficiency()].
#' @param threads `NULL` or a whole number, as in [ep_rank()].
#' @return A list of class `ranking_comparison`. It prints as a table, best
#'   \eqn{R} first, and [plots][autoplot.ranking_comparison] as curves.
#'   * `table`: `method`, `robustness` and, if measured, `pinning_efficiency`
#'     and `uncontrolled`, with the baseline's means last. [as.data.frame()]
#'     returns it. `uncontrolled` is the share of the nodes in components with
#'     no pin, averaged over the steps. \eqn{P} ignores that they cannot be
#'     controlled, so compare it only where these shares are alike.
#'   * `rankings`: each method's [node_ranking], by label.
#'   * `baseline`: \eqn{R} and \eqn{P} of each random order, or `NULL`.
#'   * `attack_curves`: `method`, `q`, `fraction` and `relative_size`.
#'   * `pinning_curves`: `method`, `q`, `fraction` and `inverse`, or `NULL`.
#'   * `params`: the settings, with the seed that was used.
#'
#'   The baseline's curves are means, at up to 1,001 steps. The columns `low`
#'   and `high` hold its band, from the 5th to the 95th percentile.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' comparison <- compare_rankings(g, seed = 1)
#' comparison
#' plot(comparison)
#'
#' compare_rankings(g, list("ep", mine = -igraph::constraint(g)), seed = 1)
compare_rankings <- function(graph,
                             methods = c(
                               "ep", "degree", "closeness", "eigenvector",
                               "collective_influence", "adaptive_degree"
                             ),
                             ..., pinning = NULL, baseline = 20,
                             realizations = 500, effort = 1, radius = 2,
                             fraction = 0.3, tolerance = 0, seed = NULL,
                             threads = NULL) {
  check_dots(...)
  options <- method_options(realizations, effort, radius, fraction)
  options$tolerance <- check_number(tolerance, 0, 1, open = "max")
  baseline <- check_whole(baseline)
  threads <- resolve_threads(threads)
  adjacency <- check_has_nodes(as_adjacency(graph))
  methods <- without_baseline(resolve_methods(methods, adjacency), baseline)
  options$pinning <- wants_pinning(pinning, adjacency, methods, tolerance)
  if (!is.null(seed) || baseline > 0 || any(vapply(methods, uses_seed, NA))) {
    seed <- resolve_seed(seed)
  }
  rankings <- rank_by_methods(adjacency, methods, options, seed, threads)
  results <- once_each({
    results <- lapply(rankings, measure_ranking, adjacency, options, threads)
    if (baseline > 0) {
      results$random <-
        measure_baseline(adjacency, baseline, options, seed, threads)
    }
    results
  })
  structure(
    list(
      table = stack_by_method(results, "summary"), rankings = rankings,
      baseline = results[["random"]]$runs,
      attack_curves = stack_by_method(results, "attack"),
      pinning_curves = stack_by_method(results, "pinning"),
      params = c(adjacency[c("nodes", "links")], options, list(seed = seed))
    ),
    kinds = method_kinds(methods), class = "ranking_comparison"
  )
}

pinning_node_limit <- 5000

#' Leave the label "random" to the baseline, if there is one
#' @param methods List from `resolve_methods()`.
#' @param baseline Integer.
#' @noRd
without_baseline <- function(methods, baseline) {
  if (baseline == 0 || is.null(methods[["random"]])) {
    return(methods)
  }
  if (!identical(methods[["random"]], "random")) {
    abort(c(
      "The label {.val random} in {.arg methods} belongs to the baseline.",
      i = "Give your ranking another name, or use {.code baseline = 0}."
    ))
  }
  methods[names(methods) != "random"]
}

#' Whether to measure P
#' @param pinning Any object.
#' @param adjacency An adjacency.
#' @param methods List from `resolve_methods()`.
#' @param tolerance Number.
#' @noRd
wants_pinning <- function(pinning, adjacency, methods, tolerance) {
  if (!is.null(pinning)) {
    return(check_flag(pinning))
  }
  wanted <- adjacency$nodes <= pinning_node_limit || tolerance > 0 ||
    "pinning" %in% method_kinds(methods)
  if (!wanted) {
    inform(c(
      "Pinning efficiency is left out above {format_count(pinning_node_limit)}
       nodes.",
      i = "Ask for it with {.code pinning = TRUE}, or more cheaply with
           {.code tolerance = 0.01}."
    ), "skipped")
  }
  wanted
}

#' Run code, letting through only the first of our messages of each class
#' @param code Expression.
#' @noRd
once_each <- function(code) {
  seen <- character()
  withCallingHandlers(code, eprank_message = function(message) {
    if (class(message)[1] %in% seen) invokeRestart("muffleMessage")
    seen <<- c(seen, class(message)[1])
  })
}

#' One ranking's `summary`, `attack` curve and `pinning` curve, as data frames
#' @param ranking A `node_ranking`.
#' @param adjacency An adjacency.
#' @param options List: `pinning`, `fraction` and `tolerance`.
#' @param threads Integer.
#' @noRd
measure_ranking <- function(ranking, adjacency, options, threads) {
  attack <- as.data.frame(attack_curve(adjacency, ranking))
  result <- list(
    summary = data.frame(robustness = attack_area(attack$size)),
    attack = attack[c("q", "fraction", "relative_size")]
  )
  if (options$pinning) {
    curve <- pinning_curve(
      adjacency, ranking,
      fraction = options$fraction, tolerance = options$tolerance,
      threads = threads
    )
    result$summary$pinning_efficiency <- mean(curve$inverse)
    result$summary$uncontrolled <- mean(curve$uncontrolled) / adjacency$nodes
    result$pinning <- as.data.frame(curve)[c("q", "fraction", "inverse")]
  }
  result
}

#' The same for the mean of random orders, with each one's summary in `runs`
#' @param count Integer: how many orders.
#' @param seed Integer.
#' @inheritParams measure_ranking
#' @noRd
measure_baseline <- function(adjacency, count, options, seed, threads) {
  progress <- progress_bar("Random orders")
  adjacency$names <- NULL
  runs <- Map(function(seed, index) {
    if (!is.null(progress)) progress((index - 1) / count)
    ranking <- centrality_rank(adjacency, "random", seed = seed)
    lapply(
      measure_ranking(ranking, adjacency, options, threads),
      function(rows) rows[spaced_rows(nrow(rows), 1001), , drop = FALSE]
    )
  }, derive_seeds(seed, count), seq_len(count))
  summaries <- do.call(rbind, lapply(runs, `[[`, "summary"))
  row.names(summaries) <- NULL
  list(
    summary = list2DF(lapply(summaries, mean)), runs = summaries,
    attack = mean_curve(lapply(runs, `[[`, "attack")),
    pinning = if (options$pinning) mean_curve(lapply(runs, `[[`, "pinning"))
  )
}

#' Evenly spaced rows, the first and last among them
#' @param count,most Whole numbers: how many there are, and how many to keep.
#' @noRd
spaced_rows <- function(count, most) {
  round(seq(1, count, length.out = min(count, most)))
}

#' The mean of curves with the same steps, and its band
#' @param curves List of data frames whose third column is the value.
#' @noRd
mean_curve <- function(curves) {
  values <- do.call(cbind, lapply(curves, `[[`, 3))
  band <- apply(values, 1, stats::quantile, c(0.05, 0.95), names = FALSE)
  curve <- curves[[1]]
  curve[[3]] <- rowMeans(values)
  cbind(curve, low = band[1, ], high = band[2, ])
}

#' One data frame of every method's rows, or `NULL` if there are none
#' @param results List, named by label, of lists of data frames.
#' @param part String: which data frame to take from each.
#' @noRd
stack_by_method <- function(results, part) {
  tables <- lapply(results, `[[`, part)
  counts <- vapply(tables, NROW, 0L, USE.NAMES = FALSE)
  if (sum(counts) == 0) {
    return(NULL)
  }
  # Only the baseline has a band, so the others' is filled with NA.
  columns <- stats::setNames(nm = unique(unlist(lapply(tables, names))))
  list2DF(c(
    list(method = rep(names(tables), counts)),
    lapply(columns, function(column) {
      filled <- Map(function(x, n) x[[column]] %||% rep(NA, n), tables, counts)
      unlist(filled, use.names = FALSE)
    })
  ))
}

#' @export
as.data.frame.ranking_comparison <- function(x, ...) {
  as.data.frame(x$table, ...)
}

#' @export
summary.ranking_comparison <- function(object, ...) {
  table <- object$table[order(object$table$robustness), ]
  row.names(table) <- NULL
  table
}

#' @export
print.ranking_comparison <- function(x, ...) {
  cat(
    "<ranking_comparison> ", counted(x$params$nodes, "node"), ", ",
    counted(x$params$links, "link"),
    if (!is.null(x$params$seed)) paste(", seed =", x$params$seed), "\n",
    sep = ""
  )
  table <- summary(x)
  if (!any(table$uncontrolled > 0)) table$uncontrolled <- NULL
  print(table, row.names = FALSE, digits = 4)
  cat("Lower is better.\n")
  if (!is.null(table$uncontrolled)) {
    cat(
      "uncontrolled: the mean share of nodes in components with no pin.",
      "Pinning efficiency does not count them against a method.", sep = "\n"
    )
  }
  if (!is.null(x$baseline)) {
    band <- stats::quantile(x$baseline$robustness, c(0.05, 0.95))
    cat(sprintf(
      "random: mean of %s; middle 90%% of robustness %.4g to %.4g.\n",
      format_count(nrow(x$baseline)), band[1], band[2]
    ))
  }
  invisible(x)
}
