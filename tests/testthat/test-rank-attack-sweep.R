# attack_rank() against plain methods, with its own floor and without it.

searched_r <- function(graph, scenario, floor, ...) {
  withr::local_options(eprank.tuning = c(attack.floor = as.integer(floor)))
  ranking <- do.call(attack_rank, c(list(graph, seed = 1, ...), scenario))
  robustness(graph, ranking)
}

# With the floor, the slack is for sums that are taken in another order. Without
# it, the search may stop just short where one node holds nearly all the value.
expect_beats_plain <- function(graph, scenario, label = "R") {
  plain <- min(plain_robustness(graph, scenario))
  for (floor in c(TRUE, FALSE)) {
    expect_lte(
      searched_r(graph, scenario, floor),
      plain * (1 + if (floor) 1e-9 else 1e-4),
      label = paste(label, if (floor) "with the floor" else "without it")
    )
  }
}

test_that("no plain method is better, on any family or scenario", {
  local_quiet_noise()
  for (case in sweep_cases(max(slow_runs(240, 15)))) {
    made <- sweep_case(case, nodes = c(24, 40, 70)[case$seed %% 7 %% 3 + 1])
    expect_beats_plain(made$graph, made$scenario, case$label)
  }
})

test_that("the floor alone is no worse than two plain methods", {
  local_quiet_noise()
  withr::local_options(eprank.tuning = c(attack.area_share = 0))
  cases <- Filter(function(case) case$of == "nodes", sweep_cases(90))
  for (case in cases[slow_runs(length(cases), 5)]) {
    made <- sweep_case(case, nodes = 150)
    ranking <- do.call(
      attack_rank, c(list(made$graph, effort = 1e-9, seed = 1), made$scenario)
    )
    exact <- c("value_over_cost", "adaptive_degree")
    expect_lte(
      robustness(made$graph, ranking),
      min(plain_robustness(made$graph, made$scenario, exact)) * (1 + 1e-9),
      label = case$label
    )
  }
})

test_that("one dear node goes last", {
  graph <- igraph::make_graph("Zachary")
  for (dear in c(1e4, 1e12)) {
    scenario <- list(
      of = "nodes", cost = replace(rep(1, 34), 30, dear),
      value = rep_len(1:5, 34)
    )
    expect_beats_plain(graph, scenario)
    # That node is worth 5, so nothing but the last place makes it cost less.
    for (floor in c(TRUE, FALSE)) {
      expect_lt(searched_r(graph, scenario, floor), 5 / dear)
    }
  }
})

test_that("heavy-tailed costs and values do not defeat it on trees", {
  for (seed in slow_runs(30, 3)) {
    withr::local_seed(seed)
    scenario <- list(
      of = "nodes", cost = stats::rlnorm(50, sdlog = 3),
      value = stats::rlnorm(50, sdlog = 3)
    )
    expect_beats_plain(igraph::sample_tree(50), scenario, paste("Tree", seed))
  }
})

test_that("a node of overwhelming value does not hide the values of the rest", {
  graph <- igraph::make_lattice(c(12, 12))
  rest <- withr::with_seed(1, stats::rlnorm(144, sdlog = 2))
  area <- function(top) {
    value <- replace(rest, 1, top)
    scenario <- list(of = "nodes", value = value)
    sum(value) * searched_r(graph, scenario, floor = FALSE, effort = 0.1)
  }
  # Either way that node goes first, and the same problem is left.
  expect_equal(area(1e14), area(1e4), tolerance = 0.02)
})

test_that("the dearest node or link has no better place in the order", {
  local_quiet_noise()
  cases <- Filter(function(case) case$cost == "heavy", sweep_cases(60))
  for (case in cases[slow_runs(8, 1)]) {
    made <- sweep_case(case, nodes = 22)
    ranking <- do.call(
      attack_rank, c(list(made$graph, seed = 1), made$scenario)
    )
    free <- setdiff(ranking$order, made$scenario$protected)
    dearest <- free[which.max(made$scenario$cost[free])]
    moved <- vapply(seq_along(free) - 1, function(place) {
      order <- append(setdiff(free, dearest), dearest, place)
      order_robustness(made$graph, made$scenario, order)
    }, 0)
    expect_equal(robustness(made$graph, ranking), min(moved), tolerance = 1e-9)
  }
})

test_that("the unit of costs and values does not change the order", {
  local_quiet_noise()
  uneven <- function(case) case$cost != "even" && case$value != "even"
  for (case in Filter(uneven, sweep_cases(30))[slow_runs(12, 2)]) {
    made <- sweep_case(case, nodes = 40)
    order_in <- function(cost_unit, value_unit) {
      scenario <- made$scenario
      scenario$cost <- scenario$cost * cost_unit
      scenario$value <- scenario$value * value_unit
      do.call(attack_rank, c(list(made$graph, seed = 1), scenario))$order
    }
    usual <- order_in(1, 1)
    for (unit in c(0.1, 1e-9, 1e12, 1 / 3)) {
      expect_identical(order_in(unit, 1), usual)
      expect_identical(order_in(1, unit), usual)
    }
  }
})

test_that("an order is whole at both ends of every constant's range", {
  skip_unless_slow()
  lattice <- igraph::make_lattice(c(6, 6))
  crowded <- crowded_graph(2, 30)
  fields <- as.data.frame(.Call(C_tuning_fields))
  for (at in which(fields$search == "attack")) {
    for (value in c(fields$low[at], fields$high[at])) {
      # So little work takes even a small network through the opening rounds.
      tuning <- c(attack.base_work = 3e5, attack.base_passes = 1500)
      tuning[paste0("attack.", fields$field[at])] <- value
      withr::local_options(eprank.tuning = tuning)
      expect_setequal(attack_rank(crowded, seed = 1)$order, 1:60)
      links <- attack_rank(lattice, of = "links", cost = 1:60, seed = 1)
      expect_setequal(links$order, 1:60)
    }
  }
})
