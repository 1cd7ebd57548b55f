#' How rankings fare when some nodes are protected
#'
#' Section 2.5.1 and Figure 4 of Qiu et al. (2021). Each repetition protects
#' random nodes and measures the [robustness()] of each ranking. An attack on a
#' protected node spends its step and removes nothing. The rankings do not know
#' which nodes are protected; to rank with that knowledge, give `protected` to
#' [ep_rank()] or [attack_rank()].
#'
#' Methods that use random numbers rank afresh in each repetition. Within one,
#' all methods meet the same protected nodes, and each larger set holds the
#' smaller ones.
#'
#' @inheritParams compare_rankings
#' @param shares Numeric vector: the shares of the nodes to protect, from 0
#'   to 1. Each is rounded to a whole number of nodes.
#' @param repetitions Whole number: how many times to repeat the experiment.
#' @param distribute `TRUE` to spread the repetitions over your
#'   [future::plan()]. One seed gives identical results either way, and on any
#'   number of threads.
#' @return A data frame of class `protection_study`, which
#'   [plots][autoplot.protection_study], with a row for each share and method:
#'   `method`, `share`, `protected` (the number of nodes), the mean
#'   `robustness`, its standard error `se`, the standard deviation `sd` between
#'   repetitions, and `repetitions`. The attribute `params` holds the settings,
#'   with the seed that was used.
#' @seealso [noise_study()], [model_study()]
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' study <- protection_study(g, shares = c(0, 0.1), repetitions = 10, seed = 1)
#' study
#' plot(study)
protection_study <- function(graph,
                             methods = c(
                               "ep", "degree", "closeness", "eigenvector"
                             ),
                             ..., shares = 0:5 / 50, repetitions = 100,
                             realizations = 500, effort = 1, radius = 2,
                             fraction = 0.3, seed = NULL, threads = NULL,
                             distribute = FALSE) {
  check_dots(...)
  options <- method_options(realizations, effort, radius, fraction)
  shares <- check_levels(shares, "shares", function(share) {
    check_number(share, 0, 1, arg = "shares")
  })
  adjacency <- check_has_nodes(as_adjacency(graph))
  methods <- resolve_methods(methods, adjacency)
  plan <- study_plan(repetitions, seed, threads, distribute)
  settings <- list(
    adjacency = adjacency, options = options,
    methods = rank_unseeded(adjacency, methods, options),
    counts = as.integer(round(shares * adjacency$nodes))
  )
  values <- repeat_study(protect_once, settings, plan, "Protection study")
  levels <- data.frame(share = shares, protected = settings$counts)
  new_study("protection_study", levels, values, settings, plan)
}

#' One repetition of a protection study
#' @param settings List: `adjacency`, `methods`, `options` and `counts`.
#' @param seed,threads Integers.
#' @noRd
protect_once <- function(settings, seed, threads) {
  adjacency <- settings$adjacency
  seeds <- derive_seeds(seed, 2)
  rankings <- rank_by_methods(
    adjacency, settings$methods, settings$options, seeds[1], threads
  )
  turn <- order(with_seed(seeds[2], sample.int(adjacency$nodes)))
  unlist(lapply(settings$counts, function(count) {
    robustness_of_each(adjacency, rankings, turn <= count)
  }))
}
