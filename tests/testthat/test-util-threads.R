test_that("threads come from the argument, the option, then the limits", {
  withr::local_envvar(OMP_THREAD_LIMIT = NA, OMP_NUM_THREADS = NA)
  withr::local_options(eprank.threads = 3)
  expect_identical(resolve_threads(5), 5L)
  expect_identical(resolve_threads(), 3L)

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

test_that("a scheduler's share limits the default, but not a choice", {
  skip_on_cran()
  skip_without("callr")
  # parallelly reads a scheduler's settings once in each process.
  threads_with <- function(...) {
    callr::r(env = c(callr::rcmd_safe_env(), ...), function() {
      options(warn = 2)
      with(asNamespace("eprank"), {
        c(resolve_threads(), host_threads(), resolve_threads(2))
      })
    })
  }
  expect_identical(threads_with(SLURM_CPUS_PER_TASK = "1"), c(1L, 1L, 2L))
  skip_unless_slow()
  expect_identical(threads_with(NSLOTS = "1"), c(1L, 1L, 2L))
  expect_identical(threads_with(LSB_DJOB_NUMPROC = "1"), c(1L, 1L, 2L))
  unlimited <- threads_with()
  for (harmless in c("9999", "0", "many")) {
    expect_identical(threads_with(SLURM_CPUS_PER_TASK = harmless), unlimited)
  }
})

test_that("a user's own worker takes one thread, and knows its host's", {
  skip_on_cran()
  withr::local_options(eprank.threads = NULL, mc.cores = 1)
  expect_identical(resolve_threads(), 1L)
  cluster <- parallel::makeCluster(1)
  withr::defer(parallel::stopCluster(cluster))
  seen <- parallel::clusterCall(cluster, function() {
    c(resolve_threads(), host_threads())
  })
  expect_identical(seen[[1]], c(1L, host_threads()))
})

test_that("a huge thread count is harmless", {
  graph <- test_graphs()$tree
  skip_on_cran()
  expect_identical(
    ep_rank(graph, 5000, seed = 1, threads = 2e9),
    ep_rank(graph, 5000, seed = 1)
  )
})

test_that("a forked child uses one thread, or safely those it is given", {
  skip_on_os("windows")
  withr::local_options(eprank.threads = NULL)
  graph <- karate_graph()
  ranking <- ep_rank(graph, 2000, seed = 1, threads = 2)
  results <- parallel::mclapply(1:2, mc.cores = 2, function(x) {
    list(resolve_threads(), ep_rank(graph, 2000, seed = 1, threads = 2))
  })
  expect_identical(results, rep(list(list(1L, ranking)), 2))
})

test_that("a second thread does some of the work, and none is left behind", {
  skip_on_cran()
  skip_if_not(dir.exists("/proc/self/task"))
  # The clock ticks that each of this process's threads has run for.
  ticks <- function() {
    ids <- dir("/proc/self/task")
    vapply(ids, function(id) {
      line <- readLines(file.path("/proc/self/task", id, "stat"))
      as.double(strsplit(sub(".*\\) ", "", line), " ")[[1]][12])
    }, 0)
  }
  before <- names(ticks())
  watch <- function(done) {
    now <- ticks()
    if (any(now[!names(now) %in% before] > 2)) rlang::signal("", "two_at_work")
  }
  params <- list(realizations = 1e7, candidates = 2, seed = 1)
  expect_true(tryCatch(
    is.null(ep_batch(as_adjacency(karate_graph()), params)(1, 1e7, 2, watch)),
    two_at_work = function(condition) TRUE
  ))
  expect_setequal(names(ticks()), before)
})
