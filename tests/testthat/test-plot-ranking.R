test_that("the top nodes are drawn with two standard errors", {
  ranking <- ep_rank(karate_graph(), seed = 1)
  layers <- drawn_layers(autoplot(ranking, n = 5))
  top <- ranking$order[1:5]
  expect_equal(layers[[1]]$xmax, ranking$score[top] + 2 * ranking$se[top])
  expect_equal(layers[[2]]$x, ranking$score[top])
  expect_identical(unique(layers[[2]]$colour), label_styles("ep")$colour)
  expect_length(drawn_layers(autoplot(ep_rank(karate_graph(), 1))), 1)
})

test_that("names stay text, even repeated ones", {
  graph <- named_graph(path_graph(6), awkward_names)
  text <- drawn_text(autoplot(as_ranking(graph, order = 1:6)))
  expect_identical(sort(text[text %in% awkward_names]), sort(awkward_names))
})

test_that("alternatives show each run's rank of the best nodes", {
  result <- alternative_rankings(star_graph(20), 3, seed = 1)
  points <- drawn_layers(autoplot(result, n = 1))[[2]]
  expect_equal(points$x, c(1, 1, 1))
})

test_that("a plot of no nodes is refused", {
  expect_error(
    autoplot(centrality_rank(edgeless_graph(0), "degree")), "at least one row"
  )
})
