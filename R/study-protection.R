#' How rankings fare when some nodes are protected
#'
#' Section 2.5.1 and Figure 4 of Qiu et al. (2021). Each repetition protects
#' random nodes and measures the [robustness()] of each ranking. An attack on a
#' protected node spends its step and removes nothing. The rankings do not know
#' which nodes those are. They do know of `protected`, which holds throughout.
#'
#' Methods that use random numbers rank afresh in each repetition. Within one,
#' all methods meet the same protected nodes, and each larger set holds the
#' smaller ones.
#'
#' @inheritParams compare_rankings
#' @param graph An igraph object, or anything else that [as_simple_graph()]
#'   takes.
#' @param of,protected,cost,value,outcome,directed The [scenario], as in
#'   [compare_rankings()].
#' @param measure String: a name from [ranking_measures()]. Its column then
#'   stands in place of `robustness`.
#' @param shares Numeric vector: the shares of the other nodes to protect at
#'   random, from 0 to 1. Each is rounded to a whole number of nodes.
#' @param repetitions Whole number: how many times to repeat the experiment.
#' @param distribute `TRUE` to spread the repetitions over your
#'   [future::plan()]. One seed gives identical results either way, and on any
#'   number of threads.
#' @return A data frame of class `protection_study`, which
#'   [plots][autoplot.protection_study], with a row for each share and method:
#'   `method`, `share`, `protected` (the number of nodes in all), the mean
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
                             ..., shares = 0:5 / 50, of, protected, cost, value,
                             outcome, directed, measure = "attack",
                             repetitions = 100, realizations = 500, effort = 1,
                             radius = 2, fraction = 0.3, seed = NULL,
                             threads = NULL, distribute = FALSE) {
  options <- given_options(...)
  shares <- check_levels(shares, "shares", function(share) {
    check_number(share, 0, 1, arg = "shares")
  })
  adjacency <- check_has_nodes(
    scenario_adjacency(graph, given_parts(), user_rankings(methods))
  )
  if (missing(methods)) {
    methods <- default_methods(methods, given_parts(), list(adjacency))
    # A search in each of a hundred repetitions is not for an unasked default.
    methods <- setdiff(methods, "attack")
  }
  settings <- new_settings(
    adjacency, resolve_methods(methods, adjacency), options, given_parts(),
    check_measure(measure)
  )
  if (!takes(settings$measures[[1]], "protected")) {
    abort("Protection has no bearing on the {.arg measure} {.val {measure}}.")
  }
  plan <- study_plan(repetitions, seed, threads, distribute)
  known <- length(settings$scenario$protected)
  others <- count_items(adjacency, settings$scenario) - known
  settings$counts <- as.integer(round(shares * others))
  values <- once_each({
    settings$methods <- rank_unseeded(settings)
    repeat_study(protect_once, settings, plan, "Protection study")
  })
  chosen <- length(chosen_protected(settings$scenario))
  levels <- data.frame(share = shares, protected = chosen + settings$counts)
  new_study("protection_study", levels, values, settings, plan)
}

# One repetition, where the settings have the `counts` of nodes to protect.
protect_once <- function(settings, seed, threads) {
  seeds <- derive_seeds(seed, 2)
  rankings <- rank_by_methods(settings, seeds[1], threads)
  known <- settings$scenario$protected
  items <- count_items(settings$adjacency, settings$scenario)
  others <- setdiff(with_seed(seeds[2], sample.int(items)), known)
  do.call(rbind, lapply(settings$counts, function(count) {
    settings$scenario$protected <- sort(c(known, others[seq_len(count)]))
    summarise_each(rankings, settings, seeds[1], threads)
  }))
}
