natural_scores <- function(graph, of) {
  natural_damage(as_adjacency(graph), list(of = of))$score
}

test_that("values and damage equal delete-and-recount", {
  for_small_cases("natural_connectivity", 25, 8, 60, function(case, label) {
    items <- seq_along(case_costs(case))
    sets <- c(list(integer(), items, sample(items, 2)), as.list(items))
    left <- vapply(sets, oracle_outcome, 0, case)
    expect_equal(
      natural_evaluate(case$adjacency, case$scenario, sets), left, label = label
    )
    score <- natural_damage(case$adjacency, case$scenario)$score
    expect_lt(max(abs(score - (left[1] - left[-(1:3)]))), 1e-12, label = label)
  })
})

test_that("a clique whose exp(eigenvalue) overflows has its closed form", {
  adjacency <- as_adjacency(igraph::make_full_graph(720))
  expect_equal(
    natural_evaluate(adjacency, list(of = "nodes"), list(integer())),
    719 - log(720)
  )
  skip_unless_slow()
  expect_equal(
    natural_damage(adjacency, list(of = "nodes"))$score,
    rep(1 + log(719 / 720), 720)
  )
})

test_that("a hub that takes nearly all does its full damage", {
  score <- natural_scores(star_graph(400), "nodes")
  expect_equal(
    max(score), log((2 * cosh(sqrt(399)) + 398) / 400), tolerance = 1e-12
  )
  expect_length(unique(score), 2)
})

test_that("removing a node with no link raises the mean", {
  graph <- igraph::add_vertices(igraph::make_full_graph(4), 1)
  expect_identical(sign(natural_scores(graph, "nodes")), c(1, 1, 1, 1, -1))
  empty <- igraph::make_empty_graph(3, directed = FALSE)
  expect_identical(natural_scores(empty, "nodes"), c(0, 0, 0))
})

test_that("a link far from a dense core keeps its tiny damage", {
  graph <- igraph::disjoint_union(
    igraph::make_full_graph(50), igraph::make_full_graph(2)
  )
  lost <- (2 * cosh(1) - 2) / (exp(49) + 49 / exp(1) + 2 * cosh(1))
  score <- natural_scores(graph, "links")
  expect_equal(score[length(score)] / lost, 1, tolerance = 1e-11)
  expect_equal(score[1:1225], rep(score[1], 1225), tolerance = 1e-12)
})

test_that("a network beyond a dense matrix is refused at once", {
  adjacency <- as_adjacency(igraph::make_ring(1e5))
  scenario <- list(of = "nodes")
  refused <- function(code) expect_error(code, class = "eprank_error_limit")
  refused(natural_evaluate(adjacency, scenario, list(1L)))
  refused(natural_damage(adjacency, scenario))
  refused(natural_order(adjacency, scenario, list(), 1, 1L))
  refused(natural_set(adjacency, scenario, 2, list(), 1, 1L))
})

test_that("the public functions equal enumeration", {
  for_small_cases("natural_connectivity", 7, 2, 12, expect_public_outcome)
})

test_that("the public functions refuse a large network before any search", {
  expect_error(
    attack_rank(igraph::make_ring(1e5), outcome = "natural_connectivity"),
    class = "eprank_error_limit"
  )
})
