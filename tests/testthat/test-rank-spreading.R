test_that("scores and their errors agree with enumeration", {
  for (case in small_spreading_cases()) {
    outcomes <- all_outcomes(case$graph, case$probability)
    exact <- sapply(1:8, function(x) {
      exact_moments(outcomes, reached(outcomes, x))
    })
    ranking <- spreading_rank(
      case$graph, case$probability, realizations = 4e4, seed = 1
    )
    expect_estimates(ranking$score, ranking$se, exact, 4e4)
  }
})

test_that("each of many links passes it on with its own probability", {
  probability <- c(1e-3, 1:148 / 150, 0.999)
  pairs <- igraph::make_graph(1:300, directed = FALSE)
  ranking <- spreading_rank(pairs, probability, realizations = 1e5, seed = 1)
  exact <- rbind(
    mean = 1 + probability, sd = sqrt(probability * (1 - probability))
  )
  expect_estimates(ranking$score[1:150 * 2], ranking$se[1:150 * 2], exact, 1e5)
})

test_that("certain links give the components, and dead ones single nodes", {
  local_quiet_noise()
  for (graph in c(test_graphs(), list(edgeless_graph(0)))) {
    parts <- igraph::components(graph)
    ranking <- spreading_rank(graph, 1, realizations = 2)
    expect_equal(ranking$score, as.double(parts$csize[parts$membership]))
    expect_true(all(ranking$se == 0, spreading_rank(graph, 0)$score == 1))
  }
})

test_that("threads, workers and the form of a probability change nothing", {
  graph <- test_graphs()$dense
  rank <- function(...) {
    spreading_rank(graph, ..., realizations = 3001, seed = 1)
  }
  expect_no_draws(ranking <- rank(0.07, threads = 1))
  expect_identical(rank(0.07, threads = 2), ranking)
  expect_identical(rank(rep(0.07, 400))$score, ranking$score)
  skip_on_cran()
  skip_unless_installed()
  skip_unless_slow()
  skip_without("future")
  old <- future::plan("multisession", workers = 2)
  withr::defer(future::plan(old))
  expect_identical(rank(0.07, distribute = TRUE), ranking)
})
