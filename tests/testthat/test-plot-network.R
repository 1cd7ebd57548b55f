test_that("links join their ends, and the vital nodes are marked and named", {
  graph <- named_graph(path_graph(6), awkward_names)
  plot <- plot_network(
    graph, as_ranking(graph, order = c(2, 1, 4)), 2, layout = cbind(1:6, 0)
  )
  layers <- drawn_layers(plot)
  expect_equal(layers[[1]]$xend, layers[[1]]$x + 1)
  expect_equal(layers[[length(layers)]]$x, 2)
  expect_identical(awkward_names %in% drawn_text(plot), 1:6 <= 2)
})

test_that("any graph and any number of marks can be drawn, with no draws", {
  local_quiet_noise()
  graphs <- list(
    edgeless_graph(1), edgeless_graph(1001), karate_graph(),
    igraph::disjoint_union(path_graph(600), igraph::make_ring(500))
  )
  for (graph in graphs) {
    for (n in c(0, 3, Inf)) {
      ranking <- centrality_rank(graph, "degree")
      expect_no_draws(plot <- plot_network(graph, ranking, n))
      expect_equal(nrow(drawn_layers(plot)[[2]]), igraph::vcount(graph))
    }
  }
})

test_that("a bad layout, or none for a huge graph, is refused", {
  for (layout in list(1:3, cbind(1:2, 0), cbind(1:3, NA), "circle")) {
    expect_error(
      plot_network(path_graph(3), c(1, 2, 1), layout = layout), "layout"
    )
  }
  huge <- star_graph(20001)
  expect_error(plot_network(huge, igraph::degree(huge)), "layout")
})
