test_that("the default is above the threshold, and the result says so", {
  degree <- igraph::degree(karate_graph())
  ranking <- spreading_rank(karate_graph(), seed = 1)
  expect_equal(
    ranking$params$probability,
    1.5 * mean(degree) / (mean(degree^2) - mean(degree))
  )
  expect_output(print(ranking), "0.2216.*1.5 times the epidemic threshold")
  for (graph in list(path_graph(2), path_graph(5), edgeless_graph(1))) {
    expect_identical(spreading_rank(graph)$params$probability, 1)
  }
})

test_that("repeated links are independent chances, and loops are none", {
  links <- data.frame(
    from = c("b", "a", "c", "b"), to = c("c", "b", "c", "a"),
    p = c(0.1, 0.5, 0.9, 0.2)
  )
  ranking <- suppressMessages(spreading_rank(links, "p", seed = 1))
  expect_equal(ranking$params$probability, c(0.1, 1 - 0.5 * 0.8))
})

test_that("a curve takes the ranking's probability, in any vertex order", {
  graph <- named_graph(path_graph(5))
  ranking <- spreading_rank(graph, c(1, 1, 0, 1), seed = 1)
  shuffled <- igraph::permute(graph, c(4, 1, 5, 3, 2))
  expect_equal(seeding_curve(shuffled, ranking)$reach, c(0, 3, 3, 3, 5, 5))
  expect_equal(seeding_curve(graph, ranking, probability = NULL)$reach[2], 5)
  expect_error(
    seeding_curve(igraph::add_edges(graph, c(1, 5)), ranking), "other links"
  )
  comparison <- compare_rankings(
    shuffled, list(ranking, own = "spreading"), measures = "seeding",
    baseline = 0
  )
  expect_equal(comparison$table$reach, c(3, 3))
  expect_error(compare_rankings(
    graph, list(ranking, b = spreading_rank(graph, 0.5)), measures = "seeding"
  ), "different probabilities")
})

test_that("a bad probability is a classed error", {
  graph <- named_graph(path_graph(3))
  wrong <- list(
    -0.1, 1.1, NA, NaN, TRUE, "p", c(0.1, NA), c(0.1, 2), 1:3 / 4, numeric(),
    list(0.1, 0.2)
  )
  for (probability in wrong) {
    expect_error(spreading_rank(graph, probability), class = "eprank_error")
    expect_error(seeding_rank(graph, probability), class = "eprank_error")
  }
  expect_error(spreading_rank(graph, c(0.1, 2)), "b|c", fixed = TRUE)
})

test_that("another network's default is not called this one's", {
  ranking <- spreading_rank(star_graph(9), seed = 1)
  params <- attr(seeding_curve(path_graph(9), ranking), "params")
  expect_identical(describe_probability(params), "Probability: 0.429.")
})
