entry_calls_paper <- list(
  adaptive_degree = function() {
    centrality_rank(barbell_graph(4, 3), "adaptive_degree")
  },
  betweenness = function() centrality_rank(barbell_graph(4, 3), "betweenness"),
  closeness = function() centrality_rank(barbell_graph(4, 3), "closeness"),
  harmonic = function() centrality_rank(barbell_graph(4, 3), "harmonic"),
  betweenness_arcs = function() {
    arcs <- igraph::make_graph(c(1, 2, 2, 3, 3, 1, 3, 4, 4, 5))
    centrality_rank(arcs, "betweenness", of = "links", directed = TRUE)
  },
  pagerank_arcs = function() {
    centrality_rank(igraph::make_star(5), "pagerank", directed = TRUE)
  },
  pagerank = function() centrality_rank(barbell_graph(4, 3), "pagerank"),
  collective_influence = function() {
    centrality_rank(barbell_graph(4, 3), "collective_influence")
  },
  eigenvector = function() centrality_rank(barbell_graph(5, 12), "eigenvector"),
  triangles = function() network_summary(barbell_graph(4, 3)),
  inversions = function() kendall_tau(c(1, 2, 2, 4), c(3, 1, 2, 2)),
  holme_kim = function() sample_holme_kim(12, 3, 0.5, seed = 1),
  rewire = function() {
    rewire_assortativity(igraph::make_graph("Zachary"), -0.4, seed = 1)
  }
)
