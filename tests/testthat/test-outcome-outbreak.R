test_that("all that users can ask equals a sum over every state of the links", {
  withr::local_seed(1)
  local_quiet_noise()
  for (trial in seq_len(trials(24, 8))) {
    case <- random_outbreak(trial, 5, trials(7, 5))
    expect_outcome(case$graph, case$scenario, case$outcome, case$recount)
  }
})

test_that("sampled curves and damage are within their errors of that sum", {
  withr::local_seed(2)
  local_quiet_noise()
  local_sampling()
  for (trial in seq_len(trials(24, 8))) {
    case <- random_outbreak(trial, 7, 9, value = sample(5, 7, TRUE))
    items <- seq_along(oracle_costs(case$graph, case$scenario))
    order <- sample(items)
    ranking <- as_ranking(
      case$graph, order = order, of = case$scenario$of, directed = case$directed
    )
    curve <- ask_outbreak(
      case, attack_curve, ranking, seed = trial, parts = c("protected", "value")
    )
    exact <- vapply(c(0, items), function(q) {
      case$recount(setdiff(order[seq_len(q)], case$scenario$protected))
    }, 0)
    expect_true(all(abs(curve$left - exact) <= 4.5 * curve$se + 2e-3))
    expect_lt(max(curve$se), 0.02 * exact[1])

    damage <- ask_outbreak(
      case, centrality_rank, "damage", seed = trial, parts = c("of", "value")
    )
    falls <- exact[1] - vapply(items, case$recount, 0)
    expect_true(all(abs(damage$score - falls) <= 4.5 * damage$se + 2e-3))
  }
})

test_that("a search on samples finds the best set, and does not call it so", {
  withr::local_seed(3)
  local_sampling()
  for (trial in seq_len(trials(16, 8))) {
    case <- random_outbreak(trial, 7, 8)
    cost <- case$scenario$cost <-
      sample(3, length(oracle_costs(case$graph, case$scenario)), TRUE)
    sets <- all_subsets(setdiff(seq_along(cost), case$scenario$protected))
    sets <- Filter(function(set) sum(cost[set]) <= 4, sets)
    set <- ask_outbreak(case, critical_set, 4, effort = 0.1, seed = trial)
    expect_false(set$optimal)
    expect_lte(set$cost, 4)
    expect_false(any(set$ranking$order %in% case$scenario$protected))
    expect_lte(
      case$recount(set$ranking$order), 1.02 * min(vapply(sets, case$recount, 0))
    )
  }
})

test_that("one seed gives one answer on any number of threads", {
  withr::local_seed(4)
  for (trial in seq_len(trials(8, 3)) * 3) {
    directed <- trial %% 2 == 1
    graph <- igraph::sample_gnm(40, 80 + 40 * directed, directed = directed)
    flu <- outcome(
      "outbreak", probability = 0.4, realizations = 300,
      sources = if (trial %/% 4 %% 2 == 1) 1:2
    )
    value <- stats::runif(40)
    ask <- function(threads, fun, ...) {
      fun(
        graph, ..., outcome = flu, value = value, directed = directed, seed = 1,
        of = c("nodes", "links")[1 + trial %/% 2 %% 2], threads = threads
      )
    }
    both <- lapply(1:2, function(threads) {
      list(
        ask(threads, critical_set, 4, effort = 0.01),
        ask(threads, attack_rank, effort = 0.005),
        ask(threads, centrality_rank, "damage")
      )
    })
    expect_identical(both[[1]], both[[2]])
  }
})

test_that("a whole fence is found, though no part of it prevents much", {
  lattice <- igraph::make_lattice(c(15, 15))
  ward <- c(outer(7:9, 15 * 6:8, "+"))
  flu <-
    outcome("outbreak", probability = 0.8, sources = ward, realizations = 200)
  set <- critical_set(lattice, 14, outcome = flu, effort = 0.02, seed = 1)
  expect_identical(c(set$left, set$cost), c(9, 12))
  expect_false(set$optimal)
  order <- attack_rank(lattice, outcome = flu, effort = 0.02, seed = 1)
  expect_identical(attack_curve(lattice, order)$left[13], 9)
  expect_setequal(utils::tail(order$order, 9), ward)
})

