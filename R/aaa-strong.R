# The outcome "largest" with direction: the most valuable strongly connected
# component. R/outcome-largest.R holds the record that these fields change.

strong_left <- function(adjacency, scenario, sets) {
  .Call(
    C_strong_left, adjacency, compiled_scenario(scenario),
    lapply(sets, as.integer)
  )
}

#' An order of the free items; or a set within a budget; or one that leaves at
#' most a limit, which is `NULL` if there is none
#' @param budget,limit `NULL` or numbers, in the units of `canonical_amounts()`.
#' @inheritParams supply_search
#' @noRd
strong_search <- function(adjacency, scenario, starts, effort, seed, threads,
                          progress, budget = NULL, limit = NULL) {
  .Call(
    C_strong_search, adjacency, compiled_scenario(scenario, relative = TRUE),
    budget, limit, lapply(unname(starts), as.integer), effort, seed,
    resolve_threads(threads), progress
  )
}

#' The cheapest set that was found to leave at most a limit, or `NULL`
#'
#' Canonical values are rounded, which is met as in `search_within()`.
#' @param limit Number.
#' @inheritParams supply_search
#' @noRd
strong_cheapest <- function(adjacency, scenario, limit, starts, effort, seed,
                            threads, progress) {
  value <- as.vector(scenario$value) %||% 1
  unit <- max(value) / max(canonical_amounts(value) %||% 1)
  for (rounding in c(1e-11, -1e-11)) {
    set <- strong_search(
      adjacency, scenario, starts, effort, seed, threads, progress,
      limit = signif(limit / unit, 12) * (1 + rounding)
    )
    if (meets_limit(strong_left(adjacency, scenario, list(set)), limit)) {
      return(set)
    }
  }
}

#' Plain orders for strong components: in-degree times out-degree, value over
#' cost, and the two-way attack where most arcs go both ways
#' @inheritParams supply_search
#' @noRd
strong_starts <- function(adjacency, scenario, effort, seed, threads) {
  mutual <- 2 * (adjacency$links - two_way(adjacency)$links)
  cost <- canonical_amounts(scenario$cost) %||% 1
  c(
    if (mutual > adjacency$links / 2) {
      list(two_way_order(adjacency, scenario, function(adjacency, scenario) {
        attack_order(adjacency, scenario, min(effort, 1), seed, threads)
      }))
    },
    if (scenario$of == "nodes") {
      paths <- as.double(node_degrees(adjacency, "in")) *
        node_degrees(adjacency, "out")
      value <- canonical_amounts(scenario$value) %||% rep(1, adjacency$nodes)
      lapply(list(paths, paths / cost, value / cost), order_scores)
    }
  )
}

strong_fields <- list(
  title = "Largest strong component",
  about = "The value of the most valuable strongly connected component: a set of
    nodes that can all still reach each other along the arcs.",
  evaluate = strong_left,
  curve = function(adjacency, scenario, order) {
    compiled <- compiled_scenario(scenario)
    list(left = .Call(C_strong_curve, adjacency, compiled, order))
  },
  damage = function(adjacency, scenario) {
    left <- .Call(C_strong_damage, adjacency, compiled_scenario(scenario))
    intact <- strong_left(adjacency, scenario, list(integer()))
    list(score = pmax(0, fall_from(intact, left)))
  },
  starts = strong_starts, order = strong_search, cheapest = strong_cheapest,
  set = function(adjacency, scenario, budget, starts, effort, seed, threads,
                 progress) {
    search_within(budget, as.vector(scenario$cost), function(budget) {
      strong_search(
        adjacency, scenario, starts, effort, seed, threads, progress, budget
      )
    })
  },
  measures_starts = TRUE
)
