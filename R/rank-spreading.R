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
#' * **No direction.** A link works alike both ways.
#' * **No time course.** Only the final size counts, and the links do not change
#'   meanwhile.
#' * **One chance for each link.** No node is reached twice, and two exposures
#'   do no more than each would alone.
#'
#' The outbreaks are then the clusters of bond percolation, so one pass over the
#' links gives a realization for every node at once.
#'
#' @inheritParams ep_rank
#' @param probability The chance that a link passes it on, from 0 to 1: one
#'   number, or one for each edge, in the graph's order, named, or as the name
#'   of an attribute. One number is for each pair of linked nodes, however often
#'   their link is repeated. With one for each edge, every edge is a contact,
#'   and repeated contacts are independent chances. `NULL` is 1.5
#'   times the epidemic threshold
#'   \eqn{\langle k \rangle / (\langle k^2 \rangle - \langle k \rangle)}{
#'   <k> / (<k^2> - <k>)} of the degrees \eqn{k}, and at most 1.
#' @param realizations Whole number: how many samples to average. Standard
#'   errors fall with its square root, and memory does not grow with it.
#' @return A [node_ranking], with a standard error `se` for each score (`NA` for
#'   one realization). Its `params` hold the `probability`. An outbreak that is
#'   too rare to be drawn shows in neither the score nor its error.
#' @seealso [seeding_curve()] and [immunisation_curve()] to measure a ranking.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' spreading_rank(g, seed = 1)
#'
#' # Links with several contacts, each with a chance of 5%.
#' contacts <- 1 + seq_len(78) %% 5
#' head(spreading_rank(g, 1 - 0.95^contacts, seed = 1))
spreading_rank <- function(graph, probability = NULL, ..., realizations = 1000,
                           seed = NULL, threads = NULL, distribute = FALSE) {
  check_dots(...)
  realizations <- check_whole(realizations, min = 1)
  distribute <- check_flag(distribute)
  adjacency <- as_adjacency(graph, report = FALSE)
  probability <- spreading_probability(given_parts(), adjacency)
  params <- spreading_params(probability, realizations, seed)
  found <- spreading_scores(adjacency, params, threads, distribute)
  new_ranking(
    adjacency, "spreading", found$score, se = found$se, params = params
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
  list(score = 1 + others$score, se = others$se)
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
  reported = FALSE, removes = FALSE
)
