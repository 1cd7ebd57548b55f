supplied_scenario <- function(sources, of = "nodes", ...) {
  list(of = of, ..., outcome = list(name = "supplied", sources = sources))
}

test_that("values, curves and damage equal delete-and-recount", {
  for_small_cases("supplied", 25, 8, 80, function(case, label) {
    expect_supply_recounted(case)
  })
})

test_that("a node that cuts off little is not lost beside a large value", {
  scenario <- supplied_scenario(1L, value = c(1e30, 1, 2, 4))
  adjacency <- as_adjacency(path_graph(4))
  expect_identical(supply_damage(adjacency, scenario)$score, c(1e30, 7, 6, 4))
})

test_that("a long path needs no deep recursion", {
  adjacency <- as_adjacency(path_graph(2e5))
  scenario <- supplied_scenario(1L, protected = 1L)
  expect_equal(supply_damage(adjacency, scenario)$score, 2e5:1)
  expect_identical(supply_order(adjacency, scenario, list(), 0.1, 1L)[1], 2L)
})

test_that("the searches equal enumeration", {
  for_small_cases("supplied", 11, 10, 150, function(case, label) {
    expect_enumerated(case, supply_evaluate, supply_order, supply_set, label)
  })
})

test_that("the searches are no worse than plain methods", {
  skip_unless_slow()
  for (row in sweep_cases(30)) {
    expect_beats_plain(
      sweep_outcome_case(row, "supplied", 60), supply_evaluate, supply_order,
      supply_set, row$label
    )
  }
})

test_that("the searches find a cut of which no part cuts anything off", {
  # Two tori, joined by three links. The first is all sources.
  torus <- torus_graph(12)
  graph <- igraph::add_edges(
    igraph::disjoint_union(torus, torus), c(1, 150, 40, 200, 90, 260)
  )
  adjacency <- as_adjacency(graph)
  ends <- adjacency_links(adjacency)
  joins <- which(ends[, 1] <= 144 & ends[, 2] > 144)
  scenario <- supplied_scenario(1:144, "links")
  expect_true(all(supply_damage(adjacency, scenario)$score == 0))
  order <- supply_order(adjacency, scenario, list(), 0.1, 1L)
  expect_setequal(order[1:3], joins)
  expect_identical(supply_set(adjacency, scenario, 5, list(), 0.1, 1L), joins)
  expect_length(supply_set(adjacency, scenario, 2, list(), 0.1, 1L), 0)
})

test_that("a set finds a cut that is less dense than the sources", {
  # A ring of 60 hangs by two nodes on a torus of 900, which has 6 sources.
  graph <- igraph::add_edges(
    igraph::disjoint_union(
      torus_graph(30), igraph::make_ring(60)
    ),
    c(200, 901, 700, 931)
  )
  adjacency <- as_adjacency(graph)
  scenario <- supplied_scenario(150L * 1:6 - 7L)
  set <- supply_set(adjacency, scenario, 2, list(), 0.3, 1L)
  expect_identical(set, c(200L, 700L))
})

test_that("a set keeps to a budget that differs only in the 13th digit", {
  adjacency <- as_adjacency(igraph::make_empty_graph(2, directed = FALSE))
  scenario <- supplied_scenario(1:2, cost = c(1e12, 1), value = c(1, 2))
  expect_identical(supply_set(adjacency, scenario, 1e12, list(), 1, 1L), 2L)
  scenario$cost <- c(0.1, 0.2)
  expect_identical(supply_set(adjacency, scenario, 0.3, list(), 1, 1L), 1:2)
  expect_identical(supply_set(adjacency, scenario, 0, list(), 1, 1L), integer())
})

test_that("the unit of costs and values changes no answer", {
  for_small_cases("supplied", 40, 2, 20, function(case, label) {
    expect_unit_free(case, supply_order, supply_set)
  })
})

test_that("one seed gives one answer on any number of threads", {
  adjacency <- as_adjacency(igraph::make_lattice(c(15, 15)))
  scenario <- supplied_scenario(11L * 1:20, value = (1:225 %% 7)^3)
  answers <- lapply(1:2, function(threads) {
    list(
      supply_order(adjacency, scenario, list(), 0.1, 3L, threads),
      supply_set(adjacency, scenario, 9, list(), 0.1, 3L, threads)
    )
  })
  expect_identical(answers[[1]], answers[[2]])
})

test_that("a search with no work to spend is as good as its starts", {
  for_small_cases("supplied", 30, 3, 20, function(case, label) {
    adjacency <- case$adjacency
    start <- supply_order(adjacency, case$scenario, list(), 1, 1L)
    order <- supply_order(adjacency, case$scenario, list(start), 0, 1L)
    expect_lte(
      outcome_area(order, case, supply_evaluate),
      outcome_area(start, case, supply_evaluate) * (1 + 1e-9), label = label
    )
  })
})

test_that("the public functions equal enumeration", {
  for_small_cases("supplied", 7, 2, 12, expect_public_outcome)
})

test_that("the public searches reach the outcome's own", {
  graph <- igraph::make_lattice(c(9, 9))
  grid <- outcome("supplied", sources = c(1, 81))
  attack <- attack_rank(graph, outcome = grid, protected = c(1, 81), seed = 1)
  expect_identical(attack_curve(graph, attack)$left[5], 2)
  set <- critical_set(graph, 6, outcome = grid, protected = c(1, 81), seed = 1)
  expect_setequal(set$ranking$order, c(2, 10, 72, 80))
})

test_that("the nodes that no source reaches are drawn as lost", {
  lost <- function(scenario, gone) {
    adjacency <- as_adjacency(path_graph(5))
    which(records$outcome$supplied$lost(adjacency, scenario, gone))
  }
  expect_identical(lost(supplied_scenario(c(1L, 3L)), 3L), 3:5)
  expect_identical(lost(supplied_scenario(5L, "links"), 2L), 1:2)
})
