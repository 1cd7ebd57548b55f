# The searches for the outcomes that depend on distances.

#' An order of the unprotected items with a low R
#' @param starts List of such orders, at least one.
#' @param effort Number.
#' @noRd
distance_order <- function(adjacency, scenario, starts, effort, seed, threads,
                           progress) {
  search <- distance_search(
    adjacency, scenario, starts, effort, seed, threads, progress
  )
  search(NULL)
}

#' The set within a budget that leaves the least
#'
#' The search has the costs as rounded multiples of the least. It may first
#' spend what that rounding can add, and less if that breaks the budget.
#' @param budget Number.
#' @inheritParams distance_order
#' @noRd
distance_set <- function(adjacency, scenario, budget, starts, effort, seed,
                         threads, progress) {
  search <- distance_search(
    adjacency, scenario, starts, effort, seed, threads, progress
  )
  cost <- scenario$cost %||% rep(1, count_items(adjacency, scenario))
  limit <- min(budget, sum(cost)) / canonical_unit(cost)
  items <- search(limit * (1 + 2 * canonical_error))
  if (!at_most(sum(cost[items]), budget, cost)) {
    items <- search(limit * (1 - 2 * canonical_error))
  }
  sort(items)
}

#' A function that searches within a budget, or for an order if that is `NULL`
#' @inheritParams distance_order
#' @noRd
distance_search <- function(adjacency, scenario, starts, effort, seed, threads,
                            progress) {
  compiled <- compiled_distances(adjacency, scenario, relative = TRUE)
  check_distance_time(compiled, "search", effort)
  starts <- lapply(starts, as.integer)
  function(budget) {
    .Call(
      C_distance_search, compiled, budget, starts, effort, seed,
      resolve_threads(threads), progress
    )
  }
}

#' A list of the order by adaptive betweenness, if it takes about a second
#' @inheritParams distance_order
#' @noRd
betweenness_start <- function(adjacency, scenario, effort) {
  size <- network_size(adjacency)
  steps <- count_items(adjacency, scenario) * size$nodes * size$entries
  if (steps > 1e9 * effort) {
    return(list())
  }
  ranked <- records$method$adaptive_betweenness$fun(
    adjacency, of = scenario$of, protected = scenario$protected,
    value = canonical_amounts(scenario$value), progress = NULL
  )
  list(setdiff(ranked$order, scenario$protected))
}

#' The same with direction: the orders by the paths of two arcs through each
#' item, and by betweenness if that takes about a second
#' @inheritParams distance_order
#' @noRd
arc_starts <- function(adjacency, scenario, effort) {
  arcs_in <- as.double(node_degrees(adjacency, "in"))
  arcs_out <- node_degrees(adjacency, "out")
  ends <- adjacency_links(adjacency)
  scores <- list(switch(
    scenario$of, nodes = arcs_in * arcs_out,
    links = arcs_in[ends[, 1]] + arcs_out[ends[, 2]]
  ))
  size <- network_size(adjacency)
  if (size$nodes * size$links <= 2e8 * effort) {
    # A network with too many paths to count does without this start.
    scores$betweenness <- tryCatch(
      records$method$betweenness$fun(adjacency, scenario$of, NULL),
      eprank_error_convergence = function(error) NULL
    )
  }
  cost <- canonical_amounts(scenario$cost) %||% 1
  lapply(unname(scores), function(x) order_scores(x / cost))
}
