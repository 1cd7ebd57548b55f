# The outcome "outbreak": the mean value of the nodes that are infected. The
# overview of its compiled code is in src/outcome-outbreak.h.

# Every state of the links is listed if that takes no more than this many steps,
# which is some hundredths of a second, or no more than sampling would.
# The option `eprank.exact_seconds` scales that, up to what the kernel can list.
listing_steps <- 5e6
most_listing_steps <- 2^30

# The default samples: as many as take about a second, from 1,000 to 10,000.
# A network on which even 1,000 would be slow gets 200.
outbreak_realizations <- function(adjacency) {
  entries <- network_size(adjacency)$entries
  if (entries > 2e6) {
    return(200L)
  }
  as.integer(min(1e4, max(1e3, signif(2e8 / entries, 1))))
}

#' The `steps` of one evaluation, and whether it is `exact`
#' @param size List from `network_size()`.
#' @noRd
outbreak_plan <- function(size, scenario) {
  outcome <- scenario$outcome
  chance <- outcome$probability$probability
  doubtful <- sum(chance > 0 & chance < 1)
  if (length(chance) == 1) doubtful <- doubtful * size$links
  from_each <- isTRUE(scenario$directed) && is.null(outcome[["sources"]])
  listing <- 2^doubtful * size$entries * if (from_each) size$nodes else 1
  sampling <- outcome$realizations * size$entries
  allowed <- max(listing_steps, sampling) * exact_seconds() / 60
  exact <- listing <= min(allowed, most_listing_steps)
  list(exact = exact, steps = if (exact) listing else sampling)
}

#' The sources of a resolved outbreak; `NULL` for a random start or another
#' outcome
#' @inheritParams outcome_record
#' @noRd
index_cases <- function(outcome) {
  if (length(outcome_probability(outcome))) outcome[["sources"]]
}

outbreak_is_sampled <- function(adjacency, scenario) {
  !outbreak_plan(network_size(adjacency), scenario)$exact
}

#' The problem, as the compiled code takes it
#' @param measuring Logical: whether its samples are for a figure that is
#'   reported. A search's never are.
#' @param may_list Logical: whether to list every state of the links, if there
#'   are few.
#' @inheritParams compiled_scenario
#' @noRd
outbreak_problem <- function(adjacency, scenario, seed, measuring,
                             relative = FALSE, may_list = TRUE) {
  exact <- may_list && !outbreak_is_sampled(adjacency, scenario)
  searching <- scenario[["search_seed"]]
  list(
    adjacency, compiled_scenario(scenario, relative),
    scenario$outcome$probability$probability,
    as.integer(scenario$outcome[["sources"]]), as.integer(exact),
    as.integer(measuring && is.null(searching)),
    if (exact) 0L else searching %||% resolve_seed(seed)
  )
}

#' What is `left` at first and after each step, its `se`, and the `area_se` of
#' its mean over the steps
#' @param order Integer vector of items.
#' @param ... Further arguments of `outbreak_problem()`, by name.
#' @noRd
outbreak_steps <- function(adjacency, scenario, order, seed, threads, progress,
                           ...) {
  found <- .Call(
    C_outbreak_curve, outbreak_problem(adjacency, scenario, seed, TRUE, ...),
    as.integer(order), scenario$outcome$realizations, resolve_threads(threads),
    progress
  )
  steps <- seq_len(length(order) + 1)
  list(
    left = found$mean[steps], se = found$se[steps], area_se = found$se[-steps]
  )
}

#' The same, as the columns of a curve. The `se` of an exact one is 0.
#' @inheritParams outbreak_steps
#' @noRd
outbreak_curve <- function(adjacency, scenario, order, seed, threads = NULL,
                           progress = NULL) {
  found <- outbreak_steps(adjacency, scenario, order, seed, threads, progress)
  found[c("left", "se")]
}

#' The outbreak without each of some sets, all on the same samples
#' @param sets List of integer vectors of items.
#' @noRd
outbreak_evaluate <- function(adjacency, scenario, sets, threads = NULL) {
  problem <- outbreak_problem(adjacency, scenario, 1L, measuring = TRUE)
  threads <- resolve_threads(threads)
  vapply(sets, function(set) {
    .Call(
      C_outbreak_curve, problem, as.integer(set), scenario$outcome$realizations,
      threads, NULL
    )$mean[length(set) + 1]
  }, 0)
}

outbreak_damage <- function(adjacency, scenario, seed = NULL, threads = NULL,
                            progress = NULL) {
  sampled <- outbreak_is_sampled(adjacency, scenario)
  searching <- scenario[["search_seed"]]
  if (sampled) seed <- searching %||% resolve_seed(seed)
  # To a search, damage is only one more start.
  samples <- scenario$outcome$realizations
  if (length(searching)) samples <- ceiling(samples / 10)
  found <- .Call(
    C_outbreak_damage, outbreak_problem(adjacency, scenario, seed, FALSE),
    samples, resolve_threads(threads), progress
  )
  items <- seq_len(count_items(adjacency, scenario))
  intact <- found$mean[length(items) + 1]
  list(
    score = fall_from(intact, intact - found$mean[items]),
    se = found$se[items], intact = intact,
    params = if (sampled) list(seed = seed)
  )
}

#' The items of a set, or those of an order until no one item prevents a case
#' @inheritParams supply_search
#' @noRd
outbreak_search <- function(adjacency, scenario, budget, starts, effort, seed,
                            threads, progress) {
  .Call(
    C_outbreak_search,
    outbreak_problem(adjacency, scenario, seed, FALSE, relative = TRUE), budget,
    lapply(unname(starts), as.integer), effort, resolve_threads(threads),
    progress
  )
}

#' The unprotected items in an order of priority
#' @inheritParams supply_search
#' @noRd
outbreak_order <- function(adjacency, scenario, starts, effort, seed,
                           threads = NULL, progress = NULL) {
  first <- outbreak_search(
    adjacency, scenario, NULL, list(), effort, seed, threads, progress
  )
  union(first, starts[[1]])
}

#' The unprotected items within a budget that leave the fewest cases
#' @inheritParams supply_set
#' @noRd
outbreak_set <- function(adjacency, scenario, budget, starts, effort, seed,
                         threads = NULL, progress = NULL) {
  cut <- cutting_set(adjacency, scenario, budget, starts, effort, seed, threads)
  starts <- c(starts, list(cut))
  set <- search_within(budget, as.vector(scenario$cost), function(limit) {
    outbreak_search(
      adjacency, scenario, limit, starts, effort, seed, threads, progress
    )
  })
  exposed_members(adjacency, scenario, set)
}

add_outcome(
  "outbreak", "Mean outbreak",
  about = "The mean value of the nodes that are infected, when each link passes
    the infection on with some probability.",
  phrase =
    paste("the mean", c("number of", "value of the"), "{nodes} infected"),
  counts = "nodes", options = c("probability", "sources", "realizations"),
  defaults = list(
    probability = function(adjacency) default_probability(adjacency),
    realizations = outbreak_realizations
  ),
  evaluate = outbreak_evaluate, curve = outbreak_curve,
  damage = outbreak_damage, order = outbreak_order, set = outbreak_set,
  starts = fencing_orders,
  work = function(size, scenario) 4 * outbreak_plan(size, scenario)$steps,
  sampled = outbreak_is_sampled, spares = "sources", harmful = TRUE,
  arcs = list(
    about = "The mean value of the nodes that are infected, when each arc passes
      the infection on with some probability."
  )
)
