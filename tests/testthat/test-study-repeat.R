small_studies <- function(...) {
  graph <- karate_graph()
  methods <- c("ep", "attack", "pinning", "degree", "random")
  model <- function() eprank::sample_holme_kim(20, 2, 0.5)
  environment(model) <- baseenv()
  shared <- list(realizations = 5, effort = 0.05, ...)
  repeated <- c(list(methods = methods, repetitions = 3), shared)
  list(
    do.call(protection_study, c(list(graph, shares = 0.1), repeated)),
    do.call(noise_study, c(list(graph, links = 5), repeated)),
    do.call(model_study, c(list(list(model = model)), repeated)),
    do.call(alternative_rankings, c(list(graph, 3), shared))
  )
}

test_that("one seed gives one result, and leaves R's generator alone", {
  expect_no_draws(first <- small_studies(seed = 1, threads = 1))
  expect_identical(small_studies(seed = 1, threads = 2), first)
  expect_false(any(mapply(identical, small_studies(seed = 2), first)))
})

test_that("workers give the same result as this process", {
  skip_unless_slow()
  skip_without("future")
  skip_unless_installed()
  withr::local_options(parallelly.maxWorkers.localhost = c(Inf, Inf))
  old <- future::plan(future::multisession, workers = 2)
  withr::defer(future::plan(old))
  expect_identical(
    small_studies(seed = 1, distribute = TRUE), small_studies(seed = 1)
  )
})

test_that("a drawn seed is recorded", {
  run <- function(seed) {
    noise_study(karate_graph(), "degree", repetitions = 2, seed = seed)
  }
  drawn <- withr::with_seed(1, run(NULL))
  expect_identical(run(attr(drawn, "params")$seed), drawn)
})
