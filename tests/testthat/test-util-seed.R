test_that("set.seed() works, and the seed that was used is recorded", {
  graph <- test_graphs()$tree
  first <- withr::with_seed(1, ep_rank(graph, 5))
  expect_identical(withr::with_seed(1, ep_rank(graph, 5)), first)
  expect_identical(ep_rank(graph, 5, seed = first$params$seed), first)
  expect_false(identical(withr::with_seed(2, ep_rank(graph, 5)), first))
})

test_that("a given seed leaves R's generator alone", {
  graph <- test_graphs()$tree
  withr::local_seed(1, .rng_kind = "L'Ecuyer-CMRG")
  before <- .Random.seed
  ep_rank(graph, 5, seed = -3)
  attack_rank(graph, effort = 0.01, seed = 3)
  seeds <- derive_seeds(1, 3)
  expect_identical(.Random.seed, before)
  expect_identical(seeds, c(1140350788L, 312928385L, 866248189L))
})

test_that("a seed must be a whole number that fits", {
  for (seed in list(NA, 1.5, 1e12, "1", 1:2)) {
    expect_error(resolve_seed(seed), "seed", class = "eprank_error_argument")
  }
})
