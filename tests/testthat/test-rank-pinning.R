searched_efficiency <- function(graph, fraction = 0.3, ..., tolerance = 0) {
  ranking <- pinning_rank(graph, fraction, ...)
  suppressMessages(
    pinning_efficiency(
      graph, ranking, fraction = fraction, tolerance = tolerance
    )
  )
}

test_that("the result is a whole ranking, with its settings", {
  graph <- named_graph(igraph::make_tree(20, 3, "undirected"))
  ranking <- pinning_rank(graph, 0.2, effort = 0.5, seed = 7)
  expect_s3_class(ranking, "node_ranking")
  expect_identical(ranking$method, "pinning")
  expect_identical(
    ranking$params, list(fraction = 0.2, effort = 0.5, seed = 7L)
  )
  expect_named(ranking$score, letters[1:20])
  rest <- setdiff(order(-igraph::degree(graph)), ranking$order[1:4])
  expect_identical(ranking$order[-(1:4)], rest)
})

test_that("every shape and fraction gives a permutation", {
  local_quiet_noise()
  graphs <- c(test_graphs(), lapply(0:1, edgeless_graph))
  for (graph in graphs) {
    for (fraction in c(1e-9, 0.5, 1)) {
      ranking <- pinning_rank(graph, fraction, effort = 0.1, seed = 1)
      expect_identical(sort(ranking$order), seq_len(igraph::vcount(graph)))
    }
  }
  for (graph in graphs[c("pair", "star", "clique", "disconnected")]) {
    ranking <- pinning_rank(graph, 1, effort = 0.25, seed = 1)
    expect_identical(sort(ranking$order), seq_len(igraph::vcount(graph)))
  }
})

test_that("it finds the optimum of nearly all tiny graphs", {
  withr::local_seed(1)
  ratios <- replicate(20, {
    graph <- igraph::sample_gnm(12, sample(12:30, 1))
    while (!igraph::is_connected(graph)) graph <- igraph::sample_gnm(12, 15)
    searched_efficiency(graph, seed = 1) / oracle_best_pinning(graph, 4)
  })
  expect_gte(min(ratios), 1 - 1e-8)
  expect_lte(max(ratios), 1.02)
  expect_gte(mean(ratios < 1 + 1e-7), 0.85)
})

test_that("it beats the perturbation rule on model graphs", {
  withr::local_seed(2)
  graphs <- list(
    path_graph(90), igraph::make_lattice(c(9, 10)),
    igraph::sample_pa(90, directed = FALSE),
    igraph::sample_pa(90, m = 3, directed = FALSE),
    igraph::simplify(igraph::sample_smallworld(1, 90, 2, 0.05))
  )
  for (graph in graphs) {
    expect_lt(
      searched_efficiency(graph, effort = 0.25, seed = 1),
      oracle_greedy_pinning(graph, 27)
    )
  }
})

test_that("it beats the recorded P of greedy orders on real networks", {
  skip_unless_slow()
  known <- c(
    jazz = 0.463, usair = 1.1975, netscience = 4.626, email = 1.3418,
    powergrid = 18.17
  )
  for (name in names(known)) {
    found <- searched_efficiency(oracle_network(name), effort = 0.25, seed = 1)
    expect_lt(found, 0.98 * known[[name]], label = name)
  }
})

test_that("each component gets a pin first, largest first", {
  graph <- igraph::disjoint_union(
    edgeless_graph(1), path_graph(7), igraph::make_ring(4), path_graph(21),
    star_graph(4)
  )
  component <- unname(igraph::components(graph)$membership)
  for (fraction in c(0.01, 0.1, 0.3)) {
    order <- pinning_rank(graph, fraction, seed = 1)$order
    expect_equal(component[order[1:5]], c(4, 2, 3, 5, 1))
  }
  expect_identical(pinning_rank(graph, 0.01, seed = 1)$order[1], 23L)
})

test_that("more effort is never worse", {
  withr::local_seed(3)
  graph <- igraph::sample_gnm(40, 60)
  for (seed in 1:2) {
    found <- vapply(c(0.1, 0.25, 1, 2), function(effort) {
      searched_efficiency(graph, effort = effort, seed = seed)
    }, 0)
    expect_false(is.unsorted(-found))
    expect_lt(found[4], found[1])
  }
})

