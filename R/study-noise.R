#' How rankings fare on noisy data
#'
#' Section 2.5.2 and Figure 5 of Qiu et al. (2021). Each repetition adds or
#' removes random links, as [perturb_links()] does, ranks that noisy graph by
#' each method, and measures the [robustness()] of the true graph under those
#' rankings. It ranks `length(links) * repetitions` graphs by every method.
#'
#' @inheritParams protection_study
#' @param methods Method names, or a list that may also hold functions. See
#'   [ranking_methods].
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
                        ..., links = NULL, repetitions = 100,
                        realizations = 500, effort = 1, radius = 2,
                        fraction = 0.3, seed = NULL, threads = NULL,
                        distribute = FALSE) {
  check_dots(...)
  options <- method_options(realizations, effort, radius, fraction)
  methods <- resolve_methods(methods)
  adjacency <- check_has_nodes(as_adjacency(graph))
  links <- check_levels(
    links %||% default_noise(adjacency), "links",
    function(n) check_link_change(n, adjacency, "links")
  )
  plan <- study_plan(repetitions, seed, threads, distribute)
  settings <- list(
    adjacency = adjacency, options = options, methods = methods, links = links,
    noiseless = if (0 %in% links) rank_unseeded(adjacency, methods, options)
  )
  values <- repeat_study(perturb_once, settings, plan, "Noise study")
  new_study("noise_study", data.frame(links = links), values, settings, plan)
}

#' The paper's levels of noise, as far as a graph allows them
#' @param adjacency An adjacency.
#' @noRd
default_noise <- function(adjacency) {
  links <- round(-5:5 / 50 * adjacency$nodes)
  range <- link_change_range(adjacency)
  links[links >= range[1] & links <= range[2]]
}

#' One repetition of a noise study
#' @param settings List: `adjacency`, `methods`, `noiseless`, `options` and
#'   `links`.
#' @param seed,threads Integers.
#' @noRd
perturb_once <- function(settings, seed, threads) {
  adjacency <- settings$adjacency
  seeds <- derive_seeds(seed, 2)
  unlist(lapply(settings$links, function(n) {
    ends <- perturbed_links(adjacency, n, seeds[2])
    rankings <- rank_by_methods(
      new_adjacency(adjacency$nodes, ends[, 1], ends[, 2], adjacency$names),
      if (n == 0) settings$noiseless else settings$methods,
      settings$options, seeds[1], threads
    )
    robustness_of_each(adjacency, rankings)
  }))
}
