# The search for a set, under any outcome. See search-problem.R.

#' The best set for a budget, or the cheapest that leaves at most a limit
#'
#' It gives the `items`, whether they are `exact`, and the `ties`: every set
#' that is known to do as well.
#' @param budget,limit Numbers, one of them `NULL`.
#' @noRd
outcome_set <- function(search, budget, limit) {
  if (is.null(limit)) {
    return(every_set(search, budget) %||% found_set(set_within(search, budget)))
  }
  # If every set can be tried, there is no need for a bound on the cost.
  if (2^length(search$free) <= min(search$allowance, 1000) && !search$sampled) {
    return(every_set(search, Inf, limit))
  }
  own <- has_own(search$scenario, "cheapest")
  items <- if (own) own_cheapest(search, limit) else cheapest_set(search, limit)
  bound <- set_cost(search, items %||% search$free)
  every_set(search, bound, limit) %||% if (!is.null(items)) found_set(items)
}

#' A set that is not proven best
#' @param items Integer vector.
#' @noRd
found_set <- function(items) {
  list(items = items, exact = FALSE, ties = list(items))
}

#' The cost of a set, in the user's unit
#' @inheritParams found_set
#' @noRd
set_cost <- function(search, items) {
  sum(search$scenario$cost[items] %||% length(items))
}

#' Whether values of an outcome are at most a limit, but for rounding
#' @param left Double vector.
#' @param limit Number.
#' @noRd
meets_limit <- function(left, limit) fall_from(limit, left) >= 0

#' Every set within a budget, smallest first, or `NULL` if there are too many
#' @inheritParams outcome_set
#' @noRd
subsets_within <- function(search, budget) {
  cost <- search$scenario$cost
  most <- with_slack(min(budget, set_cost(search, search$free)), cost)
  free <- search$free[order(search$cost[search$free])]
  price <- cost[free] %||% rep(1, length(free))
  sets <- list(integer())
  layer <- list(sets = matrix(0L, 1, 0), last = 0, spent = 0)
  while (length(layer$last)) {
    # Each set grows by every later item that it can still pay for.
    more <- pmax(0, findInterval(most - layer$spent, price) - layer$last)
    if (length(sets) + sum(more) > min(search$allowance, most_subsets)) {
      return(NULL)
    }
    parent <- rep(seq_along(more), more)
    last <- layer$last[parent] + sequence(more)
    layer <- list(
      sets = cbind(layer$sets[parent, , drop = FALSE], free[last]), last = last,
      spent = layer$spent[parent] + price[last]
    )
    sets <- c(sets, unname(split(layer$sets, row(layer$sets))))
  }
  sets
}

#' The best of all the sets within a budget, or `NULL` if there are too many or
#' none meets the limit
#' @inheritParams outcome_set
#' @noRd
every_set <- function(search, budget, limit = NULL) {
  sets <- if (!search$sampled) subsets_within(search, budget)
  announce_search(search, length(sets))
  left <- search_left(search, length(sets), function(at) sets[[at]])
  good <- if (length(sets)) which(meets_limit(left, limit %||% min(left)))
  if (length(good) == 0) {
    return(NULL)
  }
  cost <- vapply(sets[good], function(set) sum(search$cost[set]), 0)
  # Canonical costs are rounded, so their sums agree to fewer digits.
  cheapest <- good[cost <= min(cost) * (1 + 1e-10)]
  best <- sets[[cheapest[first_lowest(left[cheapest])]]]
  ties <- if (is.null(limit)) good[lengths(sets[good]) <= length(best)]
  list(items = best, exact = TRUE, ties = sets[ties %||% cheapest])
}

#' A good set for a budget
#' @inheritParams outcome_set
#' @noRd
set_within <- function(search, budget) {
  cost <- search$scenario$cost
  most <- with_slack(budget, cost)
  fits <- function(set) set_cost(search, set) <= most
  tops <- lapply(plain_orders(search), function(order) {
    order <- order[(cost[order] %||% 1) <= most]
    order[cumsum(cost[order] %||% rep(1, length(order))) <= most]
  })
  if (has_own(search$scenario, "set")) {
    own <- own_search(search, "set", budget = budget)
    best <- if (search$sampled) own else lowest_set(search, c(list(own), tops))
    return(if (identical(best, own)) own else prune_set(search, best))
  }
  announce_search(search, max(search$allowance, length(search$free)))
  open <- plain_orders(search)[[1]]
  greedy <- greedy_items(
    search, open, search$allowance / 3, fits, max(lengths(tops), 1)
  )
  best <- lowest_set(search, c(list(greedy), tops))
  best <- with_seed(search$seed, improve_set(search, best, open, fits))
  prune_set(search, best)
}

