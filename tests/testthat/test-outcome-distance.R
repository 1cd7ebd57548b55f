test_that("counts and damage equal deleting and recounting", {
  withr::local_seed(1)
  families <- rep(sweep_families, trials(6, 2))
  for (at in seq_along(families)) {
    case <- random_distance_case(igraph::simplify(families[[at]](20)))
    sets <- c(
      list(integer()), as.list(seq_len(case$items)),
      lapply(c(2, 5, case$items), sample, x = case$items)
    )
    right <- vapply(sets, function(x) oracle_distances(case, x)[["left"]], 0)
    expect_each_near(run_distance(case, "evaluate", sets = sets), right)
    fall <- right[1] - right[1 + seq_len(case$items)]
    damage <- run_distance(case, "damage")$score
    expect_lte(max(abs(damage - fall)), 1e-12 * right[1])
  }
})

test_that("counts are right across several batches of sources", {
  withr::local_seed(2)
  graph <- igraph::sample_gnm(530, 1500)
  for (of in c("nodes", "links")) {
    for (within in list(NULL, 3)) {
      for (value in list(NULL, stats::rexp(530))) {
        case <- distance_case(graph, list(of = of, value = value), NULL, within)
        gone <- sample(530, 90)
        expect_each_near(
          run_distance(case, "evaluate", sets = list(gone)),
          oracle_distances(case, gone)[["left"]]
        )
      }
    }
  }
})

test_that("a link with an equally short detour does no damage at all", {
  triangle <- igraph::make_full_graph(3)
  for (lengths in list(c(0.1, 0.2, 0.3), c(0.1, 0.7, 0.8))) {
    case <- distance_case(triangle, list(of = "links"), lengths)
    damage <- run_distance(case, "damage")$score
    expect_identical(damage > 0, c(TRUE, TRUE, FALSE))
  }
})

test_that("equal damage agrees to many digits", {
  torus <- distance_case(torus_graph(9))
  damage <- run_distance(torus, "damage")$score
  expect_each_near(damage, rep(damage[1], 81), 1e-13)
})

test_that("a distance that equals the limit but for rounding counts", {
  pairs <- function(lengths, within) {
    path <- path_graph(length(lengths) + 1)
    case <- distance_case(path, list(), lengths, within)
    run_distance(case, "evaluate", sets = list(integer()))
  }
  expect_identical(pairs(c(0.1, 0.2), 0.3), 3)
  expect_identical(pairs(c(0.1, 0.1, 0.1), 0.3), 6)
  expect_identical(pairs(c(0.1, 0.2), 0.2999999), 2)
  expect_identical(pairs(c(1e12, 1), 1e12), 2)
  expect_identical(pairs(c(1, 2), 0.5), 0)
  expect_identical(pairs(c(1, 2), Inf), 3)
})

test_that("networks with no pairs have an outcome of 0", {
  for (nodes in 1:2) {
    for (of in c("nodes", "links")) {
      empty <- igraph::make_empty_graph(nodes, directed = FALSE)
      case <- distance_case(empty, list(of = of))
      items <- seq_len(case$items)
      expect_identical(run_distance(case, "evaluate", sets = list(items)), 0)
      expect_identical(run_distance(case, "damage")$score, 0 * items)
      expect_identical(
        run_distance(case, "curve", order = items)$left, c(0, 0 * items)
      )
      expect_setequal(
        run_distance(case, "order", starts = list(items), effort = 1), items
      )
      expect_identical(
        run_distance(case, "set", starts = list(items), effort = 1, budget = 1),
        integer()
      )
    }
  }
})

test_that("threads change no digit", {
  withr::local_seed(3)
  graph <- igraph::sample_gnm(200, 400)
  for (lengths in list(NULL, stats::runif(400))) {
    case <- distance_case(graph, list(value = stats::rexp(200)), lengths)
    results <- lapply(1:2, function(threads) {
      lapply(
        c("evaluate", "damage", "curve", "set", "order"), run_distance,
        case = case, threads = threads, sets = as.list(1:9), order = 200:1,
        starts = list(1:200), budget = 3, effort = 0.01
      )
    })
    expect_identical(results[[1]], results[[2]])
  }
})

test_that("damage and searches that would take hours are refused at once", {
  ring <- distance_case(igraph::make_ring(50000))
  for (job in c("damage", "set", "order")) {
    expect_error(
      run_distance(ring, job, starts = list(1:50000), budget = 2, effort = 1),
      "eprank.exact_seconds", class = "eprank_error_limit"
    )
  }
  near <- distance_case(ring$graph, within = 2)
  expect_identical(run_distance(near, "damage")$score, rep(5, 50000))

  withr::local_options(eprank.exact_seconds = "soon")
  expect_error(run_distance(near, "damage"), class = "eprank_error_argument")
})
