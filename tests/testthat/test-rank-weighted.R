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
  expect_error(centrality_rank(graph, "weighted_closeness"), "`length`")
  expect_error(centrality_rank(path_graph(3), "strength"), "\"weight\"")
})

test_that("a user's ranking function gets the weights", {
  graph <- weighted_graph()
  methods <- list("strength", own = igraph::strength)
  comparison <- expect_silent(compare_rankings(graph, methods, baseline = 0))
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
