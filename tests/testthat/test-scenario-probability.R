test_that("the default is above the threshold, and the result says so", {
  local_quiet_noise()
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

test_that("a probability that is named for one link is not given to all", {
  expect_error(
    spreading_rank(path_graph(3), c("1|2" = 0.5)), "2|3\" is missing",
    fixed = TRUE
  )
  lines <- igraph::set_edge_attr(path_graph(3), "name", value = c("x", "y"))
  expect_error(spreading_rank(lines, c(x = 0.5)), class = "eprank_error")
  expect_identical(
    spreading_rank(path_graph(3), c(beta = 0.5))$params$probability, 0.5
  )
})

test_that("on a multigraph, it says whether a chance is by pair or contact", {
  ward <- igraph::make_graph(c(1, 2, 1, 2, 1, 2, 2, 3), directed = FALSE)
  run <- function(graph, probability) {
    evaluate_promise(spreading_rank(graph, probability, seed = 1))
  }
  by_pair <- run(ward, 0.5)
  expect_identical(by_pair$result$params$probability, 0.5)
  expect_match(squish(by_pair$messages), "each pair.*rep\\(0.5, ", all = FALSE)
  by_contact <- run(ward, rep(0.5, 4))
  expect_equal(by_contact$result$params$probability, c(0.875, 0.5))
  expect_match(squish(by_contact$messages), "one contact.*single", all = FALSE)
  expect_length(run(path_graph(3), 0.5)$messages, 0)
})

test_that("a study of models takes a probability, or each graph's default", {
  study <- function(...) {
    model_study(
      list(path = function() path_graph(4), star = function() star_graph(7)),
      "degree", measure = "seeding", seeds = 1, repetitions = 2, seed = 1, ...
    )$reach
  }
  expect_equal(study(probability = 0), c(1, 1))
  expect_equal(study(), c(4, 1 + 6 * 1.5 * 12 / 30), tolerance = 0.03)
})
