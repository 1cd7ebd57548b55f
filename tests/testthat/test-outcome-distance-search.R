test_that("the searches equal enumeration on small graphs", {
  withr::local_seed(1)
  for (trial in seq_len(trials(200, 25))) {
    case <- random_distance_case(igraph::sample_gnm(pick(7:10), pick(8:11)))
    expect_best_searches(case, label = trial)
  }
})

test_that("the searches are never worse than plain methods", {
  for (row in sweep_cases(trials(120, 10))) {
    made <- sweep_case(row, nodes = 32)
    case <- withr::with_seed(
      row$seed, random_distance_case(made$graph, made$scenario)
    )
    methods <- c(
      "adaptive_betweenness", if (row$of == "nodes") "adaptive_degree"
    )
    plain <- c(list(greedy_order(case)), lapply(methods, function(method) {
      # A clique is announced as having no structure to rank.
      ranking <- suppressWarnings(centrality_rank(
        case$graph, method, of = row$of, protected = case$scenario$protected
      ))
      intersect(ranking$order, free_items(case))
    }))
    starts <- run_distance(case, "starts", effort = 1)
    expect_lte(
      area_of(case, find_order(case, 0.25, starts)),
      min(vapply(plain, area_of, 0, case = case)) * (1 + 1e-9),
      label = row$label
    )
    budget <- sum(item_costs(case)) / 8
    expect_lte(
      left_of(case, list(find_set(case, budget, 0.05, starts))),
      min(left_of(case, lapply(plain, top_within, case = case, budget))) *
        (1 + 1e-9),
      label = row$label
    )
  }
})

test_that("no unit changes an answer", {
  withr::local_seed(2)
  graph <- igraph::make_lattice(c(5, 5))
  for (of in c("nodes", "links")) {
    cost <- sample(3, if (of == "nodes") 25 else 40, TRUE)
    value <- sample(0:3, 25, TRUE)
    lengths <- sample(3, 40, TRUE)
    for (limited in c(FALSE, TRUE)) {
      answers <- lapply(c(1, 0.1, 1 / 3, 1e7 / 7), function(unit) {
        case <- distance_case(
          graph, list(of = of, cost = cost / unit, value = value * unit^2),
          lengths * unit, if (limited) 6 * unit
        )
        list(find_order(case, 0.005), find_set(case, 7 / unit, 0.005))
      })
      expect_length(unique(answers), 1)
    }
  }
})

test_that("a set keeps to its budget to the last digit", {
  cost <- c(1e12, 1e12, 1, 1e12, 1e12, 1e12 + 1, 1e12)
  case <- distance_case(path_graph(7), list(cost = cost))
  expect_lte(sum(cost[find_set(case, 1e12)]), 1e12)
  case <- distance_case(path_graph(8), list(cost = rep(0.1, 8)))
  expect_length(find_set(case, 0.3), 3)
  expect_length(find_set(case, 0), 0)
  expect_identical(left_of(case, list(find_set(case, Inf))), 0)
})

test_that("the least efficiency of the karate club is found", {
  case <- distance_case(karate_graph())
  left <- left_of(case, lapply(c(3, 5), find_set, case = case, effort = 0.1))
  expect_equal(left * choose(34, 2), c(94.483333, 29.95), tolerance = 1e-7)
})
