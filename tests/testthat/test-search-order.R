test_that("the general search is near the optimum, and beats plain methods", {
  skip_unless_slow()
  withr::local_seed(2)
  ratios <- vapply(1:6, function(run) {
    graph <- igraph::sample_gnm(15, pick(c(16, 24, 40)))
    scenario <- list(
      cost = stats::rlnorm(15), value = stats::rlnorm(15), outcome = "pairs"
    )
    attack <- function(effort) {
      ranking <- do.call(attack_rank, c(list(graph, effort = effort), scenario))
      robustness(graph, ranking)
    }
    # The lower effort cannot try all 2^15 subsets, and the default does.
    found <- attack(0.02)
    plain <- do.call(compare_rankings, c(
      list(graph, c("adaptive_degree", "damage", "betweenness"), baseline = 0),
      scenario
    ))
    expect_lte(found, min(plain$table$robustness))
    found / attack(1)
  }, 0)
  expect_true(all(ratios >= 1 - 1e-9))
  expect_lt(mean(ratios), 1.005)
})

test_that("a function's order does not depend on the unit of the costs", {
  skip_unless_slow()
  graph <- igraph::make_lattice(c(4, 5))
  order <- function(unit) {
    attack_rank(
      graph, cost = unit * rep_len(3:5, 20), outcome = igraph::ecount,
      effort = 0.05, seed = 1
    )$order
  }
  expect_identical(order(0.1), order(1))
})
