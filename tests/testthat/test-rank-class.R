test_that("scores and ranks are in vertex order, and the order in rank order", {
  ranking <- as_ranking(named_graph(path_graph(4)), score = c(2, 9, 2, 5))
  expect_identical(ranking$score, c(a = 2, b = 9, c = 2, d = 5))
  expect_identical(ranking$rank, c(a = 3L, b = 1L, c = 4L, d = 2L))
  expect_identical(ranking$order, c(2L, 4L, 1L, 3L))
  expect_identical(
    as.data.frame(ranking),
    data.frame(
      rank = 1:4, node = c(2L, 4L, 1L, 3L), name = c("b", "d", "a", "c"),
      score = c(9, 5, 2, 2)
    )
  )
})

test_that("scores that agree to 10 digits are equal", {
  expect_identical(order_scores(c(0.3, 0.1 + 0.2, 0.3)), 1:3)
  expect_identical(order_scores(c(1e-40, 1e-40 * (1 + 1e-12))), 1:2)
  expect_identical(order_scores(c(-0.5 - 1e-13, -0.5)), 1:2)
  expect_identical(order_scores(c(9.5, 9.5 + 2e-9)), 2:1)
  expect_identical(order_scores(c(0, 1e-300)), 2:1)
  # Either side of a boundary of rounding to 10 digits.
  expect_identical(order_scores(1.0000000005 + c(-1e-15, 1e-15)), 1:2)
  # Whole numbers are exact.
  expect_identical(order_scores(c(1e13, 1e13 + 1, -Inf)), c(2L, 1L, 3L))
  expect_identical(order_scores(c(-Inf, 0.5, Inf, Inf, -Inf)), c(3:4, 2:1, 5L))
})

test_that("a ranking saved in format 1 opens whole", {
  stored <- readRDS(test_path("fixtures", "ranking-format-1.rds"))
  graph <- named_graph(barbell_graph(3, 2))
  expect_identical(stored, ep_rank(graph, 50, protected = "a", seed = 1))
  expect_identical(nrow(as.data.frame(stored)), 8L)
  expect_gt(robustness(graph, stored), 0)
})

test_that("a newer or altered ranking is refused", {
  ranking <- as_ranking(path_graph(3), order = 3:1)
  newer <- modifyList(ranking, list(version = 99L))
  expect_error(top_nodes(newer), "newer", class = "eprank_error_ranking")
  altered <- modifyList(ranking, list(order = 1:3))
  expect_error(top_nodes(altered), "altered", class = "eprank_error_ranking")
})

test_that("top_nodes() gives names, or else indices", {
  graph <- path_graph(3)
  expect_identical(top_nodes(as_ranking(graph, order = 3:1), 2), 3:2)
  ranking <- as_ranking(named_graph(graph), order = 3:1)
  expect_identical(top_nodes(ranking), c("c", "b", "a"))
  expect_identical(top_nodes(ranking, Inf), c("c", "b", "a"))
  expect_identical(top_nodes(ranking, 0), character())
  expect_error(top_nodes(ranking, -1), class = "eprank_error_argument")
  expect_error(top_nodes(1:3), class = "eprank_error_ranking")
})

test_that("rankings print, with names as they are", {
  graph <- named_graph(star_graph(4), c("{x}", "<b>y</b>", "a|b", "%s"))
  ranking <- ep_rank(graph, protected = 4, seed = 1)
  expect_snapshot({
    print(ranking, n = 2)
    summary(ranking)
    as_ranking(graph, order = 2)
    ep_rank(edgeless_graph(0), seed = 1)
    summary(ep_rank(edgeless_graph(0), seed = 1))
  })
})
