test_that("the curve and R equal deleting nodes and counting again", {
  skip_unless_slow()
  withr::local_seed(1)
  for (graph in test_graphs()) {
    n <- igraph::vcount(graph)
    for (order in list(sample(n), order(-igraph::degree(graph)))) {
      for (protected in list(NULL, sample(n, n %/% 2))) {
        sizes <- oracle_attack_sizes(graph, order, protected)
        ranking <- as_ranking(graph, order = order)
        curve <- attack_curve(graph, ranking, protected = protected)
        expect_equal(curve$size, sizes)
        expect_equal(curve$relative_size, sizes / n)
        expect_equal(
          robustness(graph, ranking, protected = protected),
          sum(sizes[-1]) / n^2
        )
      }
    }
  }
})

test_that("R of the degree order matches figures computed with igraph", {
  expected <- c(
    0.338820302, 0.440720335, 0.122840761, 0.0539957255, 0.251852279,
    0.0613042442
  )
  for (at in seq_along(paper_names)) {
    graph <- oracle_network(paper_names[at])
    r <- robustness(graph, igraph::degree(graph))
    expect_equal(r, expected[at], tolerance = 1e-8)
  }
})

test_that("a large area does not overflow", {
  n <- 1e5
  graph <- path_graph(n)
  expect_equal(
    robustness(graph, as_ranking(graph, order = 1:n)), (n - 1) / 2 / n
  )
})

test_that("a partial order gives a partial curve and no R", {
  graph <- named_graph(path_graph(7))
  curve <- attack_curve(graph, c("d", "b"))
  expect_identical(curve$q, 0:2)
  expect_identical(curve$name, c(NA, "d", "b"))
  expect_identical(curve$size, c(7L, 3L, 3L))
  expect_error(robustness(graph, c("d", "b")), class = "eprank_error_ranking")
})

test_that("the empty graph is refused, and one node has R = 0", {
  expect_error(
    robustness(edgeless_graph(0), 0[0]), class = "eprank_error_graph"
  )
  expect_identical(robustness(edgeless_graph(1), 1), 0)
})

test_that("the summary says how many nodes, and which, reach each target", {
  graph <- named_graph(path_graph(7))
  order <- c("d", "b", "f", "a", "c", "e", "g")
  breaks <- summary(attack_curve(graph, order), targets = c(1, 0.5, 0.2, 0))
  expect_identical(breaks$q, c(0L, 1L, 3L, 7L))
  expect_identical(breaks$nodes, list(character(), "d", order[1:3], order))
  expect_snapshot(breaks)

  breaks <- summary(attack_curve(graph, order, protected = "d"))
  expect_identical(breaks$q, c(3L, NA, NA))
  expect_identical(breaks$nodes, list(c("b", "f"), character(), character()))

  curve <- attack_curve(graph, order)
  expect_error(summary(curve, targets = 50), class = "eprank_error_argument")
  expect_error(summary(curve[-2, ]), class = "eprank_error_argument")
})
