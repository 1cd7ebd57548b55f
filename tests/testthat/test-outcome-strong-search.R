# A directed problem, with the `area` and the `left` of its items.
strong_case <- function(graph, given) {
  adjacency <- as_adjacency(graph, directed = TRUE)
  scenario <- resolve_scenario(c(given, directed = TRUE), adjacency)
  cost <- oracle_costs(graph, given)
  left <- function(order) {
    outcome_columns(adjacency, order, scenario, 1L, 1)$left
  }
  list(
    adjacency = adjacency, scenario = scenario, cost = cost, left = left,
    area = function(order) sum(cost[order] * left(order)[-1]),
    ask = function(fun, ...) {
      do.call(fun, c(list(graph, ..., directed = TRUE, seed = 1), given))
    }
  )
}

test_that("the searches are no worse than plain methods", {
  withr::local_seed(1)
  local_quiet_noise()
  graphs <- digraph_families(trials(64, 36))
  for (at in seq_len(trials(16, 8))) {
    graph <- graphs[[1 + at %% 8]]
    given <- random_scenario(graph, c("nodes", "links")[1 + (at %% 3 == 0)])
    case <- strong_case(graph, given)
    plain <- plain_strong_orders(graph, given)
    order <- by_link(case$ask(attack_rank, effort = 0.004))$order
    expect_setequal(order, seq_along(case$cost))
    expect_lte(
      case$area(setdiff(order, given$protected)),
      min(vapply(plain, case$area, 0)) * (1 + 1e-9)
    )

    left <- unlist(lapply(plain, case$left))
    spent <- unlist(lapply(plain, function(x) cumsum(c(0, case$cost[x]))))
    budget <- stats::runif(1, 0, 0.2) * sum(case$cost)
    set <- case$ask(critical_set, budget, measure = "largest", effort = 0.004)
    expect_lte(set$cost, budget)
    expect_equal(set$left, oracle_strong(graph, set_items(set), given))
    expect_lte(set$left, min(left[spent <= budget]) * (1 + 1e-9))

    limit <- min(left) + stats::runif(1) * (max(left) - min(left))
    total <- sum(given$value %||% igraph::vcount(graph))
    set <- case$ask(critical_set, target = limit / total, effort = 0.004)
    expect_lte(oracle_strong(graph, set_items(set), given), limit * (1 + 1e-9))
    expect_lte(set$cost, min(spent[left <= limit]) * (1 + 1e-9))
  }
})

test_that("on small graphs the compiled searches come close to enumeration", {
  withr::local_seed(2)
  ratios <- replicate(trials(12, 3), {
    of <- pick(c("nodes", "links"))
    graph <- if (of == "nodes") random_digraph(12, 36) else
      random_digraph(6, 12)
    case <- strong_case(graph, list(of = of, cost = pick(list(NULL, 1:12))))
    search <- new_search(case$adjacency, case$scenario, 0.01, 1L, 1)
    order <- own_search(search, "order")
    budget <- 0.2 * sum(case$cost)
    set <- own_search(search, "set", budget = budget)
    cheapest <- own_search(search, "cheapest", limit = 3)
    search$allowance <- Inf
    left <- function(set) left_after(case$adjacency, case$scenario, set)
    c(
      case$area(order) / case$area(best_order(search)),
      left(set) / left(every_set(search, budget)$items),
      (1 + set_cost(search, cheapest)) /
        (1 + set_cost(search, every_set(search, Inf, 3)$items))
    )
  })
  expect_gte(min(ratios), 1 - 1e-9)
  expect_lte(max(rowMeans(ratios)), 1.03)
})

test_that("with every arc both ways, the order is as good as the two-way one", {
  graph <- igraph::make_lattice(c(8, 8))
  arcs <- both_ways(graph)
  attack <- attack_rank(arcs, directed = TRUE, effort = 0.02, seed = 1)
  expect_lte(
    robustness(arcs, attack),
    robustness(graph, attack_rank(graph, effort = 0.02, seed = 1))
  )
})

test_that("threads and units change nothing, and more effort does not hurt", {
  withr::local_seed(3)
  graph <- random_digraph(120, 400)
  cost <- sample(5, 120, TRUE)
  ask <- function(fun, ..., effort = 0.004) {
    fun(graph, ..., effort = effort, directed = TRUE, seed = 1)
  }
  attack <- ask(attack_rank, cost = cost, threads = 1)
  expect_identical(
    ask(attack_rank, cost = cost / 7, threads = 2)$order, attack$order
  )
  longer <- ask(attack_rank, cost = cost, effort = 0.015)
  expect_lte(robustness(graph, longer), robustness(graph, attack))
  expect_identical(
    ask(critical_set, target = 0.25, value = cost / 7, threads = 2)$nodes,
    ask(critical_set, target = 0.25, value = cost, threads = 1)$nodes
  )
})

test_that("a target below what protection keeps is out of reach", {
  ring <- igraph::make_ring(40, directed = TRUE) + igraph::edge(10, 1)
  ask <- function(target) {
    critical_set(ring, target = target, protected = 1:10, directed = TRUE,
                 effort = 0.004, seed = 1)
  }
  expect_error(ask(0.2), class = "eprank_error_target")
  expect_equal(ask(0.25)[c("cost", "left")], list(cost = 1, left = 10))
  expect_equal(ask(1)$cost, 0)
})

test_that("the searches run at both ends of every constant's range", {
  skip_unless_slow()
  withr::local_seed(4)
  graph <- random_digraph(30, 90)
  case <- strong_case(graph, list(of = "nodes"))
  fields <- as.data.frame(.Call(C_tuning_fields))
  fields <- fields[fields$search == "strong", ]
  ends <- c(fields$low, fields$high)
  names(ends) <- rep(paste0("strong.", fields$field), 2)
  for (at in which(ends < 1e5)) {
    withr::local_options(eprank.tuning = ends[at])
    search <- function(...) {
      strong_search(case$adjacency, case$scenario, list(1:30), 1e-3, 1L, 1,
                    NULL, ...)
    }
    expect_setequal(search(), 1:30)
    expect_lte(oracle_strong(graph, search(limit = 4)), 4)
  }
})
