# critical_set() at the default effort. budget-peers.csv and target-peers.csv
# hold the quoted figures.

with_mean <- function(table, columns) {
  last <- table[NA_integer_, ]
  last$Network <- "Geometric mean"
  last[columns] <- lapply(table[columns], geometric_mean)
  rbind(table, last)
}

budgets <- for_rows("budget-peers.csv", function(row) {
  graph <- record_network(row$network)
  attack <- attack_curve(graph, attack_rank(graph, seed = 1))
  plain <- timed(critical_set(graph, row$budget, seed = 1))
  costed <- timed(
    critical_set(graph, row$budget, cost = record_costs(row$network), seed = 1)
  )
  data.frame(
    Network = row$network, Budget = row$budget, `Quoted pairs` = row$pairs,
    `Attack's top` = attack$pairs[row$budget + 1] / row$pairs,
    Default = plain$value$pairs / row$pairs, Seconds = round(plain$seconds, 1),
    `Quoted, with costs` = row$pairs_with_costs,
    `Default, with costs` = costed$value$pairs / row$pairs_with_costs,
    `Seconds, with costs` = round(costed$seconds, 1), check.names = FALSE
  )
})
report("critical", digits = 4, with_mean(
  budgets, c("Attack's top", "Default", "Default, with costs")
))

targets <- for_rows("target-peers.csv", function(row) {
  graph <- record_network(row$network)
  target <- row$largest_allowed / igraph::vcount(graph)
  run <- timed(critical_set(graph, target = target, seed = 1))
  data.frame(
    Network = row$network, `Largest allowed` = row$largest_allowed,
    `Quoted method` = row$method, `Its nodes` = row$nodes,
    Default = run$value$cost, Ratio = run$value$cost / row$nodes,
    Seconds = round(run$seconds, 1), check.names = FALSE
  )
})
report("critical-targets", with_mean(targets, "Ratio"), digits = 4)

# keyplayer lowers a measure that also counts distances, so only the time and
# the pairs that its set leaves can be compared.
if (requireNamespace("keyplayer", quietly = TRUE)) {
  graph <- record_network("Bovine")
  links <- as.matrix(igraph::as_adjacency_matrix(graph))
  pairs <- function(nodes) {
    sizes <- igraph::components(igraph::delete_vertices(graph, nodes))$csize
    sum(choose(sizes, 2))
  }
  runs <- list(
    keyplayer = timed(withr::with_seed(1, keyplayer::kpset(
      links, 3, type = "fragment", binary = TRUE
    ))$keyplayers),
    eprank = timed(critical_set(graph, 3, seed = 1)$nodes)
  )
  report("keyplayer", data.frame(
    Package = names(runs), Seconds = vapply(runs, `[[`, 0, "seconds"),
    Pairs = vapply(runs, function(run) pairs(run$value), 0)
  ))
}
