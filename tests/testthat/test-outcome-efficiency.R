test_that("efficiency is igraph's, over the pairs of the intact network", {
  graph <- karate_graph()
  igraph::E(graph)$time <- 1 + seq_len(78) %% 5
  trips <- outcome("efficiency", length = "time")
  ranking <- centrality_rank(graph, "damage", outcome = trips)
  curve <- attack_curve(graph, ranking)
  right <- vapply(0:30, function(step) {
    rest <- igraph::delete_vertices(graph, ranking$order[seq_len(step)])
    igraph::global_efficiency(rest, weights = igraph::E(rest)$time) *
      choose(34 - step, 2) / choose(34, 2)
  }, 0)
  expect_equal(curve$left[1:31], right)
  expect_equal(curve$share[1:31], right / right[1])
  expect_equal(max(ranking$score), right[1] - right[2])
  expect_equal(
    curve$mean_distance[1],
    igraph::mean_distance(graph, weights = igraph::E(graph)$time)
  )
  expect_identical(curve$mean_distance[35], NA_real_)
})

test_that("the searches serve attack_rank() and critical_set()", {
  graph <- karate_graph()
  for (of in c("nodes", "links")) {
    area <- function(ranking) robustness(graph, ranking, outcome = "efficiency")
    ranking <- attack_rank(
      graph, of = of, outcome = "efficiency", effort = 0.1, seed = 1
    )
    expect_lt(area(ranking), area(attack_rank(graph, of = of, seed = 1)))
  }
  set <- critical_set(graph, 5, outcome = "efficiency", effort = 0.1, seed = 1)
  expect_equal(set$left * choose(34, 2), 29.95)
})

test_that("a large network has a sampled curve, and its damage is refused", {
  graph <- igraph::make_lattice(c(20, 20))
  exact <- attack_curve(graph, 400:1 / 2, outcome = "efficiency")
  withr::local_options(eprank.exact_seconds = 1e-4)
  curve <- attack_curve(graph, 400:1 / 2, outcome = "efficiency", seed = 1)
  expect_gt(curve$se[1], 0)
  expect_true(all(abs(curve$left - exact$left) <= 6 * curve$se + 1e-12))
  expect_error(
    centrality_rank(graph, "damage", outcome = "efficiency"),
    class = "eprank_error_limit"
  )
})

test_that("the Underground's damage is that of closing each station", {
  links <- utils::read.csv(data_file("outcomes", "london.connections.csv"))
  tube <- igraph::graph_from_data_frame(links, directed = FALSE)
  ranking <- suppressMessages(centrality_rank(
    tube, "damage", outcome = outcome("efficiency", length = "time")
  ))
  efficiency <- function(graph) {
    distance <- igraph::distances(graph, weights = igraph::E(graph)$time)
    sum(1 / distance[upper.tri(distance)]) / choose(igraph::vcount(tube), 2)
  }
  closed <- ranking$order[c(1:5, 100, 300)]
  left <- vapply(closed, function(station) {
    efficiency(igraph::delete_vertices(tube, station))
  }, 0)
  expect_equal(unname(ranking$score[closed]), efficiency(tube) - left)
})
