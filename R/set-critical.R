#' The best nodes or links for one budget, or one target
#'
#' Answers "which 30 would do the most harm if they were removed?", or "what is
#' the least that breaks it into pieces this small?". This is the critical node
#' problem. The set is chosen for this one question, so it can leave far less
#' connected than the top of any ranking does.
#'
#' Where every set can be tried in a few seconds, the answer is exact: for about
#' 20 nodes or links, or a budget of two among 5,000 nodes or three among 500.
#' More `effort` raises those limits.
#'
#' Otherwise the search starts from the default [attack_rank()] with the same
#' seed, and from its own runs of four plain methods: adaptive degree, value
#' over cost, greedy damage, and cutting off the cheapest nodes. It is never
#' worse than any of those starts. Each restart anneals the set many times,
#' exchanges whole cuts, and joins the best regions of its results. That is a
#' heuristic: it shows that a network is at least this fragile, and a slightly
#' larger budget can give a slightly worse set. Memory is linear in the size of
#' the network, for each thread.
#'
#' A set keeps to its budget or target, up to the rounding error of a sum: whole
#' numbers are exact, and costs of 0.1 and 0.2 fit a budget of 0.3. The unit of
#' the costs or values makes no difference to the set, unless a difference of
#' less than 1 part in 100 million decides whether it keeps to the limit.
#'
#' @section Sets that do as well:
#' There are often many. `chosen` gives the share of them that hold each node or
#' link: 1 for one that is in all, and less for those that can stand in for each
#' other. An exact answer counts every such set, except that for a budget it
#' leaves out those with more members than its own. A search samples them, by
#' swapping one member at a time in the best sets that it found, so a share of 1
#' is then no proof.
#'
#' @inheritParams attack_rank
#' @param budget `NULL`, or a number from 0: the most cost to spend. Without
#'   `cost`, that is a number of nodes or links. The set may cost less: a node
#'   or link is left out if removing it makes no difference.
#' @param target `NULL`, or a number from 0 to 1: the share of all nodes, or of
#'   all `value`, that the largest cluster may keep. It is met at the least
#'   cost. If even removing all that can be removed does not meet it, the error
#'   has the class `eprank_error_target`, and the field `least`. Give exactly
#'   one of `budget` and `target`.
#' @param measure String: what a `budget` lowers. `"pairs"` is the number of
#'   pairs of nodes that are still connected, each weighed by the product of
#'   their values. `"largest"` is the size or value of the largest cluster.
#' @param effort Number above 0: how much work each restart does, relative to
#'   the default. It counts work, not seconds, so one seed gives one answer for
#'   any number of threads or workers. With the same seed, more effort or more
#'   restarts never give a worse set.
#' @param restarts Whole number: how many independent searches to make. They
#'   are what threads and workers share out.
#' @param distribute Logical: whether to run the restarts on the workers of
#'   [future::plan()].
#' @return A list of class `critical_set`:
#'   * `nodes`, their vertex indices, named if the graph's nodes are; or
#'     `links`, a table of their ends, `from` and `to`. Then `edges` has their
#'     indices in the graph as given, with every edge of a repeated link;
#'   * `cost`, and the `largest` cluster and connected `pairs` that are left;
#'   * `before`: those two in the whole network;
#'   * `optimal`: `TRUE` only if no set can do better;
#'   * `pieces`: the size or value of each cluster that is left, largest first;
#'     and `membership`: each node's piece, or `NA` if it is removed;
#'   * `sets`, how many sets that do as well were counted, and `chosen`, a table
#'     of what they hold;
#'   * `params`, with the [scenario] and the seed; and `ranking`, the set as a
#'     partial order, which lets [attack_curve()] and [plot_network()] take it.
#'
#'   `as.data.frame()` gives a row for each member, `summary()` one row for the
#'   set, and `plot()` draws the sizes of the pieces.
#' @references The problem and its benchmark are reviewed in Zhou, Li, Hao and
#'   Glover (2023), \doi{10.1287/ijoc.2022.0130}.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' set <- critical_set(g, budget = 4)
#' set
#' plot_network(g, set)
#'
#' # The fewest links to cut, so that no piece holds over half of the nodes.
#' critical_set(g, target = 0.5, of = "links", effort = 0.2, seed = 1)
critical_set <- function(graph, budget = NULL, ..., target = NULL,
                         measure = c("pairs", "largest"), effort = 1,
                         restarts = 4, of = "nodes", protected = NULL,
                         cost = NULL, value = NULL, outcome = NULL,
                         directed = FALSE, seed = NULL, threads = NULL,
                         distribute = FALSE) {
  check_dots(...)
  if (identical(measure, c("pairs", "largest"))) measure <- NULL
  params <- c(
    check_goal(budget, target, outcome_measure(measure, outcome, target)),
    list(
      effort = check_effort(effort), restarts = check_whole(restarts, 1, 1e4)
    )
  )
  distribute <- check_flag(distribute)
  chosen_threads(threads)
  adjacency <- check_has_nodes(scenario_adjacency(graph, given_parts()))
  scenario <- resolve_scenario(given_parts(), adjacency)
  params <- scenario_params(scenario, c(params, seed = resolve_seed(seed)))
  if (!is_compiled(scenario, params)) {
    return(general_critical_set(adjacency, scenario, params, threads))
  }
  question <- new_question(adjacency, scenario, params)
  found <- try_every_set(question, question$budget)
  if (is.null(found)) {
    order <- starting_order(question, threads)
    found <- search_sets(question, order, threads, distribute)
    if (length(target)) {
      found <- try_every_set(question, found$outcome[["cost"]]) %||% found
    }
  }
  new_critical_set(question, found)
}

