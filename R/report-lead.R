# What a report leads with: one finding, what to protect first, and how the
# other lists differ from that one.

#' The sets that a report shows: the `worst` within the budget, the `guard`
#' against it, the `halves`, and the `worst_links`. Each may be `NULL`.
#' @param attack A ranking: the best order.
#' @noRd
find_sets <- function(brief, attack) {
  wants <- function(section) section %in% brief$sections
  scenario <- brief$scenarios$nodes
  guard <- if (wants("critical") && !scenario_record(scenario)$harmful) {
    title <- "The search for what to protect"
    if (!brief$guarded) brief$left_out$limit <- c(brief$left_out$limit, title)
    if (brief$guarded) {
      unless_beyond(brief, title, ask_within(brief, guard_set, brief$team))
    }
  }
  worst <- function(section, of) {
    if (wants(section)) {
      unless_beyond(
        brief, section_titles[[section]],
        ask_within(brief, critical_set, of = of)
      )
    }
  }
  # Only for the largest piece is the search for a target quick.
  searched <- is_largest(scenario)
  list(
    worst = guard$unguarded %||% worst("critical", "nodes"), guard = guard,
    halves = list(
      nodes = halving_team(
        brief, "nodes", if (!searched || !wants("critical")) attack
      ),
      links = if (searched && wants("links")) halving_team(brief, "links")
    ),
    worst_links = if (!searched) worst("links", "links")
  )
}

#' Ask a search for a set within the report's budget
#' @inheritParams ask
#' @noRd
ask_within <- function(brief, fun, ..., of = "nodes") {
  scenario <- brief$scenarios[[of]]
  measure <- if (length(scenario$outcome)) scenario_record(scenario)$measure
  ask(brief, fun, ..., budget = brief$budgets[[of]], measure = measure, of = of)
}

#' The `loss` that is the main finding, what to `protect`, and the `overlap` of
#' that list with the others
#'
#' Without a search, the loss is the start of the best order. Without a guard,
#' what to protect is the loss itself.
#' @param sets List, from `find_sets()`.
#' @param attack,ep Rankings.
#' @noRd
find_lead <- function(brief, sets, attack, ep) {
  worst <- sets$worst
  lost <- worst$ranking$order %||% within_budget(brief, attack)
  protect <- sets$guard$ranking$order %||% lost
  shared <- function(items) sum(protect %in% items)
  list(
    budget = brief$budgets$nodes, searched = length(worst) > 0,
    optimal = isTRUE(worst$optimal),
    loss = list(
      items = lost, labels = report_labels(brief, lost),
      cost = if (length(brief$scenarios$nodes$cost)) {
        sum(brief$scenarios$nodes$cost[lost])
      },
      effect = if (length(worst)) {
        set_effect(brief, worst)
      } else {
        removal_effect(brief, lost, brief$scenarios$nodes)
      }
    ),
    protect = c(
      list(items = protect, labels = report_labels(brief, protect)),
      describe_guard(brief, sets$guard)
    ),
    overlap = Filter(length, list(
      loss = if (length(sets$guard)) shared(lost),
      order = if (length(worst)) shared(top_order(attack, length(protect))),
      ep = shared(top_order(ep, length(protect)))
    ))
  )
}

#' The start of an order that the budget pays for
#' @noRd
within_budget <- function(brief, ranking) {
  order <- top_order(ranking, Inf)
  cost <- brief$scenarios$nodes$cost[order]
  spent <- cumsum(cost %||% rep(1, length(order)))
  order[at_most(spent, brief$budgets$nodes, cost)]
}

#' The `attack` that is worst against a guard, its `effect`, whether the guard
#' `gains` anything, and whether it is `optimal`
#' @param guard A `guard_set`, or `NULL`.
#' @noRd
describe_guard <- function(brief, guard) {
  if (length(guard)) {
    list(
      attack = report_labels(brief, guard$attack$ranking$order),
      effect = set_effect(brief, guard$attack), optimal = guard$optimal,
      gains = !meets_limit(guard$left, guard$unguarded$left)
    )
  }
}
