# attack_rank() on dense networks, beside adaptive degree.

measure <- function(name) {
  graph <- record_network(name)
  runs <- lapply(1:3, function(seed) timed(attack_rank(graph, seed = seed)))
  r <- vapply(runs, function(run) robustness(graph, run$value), 0)
  adaptive <- centrality_rank(graph, "adaptive_degree")
  data.frame(
    Network = name, Nodes = igraph::vcount(graph),
    `Mean degree` = round(mean(igraph::degree(graph)), 1),
    `Adaptive degree` = robustness(graph, adaptive),
    `Default, best of 3 seeds` = min(r), Worst = max(r),
    Seconds = round(stats::median(vapply(runs, `[[`, 0, "seconds")), 1),
    check.names = FALSE
  )
}

networks <- c("facebook", "astroph", "condmat", "cit-hepph", "epinions")
report("attack-dense", do.call(rbind, lapply(networks, measure)), digits = 4)