# The `budget` or the `target`, and the `measure`.
check_goal <- function(budget, target, measure) {
  if (is.null(budget) == is.null(target)) {
    abort("Give exactly one of {.arg budget} and {.arg target}.")
  }
  if (length(measure)) measure <- check_choice(measure, c("pairs", "largest"))
  if (is.null(target)) {
    budget <- check_number(budget, 0, Inf)
    return(list(budget = budget, measure = measure %||% "pairs"))
  }
  if (identical(measure, "pairs")) {
    abort(
      "A {.arg target} is for the largest cluster. To lower the pairs, give a
       {.arg budget}."
    )
  }
  list(target = check_number(target, 0, 1), measure = "largest")
}

#' A question, with the `goal` that is lowered, the `limit` on the cost or on
#' the largest cluster, and the `floor` that removing all `free` items reaches
#' @param params Named list, as in the result.
#' @noRd
new_question <- function(adjacency, scenario, params) {
  items <- seq_len(count_items(adjacency, scenario))
  question <- list(
    adjacency = adjacency, scenario = scenario, params = params,
    free = setdiff(items, scenario$protected),
    goal = if (length(params$target)) "cost" else params$measure
  )
  question$floor <- set_outcome(question, question$free)
  question$budget <- min(params$budget, question$floor[["cost"]])
  total <- sum(scenario$value %||% as.double(adjacency$nodes))
  question$limit <- c(params$target * total, question$budget)[1]
  if (length(params$target) && !keeps_limit(question$free, question)) {
    least <- question$floor[["largest"]] / total
    abort(c(
      "A {.arg target} of {describe(params$target)} is out of reach.",
      i = "With all the {scenario$of} that can be removed gone, the largest
           cluster still holds a share of {format(least, digits = 4)}."
    ), "target", least = least)
  }
  question
}

#' What removing some items costs, and the `largest` cluster and `pairs` left
#' @param question List, from `new_question()`.
#' @param items Integer vector.
#' @noRd
set_outcome <- function(question, items) {
  scenario <- question$scenario
  curve <- .Call(
    C_attack_curve, question$adjacency, items, compiled_scenario(scenario)
  )
  c(
    cost = sum(scenario$cost[items] %||% as.double(length(items))),
    vapply(curve, `[[`, 0, length(items) + 1)
  )
}

