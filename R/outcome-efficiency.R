# Global efficiency: the mean of 1 / distance over the intact network's pairs.

#' What turns a compiled sum of 1 / distance into that mean
#' @inheritParams distance_sums
#' @noRd
efficiency_scale <- function(adjacency, scenario, compiled) {
  value <- scenario$value %||% rep(1, adjacency$nodes)
  pairs <- sum(value[-1] * cumsum(value)[-length(value)])
  if (has_direction(adjacency)) pairs <- 2 * pairs
  if (pairs > 0) 1 / pairs / attr(compiled, "unit") else 0
}

add_outcome(
  "efficiency", "Efficiency", options = "length",
  arcs = list(starts = arc_starts),
  about = "The mean of 1 / distance over all pairs of nodes of the intact
    network. A pair that is cut off, or has lost a node, adds 0.",
  phrase = "the network's efficiency",
  evaluate = function(adjacency, scenario, sets, threads) {
    compiled <- compiled_distances(adjacency, scenario)
    efficiency_scale(adjacency, scenario, compiled) *
      distance_sums(compiled, sets, threads)
  },
  curve = function(adjacency, scenario, order, seed, threads, progress) {
    compiled <- compiled_distances(adjacency, scenario)
    scale <- efficiency_scale(adjacency, scenario, compiled)
    sums <- distance_curve(compiled, order, seed, threads, progress)
    curve <- list(
      left = scale * sums$worth,
      mean_distance = attr(compiled, "unit") * sums$mean_distance
    )
    if (length(sums$error)) curve$se <- scale * sums$error
    curve
  },
  columns = c(mean_distance = "Mean distance of the pairs still connected"),
  damage = function(adjacency, scenario, threads, progress) {
    compiled <- compiled_distances(adjacency, scenario)
    scale <- efficiency_scale(adjacency, scenario, compiled)
    list(score = scale * distance_damage(compiled, threads, progress))
  },
  order = distance_order, set = distance_set, starts = betweenness_start,
  work = distance_work
)
