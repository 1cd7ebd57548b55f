# General searches, for any outcome. They know an outcome only by evaluating it.
#
# Where the allowance of evaluations covers every case, they try them all: an
# order by dynamic programming over the subsets (Held and Karp 1962), and a set
# by enumeration. Otherwise they take the best of some plain orders, of the
# outcome's own search if it has one, and else of a greedy choice that local
# search then improves.

# The basic steps that a general search may spend at an effort of 1: a few
# seconds. It is enough to try every order of 13 items under a user's function.
search_steps <- 4e9

# The most subsets that are held in memory at once.
most_subsets <- 2^18

#' A `search`: an environment with the `free` items, their `cost` in a canonical
#' unit, and the `allowance` of evaluations
#' @param effort Number.
#' @noRd
new_search <- function(adjacency, scenario, effort, seed, threads) {
  count <- count_items(adjacency, scenario)
  progress <- progress_bar("Searching", parent.frame())
  sampled <- call_outcome("sampled", adjacency, scenario)
  if (sampled) scenario$search_seed <- seed
  list2env(parent = emptyenv(), list(
    adjacency = adjacency, scenario = scenario, effort = effort, seed = seed,
    threads = resolve_threads(threads), sampled = sampled,
    free = setdiff(seq_len(count), scenario$protected),
    cost = canonical_amounts(scenario$cost) %||% rep(1, count),
    allowance = effort * search_steps / outcome_steps(adjacency, scenario),
    used = 0, announced = FALSE, progress = progress
  ))
}

#' What is left without each of some sets, counted against the allowance
#' @inheritParams left_without
#' @noRd
search_left <- function(search, count, set) {
  advance(search$progress, min(1, search$used / search$allowance))
  search$used <- search$used + count
  left_without(search$adjacency, search$scenario, count, set, search$threads)
}

#' Say once, before a search's first long stage, if that will be slow
#' @inheritParams announce_evaluations
#' @noRd
announce_search <- function(search, count) {
  if (!search$announced) {
    search$announced <-
      !is.null(announce_evaluations(search$adjacency, search$scenario, count))
  }
}

#' Whether the allowance has room for some more evaluations
#' @param count Number.
#' @noRd
can_spend <- function(search, count) search$used + count <= search$allowance

# How many tries at a better answer may fail in a row before a search ends.
patience <- function(search) 20 * max(1, search$effort)

#' The position of the first of the lowest, where rounding makes no difference
#' @param x Double vector.
#' @noRd
first_lowest <- function(x) match(TRUE, fall_from(min(x), x) == 0)

#' Run the outcome's own search
#' @param ... Further arguments for it, of any type, by name.
#' @inheritParams call_outcome
#' @noRd
own_search <- function(search, job, ...) {
  as.integer(call_outcome(
    job, search$adjacency, search$scenario, ..., starts = plain_orders(search),
    effort = search$effort, seed = search$seed, threads = search$threads,
    progress = search$progress
  ))
}

# Orders of the free items by plain methods: the attack on the largest cluster,
# degree, damage for the cost, and any that the outcome suggests.
plain_orders <- function(search) {
  if (is.null(search$plain)) {
    adjacency <- search$adjacency
    scenario <- search$scenario
    degree <- records$method$degree$fun(adjacency, scenario$of)
    if (scenario$of == "nodes") {
      degree <- .Call(
        C_adaptive_degree, two_way(adjacency), scenario$protected, NULL
      )
    }
    # Damage comes first, since it refuses a network that is too large.
    damage <- if (has_own(scenario, "damage")) {
      call_outcome(
        "damage", adjacency, scenario, threads = search$threads, progress = NULL
      )$score
    }
    # The attack is only a start here, so it gets a tenth of its effort.
    attack <- two_way_order(adjacency, scenario, function(adjacency, scenario) {
      attack_order(adjacency, scenario, 0.1, search$seed, search$threads)
    })
    orders <- c(
      list(
        attack, order_scores(as.double(degree)),
        order_scores(degree / search$cost)
      ),
      if (length(damage)) list(order_scores(damage / search$cost)),
      if (has_own(scenario, "starts")) {
        call_outcome(
          "starts", adjacency, scenario, effort = search$effort,
          seed = search$seed, threads = search$threads
        )
      }
    )
    search$plain <- unique(lapply(orders, intersect, search$free))
  }
  search$plain
}

#' Greedy removal: again and again, what does the most damage for its cost
#'
#' If the allowance does not cover an evaluation of every item at each step, it
#' takes several items a round. Ties go by the order of `open`.
#' @param open Integer vector: the items to choose from.
#' @param evaluations Number: how many it may make.
#' @param fits Function of a set: whether it is within the budget.
#' @param steps Number: about how many items will be taken.
#' @param gone Integer vector: those that are taken already.
#' @noRd
greedy_items <- function(search, open, evaluations, fits = function(set) TRUE,
                         steps = length(open), gone = integer()) {
  rounds <- max(1, min(steps, floor(evaluations / (length(open) + 1))))
  each_round <- ceiling(steps / rounds)
  repeat {
    open <- Filter(function(item) fits(c(gone, item)), setdiff(open, gone))
    if (length(open) == 0) {
      return(gone)
    }
    left <- search_left(search, length(open) + 1, function(at) {
      c(gone, open[at - 1])
    })
    gain <- fall_from(left[1], left[-1]) / search$cost[open]
    for (item in utils::head(open[order_scores(gain)], each_round)) {
      if (fits(c(gone, item))) gone <- c(gone, item)
    }
  }
}
