test_that("every row equals dense eigen(), under good and random orders", {
  for (seed in 1:2) {
    graphs <- test_graphs(seed)
    withr::local_seed(seed)
    for (name in names(graphs)) {
      graph <- graphs[[name]]
      good <- order(-igraph::degree(graph))
      for (order in list(good, rev(good), sample(good))) {
        expect_close(
          order_curve(graph, order)$eigenvalue, oracle_pinning(graph, order),
          label = name
        )
      }
    }
  }
})

test_that("graphs that fill in, and so are iterated on, equal eigen() too", {
  withr::local_seed(1)
  dense <- function(n) igraph::sample_gnm(n, 8 * n)
  joined <- function(first, second) {
    igraph::add_edges(
      igraph::disjoint_union(first, second), c(1, igraph::vcount(first) + 1)
    )
  }
  graphs <- list(
    random = dense(420),
    scale_free = igraph::sample_pa(500, m = 4, directed = FALSE),
    tail = joined(dense(350), path_graph(100)),
    twins = joined(dense(250), dense(250)),
    apart = igraph::disjoint_union(dense(250), dense(260))
  )
  steps <- c(1, 2, 5, 17, 60, 120)
  for (name in names(graphs)) {
    order <- sample(igraph::vcount(graphs[[name]]), 120)
    expect_close(
      order_curve(graphs[[name]], order)$eigenvalue[steps],
      oracle_pinning(graphs[[name]], order, steps), label = name
    )
  }
})

test_that("the Fiedler value of a large component that fills in is right", {
  withr::local_seed(2)
  cube <- igraph::make_lattice(rep(2, 12))
  graph <- igraph::disjoint_union(edgeless_graph(1), cube)
  expect_close(order_curve(graph, 1)$eigenvalue, 2)
})

test_that("tiny eigenvalues keep their relative accuracy", {
  n <- 1e5
  expect_close(
    order_curve(path_graph(n), 1:3)$eigenvalue,
    4 * sin(pi / (4 * (n - 1:3) + 2))^2
  )
  ring <- igraph::disjoint_union(edgeless_graph(1), igraph::make_ring(n))
  expect_close(
    order_curve(ring, 1:2)$eigenvalue, 4 * sin(pi / c(n, 2 * n))^2
  )
  expect_close(
    order_curve(star_graph(n), 2:1)$eigenvalue,
    c(2 / (n + sqrt(n^2 - 4)), 1)
  )
})

test_that("a long tail on a graph that fills in is solved as a tail", {
  n <- 5000
  cube <- igraph::make_lattice(rep(2, 12))
  graph <- igraph::add_edges(
    igraph::disjoint_union(path_graph(n), cube), c(n, n + 1)
  )
  expect_close(
    order_curve(graph, c(n + 7, n + 1))$eigenvalue[2],
    4 * sin(pi / (4 * n + 2))^2
  )
})

test_that("the minimum is followed as it moves between blocks", {
  withr::local_seed(3)
  n <- 3000
  order <- c(1, n, sample(2:(n - 1), 900))
  gaps <- vapply(2:902, function(q) max(diff(sort(order[1:q]))), 0)
  expect_close(
    order_curve(path_graph(n), order)$eigenvalue[-1], 4 * sin(pi / 2 / gaps)^2
  )
})

test_that("P of the degree order is as recomputed with eigen() and RSpectra", {
  expected <- c(
    zebra = 2.6656292, jazz = 1.7931199, usair = 7.6474588,
    netscience = 15.681787, email = 3.1283529, powergrid = 82.66311
  )
  for (name in paper_names) {
    graph <- oracle_network(name)
    actual <- suppressMessages(pinning_efficiency(graph, igraph::degree(graph)))
    expect_close(actual, expected[[name]], 5e-8, label = name)
  }
})

