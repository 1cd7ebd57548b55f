test_that("the mean agrees with every choice of protected nodes", {
  graph <- lollipop_graph(4, 4)
  ranking <- centrality_rank(graph, "degree")
  every <- utils::combn(8, 2, function(pair) {
    robustness(graph, ranking, protected = pair)
  })
  study <- protection_study(
    graph, list(mine = ranking), shares = c(0, 0.25, 1), repetitions = 300,
    seed = 1
  )
  expect_identical(study$protected, c(0L, 2L, 8L))
  expect_equal(study$robustness[-2], c(robustness(graph, ranking), 1))
  expect_lt(abs(study$robustness[2] - mean(every)), 4 * study$se[2])
  expect_equal(study$sd[2], stats::sd(every), tolerance = 0.15)
  expect_equal(study$se, study$sd / sqrt(300))
})

test_that("EP ranks afresh in each repetition", {
  study <- protection_study(
    karate_graph(), c("ep", "degree"), shares = 0, repetitions = 5,
    realizations = 5, seed = 1
  )
  expect_identical(study$sd > 1e-12, c(TRUE, FALSE))
})

test_that("bad arguments are refused", {
  for (shares in list(-0.1, 2, NA_real_, "a", numeric())) {
    expect_error(protection_study(karate_graph(), shares = shares), "shares")
  }
  expect_error(protection_study(karate_graph(), repetitions = 0), "repetitions")
})
