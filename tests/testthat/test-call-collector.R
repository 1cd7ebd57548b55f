# A missing PROTECT shows only if R collects garbage at that moment. The
# sanitizers cannot see it, so their build leaves this file out.

test_that("entry points give the same results under gctorture()", {
  skip_unless_slow()
  calls <- recorded_calls()
  routines <- vapply(calls, function(call) call[[1]]$name, "")
  for (call in calls[!duplicated(routines)]) {
    expected <- do.call(.Call, call)
    gctorture(TRUE)
    result <- tryCatch(do.call(.Call, call), finally = gctorture(FALSE))
    expect_identical(result, expected, label = call[[1]]$name)
  }
})
