# The attacks on one guard, from the cheapest to the hardest. Each adds what it
# finds to the pool. See guard-search.R.

#' A scenario in which a guard is protected too
#' @param guard Integer vector of items.
#' @noRd
with_guard <- function(scenario, guard) {
  scenario$protected <- sort(union(scenario$protected, guard))
  scenario
}

#' What a guard leaves of the worst pooled attacks, the most harmful first
#' @inheritParams with_guard
#' @noRd
remainders <- function(duel, guard) {
  # The most harmful attacks, among those that lose the fewest members.
  places <- by_harm(duel)
  stopped <- count_stopped(duel, guard)[places]
  places <- places[order(pmax(stopped, 1))]
  places <- utils::head(places, duel$tuning$remainders)
  rests <- unique(lapply(duel$attacks[places], setdiff, guard))
  # An attack with money to spare is credited with what that might buy.
  left <- left_by(duel, rests)
  rests[order_scores(-left)]
}

#' Repair: spend again what a guard has made the pooled attacks save, greedily,
#' on items that have served in other attacks
#' @inheritParams with_guard
#' @noRd
repair_attacks <- function(duel, guard) {
  search <- duel$search
  most <- with_slack(duel$params$budget, search$scenario$cost)
  fits <- function(set) set_cost(search, set) <= most
  served <- setdiff(unlist(duel$attacks[by_harm(duel)]), guard)
  rests <- remainders(duel, guard)
  add_attacks(duel, rests[1])
  short <- Filter(function(rest) {
    fits(c(rest, setdiff(served, rest)[1])) %in% TRUE
  }, rests)
  repaired <- lapply(utils::head(short, duel$tuning$repairs), function(rest) {
    open <- utils::head(setdiff(served, rest), duel$tuning$shortlist)
    greedy_items(search, open, 3 * length(open), fits, 3, rest)
  })
  add_attacks(duel, repaired)
}

#' A short search, which starts from the worst attack known and the plain orders
#' @param effort Number.
#' @param restarts Whole number, for the compiled search.
#' @inheritParams with_guard
#' @noRd
search_attacks <- function(duel, guard, effort, restarts) {
  plain <- lapply(plain_orders(duel$search), setdiff, guard)
  known <- duel$attacks[[worst_passing(duel, guard)]]
  starts <- c(list(union(known, plain[[1]])), plain)
  params <- duel$params
  params$effort <- effort * params$effort
  params$restarts <- restarts
  params$seed <- resolve_seed(NULL)
  scenario <- with_guard(duel$search$scenario, guard)
  search <- if (is_compiled(scenario, params)) short_compiled else short_general
  add_attacks(
    duel, search(duel$adjacency, scenario, params, starts, duel$search$threads)
  )
  duel$spent <- duel$spent + params$effort * search_steps
  duel$search$used <- duel$search$used + duel$tuning$start_evaluations
}

#' The sets of the compiled search for clusters, from the first of some starts
#' @param params Named list, as for `new_question()`.
#' @param starts List of orders of the free items.
#' @noRd
short_compiled <- function(adjacency, scenario, params, starts, threads) {
  question <- new_question(adjacency, scenario, params)
  posed <- pose_question(question, "rounded")
  sets <- run_restarts(posed, starts[[1]], threads, distribute = FALSE)
  Filter(function(set) keeps_limit(set, question), unique(sets))
}

#' A list of the set of the general search, from some starts
#' @inheritParams short_compiled
#' @noRd
short_general <- function(adjacency, scenario, params, starts, threads) {
  search <- new_search(adjacency, scenario, params$effort, params$seed, threads)
  search$plain <- starts
  search$announced <- TRUE
  search$progress <- NULL
  list(outcome_set(search, params$budget, NULL)$items)
}

#' The result of `critical_set()` against a guard
#' @param effort Number, relative to the user's.
#' @inheritParams with_guard
#' @noRd
full_attack <- function(duel, guard, effort) {
  params <- duel$params
  set <- call_lean(critical_set, c(
    list(
      duel$adjacency, params$budget, measure = params$measure,
      effort = min(effort * params$effort, 1e6), seed = params$seed,
      threads = duel$search$threads
    ),
    scenario_arguments(with_guard(duel$scenario, guard)[removal_parts])
  ))
  add_attacks(duel, list(set_items(set)))
  set
}

#' The members of a `critical_set`, as items
#' @param set A `critical_set`.
#' @noRd
set_items <- function(set) by_link(set$ranking)$order

#' A `critical_set` against a guard, or a worse attack if the pool has one
#' @inheritParams set_items
#' @inheritParams with_guard
#' @noRd
worst_known <- function(duel, guard, set) {
  worst <- worst_passing(duel, guard)
  if (meets_limit(left_by(duel, list(set_items(set))), duel$left[worst])) {
    return(set)
  }
  items <- prune_set(duel$search, duel$attacks[[worst]])
  scenario <- with_guard(duel$scenario, guard)
  scenario["outcome"] <- list(set$params$outcome)
  count <- count_items(duel$adjacency, scenario)
  new_critical_set(
    list(adjacency = duel$adjacency, scenario = scenario, params = set$params),
    list(
      removed = seq_len(count) %in% items, sets = 1,
      counts = tabulate(items, count), optimal = FALSE
    ),
    duel$search$threads
  )
}
