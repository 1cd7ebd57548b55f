#' @rdname seeding_curve
#' @export
immunisation_curve <- function(graph, ranking, ..., probability,
                               realizations = 1000, seed = NULL,
                               threads = NULL) {
  check_dots(...)
  check_given(ranking)
  spreading_curve(
    "immunisation", graph, ranking, given_parts(), realizations, seed, threads
  )
}

add_measure(
  "immunisation", "Outbreak", "mean",
  about = "Nodes are made immune in the order of each ranking. The curve shows
    the mean size of an outbreak that starts at a random node. The measure is
    its mean over all the steps.",
  fun = function(adjacency, ranking, probability, samples, seed, threads) {
    curve <- sample_curve(
      "immunisation", adjacency, ranking$order,
      spreading_params(probability, samples, seed), threads
    )
    list(
      summary = list(outbreak = curve_area(curve), outbreak_se = curve$area_se),
      curve = curve
    )
  },
  column = "outbreak", value = "outbreak", better = "lower",
  axes = c("Share of nodes immune", "Nodes in an outbreak"),
  zoom = function(values) end_of_fall(values, 0.12),
  options = spreading_options, reported = FALSE
)
