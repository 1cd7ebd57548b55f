#' @rdname seeding_curve
#' @param sources `NULL`, or the index cases, from which the outbreak starts:
#'   nodes, as in [outcome()]. They count as cases. A dose for one of them is
#'   wasted, so its step changes nothing. If `sources` is left out, they are
#'   those that the ranking was made for, or else `NULL`.
#' @concept vaccination
#' @concept immunisation
#' @concept immunization
#' @export
immunisation_curve <- function(graph, ranking, ..., probability, sources,
                               directed, realizations = 1000, seed = NULL,
                               threads = NULL) {
  check_dots(...)
  check_given(ranking)
  asked <- spreading_question(graph, ranking, given_parts(), realizations, seed)
  adjacency <- asked$adjacency
  asked$params$sources <- if (missing(sources)) {
    index_cases(scenario_of(asked$ranking)$outcome)
  } else if (!is.null(sources)) {
    resolve_some_nodes(sources, adjacency, "sources")
  }
  order <- asked$ranking$order
  if (asked$ranking$method == "critical") asked$params$n <- length(order)
  curve <- immunisation_steps(adjacency, order, asked$params, threads)
  spreading_table("immunisation", curve, asked)
}

#' The curve of the outcome "outbreak" when every node counts as 1, with the
#' standard error of its area as `area_se`. It is always sampled.
#' @param order Integer vector of vertex indices.
#' @param params List from `spreading_params()`, with any `sources`.
#' @noRd
immunisation_steps <- function(adjacency, order, params, threads) {
  scenario <- list(
    protected = params[["sources"]],
    outcome = list(
      probability = kept_probability(params), sources = params[["sources"]],
      realizations = params$realizations
    )
  )
  found <- outbreak_steps(
    adjacency, scenario, order, params$seed, threads, progress_bar("Spreading"),
    may_list = FALSE
  )
  c(new_curve(found$left, adjacency$nodes, se = found$se), found["area_se"])
}

add_measure(
  "immunisation", "Outbreak", "mean",
  about = "Nodes are made immune in the order of each ranking. The curve shows
    the mean size of an outbreak, which starts at a random node unless its
    sources are known. The measure is its mean over all the steps.",
  fun = function(adjacency, ranking, outcome, probability, samples, seed,
                 threads) {
    params <- spreading_params(probability, samples, seed)
    params$sources <- index_cases(outcome)
    curve <- immunisation_steps(adjacency, ranking$order, params, threads)
    list(
      summary = list(outbreak = curve_area(curve), outbreak_se = curve$area_se),
      curve = curve
    )
  },
  column = "outbreak", value = "outbreak", better = "lower",
  across = "q", axes = c("Doses", "Nodes in an outbreak"),
  zoom = function(values) end_of_fall(values, 0.12),
  options = spreading_options, reported = FALSE, arcs = TRUE, sets = TRUE
)
