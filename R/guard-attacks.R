# The attacks on one guard. Each adds what it finds to the pool. The order in
# which they are made is `attack_levels`, in guard-search.R.

#' A scenario in which a guard is protected too
#' @param guard Integer vector of items.
#' @noRd
with_guard <- function(scenario, guard) {
  scenario$protected <- sort(union(scenario$protected, guard))
  scenario
}

#' Whether the attacker can pay for some items
#' @param items Integer vector.
#' @noRd
fits_budget <- function(duel, items) {
  cost <- duel$scenario$cost
  set_cost(duel$search, items) <= with_slack(duel$params$budget, cost)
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
  left <- left_by(duel, rests)
  rests[order_scores(-left)]
}

#' Repair: spend again what a guard has made the pooled attacks save, greedily,
#' on items that have served in other attacks
#' @inheritParams with_guard
#' @noRd
repair_attacks <- function(duel, guard) {
  search <- duel$search
  fits <- function(set) fits_budget(duel, set)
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

#' The plain orders of what a guard leaves open, and first one that starts with
#' the worst attack known
#' @inheritParams with_guard
#' @noRd
attack_starts <- function(duel, guard) {
  plain <- lapply(plain_orders(duel$search), setdiff, guard)
  known <- duel$attacks[[worst_passing(duel, guard)]]
  c(list(union(known, plain[[1]])), plain)
}

#' A short run of the compiled search for cuts
#'
#' Under another outcome it lowers the connected pairs of the two-way network.
#' That is cheap, and a cut is what the outcome's own search is slowest to find,
#' since no member does much harm until the last one goes.
#' @param effort Number, relative to the user's.
#' @param restarts Whole number.
#' @inheritParams with_guard
#' @noRd
cut_attacks <- function(duel, guard, effort, restarts) {
  params <- list(
    budget = duel$params$budget, measure = duel$params$measure %||% "pairs",
    effort = effort * duel$params$effort, restarts = restarts,
    seed = resolve_seed(NULL)
  )
  scenario <- with_guard(duel$scenario, guard)
  item <- seq_len(count_items(duel$adjacency, scenario))
  if (scenario$directed) item <- two_way_items(duel$adjacency, scenario)
  question <- new_question(
    two_way(duel$adjacency), two_way_scenario(scenario, item), params
  )
  sets <- run_restarts(
    pose_question(question, "rounded"),
    unique(item[attack_starts(duel, guard)[[1]]]), duel$search$threads,
    distribute = FALSE
  )
  sets <- lapply(unique(sets), function(set) {
    setdiff(order_of_arcs(set, item), scenario$protected)
  })
  add_attacks(duel, Filter(function(set) fits_budget(duel, set), sets))
  small <- network_size(duel$adjacency)$entries / duel$tuning$small_entries
  spend_search(
    duel, params$effort * restarts / 4 * min(1, small),
    outcome_steps(duel$adjacency, list())
  )
}

#' A short run of the outcome's own search, if that is not the one for cuts
#' @inheritParams cut_attacks
#' @noRd
own_attack <- function(duel, guard, effort) {
  scenario <- with_guard(duel$search$scenario, guard)
  if (is_compiled(scenario, duel$params)) {
    return()
  }
  search <- new_search(
    duel$adjacency, scenario, effort * duel$params$effort, resolve_seed(NULL),
    duel$search$threads
  )
  search$plain <- attack_starts(duel, guard)
  search$announced <- TRUE
  search$progress <- NULL
  add_attacks(duel, list(outcome_set(search, duel$params$budget, NULL)$items))
  spend_search(duel, search$effort, outcome_steps(duel$adjacency, scenario))
}

#' Count the work of a short search, with that of making its starts
#' @param effort,steps Numbers: its effort, and the steps of one evaluation.
#' @noRd
spend_search <- function(duel, effort, steps) {
  duel$spent <- duel$spent + effort * search_steps +
    duel$tuning$start_evaluations * steps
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
