calls <- recorded_calls()

test_that("every entry point has a recorded call", {
  expect_setequal(
    vapply(calls, function(call) call[[1]]$name, ""),
    names(getDLLRegisteredRoutines("eprank")$.Call)
  )
})

# Wrong values of every type, and near misses of the right one.
spoil <- function(value) {
  near <- if (is.list(value)) {
    unlist(recursive = FALSE, lapply(head(seq_along(value), 2), function(at) {
      lapply(spoil(value[[at]]), function(part) replace(value, at, list(part)))
    }))
  } else if (is.atomic(value) && length(value) > 0) {
    last <- length(value)
    c(
      list(value[-last], c(value, value), rev(value), value[rep(1, last)]),
      if (!is.raw(value)) list(replace(value, last, NA)),
      if (is.numeric(value)) list(-value, value - 1L, replace(value, last, 99L))
    )
  }
  c(near, list(
    NULL, NA, NA_integer_, NaN, Inf, -1L, 0L, 1.5, 2^40, "a", integer(), raw(3),
    list(), list(1, 2), emptyenv()
  ))
}

test_that("no argument, however wrong, crashes R or raises a bare error", {
  skip_unless_slow()
  routines <- vapply(calls, function(call) call[[1]]$name, "")
  for (call in calls[!duplicated(routines)]) {
    errors <- list()
    for (at in seq_along(call)[-1]) {
      for (value in spoil(call[[at]])) {
        # Some spoilt values are valid, and ask for a great deal of work.
        setTimeLimit(elapsed = 1, transient = TRUE)
        outcome <- tryCatch(
          do.call(.Call, replace(call, at, list(value))),
          error = identity, finally = setTimeLimit()
        )
        if (inherits(outcome, "error") && !inherits(outcome, "eprank_error")) {
          errors <- c(errors, conditionMessage(outcome))
        }
      }
    }
    bare <- grep("time limit", errors, value = TRUE, invert = TRUE)
    expect_identical(bare, character(), label = call[[1]]$name)
  }
})

test_that("an adjacency that is not a simple undirected graph is refused", {
  broken <- list(
    one_way = list(c(0L, 1L, 1L), 1L), other_way = list(c(0L, 0L, 1L), 0L),
    loop = list(c(0L, 1L), 0L),
    repeated = list(c(0L, 2L, 4L), c(1L, 1L, 0L, 0L)),
    unsorted = list(c(0L, 2L, 3L, 4L), c(2L, 1L, 0L, 0L))
  )
  for (adjacency in broken) {
    expect_error(
      .Call(C_attack_curve, adjacency, integer(), integer()),
      class = "eprank_error_internal"
    )
  }
})
