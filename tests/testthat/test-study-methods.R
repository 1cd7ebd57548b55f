test_that("methods may be names, rankings and functions", {
  graph <- named_graph(karate_graph(), paste0("v", 1:34))
  degree <- igraph::degree(graph)
  by_degree <- centrality_rank(graph, "degree")
  methods <- list(
    c("degree", "harmonic"), DC = "degree", scores = rev(degree),
    ranking = by_degree, names = top_nodes(by_degree, Inf),
    sequence = igraph::V(graph)[by_degree$order], made = igraph::degree,
    centrality_rank(graph, "coreness")
  )
  comparison <- compare_rankings(graph, methods, baseline = 0, pinning = FALSE)
  expect_named(comparison$rankings, c(
    "degree", "harmonic", "DC", "scores", "ranking", "names", "sequence",
    "made", "coreness"
  ))
  for (ranking in comparison$rankings[3:8]) {
    expect_identical(ranking$order, by_degree$order)
  }
  expect_identical(comparison$rankings$scores$score, by_degree$score)
})

test_that("each method gets its options and the seed", {
  graph <- karate_graph()
  rankings <- compare_rankings(
    graph, c("ep", "attack", "pinning", "collective_influence"),
    realizations = 7, effort = 0.5, radius = 1, fraction = 0.2, baseline = 0,
    seed = 5
  )$rankings
  expect_identical(rankings, list(
    ep = ep_rank(graph, 7, seed = 5),
    attack = attack_rank(graph, effort = 0.5, seed = 5),
    pinning = pinning_rank(graph, 0.2, effort = 0.5, seed = 5),
    collective_influence =
      centrality_rank(graph, "collective_influence", radius = 1)
  ))
})

test_that("a user's function runs under the seed", {
  noise <- function(graph) stats::runif(igraph::vcount(graph))
  run <- function(seed) {
    compare_rankings(karate_graph(), list(noise = noise), seed = seed)$rankings
  }
  expect_no_draws(expect_identical(run(1), run(1)))
  expect_false(identical(run(1), run(2)))
})

test_that("unclear methods are refused", {
  graph <- karate_graph()
  degree <- igraph::degree(graph)
  refused <- function(methods, pattern) {
    expect_error(
      compare_rankings(graph, methods), pattern, class = "eprank_error"
    )
  }
  refused("degre", "degre")
  refused(NA_character_, "methods")
  refused(character(), "method names")
  refused(degree, "mine")
  refused(list("ep", degree), "needs a name")
  refused(c("ep", "ep"), "more than once")
  refused(list(random = degree), "baseline")
  refused(list(`{x}` = 1:34), "permutation")
  refused(list(few = as_ranking(graph, order = 1:3)), "3 of the")
  refused(list(none = function(graph) NULL), "methods\\$none")
  expect_error(noise_study(graph, list(mine = degree)), "fixed ranking")
})
