test_that("pairs within a distance are counted in links or by length", {
  graph <- path_graph(5)
  near <- outcome("pairs", within = 2)
  middle_first <- c(1, 2, 5, 4, 3) / 2
  expect_identical(
    attack_curve(graph, middle_first, outcome = near)$left, c(7, 2, 1, 1, 0, 0)
  )
  expect_equal(
    unname(centrality_rank(graph, "damage", outcome = near)$score),
    c(2, 4, 5, 4, 2)
  )
  timed <- outcome("pairs", within = 0.3, length = c(0.1, 0.2, 0.4, 0.3))
  curve <- attack_curve(graph, middle_first, outcome = timed)
  expect_identical(curve$left[1], 4)
})

test_that("with no limit to speak of, they are the connected pairs", {
  withr::local_seed(1)
  graph <- igraph::sample_gnm(40, 45)
  value <- stats::runif(40)
  damage <- function(outcome) {
    centrality_rank(graph, "damage", outcome = outcome, value = value)$score
  }
  expect_equal(damage(outcome("pairs", within = 40)), damage("pairs"))
})

# Salemi and Buchanan, "Solving the distance-based critical node problem".
test_that("the proven optima of the karate club are found", {
  left <- vapply(3:5, function(within) {
    near <- outcome("pairs", within = within)
    critical_set(karate_graph(), 5, outcome = near, effort = 0.1, seed = 1)$left
  }, 0)
  expect_identical(left, c(41, 44, 45))
})
