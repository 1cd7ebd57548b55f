networks <- random_networks(8)
compare <- function(networks, ...) {
  compare_networks(networks, ..., repetitions = 2, seed = 1)
}
grouped <- compare(networks, groups = gl(2, 4, labels = c("<b>", "{x}")))

test_that("a group has its mean curve, in the interval of that mean", {
  layers <- rev(drawn_layers(autoplot(grouped)))
  second <- grouped$curves[grouped$curves$network %in% letters[5:8], ]
  shares <- split(second$share, second$fraction)
  line <- layers[[1]][layers[[1]]$colour == group_colours[2], ]
  band <- layers[[2]][layers[[2]]$fill == group_colours[2], ]
  expect_equal(line$y, unname(vapply(shares, mean, 0)))
  expect_equal(band$ymax[5], stats::t.test(shares[[5]])$conf.int[2])
})

test_that("each network is a point", {
  points <- drawn_layers(autoplot(grouped, "networks"))[[1]]
  expect_equal(points$y, grouped$table$robustness)
  expect_equal(round(points$x), rep(1:2, each = 4), ignore_attr = TRUE)
  expect_error(autoplot(grouped, "bars"), class = "eprank_error_argument")
})

test_that("both plots of every design read at a column's width", {
  skip_unless_slow()
  comparisons <- suppressMessages(list(
    grouped, compare(networks), compare(networks$a, null = 3),
    compare(networks[1:3], null = 3),
    compare(networks, groups = gl(2, 4), paired = TRUE, null = 2),
    compare(networks, groups = c(1, 1, 1, 1, 2, 2, 2, 3), of = "links")
  ))
  for (comparison in comparisons) {
    expect_output(print(comparison), "network_comparison")
    for (type in c("curves", "networks")) {
      expect_silent(layout <- column_layout(autoplot(comparison, type)))
      expect_gte(layout$width, 0.5)
      expect_gte(layout$height, 0.4)
      expect_lte(layout$legends, 1)
      expect_lte(layout$legend_width, 3.3)
    }
  }
})
