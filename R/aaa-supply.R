# What the outcomes "supplied" and "coextinction" share. The compiled code takes
# the latter as a supply from the primary nodes to their partners; see
# src/outcome-supply.h. This file is read before their records.

#' The problem, as the compiled code takes it
#' @inheritParams compiled_scenario
#' @noRd
supply_problem <- function(adjacency, scenario, relative = FALSE) {
  outcome <- scenario$outcome
  coextinction <- outcome$name == "coextinction"
  feeders <- if (coextinction) outcome$primary else outcome$sources
  list(
    adjacency, compiled_scenario(scenario, relative), as.integer(coextinction),
    as.integer(feeders)
  )
}

#' The value left without each of some sets
#' @param sets List of integer vectors of items.
#' @noRd
supply_evaluate <- function(adjacency, scenario, sets, threads = NULL) {
  .Call(
    C_supply_evaluate, supply_problem(adjacency, scenario),
    lapply(sets, as.integer), resolve_threads(threads)
  )
}

#' Whether each node is still supplied without some items
#' @param gone Integer vector of items.
#' @noRd
supply_live <- function(adjacency, scenario, gone) {
  .Call(C_supply_live, supply_problem(adjacency, scenario), as.integer(gone))
}

#' The value left at the start, and after each attack
#' @param order Integer vector of items.
#' @noRd
supply_curve <- function(adjacency, scenario, order) {
  succeeds <- !order %in% scenario$protected
  left <- .Call(
    C_supply_curve, supply_problem(adjacency, scenario),
    as.integer(order[succeeds])
  )
  list(left = left[1 + c(0, cumsum(succeeds))])
}

supply_damage <- function(adjacency, scenario) {
  list(
    score = .Call(C_supply_damage, supply_problem(adjacency, scenario)),
    se = NULL
  )
}

#' The items of a set, or those of an order until nothing more can be lost
#' @param budget Number, in the unit of `canonical_amounts()`; or `NULL` for an
#'   order.
#' @param starts List of orders of the unprotected items.
#' @param effort Number.
#' @noRd
supply_search <- function(adjacency, scenario, budget, starts, effort, seed,
                          threads, progress) {
  .Call(
    C_supply_search, supply_problem(adjacency, scenario, relative = TRUE),
    budget, lapply(unname(starts), as.integer), effort, seed,
    resolve_threads(threads), progress
  )
}

#' An order of the unprotected items with a low R
#' @inheritParams supply_search
#' @noRd
supply_order <- function(adjacency, scenario, starts, effort, seed,
                         threads = NULL, progress = NULL) {
  first <- supply_search(
    adjacency, scenario, NULL, starts, effort, seed, threads, progress
  )
  items <- seq_len(count_items(adjacency, scenario))
  c(first, setdiff(items, c(first, scenario$protected)))
}

#' The unprotected items within a budget that leave the least
#' @param budget Number.
#' @inheritParams supply_search
#' @noRd
supply_set <- function(adjacency, scenario, budget, starts, effort, seed,
                       threads = NULL, progress = NULL) {
  search_within(budget, as.vector(scenario$cost), function(limit) {
    supply_search(
      adjacency, scenario, limit, starts, effort, seed, threads, progress
    )
  })
}

#' A set within a budget, from a search that takes canonical costs
#'
#' Those costs are rounded to 12 digits. So the search is first allowed a little
#' more than the budget, which admits the sets that cost just that. In the rare
#' case that its set then costs too much, it is allowed a little less.
#' @param budget Number.
#' @param cost Double vector by item, or `NULL` if each is 1.
#' @param search Function of a budget in the unit of `canonical_amounts(cost)`,
#'   which returns items.
#' @noRd
search_within <- function(budget, cost, search) {
  if (length(cost) == 0) {
    return(sort(search(min(floor(with_slack(budget)), .Machine$integer.max))))
  }
  unit <- min(cost) / min(canonical_amounts(cost) %||% 1)
  limit <- signif(min(budget, sum(cost)) / unit, 12)
  set <- search(limit * (1 + 1e-11))
  if (!at_most(sum(cost[set]), budget, cost)) set <- search(limit * (1 - 1e-11))
  sort(set)
}

#' The steps of one evaluation
#' @param size List from `network_size()`.
#' @noRd
supply_steps <- function(size, scenario) {
  if (identical(scenario$of, "links")) 2 * size$entries else size$entries
}
