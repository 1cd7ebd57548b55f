test_that("a hitting set is found if there is one, and else ruled out", {
  withr::local_seed(1)
  subsets <- all_subsets(1:8)
  hits_all <- function(items, attacks) {
    all(vapply(attacks, function(attack) any(attack %in% items), NA))
  }
  possible <- logical()
  for (case in 1:60) {
    attacks <- replicate(pick(2:14), sample(8, pick(1:4)), simplify = FALSE)
    size <- pick(1:4)
    possible[case] <-
      any(vapply(subsets[lengths(subsets) == size], hits_all, NA, attacks))
    # With no swaps, the branching has to find the set too.
    tuning <- utils::modifyList(guard_tuning(), list(swaps = pick(c(0, 20))))
    found <- hitting_set(attacks, sample(8, size), tuning)
    expect_identical(found$proven, !possible[case])
    expect_identical(hits_all(found$items, attacks), possible[case])
    expect_lte(length(found$items), size)
  }
  expect_setequal(possible, c(TRUE, FALSE))
})

test_that("a search that is cut short proves nothing", {
  attacks <- utils::combn(8, 4, simplify = FALSE)
  tuning <- utils::modifyList(guard_tuning(), list(swaps = 2, branches = 2))
  found <- withr::with_seed(1, hitting_set(attacks, 1:4, tuning))
  expect_null(found$items)
  expect_false(found$proven)
})
