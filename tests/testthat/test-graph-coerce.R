test_that("other objects are refused, and a path points to the reader", {
  expect_error(as_simple_graph(list(1)), class = "eprank_error_graph")
  expect_error(robustness("links.csv", 1), "read_network")
  expect_error(
    as_simple_graph(path_graph(3), columns = 1:2), "only for a table"
  )
  expect_error(as_simple_graph(path_graph(3), colums = 1:2), "colums")
})

test_that("a tbl_graph becomes a plain igraph with its attributes", {
  skip_without("tidygraph")
  graph <- tidygraph::as_tbl_graph(named_graph(path_graph(3)))
  graph <- as_simple_graph(tidygraph::mutate(graph, size = 3:1))
  expect_identical(class(graph), "igraph")
  expect_network(graph, c("a", "b", "c"), c(1, 2, 2, 3))
  expect_equal(igraph::V(graph)$size, 3:1)
})

test_that("a statnet network keeps isolates, names and attributes", {
  skip_without("network")
  net <- network::network.initialize(4, directed = TRUE)
  net <- network::add.edges(net, c(1, 2, 2), c(2, 1, 4))
  net <- network::set.vertex.attribute(net, "vertex.names", c(9, 1e5, 7, 1))
  net <- network::set.vertex.attribute(net, "age", 4:1)
  expect_message(graph <- as_simple_graph(net), "direction and 1 repeated")
  expect_network(graph, c("9", "100000", "7", "1"), c(1, 2, 2, 4))
  expect_equal(igraph::V(graph)$age, 4:1)
  net <- network::set.edge.attribute(net, "na", TRUE, e = 3)
  expect_error(as_simple_graph(net), class = "eprank_error_ambiguous")
})

test_that("statnet's two-mode, edgeless and empty networks convert", {
  skip_without("network")
  net <- network::network(rbind(1:3 > 1, 1:3 < 2), bipartite = 2)
  graph <- simple(net)
  expect_network(graph, 1:5, c(1, 4, 1, 5, 2, 3))
  expect_identical(igraph::V(graph)$type, 1:5 > 2)
  for (nodes in c(0, 3)) {
    graph <- simple(network::network.initialize(nodes))
    expect_equal(igraph::vcount(graph), nodes)
  }
  hyper <- network::network.initialize(3, hyper = TRUE)
  expect_error(as_simple_graph(hyper), "hypergraph")
})

test_that("every form of a graph gives the same ranking", {
  skip_without("Matrix")
  skip_without("network")
  for (graph in test_graphs()[c("barbell", "dense", "scale_free")]) {
    links <- igraph::as_edgelist(graph)
    cells <- igraph::as_adjacency_matrix(graph)
    forms <- list(
      links, as.data.frame(links), cells, as.matrix(cells),
      network::network(as.matrix(cells), directed = FALSE)
    )
    score <- function(x) unname(ep_rank(x, 5, seed = 1, threads = 1)$score)
    for (form in forms) {
      expect_identical(expect_silent(score(form)), score(graph))
    }
  }
})
