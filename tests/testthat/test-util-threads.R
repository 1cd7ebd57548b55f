test_that("threads come from the argument, the option, then the limits", {
  withr::local_envvar(OMP_THREAD_LIMIT = NA, OMP_NUM_THREADS = NA)
  withr::local_options(eprank.threads = 3)
  threaded <- .Call(C_processors) > 0
  expect_identical(resolve_threads(5), if (threaded) 5L else 1L)
  expect_identical(resolve_threads(), if (threaded) 3L else 1L)

  withr::local_options(eprank.threads = NULL)
  for (name in c("OMP_THREAD_LIMIT", "OMP_NUM_THREADS")) {
    withr::with_envvar(
      setNames("1,4", name), expect_equal(resolve_threads(), 1)
    )
  }
  withr::local_envvar(
    OMP_NUM_THREADS = "many", `_R_CHECK_LIMIT_CORES_` = "TRUE"
  )
  expect_equal(resolve_threads(), max(1, min(2, .Call(C_processors))))

  withr::local_options(eprank.threads = "all")
  expect_error(resolve_threads(), "eprank.threads", class = "eprank_error")
})

test_that("a huge thread count is harmless", {
  graph <- test_graphs()$tree
  skip_on_cran()
  expect_identical(
    ep_rank(graph, 5000, seed = 1, threads = 2e9),
    ep_rank(graph, 5000, seed = 1)
  )
})

test_that("a forked child uses one thread", {
  skip_on_os("windows")
  used <- parallel::mclapply(1:2, function(x) resolve_threads(2), mc.cores = 2)
  expect_identical(used, list(1L, 1L))
})
