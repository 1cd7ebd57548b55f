# Animals 1 to 3 and plants 4 to 7, of which 7 has no partner.
small_web <- function() {
  igraph::make_graph(c(1, 4, 1, 5, 2, 5, 3, 6), n = 7, directed = FALSE)
}

web_scenario <- function(of, ...) {
  list(of = of, ..., outcome = list(name = "coextinction", primary = 1:3))
}

test_that("a node that never had a partner is not counted", {
  adjacency <- as_adjacency(small_web())
  scenario <- web_scenario("nodes", protected = 4:7, value = 10^(0:6))
  expect_identical(
    supply_curve(adjacency, scenario, 1:3)$left, c(111000, 110000, 100000, 0)
  )
})

test_that("a node is lost with its last link", {
  adjacency <- as_adjacency(small_web())
  scenario <- web_scenario("links")
  left <- supply_curve(adjacency, scenario, 1:4)$left
  expect_identical(left, c(3, 2, 2, 1, 0))
  expect_identical(supply_damage(adjacency, scenario)$score, c(1, 0, 0, 1))
})

test_that("values, curves and damage equal delete-and-recount", {
  for_small_cases("coextinction", 25, 8, 80, function(case, label) {
    expect_supply_recounted(case)
  })
})

test_that("the searches equal enumeration", {
  for_small_cases("coextinction", 11, 10, 150, function(case, label) {
    expect_enumerated(case, supply_evaluate, supply_order, supply_set, label)
  })
})

test_that("the searches are no worse than plain methods", {
  skip_unless_slow()
  for (row in sweep_cases(30)) {
    expect_beats_plain(
      sweep_outcome_case(row, "coextinction", 60), supply_evaluate,
      supply_order, supply_set, row$label
    )
  }
})

test_that("the unit of costs and values changes no answer", {
  for_small_cases("coextinction", 40, 2, 20, function(case, label) {
    expect_unit_free(case, supply_order, supply_set)
  })
})

test_that("one seed gives one answer on any number of threads", {
  withr::local_seed(1)
  case <- outcome_case(
    igraph::sample_gnm(200, 900), "coextinction",
    function(graph) list(of = "nodes")
  )
  answers <- lapply(1:2, function(threads) {
    list(
      supply_order(case$adjacency, case$scenario, list(), 0.1, 3L, threads),
      supply_set(case$adjacency, case$scenario, 30, list(), 0.1, 3L, threads)
    )
  })
  expect_identical(answers[[1]], answers[[2]])
})

test_that("the public functions equal a recount over the primary nodes", {
  for_small_cases("coextinction", 22, 3, 20, function(case, label) {
    scenario <- case$scenario
    intact <- oracle_outcome(integer(), case)
    if (intact == 0) {
      return()
    }
    ask <- function(fun, ...) {
      fun(
        case$graph, ..., outcome = do.call(outcome, scenario$outcome),
        of = scenario$of, protected = scenario$protected, cost = scenario$cost,
        value = scenario$value
      )
    }
    cost <- case_costs(case)
    attack <- suppressWarnings(ask(attack_rank, seed = 1))
    order <- attack$order
    if (scenario$of == "nodes") {
      order <- intersect(order, scenario$outcome$primary)
    }
    left <- vapply(seq_along(order), function(step) {
      oracle_outcome(setdiff(order[1:step], scenario$protected), case)
    }, 0)
    expect_equal(attack_curve(case$graph, attack)$left, c(intact, left))
    expect_equal(
      robustness(case$graph, attack),
      stats::weighted.mean(left, cost[order]) / intact, label = label
    )
    set <- ask(critical_set, sum(cost[order[1:2]]), seed = 1)
    expect_equal(set$left, oracle_outcome(set$ranking$order, case))
    expect_lte(set$left, left[2] * (1 + 1e-9), label = label)
  })
})

test_that("a link within one kind is refused", {
  expect_error(
    attack_rank(small_web(), outcome = outcome("coextinction", primary = 1:2)),
    "1 link joins two nodes of one kind", class = "eprank_error_outcome"
  )
})

test_that("the nodes with no partner are drawn as lost", {
  lost <- function(of, gone) {
    which(without_partner(as_adjacency(small_web()), web_scenario(of), gone))
  }
  expect_identical(lost("nodes", 1L), c(4L, 7L))
  expect_identical(lost("links", c(2L, 4L)), 6:7)
})
