moves <- data.frame(from = c("A", "B", "C"), to = "abattoir")
spreaders <- list(
  function(graph, ...) spreading_rank(graph, 0.5, ..., realizations = 5),
  function(graph, ...) seeding_rank(graph, 0.5, ..., n = 1, effort = 0.01),
  function(graph, ...) seeding_curve(graph, "A", ..., probability = 0.5),
  function(graph, ...) {
    compare_rankings(
      graph, "degree", ..., measures = "seeding", probability = 0.5,
      samples = 5, baseline = 0
    )
  }
)

test_that("dropped direction is a warning for a graph, a message for a table", {
  graph <- igraph::graph_from_data_frame(moves)
  for (run in spreaders) {
    expect_warning(
      run(graph), "directed = TRUE", class = "eprank_warning_direction"
    )
    expect_message(
      run(moves), "directed = TRUE", class = "eprank_message_direction"
    )
    for (form in list(graph, moves)) {
      expect_silent(run(form, directed = FALSE))
      expect_silent(run(form, directed = TRUE))
    }
  }
})

test_that("links that mostly go both ways are not warned of", {
  mutual <- igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 2, 3, 4))
  expect_no_warning(suppressMessages(spreaders[[1]](mutual)))
  expect_silent(spreaders[[1]](karate_graph()))
  expect_silent(spreaders[[1]](igraph::as_adjacency_matrix(karate_graph())))
})

test_that("the abattoir infects nobody", {
  ranking <- spreading_rank(moves, 0.5, directed = TRUE, seed = 1)
  expect_identical(ranking$score[["abattoir"]], 1)
  expect_identical(ranking$rank[["abattoir"]], 4L)
})
