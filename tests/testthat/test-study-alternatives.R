test_that("each figure is that of the rankings returned", {
  graph <- karate_graph()
  result <- alternative_rankings(graph, 3, realizations = 20, seed = 1)
  rows <- as.data.frame(result)
  rankings <- result$rankings
  expect_identical(rankings$S2, ep_rank(graph, 20, seed = rows$seed[2]))
  expect_equal(rows$robustness[3], robustness(graph, rankings$S3))
  expect_equal(result$tau["S3", "S1"], kendall_tau(rankings$S1, rankings$S3))
  expect_identical(result$tau, t(result$tau))
  expect_output(print(result), "ep, 3 rankings, seed = 1")
})

test_that("the summary's error for tau is the jackknife's", {
  result <- alternative_rankings(karate_graph(), 9, method = "random", seed = 1)
  left_out <- vapply(1:9, function(at) {
    mean(result$tau[-at, -at], na.rm = TRUE)
  }, 0)
  summary <- summary(result)
  expect_equal(summary$tau, mean(result$tau, na.rm = TRUE))
  expect_equal(summary$tau_se, sqrt(8 * mean((left_out - mean(left_out))^2)))
  expect_output(print(result), "and 1 more")
})

test_that("the power grid gives the tau of Table 6 of the paper", {
  result <- alternative_rankings(oracle_network("powergrid"), seed = 1)
  expect_lt(max(abs(result$tau - 0.755), na.rm = TRUE), 0.012)
})

test_that("bad arguments are refused", {
  expect_error(alternative_rankings(karate_graph(), 1), "`n`")
  expect_error(
    alternative_rankings(karate_graph(), method = "degree"), "method"
  )
  expect_error(
    alternative_rankings(edgeless_graph(1)), class = "eprank_error_graph"
  )
})
