#' Search for the most damaging attack order
#'
#' Looks for the order of removal with the lowest [robustness()]: the one that
#' shrinks the largest cluster soonest. Unlike a centrality, it chooses the
#' nodes together. A node ranks high for what it does after those above it have
#' gone, and another seed may find different nodes that do as well.
#'
#' The search starts from a greedy order and from nested minimum cuts. It
#' improves them by simulated annealing, and merges the best parts of each.
#' With at most 16 unprotected nodes the order is optimal. Beyond that it is a
#' heuristic, so its R is an upper bound on the best. Memory is linear in the
#' size of the network. `vignette("choosing-a-ranking")` compares it with other
#' methods.
#'
#' @inheritParams ep_rank
#' @param effort Number above 0: how much work to do, relative to the default.
#'   It counts work, not seconds, so one seed gives one answer on any machine
#'   and any number of threads. With the same seed, more effort never gives a
#'   worse order.
#' @return A [node_ranking] whose scores count down from N.
#' @seealso [summary.attack_curve()] for how many nodes, and which, break the
#'   network.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' attack <- attack_rank(g, seed = 1)
#' robustness(g, attack)
#' robustness(g, igraph::degree(g))
#' summary(attack_curve(g, attack))
attack_rank <- function(graph, ..., effort = 1, protected = NULL, seed = NULL,
                        threads = NULL) {
  check_dots(...)
  effort <- check_number(effort, 0, 1e6, open = "min")
  threads <- resolve_threads(threads)
  adjacency <- as_adjacency(graph)
  protected <- resolve_protected(protected, adjacency)
  seed <- resolve_seed(seed)
  progress <- progress_bar("Planning the attack")
  order <- .Call(
    C_attack_rank, adjacency, protected, effort, seed, threads, progress
  )
  new_ranking(
    adjacency, "attack", order = order,
    params = list(effort = effort, protected = protected, seed = seed)
  )
}
