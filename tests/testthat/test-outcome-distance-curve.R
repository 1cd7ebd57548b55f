test_that("curves equal deleting and recounting", {
  withr::local_seed(1)
  families <- rep(sweep_families, trials(6, 2))
  for (at in seq_along(families)) {
    case <- random_distance_case(igraph::simplify(families[[at]](20)))
    steps <- pick(c(case$items, case$items, case$items %/% 3, 0))
    expect_oracle_curve(case, sample(case$items, steps))
  }
})

test_that("curves are right where the matrix has several blocks", {
  withr::local_seed(2)
  for (family in sweep_families[c("lattice", "fragments", "scale_free")]) {
    graph <- igraph::simplify(family(200))
    for (of in c("nodes", "links")) {
      for (within in list(NULL, 4)) {
        case <- distance_case(graph, random_scenario(graph, of), NULL, within)
        expect_oracle_curve(case, sample(case$items), c(0, 1, 30, 70))
      }
    }
  }
})

test_that("distances beyond a byte are right", {
  withr::local_seed(3)
  for (nodes in 255:257) {
    for (of in c("nodes", "links")) {
      for (within in list(NULL, 254, 255)) {
        case <- distance_case(path_graph(nodes), list(of = of), NULL, within)
        expect_oracle_curve(case, sample(case$items), 0:1)
      }
    }
  }
  # The ring's distances fit, but not those of the path that is left of it.
  expect_oracle_curve(distance_case(igraph::make_ring(300)), 1:300, 0:2)
})

test_that("rows that are relaxed on threads give the same curve", {
  skip_unless_slow()
  withr::local_seed(4)
  case <- distance_case(igraph::sample_pa(4000, m = 2, directed = FALSE))
  curves <- lapply(1:2, function(threads) {
    run_distance(case, "curve", order = 1:4000, threads = threads)$left
  })
  expect_identical(curves[[1]], curves[[2]])
  expect_each_near(
    curves[[1]][c(1, 9)],
    run_distance(case, "evaluate", sets = list(integer(), 1:8))
  )
})

# An option under which the curve of a case is just too slow to be exact.
local_sampling <- function(case, env = parent.frame()) {
  compiled <- compiled_distances(case$adjacency, case$scenario)
  seconds <- distance_seconds(compiled)[["curve"]]
  withr::local_options(eprank.exact_seconds = seconds / 8, .local_envir = env)
}

test_that("a sampled curve goes by its seed, and ends exactly", {
  withr::local_seed(5)
  case <- distance_case(igraph::sample_gnm(300, 700))
  exact <- run_distance(case, "curve", order = 1:300)
  local_sampling(case)
  sampled <- function(...) run_distance(case, "curve", order = 1:300, ...)
  curve <- sampled()
  expect_identical(sampled(threads = 2L), curve)
  expect_false(identical(sampled(seed = 2L), curve))
  expect_true(all(curve$se[1:150] > 0))
  expect_each_near(curve$left[curve$se == 0], exact$left[curve$se == 0])
  expect_each_near(curve$mean_distance, exact$mean_distance, 0.1)
})

test_that("two standard errors cover the exact curve 19 times in 20", {
  withr::local_seed(6)
  seeds <- seq_len(trials(100, 10))
  graph <- igraph::sample_pa(300, m = 2, directed = FALSE)
  heavy <- stats::rlnorm(300, sdlog = 3)
  attacks <- list(
    list(distance_case(graph), sample(300)),
    list(distance_case(graph, within = 3), 1:300),
    list(distance_case(graph, list(value = heavy)), order(-heavy)),
    list(
      distance_case(graph, list(of = "links"), stats::rlnorm(597)), sample(597)
    )
  )
  for (attack in attacks) local({
    case <- attack[[1]]
    exact <- run_distance(case, "curve", order = attack[[2]])$left
    local_sampling(case)
    covered <- vapply(seeds, function(seed) {
      curve <- run_distance(case, "curve", order = attack[[2]], seed = seed)
      mean((abs(curve$left - exact) <= 2 * curve$se)[curve$se > 0])
    }, 0)
    # A curve's steps share their samples, so each seed is about two trials.
    expect_lte(abs(mean(covered) - 0.95), 3 * sqrt(0.05 / 2 / length(seeds)))
  })
})
