# attack_rank() with costs, and on links. finder.csv and link-peers.csv hold the
# quoted figures.

against <- function(row, peer, make) {
  graph <- record_network(row$network)
  runs <- lapply(1:3, function(seed) timed(make(graph, seed)))
  r <- max(vapply(runs, function(run) robustness(graph, run$value), 0))
  data.frame(
    Network = row$network, `Best peer` = peer, `Default, worst of 3 seeds` = r,
    Ratio = r / peer, Seconds = stats::median(vapply(runs, `[[`, 0, "seconds")),
    check.names = FALSE
  )
}

report("attack-costs", digits = 4, for_rows("finder.csv", function(row) {
  against(row, row$degree_cost, function(graph, seed) {
    attack_rank(graph, cost = pmax(igraph::degree(graph), 1), seed = seed)
  })
}))

report("attack-links", digits = 4, for_rows("link-peers.csv", function(row) {
  against(row, min(row[-1], na.rm = TRUE), function(graph, seed) {
    attack_rank(graph, of = "links", seed = seed)
  })
}))

# Girvan and Newman's method, recomputed only within the piece that was cut.
girvan_newman <- function(graph) {
  waiting <- list(graph)
  while (length(waiting)) {
    part <- waiting[[1]]
    cut <- which.max(igraph::edge_betweenness(part))
    parts <- igraph::decompose(
      igraph::delete_edges(part, cut), min.vertices = 3
    )
    waiting <- c(parts, waiting[-1])
  }
}

grid <- record_network("powergrid")
report("links-time", data.frame(
  Network = "powergrid",
  `attack_rank(), s` = timed(attack_rank(grid, of = "links", seed = 1))$seconds,
  `Girvan-Newman, s` = timed(girvan_newman(grid))$seconds, check.names = FALSE
))

at_scale <- function(name, make) {
  nodes <- peak_memory(make, function(graph) {
    eprank::attack_rank(graph, seed = 1)
  })
  links <- peak_memory(make, function(graph) {
    eprank::attack_rank(graph, of = "links", seed = 1)
  })
  count <- igraph::ecount(make())
  data.frame(
    Graph = name, Links = as.integer(count), `Nodes, s` = nodes[["seconds"]],
    `Links, s` = links[["seconds"]],
    `Peak bytes a link` = links[["bytes"]] / count, check.names = FALSE
  )
}
report("links-large", rbind(
  at_scale("BA 62,500", ba_maker(62500)),
  at_scale("BA 250,000", ba_maker(25e4)),
  at_scale("Lattice 708 x 708", function() igraph::make_lattice(c(708, 708)))
))
