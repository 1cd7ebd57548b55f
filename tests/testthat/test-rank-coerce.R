graph <- named_graph(path_graph(4))
order_of <- function(ranking, on = graph) {
  resolve_ranking(ranking, as_adjacency(on))$order
}

test_that("every form of a ranking gives the same order", {
  expected <- c(3L, 1L, 4L, 2L)
  forms <- list(
    c(0.7, 0.1, 0.9, 0.2), c(d = 0.2, c = 0.9, b = 0.1, a = 0.7),
    cbind(c(0.7, 0.1, 0.9, 0.2)), table(rep(letters[1:4], c(7, 1, 9, 2))),
    letters[expected], factor(letters[expected]), igraph::V(graph)[expected],
    as_ranking(graph, order = expected),
    as_ranking(graph, score = -c(2, 4, 1, 3))
  )
  for (form in forms) expect_identical(order_of(form), expected)
})

test_that("a ranking follows its names onto a graph in another vertex order", {
  other <- named_graph(path_graph(4), c("d", "c", "b", "a"))
  ranking <- as_ranking(graph, order = c("a", "c"))
  expect_identical(order_of(ranking, other), c(4L, 2L))
  expect_identical(order_of(igraph::V(graph)[c(1, 3)], other), c(4L, 2L))
})

test_that("a permutation of 1..N is refused, since it has three readings", {
  ranks <- as_ranking(graph, order = 4:1)$rank
  for (ranking in list(c(2, 1, 4, 3), 1:4, ranks)) {
    expect_error(
      order_of(ranking), "as_ranking", class = "eprank_error_ranking"
    )
  }
})

test_that("a ranking for another vertex set is refused", {
  smaller <- path_graph(3)
  others <- list(
    ep_rank(smaller), ep_rank(path_graph(4)),
    ep_rank(named_graph(path_graph(4), LETTERS[1:4])),
    c(0.1, 0.2, 0.3), c(a = 0.1, b = 0.2, c = 0.3, z = 0.4),
    c(a = 0.1, b = 0.2, c = 0.3, c = 0.4), "z", igraph::V(smaller)
  )
  for (other in others) {
    expect_error(order_of(other), class = "eprank_error_ranking")
  }
  expect_error(order_of("a", path_graph(4)), class = "eprank_error_ranking")
})

test_that("what is not a ranking is refused", {
  bad <- list(
    NULL, list(1), c(0.5, NA, 1, 2), c(0.5, NaN, 1, 2), c("a", "a"),
    NA_character_, rep(TRUE, 4), matrix(0.5, 2, 2), data.frame(x = 1:4)
  )
  for (value in bad) {
    expect_error(order_of(value), class = "eprank_error_ranking")
  }
  expect_error(as_ranking(graph), class = "eprank_error_argument")
  expect_error(
    as_ranking(graph, score = 1:4, order = 1), class = "eprank_error"
  )
  for (order in list(0, 5, 1.5, NA_real_, c(1, 1), -1, 1e12)) {
    expect_error(
      as_ranking(graph, order = order), class = "eprank_error_ranking"
    )
  }
})

test_that("a partial ranking has no score for the other nodes", {
  ranking <- as_ranking(graph, order = c("c", "a"))
  expect_identical(ranking$score, c(a = 3, b = NA, c = 4, d = NA))
  expect_identical(ranking$rank, c(a = 2L, b = NA, c = 1L, d = NA))
})

test_that("ranks with ties are refused too, but not scores that tie", {
  local_quiet_noise()
  karate <- igraph::make_graph("Zachary")
  degree <- igraph::degree(karate)
  for (ties in c("average", "min")) {
    expect_error(
      robustness(karate, rank(-degree, ties.method = ties)), "as_ranking",
      class = "eprank_error_ranking"
    )
  }
  expect_identical(order_of(rep(2.5, 4)), 1:4)
  expect_identical(order_of(c(1, 1, 3, 3)), c(3L, 4L, 1L, 2L))
})
