#' How rankings fare on noisy data
#'
#' Section 2.5.2 and Figure 5 of Qiu et al. (2021). Each repetition adds or
#' removes random links, as [perturb_links()] does, ranks that noisy graph by
#' each method, and measures the [robustness()] of the true graph under those
#' rankings. It ranks `length(links) * repetitions` graphs by every method.
#'
#' A link that is added takes its length, weight and other attributes from a
#' true link that is drawn at random. For co-extinction, it joins the two kinds.
#'
#' @inheritParams protection_study
#' @param methods Method names, or a list that may also hold functions. See
#'   [ranking_methods].
#' @param protected,cost,value,outcome,directed The [scenario] for the nodes,
#'   as in
#'   [attack_rank()].
#' @param links Vector of whole numbers: the links to add or, if negative, to
#'   remove. `NULL` is the paper's range: up to eleven steps from -N / 10 to
#'   N / 10, for N nodes, as far as the graph allows.
#' @return A data frame of class `noise_study`, like that of
#'   [protection_study()], with a row for each `method` and number of `links`.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' study <- noise_study(g, links = c(-8, 0, 8), repetitions = 10, seed = 1)
#' study
#' plot(study)
noise_study <- function(graph,
                        methods = c("ep", "degree", "closeness", "eigenvector"),
                        ..., links = NULL, protected = NULL, cost = NULL,
                        value = NULL, outcome = NULL, directed = FALSE,
                        measure = "attack", repetitions = 100,
                        realizations = 500, effort = 1, radius = 2,
                        fraction = 0.3, seed = NULL, threads = NULL,
                        distribute = FALSE) {
  options <- given_options(...)
  methods <- resolve_methods(methods)
  adjacency <- check_has_nodes(scenario_adjacency(graph, given_parts()))
  settings <- new_settings(
    adjacency, methods, options, given_parts(), check_measure(measure)
  )
  settings$links <- check_levels(
    links %||% default_noise(adjacency), "links",
    function(n) check_link_change(n, adjacency, "links")
  )
  plan <- study_plan(repetitions, seed, threads, distribute)
  named <- records$method[unlist(Filter(rlang::is_string, methods))]
  once <- vapply(named, function(record) {
    record$seconds(network_size(adjacency), settings$scenario)
  }, 0)
  announce_slow(
    "The study", sum(once) * length(settings$links) * plan$repetitions
  )
  values <- once_each({
    if (0 %in% settings$links) settings$noiseless <- rank_unseeded(settings)
    repeat_study(perturb_once, settings, plan, "Noise study")
  })
  levels <- data.frame(links = settings$links)
  new_study("noise_study", levels, values, settings, plan)
}

# The paper's levels of noise, as far as a graph allows them.
default_noise <- function(adjacency) {
  links <- round(-5:5 / 50 * adjacency$nodes)
  range <- link_change_range(adjacency)
  links[links >= range[1] & links <= range[2]]
}

# One repetition, where the settings have the `links` to change, and the
# `noiseless` methods for when that is 0.
perturb_once <- function(settings, seed, threads) {
  seeds <- derive_seeds(seed, 2)
  do.call(rbind, lapply(settings$links, function(n) {
    noisy <- noisy_settings(settings, n, seeds[2])
    if (n == 0) noisy$methods <- settings$noiseless
    rankings <- rank_by_methods(noisy, seeds[1], threads)
    summarise_each(rankings, settings, seeds[1], threads)
  }))
}

#' The settings for a graph with some links added or removed
#' @param n Whole number, as in `perturb_links()`.
#' @noRd
noisy_settings <- function(settings, n, seed) {
  true <- settings$adjacency
  outcome <- settings$scenario$outcome
  ends <- if (n > 0 && length(outcome[["primary"]])) {
    with_seed(seed, add_between_kinds(true, n, outcome$primary))
  } else {
    perturbed_links(true, n, seed)
  }
  relinked_settings(settings, ends, function(ends) {
    like <- find_links(true, ends[, 1], ends[, 2])
    added <- is.na(like)
    replace(like, added, with_seed(
      seed, sample.int(max(1, true$links), sum(added), replace = TRUE)
    ))
  })
}

#' The ends of a two-mode network's links, and of some random new ones
#' @param n Whole number: how many to add.
#' @param primary Integer vector: the nodes of one kind.
#' @noRd
add_between_kinds <- function(adjacency, n, primary) {
  others <- setdiff(seq_len(adjacency$nodes), primary)
  cells <- as.double(length(primary)) * length(others)
  check_whole(n, max = cells - adjacency$links, arg = "links")
  drawn <- sample.int(cells, n + adjacency$links) - 1
  ends <- cbind(
    primary[1 + drawn %% length(primary)], others[1 + drawn %/% length(primary)]
  )
  new <- which(is.na(find_links(adjacency, ends[, 1], ends[, 2])))
  rbind(adjacency_links(adjacency), ends[new[seq_len(n)], ])
}
