test_that("centrality_ep() gives ep_rank()'s scores inside mutate()", {
  skip_without("tidygraph")
  graph <- barbell_graph(4, 2)
  scored <- tidygraph::mutate(
    tidygraph::as_tbl_graph(graph), safe = seq_len(10) == 5,
    ep = centrality_ep(20, seed = 3, protected = safe, threads = 1)
  )
  expect_identical(
    igraph::V(scored)$ep,
    ep_rank(graph, 20, seed = 3, protected = 5, threads = 1)$score
  )
})

test_that("centrality_ep() needs a graph with its nodes active", {
  skip_without("tidygraph")
  expect_error(centrality_ep(), "ep_rank", class = "eprank_error")
  edges <- tidygraph::activate(tidygraph::create_ring(5), "edges")
  expect_error(
    tidygraph::mutate(edges, ep = centrality_ep()), "edges are active"
  )
})
