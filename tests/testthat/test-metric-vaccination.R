test_that("the curve takes sources and direction, and is within its errors", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    graph <- if (directed) random_digraph(7, 11) else igraph::sample_gnm(7, 9)
    for (sources in list(NULL, c(2, 5))) {
      order <- sample(7)
      curve <- immunisation_curve(
        graph, as_ranking(graph, order = order, directed = directed),
        probability = 0.5, sources = sources, realizations = 4000, seed = 1
      )
      recount <- oracle_outbreak(graph, 0.5, sources)
      exact <- vapply(0:7, function(q) recount(order[seq_len(q)]), 0)
      expect_true(all(abs(curve$outbreak - exact) <= 4.5 * curve$se + 1e-9))
    }
  }
})

test_that("the curve is that of the outcome, for one seed", {
  graph <- karate_graph()
  hubs <- as_ranking(graph, score = igraph::degree(graph))
  for (sources in list(NULL, c(1, 9))) {
    flu <- outcome(
      "outbreak", probability = 0.2, sources = sources, realizations = 1000
    )
    general <- attack_curve(graph, hubs, outcome = flu, seed = 3)
    own <- immunisation_curve(
      graph, hubs, probability = 0.2, sources = sources, seed = 3
    )
    expect_identical(list(own$outbreak, own$se), list(general$left, general$se))
  }
})

test_that("a set is measured with its own probability and sources", {
  graph <- karate_graph()
  flu <-
    outcome("outbreak", probability = 0.3, sources = 9, realizations = 1000)
  set <- critical_set(graph, 3, outcome = flu, effort = 0.01, seed = 2)
  curve <- immunisation_curve(graph, set, seed = 2)
  expect_equal(curve$outbreak[c(1, 4)], set$change$left)
  expect_output(print(curve), "Probability: 0.3.\nIt starts from 1 source.")
  expect_identical(max(summary(curve)$q), 3L)
  anywhere <- immunisation_curve(graph, set, sources = NULL, seed = 2)
  expect_null(attr(anywhere, "params")$sources)
  expect_error(
    immunisation_curve(graph, set, sources = 99), class = "eprank_error"
  )
})

test_that("a comparison has one probability for its outcome and its measures", {
  graph <- karate_graph()
  compare <- function(...) {
    compare_rankings(
      graph, "degree", ..., measures = c("attack", "immunisation"),
      samples = 500, baseline = 0, seed = 1
    )
  }
  flu <- function(...) outcome("outbreak", sources = 9, realizations = 500, ...)
  within <- compare(outcome = flu(probability = 0.4))
  beside <- compare(outcome = flu(), probability = 0.4)
  expect_identical(within$table, beside$table)
  expect_equal(within$immunisation_curves$outbreak, within$attack_curves$left)
})
