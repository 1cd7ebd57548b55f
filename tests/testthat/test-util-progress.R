test_that("there is no progress bar unless the session is interactive", {
  withr::local_options(eprank.progress = NULL, rlang_interactive = FALSE)
  expect_null(progress_bar("Working"))
  withr::local_options(rlang_interactive = TRUE)
  expect_type(progress_bar("Working"), "closure")
})

test_that("the bar shows the share done and the time left, then goes", {
  withr::local_options(eprank.progress = TRUE, cli.progress_show_after = 0)
  work <- function() {
    progress <- progress_bar("Working")
    progress(0.25)
    cli::cli_progress_update(inc = 0, force = TRUE)
  }
  shown <- paste(capture_messages(work()), collapse = "")
  expect_match(shown, "Working[^0-9]*(\\[\\d+m[^0-9]*)*25%.*ETA")
  expect_identical(cli::cli_progress_num(), 0L)
})

test_that("a jump out of a poll stops the kernel and reaches its handler", {
  skip_unless_slow()
  # Each of these would run for hours.
  adjacency <- as_adjacency(igraph::make_lattice(c(60, 60)))
  params <- list(realizations = 2e9, protected = integer(), seed = 1)
  kernels <- list(
    function(threads, progress) {
      ep_batch(adjacency, c(params, candidates = 2))(1, 2e9, threads, progress)
    },
    function(threads, progress) {
      share <- ep_batch(adjacency, c(params, candidates = 1e3))
      share(1, 2e9, threads, progress)
    },
    function(threads, progress) {
      spreading_batch(adjacency, 0.5, 2e9, 0, 1)(1, 2e9, threads, progress)
    },
    function(threads, progress) {
      .Call(C_spread_curve, adjacency, 0.5, 1:9, 2e9, 1, threads, progress)
    },
    function(threads, progress) {
      .Call(
        C_attack_rank, adjacency, compiled_scenario(params), 1e6, 1, threads,
        progress
      )
    }
  )
  for (kernel in kernels) {
    for (threads in 1:2) {
      seen <- double()
      give_up <- function(done) {
        seen <<- c(seen, done)
        if (length(seen) == 2) rlang::interrupt()
      }
      result <- tryCatch(
        kernel(threads, give_up), interrupt = function(x) "out"
      )
      expect_identical(result, "out")
      expect_true(length(seen) == 2 && seen[1] <= seen[2] && seen[2] < 1)
    }
  }
})

test_that("Ctrl-C stops a long call and leaves the session usable", {
  skip_unless_slow()
  skip_unless_installed()
  session <- callr::r_session$new()
  withr::defer(session$close())
  started <- withr::local_tempfile()
  session$call(function(started) {
    graph <- igraph::make_lattice(c(60, 60))
    eprank::ep_rank(graph, 1)
    tryCatch(
      {
        file.create(started)
        eprank::ep_rank(graph, 2e9, threads = 2)
      },
      interrupt = function(x) length(eprank::ep_rank(graph, 2)$order)
    )
  }, list(started))
  while (!file.exists(started) && session$poll_process(50) == "timeout") next
  Sys.sleep(0.3)
  session$interrupt()
  expect_identical(session$poll_process(60000), "ready")
  expect_identical(session$read()$result, 3600L)
})

test_that("betweenness reports how far it is", {
  skip_unless_slow()
  seen <- double()
  give_up <- function(done) {
    seen <<- done
    rlang::interrupt()
  }
  adjacency <- as_adjacency(igraph::make_lattice(c(400, 400)))
  tryCatch(
    records$method$betweenness$fun(adjacency, "nodes", give_up),
    interrupt = identity
  )
  expect_true(seen > 0 && seen < 1)
})

test_that("a report shows progress, from inside knitr too", {
  skip_unless_slow()
  skip_without_renderer()
  withr::local_options(eprank.progress = TRUE, cli.progress_show_after = 0)
  local_record(
    add_method, "slow", "Slow work", about = "", colour = "red",
    fun = function(adjacency, progress) {
      progress(0.5)
      cli::cli_progress_update(inc = 0, force = TRUE, .envir = parent.frame(2))
      diff(adjacency$offsets)
    }
  )
  file <- withr::local_tempfile(fileext = ".html")
  shown <- capture_messages(network_report(path_graph(5), file, threads = 1))
  expect_match(shown, "Writing the report", all = FALSE)
  expect_match(shown, "Slow work.*50%", all = FALSE)
  expect_no_match(page_text(xml2::read_html(file)), "ETA")
  expect_identical(cli::cli_progress_num(), 0L)
})

test_that("a method that may take an hour says so first, also in a script", {
  withr::local_options(eprank.progress = FALSE)
  graph <- igraph::make_lattice(c(100, 100))
  first <- function(code) tryCatch(code, eprank_message_slow = identity)
  said <- first(centrality_rank(graph, "adaptive_betweenness"))
  expect_match(conditionMessage(said), "Adaptive betweenness.* 2 hours")
  expect_s3_class(
    first(compare_rankings(graph, "adaptive_betweenness", pinning = FALSE)),
    "eprank_message_slow"
  )
  expect_s3_class(first(ep_rank(graph, 1e7)), "eprank_message_slow")
  expect_silent(centrality_rank(karate_graph(), "adaptive_betweenness"))
})
