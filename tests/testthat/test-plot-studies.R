test_that("a study shows its means with two standard errors", {
  study <- noise_study(karate_graph(), repetitions = 3, seed = 1)
  layers <- drawn_layers(autoplot(study))
  expect_equal(layers[[2]]$ymin, study$robustness - 2 * study$se)
  expect_equal(layers[[3]]$x, study$links)
  expect_identical(
    layers[[3]]$colour[1:4], label_styles(study$method[1:4])$colour
  )
})

test_that("one level, one repetition, some rows and facets can be drawn", {
  study <- protection_study(karate_graph(), shares = 0.1, repetitions = 1)
  expect_identical(nrow(drawn_layers(autoplot(study[2:3, ]))[[2]]), 2L)
  study$network <- "a"
  both <- rbind(study, replace(study, "network", "b"))
  layers <- drawn_layers(autoplot(both) + ggplot2::facet_wrap("network"))
  expect_length(unique(layers[[2]]$PANEL), 2)
})
