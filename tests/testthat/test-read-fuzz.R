# For a long round:
# EPRANK_FUZZ_CASES=50000 Rscript -e 'testthat::test_local(filter = "fuzz")'
# EPRANK_FUZZ_SEED chooses other cases.

test_that("the fuzzer starts from files that can be read", {
  for (at in seq_along(fuzz_samples)) {
    graph <- guessing(read_text(fuzz_samples[[at]], names(fuzz_samples)[at]))
    expect_gt(igraph::ecount(graph), 0)
  }
})

test_that("a mutated file gives a sound graph or a clear error", {
  skip_unless_slow()
  setting <- function(name, default) as.integer(Sys.getenv(name, default))
  faults <- fuzz_faults(
    setting("EPRANK_FUZZ_SEED", "1"), setting("EPRANK_FUZZ_CASES", "200")
  )
  expect_identical(faults, character())
})
