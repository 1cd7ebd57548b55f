#' Rank nodes by explosive percolation
#'
#' The method of Qiu et al. (2021), section 2.1. Nodes are activated one at a
#' time. At each step, two inactive nodes are drawn at random, and the one that
#' would form the smaller cluster is activated. Nodes that hold the network
#' together keep losing, so they come late. A node's score is its mean
#' activation step, from 1 to N, over many realizations.
#'
#' With `of = "links"`, all the nodes are present and links are activated: of
#' those drawn, the one that would lie in the smaller cluster. With `value`, a
#' cluster's size is its value.
#'
#' A realization takes near-linear time. One seed gives identical results on
#' any number of threads or workers. `vignette("large-networks")` covers
#' memory, clusters and how many realizations are enough.
#'
#' @inheritParams as_ranking
#' @param realizations Whole number: how many runs to average. The paper uses
#'   500. Standard errors fall with its square root.
#' @param candidates Whole number: the distinct nodes drawn at each step, or
#'   all that are left if there are fewer. The paper uses 2; 1 is a random
#'   order. Time grows in proportion.
#' @param value `NULL`, or what each node is worth: numbers of 0 or more, in
#'   vertex order or named, or the name of a vertex attribute.
#' @param outcome `NULL`, or what is at stake: a name, an [outcome()] or a
#'   function. Searches and damage go by it. Other rankings only keep it, for
#'   when they are measured.
#' @param directed Must be `FALSE`: the method is for two-way links. Giving it
#'   silences the message that a graph's direction was dropped.
#' @param seed `NULL` or a whole number. `NULL` draws one from R's generator, so
#'   [set.seed()] works. A given seed leaves R's generator alone.
#' @param threads `NULL` or a whole number. `NULL` reads the option
#'   `eprank.threads`, else uses the cores that [parallelly::availableCores()]
#'   allows, which respects Slurm and containers, within `OMP_THREAD_LIMIT` and
#'   `OMP_NUM_THREADS`. A fork or one of your own parallel workers uses one.
#' @param distribute Logical: whether to spread the work over the workers of
#'   [future::plan()]. `threads` is then for each worker, and by default workers
#'   on one host share its cores. If a worker is lost, the call fails with an
#'   error of class `eprank_error_worker`.
#' @return A [node_ranking] or a [link_ranking], with a standard error `se` for
#'   each score (`NA` for one realization). Protected nodes share the first
#'   steps, so each of `k` scores `(k + 1) / 2`.
#' @references Qiu, Z., Fan, T., Li, M. and Lü, L. (2021). Identifying vital
#'   nodes by Achlioptas process. \doi{10.48550/arXiv.2102.12101}
#' @seealso [robustness()] to measure a ranking.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' ranking <- ep_rank(g, seed = 1)
#' ranking
#' robustness(g, ranking)
ep_rank <- function(graph, realizations = 500, ..., candidates = 2,
                    of = "nodes", protected = NULL, value = NULL,
                    outcome = NULL, directed = FALSE, seed = NULL,
                    threads = NULL, distribute = FALSE) {
  check_dots(...)
  realizations <- check_whole(realizations, min = 1)
  candidates <- check_whole(candidates, min = 1)
  distribute <- check_flag(distribute)
  adjacency <- two_way_adjacency(graph, given_parts(), records$method$ep)
  scenario <- resolve_scenario(given_parts(), adjacency)
  params <- scenario_params(scenario, list(
    realizations = realizations, candidates = candidates, protected = integer(),
    seed = resolve_seed(seed)
  ))
  count <- count_items(adjacency, scenario)
  announce_slow(
    "Explosive percolation",
    1e-8 * (adjacency$nodes + 2 * adjacency$links) * realizations * candidates
  )
  tally <- run_tally(
    ep_batch(adjacency[c("offsets", "neighbors")], params), count, realizations,
    threads, distribute, "Percolating"
  )
  shielded <- length(params$protected)
  moments <- .Call(
    C_tally_moments, tally, count, count - shielded, realizations
  )
  rm(tally)
  collect_if_large(count)
  moments$score[params$protected] <- (shielded + 1) / 2
  moments$se[params$protected] <- 0
  new_ranking(adjacency, "ep", moments$score, se = moments$se, params = params)
}

add_method(
  "ep", "Explosive percolation",
  about = "Switches the nodes on one at a time. Of two drawn at random, it takes
    the one that would make the smaller cluster, so nodes that join large parts
    of the network come late. A node's score is its mean step over many runs.",
  fun = ep_rank, colour = "#D55E00",
  instead = "To find the nodes that hold a directed network together, use
    {.code attack_rank(graph, directed = TRUE)}.",
  options = list(
    realizations = function(realizations = 500) check_whole(realizations, 1)
  )
)

#' The `work` of `run_tally()`, for the activation steps
#' @param params List: the run's settings, as `ep_rank()` makes them.
#' @noRd
ep_batch <- function(adjacency, params) {
  force(adjacency)
  params$value <- if_uneven(params$value)
  params$outcome <- NULL
  function(first, count, threads, progress = NULL) {
    .Call(
      C_ep_tally, adjacency, params$realizations, first - 1, count,
      params$candidates, compiled_scenario(params),
      params$seed, resolve_threads(threads), progress
    )
  }
}
