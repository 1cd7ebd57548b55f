# What the outcomes that depend on distances share. The compiled code adds up
# value(u) * value(v) * worth(distance) over the pairs; see outcome-distance.h.

#' A graph and its scenario as the compiled code takes them
#'
#' Lengths that are all equal are left out, since counting links is quicker.
#' The attribute `unit` is the length that is then 1.
#' @param relative Logical: whether only the ratios of the amounts matter.
#' @noRd
compiled_distances <- function(adjacency, scenario, relative = FALSE) {
  given <- as.vector(scenario$outcome[["length"]])
  lengths <- if (relative) canonical_amounts(given) else if_uneven(given)
  unit <- if (relative || is.null(lengths)) canonical_unit(given) else 1
  within <- scenario$outcome[["within"]]
  if (length(within)) {
    # No path is longer than all links together, and Inf stands for efficiency.
    longest <- 2 * sum(lengths %||% adjacency$links)
    within <- min(with_slack(within, given) / unit, longest)
    if (relative && length(lengths)) within <- within * (1 + canonical_error)
  }
  # Pairs with no limit count if any path joins them, which NULL stands for.
  if (!identical(scenario$outcome[["name"]], "pairs")) within <- within %||% Inf
  structure(unit = unit, list(
    adjacency = adjacency[c("offsets", "neighbors")],
    scenario = compiled_scenario(scenario, relative), lengths = lengths,
    within = within
  ))
}

# The most by which canonical_amounts() changes an amount, as a share of it.
canonical_error <- 2^-39

#' The amount that `canonical_amounts()` turns into 1
#' @param amounts Double vector, each above 0, or `NULL`.
#' @noRd
canonical_unit <- function(amounts) {
  if (length(amounts) == 0) {
    return(1)
  }
  min(amounts) / min(canonical_amounts(amounts) %||% 1)
}

#' The sum over the pairs that is left without each of some sets
#' @param compiled List, from `compiled_distances()`.
#' @param sets List of integer vectors of items.
#' @noRd
distance_sums <- function(compiled, sets, threads) {
  if (!is_quick(compiled)) check_distance_time(compiled, "count")
  .Call(
    C_distance_evaluate, compiled, lapply(sets, as.integer),
    resolve_threads(threads)
  )
}

#' The fall in that sum for each item
#' @inheritParams distance_sums
#' @noRd
distance_damage <- function(compiled, threads, progress) {
  check_distance_time(compiled, "damage")
  .Call(C_distance_damage, compiled, resolve_threads(threads), progress)
}

# Steps of the compiled code in a second on one thread, and the walks from each
# source that a curve takes as long as. Both are from the `distances` benchmark.
distance_steps_per_second <- 6e8
curve_walks <- 8

#' Rough seconds on one thread for a `count` of the outcome, an exact `curve`,
#' the `damage`, and a `search`
#'
#' They come from the work of a few sources, and are the same on any machine.
#' @inheritParams distance_sums
#' @param effort Number.
#' @noRd
distance_seconds <- function(compiled, effort = 1) {
  seconds <- .Call(C_distance_work, compiled) / distance_steps_per_second
  curve <- curve_walks * seconds[["walks"]]
  c(
    count = seconds[["walks"]], curve = curve, damage = seconds[["damage"]],
    # However short of work it is, a search makes a few passes and curves.
    search = 20 * effort + 6 * (seconds[["damage"]] + curve)
  )
}

# The seconds beyond which a curve is sampled.
exact_seconds <- function() {
  check_number(
    getOption("eprank.exact_seconds", 60), 0, Inf,
    arg = "options(eprank.exact_seconds)"
  )
}

#' Whether the size alone shows that a curve can be exact, which spares the
#' estimate from sources
#' @inheritParams distance_sums
#' @noRd
is_quick <- function(compiled) {
  nodes <- length(compiled$adjacency$offsets) - 1
  entries <- length(compiled$adjacency$neighbors)
  steps <- curve_walks * walk_steps(nodes, entries, compiled$lengths)
  steps / distance_steps_per_second <= exact_seconds()
}

# What cannot be sampled may take this many times as long.
unsampled_patience <- 60

#' Refuse work that would take too long, and announce what is only slow
#'
#' A search starts from the damage, so it is refused just when that is.
#' @param job String: `"count"`, `"damage"` or `"search"`.
#' @inheritParams distance_seconds
#' @noRd
check_distance_time <- function(compiled, job, effort = 1) {
  seconds <- distance_seconds(compiled, effort)
  least <- seconds[[if (job == "search") "damage" else job]]
  if (least > unsampled_patience * exact_seconds()) {
    any_path <- is.null(compiled$within)
    abort(c(
      "This network is too large
       {if (any_path) 'to count its ordered pairs' else 'for exact distances'}:
       that would take about {counted(signif(ceiling(least / 60), 1), 'minute')}
       on one thread.",
      i = "Rank it with {.fn attack_rank} under the default outcome, and measure
           that ranking with {.fn attack_curve}, which can take a sample.",
      i = "Or count only the pairs {.arg within} a short distance.",
      i = if (any_path && job == "damage" && length(compiled$scenario[[4]])) {
        "It is often far quicker if each {.arg value} is a small whole number."
      },
      i = "To wait for it, set {.code options(eprank.exact_seconds = Inf)}."
    ), "limit", seconds = least)
  }
  if (job != "count") announce_slow(paste("The", job), seconds[[job]])
}

#' The most steps of a walk from each source, as outcome-distance-walk.c counts
#' @param nodes,entries Numbers.
#' @param lengths Double vector, or `NULL`.
#' @noRd
walk_steps <- function(nodes, entries, lengths) {
  nodes * (entries + nodes * if (length(lengths)) 30 else 8)
}

distance_work <- function(size, scenario) {
  walk_steps(size$nodes, size$entries, scenario$outcome[["length"]])
}
