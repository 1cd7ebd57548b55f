local_workers <- function(count, env = parent.frame()) {
  testthat::skip_on_cran()
  skip_without("future")
  skip_unless_installed()
  withr::local_options(
    parallelly.maxWorkers.localhost = c(Inf, Inf), .local_envir = env
  )
  withr::local_envvar(`_R_CHECK_LIMIT_CORES_` = NA, .local_envir = env)
  cluster <- parallel::makePSOCKcluster(count)
  old <- future::plan(future::cluster, workers = cluster)
  withr::defer(
    {
      # Cleaning up would fail on a worker that a test has killed.
      future::plan(old, .cleanup = FALSE)
      for (at in seq_len(count)) {
        try(parallel::stopCluster(cluster[at]), silent = TRUE)
      }
    },
    env
  )
  cluster
}

test_that("three workers give just what the local call gives", {
  skip_unless_slow()
  local_workers(3)
  graph <- named_graph(test_graphs()$scale_free, paste0("n", 1:90))
  withr::local_seed(1)
  before <- .Random.seed
  for (runs in c(1, 2, 100)) {
    expect_identical(
      ep_rank(graph, runs, protected = 1:3, seed = 1, distribute = TRUE),
      ep_rank(graph, runs, protected = 1:3, seed = 1)
    )
  }
  expect_identical(.Random.seed, before)

  job <- function(job, threads) c(job, threads, Sys.getpid())
  environment(job) <- baseenv()
  results <- do.call(rbind, map_jobs(1:11, job, TRUE, NULL, "Jobs"))
  expect_identical(results[, 1], 1:11)
  expect_false(Sys.getpid() %in% results[, 3])
  expect_lte(max(results[, 2]), max(1, parallel::detectCores() %/% 3))
  withr::local_options(eprank.threads = 7)
  expect_identical(map_jobs(1L, job, TRUE, NULL, "Jobs")[[1]][2], 7L)

  fail <- function(job, threads) stop(errorCondition("own", class = "mine"))
  environment(fail) <- baseenv()
  expect_error(map_jobs(1, fail, TRUE, NULL, "Jobs"), "own", class = "mine")
})

test_that("a worker that is killed gives an error, not a partial mean", {
  skip_unless_slow()
  cluster <- local_workers(3)
  victim <- parallel::clusterCall(cluster[2], Sys.getpid)[[1]]
  killer <- callr::r_bg(function(pid) {
    Sys.sleep(3)
    tools::pskill(pid, tools::SIGKILL)
  }, list(victim))
  survivors <- unlist(parallel::clusterCall(cluster[-2], Sys.getpid))
  withr::defer(tools::pskill(survivors, tools::SIGKILL))
  expect_error(
    ep_rank(igraph::make_lattice(c(60, 60)), 1e9, distribute = TRUE),
    class = "eprank_error_worker"
  )
  killer$wait()
})

test_that("the sequential plan and local jobs agree", {
  skip_without("future")
  skip_unless_installed()
  graph <- test_graphs()$tree
  expect_identical(
    ep_rank(graph, seed = 1, distribute = TRUE), ep_rank(graph, seed = 1)
  )
  job <- function(job, threads) if (job > 1) job * threads
  for (distribute in c(FALSE, TRUE)) {
    expect_identical(
      map_jobs(c(a = 1, b = 2), job, distribute, 1, "Jobs"),
      list(a = NULL, b = 2)
    )
    expect_identical(map_jobs(list(), job, distribute, 1, "Jobs"), list())
  }
})

test_that("workers on one host share its cores", {
  seen <- data.frame(host = c("a", "a", "b"), pid = 1:3, cores = c(8, 8, 4))
  expect_identical(share_cores(seen, 3), c(a = 4L, b = 4L))
  # One worker answered twice, so another, on either host, did not.
  expect_identical(share_cores(seen[c(1:3, 3), ], 4), c(a = 2L, b = 2L))
})

test_that("a graph travels whatever limit was set on future's globals", {
  skip_unless_slow()
  withr::local_options(future.globals.maxSize = 1e4)
  local_workers(2)
  graph <- igraph::make_lattice(c(100, 100))
  expect_identical(
    ep_rank(graph, 4, seed = 1, distribute = TRUE), ep_rank(graph, 4, seed = 1)
  )
  expect_identical(getOption("future.globals.maxSize"), 1e4)
  complete <- igraph::make_full_graph(5)
  expect_length(
    capture_warnings(alternative_rankings(complete, distribute = TRUE)), 1
  )
})
