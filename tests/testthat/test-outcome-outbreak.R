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
