# Every build must give these very results: by gcc or clang, with or without
# fused multiply-adds, optimised or sanitized, and on either igraph.

test_that("one seed gives one answer in every build", {
  grid <- igraph::make_lattice(c(12, 9))
  hubs <- igraph::add_edges(grid, rbind(rep(c(1, 50, 99), 30), 3:92))
  hubs <- igraph::simplify(hubs)
  for (threads in 1:2) {
    run <- function(fun, ...) fun(..., seed = 1, threads = threads)
    results <- lapply(list(grid = grid, hubs = hubs), function(graph) {
      list(
        ep = run(ep_rank, graph, 400)$score[1:8] * 400,
        attack = top_nodes(run(attack_rank, graph), 20),
        pins = top_nodes(run(pinning_rank, graph), 20),
        set = run(critical_set, graph, 12, effort = 0.05)$nodes,
        spreading = run(spreading_rank, graph)$score[1:8] * 1000,
        seeds = top_nodes(run(seeding_rank, graph, n = 8, effort = 0.1), 8)
      )
    })
    if (threads == 1) first <- results
  }
  expect_identical(results, first)
  expect_snapshot_value(lapply(first, lapply, round), style = "deparse")
})
