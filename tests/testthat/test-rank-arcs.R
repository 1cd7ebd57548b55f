random_arcs <- function(run, nodes = 14) {
  withr::local_seed(run)
  graph <- igraph::sample_gnm(nodes, pick(10:50), directed = TRUE)
  igraph::E(graph)$km <- sample(9, igraph::ecount(graph), TRUE)
  graph
}

test_that("the baselines follow the arcs, as igraph's do", {
  for (run in 1:6) {
    graph <- random_arcs(run)
    km <- igraph::E(graph)$km
    score <- function(method, ...) {
      centrality_rank(graph, method, ..., directed = TRUE)$score
    }
    expect_equal(score("in_degree"), igraph::degree(graph, mode = "in"))
    expect_equal(score("out_degree"), igraph::degree(graph, mode = "out"))
    expect_equal(score("degree"), igraph::degree(graph))
    expect_equal(score("pagerank"), igraph::page_rank(graph)$vector)
    expect_equal(score("betweenness"), igraph::betweenness(graph))
    expect_equal(
      score("betweenness", of = "links"), igraph::edge_betweenness(graph)
    )
    expect_equal(
      score("strength", weight = "km"), igraph::strength(graph, weights = km)
    )
    expect_equal(
      score("weighted_betweenness", length = "km"),
      igraph::betweenness(graph, weights = km)
    )
  }
})

test_that("in-degree says so if it has no direction to go by", {
  rows <- data.frame(from = c("a", "b", "c"), to = "z")
  expect_warning(
    centrality_rank(rows, "in_degree"), class = "eprank_warning_direction"
  )
  expect_silent(centrality_rank(rows, "in_degree", directed = FALSE))
  expect_silent(centrality_rank(karate_graph(), "out_degree"))
  ranking <- centrality_rank(rows, "in_degree", directed = TRUE)
  expect_identical(ranking$score[c("a", "z")], c(a = 0, z = 3))
})
