test_that("each row holds the means over its model's graphs", {
  drawn <- list()
  random <- function() drawn[[length(drawn) + 1]] <<- igraph::sample_gnm(30, 60)
  study <- model_study(
    list(random = random, karate = karate_graph), c("degree", "closeness"),
    repetitions = 5, seed = 1
  )
  expect_identical(study$model, rep(c("random", "karate"), each = 2))
  values <- vapply(drawn, function(graph) {
    robustness(graph, centrality_rank(graph, "closeness"))
  }, 0)
  expect_length(unique(lapply(drawn, sorted_links)), 5)
  expect_equal(study$robustness[2], mean(values))
  expect_equal(study$sd[2:4], c(stats::sd(values), 0, 0))
  expect_equal(
    study$assortativity[1], mean(vapply(drawn, igraph::assortativity_degree, 0))
  )
  expect_equal(study$clustering[4], network_summary(karate_graph())$clustering)
})

test_that("bad models are refused", {
  cases <- list(
    karate_graph, list(karate_graph), list(a = karate_graph()), list(),
    list(a = karate_graph, a = karate_graph), list(a = function() NULL)
  )
  for (models in cases) {
    expect_error(model_study(models), "models", class = "eprank_error")
  }
})
