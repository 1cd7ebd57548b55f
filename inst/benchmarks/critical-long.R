# critical_set() at 30 times the default effort.

results <- for_rows("budget-peers.csv", function(row) {
  graph <- record_network(row$network)
  run <- timed(critical_set(graph, row$budget, effort = 30, seed = 1))
  pairs <- run$value$pairs
  data.frame(
    Network = row$network, Pairs = pairs, Ratio = pairs / row$pairs,
    `Against the quoted` =
      c("**fewer**", "equal", "more")[2 + sign(pairs - row$pairs)],
    Seconds = round(run$seconds), check.names = FALSE
  )
})
report("critical-long", digits = 4, rbind(
  results, list("Geometric mean", NA, geometric_mean(results$Ratio), NA, NA)
))