test_that("a seed gives one answer, on any number of threads", {
  withr::local_seed(4)
  for (graph in list(test_graphs()$sparse, igraph::make_lattice(c(22, 22)))) {
    state <- .Random.seed
    expect_identical(
      pinning_rank(graph, effort = 0.25, seed = 1, threads = 2),
      pinning_rank(graph, effort = 0.25, seed = 1, threads = 1)
    )
    expect_identical(.Random.seed, state)
  }
  drawn <- pinning_rank(path_graph(12))
  expect_identical(
    pinning_rank(path_graph(12), seed = drawn$params$seed), drawn
  )
})

test_that("a long path, pinned in batches, is about as good as by halving", {
  skip_unless_slow()
  n <- 2^16 - 1
  graph <- path_graph(n)
  halving <- as_ranking(graph, order = order(-bitwAnd(1:n, -(1:n))))
  expect_lt(
    searched_efficiency(graph, effort = 0.1, seed = 1, tolerance = 0.01),
    1.05 * pinning_efficiency(graph, halving, tolerance = 0.01)
  )
})

test_that("a graph that fills in, and so is iterated on, is pinned well", {
  withr::local_seed(5)
  graph <- igraph::sample_pa(3000, m = 3, directed = FALSE)
  expect_lt(
    searched_efficiency(graph, effort = 0.1, seed = 1, tolerance = 0.01),
    0.97 * pinning_efficiency(graph, igraph::degree(graph), tolerance = 0.01)
  )
})

test_that("bad arguments are classed errors that name them", {
  graph <- path_graph(5)
  for (bad in list(NA, 0, -1, Inf, "a", c(0.1, 0.2), NULL)) {
    expect_error(
      pinning_rank(graph, bad), "fraction", class = "eprank_error_argument"
    )
    expect_error(
      pinning_rank(graph, effort = bad), "effort",
      class = "eprank_error_argument"
    )
  }
  expect_error(pinning_rank(graph, 0.3, 2), class = "eprank_error_argument")
  expect_error(pinning_rank(graph, seed = 0.5), class = "eprank_error_argument")
})

# A plain order, with the first node of each component moved to the front, as
# pinning_rank() promises for its own.
plain_pins <- function(graph, method) {
  order <- centrality_rank(graph, method)$order
  parts <- igraph::components(graph)
  firsts <- order[match(order(-parts$csize), parts$membership[order])]
  as_ranking(graph, order = union(firsts, order))
}

# The search's P over the best plain order's, for each family and fraction.
pinning_sweep <- function(nodes, fractions, ...) {
  withr::local_seed(nodes)
  vapply(sweep_families, function(family) {
    graph <- igraph::simplify(family(nodes))
    plain <- lapply(c("degree", "adaptive_degree"), plain_pins, graph = graph)
    vapply(fractions, function(fraction) {
      best <- suppressMessages(
        min(vapply(plain, pinning_efficiency, 0, graph = graph,
                   fraction = fraction))
      )
      searched_efficiency(graph, fraction, ..., seed = 1) / best
    }, 0)
  }, fractions)
}

test_that("no family of graphs is pinned better by a plain order", {
  local_quiet_noise()
  expect_lte(max(pinning_sweep(40, c(0.05, 0.3, 0.9))), 1 + 1e-7)
  skip_unless_slow()
  expect_lte(max(pinning_sweep(200, c(0.02, 0.3))), 1 + 1e-7)
  expect_lte(max(pinning_sweep(400, c(0.1, 0.6), effort = 0.1)), 1 + 1e-7)
})

test_that("the floor holds when the search itself is spoilt", {
  local_quiet_noise()
  spoilt <- c(pin.quarters = 0, pin.blunt = 1, pin.sharp = 1, pin.drift = 1e9)
  ratios <- function(floor) {
    withr::local_options(eprank.tuning = c(spoilt, pin.floor = floor))
    sapply(c(30, 40), pinning_sweep, 0.1, effort = 0.1)
  }
  expect_gt(max(ratios(0)), 1.001)
  expect_lte(max(ratios(1)), 1 + 1e-7)
})
