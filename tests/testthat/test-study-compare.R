test_that("the table and curves are those of the single measures", {
  graph <- karate_graph()
  comparison <- compare_rankings(graph, fraction = 0.2, seed = 1)
  table <- as.data.frame(comparison)
  expect_identical(table$method, c(names(comparison$rankings), "random"))
  for (method in names(comparison$rankings)) {
    ranking <- comparison$rankings[[method]]
    part <- function(rows) rows[rows$method == method, ]
    expect_equal(part(table)$robustness, robustness(graph, ranking))
    expect_equal(
      part(table)$pinning_efficiency,
      pinning_efficiency(graph, ranking, fraction = 0.2)
    )
    expect_identical(
      part(comparison$attack_curves)$relative_size,
      attack_curve(graph, ranking)$relative_size
    )
    expect_identical(part(comparison$pinning_curves)$q, 1:7)
  }
})

test_that("the baseline has the mean and band of random removal", {
  # A star of 10 keeps 10 - q nodes if its centre is among them, and else 1.
  comparison <- compare_rankings(
    star_graph(10), "random", baseline = 400, pinning = FALSE, seed = 1
  )
  curve <- comparison$attack_curves
  left <- 10:0
  expected <- (left^2 / 10 + (1 - left / 10) * (left > 0)) / 10
  expect_lt(max(abs(curve$relative_size - expected)), 0.04)
  expect_equal(curve$low[3:8], rep(0.1, 6))
  expect_equal(curve$high[1:9], left[1:9] / 10)
  expect_equal(comparison$table$robustness, mean(curve$relative_size[-1]))
  expect_identical(nrow(comparison$baseline), 400L)
})

test_that("P is left out of a large graph unless it is asked for", {
  graph <- star_graph(5001)
  compare <- function(...) compare_rankings(graph, "degree", baseline = 0, ...)
  expect_message(skipped <- compare(), class = "eprank_message_skipped")
  expect_named(skipped$table, c("method", "robustness"))
  expect_null(skipped$pinning_curves)
  expect_silent(compare(pinning = FALSE))
  expect_equal(compare(pinning = TRUE)$table$pinning_efficiency, 1)
  expect_equal(
    compare(tolerance = 0.01)$table$pinning_efficiency, 1, tolerance = 0.01
  )
})

test_that("each message is given once", {
  local_quiet_noise()
  graph <- igraph::make_graph(c(1, 2, 2, 3, 3, 1, 4, 5, 6, 7, 8, 9))
  expect_length(capture_messages(compare_rankings(graph, seed = 1)), 2)
})

test_that("the seed is recorded, and drawn only if it is needed", {
  graph <- karate_graph()
  expect_no_draws(compare_rankings(graph, seed = 1))
  expect_no_draws(compare_rankings(graph, "degree", baseline = 0))
  drawn <- withr::with_seed(1, compare_rankings(graph, threads = 1))
  expect_identical(
    compare_rankings(graph, seed = drawn$params$seed, threads = 2), drawn
  )
})

test_that("it prints best first", {
  lines <- capture.output(
    compare_rankings(karate_graph(), c("closeness", "degree"), seed = 1)
  )
  expect_match(lines[1], "34 nodes, 78 links, seed = 1")
  expect_identical(
    sub(" .*", "", trimws(lines[3:5])), c("degree", "closeness", "random")
  )
})

test_that("tiny graphs work, and bad arguments are refused", {
  one <- suppressMessages(compare_rankings(edgeless_graph(1), seed = 1))
  expect_identical(one$table$robustness, rep(0, 7))
  expect_error(
    compare_rankings(edgeless_graph(0)), class = "eprank_error_graph"
  )
  cases <- list(
    pinning = NA, baseline = -1, realizations = 0, effort = 0, radius = 0.5,
    fraction = 2, tolerance = 1, seed = "a", threads = 0, realisations = 1
  )
  for (name in names(cases)) {
    expect_error(
      do.call(compare_rankings, c(list(karate_graph(), "degree"), cases[name])),
      name, class = "eprank_error_argument"
    )
  }
})

test_that("the table says how much each method leaves with no pin", {
  graph <- igraph::disjoint_union(igraph::make_full_graph(6), path_graph(4))
  comparison <- suppressMessages(
    compare_rankings(graph, c("degree", "pinning"), baseline = 0, seed = 1)
  )
  expect_equal(comparison$table$uncontrolled, c(0.4, 0.4 / 3))
  expect_null(comparison$baseline)
  expect_output(print(comparison), "no pin")
  expect_identical(summary(comparison)$robustness, sort(comparison$table[[2]]))
  connected <- compare_rankings(path_graph(9), "degree")
  expect_identical(connected$table$uncontrolled, c(0, 0))
})

test_that("with direction, the default methods follow the arcs", {
  graph <- random_networks(1, directed = TRUE)$a
  comparison <- compare_rankings(graph, directed = TRUE, effort = 0.1, seed = 1)
  expect_identical(comparison$table$method, c(
    "attack", "degree", "in_degree", "out_degree", "pagerank", "betweenness",
    "ep (two-way)", "random"
  ))
  defaults <- function(graph, ...) {
    default_methods(NULL, list(...), list(as_adjacency(graph, directed = TRUE)))
  }
  expect_identical(
    defaults(graph, of = "links"), c("attack", "degree", "betweenness", "ep")
  )
  expect_false("betweenness" %in% defaults(igraph::make_ring(3e4, TRUE)))
})
