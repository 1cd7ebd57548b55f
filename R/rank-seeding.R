#' Search for the seeds that reach most together
#'
#' Looks for the `n` nodes from which something spreads to the most nodes in
#' all. This is influence maximisation. Seeds should not reach the same nodes,
#' so they are seldom just the best spreaders.
#'
#' The search draws samples of the links that pass it on, chooses seeds greedily
#' to cover their clusters, and exchanges seeds while that covers more. It then
#' drops the candidates that were far from being chosen, and repeats with more
#' samples. It is a heuristic: its seeds are good, but not proven best. On its
#' own samples, they reach at least as many as the nodes of highest degree or
#' adaptive degree.
#'
#' The seeds are chosen as a set of `n`, and ordered by what each adds to those
#' before it. For a smaller number, a search of its own can do better than the
#' top of this one. The other nodes follow by their [spreading_rank()] scores.
#'
#' @inheritSection spreading_rank The model
#' @inheritParams spreading_rank
#' @param n Whole number: how many seeds. A smaller network gives all its nodes.
#' @param effort Number above 0: how many samples to draw and keep, relative to
#'   the default. Time and memory grow in proportion. One seed gives one answer
#'   on any number of threads.
#' @return A [node_ranking], whose scores count down from N.
#' @seealso [seeding_curve()] for what they reach, on samples of its own.
#' @references Kempe, D., Kleinberg, J. and Tardos, É. (2003). Maximizing the
#'   spread of influence through a social network. \doi{10.1145/956750.956769}
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' seeds <- seeding_rank(g, 0.2, n = 4, seed = 1)
#' top_nodes(seeds, 4)
#' summary(seeding_curve(g, seeds, seed = 1))
seeding_rank <- function(graph, probability = NULL, ..., n = 50, effort = 1,
                         seed = NULL, threads = NULL) {
  check_dots(...)
  n <- check_whole(n, min = 1)
  effort <- check_effort(effort)
  threads <- resolve_threads(threads)
  adjacency <- as_adjacency(graph, report = FALSE)
  n <- min(n, adjacency$nodes)
  probability <- spreading_probability(given_parts(), adjacency)
  params <- spreading_params(probability, 1000L, seed)
  seeds <- if (n > 0) {
    .Call(
      C_spread_seeds, adjacency, params$probability, n, effort, params$seed,
      threads, progress_bar("Choosing seeds")
    )
  }
  rest <- order_scores(spreading_scores(adjacency, params, threads)$score)
  params$realizations <- NULL
  new_ranking(
    adjacency, "seeding", order = union(seeds, rest),
    params = c(list(n = n, effort = effort), params)
  )
}

add_method(
  "seeding", "Seeding search",
  about = "Chooses a team of nodes from which something spreads to the most
    nodes in all. Its team is good but not proven best.",
  fun = function(adjacency, probability, seeds, effort, seed, threads) {
    seeding_rank(
      adjacency, probability, n = count_seeds(seeds, adjacency),
      effort = effort, seed = seed, threads = threads
    )
  },
  colour = "#009988", linetype = "22", shape = 19,
  options = list(seeds = seeds_option, effort = check_effort),
  affordable = function(size) size$entries <= 1e7, reported = FALSE,
  removes = FALSE
)
