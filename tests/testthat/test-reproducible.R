# Every build must give these very results: with and without OpenMP, optimised
# or sanitized, and on either igraph.

test_that("one seed gives one answer in every build", {
  grid <- igraph::make_lattice(c(12, 9))
  hubs <- igraph::add_edges(grid, rbind(rep(c(1, 50, 99), 30), 3:92))
  hubs <- igraph::simplify(hubs)
  for (threads in 1:2) {
    results <- lapply(list(grid = grid, hubs = hubs), function(graph) {
      list(
        ep = ep_rank(graph, 400, seed = 1, threads = threads)$score[1:8] * 400,
        attack = top_nodes(attack_rank(graph, seed = 1, threads = threads), 20)
      )
    })
    if (threads == 1) first <- results
  }
  expect_identical(results, first)
  expect_snapshot_value(lapply(first, lapply, round), style = "deparse")
})
