test_that("running out of memory is a classed error, and R goes on", {
  skip_unless_slow()
  skip_on_os(c("windows", "mac", "solaris"))
  skip_unless_installed()
  # Room for R and the graph, but not for the attack's workspace.
  script <- withr::local_tempfile(lines = c(
    "graph <- igraph::make_empty_graph(2e7, directed = FALSE)",
    "error <- tryCatch(eprank::attack_rank(graph), error = identity)",
    "cat(class(error)[1], eprank::ep_rank(igraph::make_ring(1))$order)"
  ))
  rscript <- shQuote(file.path(R.home("bin"), "Rscript"))
  said <- system(
    paste(
      "ulimit -v 3000000; OPENBLAS_NUM_THREADS=1", rscript, shQuote(script)
    ),
    intern = TRUE
  )
  expect_identical(said, "eprank_error_memory 1")
})
