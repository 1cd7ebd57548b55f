test_that("a budget is not overspent, however large", {
  # Removing nodes 2 and 4 would be best, and costs 1 too much.
  cost <- c(2e12, 1e12, 2e12, 1, 2e12)
  for (scale in c(1, 0.1, 1 / 3)) {
    set <- critical_set(path_graph(5), 1e12 * scale, cost = cost * scale)
    expect_equal(c(set$nodes, set$pairs), c(4, 3))
    expect_true(set$optimal)
  }
  cost <- c(2e15, 1e15, 2e15, 1, 2e15)
  expect_equal(critical_set(path_graph(5), 1e15, cost = cost)$nodes, 4)
  set <- critical_set(path_graph(5), 0.3, cost = c(9, 0.1, 9, 0.2, 9))
  expect_equal(set$nodes, c(2, 4))
})

test_that("a search keeps to a limit that rounding would blur", {
  withr::local_seed(1)
  graph <- star_graph(60)
  for (cheap in list(rep(1, 59), stats::runif(59, 1, 2))) {
    set <- critical_set(
      graph + star_graph(20), 1e12, cost = c(1e12, cheap, rep(1, 20)),
      value = c(rep(1, 60), rep(0.5, 20)), protected = 2:60, effort = 0.01,
      seed = 1
    )
    expect_equal(set$nodes, 1)
  }
  # No two neighbours may stay together, as they hold a little too much.
  value <- rep(c(1, 1 + 2^-35), 30)
  set <- critical_set(
    path_graph(60), target = 2 / sum(value), value = value, effort = 0.01,
    seed = 1
  )
  expect_equal(set$cost, 30)
})

test_that("a budget that is the sum of some costs buys them", {
  withr::local_seed(2)
  graph <- igraph::disjoint_union(rep(list(star_graph(6)), 12))
  hubs <- 0:11 * 6 + 1
  cost <- stats::runif(72, 1, 2)
  set <- critical_set(
    graph, sum(cost[hubs]), cost = cost, effort = 0.01, seed = 1
  )
  expect_setequal(set$nodes, hubs)
})

test_that("the unit of the costs or values does not change the set", {
  withr::local_seed(3)
  for (case in sweep_cases(if (is_slow()) 30 else 3)) {
    drawn <- sweep_case(case, 40)
    # Half of the cases are small enough for every set to be tried.
    if (pick(1:2) == 1) {
      drawn$graph <- igraph::sample_gnm(9, 12)
      drawn$scenario <- random_scenario(drawn$graph)
    }
    board <- new_board(drawn$graph, drawn$scenario)
    goal <- pick(sweep_goals(board, budgets = 0.4, targets = 0.2))
    choose <- function(cost_scale, value_scale) {
      if (length(goal$budget)) goal$budget <- goal$budget * cost_scale
      set <- rlang::exec(
        critical_set, drawn$graph, !!!goal, !!!drawn$scenario[1:2],
        cost = board$cost * cost_scale, value = board$value * value_scale,
        effort = 0.02, seed = 1
      )
      set$nodes %||% set$edges
    }
    expected <- choose(1, 1)
    scales <- c(0.1, 1e-9, 1e12, 1 / 3)
    for (chosen in Map(choose, scales, sample(scales))) {
      expect_identical(chosen, expected, label = case$label)
    }
  }
})
