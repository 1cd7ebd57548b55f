#' Rank nodes by a centrality
#'
#' The rankings that Qiu et al. (2021) compare with explosive percolation, and
#' other common ones. Weights and direction are never used.
#'
#' @section Methods:
#' \eqn{N} is the number of nodes and \eqn{k_i} the degree of node \eqn{i}.
#'
#' * `"degree"`: \eqn{k_i}.
#' * `"adaptive_degree"`: removes the node of highest degree, the first such in
#'   vertex order, recounts, and repeats. The score is the degree at removal.
#' * `"collective_influence"`: \eqn{k_i - 1} times the sum of \eqn{k_j - 1} over
#'   the nodes at distance exactly `radius` (Eq. 12 of the paper). It is not
#'   recomputed as nodes are removed. An isolated node scores 0.
#' * `"closeness"`: \eqn{(c - 1)^2 / ((N - 1) D)}, where \eqn{c} is the size of
#'   the node's component and \eqn{D} the sum of its distances within it. An
#'   isolated node scores 0.
#' * `"harmonic"`: the sum of 1 / distance to the other nodes, over
#'   \eqn{N - 1} (Eq. 11).
#' * `"eigenvector"`: the dominant eigenvector of the adjacency matrix, with a
#'   largest entry of 1. See below.
#' * `"betweenness"`, `"coreness"`: from [igraph::betweenness()] and
#'   [igraph::coreness()].
#' * `"pagerank"`: with damping 0.85; the scores sum to 1.
#' * `"random"`: a uniformly random order.
#'
#' Closeness, harmonic centrality and betweenness search from every node, so
#' their time grows as nodes times links. The others suit millions of nodes,
#' though collective influence slows as `radius` grows, and the eigenvector on
#' large graphs that are nearly regular and have a long diameter.
#'
#' @section The eigenvector:
#' Its entries can span hundreds of orders of magnitude. General eigensolvers
#' return rounding noise for those below about 1e-16, and so a meaningless
#' order. Here each entry is accurate relative to its own size, usually to 12
#' digits. An entry below about 1e-308 has a score of 0 but keeps its true place
#' in `order` and `rank`.
#'
#' Nodes outside the component with the largest eigenvalue score 0. If several
#' components share it (to 12 digits), they are weighed as power iteration from
#' equal scores would weigh them.
#'
#' The vector is computed twice, from different starts. If any entry differs in
#' its first six digits, there is an error of class `eprank_error_convergence`.
#' That takes two far-apart parts of one component that are alike, but not
#' symmetric, so that their eigenvalues agree to about 10 digits.
#'
#' @inheritParams as_ranking
#' @param method String: one of the methods below.
#' @param radius Whole number: the radius of `"collective_influence"`.
#' @param seed `NULL` or a whole number, for `"random"`. `NULL` draws one from
#'   R's generator; a given seed leaves that generator alone. The other methods
#'   draw nothing.
#' @return A [node_ranking].
#' @seealso [compare_rankings()] to measure several methods at once.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' centrality_rank(g, "adaptive_degree")
#' top_nodes(centrality_rank(g, "collective_influence", radius = 1), 5)
centrality_rank <- function(graph, method, ..., radius = 2, seed = NULL) {
  check_dots(...)
  method <- check_choice(method, centrality_methods)
  radius <- check_whole(radius)
  if (method == "random" || !is.null(seed)) seed <- resolve_seed(seed)
  adjacency <- as_adjacency(graph)
  switch(method,
    random = new_ranking(
      adjacency, method, order = with_seed(seed, sample.int(adjacency$nodes)),
      params = list(seed = seed)
    ),
    eigenvector = eigenvector_rank(adjacency),
    new_ranking(
      adjacency, method, centrality_scores(adjacency, method, radius),
      params = list(radius = radius)[method == "collective_influence"]
    )
  )
}

centrality_methods <- c(
  "degree", "adaptive_degree", "collective_influence", "closeness", "harmonic",
  "eigenvector", "betweenness", "pagerank", "coreness", "random"
)

#' The scores of a method whose order follows from them
#' @param adjacency An adjacency.
#' @param method String.
#' @param radius Integer.
#' @noRd
centrality_scores <- function(adjacency, method, radius) {
  progress <- progress_bar(method_titles[[method]])
  switch(method,
    degree = diff(adjacency$offsets),
    adaptive_degree = .Call(C_adaptive_degree, adjacency, progress),
    collective_influence =
      .Call(C_collective_influence, adjacency, radius, progress),
    closeness = .Call(C_closeness, adjacency, progress),
    harmonic = .Call(C_harmonic, adjacency, progress),
    pagerank = .Call(C_pagerank, adjacency),
    betweenness = betweenness_scores(adjacency),
    coreness = igraph::coreness(adjacency_graph(adjacency))
  )
}

#' igraph's betweenness, which is NaN where its counts of paths overflow
#' @param adjacency An adjacency.
#' @noRd
betweenness_scores <- function(adjacency) {
  score <- igraph::betweenness(adjacency_graph(adjacency))
  if (!all(is.finite(score))) {
    abort(c(
      "The betweenness of {.arg graph} cannot be found, because it has more
       shortest paths than a double can count.",
      i = "Use another method, such as {.val closeness}."
    ), "convergence")
  }
  score
}

#' The eigenvector ranking, with scores too small for a double in true order
#' @param adjacency An adjacency.
#' @noRd
eigenvector_rank <- function(adjacency) {
  vector <- tryCatch(
    .Call(C_eigenvector, adjacency),
    eprank_error_convergence = function(error) NULL
  )
  if (is.null(vector)) {
    abort(c(
      "The eigenvector of {.arg graph} cannot be found to six digits, because
       its two largest eigenvalues are almost equal.",
      i = "Use another method, such as {.val pagerank}."
    ), "convergence")
  }
  tiny <- which(vector$score < 1e-290)
  ranked <- order_scores(replace(vector$score, tiny, 0))
  last <- adjacency$nodes - length(tiny) + seq_along(tiny)
  ranked[last] <- tiny[order(-vector$log_score[tiny], method = "radix")]
  new_ranking(adjacency, "eigenvector", vector$score, ranked)
}
