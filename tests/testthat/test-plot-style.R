test_that("every method has its own colour, whatever is beside it", {
  colours <- c(ranking_methods()$colour, spare_colours)
  expect_identical(anyDuplicated(colours), 0L)
  styles <- label_styles(
    c("mine", "again", "degree", "EP", "EP2"),
    c(mine = "custom", again = "degree", EP = "ep", EP2 = "ep")
  )
  expect_identical(styles$colour[3:4], label_styles(c("degree", "ep"))$colour)
  expect_identical(styles$colour[c(1, 2, 5)], spare_colours[1:3])
  expect_identical(styles$title, c("mine", "again", "Degree", "EP", "EP2"))
})

test_that("plot() draws what autoplot() gives, and returns it invisibly", {
  skip_unless_slow()
  withr::local_pdf(NULL)
  graph <- karate_graph()
  ranking <- centrality_rank(graph, "degree")
  objects <- list(
    ranking, attack_curve(graph, ranking), pinning_curve(graph, ranking),
    compare_rankings(graph, "degree", baseline = 2),
    alternative_rankings(graph, method = "random"),
    protection_study(graph, "degree", repetitions = 2),
    noise_study(graph, "degree", repetitions = 2),
    model_study(list(karate = karate_graph), "degree", repetitions = 2)
  )
  for (object in objects) {
    plot <- expect_invisible(plot(object))
    expect_identical(drawn_layers(plot), drawn_layers(autoplot(object)))
    expect_error(plot(object, main = "x"), class = "eprank_error_argument")
  }
})
