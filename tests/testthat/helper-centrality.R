# Centralities straight from their definitions, on dense matrices.

dense_adjacency <- function(graph) {
  unname(igraph::as_adjacency_matrix(graph, sparse = FALSE))
}

oracle_closeness <- function(graph) {
  distances <- igraph::distances(graph)
  others <- rowSums(is.finite(distances)) - 1
  distances[is.infinite(distances)] <- 0
  ifelse(others > 0, others^2 / (nrow(distances) - 1) / rowSums(distances), 0)
}

oracle_harmonic <- function(graph) {
  inverse <- 1 / igraph::distances(graph)
  diag(inverse) <- 0
  rowSums(inverse) / max(1, nrow(inverse) - 1)
}

oracle_influence <- function(graph, radius) {
  excess <- pmax(igraph::degree(graph) - 1, 0)
  excess * drop((igraph::distances(graph) == radius) %*% excess)
}

oracle_adaptive_order <- function(graph) {
  links <- dense_adjacency(graph)
  left <- seq_len(nrow(links))
  removed <- integer()
  while (length(left)) {
    top <- left[which.max(rowSums(links[left, left, drop = FALSE]))]
    removed <- c(removed, top)
    left <- setdiff(left, top)
  }
  removed
}

oracle_pagerank <- function(graph) {
  links <- dense_adjacency(graph)
  links[rowSums(links) == 0, ] <- 1
  nodes <- nrow(links)
  solve(diag(nodes) - 0.85 * t(links / rowSums(links)), rep(0.15, nodes)) /
    nodes
}

# 2^squarings steps of power iteration. Nothing is subtracted, so each entry is
# accurate relative to its own size.
oracle_eigenvector <- function(graph, squarings = 22) {
  power <- dense_adjacency(graph) + diag(igraph::vcount(graph))
  for (step in seq_len(squarings)) {
    power <- power %*% power
    power <- power / max(power)
  }
  rowSums(power) / max(rowSums(power))
}

expect_each_close <- function(actual, expected, tolerance) {
  error <- ifelse(actual == expected, 0, abs(actual / expected - 1))
  testthat::expect_lt(max(error), tolerance)
}

lollipop_graph <- function(clique, tail) {
  igraph::add_edges(
    igraph::disjoint_union(igraph::make_full_graph(clique), path_graph(tail)),
    c(clique, clique + 1)
  )
}

karate_graph <- function() igraph::make_graph("Zachary")

expect_no_draws <- function(code) {
  withr::local_seed(99)
  before <- get(".Random.seed", globalenv())
  force(code)
  testthat::expect_identical(get(".Random.seed", globalenv()), before)
}

sorted_links <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  sort(paste(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2])))
}

centrality_methods <- names(
  Filter(function(x) x$centrality && !x$weighted, records$method)
)
