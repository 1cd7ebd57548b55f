test_that("a comparison has each method's curve, and the band", {
  graph <- karate_graph()
  comparison <- compare_rankings(
    graph, list("degree", `{x}` = igraph::count_triangles(graph)), seed = 1
  )
  layers <- drawn_layers(autoplot(comparison))
  lines <- layers[[length(layers)]]
  expect_equal(
    lines$y[lines$colour == label_styles("degree")$colour],
    attack_curve(graph, igraph::degree(graph))$relative_size
  )
  expect_equal(
    layers[[length(layers) - 1]]$ymax,
    as.vector(stats::na.omit(comparison$attack_curves$high))
  )
  expect_match(
    drawn_text(autoplot(comparison, "pinning")), "{x} (P = ",
    fixed = TRUE, all = FALSE
  )
})

test_that("curves of one step, or that fall to 0, can be drawn", {
  comparison <- compare_rankings(path_graph(3), "degree", seed = 1)
  expect_length(drawn_layers(autoplot(comparison, "pinning")), 2)
  curve <- pinning_curve(path_graph(3), c(1, 2, 1), fraction = 1)
  expect_equal(drawn_layers(autoplot(curve[1, ]))[[1]]$x, 1 / 3)
  expect_equal(drawn_layers(autoplot(curve))[[2]]$y, c(1, 1, 0))
})

test_that("a long curve is thinned but keeps its steps", {
  graph <- star_graph(20000)
  ranking <- as_ranking(graph, order = c(2:778, 1, 779:20000))
  line <- drawn_layers(autoplot(attack_curve(graph, ranking)))[[2]]
  expect_lte(nrow(line), 5000)
  expect_true(all(c(777, 778, 20000) %in% round(line$x * 20000)))
})

test_that("what is not there cannot be plotted", {
  graph <- karate_graph()
  comparison <- compare_rankings(graph, "degree", pinning = FALSE)
  expect_error(autoplot(comparison, "pinning"), "did not measure")
  expect_error(autoplot(attack_curve(graph, igraph::degree(graph))[1]), "needs")
})

test_that("a plot ends where the curves have fallen, unless told otherwise", {
  graph <- star_graph(200)
  comparison <- compare_rankings(graph, "degree", pinning = FALSE, seed = 1)
  end <- function(...) autoplot(comparison, ...)$coordinates$limits$x[2]
  expect_equal(end(), 1.15 / 200)
  expect_equal(end(zoom = 0.5), 0.5)
  expect_null(end(zoom = FALSE))
  expect_error(end(zoom = NA), class = "eprank_error")
})

test_that("the axis ends where only protected nodes are left", {
  graph <- path_graph(20)
  comparison <- compare_rankings(
    graph, "closeness", protected = c(1, 1:10 * 2), pinning = FALSE, seed = 1
  )
  for (zoom in c(TRUE, FALSE)) {
    expect_lte(autoplot(comparison, zoom = zoom)$coordinates$limits$x[2], 0.45)
  }
})

test_that("a user's own method is thicker and on top, under any title", {
  graph <- karate_graph()
  comparison <- compare_rankings(
    graph, list("degree", mine = -igraph::degree(graph)), baseline = 0,
    pinning = FALSE
  )
  plot <- autoplot(comparison) + ggplot2::labs(colour = "Method")
  lines <- rev(drawn_layers(plot))[[1]]
  widths <- tapply(lines$linewidth, lines$group, max)
  expect_equal(as.vector(widths), c(0.55, 1.1))
  expect_identical(sum(drawn_text(plot) == "Method"), 1L)
})
