test_that("the general search finds the best set without trying them all", {
  skip_unless_slow()
  pairs <- function(graph) sum(choose(igraph::components(graph)$csize, 2))
  withr::local_seed(3)
  graphs <- list(karate_graph(), igraph::sample_gnm(30, 42), path_graph(40))
  for (graph in graphs) {
    set <- critical_set(graph, 4, outcome = pairs, effort = 0.3, seed = 1)
    expect_false(set$optimal)
    expect_equal(set$left, critical_set(graph, 4)$pairs)
  }
})

test_that("a target for the pairs is met by few removals", {
  set <- critical_set(path_graph(47), target = 0.1, outcome = "pairs", seed = 1)
  # Six removals can leave 100 of the 1,081 pairs, and five no fewer than 126.
  expect_equal(set$cost, 6)
  expect_lte(set$left, 108)
})

test_that("sets that do as well are counted, and nothing useless is taken", {
  set <- critical_set(igraph::make_ring(6), 2, outcome = igraph::ecount)
  expect_equal(c(set$left, set$sets), c(2, 9))
  expect_equal(critical_set(star_graph(6), 3, outcome = igraph::ecount)$cost, 1)
})
