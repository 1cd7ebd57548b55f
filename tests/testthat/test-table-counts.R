test_that("KONECT's declared nodes are kept, and its sides are apart", {
  graph <- read_text(c("% sym positive", "% 2 4 4", "1 2 3", "2 4 1 99"))
  expect_network(graph, 1:4, c(1, 2, 2, 4))
  graph <- read_text(c("% bip unweighted", "% 2 2 3", "1 1 ", "2 3 "))
  expect_network(graph, c("L1", "L2", "R1", "R2", "R3"), c(1, 3, 2, 5))
  expect_identical(igraph::V(graph)$type, 1:5 > 2)
  expect_equal(
    igraph::vcount(read_text(c("% bip", "1 1"), bipartite = FALSE)), 1
  )
  expect_match(said_reading(c("% asym unweighted", "1 2")), "KONECT.*direction")
})

test_that("counts that disagree with the rows are pointed out", {
  expect_match(
    said_reading(c("% sym unweighted", "% 3 3 3", "1 2")), "3 links but lists 1"
  )
  snap <- c("# Nodes: 3 Edges: 1", "# FromNodeId\tToNodeId", "0\t1")
  expect_match(said_reading(snap), "SNAP.*declares 3 nodes")
})

test_that("removed links, and links that SNAP declares but lacks, are told", {
  lines <- c("% sym dynamic", "1 2 +1 10", "2 3 +1 11", "1 2 -1 13")
  expect_match(said_reading(lines), "even if removed")
  lines <- c("# Nodes: 3 Edges: 100", "1 2", "2 3")
  expect_match(said_reading(lines), "declares 100 links but lists 2")
})

test_that("a line of counts is never a link in silence", {
  ring <- paste(0:29, c(1:29, 0))
  right <- pair_set(0:29, c(1:29, 0))
  for (counts in c("30 30", "30 60", "35 30")) {
    graph <- expect_guess(read_text(c(counts, ring)), "numbers of nodes")
    expect_identical(graph_pairs(graph), right)
  }
  graph <- expect_guess(read_text(c("30 30 30", paste(ring, 2))))
  expect_identical(graph_pairs(graph), right)
  expect_equal(igraph::ecount(read_text(c("3 30", ring))), 31)
})