#' The one of some sets that leaves the least
#' @param sets List of integer vectors.
#' @noRd
lowest_set <- function(search, sets) {
  sets[[first_lowest(search_left(search, length(sets), function(x) sets[[x]]))]]
}

#' Ruin and recreate (Schrimpf and others 2000): drop a few members, and choose
#' again greedily, until that has long failed
#' @param set,open Integer vectors: the start, and the items to choose from.
#' @inheritParams greedy_items
#' @noRd
improve_set <- function(search, set, open, fits) {
  left <- function(set) search_left(search, 1, function(at) set)
  least <- left(set)
  failures <- 0
  while (length(set) && failures < patience(search) * (length(set) + 2) / 2 &&
           can_spend(search, 2 * length(open))) {
    open <- open[sample.int(length(open))]
    kept <- ruin_set(set, open, fits)
    trial <- greedy_items(search, open, Inf, fits, length(open), kept)
    now <- left(trial)
    failures <- if (fall_from(least, now) > 0) 0 else failures + 1
    if (fall_from(least, now) >= 0) {
      set <- trial
      least <- min(least, now)
    }
  }
  set
}

#' A set less up to three members. Half of the time the first other item comes
#' in, which crosses the plateaus where no one removal does any damage.
#' @inheritParams improve_set
#' @noRd
ruin_set <- function(set, open, fits) {
  kept <- set[-sample.int(length(set), sample.int(min(3, length(set)), 1))]
  forced <- c(kept, utils::head(setdiff(open, set), 1))
  if (stats::runif(1) < 0.5 && fits(forced)) forced else kept
}

#' A set without the members that it does as well without, dearest first
#' @param set Integer vector.
#' @param limit `NULL`, or a number: what it may leave.
#' @noRd
prune_set <- function(search, set, limit = NULL) {
  left <- function(set) search_left(search, 1, function(at) set)
  now <- left(set)
  for (item in set[order(-search$cost[set])][length(set) <= search$allowance]) {
    without <- left(setdiff(set, item))
    if (meets_limit(without, limit %||% now)) {
      set <- setdiff(set, item)
      now <- without
    }
  }
  set
}

#' A cheap set that leaves at most a limit, or `NULL` if none was found
#'
#' It starts from the shortest top of a plain order that does, and bisects the
#' budget below that.
#' @inheritParams outcome_set
#' @noRd
cheapest_set <- function(search, limit) {
  if (!has_own(search$scenario, "curve")) {
    announce_search(search, 4 * (search$allowance + length(search$free)))
  }
  tops <- lapply(plain_orders(search), function(order) {
    left <- suppressMessages(outcome_columns(
      search$adjacency, order, search$scenario, search$seed, search$threads
    ))$left
    row <- match(TRUE, meets_limit(left, limit))
    if (!is.na(row)) order[seq_len(row - 1)]
  })
  tops <- Filter(Negate(is.null), tops)
  if (length(tops) == 0) {
    return(NULL)
  }
  best <- tops[[first_lowest(vapply(tops, set_cost, 0, search = search))]]
  best <- prune_set(search, best, limit)
  unit <- min(search$scenario$cost[search$free] %||% 1)
  even <- is.null(if_uneven(search$cost[search$free]))
  too_low <- 0
  # Eight halvings leave under 0.5% of the first cost untried.
  for (halving in 1:8) {
    budget <- (too_low + set_cost(search, best)) / 2
    if (even) budget <- unit * floor(budget / unit + 0.25)
    if (budget <= too_low + even * unit / 2 || budget < unit) break
    search$used <- 0
    trial <- set_within(search, budget)
    if (meets_limit(search_left(search, 1, function(at) trial), limit)) {
      best <- prune_set(search, trial, limit)
    } else {
      too_low <- budget
    }
  }
  best
}

#' The same, by the outcome's own search
#' @inheritParams outcome_set
#' @noRd
own_cheapest <- function(search, limit) {
  set <- own_search(search, "cheapest", limit = limit)
  if (meets_limit(search_left(search, 1, function(at) set), limit)) set
}
