test_that("all that users can ask of ordered pairs equals a recount", {
  withr::local_seed(1)
  local_quiet_noise()
  for (trial in seq_len(trials(12, 4))) {
    graph <- random_digraph(6, 8)
    scenario <- random_scenario(graph, c("nodes", "links")[1 + trial %% 2])
    value <- scenario$value <- sample(5, 6, TRUE)
    igraph::V(graph)$value <- value
    length <- igraph::E(graph)$weight <- sample(3, 8, TRUE)
    kind <- 1 + trial %% 3
    recount <- function(gone) {
      rest <- graph_without(graph, gone, scenario)
      distance <- igraph::distances(rest, mode = "out")
      diag(distance) <- Inf
      worth <- switch(
        kind, distance < Inf, distance <= 3,
        1 / distance / (sum(value)^2 - sum(value^2))
      )
      sum(outer(igraph::V(rest)$value, igraph::V(rest)$value) * worth)
    }
    expect_outcome(graph, scenario, recount = recount, switch(
      kind, "pairs", outcome("pairs", within = 3, length = length),
      outcome("efficiency", length = length)
    ))
  }
})
