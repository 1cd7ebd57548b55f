attack_r <- function(graph, ..., protected = NULL) {
  ranking <- attack_rank(graph, ..., protected = protected)
  robustness(graph, ranking, protected = protected)
}

test_that("small graphs get the optimal order, with and without protection", {
  skip_unless_slow()
  local_quiet_noise()
  withr::local_seed(1)
  for (run in 1:40) {
    n <- if (run <= 2) 14 else sample(2:10, 1)
    graph <- igraph::sample_gnp(n, runif(1, 0.1, 0.7))
    protected <- if (run %% 2) sample(n, sample(n %/% 2, 1))
    expect_equal(
      attack_r(graph, protected = protected, seed = run),
      oracle_best_robustness(graph, protected)
    )
  }
})

test_that("the search finds optima that are known by construction", {
  local_quiet_noise()
  # A path is best halved again and again.
  halving <- function(n) if (n == 0) 0 else n + 2 * halving((n - 1) / 2)
  expect_equal(
    attack_r(path_graph(255), seed = 1), (halving(255) - 255) / 255^2
  )
  expect_equal(attack_r(star_graph(500), seed = 1), 499 / 500^2)
  expect_equal(attack_r(igraph::make_full_graph(40), seed = 1), 39 / 80)
  # Disjoint graphs cost the sum of their costs, each of which is exact.
  withr::local_seed(2)
  parts <- replicate(12, igraph::sample_gnm(15, 28), simplify = FALSE)
  cost <- function(graph) {
    sum(attack_curve(graph, attack_rank(graph, seed = 1))$size)
  }
  expect_equal(cost(igraph::disjoint_union(parts)), sum(vapply(parts, cost, 0)))
})

test_that("it is at least as good as iterated betweenness and EP", {
  local_quiet_noise()
  for (graph in test_graphs()) {
    best <- attack_r(graph, seed = 1)
    rival <- as_ranking(graph, order = oracle_betweenness_attack(graph))
    expect_lte(best, robustness(graph, rival))
    expect_lte(
      best, robustness(graph, ep_rank(graph, 20, seed = 1)$score + 0.5)
    )
  }
})

test_that("it finds a planted cut that no degree gives away", {
  withr::local_seed(3)
  side <- function() igraph::sample_k_regular(150, 6)
  bridges <- rbind(301:303, 1:3, 301:303, 151:153)
  graph <- igraph::disjoint_union(side(), side(), edgeless_graph(3))
  graph <- igraph::add_edges(graph, bridges)
  curve <- attack_curve(graph, attack_rank(graph, effort = 0.1, seed = 1))
  expect_equal(summary(curve, targets = 0.5)$q, 3)
})

test_that("protected nodes come last, and are planned around", {
  local_quiet_noise()
  withr::local_seed(4)
  for (graph in test_graphs()[-1]) {
    n <- igraph::vcount(graph)
    for (count in c(n %/% 6, n %/% 2, n)) {
      protected <- sort(sample(n, count))
      ranking <- attack_rank(
        graph, effort = 0.1, protected = protected, seed = 1
      )
      expect_setequal(ranking$order, seq_len(n))
      expect_identical(tail(ranking$order, count), protected)
      blind <- attack_rank(graph, effort = 0.1, seed = 1)$order
      blind <- as_ranking(
        graph, order = c(setdiff(blind, protected), protected)
      )
      expect_lte(
        robustness(graph, ranking, protected = protected),
        robustness(graph, blind, protected = protected)
      )
    }
  }
})

test_that("threads change nothing, and more effort is never worse", {
  skip_unless_slow()
  withr::local_seed(5)
  graphs <- list(igraph::sample_gnm(300, 600), igraph::make_lattice(c(20, 20)))
  for (graph in graphs) {
    for (protected in list(NULL, 1:30)) {
      rank_on <- function(threads) {
        attack_rank(
          graph, effort = 0.2, protected = protected, seed = 9,
          threads = threads
        )
      }
      expect_identical(rank_on(1), rank_on(2))
      r <- vapply(c(0.001, 0.05, 0.2, 0.5), function(effort) {
        attack_r(graph, effort = effort, protected = protected, seed = 9)
      }, 0)
      expect_false(is.unsorted(rev(r)))
    }
  }
})

test_that("a large random graph is attacked far better than by degree", {
  graph <- withr::with_seed(6, igraph::sample_pa(5000, m = 4, directed = FALSE))
  expect_lt(
    attack_r(graph, effort = 0.1, seed = 1),
    0.85 * robustness(graph, igraph::degree(graph))
  )
})

test_that("a short search is within 2% of recorded figures", {
  known <- c(
    zebra = 0.18656, usair = 0.06998, netscience = 0.02273, email = 0.15732,
    powergrid = 0.006758
  )
  for (name in names(known)) {
    r <- attack_r(oracle_network(name), effort = 0.2, seed = 1)
    expect_lte(r, 1.02 * known[[name]])
  }
})

test_that("trivial graphs and bad arguments are handled", {
  local_quiet_noise()
  expect_identical(attack_rank(edgeless_graph(0))$order, integer())
  expect_identical(attack_rank(edgeless_graph(1))$order, 1L)
  expect_setequal(attack_rank(edgeless_graph(40))$order, 1:40)
  for (effort in list(0, -1, NA, Inf, 1e7, "1", 1:2, NULL)) {
    expect_error(
      attack_rank(path_graph(3), effort = effort), "effort",
      class = "eprank_error_argument"
    )
  }
  expect_error(attack_rank(path_graph(3), 2), class = "eprank_error_argument")
})

test_that("a crowded network is cut between its communities", {
  skip_unless_slow()
  graph <- crowded_graph(6, 80)
  ranking <- attack_rank(graph, seed = 1, threads = 1)
  expect_identical(attack_rank(graph, seed = 1, threads = 2), ranking)
  # Knowing the communities: cover the links that leave each one in turn.
  block <- rep(1:6, each = 80)
  ends <- igraph::as_edgelist(graph)
  across <- ends[block[ends[, 1]] != block[ends[, 2]], ]
  known <- union(across[order(across[, 1]), 1], rep(1:80, each = 6) + 0:5 * 80)
  expect_lt(
    robustness(graph, ranking),
    robustness(graph, as_ranking(graph, order = known))
  )
})