#' Whether removing some items keeps to the budget, or meets the target
#' @inheritParams set_outcome
#' @noRd
keeps_limit <- function(items, question) {
  scenario <- question$scenario
  if (question$goal == "cost") {
    largest <- set_outcome(question, items)[["largest"]]
    return(at_most(largest, question$limit, scenario$value))
  }
  cost <- scenario$cost[items]
  at_most(sum(cost %||% length(items)), question$limit, cost)
}

#' What was found: the `items`, their `outcome`, whether it is `exact`, the
#' number of `sets` that do as well, and each item's `counts` in those
#' @param ties List, as the compiled code gives it.
#' @param exact Logical.
#' @inheritParams set_outcome
#' @noRd
new_found <- function(question, ties, exact) {
  items <- which(ties$removed)
  c(ties, list(
    items = items, outcome = set_outcome(question, items), exact = exact
  ))
}

#' The best of all the sets that cost up to a budget, or `NULL` for too many
#' @param budget Number.
#' @inheritParams set_outcome
#' @noRd
try_every_set <- function(question, budget) {
  for (form in c("exact", "strict")) {
    posed <- pose_question(question, form)
    most <- with_slack(budget / posed$cost_unit, question$scenario$cost)
    ties <- .Call(
      C_critical_exact, posed$compiled, most, question$params$effort,
      progress_bar("Trying every set")
    )
    if (ties$sets == 0) {
      return(NULL)
    }
    if (keeps_limit(which(ties$removed), question)) break
  }
  new_found(question, ties, exact = TRUE)
}

#' The default attack order of the free items
#' @inheritParams set_outcome
#' @noRd
starting_order <- function(question, threads) {
  attack_order(
    question$adjacency, question$scenario, 1, question$params$seed,
    resolve_threads(threads)
  )[seq_along(question$free)]
}

#' The best set of all the restarts
#' @inheritParams set_outcome
#' @inheritParams run_restarts
#' @noRd
search_sets <- function(question, order, threads, distribute) {
  for (form in c("rounded", "strict")) {
    posed <- pose_question(question, form)
    sets <- unique(run_restarts(posed, order, threads, distribute))
    if (all(vapply(sets, keeps_limit, TRUE, question))) break
  }
  outcomes <- vapply(sets, set_outcome, question$floor, question = posed)
  score <- outcomes[question$goal, ]
  tied <- which(at_most(score, min(score), posed$scenario$value))
  tied <- tied[order(score[tied], outcomes["cost", tied])]
  # Rounded amounts would hide some of the sets that tie.
  if (form == "rounded") posed <- pose_question(question, "exact")
  ties <- .Call(C_critical_ties, posed$compiled, sets[tied], posed$params$seed)
  new_found(question, ties, exact = FALSE)
}

#' The items that each restart removes
#' @param posed List, from `pose_question()`.
#' @param order Integer vector: an attack order of the free items.
#' @param distribute Logical.
#' @noRd
run_restarts <- function(posed, order, threads, distribute) {
  params <- posed$params
  work <- restart_work(posed$compiled, order, params$effort, params$seed)
  if (!distribute) {
    return(work(1, params$restarts, threads, progress_bar("Searching")))
  }
  sets <- vector("list", params$restarts)
  run_on_workers(
    params$restarts, work, threads, "Searching", function(part, batch) {
      sets[batch$first - 1 + seq_along(part)] <<- part
    }
  )
  sets
}

#' A function for some of the restarts, which encloses only what they need
#' @param compiled List: that part of a posed question.
#' @param effort Number.
#' @inheritParams run_restarts
#' @noRd
restart_work <- function(compiled, order, effort, seed) {
  force(list(compiled, order, effort, seed))
  function(first, count, threads, progress = NULL) {
    lapply(FUN = which, .Call(
      C_critical_search, compiled, order, effort, seed, first - 1, count,
      resolve_threads(threads), progress
    ))
  }
}
