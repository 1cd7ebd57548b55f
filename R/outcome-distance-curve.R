# Curves of the outcomes that depend on distances: exact, or on a large network
# from samples of sources.

#' Sums over the pairs, before an attack and after each step
#'
#' A list of the sum of their `worth`, their `mean_distance` (which only
#' efficiency may use), and if sampled the standard `error` of the worth.
#' @param order Integer vector of items.
#' @inheritParams distance_sums
#' @noRd
distance_curve <- function(compiled, order, seed, threads, progress) {
  order <- as.integer(order)
  if (has_direction(compiled$adjacency)) {
    part <- .Call(
      C_distance_curve, compiled, order, 0L, 0L, 0L, resolve_threads(threads),
      progress
    )
    return(list(worth = part$worth, mean_distance = NA_real_ * part$worth))
  }
  pairs <- connected_pairs(compiled, order)
  stages <- curve_stages(compiled, order, pairs)
  curve <- list(worth = 0 * pairs, distance = 0 * pairs, error = 0 * pairs)
  for (at in seq_len(nrow(stages))) {
    stage <- stages[at, ]
    part <- .Call(
      C_distance_curve, compiled, order, stage$first, stage$per_block,
      if (stage$per_block > 0) seed %||% resolve_seed(NULL) else 0L,
      resolve_threads(threads),
      if (!is.null(progress)) function(x) progress((at - 1 + x) / nrow(stages))
    )
    rows <- seq(stage$first, stage$last) + 1
    if (stage$per_block > 0) pairs[rows] <- part$pairs[rows]
    for (name in names(curve)) curve[[name]][rows] <- part[[name]][rows]
  }
  list(
    worth = curve$worth,
    mean_distance = ifelse(pairs > 0, curve$distance / pairs, NA_real_),
    error = if (any(stages$per_block > 0)) curve$error
  )
}

#' The value of the connected pairs, before an attack and after each step
#' @param valued Logical: if not, they are counted.
#' @inheritParams distance_curve
#' @noRd
connected_pairs <- function(compiled, order, valued = TRUE) {
  scenario <- compiled$scenario
  if (!valued) scenario[4] <- list(NULL)
  .Call(C_attack_curve, compiled$adjacency, order, scenario)$pairs
}

# The compiled code splits a sample into this many blocks, whose spread gives
# the standard error. Each has from 4 to 64 sources, as time allows.
sample_blocks <- 64
block_sources <- c(4, 64)

# A stage may take this share of the time for an exact curve.
stage_share <- 1 / 8

#' The stages of a curve: their `first` and `last` steps, and the sources
#' `per_block` of their samples, or 0 where they are exact
#'
#' A sample is drawn from the pairs that are connected at its first step, so it
#' serves until three quarters of those are cut. The end of the curve, where few
#' pairs are left, is exact.
#' @param pairs Double vector, from `connected_pairs()`.
#' @inheritParams distance_curve
#' @noRd
curve_stages <- function(compiled, order, pairs) {
  seconds <- 0
  if (!is_quick(compiled)) seconds <- distance_seconds(compiled)[["curve"]]
  if (seconds <= exact_seconds() || pairs[1] == 0) {
    return(data.frame(first = 0L, last = length(order), per_block = 0L))
  }
  counts <- connected_pairs(compiled, order, valued = FALSE)
  left <- counts / counts[1]
  allowed <- stage_share * exact_seconds() / seconds
  exact <- left <= allowed | pairs == 0
  quarterings <- findInterval(-pairs / pairs[1], -0.25^(1:500))
  first <- which(!duplicated(ifelse(exact, -1, quarterings)))
  # A source's cluster shrinks about as the root of the pairs does.
  nodes <- length(compiled$adjacency$offsets) - 1
  sources <- nodes * allowed / sqrt(left[first]) / sample_blocks
  per_block <- pmin(pmax(sources, block_sources[1]), block_sources[2], nodes)
  data.frame(
    first = first - 1L, last = c(first[-1] - 2L, length(order)),
    per_block = ifelse(exact[first], 0L, as.integer(per_block))
  )
}
