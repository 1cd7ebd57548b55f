test_that("a target is met at the same step in any unit", {
  order <- as_ranking(path_graph(10), order = c(4, 8, 1:3, 5:7, 9, 10))
  for (unit in c(1, 0.1, 1 / 3, 1e-9, 7e15)) {
    curve <- attack_curve(path_graph(10), order, value = rep(unit, 10))
    expect_identical(summary(curve, targets = c(0.6, 0.3))$q, 1:2)
  }
})

test_that("what is prevented is a share of the outbreak with nobody immune", {
  curve <- immunisation_curve(path_graph(5), c(1, 2, 9, 2, 1), probability = 1)
  expect_equal(summary(curve, q = 1:2)$prevented, 1 - c(8, 5) / 25)
})

test_that("the error of the mean outbreak is that of enumeration", {
  case <- small_spreading_cases()[[2]]
  sizes <- sapply(1:8, function(q) {
    left <- all_outcomes(case$graph, 0.3, head(case$order, q))
    rowMeans(sapply(1:8, reached, outcomes = left))
  })
  exact <- exact_moments(all_outcomes(case$graph, 0.3), rowMeans(sizes))
  table <- compare_rankings(
    case$graph, list(own = as_ranking(case$graph, order = case$order)),
    measures = "immunisation", probability = 0.3, samples = 4e4, baseline = 0,
    seed = 1
  )$table
  expect_estimates(table$outbreak, table$outbreak_se, cbind(exact), 4e4)
})

test_that("a partial curve spends shares of all cost", {
  graph <- named_graph(path_graph(4))
  curve <- attack_curve(graph, c("c", "a"), cost = 1:4)
  expect_equal(curve$spent, c(0, 3, 4) / 10)
})
