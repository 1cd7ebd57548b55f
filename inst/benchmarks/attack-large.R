# The searches at a million nodes, beside ep_rank() and adaptive degree.

measure <- function(name, make) {
  graph <- make()
  ep <- timed(ep_rank(graph, seed = 1))
  file <- tempfile()
  peak <- peak_memory(make, eval(bquote(function(graph) {
    saveRDS(eprank::attack_rank(graph, seed = 1), .(file), compress = FALSE)
  })))
  if (!file.exists(file)) saveRDS(attack_rank(graph, seed = 1), file)
  set <- peak_memory(make, function(graph) {
    eprank::critical_set(graph, igraph::vcount(graph) / 10, seed = 1)
  })
  adaptive <- centrality_rank(graph, "adaptive_degree")
  data.frame(
    Graph = name, `R, EP` = robustness(graph, ep$value),
    `R, adaptive degree` = robustness(graph, adaptive),
    `R, attack` = robustness(graph, readRDS(file)), `EP, s` = ep$seconds,
    `Attack, s` = peak[["seconds"]],
    `Attack's peak, MB` = peak[["bytes"]] / 1e6,
    `Critical set, s` = set[["seconds"]],
    `Its peak, MB` = set[["bytes"]] / 1e6, check.names = FALSE
  )
}

report("attack-large", digits = 4, rbind(
  measure("BA 1e5", ba_maker(1e5)), measure("BA 1e6", ba_maker(1e6)),
  measure("Lattice, 1e6", function() igraph::make_lattice(c(1000, 1000)))
))
