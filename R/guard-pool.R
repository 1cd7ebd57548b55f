# What the search for a guard knows: every attack found, and every guard tried.
#
# An attack works against any guard that holds none of its members, whichever
# guard it was found for. So each guard's figure is the least that such an
# attack leaves. That is an upper bound, which falls as the pool grows.

#' A `duel`: an environment with the pool, and the work that is `spent`
#'
#' The pool has the `attacks` and what each has `left`. Each row of `guards` has
#' the figure that it has `kept`, the `level` of the hardest attack made on it,
#' and whether it is `plain`: from a method that the result must not fall below.
#' `search` is a general search under the outcome, with no guard.
#' @param params Named list: the number of `guards`, and the `budget`,
#'   `measure`, `effort` and `seed`.
#' @noRd
new_duel <- function(adjacency, scenario, params, threads) {
  measured <- scenario
  measured$outcome <- scenario$outcome %||%
    resolve_outcome(params$measure, adjacency)
  search <- new_search(adjacency, measured, params$effort, params$seed, threads)
  search$progress <- NULL
  duel <- list2env(parent = emptyenv(), list(
    adjacency = adjacency, scenario = scenario, params = params,
    search = search, tuning = guard_tuning(), spent = 0,
    attacks = list(), left = double(), keys = character(),
    guards = matrix(0L, 0, min(params$guards, length(search$free))),
    kept = double(), level = integer(), plain = logical(), finals = list()
  ))
  add_attacks(duel, list(integer()))
  duel
}

#' What each of some attacks leaves
#' @param attacks List of integer vectors of items.
#' @noRd
left_by <- function(duel, attacks) {
  search_left(duel$search, length(attacks), function(at) attacks[[at]])
}

#' Add attacks to the pool, and lower the figures of the guards that they pass
#' @inheritParams left_by
#' @noRd
add_attacks <- function(duel, attacks) {
  attacks <- lapply(attacks, function(attack) sort.int(as.integer(attack)))
  keys <- vapply(attacks, paste, "", collapse = " ")
  fresh <- !duplicated(keys) & !keys %in% duel$keys
  attacks <- attacks[fresh]
  left <- left_by(duel, attacks)
  for (at in seq_along(attacks)) {
    stops <- array(duel$guards %in% attacks[[at]], dim(duel$guards))
    passed <- rowSums(stops) == 0
    duel$kept[passed] <- pmin(duel$kept[passed], left[at])
  }
  duel$attacks <- c(duel$attacks, attacks)
  duel$left <- c(duel$left, left)
  duel$keys <- c(duel$keys, keys[fresh])
}

#' How many members of each pooled attack a guard holds
#' @param guard Integer vector of items.
#' @noRd
count_stopped <- function(duel, guard) {
  owner <- rep(seq_along(duel$attacks), lengths(duel$attacks))
  tabulate(owner[unlist(duel$attacks) %in% guard], length(duel$attacks))
}

#' The place in the pool of the worst attack that passes a guard
#' @inheritParams count_stopped
#' @noRd
worst_passing <- function(duel, guard) {
  passing <- which(count_stopped(duel, guard) == 0)
  passing[first_lowest(duel$left[passing])]
}

#' The places of the pooled attacks, the most harmful first
#' @noRd
by_harm <- function(duel) order_scores(-duel$left)

#' Add a guard to those tried
#'
#' One that is short is filled up, since a further guard never does harm: with
#' members of the worst attacks that pass it, and then by a plain order.
#' @param plain Logical.
#' @inheritParams count_stopped
#' @noRd
add_guard <- function(duel, guard, plain = FALSE) {
  size <- ncol(duel$guards)
  while (length(guard) < size) {
    worst <- duel$attacks[[worst_passing(duel, guard)]]
    if (length(worst) == 0) break
    guard <- c(guard, intersect(plain_orders(duel$search)[[1]], worst)[1])
  }
  guard <- union(guard, plain_orders(duel$search)[[1]])[seq_len(size)]
  duel$guards <- rbind(duel$guards, sort.int(guard))
  duel$kept <- c(duel$kept, duel$left[worst_passing(duel, guard)])
  duel$level <- c(duel$level, 0L)
  duel$plain <- c(duel$plain, plain)
}

#' The row of the guard with the best figure. A tie goes to the one that has
#' stood the hardest attack.
#' @param level Whole number: a guard that is not plain must have stood this.
#' @noRd
leading_guard <- function(duel, level = 0) {
  rows <- which(duel$plain | duel$level >= level)
  rows <- rows[order(-duel$level[rows])]
  rows[first_lowest(-duel$kept[rows])]
}
