#' The nodes or links whose loss together does the most harm
#'
#' Answers one of two questions. With a `budget`: "which 30 would do the most
#' harm if they were all removed?". With a `target`: "what is the fewest that
#' must go to leave no piece with more than 10% of the nodes?". This is known as
#' the critical node problem. The members are chosen to work together, so they
#' often do far more harm than the top 30 of a ranking.
#'
#' By default, harm is the number of pairs of nodes that can no longer reach
#' each other. Give an [outcome()] to measure it by travel time, supply or
#' extinctions instead. With `directed = TRUE`, a pair is connected if its first
#' node can reach its second along the arcs, and a piece is a strongly connected
#' component.
#'
#' @section To defend a network:
#' A critical set is an attack. Protecting its members is seldom the best
#' defence, because their neighbours can often do nearly as much harm. Use
#' [guard_set()] to choose what to protect.
#'
#' Against an outbreak, removal is itself the defence, since an immune node
#' passes nothing on. With `outcome = outcome("outbreak", probability = 0.1)`,
#' the set is whom to vaccinate and the `budget` is the number of doses. Without
#' that outcome, the set is chosen to split the network, and it may prevent few
#' cases. `protected` nodes are then those who cannot be vaccinated, and they
#' can still be infected. If some people are immune already, delete them from
#' the graph first.
#'
#' @section How good the answer is:
#' On a small question every possible set is tried, and the result says that it
#' is proven best (`optimal` is `TRUE`). By default that covers about 20 nodes
#' or links with any budget, a budget of three among 500 nodes, or two among
#' 5,000. More `effort` raises these limits, and other outcomes have lower ones.
#'
#' On a larger question the answer comes from a search. The harm that it reports
#' is real, but another set might do more. So it shows that the network is at
#' least this fragile, and not that it is safe. A slightly larger budget can
#' even give a slightly worse set.
#'
#' The search starts from [attack_rank()] and from plain methods, such as always
#' removing the node that has most links left, and it is never worse than those.
#' It then swaps members in and out, by simulated annealing. Its memory grows in
#' proportion to the size of the network, for each thread.
#'
#' @section Other sets that do as well:
#' Often several sets do exactly the same harm. The column `chosen` gives the
#' share of those sets that hold each member. A member with 1 is in all of them.
#' One with 0.5 is in half of them, so another node can take its place.
#'
#' A proven answer counts every such set that is no larger than its own. A
#' search counts only those that it meets by swapping one member
#' at a time, so a share of 1 then does not prove that a member is needed.
#'
#' @section Rounding:
#' A set keeps to its budget or target, allowing only for rounding in the sum:
#' costs of 0.1 and 0.2 fit a budget of 0.3. Giving the costs in cents instead
#' of euros gives the same set, unless it is within 1 part in 100 million of the
#' limit.
#'
#' @inheritParams attack_rank
#' @param budget `NULL`, or a number from 0: how many nodes or links may be
#'   removed, or with `cost`, how much may be spent. The set may cost less: a
#'   node or link is left out if removing it makes no difference.
#' @param target `NULL`, or a number from 0 to 1: the share of all nodes, or of
#'   all `value`, that the largest cluster may keep. With an `outcome`, it is
#'   the share of that outcome that may be left. The search looks for the
#'   cheapest set that meets it. If no set can, there is an error of class
#'   `eprank_error_target`, whose field `least` is the lowest share in reach.
#'   Give exactly one of `budget` and `target`.
#' @param of String: whether to remove `"nodes"` or `"links"`.
#' @param protected `NULL`, or the nodes or links that may not be chosen. See
#'   [scenario] for the ways to give them, and costs and values.
#' @param outcome `NULL`, or what the set is chosen to lower: a name, an
#'   [outcome()] or a function of the graph.
#' @param measure String: what a `budget` lowers, if there is no `outcome`.
#'   `"pairs"` is the number of pairs of nodes that are still connected. With
#'   values, a pair counts as the product of its two values. `"largest"` is the
#'   size or value of the largest cluster.
#' @param effort Number above 0: how hard to search, where 2 is twice the
#'   default work. Work is counted in steps and not in seconds, so one seed
#'   gives one answer on any number of threads. With the same seed, and no
#'   `outcome` or direction, more effort or restarts never give a worse set.
#' @param restarts Whole number: how many independent searches to make, keeping
#'   the best. They can run at the same time, on threads or workers. With
#'   direction, or an outcome other than the two of `measure`, this and
#'   `distribute` have no effect: raise `effort` instead.
#' @param distribute Logical: whether to run the restarts on the workers of
#'   [future::plan()].
#' @return A list of class `critical_set`:
#'   * `nodes`, their vertex indices, named if the graph's nodes are; or
#'     `links`, a table of their ends, `from` and `to`. Then `edges` has their
#'     indices in the graph as given, with every edge of a repeated link;
#'   * `cost`: what the set costs;
#'   * `left`: the outcome after the set is removed, in its own unit; `share`,
#'     that as a share; and `change`, a table of it before and after;
#'   * `largest` and `pairs`: the largest cluster and the connected pairs that
#'     are left; and `before`, those two in the intact network;
#'   * `optimal`: `TRUE` only if no set can do better;
#'   * `pieces`: the size or value of each cluster that is left, largest first;
#'     and `membership`: each node's piece, or `NA` if it is removed;
#'   * `sets`, how many sets that do as well were counted, and `chosen`, a table
#'     of what they hold;
#'   * `params`, with the [scenario] and the seed; and `ranking`, a ranking of
#'     the members alone, which lets [attack_curve()] and [plot_network()] take
#'     the set.
#'
#'   `as.data.frame()` gives a row for each member, `summary()` one row for the
#'   set, and `plot()` draws the sizes of the pieces, or with an `outcome`, that
#'   outcome before and after. [plot_network()] shows where the members are.
#' @references The problem and its benchmark are reviewed in Zhou, Li, Hao and
#'   Glover (2023), \doi{10.1287/ijoc.2022.0130}.
#' @concept critical nodes
#' @concept key players
#' @concept vaccination
#' @concept immunisation
#' @concept immunization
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
