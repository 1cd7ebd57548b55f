weighted_graph <- function() {
  withr::local_seed(1)
  graph <- igraph::permute(karate_graph(), sample(34))
  igraph::set_edge_attr(graph, "weight", value = sample(9, 78, TRUE))
}

test_that("weighted centralities are igraph's", {
  graph <- weighted_graph()
  weight <- igraph::E(graph)$weight
  score <- function(...) expect_silent(centrality_rank(graph, ...))$score
  expect_equal(score("strength"), igraph::strength(graph))
  expect_equal(
    score("weighted_betweenness", length = "weight"), igraph::betweenness(graph)
  )
  expect_equal(
    score("weighted_betweenness", length = "weight", of = "links"),
    igraph::edge_betweenness(graph)
  )
  expect_equal(
    score("weighted_closeness", length = function(g) 1 / igraph::E(g)$weight),
    33 / rowSums(igraph::distances(graph, weights = 1 / weight))
  )
  expect_warning(
    suppressMessages(centrality_rank(graph, "weighted_closeness")),
    "no `length`", class = "eprank_warning_unweighted"
  )
  expect_message(
    plain <- centrality_rank(path_graph(3), "strength"), "counts as 1"
  )
  expect_equal(plain$score, c(1, 2, 1))
  for (method in c("strength", "weighted_betweenness", "weighted_closeness")) {
    for (nodes in 0:1) {
      tiny <- suppressMessages(centrality_rank(edgeless_graph(nodes), method))
      expect_equal(tiny$score, numeric(nodes))
    }
  }
})

test_that("a user's ranking function gets the weights", {
  graph <- weighted_graph()
  methods <- list("strength", own = igraph::strength)
  expect_message(
    comparison <- compare_rankings(graph, methods, baseline = 0),
    class = "eprank_message_weights"
  )
  expect_equal(comparison$rankings$own$score, igraph::strength(graph))
  links <- compare_rankings(
    graph, list(heavy = function(g) igraph::E(g)$weight + 0.5), of = "links"
  )
  expect_equal(links$rankings$heavy$score, igraph::E(graph)$weight + 0.5)
  study <- noise_study(
    graph, methods, links = c(-5, 5), repetitions = 2, seed = 1
  )
  expect_equal(study$robustness[c(1, 3)], study$robustness[c(2, 4)])
})

test_that("weights that nothing uses, and a failing function, are errors", {
  graph <- weighted_graph()
  expect_error(
    compare_rankings(graph, "betweenness", length = "weight"),
    "weighted_betweenness", class = "eprank_error"
  )
  expect_error(
    compare_rankings(path_graph(4), list(mine = function(g) stop("no"))),
    "methods\\$mine", class = "eprank_error"
  )
})

test_that("a noisy graph's links keep their shortest lengths", {
  rows <- data.frame(from = c(1, 2, 2, 3), to = c(2, 3, 3, 4))
  rows$km <- c(5, 9, 1, 7)
  settings <- new_settings(
    suppressMessages(as_adjacency(rows)), list(w = "weighted_betweenness"),
    list(length = "km"), list(), "attack"
  )
  noisy <- noisy_settings(settings, 1, seed = 1)
  kept <- find_links(noisy$adjacency, 1:3, 2:4)
  expect_equal(noisy$options$length[kept], c(5, 1, 7))
})
