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
  directed <- has_direction(compiled$adjacency)
  if (directed) {
    pairs <- numeric(length(order) + 1)
    stages <- arc_stages(compiled, order, threads)
  } else {
    pairs <- connected_pairs(compiled, order)
    stages <- curve_stages(compiled, order, pairs)
  }
  curve <- list(worth = 0 * pairs, distance = 0 * pairs, error = 0 * pairs)
  for (at in seq_len(nrow(stages))) {
    stage <- stages[at, ]
    part <- stage_sums(
      compiled, order, stage, threads,
      if (stage$per_block > 0) seed %||% resolve_seed(NULL) else 0L,
      if (!is.null(progress)) function(x) progress((at - 1 + x) / nrow(stages))
    )
    rows <- seq(stage$first, stage$last) + 1
    if (stage$per_block > 0) {
      pairs[rows] <- part$pairs[rows]
    } else if (directed && identical(compiled$within, Inf)) {
      any_path <- replace(compiled, c("lengths", "within"), list(NULL))
      pairs[rows] <- stage_sums(any_path, order, stage, threads)$worth[rows]
    }
    for (name in names(curve)) curve[[name]][rows] <- part[[name]][rows]
  }
  list(
    worth = curve$worth,
    mean_distance = ifelse(pairs > 0, curve$distance / pairs, NA_real_),
    error = if (any(stages$per_block > 0)) curve$error
  )
}

#' The compiled code's sums from the `first` step of a stage on
#' @param stage List, as a row of `curve_stages()`.
#' @inheritParams distance_curve
#' @noRd
stage_sums <- function(compiled, order, stage, threads, seed = 0L,
                       progress = NULL) {
  .Call(
    C_distance_curve, compiled, order, stage$first, stage$per_block, seed,
    resolve_threads(threads), progress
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

# The stages do not depend on the user's seed. This is one that few would pick,
# so that a pilot is not a part of the sample that it plans.
pilot_seed <- 1481765933L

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
  per_block <- sources_per_block(compiled, allowed / sqrt(left[first]))
  data.frame(
    first = first - 1L, last = c(first[-1] - 2L, length(order)),
    per_block = ifelse(exact[first], 0L, per_block)
  )
}

#' The sources in each block of a sample
#' @param share Double vector: the share of all nodes that there is time for.
#' @inheritParams distance_curve
#' @noRd
sources_per_block <- function(compiled, share) {
  nodes <- length(compiled$adjacency$offsets) - 1
  sources <- pmax(nodes * share / sample_blocks, block_sources[1])
  as.integer(pmin(sources, block_sources[2], nodes))
}

#' The same stages, with direction
#'
#' No quick count then tells how the pairs fall. So a small pilot sample at the
#' start of each stage tells where it ends, and how long exact sums would take.
#' @inheritParams distance_curve
#' @noRd
arc_stages <- function(compiled, order, threads) {
  stages <- NULL
  first <- 0L
  while (first <= length(order)) {
    stage <- data.frame(first, last = length(order), per_block = 0L)
    pilot <- if (!is_quick(compiled)) {
      stage_sums(compiled, order, list(first = first, per_block = 1L), threads,
                 pilot_seed)
    }
    seconds <- (pilot$work %||% 0) / distance_steps_per_second
    if (seconds > exact_seconds() * if (first > 0) stage_share else 1) {
      worth <- pilot$worth[seq(first, length(order)) + 1]
      stage$last <- first + sum(worth[-1] >= worth[1] / 4)
      stage$per_block <-
        sources_per_block(compiled, stage_share * exact_seconds() / seconds)
    }
    stages <- rbind(stages, stage)
    first <- stage$last + 1L
  }
  stages
}
