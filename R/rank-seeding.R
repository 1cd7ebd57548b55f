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
#' With `directed = TRUE`, a sample is a reverse-reachable set: the nodes from
#' which it would have spread to one given node (Borgs and others 2014). On
#' those samples, the seeds reach at least as many as the nodes of highest
#' out-degree. [spreading_rank()] gives the default probability with direction,
#' and describes the warning that you may get if you leave `directed` out.
#'
#' The seeds are chosen as a set of `n`, and ordered by what each adds to those
#' before it. For a smaller number, a search of its own can do better than the
#' top of this one. The other nodes follow by their [spreading_rank()] scores,
#' which on a large directed network are from as few as 20 realizations.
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
#'
#'   Borgs, C., Brautbar, M., Chayes, J. and Lucier, B. (2014). Maximizing
#'   social influence in nearly optimal time. \doi{10.1137/1.9781611973402.70}
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' seeds <- seeding_rank(g, 0.2, n = 4, seed = 1)
#' top_nodes(seeds, 4)
#' summary(seeding_curve(g, seeds, seed = 1))
#'
#' # The weighted cascade: an arc passes it on with 1 over its head's in-degree.
#' arcs <- igraph::make_lattice(c(5, 5), directed = TRUE)
#' heads <- igraph::as_edgelist(arcs, names = FALSE)[, 2]
#' chance <- 1 / unname(igraph::degree(arcs, mode = "in"))[heads]
#' seeds <- seeding_rank(arcs, chance, n = 3, directed = TRUE, seed = 1)
#' summary(seeding_curve(arcs, seeds, seed = 1))
seeding_rank <- function(graph, probability = NULL, ..., n = 50,
                         directed = FALSE, effort = 1, seed = NULL,
                         threads = NULL) {
  check_dots(...)
  n <- check_whole(n, min = 1)
  effort <- check_effort(effort)
  threads <- resolve_threads(threads)
  adjacency <- scenario_adjacency(graph, given_parts())
  n <- min(n, adjacency$nodes)
  probability <- spreading_probability(given_parts(), adjacency)
  params <- spreading_params(probability, samples_for_rest(adjacency), seed)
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
    params = with_direction(c(list(n = n, effort = effort), params), adjacency)
  )
}

# The realizations that order the nodes after the seeds. Along arcs each is
# dear, so a large network gets fewer, and they take less time than the seeds.
samples_for_rest <- function(adjacency) {
  paid <- 5e7 / (adjacency$nodes + adjacency$links)
  as.integer(if (has_direction(adjacency)) min(1000, max(20, paid)) else 1000)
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
  removes = FALSE, arcs = TRUE
)
