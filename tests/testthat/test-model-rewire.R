test_that("the target is reached, with the same degrees and a simple graph", {
  graph <- sample_holme_kim(400, 4, 0, seed = 1)
  graph <- named_graph(graph, paste0("v", 1:400))
  igraph::V(graph)$size <- 400:1
  for (target in c(-0.25, -0.1, 0, 0.15)) {
    rewired <- rewire_assortativity(graph, target, seed = 1)
    expect_lte(abs(igraph::assortativity_degree(rewired) - target), 0.001)
    expect_identical(igraph::degree(rewired), igraph::degree(graph))
    expect_true(igraph::is_simple(rewired))
    expect_identical(igraph::vertex_attr(rewired), igraph::vertex_attr(graph))
  }
})

test_that("a graph that is already there is left as it is", {
  graph <- karate_graph()
  rewired <- rewire_assortativity(graph, igraph::assortativity_degree(graph))
  expect_identical(sorted_links(rewired), sorted_links(graph))
})

test_that("a target out of reach is an error that holds the closest graph", {
  graphs <- test_graphs()[c("star", "path", "tree", "scale_free", "barbell")]
  for (graph in graphs) {
    error <- expect_error(
      rewire_assortativity(graph, 0.999, tolerance = 1e-6, seed = 1),
      "closest", class = "eprank_error_unreachable"
    )
    expect_equal(error$closest, igraph::assortativity_degree(error$graph))
    expect_gte(error$closest, igraph::assortativity_degree(graph) - 1e-12)
    expect_identical(igraph::degree(error$graph), igraph::degree(graph))
    again <- rewire_assortativity(graph, error$closest, seed = 1)
    expect_lte(abs(igraph::assortativity_degree(again) - error$closest), 0.001)
  }
})

test_that("a seed fixes the result", {
  draw <- function(seed) {
    sorted_links(rewire_assortativity(karate_graph(), -0.4, seed = seed))
  }
  expect_no_draws(expect_identical(draw(1), draw(1)))
  expect_false(identical(draw(1), draw(2)))
})

test_that("bad arguments are refused", {
  for (graph in list(igraph::make_ring(6), edgeless_graph(0), path_graph(2))) {
    expect_error(rewire_assortativity(graph, 0), class = "eprank_error_graph")
  }
  expect_error(rewire_assortativity(karate_graph(), 2), "target")
  expect_error(
    rewire_assortativity(karate_graph(), 0, tolerance = 0), "tolerance"
  )
})
