test_that("the graph is simple and connected, with m links for each new node", {
  for (size in list(c(2, 1), c(9, 8), c(30, 1), c(40, 20), c(300, 4))) {
    for (p in c(0, 0.5, 1)) {
      graph <- sample_holme_kim(size[1], size[2], p, seed = 1)
      expect_true(igraph::is_simple(graph) && igraph::is_connected(graph))
      newer <- apply(igraph::as_edgelist(graph), 1, max)
      expect_equal(
        tabulate(newer), rep(c(0, size[2]), c(size[2], size[1] - size[2]))
      )
    }
  }
})

test_that("attachment without triads gives the Barabasi-Albert degrees", {
  degree <- igraph::degree(sample_holme_kim(5e4, 3, 0, seed = 1))
  k <- 3:8
  expected <- 2 * 3 * 4 / (k * (k + 1) * (k + 2))
  expect_lt(max(abs(tabulate(degree)[k] / 5e4 - expected)), 0.006)
})

test_that("p sets the clustering, as in Table 5 of the paper", {
  clustering <- vapply(c(0, 0.1, 0.3, 0.5, 0.7, 0.9), function(p) {
    network_summary(sample_holme_kim(1000, 4, p, seed = 1))$clustering
  }, 0)
  expect_lt(max(abs(clustering - c(0.03, 0.07, 0.15, 0.24, 0.32, 0.46))), 0.04)
  # With two links and p = 1, each node after the first closes one triangle.
  graph <- sample_holme_kim(200, 2, 1, seed = 1)
  expect_equal(sum(igraph::count_triangles(graph)) / 3, 197)
})

test_that("a seed, or set.seed(), fixes the graph", {
  draw <- function(seed) sorted_links(sample_holme_kim(50, 3, 0.5, seed = seed))
  expect_no_draws(expect_identical(draw(1), draw(1)))
  expect_false(identical(draw(1), draw(2)))
  expect_identical(
    withr::with_seed(1, draw(NULL)), withr::with_seed(1, draw(NULL))
  )
})

test_that("bad arguments are refused", {
  cases <- list(
    list(1, 1, 0), list(5, 5, 0), list(5, 0, 0), list(5, 2, 2), list(5, 2, NA),
    list(5, 2), list(1e9, 100, 0)
  )
  for (case in cases) {
    expect_error(
      do.call(sample_holme_kim, case), class = "eprank_error_argument"
    )
  }
})
