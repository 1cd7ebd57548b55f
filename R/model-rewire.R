#' Rewire a network to a given assortativity
#'
#' Follows section 2.4.2 of Qiu et al. (2021). It takes two random links with
#' four distinct ends. To raise assortativity it joins the two ends of highest
#' degree; to lower it, the highest and the lowest; and it joins the other two.
#' A swap that would repeat a link, or end further from the target, is skipped.
#' Every node keeps its degree and the graph stays simple, but it may not stay
#' connected.
#'
#' The degrees limit the values that can be reached. When the swaps have all but
#' stopped gaining, there is an error of class `eprank_error_unreachable`. Its
#' field `closest` is the nearest value that they reached, and its field `graph`
#' is that graph. Other ways of rewiring may get further.
#'
#' @inheritParams as_ranking
#' @inheritParams sample_holme_kim
#' @param target Number from -1 to 1: the degree assortativity to reach.
#' @param tolerance Number: how near to `target` is near enough.
#' @return A simple undirected igraph object with the same vertices and vertex
#'   attributes.
#' @seealso [network_summary()], [model_study()]
#' @export
#' @examples
#' g <- sample_holme_kim(500, 4, 0, seed = 1)
#' network_summary(rewire_assortativity(g, 0.1, seed = 1))
#'
#' tryCatch(
#'   rewire_assortativity(g, 0.9, seed = 1),
#'   eprank_error_unreachable = function(error) error$closest
#' )
rewire_assortativity <- function(graph, target, ..., tolerance = 0.001,
                                 seed = NULL) {
  check_dots(...)
  check_given(target)
  target <- check_number(target, -1, 1)
  tolerance <- check_number(tolerance, 0, 1, open = "min")
  graph <- simple_graph(object_source("graph"), graph)
  adjacency <- as_adjacency(graph)
  if (is.na(degree_assortativity(adjacency))) {
    abort(
      "{.arg graph} has no assortativity to change: that needs links whose ends
       differ in degree.", "graph"
    )
  }
  seed <- resolve_seed(seed)
  progress <- progress_bar("Rewiring")
  result <- .Call(C_rewire, adjacency, target, tolerance, seed, progress)
  rewired <- with_links(graph, result$links)
  closest <- result$assortativity
  if (abs(closest - target) > tolerance) {
    abort(c(
      "A {.arg target} of {target} is out of reach for these degrees. The
       closest assortativity reached was {signif(closest, 4)}.",
      i = "Choose a nearer {.arg target} or a larger {.arg tolerance}."
    ), "unreachable", closest = closest, graph = rewired)
  }
  rewired
}

#' An undirected graph with the vertices of one graph and other links
#' @param links Two-column matrix of vertex indices.
#' @noRd
with_links <- function(graph, links) {
  result <- adjacency_graph(
    new_adjacency(igraph::vcount(graph), links[, 1], links[, 2])
  )
  igraph::vertex_attr(result) <- igraph::vertex_attr(graph)
  result
}
