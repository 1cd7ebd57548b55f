test_that("every ranker says when its order is noise", {
  skip_unless_slow()
  graph <- suppressMessages(as_simple_graph(stats::cor(datasets::mtcars)))
  rankers <- list(
    ep_rank, attack_rank, pinning_rank,
    function(graph) centrality_rank(graph, "eigenvector")
  )
  for (ranker in rankers) {
    expect_warning(ranking <- ranker(graph), class = "eprank_warning_noise")
    expect_output(print(ranking), "noise")
  }
  expect_length(capture_warnings(comparison <- compare_rankings(graph)), 1)
  expect_output(print(comparison), "noise")
  expect_length(
    capture_warnings(protection_study(graph, repetitions = 3)), 1
  )
  expect_match(page_text(report_page(graph)), "is noise")
})

test_that("the warning is for networks with no structure alone", {
  cause <- function(graph) noise_cause(as_adjacency(graph))
  expect_match(cause(edgeless_graph(5)), "no links")
  expect_match(
    cause(igraph::delete_edges(igraph::make_full_graph(20), 1:5)), "almost"
  )
  expect_match(cause(igraph::make_full_bipartite_graph(3, 5)), "other kind")
  prism <- igraph::make_graph(
    c(1, 2, 2, 3, 3, 1, 4, 5, 5, 6, 6, 4, 1, 4, 2, 5, 3, 6), directed = FALSE
  )
  graphs <- test_graphs()
  graphs[c("clique", "edgeless")] <- NULL
  for (graph in c(graphs, list(prism))) expect_null(cause(graph))
})

test_that("a ranking whose scores are all equal is called noise", {
  ring <- igraph::make_ring(7)
  rankers <- list(
    function() centrality_rank(ring, "damage"),
    function() centrality_rank(ring, "damage", of = "links", value = 1:7),
    function() centrality_rank(ring, "pagerank"),
    function() as_ranking(ring, score = c(0.1 + 0.2, rep(0.3, 6))),
    function() spreading_rank(ring, 0)
  )
  for (ranker in rankers) {
    expect_warning(ranking <- ranker(), class = "eprank_warning_noise")
    expect_output(print(ranking), "are equal, so the order of the .* is noise")
  }
  expect_silent(centrality_rank(star_graph(5), "damage"))
  expect_message(
    centrality_rank(star_graph(5), "damage", protected = 1),
    class = "eprank_message_noise"
  )
})
