#' Rank nodes by how far they spread
#'
#' A node's score is the mean size of an outbreak that starts there alone,
#' itself included. To choose several starts, use [seeding_rank()]: the best
#' spreaders tend to reach the same nodes.
#'
#' @section The model:
#' When something reaches a node, each of its links passes it on with
#' `probability`, independently. This is the discrete SIR epidemic, or the
#' independent cascade. It assumes:
#'
#' * **No direction, unless you ask for it.** A link works alike both ways. With
#'   `directed = TRUE`, an arc passes it on only from its tail to its head, and
#'   two opposite arcs are separate chances, each with its own probability.
#' * **No time course.** Only the final size counts, and the links do not change
#'   meanwhile.
#' * **One chance for each link.** No node is reached twice, and two exposures
#'   do no more than each would alone.
#'
#' Two-way outbreaks are then the clusters of bond percolation, so one pass over
#' the links gives a realization for every node at once.
#'
#' @section Direction:
#' Ignoring direction can make outbreaks far too large, and the wrong nodes
#' vital: an abattoir that only receives animals infects no farm. So if you
#' leave `directed` out, there is a warning for a directed graph in which most
#' arcs have no opposite arc, and a message for a table. Their classes are
#' `eprank_warning_direction` and `eprank_message_direction`. Giving
#' `directed = FALSE` silences both.
#'
#' The default probability on a directed network is the one at which a node that
#' was reached along an arc passes it on along 1.5 further arcs on average, not
#' counting an arc that leads straight back. That is 1.5 times the number of
#' arcs, over the number of paths of two arcs through three different nodes, and
#' at most 1. If every arc has an opposite one, it equals the two-way default.
#' It is a convention for comparing nodes, so give your own if you know it. For
#' the weighted cascade, give each arc 1 over the in-degree of its head, as in
#' the examples of [seeding_rank()].
#'
#' In each realization, the nodes that each start reaches along the arcs are
#' counted. Where that would be slow, as in a large network with long paths and
#' few cycles, the count is estimated without bias (Cohen 1997), and `se`
#' includes the error of that estimate.
#'
#' @inheritParams ep_rank
#' @param probability The chance that a link passes it on, from 0 to 1: one
#'   number, or one for each edge, in the graph's order, named, or as the name
#'   of an attribute. One number is for each pair of linked nodes, however often
#'   their link is repeated. With one for each edge, every edge is a contact,
#'   and repeated contacts are independent chances. `NULL` is 1.5
#'   times the epidemic threshold
#'   \eqn{\langle k \rangle / (\langle k^2 \rangle - \langle k \rangle)}{
#'   <k> / (<k^2> - <k>)} of the degrees \eqn{k}, and at most 1. For the default
#'   on a directed network, see the section Direction of [spreading_rank()].
#' @param directed Logical: whether to follow the arcs of a directed graph, or
#'   to read a table as from its first column to its second, and a matrix as
#'   from row to column. Each edge's `probability` is then for that arc alone,
#'   and only arcs in the same direction are repeats.
#' @param realizations Whole number: how many samples to average. Standard
#'   errors fall with its square root, and memory does not grow with it.
#' @return A [node_ranking], with a standard error `se` for each score (`NA` for
#'   one realization). Its `params` hold the `probability`. An outbreak that is
#'   too rare to be drawn shows in neither the score nor its error.
#' @seealso [seeding_curve()] and [immunisation_curve()] to measure a ranking.
#' @references Cohen, E. (1997). Size-estimation framework with applications to
#'   transitive closure and reachability. \doi{10.1006/jcss.1997.1534}
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' spreading_rank(g, seed = 1)
#'
#' # Links with several contacts, each with a chance of 5%.
#' contacts <- 1 + seq_len(78) %% 5
#' head(spreading_rank(g, 1 - 0.95^contacts, seed = 1))
#'
#' # Animals move one way, so the abattoir infects nobody.
#' moves <- data.frame(from = c("A", "A", "B"), to = c("B", "abattoir", "C"))
#' spreading_rank(moves, 0.5, directed = TRUE, seed = 1)
spreading_rank <- function(graph, probability = NULL, ..., directed = FALSE,
                           realizations = 1000, seed = NULL, threads = NULL,
                           distribute = FALSE) {
  check_dots(...)
  realizations <- check_whole(realizations, min = 1)
  distribute <- check_flag(distribute)
  adjacency <- scenario_adjacency(graph, given_parts())
  probability <- spreading_probability(given_parts(), adjacency)
  params <- spreading_params(probability, realizations, seed)
  found <- spreading_scores(adjacency, params, threads, distribute)
  new_ranking(
    adjacency, "spreading", found$score, se = found$se,
    params = with_direction(params, adjacency)
  )
}

#' The probability that was given, or else a ranking's own, or the default
#' @inheritParams resolve_scenario
#' @noRd
spreading_probability <- function(given, adjacency, rankings = list()) {
  resolve_scenario(given, adjacency, rankings, "probability")$probability
}

#' The settings of a run
#' @param probability A probability, from the scenario.
#' @param realizations Whole number.
#' @noRd
spreading_params <- function(probability, realizations, seed) {
  c(probability, list(realizations = realizations, seed = resolve_seed(seed)))
}

#' A result's `params`, which say so if it follows arcs
#' @param params Named list.
#' @noRd
with_direction <- function(params, adjacency) {
  scenario_params(list(directed = has_direction(adjacency)), params)
}

#' Each node's `score` and `se`
#' @param distribute Logical.
#' @param measuring Logical: whether to use the samples that are kept for
#'   measuring.
#' @param params List from `spreading_params()`.
#' @noRd
spreading_scores <- function(adjacency, params, threads, distribute = FALSE,
                             measuring = FALSE) {
  work <- spreading_batch(
    adjacency[c("offsets", "neighbors")], params$probability,
    params$realizations, as.integer(measuring), params$seed
  )
  nodes <- adjacency$nodes
  total <- params$realizations
  tally <- run_tally(work, nodes, total, threads, distribute, "Spreading")
  others <- .Call(C_tally_moments, tally, nodes, NULL, total)
  # An estimated count can be above the number of nodes.
  list(score = pmin(1 + others$score, nodes), se = others$se)
}

#' The `work` of `run_tally()`, for the other nodes that each reaches
#' @param probability Double vector.
#' @param total,measuring Whole numbers: the realizations, and 0 or 1.
#' @noRd
spreading_batch <- function(adjacency, probability, total, measuring, seed) {
  force(list(adjacency, probability, total, measuring, seed))
  function(first, count, threads, progress = NULL) {
    .Call(
      C_spread_tally, adjacency, probability, total, first - 1, count,
      measuring, seed, resolve_threads(threads), progress
    )
  }
}

add_method(
  "spreading", "Spreading",
  about = "Ranks a node by the mean size of an outbreak that starts there.",
  fun = function(adjacency, probability, samples, seed, threads) {
    params <- spreading_params(probability, samples, seed)
    c(spreading_scores(adjacency, params, threads), list(params = params))
  },
  colour = "#CC3311", linetype = "22", shape = 20, options = spreading_options,
  reported = FALSE, removes = FALSE, arcs = TRUE
)
