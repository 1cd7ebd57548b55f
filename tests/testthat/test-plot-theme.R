graph <- named_graph(karate_graph(), paste(
  "Minneapolis-St Paul Intl/Wold-Chamberlain Field", 1:34
))
ranking <- ep_rank(graph, 20, seed = 1)
comparison <- compare_rankings(graph, baseline = 3, seed = 1)
study <- noise_study(graph, repetitions = 2, seed = 1)

test_that("every plot keeps half its width for the panel at 3.4 inches", {
  links <- ep_rank(graph, 20, of = "links", seed = 1)
  guard <- guard_set(graph, 5, 2, seed = 1)
  spreading <- compare_rankings(
    graph, c("spreading", "degree"), baseline = 2, seed = 1,
    measures = c("seeding", "immunisation", "spreading")
  )
  objects <- list(
    ranking, links, comparison, study, critical_set(graph, 2), guard,
    attack_curve(graph, ranking), pinning_curve(graph, ranking),
    seeding_curve(graph, ranking), immunisation_curve(graph, ranking),
    alternative_rankings(graph, method = "random"),
    protection_study(graph, repetitions = 2),
    model_study(list(karate = karate_graph), repetitions = 2),
    compare_rankings(list(a = graph, b = path_graph(9)), baseline = 2)
  )
  plots <- c(
    lapply(objects, autoplot), list(autoplot(comparison, "pinning")),
    lapply(c("seeding", "immunisation", "spreading"), autoplot,
           object = spreading),
    lapply(c(10, 34), plot_network, graph = graph, ranking = ranking),
    list(plot_network(graph, links), plot_network(graph, guard))
  )
  for (plot in plots) {
    layout <- column_layout(plot)
    expect_gte(layout$width, 0.5)
    expect_gte(layout$height, 0.4)
    expect_lte(layout$legend_width, 3.3)
  }
})

test_that("a user's colour scale leaves one legend, with its titles", {
  skip_unless_slow()
  scales <- list(
    ggplot2::scale_colour_grey(), ggplot2::scale_colour_viridis_d("Method"),
    ggplot2::scale_colour_hue(breaks = c("ep", "degree"))
  )
  for (plot in list(autoplot(comparison), autoplot(study))) {
    for (scale in scales) {
      coloured <- suppressMessages(plot + scale)
      expect_identical(column_layout(coloured)$legends, 1L)
      expect_match(drawn_text(coloured), "Explosive percolation", all = FALSE)
    }
  }
  plot <- suppressMessages(plot_network(graph, ranking) + scales[[1]])
  expect_identical(column_layout(plot)$legends, 1L)
})

test_that("long names are cut in the middle, unless they are to be whole", {
  cut <- drawn_text(autoplot(ranking), width = 3.4)
  expect_match(cut, "^Minn.*[.].* 34$", all = FALSE)
  whole <- drawn_text(autoplot(ranking, label_width = Inf))
  expect_true(all(top_nodes(ranking, 20) %in% whole))
})
