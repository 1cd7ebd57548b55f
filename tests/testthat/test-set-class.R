links <- data.frame(
  from = c("a", "b", "c", "c", "d", "d", "e", "f"),
  to = c("b", "c", "a", "d", "c", "e", "f", "d"),
  price = c(4, 4, 4, 2, 3, 9, 9, 9)
)
quietly <- function(...) suppressMessages(critical_set(...))

test_that("a set of nodes prints, and becomes a table", {
  set <- quietly(links, 1, seed = 1)
  expect_identical(set$nodes, c(c = 3L))
  expect_identical(
    as.data.frame(set), data.frame(node = 3L, name = "c", chosen = 0.5)
  )
  expect_output(print(set), "1 node, proven best.*pairs 4 .from 15.*2 sets")
  expect_equal(unlist(summary(set), use.names = FALSE), c(1, 1, 2, 3, 4, 1))
  path <- withr::local_tempfile()
  utils::write.csv(set, path)
  expect_identical(utils::read.csv(path)$name, "c")
  saveRDS(set, path)
  expect_identical(readRDS(path), set)
  set$version <- 2
  expect_error(print(set), class = "eprank_error_ranking")
})

test_that("a set of links holds every edge of a repeated link", {
  set <- quietly(links, 5, of = "links", cost = "price")
  expect_identical(set$links, data.frame(from = "c", to = "d"))
  expect_identical(set$edges, 4:5)
  expect_equal(c(set$cost, set$largest, set$pairs), c(5, 3, 6))
  curve <- suppressMessages(attack_curve(links[8:1, ], set))
  expect_equal(curve$pairs, c(15, 6))
  expect_equal(curve$cost, c(0, 5))
})

test_that("plots show the pieces", {
  graph <- barbell_graph(4, 1)
  set <- critical_set(graph, 1)
  expect_equal(ggplot2::layer_data(ggplot2::autoplot(set))$y, c(4, 4))
  points <- ggplot2::layer_data(plot_network(graph, set), 2)
  expect_equal(sort(as.vector(table(points$colour))), c(1, 4, 4))
  for (of in c("nodes", "links")) {
    plot <- plot_network(graph, critical_set(graph, 0, of = of))
    expect_length(unique(ggplot2::layer_data(plot, 1)$colour), 1)
  }
})
