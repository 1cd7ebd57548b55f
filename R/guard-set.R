#' The nodes or links to protect against the worst attack
#'
#' Answers "which five should we harden, if any five of the others can then be
#' lost?". It chooses the guard so that the worst attack within the `budget`
#' leaves the most. Guarding the [critical_set()] is seldom the answer, because
#' the attacker then takes the neighbours, which do nearly as much harm.
#'
#' The search takes turns. It proposes a guard that stops every known attack
#' that does as much harm as the best guard so far allows, and then looks for an
#' attack on that guard. Every attack that it finds is kept, and counts against
#' every guard that it would pass. It starts from guarding the critical set, and
#' the top of degree, betweenness and [ep_rank()] with the same seed. Against
#' the attacks that were found, the result is never worse than any of those.
#' Betweenness is left out where it would take more than about a minute.
#'
#' A guard can look best only because the search for an attack failed against
#' it. So the chosen guard gets a final attack by [critical_set()], at twice the
#' `effort`, which is ten times that of any attack that chose it. If that finds
#' a worse attack, the choice is opened again.
#'
#' @section How sure the answer is:
#' `optimal` is `TRUE` only if two things are proven: that no attack on this
#' guard does more harm, and that no other guard does better. The first needs a
#' question for which [critical_set()] is exact, such as a network of about 20
#' nodes, or a budget of three among 500. Otherwise a more harmful attack may
#' exist, so read what is left as "at most this much". To test a guard further,
#' give it to [critical_set()] as `protected`, with more `effort` or a new seed.
#'
#' The second is `complete`. For about five guards, and an outcome that is quick
#' to evaluate, it is usually reached. Otherwise the search stops first, and
#' more `effort` may find a better guard. Other guards may do just as well as
#' the one that is returned.
#'
#' @section Time:
#' Five guards against five removals take seconds among some hundred nodes, and
#' about a minute among 100,000. Outcomes that need distances take longer. Time
#' grows in step with `effort`.
#'
#' @inheritParams critical_set
#' @param guards Whole number: how many nodes or links to protect, besides any
#'   that are `protected` already. Each counts as one, whatever its `cost`. All
#'   are placed, even if fewer would do as well, unless there are not so many.
#' @param budget Number from 0: the most `cost` that the attacker can spend.
#'   Without `cost`, that is a number of nodes or links.
#' @param measure String: what the attacker lowers, if there is no `outcome`.
#'   `"pairs"` is the number of pairs of nodes that are still connected, each
#'   weighed by the product of their values. `"largest"` is the size or value of
#'   the largest cluster.
#' @param outcome `NULL`, or what is at stake: a name, an [outcome()] or a
#'   function of the graph. It must be something that an attacker would lower.
#'   To hold back an outbreak, use [critical_set()].
#' @param effort Number above 0: how much work to do, relative to the default.
#'   It counts work, not seconds, so one seed gives one answer on any number of
#'   threads.
#' @return A list of class `guard_set`:
#'   * `nodes`, the guards' vertex indices, named if the graph's nodes are; or
#'     `links`, a table of their ends, `from` and `to`. Then `edges` has their
#'     indices in the graph as given, with every edge of a repeated link;
#'   * `attack`: the worst [critical_set()] that was found against this guard;
#'     and `unguarded`, the worst that was found with no guard;
#'   * `left` and `share`: what `attack` leaves of the outcome;
#'   * `optimal`: `TRUE` only if both the attack and the guard are proven best;
#'   * `complete`: `TRUE` if every other guard of this size is known to allow an
#'     attack that does at least as much harm as `attack`;
#'   * `params`, with the [scenario] and the seed; and `ranking`, the guards as
#'     a partial order, in no order of merit.
#'
#'   `as.data.frame()` gives a row for each guard, and `summary()` one row for
#'   the result. `plot()` draws what is left with and without the guard, and
#'   [plot_network()] shows the guards and the attack on them.
#' @references Israeli, E. and Wood, R. K. (2002). Shortest-path network
#'   interdiction. \doi{10.1002/net.10039}
#'
#'   Scaparra, M. P. and Church, R. L. (2008). A bilevel mixed-integer program
#'   for critical infrastructure protection planning.
#'   \doi{10.1016/j.cor.2006.09.019}
#' @concept harden
#' @concept hardening
#' @concept fortify
#' @concept protect
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' guard <- guard_set(g, guards = 2, budget = 3, seed = 1)
#' guard
#' plot_network(g, guard)
#'
#' # Guarding the two nodes that do the most harm together keeps no more.
#' worst <- critical_set(g, budget = 2)
#' critical_set(g, budget = 3, protected = worst$nodes)$left
#'
#' # The links to harden, so that two sources still supply the most nodes.
#' grid <- igraph::make_tree(15, mode = "undirected")
#' supply <- outcome("supplied", sources = c(1, 15))
#' guard_set(grid, 2, budget = 2, of = "links", outcome = supply, seed = 1)
guard_set <- function(graph, guards, budget, ...,
                      measure = c("pairs", "largest"), effort = 1,
                      of = "nodes", protected = NULL, cost = NULL,
                      value = NULL, outcome = NULL, directed = FALSE,
                      seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(graph)
  check_given(guards)
  check_given(budget)
  refuse_harm(outcome)
  if (identical(measure, c("pairs", "largest"))) measure <- NULL
  params <- c(
    list(guards = check_whole(guards, 0)),
    check_goal(
      check_number(budget, 0, Inf), NULL,
      outcome_measure(measure, outcome, NULL)
    ),
    list(effort = check_effort(effort))
  )
  threads <- resolve_threads(threads)
  adjacency <- check_has_nodes(scenario_adjacency(graph, given_parts()))
  scenario <- resolve_scenario(given_parts(), adjacency)
  params$seed <- resolve_seed(seed)
  announce_slow(
    "Choosing the guard",
    guard_seconds(network_size(adjacency), scenario, params$effort),
    "A lower {.arg effort} is quicker.", least = 120
  )
  found <- once_each(with_seed(
    params$seed, search_guard(new_duel(adjacency, scenario, params, threads))
  ))
  new_guard_set(adjacency, scenario, params, found)
}

#' Refuse an outcome that an attacker would raise
#' @param outcome Any object: the user's argument.
#' @noRd
refuse_harm <- function(outcome) {
  if (inherits(outcome, "eprank_resolved")) outcome <- outcome[[1]]
  if (is.null(outcome)) {
    return()
  }
  record <- outcome_record(as_outcome(outcome))
  if (record$harmful) {
    abort(c(
      "Removing nodes or links lowers the outcome {.val {record$name}}, which is
       a harm, so there is no attack to guard against.",
      i = "To choose whom to immunise or which links to cut, give that
           {.arg outcome} to {.fn critical_set}."
    ), "outcome")
  }
}
