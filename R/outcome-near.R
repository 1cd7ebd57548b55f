# Counts of the pairs that a path joins, for the records of the pairs within a
# distance and, with no limit, of the ordered pairs of a directed network.

#' An outcome's `evaluate`
#' @inheritParams distance_sums
#' @noRd
near_pairs_left <- function(adjacency, scenario, sets, threads) {
  distance_sums(compiled_distances(adjacency, scenario), sets, threads)
}

#' An outcome's `curve`
#' @inheritParams distance_curve
#' @noRd
near_pairs_curve <- function(adjacency, scenario, order, seed, threads,
                             progress) {
  compiled <- compiled_distances(adjacency, scenario)
  sums <- distance_curve(compiled, order, seed, threads, progress)
  curve <- list(left = sums$worth)
  curve$se <- sums$error
  curve
}

near_pairs_damage <- function(adjacency, scenario, threads, progress) {
  compiled <- compiled_distances(adjacency, scenario)
  list(score = distance_damage(compiled, threads, progress))
}

#' The ordered pairs that each item parts
#' @param own Logical: whether those that start or end at a node count.
#' @noRd
reach_damage <- function(adjacency, scenario, threads, progress, own = TRUE) {
  compiled <- compiled_distances(adjacency, scenario)
  check_distance_time(compiled, "damage")
  threads <- resolve_threads(threads)
  own <- as.integer(own)
  list(score = .Call(C_reach_damage, compiled, own, threads, progress))
}

# One search finds the strong components, and a pass serves 256 of them.
reach_work <- function(size, scenario) size$entries * (30 + size$nodes / 100)