test_that("a curve has the documented columns, and P is its mean", {
  graph <- named_graph(path_graph(10))
  curve <- pinning_curve(graph, c("c", "h", "a", "j"))
  expect_s3_class(curve, c("pinning_curve", "data.frame"), exact = TRUE)
  expect_named(curve, c(
    "q", "fraction", "node", "name", "eigenvalue", "inverse", "uncontrolled"
  ))
  expect_identical(curve$q, 1:3)
  expect_identical(curve$name, c("c", "h", "a"))
  expect_identical(curve$inverse, 1 / curve$eigenvalue)
  expect_identical(
    pinning_efficiency(as_adjacency(graph), c("c", "h", "a")),
    mean(curve$inverse)
  )
  expect_identical(nrow(pinning_curve(graph, "c", fraction = 1e-9)), 1L)
})

test_that("a partial order gives a partial curve but no P", {
  graph <- named_graph(path_graph(10))
  expect_identical(pinning_curve(graph, c("c", "h"))$node, c(3L, 8L))
  expect_identical(nrow(pinning_curve(graph, character())), 0L)
  expect_error(
    pinning_efficiency(graph, c("c", "h")), class = "eprank_error_ranking"
  )
})

test_that("components with no pin are counted, and the user is told", {
  graph <- test_graphs()$disconnected
  ranking <- as_ranking(graph, order = c(1, 2, 10, 17, 12, 11, 3))
  expect_message(
    curve <- pinning_curve(graph, ranking), "At 5 of 7 steps",
    class = "eprank_message_uncontrolled"
  )
  expect_identical(curve$uncontrolled, c(21L, 21L, 20L, 6L, 1L, 0L, 0L))
  expect_silent(pinning_curve(path_graph(5), 5:1 / 9))
})

test_that("a row with no nonzero eigenvalue adds nothing", {
  expect_identical(pinning_efficiency(edgeless_graph(1), 1), 0)
  expect_identical(order_curve(edgeless_graph(3), 1:2)$eigenvalue, c(Inf, Inf))
  expect_identical(order_curve(path_graph(2), 1:2)$inverse, c(1, 0))
  expect_identical(
    order_curve(path_graph(2), 1:2, tolerance = 0.1)$inverse, c(1, 0)
  )
})

test_that("a tolerance bounds every row, and P within it", {
  skip_unless_slow()
  withr::local_seed(4)
  grid <- igraph::make_lattice(c(25, 25))
  graphs <- c(test_graphs(), list(
    grid, igraph::sample_pa(600, m = 4, directed = FALSE),
    igraph::disjoint_union(grid, grid, path_graph(150))
  ))
  for (graph in graphs) {
    order <- sample(igraph::vcount(graph))
    exact <- order_curve(graph, order, 0.6)
    for (tolerance in c(1e-9, 1e-3, 0.05, 0.9)) {
      curve <- order_curve(graph, order, 0.6, tolerance = tolerance)
      expect_true(all(curve$lower <= exact$eigenvalue * (1 + 1e-12)))
      expect_true(all(curve$upper >= exact$eigenvalue * (1 - 1e-8)))
      expect_close(mean(curve$inverse), mean(exact$inverse), tolerance + 1e-8)
    }
  }
})

test_that("the number of threads changes nothing", {
  withr::local_seed(5)
  graph <- igraph::sample_gnm(900, 1100)
  order <- sample(900)
  for (tolerance in c(0, 0.01)) {
    expect_identical(
      order_curve(graph, order, tolerance = tolerance, threads = 2),
      order_curve(graph, order, tolerance = tolerance, threads = 1)
    )
  }
})

test_that("bad arguments are classed errors that name them", {
  graph <- path_graph(5)
  score <- igraph::degree(graph)
  for (measure in list(pinning_curve, pinning_efficiency)) {
    for (bad in list(NA, -0.1, 1.5, Inf, "a", c(0.1, 0.2), NULL)) {
      expect_error(
        measure(graph, score, fraction = bad), "fraction",
        class = "eprank_error_argument"
      )
      expect_error(
        measure(graph, score, tolerance = bad), "tolerance",
        class = "eprank_error_argument"
      )
    }
    expect_error(measure(graph, score, fraction = 0), class = "eprank_error")
    expect_error(measure(graph, score, 0.3), class = "eprank_error")
    expect_error(measure(graph, score, threads = 0), class = "eprank_error")
    expect_error(
      measure(edgeless_graph(0), numeric()), class = "eprank_error_graph"
    )
  }
})
