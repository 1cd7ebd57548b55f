#' Basic statistics of a network
#'
#' The columns of Table 1 of Qiu et al. (2021), and the components.
#'
#' @inheritParams as_ranking
#' @return A data frame with one row, so that several can be joined by
#'   [rbind()]:
#'   * `nodes`, `links`: of the simple undirected graph.
#'   * `mean_degree`, `max_degree`.
#'   * `clustering`: the mean local clustering coefficient (Eq. 9), where a node
#'     with fewer than two neighbours counts as 0.
#'   * `assortativity`: the correlation between the degrees at the two ends of a
#'     link (Eq. 7); `NA` if they do not vary.
#'   * `components`, `largest_component`: their number, isolated nodes included,
#'     and the nodes in the largest.
#'
#'   A graph with no nodes has `NA` for the means.
#' @export
#' @examples
#' network_summary(igraph::make_graph("Zachary"))
network_summary <- function(graph) {
  adjacency <- as_adjacency(graph)
  progress <- busy_bar("Summarising", adjacency$links > slow_count)
  adjacency$names <- NULL
  degree <- diff(adjacency$offsets)
  sizes <- igraph::components(adjacency_graph(adjacency))$csize
  average <- function(values) if (length(values)) mean(values) else NA_real_
  triangles <- .Call(C_triangles, adjacency, progress)
  data.frame(
    nodes = adjacency$nodes, links = adjacency$links,
    mean_degree = average(degree), max_degree = max(0L, degree),
    clustering = average(triangles / pmax(choose(degree, 2), 1)),
    assortativity = degree_assortativity(adjacency),
    components = length(sizes), largest_component = as.integer(max(0, sizes))
  )
}

# Degree assortativity, or NA where it is 0 / 0.
degree_assortativity <- function(adjacency) {
  degree <- diff(adjacency$offsets)
  if (length(unique(degree[degree > 0])) < 2) {
    return(NA_real_)
  }
  stats::cor(rep.int(degree, degree), degree[adjacency$neighbors + 1L])
}
