test_that("the seeds are as good as the best set, by enumeration", {
  for (case in small_spreading_cases()) {
    outcomes <- all_outcomes(case$graph, case$probability)
    reach <- function(seeds) sum(outcomes$chance * reached(outcomes, seeds))
    for (n in 1:3) {
      seeds <- seeding_rank(case$graph, case$probability, n = n, seed = 1)
      expect_gt(reach(top_nodes(seeds, n)), 0.995 * max(combn(8, n, reach)))
    }
  }
})

test_that("seeds go to separate parts, largest first, and spreaders follow", {
  graph <- igraph::disjoint_union(lapply(c(30, 90, 60, 10), star_graph))
  search <- function(...) seeding_rank(graph, 0.5, n = 3, seed = 1, ...)
  ranking <- search(effort = 0.2, threads = 1)
  expect_identical(top_nodes(ranking, 3), c(31L, 121L, 1L))
  spreaders <- spreading_rank(graph, 0.5, seed = 1)$order
  expect_identical(ranking$order[-(1:3)], setdiff(spreaders, c(1, 31, 121)))
  expect_identical(search(effort = 0.2, threads = 2), ranking)
})

test_that("any graph, count and effort give a whole order", {
  local_quiet_noise()
  for (graph in c(test_graphs(), list(edgeless_graph(0), edgeless_graph(1)))) {
    for (n in c(1, 50)) {
      rank <- function(threads) {
        seeding_rank(graph, n = n, effort = 0.01, seed = 1, threads = threads)
      }
      ranking <- rank(1)
      expect_identical(sort(ranking$order), seq_len(igraph::vcount(graph)))
      expect_identical(rank(2), ranking)
    }
  }
  expect_error(seeding_rank(path_graph(3), n = 0), class = "eprank_error")
})

# By how many standard errors the search's seeds trail the better plain team, on
# fresh samples, for each family and number of seeds. `force` is the probability
# times the mean degree.
seeding_sweep <- function(nodes, force, counts, ...) {
  withr::local_seed(nodes)
  vapply(sweep_families, function(family) {
    graph <- igraph::simplify(family(nodes))
    probability <- min(0.9, force / mean(igraph::degree(graph)))
    curve <- function(ranking) {
      seeding_curve(
        graph, ranking, probability = probability, realizations = 2000, seed = 2
      )
    }
    plain <- lapply(c("degree", "adaptive_degree"), function(method) {
      curve(centrality_rank(graph, method))
    })
    vapply(counts, function(n) {
      own <- curve(seeding_rank(graph, probability, n = n, ..., seed = 1))
      max(vapply(plain, function(other) {
        gap <- other$reach[n + 1] - own$reach[n + 1]
        if (gap > 0) gap / sqrt(other$se[n + 1]^2 + own$se[n + 1]^2) else 0
      }, 0))
    }, 0)
  }, counts)
}

test_that("no family of graphs is seeded better by a plain team", {
  local_quiet_noise()
  expect_lt(max(seeding_sweep(40, 1, c(1, 6), effort = 0.2)), 3)
  skip_unless_slow()
  for (force in c(0.3, 1, 2.5)) {
    expect_lt(max(seeding_sweep(150, force, c(3, 20), effort = 0.2)), 3)
  }
})

test_that("a plain team is kept when the first samples would drop it", {
  # Eight samples can hardly tell a hub from its rivals at this probability.
  graph <- igraph::disjoint_union(star_graph(9), igraph::make_ring(3000))
  hubs <- function(floor) {
    withr::local_options(eprank.tuning = c(
      seeding.floor = floor, seeding.candidates_per_step = 0.01,
      seeding.many_samples = 5000, seeding.thinning = 100
    ))
    seeding_rank(graph, 0.01, n = 1, seed = 1)$order[1]
  }
  expect_identical(hubs(1), 1L)
  expect_false(hubs(0) == 1)
})
