graph <- named_graph(karate_graph(), paste0("v", 1:34))
safe <- c(1L, 3L, 34L)
recount <- function(ranking, protected = safe, on = graph) {
  sum(oracle_attack_sizes(on, ranking$order, protected)[-1]) / 34^2
}

test_that("every ranker puts protected nodes last, and measures remember", {
  skip_unless_slow()
  rankings <- c(
    lapply(centrality_methods, function(method) {
      centrality_rank(graph, method, protected = safe, seed = 1)
    }),
    list(
      ep_rank(graph, protected = safe, seed = 1),
      attack_rank(graph, protected = safe, effort = 0.1, seed = 1),
      as_ranking(graph, score = igraph::degree(graph), protected = safe),
      as_ranking(graph, order = setdiff(34:1, safe), protected = safe)
    )
  )
  turn <- withr::with_seed(1, sample(34))
  shuffled <- igraph::permute(graph, turn)
  for (ranking in rankings) {
    expect_identical(ranking$order[32:34], safe)
    expect_equal(robustness(graph, ranking), recount(ranking))
    expect_equal(robustness(shuffled, ranking), recount(ranking))
    expect_equal(robustness(shuffled, through_csv(ranking)), recount(ranking))
    for (other in list(NULL, 2)) {
      expect_equal(
        robustness(graph, ranking, protected = other), recount(ranking, other)
      )
    }
    top <- top_nodes(ranking, Inf)
    expect_setequal(top, paste0("v", setdiff(1:34, safe)))
    expect_equal(robustness(graph, top, protected = safe), recount(ranking))
    curve <- attack_curve(graph, ranking)
    expect_identical(curve$node[curve$protected], safe)
    expect_true(all(unlist(summary(curve, targets = 0.06)$nodes) %in% top))
  }
})

test_that("adaptive degree never takes away a protected node's links", {
  withr::local_seed(1)
  for (run in 1:20) {
    random <- igraph::sample_gnm(20, 45)
    protected <- sample(20, 6)
    links <- as.matrix(igraph::as_adjacency_matrix(random))
    expected <- integer()
    for (step in 1:14) {
      degree <- replace(rowSums(links), c(protected, expected), -1)
      expected[step] <- which.max(degree)
      links[, expected[step]] <- 0
    }
    ranking <- centrality_rank(random, "adaptive_degree", protected = protected)
    expect_identical(ranking$order, c(expected, sort(protected)))
  }
})

test_that("a comparison has one scenario, given or taken from its rankings", {
  own <- ep_rank(graph, protected = safe, seed = 1)
  degree <- igraph::degree(graph)
  methods <- list("degree", scores = degree, made = igraph::degree)
  given <- expect_silent(
    compare_rankings(graph, c("ep", methods), protected = safe, seed = 1)
  )
  taken <- compare_rankings(graph, c(list(own), methods), seed = 1)
  expect_identical(taken$table, given$table)
  expect_identical(given$params$protected, safe)
  expect_equal(
    given$table$robustness[1:4], unname(vapply(given$rankings, recount, 0))
  )
  expect_length(unique(given$table$robustness[2:4]), 1)
  expect_output(print(given), "3 protected")
  expect_match(drawn_text(autoplot(given)), "3 protected", all = FALSE)
})

test_that("rankings of different scenarios are not compared in silence", {
  own <- ep_rank(graph, protected = safe, seed = 1)
  blind <- centrality_rank(graph, "degree")
  other <- ep_rank(graph, protected = 2, seed = 1)
  compare <- function(...) compare_rankings(graph, ..., baseline = 0, seed = 1)
  class <- "eprank_warning_scenario"
  expect_warning(mixed <- compare(list(own, blind)), "degree", class = class)
  expect_equal(mixed$table$robustness, c(recount(own), recount(blind)))
  expect_output(print(mixed), "another scenario: degree")
  expect_warning(none <- compare(list(own, b = other)), class = class)
  expect_equal(none$table$robustness[1], recount(own, NULL))
  expect_warning(compare(list(f = function(g) own)), class = class)
  expect_warning(
    noise_study(graph, list(f = function(g) own), repetitions = 2),
    class = class
  )
  expect_warning(kendall_tau(own, blind), class = class)
  class <- "eprank_message_scenario"
  expect_message(compare(list(own), protected = NULL), class = class)
  expect_message(compare("pinning", protected = safe), class = class)
})

test_that("studies rank and measure under the scenario", {
  ranking <- centrality_rank(graph, "adaptive_degree", protected = safe)
  noise <- noise_study(
    graph, "adaptive_degree", links = 0, protected = safe, repetitions = 2
  )
  expect_equal(noise$robustness, recount(ranking))
  study <- protection_study(graph, list(ranking), shares = 0:1, repetitions = 2)
  expect_equal(study$robustness, c(recount(ranking), 1))
  expect_identical(study$protected, c(3L, 34L))
  runs <- alternative_rankings(graph, 2, protected = safe, seed = 1)
  expect_equal(runs$robustness, vapply(runs$rankings, recount, 0))
  scores <- lapply(runs$rankings, function(x) x$score[-safe])
  expect_equal(runs$tau[1, 2], kendall_tau(scores[[1]], scores[[2]]))
  expect_message(tau <- kendall_tau(runs$rankings$S1, runs$rankings$S2), "3")
  expect_equal(tau, runs$tau[1, 2])
})

test_that("plots leave protected nodes out of the top", {
  ranking <- centrality_rank(graph, "degree", protected = safe)
  plots <- list(
    autoplot(ranking, n = Inf), plot_network(graph, ranking),
    plot_network(graph, igraph::degree(graph), protected = safe),
    autoplot(alternative_rankings(graph, protected = safe), n = Inf)
  )
  for (plot in plots) {
    names <- sub("^[0-9]+: ", "", drawn_text(plot))
    expect_identical(c("v1", "v33") %in% names, c(FALSE, TRUE))
  }
})