test_that("sets and orders beat plain methods on many kinds of network", {
  skip_unless_slow()
  withr::local_seed(5)
  graphs <- list(
    igraph::sample_pa(150, m = 2, directed = FALSE),
    igraph::sample_gnm(150, 300),
    igraph::sample_grg(150, 0.12), igraph::make_lattice(c(12, 12)),
    igraph::sample_gnm(150, 450, directed = TRUE)
  )
  for (graph in graphs) {
    for (sources in list(NULL, sample(140, 4))) {
      flu <- outcome(
        "outbreak", probability = stats::runif(1, 0.3, 0.8), sources = sources,
        realizations = 1000
      )
      ask <- function(fun, ...) {
        directed <- igraph::is_directed(graph)
        fun(graph, ..., outcome = flu, directed = directed, seed = 1)
      }
      plain <- lapply(c("degree", "betweenness", "damage"), function(method) {
        ask(attack_curve, ask(centrality_rank, method))
      })
      expect_lte(
        ask(critical_set, 8, effort = 0.05)$left,
        1.02 * min(vapply(plain, function(curve) curve$left[9], 0))
      )
      expect_lte(
        sum(ask(attack_curve, ask(attack_rank, effort = 0.05))$left),
        1.01 * min(vapply(plain, function(curve) sum(curve$left), 0))
      )
    }
  }
})

test_that("the reported figure is not from the samples that chose the set", {
  adjacency <- as_adjacency(karate_graph())
  flu <- outcome("outbreak", probability = 0.3, realizations = 50)
  scenario <- resolve_scenario(list(outcome = flu), adjacency)
  search <- new_search(adjacency, scenario, 1, 1L, 1)
  reported <- outcome_columns(adjacency, 1:3, scenario, 1L, 1)$left
  chosen_on <- outcome_columns(adjacency, 1:3, search$scenario, 1L, 1)$left
  expect_true(all(reported != chosen_on))
})

test_that("probabilities and sources follow their links and nodes", {
  withr::local_seed(6)
  graph <- igraph::make_graph(~ a - b - c - d - a, c - e)
  igraph::E(graph)$p <- 1:5 / 6
  flu <- outcome("outbreak", probability = "p", sources = "b")
  order <- attack_rank(graph, outcome = flu)
  shuffled <- igraph::permute(graph, c(3, 5, 1, 2, 4))
  expect_equal(
    attack_curve(shuffled, order)$left, attack_curve(graph, order)$left
  )
  expect_error(
    attack_curve(igraph::delete_edges(graph, 1), order), "with other links"
  )
  noisy <-
    noise_study(graph, "degree", outcome = flu, repetitions = 2, seed = 1)
  expect_false(anyNA(noisy$robustness))
})

test_that("bad options and empty questions get clear answers", {
  ask <- function(budget, ..., graph = karate_graph()) {
    flu <- outcome("outbreak", ...)
    critical_set(graph, budget, outcome = flu, effort = 0.01)
  }
  expect_error(ask(2, probability = 1.5), class = "eprank_error_argument")
  expect_error(ask(2, realizations = 0), class = "eprank_error_argument")
  expect_error(ask(2, sources = integer()), "holds no node")
  expect_error(outcome("pairs", probability = 0.1), "has no use for")
  expect_length(ask(0, realizations = 10)$nodes, 0)
  expect_identical(ask(3, sources = 1:34, realizations = 10)$left, 34)
  expect_length(ask(3, probability = 0, sources = 1)$nodes, 0)
  expect_identical(ask(99, realizations = 10)$left, 0)
  expect_equal(ask(1, graph = igraph::make_empty_graph(4, FALSE))$left, 0.75)
})
