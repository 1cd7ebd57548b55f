test_that("a curve is a data frame, with names only if the graph has them", {
  curve <- attack_curve(star_graph(4), c(9, 1, 1, 1))
  expect_s3_class(curve, c("attack_curve", "data.frame"), exact = TRUE)
  expect_named(
    curve, c(
      "q", "fraction", "node", "size", "relative_size", "cost", "pairs", "left",
      "share"
    )
  )
  expect_equal(curve$fraction, 0:4 / 4)
  named <- attack_curve(named_graph(star_graph(4)), c(9, 1, 1, 1))
  expect_identical(named$name, c(NA, letters[1:4]))
})
