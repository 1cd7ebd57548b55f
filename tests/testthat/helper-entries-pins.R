entry_calls_pins <- list(
  tuning_fields = function() .Call(C_tuning_fields),
  pinning_curve = function() {
    graph <- igraph::disjoint_union(igraph::make_ring(7), igraph::make_ring(5))
    order_curve(graph, c(1, 4, 9, 2))
  },
  pinning_rank = function() {
    graph <- igraph::disjoint_union(path_graph(9), igraph::make_ring(5))
    pinning_rank(graph, effort = 0.25, seed = 1)
  }
)
