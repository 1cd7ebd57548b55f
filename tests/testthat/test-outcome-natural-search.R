test_that("the searches equal enumeration", {
  for_small_cases("natural_connectivity", 8, 4, 60, function(case, label) {
    expect_enumerated(case, natural_evaluate, natural_order, natural_set, label)
  })
})

test_that("the searches are no worse than plain methods", {
  skip_unless_slow()
  for (row in sweep_cases(15)) {
    expect_beats_plain(
      sweep_outcome_case(row, "natural_connectivity", 20), natural_evaluate,
      natural_order, natural_set, row$label
    )
  }
})

test_that("a batch is spread over two equal cliques", {
  clique <- igraph::make_full_graph(8)
  adjacency <- as_adjacency(igraph::disjoint_union(clique, clique))
  search <- natural_search(adjacency, list(of = "nodes"), 1, NULL)
  outlook <- natural_outlook(search$network, integer())
  expect_identical(sum(natural_batch(search, outlook, 1:16, 6, Inf) <= 8), 3L)
})

test_that("the unit of costs changes no answer", {
  for_small_cases("natural_connectivity", 14, 1, 8, function(case, label) {
    expect_unit_free(case, natural_order, natural_set, effort = 0.05)
  })
})

test_that("the public searches wear down the clique of a lollipop", {
  graph <- igraph::add_edges(
    igraph::disjoint_union(igraph::make_full_graph(8), path_graph(25)), 8:9
  )
  natural <- outcome("natural_connectivity")
  attack <- attack_rank(graph, outcome = natural, effort = 0.1, seed = 1)
  expect_true(all(attack$order[1:4] <= 8))
  set <- critical_set(graph, 4, outcome = natural, effort = 0.1, seed = 1)
  expect_identical(sum(set$ranking$order <= 8), 4L)
})
