#' Rank nodes for pinning control
#'
#' Searches for an order of pins with a low [pinning_efficiency()].
#' Centralities pin the core of a network, but control is limited by its worst
#' served part, so they often do several times worse. This is a heuristic: it
#' finds a good order, which need not be the best.
#'
#' The first `max(1, round(fraction * N))` nodes are chosen by the search. The
#' others follow by degree, with ties in vertex order. On a disconnected graph
#' each component gets a pin first, largest first, because one with no pin
#' cannot be controlled. That holds even if it takes more pins than `fraction`
#' allows, or if P, which skips zero eigenvalues, would be lower otherwise.
#'
#' @section Method:
#' Nodes are first pinned greedily, by a score that weighs all the low
#' eigenvalues and not just the lowest. The search then exchanges pins with
#' other nodes and makes random changes, and keeps what lowers P. It spends most
#' on the first pins, which weigh most in P. It also measures the orders by
#' degree and adaptive degree, and starts from one if that is better. On a large
#' network, a close call between them may be left undecided.
#'
#' Memory is linear in the size of the network and of its sparse factor. From
#' some tens of thousands of nodes, the greedy pins are taken in batches, and
#' the default effort leaves little or nothing for exchanges.
#'
#' @section Effort:
#' `effort` counts work, not seconds, so one seed gives one ranking on any
#' number of threads. The search runs in passes that end at an effort of 0.25,
#' 1, 2, 4, 8 and so on. It skips those that are too short for the network, and
#' on a small one it stops once more would find next to nothing. With one seed,
#' more effort never gives a higher P. Below 0.25 the greedy order is returned,
#' which is quick, and usually within a few percent of what any effort finds.
#'
#' @inheritParams ep_rank
#' @param fraction Number above 0 and at most 1: the share of the nodes to pin,
#'   as in [pinning_efficiency()].
#' @param effort Number above 0: how hard to search.
#' @return A [node_ranking], whose scores count down from N.
#' @seealso [pinning_curve()] for what each pin achieves.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' ranking <- pinning_rank(g, seed = 1)
#' top_nodes(ranking, 5)
#' pinning_efficiency(g, ranking)
#' pinning_efficiency(g, igraph::degree(g))
pinning_rank <- function(graph, fraction = 0.3, ..., effort = 1,
                         directed = FALSE, seed = NULL, threads = NULL) {
  check_dots(...)
  adjacency <- two_way_adjacency(graph, given_parts(), records$method$pinning)
  count <- count_pins(fraction, adjacency)
  effort <- check_effort(effort)
  threads <- resolve_threads(threads)
  seed <- resolve_seed(seed)
  progress <- progress_bar("Choosing pins")
  pins <- .Call(
    C_pinning_rank, adjacency, count, effort, seed, threads, progress
  )
  by_degree <- order(diff(adjacency$offsets), decreasing = TRUE)
  new_ranking(
    adjacency, "pinning", order = union(pins, by_degree),
    params = list(fraction = as.double(fraction), effort = effort, seed = seed)
  )
}

add_method(
  "pinning", "Pinning search",
  about = "Tries many orders of pins, to lower P directly. Like the attack
    search, it finds a good team of nodes, not one that is proven best.",
  fun = pinning_rank, colour = "#332288", linetype = "41", shape = 8,
  options = list(effort = check_effort, fraction = check_fraction),
  affordable = function(size) size$entries <= 1e5, removes = FALSE,
  instead = pinning_instead
)
