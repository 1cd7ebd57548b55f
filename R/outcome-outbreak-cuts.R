# Starts for an outbreak's searches, from the outcomes in which every link is
# open. Where probabilities are high, the best answer is a whole cut, no part of
# which prevents many cases by itself. A greedy choice would never find it.

# A start gets this share of the effort that such a search has by itself.
cut_effort <- 0.2

# The scenario in which an outbreak's sources supply whatever they reach.
as_supply <- function(scenario) {
  scenario$outcome <-
    list(name = "supplied", sources = scenario$outcome$sources)
  scenario
}

#' A list of any order that fences the sources in
#' @param effort Number.
#' @noRd
fencing_orders <- function(adjacency, scenario, effort, seed, threads) {
  if (length(index_cases(scenario$outcome))) {
    list(supply_order(
      adjacency, as_supply(scenario), list(), cut_effort * effort, seed, threads
    ))
  }
}

#' A set within a budget that fences the sources in, or else that leaves few
#' pairs connected; or none, for a random start with direction
#' @inheritParams supply_set
#' @noRd
cutting_set <- function(adjacency, scenario, budget, starts, effort, seed,
                        threads) {
  effort <- cut_effort * effort
  if (length(index_cases(scenario$outcome))) {
    return(supply_set(
      adjacency, as_supply(scenario), budget, starts, effort, seed, threads
    ))
  }
  if (has_direction(adjacency) || length(starts[[1]]) == 0) {
    return(integer())
  }
  scenario["outcome"] <- list(NULL)
  question <- new_question(adjacency, scenario, list(
    budget = budget, measure = "pairs", effort = effort / 2, restarts = 2L,
    seed = seed
  ))
  search_sets(question, starts[[1]], threads, distribute = FALSE)$items
}

#' A set without the members that no path from a source leads to
#' @param set Integer vector of items.
#' @noRd
exposed_members <- function(adjacency, scenario, set) {
  if (length(index_cases(scenario$outcome)) == 0) {
    return(set)
  }
  live <- supply_live(adjacency, as_supply(scenario), set)
  arcs <- adjacency_links(adjacency)
  links <- seq_len(nrow(arcs))
  if (!has_direction(adjacency)) arcs <- rbind(arcs, arcs[, 2:1])
  item <- if (scenario$of == "links") rep_len(links, nrow(arcs)) else arcs[, 2]
  intersect(set, item[live[arcs[, 1]]])
}
