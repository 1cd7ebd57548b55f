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
