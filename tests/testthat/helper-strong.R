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
    sparse = igraph::sample_gnm(nodes, nodes %/% 5 * 8, directed = TRUE),
    dense = igraph::sample_gnm(nodes, 5 * nodes, directed = TRUE),
    hubs = oriented(igraph::sample_pa(nodes, m = 3, directed = FALSE), 0.2),
    streets = oriented(igraph::make_lattice(c(side, side)), 0.5),
    ring = igraph::make_ring(nodes, directed = TRUE),
    acyclic = igraph::sample_pa(nodes, m = 2),
    mutual = both_ways(igraph::sample_gnm(nodes, 1.5 * nodes)),
    islands = oriented(igraph::sample_islands(4, nodes %/% 4, 24 / nodes, 1))
  ))
}

# The yardstick: again and again, the highest in-degree x out-degree in the
# largest strongly connected component.
oracle_in_out <- function(graph, protected = integer()) {
  igraph::V(graph)$id <- seq_len(igraph::vcount(graph))
  order <- integer()
  while (length(setdiff(igraph::V(graph)$id, protected))) {
    pieces <- igraph::components(graph, "strong")
    paths <- igraph::degree(graph, mode = "in") *
      igraph::degree(graph, mode = "out")
    id <- igraph::V(graph)$id
    at <- order(id %in% protected, -pieces$csize[pieces$membership], -paths)[1]
    order <- c(order, id[at])
    graph <- igraph::delete_vertices(graph, at)
  }
  order
}

# Plain orders of a directed graph's free items.
plain_strong_orders <- function(graph, scenario) {
  cost <- oracle_costs(graph, scenario)
  value <- scenario$value %||% rep(1, igraph::vcount(graph))
  paths <- igraph::degree(graph, mode = "in") *
    igraph::degree(graph, mode = "out")
  orders <- if (scenario$of == "nodes") {
    list(
      order(-paths), order(-value / cost),
      oracle_in_out(graph, scenario$protected),
      centrality_rank(
        graph, "adaptive_degree", protected = scenario$protected,
        directed = FALSE
      )$order
    )
  } else {
    between <- igraph::edge_betweenness(graph)
    head <- igraph::as_edgelist(graph)[, 2]
    list(
      order(cost), order(-between / cost),
      order(stats::ave(cost, head, FUN = sum) / value[head], head)
    )
  }
  lapply(orders, setdiff, scenario$protected)
}
