test_that("a band holds its stated share of random orders, with costs too", {
  skip_unless_slow()
  withr::local_seed(1)
  graph <- igraph::sample_gnm(150, 300)
  # Uneven values leave no ties, which would widen the coverage.
  value <- stats::runif(150)
  for (cost in list(NULL, stats::rlnorm(150, sdlog = 2))) {
    fresh <- lapply(1:100, function(run) {
      ranking <- as_ranking(graph, order = sample(150))
      attack_curve(graph, ranking, cost = cost, value = value)
    })
    for (orders in c(5, 20)) {
      held <- vapply(1:25, function(seed) {
        band <- compare_rankings(
          graph, "random", cost = cost, value = value, baseline = orders,
          pinning = FALSE, seed = seed
        )$attack_curves
        band$at <- band$spent %||% band$fraction
        band <- band[band$at > 0.2 & band$at < 0.7, ]
        mean(vapply(fresh, function(curve) {
          step <- findInterval(band$at, curve$spent %||% curve$fraction)
          left <- curve$relative_size[step]
          mean(left >= band$low & left <= band$high)
        }, 0))
      }, 0)
      expect_lt(abs(mean(held) - band_coverage(orders)), 0.04)
    }
  }
  expect_equal(sapply(c(5, 19, 500), band_coverage), c(0.6, 0.9, 0.9))
})

test_that("with costs, a random order is read after the steps paid for", {
  rows <- compare_rankings(
    path_graph(2), "random", cost = c(1, 3), baseline = 400, pinning = FALSE,
    seed = 1
  )$attack_curves
  at <- match(c(200, 250, 700, 750, 1000), round(1000 * rows$spent))
  expect_equal(
    rows$relative_size[at], c(1, 0.75, 0.75, 0.5, 0), tolerance = 0.03
  )
  expect_equal(rows$low[at], c(1, 0.5, 0.5, 0.5, 0))
  expect_equal(rows$high[at], c(1, 1, 1, 0.5, 0))
})

test_that("standard errors match the spread between seeds", {
  skip_unless_slow()
  measures <- c("seeding", "immunisation")
  runs <- lapply(1:200, function(seed) {
    compare_rankings(
      karate_graph(), "degree", measures = measures, probability = 0.15,
      samples = 100, baseline = 10, seed = seed, threads = 1
    )$table
  })
  for (row in 1:2) {
    for (column in c("reach", "outbreak")) {
      x <- vapply(runs, function(run) run[row, column], 0)
      se <- vapply(runs, function(run) run[row, paste0(column, "_se")], 0)
      expect_equal(sqrt(mean(se^2)) / stats::sd(x), 1, tolerance = 0.15)
      expect_gt(mean(abs(x - mean(x)) <= 2 * se), 0.87)
    }
  }
})

test_that("a study's error of a sampled measure is that between repetitions", {
  study <- noise_study(
    karate_graph(), "random", links = 0, measure = "seeding", samples = 20,
    repetitions = 6, seed = 1
  )
  expect_identical(study$reach_se, study$se)
  expect_equal(study$se, study$sd / sqrt(6))
})
