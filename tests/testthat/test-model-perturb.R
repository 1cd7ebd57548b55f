test_that("exactly n links are added or removed, up to the limits", {
  for (graph in c(test_graphs(), list(edgeless_graph(0), edgeless_graph(1)))) {
    before <- sorted_links(graph)
    missing <- choose(igraph::vcount(graph), 2) - length(before)
    for (n in c(-length(before), -length(before) %/% 3, 0, missing %/% 3,
                missing)) {
      after <- sorted_links(perturb_links(graph, n, seed = 1))
      expect_length(setdiff(after, before), max(n, 0))
      expect_length(setdiff(before, after), max(-n, 0))
    }
    expect_error(perturb_links(graph, missing + 1), class = "eprank_error")
    expect_error(
      perturb_links(graph, -length(before) - 1), class = "eprank_error"
    )
  }
})

test_that("every missing link is as likely as any other", {
  adjacency <- as_adjacency(barbell_graph(3, 1))
  added <- vapply(1:650, function(seed) {
    toString(perturbed_links(adjacency, 1L, seed)[9, ])
  }, "")
  expect_length(unique(added), 13)
  expect_gt(stats::chisq.test(table(added))$p.value, 0.001)
})

test_that("pairs are numbered correctly beyond the range of an integer", {
  noisy <- perturb_links(path_graph(1e5), 1000, seed = 1)
  expect_equal(igraph::ecount(noisy), 1e5 + 999)
})

test_that("vertex attributes stay, and a seed fixes the result", {
  graph <- named_graph(path_graph(10))
  draw <- function(seed) perturb_links(graph, 5, seed = seed)
  expect_identical(igraph::V(draw(1))$name, letters[1:10])
  expect_no_draws(
    expect_identical(sorted_links(draw(1)), sorted_links(draw(1)))
  )
  expect_false(identical(sorted_links(draw(1)), sorted_links(draw(2))))
})
