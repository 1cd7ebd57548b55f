oracle_tau <- function(x, y) {
  signs <- function(values) {
    outer(values, values, ">") - outer(values, values, "<")
  }
  sum(signs(x) * signs(y)) / (length(x) * (length(x) - 1))
}

test_that("tau equals the quadratic definition, with and without ties", {
  withr::local_seed(1)
  for (trial in 1:200) {
    n <- sample(2:60, 1)
    draw <- function() {
      sample(c(-Inf, Inf, 0, -0, seq_len(sample(c(1, 5, 1000), 1))), n, TRUE)
    }
    x <- draw()
    y <- draw()
    expect_equal(kendall_tau(x, y), oracle_tau(x, y), tolerance = 1e-14)
  }
  expect_identical(kendall_tau(rep(1, 5), 1:5), 0)
})

test_that("counts of pairs do not overflow", {
  n <- 2e5
  expect_identical(kendall_tau(1:n, n:1), -1)
  expect_equal(kendall_tau(rep(1:2, each = n / 2), 1:n), n / 2 / (n - 1))
})

test_that("a ranking stands for its scores, with rounding noise as ties", {
  graph <- karate_graph()
  degree <- igraph::degree(graph)
  noisy <- as_ranking(graph, score = degree / 7 * (1 + 1e-14 * sin(1:34)))
  closeness <- centrality_rank(graph, "closeness")
  expect_equal(
    kendall_tau(noisy, closeness), oracle_tau(degree, closeness$score)
  )
})

test_that("names are matched", {
  x <- c(a = 1, b = 2, c = 3)
  expect_identical(kendall_tau(x, rev(x)), 1)
  expect_identical(kendall_tau(x, unname(rev(x))), -1)
  expect_error(kendall_tau(x, c(a = 1, b = 2, d = 3)), "\"c\"")
  expect_error(kendall_tau(c(a = 1, a = 2, b = 3), x), "\"a\"")
})

test_that("bad arguments are refused", {
  refused <- function(...) {
    expect_error(kendall_tau(...), class = "eprank_error_argument")
  }
  refused(1:3)
  refused(1:3, 1:4)
  refused(1, 1)
  refused(c(1, NA), 1:2)
  refused(c("a", "b"), 1:2)
  refused(diag(2), 1:4)
  refused(as_ranking(path_graph(3), order = 2), 1:3)
})
