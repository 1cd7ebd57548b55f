test_that("a limit allows for rounding, and for nothing more", {
  expect_true(at_most(0.1 + 0.2, 0.3, c(0.1, 0.2)))
  expect_true(at_most(57, 0.57 * 100))
  expect_true(at_most(Reduce(`+`, rep(0.1, 1e5)), 1e4, rep(0.1, 1e5)))
  expect_false(at_most(1e12 + 1, 1e12, c(1e12, 1)))
  expect_false(at_most(4e15 + 1, 4e15, c(4e15, 1)))
  expect_false(at_most(1 + 1e-12, 1, c(1, 1e-12)))
})

test_that("canonical amounts are the same in any unit", {
  for (amounts in list(0:34, c(3, 7, 11, 7), c(0.25, 1e4, 6))) {
    expected <- canonical_amounts(amounts)
    expect_equal(expected, amounts / min(setdiff(amounts, 0)))
    for (unit in c(0.1, 1 / 3, 1e-9, 1e12, pi)) {
      expect_identical(canonical_amounts(amounts * unit), expected)
    }
  }
  expect_null(canonical_amounts(c(0.3, 0.1 * 3)))
  expect_lte(max(canonical_amounts(c(1e-100, 1e100))), 1e100)
})
