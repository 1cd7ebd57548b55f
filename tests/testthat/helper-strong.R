# The value of the most valuable strongly connected component, by igraph.
oracle_strong <- function(graph, gone, scenario = list(of = "nodes")) {
  rest <- graph_without(graph, gone, scenario)
  piece <- igraph::components(rest, "strong")$membership
  max(0, if (length(piece)) rowsum(igraph::V(rest)$value, piece))
}

both_ways <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  sorted_digraph(igraph::make_graph(
    t(rbind(ends, ends[, 2:1])), igraph::vcount(graph)
  ))
}

# Directed graphs of about `nodes` nodes, whose cycles differ in kind.
digraph_families <- function(nodes) {
  oriented <- function(graph, mutual = 0) {
    ends <- igraph::as_edgelist(graph, names = FALSE)
    turned <- stats::runif(nrow(ends)) < 0.5
    ends[turned, ] <- ends[turned, 2:1]
    back <- ends[stats::runif(nrow(ends)) < mutual, 2:1, drop = FALSE]
    igraph::make_graph(t(rbind(ends, back)), igraph::vcount(graph))
  }
  side <- round(sqrt(nodes))
  lapply(FUN = sorted_digraph, list(
    sparse = igraph::sample_gnm(nodes, 1.6 * nodes, directed = TRUE),
    dense = igraph::sample_gnm(nodes, 5 * nodes, directed = TRUE),
    hubs = oriented(igraph::sample_pa(nodes, m = 3, directed = FALSE), 0.2),
    streets = oriented(igraph::make_lattice(c(side, side)), 0.5),
    ring = igraph::make_ring(nodes, directed = TRUE),
    acyclic = igraph::sample_pa(nodes, m = 2),
    mutual = both_ways(igraph::sample_gnm(nodes, 1.5 * nodes)),
    islands = oriented(igraph::sample_islands(4, nodes %/% 4, 24 / nodes, 1))
  ))
}
