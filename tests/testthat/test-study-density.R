thinned <- function(graph, density, ...) {
  compare_networks(
    graph, "random", density = density, ..., repetitions = 1, seed = 1
  )$graphs[[1]]
}

test_that("density keeps the greatest weights, and never a negative one", {
  weights <- stats::cor(datasets::mtcars)
  pairs <- sort(weights[upper.tri(weights)], decreasing = TRUE)
  suppressMessages({
    expect_message(
      graph <- thinned(weights, 0.2), class = "eprank_message_negative"
    )
    expect_warning(all <- thinned(weights, 1), class = "eprank_warning_density")
  })
  expect_setequal(igraph::E(graph)$weight, pairs[1:11])
  expect_identical(igraph::V(graph)$name, colnames(weights))
  expect_setequal(igraph::E(all)$weight, pairs[pairs > 0])
})

test_that("density is of ordered pairs, or of the pairs between two modes", {
  weights <- matrix(1:36 / 40, 6)
  web <- random_web()
  untyped <- igraph::delete_vertex_attr(web, "type")
  lost <- outcome("coextinction", primary = 1:6)
  suppressMessages({
    arcs <- thinned(weights, 0.2, directed = TRUE, outcome = "pairs")
    expect_equal(igraph::ecount(thinned(web, 0.25)), 12)
    expect_equal(igraph::ecount(thinned(untyped, 0.25, outcome = lost)), 12)
  })
  expect_setequal(weights[igraph::as_edgelist(arcs)], c(30:35) / 40)
})

test_that("weights can be named, and ties or a lack of them are told", {
  graph <- karate_graph()
  expect_error(thinned(graph, 0.1), "need weights")
  igraph::E(graph)$same <- 2
  igraph::E(graph)$level <- 1 + 1:78 %% 2
  expect_error(thinned(graph, 0.1, weight = "same"), "all weigh the same")
  expect_error(thinned(graph, 1e-4, weight = "level"), "leaves no link")
  expect_message(
    kept <- thinned(graph, 0.1, weight = "level"), class = "eprank_message_ties"
  )
  expect_equal(tabulate(igraph::E(kept)$level), c(17, 39))
})

test_that("networks or groups of unlike size or density get a warning", {
  unlike <- function(nodes, links, ...) {
    networks <- c(random_networks(4), random_networks(4, nodes, links))
    compare_networks(unname(networks), ..., repetitions = 1, seed = 1)
  }
  expect_warning(unlike(24, 84), "number of nodes, from 12 to 24")
  expect_silent(unlike(12, 24))
  expect_warning(
    found <- unlike(12, 24, groups = gl(2, 4)), "mean density",
    class = "eprank_warning_unlike"
  )
  expect_match(found$notes, "alone moves R")
})

test_that("a whole matrix of correlations is pointed to density", {
  for (method in c("degree", "random")) {
    suppressMessages(expect_warning(
      compare_networks(stats::cor(datasets::mtcars), method, repetitions = 1),
      "give a `density`", class = "eprank_warning_noise"
    ))
  }
})
