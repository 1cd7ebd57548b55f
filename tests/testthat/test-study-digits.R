test_that("a number ends at the first digit of its error", {
  expect_identical(
    format_known(
      c(0.37512, 0.37512, 0.37512, 446.154, -0.0001, 0.09996, 0, NA),
      c(0.0027, 0.0096, 1e-9, 31, 0.02, 0, 0, NA)
    ),
    c("0.375", "0.38", "0.3751", "446", "0.00", "0.100", "0", "NA")
  )
  expect_identical(format_p(c(1e-4, 0.3855, 1)), c("0.0001", "0.39", "1"))
})

test_that("one run of a random method is printed to two digits", {
  comparison <- compare_rankings(
    karate_graph(), c("ep", "degree"), pinning = FALSE, baseline = 0, seed = 1
  )
  printed <- capture.output(comparison)
  expect_match(printed, "ep +0\\.\\d\\d $", all = FALSE)
  expect_match(printed, "degree +0\\.\\d{3}$", all = FALSE)
  expect_match(printed, "depends on the seed: ep\\.", all = FALSE)
})
