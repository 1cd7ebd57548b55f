#' Search for a damaging attack order
#'
#' Looks for an order of removal with a low [robustness()]: one that shrinks
#' the largest cluster quickly. Unlike a centrality, it chooses the
#' nodes together. A node ranks high for what it does after those above it have
#' gone, and another seed may find different nodes that do as well.
#'
#' For nodes, the search starts from a greedy order and from nested cheapest
#' cuts. It improves them by simulated annealing, and merges the best parts of
#' each. A dense network is first cut at the borders of its communities.
#' For links it anneals a hierarchy of clusters instead, starting from
#' average linkage and from the same cuts. With costs or values, it also moves
#' single nodes or links to their best places in the order.
#'
#' The search also measures some plain orders and starts from the best, so it is
#' never worse than they are: adaptive degree, value over cost, cutting off the
#' cheapest nodes, and greedy damage. On a large network, greedy damage removes
#' a batch at a time.
#'
#' With at most 16 unprotected nodes or links the order is optimal. Beyond that
#' it is a heuristic, so its R is an upper bound on the best. Memory is linear
#' in the size of the network. `vignette("choosing-a-ranking")` compares it with
#' other methods.
#'
#' @section With direction:
#' With `directed = TRUE`, the attack shrinks the largest strongly connected
#' component: a set of nodes that can all reach each other along the arcs. So it
#' breaks cycles. Once none is left, each node is a component of its own, and
#' the rest of the order tells nothing unless nodes differ in `value`. A network
#' with no cycle, as many food webs are, is in that state from the start, so
#' give it another [outcome()], such as `"supplied"` or `"pairs"`.
#'
#' The search starts from a greedy order and from plain ones, and is never worse
#' than they are: adaptive degree, in-degree times out-degree, value over cost,
#' and damage. Where most arcs go both ways, it also starts from the two-way
#' attack. It then anneals cuts, and the order itself. It suits nodes better
#' than arcs: on a dense network, an order of arcs may be no better than the
#' greedy one.
#'
#' @inheritParams ep_rank
#' @param effort Number above 0: how much work to do, relative to the default.
#'   It counts work, not seconds, so one seed gives one answer on any number of
#'   threads. The search stops early once it has long found no gain, and more
#'   effort makes it more patient. With the same seed, more effort never gives a
#'   worse order of the largest cluster. With direction, that holds from an
#'   effort of 1 upwards.
#' @param cost `NULL`, or what each node or link takes to remove: numbers above
#'   0, in the graph's order or named, or the name of an attribute.
#' @param directed Logical: whether to follow the arcs of a directed graph, or
#'   to read a table as from its first column to its second; see [scenario].
#' @return A [node_ranking] or a [link_ranking], whose scores count down from N.
#' @seealso [summary.attack_curve()] for how many nodes, and which, break the
#'   network, and [critical_set()] for the best of them for one budget.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' attack <- attack_rank(g, seed = 1)
#' robustness(g, attack)
#' robustness(g, igraph::degree(g))
#' summary(attack_curve(g, attack))
#'
#' # Two rounds of trade pass through the market. The abattoir has more arcs,
#' # but lies on no cycle.
#' moves <- data.frame(
#'   from = c("A", "B", "market", "C", "D", "market", "A", "B", "C", "D", "E"),
#'   to = c("B", "market", "A", "D", "market", "C", rep("abattoir", 5))
#' )
#' head(attack_curve(moves, attack_rank(moves, directed = TRUE, seed = 1)), 3)
attack_rank <- function(graph, ..., effort = 1, of = "nodes", protected = NULL,
                        cost = NULL, value = NULL, outcome = NULL,
                        directed = FALSE, seed = NULL, threads = NULL) {
  check_dots(...)
  effort <- check_effort(effort)
  threads <- resolve_threads(threads)
  adjacency <- scenario_adjacency(graph, given_parts())
  scenario <- resolve_scenario(given_parts(), adjacency)
  seed <- resolve_seed(seed)
  order <- if (is_largest(scenario) && !scenario$directed) {
    attack_order(adjacency, scenario, effort, seed, threads)
  } else {
    search <- new_search(adjacency, scenario, effort, seed, threads)
    c(outcome_order(search), scenario$protected)
  }
  params <- list(effort = effort, protected = integer(), seed = seed)
  new_ranking(
    adjacency, "attack", order = order,
    params = scenario_params(scenario, params)
  )
}

#' Every item in the order of the attack, the protected ones last
#' @param effort Number.
#' @noRd
attack_order <- function(adjacency, scenario, effort, seed, threads) {
  .Call(
    C_attack_rank, adjacency, compiled_scenario(scenario, relative = TRUE),
    effort, seed, threads, progress_bar("Planning the attack")
  )
}

# Check the effort of a search.
check_effort <- function(effort = 1) {
  check_number(effort, 0, 1e6, open = "min")
}

add_method(
  "attack", "Attack search",
  about = "Tries many orders of removal, to lower R directly. It chooses nodes
    as a team. Its order is good but not proven best, and another seed may find
    other nodes that do as well.",
  fun = attack_rank, colour = "#000000", shape = 18, arcs = TRUE,
  options = list(effort = check_effort),
  affordable = function(size) size$entries <= 2e6
)
