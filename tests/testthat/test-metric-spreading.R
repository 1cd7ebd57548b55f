test_that("both curves and their errors agree with enumeration", {
  for (case in small_spreading_cases()) {
    measure <- function(curve, order = case$order) {
      curve(
        case$graph, as_ranking(case$graph, order = order),
        probability = case$probability, realizations = 4e4, seed = 1
      )
    }
    outcomes <- all_outcomes(case$graph, case$probability)
    curve <- measure(seeding_curve)
    expect_estimates(curve$reach, curve$se, sapply(0:8, function(q) {
      exact_moments(outcomes, reached(outcomes, head(case$order, q)))
    }), 4e4)
    expect_equal(
      measure(seeding_curve, case$order[1:3])$reach, curve$reach[1:4]
    )

    curve <- measure(immunisation_curve)
    expect_estimates(curve$outbreak, curve$se, sapply(0:8, function(q) {
      left <- all_outcomes(case$graph, case$probability, head(case$order, q))
      exact_moments(left, rowMeans(sapply(1:8, reached, outcomes = left)))
    }), 4e4)
    expect_equal(
      measure(immunisation_curve, case$order[1:3])$outbreak, curve$outbreak[1:4]
    )
  }
})

test_that("scores and curves agree with a step-by-step simulation on Email", {
  skip_unless_slow()
  graph <- oracle_network("email")
  neighbours <- lapply(igraph::as_adj_list(graph), as.integer)
  ranking <- spreading_rank(graph, realizations = 2e4, seed = 1)
  top <- ranking$order
  withr::local_seed(1)
  expect_simulated <- function(estimate, se, seeds, immune = integer()) {
    sizes <- replicate(2000, {
      simulate_sir(neighbours, ranking$params$probability, seeds(), immune)
    })
    expect_lt(abs(mean(sizes) - estimate), 4 * sqrt(var(sizes) / 2000 + se^2))
  }
  for (node in top[c(1, 300, 1000)]) {
    expect_simulated(ranking$score[node], ranking$se[node], function() node)
  }
  row <- seeding_curve(graph, ranking, seed = 1)[51, ]
  expect_simulated(row$reach, row$se, function() top[1:50])
  row <- immunisation_curve(graph, ranking, seed = 1)[21, ]
  expect_simulated(row$outbreak, row$se, function() sample(1133, 1), top[1:20])
})

test_that("curves are the same on any threads, and have summaries and plots", {
  graph <- igraph::make_lattice(c(70, 70))
  ranking <- centrality_rank(graph, "random", seed = 1)
  for (measure in list(seeding_curve, immunisation_curve)) {
    run <- function(...) measure(graph, ranking, seed = 1, ...)
    curve <- run(realizations = 99, threads = 1)
    expect_identical(run(realizations = 99, threads = 2), curve)
    expect_true(all(is.na(run(realizations = 1)$se)))
    expect_equal(through_csv(summary(curve, q = c(7, 3)))$se, curve$se[c(8, 4)])
    expect_output(print(summary(curve)), "Probability: 0.5")
    expect_match(drawn_text(autoplot(curve)), "Probability", all = FALSE)
    expect_error(summary(curve, q = 5000), class = "eprank_error")
  }
  expect_equal(summary(curve, q = c(0, 4900))$prevented, 0:1)
  expect_error(
    seeding_curve(graph, centrality_rank(graph, "degree", of = "links")),
    class = "eprank_error_ranking"
  )
})

test_that("methods are compared on the same samples, and not on their own", {
  graph <- karate_graph()
  comparison <- compare_rankings(
    graph, c("spreading", "seeding", "degree"), probability = 0.2, samples = 50,
    measures = c("seeding", "immunisation", "spreading"), effort = 0.1, seed = 1
  )
  for (at in 1:3) {
    run <- function(curve) {
      curve(
        graph, comparison$rankings[[at]], probability = 0.2, realizations = 50,
        seed = 1
      )
    }
    row <- comparison$table[at, ]
    expect_equal(row$reach, run(seeding_curve)$reach[5])
    expect_equal(row$outbreak, mean(run(immunisation_curve)$outbreak[-1]))
  }
  spreaders <- comparison$rankings$spreading
  expect_identical(
    spreaders$score,
    spreading_rank(graph, 0.2, realizations = 50, seed = 1)$score
  )
  expect_false(max(spreaders$score) %in% comparison$seeding_curves$reach[2])
  expect_lt(comparison$table$tau[1], 0.95)
  expect_output(print(comparison), "Probability: 0.2. Seeds: 4.")

  many <- compare_rankings(
    graph, "degree", measures = "spreading", samples = 2e5, baseline = 0,
    seed = 1
  )
  scores <- spreading_rank(graph, realizations = 2e5, seed = 1)
  expect_equal(
    many$table$tau, kendall_tau(igraph::degree(graph), scores), tolerance = 0.02
  )
  expect_named(
    compare_rankings(graph, "degree")$table,
    c("method", "robustness", "pinning_efficiency", "uncontrolled")
  )
})

test_that("a comparison says which measures ignore its scenario", {
  comparison <- compare_rankings(
    karate_graph(), "degree", protected = 1:33, baseline = 2,
    measures = c("spreading", "attack", "seeding")
  )
  expect_match(
    paste(capture.output(comparison), collapse = " "),
    "without the scenario.*1: agreement with spreading, reach\\."
  )
})
