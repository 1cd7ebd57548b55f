test_that("a set stands beside rankings at its own size", {
  graph <- karate_graph()
  flu <- outcome("outbreak", probability = 0.2, realizations = 300)
  set <- critical_set(graph, 20, outcome = flu, effort = 0.003, seed = 1)
  hubs <- centrality_rank(graph, "degree")
  for (measure in c("attack", "immunisation")) {
    comparison <- compare_rankings(
      graph, list(chosen = set, "degree"), measures = measure, samples = 300,
      baseline = 2, seed = 1
    )
    expect_identical(is.na(comparison$table[[2]]), c(TRUE, FALSE, FALSE))
    expect_identical(comparison$at_sets$q, c(20L, 20L))
    expect_equal(
      comparison$at_sets[[4]],
      c(set$left, attack_curve(graph, hubs, outcome = flu, seed = 1)$left[21])
    )
    expect_output(print(comparison), "at its own size:\n method doses")
    plot <- autoplot(comparison)
    expect_identical(plot$labels$x, "Doses")
    expect_gte(plot$coordinates$limits$x[2], 20)
  }
  expect_null(autoplot(immunisation_curve(graph, set))$coordinates$limits$x)
})

test_that("with costs, rankings are read off at what the set costs", {
  graph <- karate_graph()
  cost <- igraph::degree(graph)
  set <- critical_set(graph, 40, cost = cost, effort = 0.05, seed = 1)
  for (repetitions in 1:2) {
    rows <- compare_rankings(
      graph, list(set, "degree"), repetitions = repetitions, baseline = 0,
      seed = 1
    )$at_sets
    affordable <- sum(cumsum(sort(cost, decreasing = TRUE)) <= set$cost)
    expect_identical(rows$q, c(length(set$nodes), affordable))
    expect_equal(rows$relative_size[1], set$largest / 34)
  }
})

test_that("each network can have its own set, and studies take none", {
  graphs <- list(club = karate_graph(), path = path_graph(12))
  sets <- lapply(graphs, critical_set, 2, seed = 1)
  comparison <- compare_rankings(
    graphs, list(best = sets, "degree"), baseline = 0, seed = 1
  )
  expect_identical(comparison$at_sets$network, rep(names(graphs), each = 2))
  expect_output(print(comparison), "at its own size")
  expect_no_error(ggplot2::ggplot_build(autoplot(comparison)))
  expect_error(
    compare_rankings(graphs$club, sets$club, measures = "pinning"),
    "none of these measures"
  )
  expect_error(
    protection_study(graphs$club, list(best = sets$club)), "orders 2 of the 34"
  )
})
